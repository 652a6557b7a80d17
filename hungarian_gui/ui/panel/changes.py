"""Under the plan: how it differs from the previous one, and how much that one should count."""

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QVBoxLayout, QWidget

from hungarian_gui.model import sentences
from hungarian_gui.ui.text import heading, label
from hungarian_gui.ui.theme import GAP
from hungarian_gui.ui.workbench import Workbench

_MOST_SHOWN = 6


class Changes(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._document = bench.document
        self._mode = QComboBox()
        self._mode.setAccessibleName("What to do with the previous plan")
        self._mode.addItems(list(sentences.REPLANS.values()))
        self._mode.activated.connect(
            lambda at: bench.menus[f"replan-{list(sentences.REPLANS)[at]}"].trigger()
        )
        self.moves = label()
        top = QHBoxLayout()
        top.addWidget(heading("Against the previous plan", wrap=False), 1)
        top.setSpacing(GAP + GAP // 2)
        top.addWidget(bench.link("Print", "print-changes"))
        top.addWidget(bench.link("Forget it", "forget-previous"))
        column = QVBoxLayout(self)
        column.setContentsMargins(GAP, GAP, GAP, GAP)
        column.addLayout(top)
        column.addWidget(self._mode)
        column.addWidget(self.moves)
        self.hide()
        bench.document.plan_changed.connect(self._show)

    def _show(self) -> None:
        previous, plan = self._document.problem.previous, self._document.plan
        self.setVisible(previous is not None)
        if previous:
            self._mode.setCurrentText(sentences.REPLANS[previous.mode])
        if plan and plan.changes:
            lines = sentences.moves(plan.changes) or ["Nothing changes."]
            more = [f"…and {len(lines) - _MOST_SHOWN} more, listed in the report."] * (
                len(lines) > _MOST_SHOWN
            )
            self.moves.setText("\n".join([*lines[:_MOST_SHOWN], *more]))
