"""Pin, forbid, absent, priority and fairness: each one key or click, on the selection."""

from dataclasses import replace
from functools import partial

from hungarian_gui.model.edits import with_forbidden, with_members
from hungarian_gui.model.errors import ProblemError
from hungarian_gui.model.geometry import Side
from hungarian_gui.model.problem import Fairness
from hungarian_gui.model.sentences import FAIRNESS
from hungarian_gui.ui.actions import Action
from hungarian_gui.ui.workbench import Workbench


class Marking:
    def __init__(self, bench: Workbench) -> None:
        self._document, self._grid = bench.document, bench.grid
        plan = partial(Action, menu="&Plan", enabled=bench.is_open)
        self.actions = [
            plan(
                "pin",
                "Pinne&d",
                self._pin,
                order=10,
                keys="Ctrl+K",
                checked=self._is_pinned,
                context=("cell",),
            ),
            plan(
                "forbid",
                "&Not allowed",
                self._forbid,
                order=11,
                keys="Ctrl+L",
                checked=self._is_forbidden,
                context=("cell",),
            ),
            plan(
                "absent",
                "&Absent",
                self._absent,
                order=12,
                keys="Ctrl+U",
                checked=self._is_absent,
                context=("worker",),
            ),
            plan(
                "raise",
                "H&igher priority",
                partial(self._prioritise, 1),
                order=14,
                keys="Ctrl+I",
                context=("job",),
            ),
            plan(
                "lower",
                "Lo&wer priority",
                partial(self._prioritise, -1),
                order=15,
                keys="Ctrl+Shift+I",
                context=("job",),
            ),
            plan(
                "unpin-all",
                "&Unpin all",
                self._unpin_all,
                order=16,
                enabled=lambda: bool(self._document.problem.pinned),
            ),
            *(
                plan(
                    f"fairness-{kind}",
                    text,
                    partial(self._be_fair, kind),
                    menu="&Plan/&Fairness",
                    order=21,
                    checked=partial(self._is_fair, kind),
                )
                for kind, text in FAIRNESS.items()
            ),
        ]

    def _is_pinned(self) -> bool:
        return self._grid.cell in self._document.problem.pinned

    def _is_forbidden(self) -> bool:
        cell = self._grid.cell
        return cell is not None and bool(self._grid.costs.problem.forbidden[cell])

    def _is_absent(self) -> bool:
        cell = self._grid.cell
        return cell is not None and self._grid.costs.problem.workers[cell[0]].absent

    def _is_fair(self, kind: Fairness) -> bool:
        return self._document.problem.fairness is kind

    def _pin(self) -> None:
        """In a selection of several cells, the chosen ones are what gets pinned."""
        problem, areas = self._document.problem, self._grid.areas
        if self._is_pinned():
            kept = frozenset(pair for pair in problem.pinned if not any(area.holds(pair) for area in areas))
            self._document.edit("unpin", replace(problem, pinned=kept))
            return
        single = {area.corner for area in areas if area.shape == (1, 1)}
        pairs = single | {pair for pair in self._grid.costs.chosen if any(area.holds(pair) for area in areas)}
        if not pairs:
            raise ProblemError("Select one cell to pin it, or a range to pin the pairs chosen in it.")
        for row, _ in pairs:
            if problem.workers[row].absent:
                raise ProblemError(f"“{problem.workers[row].name}” is absent, so cannot be pinned to a job.")
        self._document.edit("pin", replace(problem, pinned=problem.pinned | pairs))

    def _unpin_all(self) -> None:
        self._document.edit("unpin all", replace(self._document.problem, pinned=frozenset()))

    def _forbid(self) -> None:
        forbid = not self._is_forbidden()
        self._document.edit(
            "forbid" if forbid else "allow", with_forbidden(self._document.problem, self._grid.areas, forbid)
        )

    def _absent(self) -> None:
        rows = self._grid.selected(Side.WORKER)
        self._document.edit(
            "absence", with_members(self._document.problem, Side.WORKER, rows, absent=not self._is_absent())
        )

    def _prioritise(self, step: int) -> None:
        problem, columns = self._document.problem, set(self._grid.selected(Side.JOB))
        jobs = tuple(
            replace(job, priority=job.priority + step) if at in columns else job
            for at, job in enumerate(problem.jobs)
        )
        self._document.edit("priority", replace(problem, jobs=jobs))

    def _be_fair(self, kind: Fairness) -> None:
        if not self._is_fair(kind):
            self._document.edit("fairness", replace(self._document.problem, fairness=kind))
