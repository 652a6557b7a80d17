"""Planning against a previous plan: compare with it, stay near it, or rotate away from it."""

import math
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QLineEdit

from hungarian_gui.files.numbers import parse_cost
from hungarian_gui.model.amounts import typed
from hungarian_gui.model.edits import with_members
from hungarian_gui.model.errors import ReadError
from hungarian_gui.model.geometry import Side
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import NamedPair, Previous, Problem, Replan
from hungarian_gui.model.sentences import REPLANS
from hungarian_gui.model.watch import Watch
from hungarian_gui.ui.actions import Action
from hungarian_gui.ui.dialogs import Form
from hungarian_gui.ui.workbench import Workbench


class Replanning:
    def __init__(self, bench: Workbench) -> None:
        self._bench, self._document = bench, bench.document
        has_plan = bench.document.has_plan
        previous = partial(Action, menu="&Plan/P&revious plan", enabled=lambda: self._previous is not None)
        self.actions = [
            Action(
                "sick",
                "Absent, and mo&ve the fewest",
                self._cover,
                "&Plan",
                13,
                "Ctrl+Shift+M",
                "",
                has_plan,
                context=("worker",),
            ),
            previous(
                "keep-previous", "&Keep this plan as the previous one", self._keep, order=22, enabled=has_plan
            ),
            previous(
                "load-previous",
                "&Load from a plan or report…",
                self._choose_file,
                order=23,
                enabled=bench.is_open,
            ),
            *(
                previous(
                    f"replan-{mode}",
                    text,
                    partial(self._set_mode, mode),
                    order=30,
                    checked=partial(self._is, mode),
                )
                for mode, text in REPLANS.items()
            ),
            previous("weight", "&Price of a change…", self._ask_weight, order=40),
            previous("forget-previous", "&Forget it", partial(self._set, None), order=41),
        ]

    @property
    def _previous(self) -> Previous | None:
        return self._document.problem.previous

    def _is(self, mode: Replan) -> bool:
        return self._previous is not None and self._previous.mode is mode

    def _set(self, previous: Previous | None) -> None:
        self._document.edit("previous plan", replace(self._document.problem, previous=previous))

    def _set_pairs(self, pairs: tuple[NamedPair, ...]) -> None:
        self._set(replace(self._previous, pairs=pairs) if self._previous else Previous(pairs))

    def _set_mode(self, mode: Replan) -> None:
        if self._previous:
            self._set(replace(self._previous, mode=mode))

    def _keep(self) -> None:
        if plan := self._document.plan:
            self._set_pairs(_named(plan))

    def _cover(self) -> None:
        """Someone called in sick: this plan becomes the one to stay near."""
        if plan := self._document.plan:
            problem = with_members(
                plan.problem, Side.WORKER, self._bench.grid.selected(Side.WORKER), absent=True
            )
            self._document.edit("absence", replace(problem, previous=Previous(_named(plan), Replan.KEEP)))
            self._bench.tabs.setCurrentIndex(0)  # where the moves are listed

    def _choose_file(self) -> None:
        kinds = "Plans and reports (*.assign *.xlsx *.csv *.html)"
        name, _ = QFileDialog.getOpenFileName(
            self._bench.window, "Previous plan", str(self._bench.settings.folder), kinds
        )
        if name:
            self._bench.background.start(
                "Reading…", partial(_pairs_in, Path(name)), self._take, key="previous"
            )

    def _take(self, pairs: tuple[NamedPair, ...]) -> None:
        self._set_pairs(pairs)
        if not self._document.problem.previous_pairs:
            self._bench.notices.post(
                "None of that plan’s pairs are in this table: the names differ.", kind="warning"
            )

    def _ask_weight(self) -> None:
        if not (previous := self._previous):
            return
        style = self._document.amounts.style
        field = QLineEdit("" if previous.weight is None else typed(previous.weight, style.decimal))

        def apply() -> None:
            weight = parse_cost(field.text(), style)
            if weight < 0:
                raise ReadError("The price cannot be below zero.")
            self._set(replace(previous, weight=None if math.isnan(weight) else weight))

        intro = (
            "Each pair that is dropped, or repeated when rotating, counts this much against the plan. "
            "Leave it blank to put that before any saving."
        )
        form = Form(self._bench.window, "Price of a change", intro, apply)
        form.add("&Price:", field)
        form.open()


def _named(plan: Plan) -> tuple[NamedPair, ...]:
    return tuple(map(plan.problem.names, plan.pairs))


def _pairs_in(path: Path, watch: Watch) -> tuple[NamedPair, ...]:
    from hungarian_gui.files.previous import read_previous
    from hungarian_gui.isolation import run_isolated
    from hungarian_gui.solver.solve import solve

    found = run_isolated(read_previous, path, watch=watch)
    return _named(solve(found, watch=watch)) if isinstance(found, Problem) else found
