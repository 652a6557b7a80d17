"""The one dialog that makes a week's roster: who, on which days, and which shifts."""

import re

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QGridLayout, QLineEdit, QPlainTextEdit, QSpinBox, QWidget

from hungarian_gui.model.limits import MAX_SIDE
from hungarian_gui.model.problem import Problem
from hungarian_gui.model.week import Shift, new_roster
from hungarian_gui.ui.dialogs import Form
from hungarian_gui.ui.document import local_style
from hungarian_gui.ui.rules.blanks import NumberBlank
from hungarian_gui.ui.text import label
from hungarian_gui.ui.theme import GAP
from hungarian_gui.ui.workbench import Workbench

_USUAL_SHIFTS = (Shift("early", 3, 8), Shift("late", 3, 8), Shift("night", 2, 8), Shift("", 1, 8))
_USUAL_MOST = 5
_INTRO = "Each shift on each day becomes a job. Nobody gets more than one shift a day."
_NEXT = "Type x where someone cannot work, or a number above 1 where they would rather not."


class WeekForm(Form):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window, "New weekly roster", _INTRO, self._build)
        self._bench = bench
        self._problem: Problem | None = None
        self._names = QPlainTextEdit(
            tabChangesFocus=True, placeholderText="One name a line, or paste a column"
        )
        self._names.setMaximumHeight(18 * GAP)
        weekdays = (QLocale().standaloneDayName(day, QLocale.FormatType.ShortFormat) for day in range(1, 8))
        self._days = QLineEdit(", ".join(weekdays))
        self._most = QSpinBox(minimum=1, maximum=MAX_SIDE, value=_USUAL_MOST, suffix=" shifts")
        self._shifts: list[tuple[QLineEdit, QSpinBox, NumberBlank]] = []
        self.setMinimumWidth(60 * GAP)
        self.add("&Workers:", self._names)
        self.add("&Each takes up to:", self._most)
        self.add("&Days:", self._days)
        self.add("&Shifts:", self._shift_table())
        self.accepted.connect(self._start)

    def _shift_table(self) -> QWidget:
        table = QWidget()
        grid = QGridLayout(table)
        grid.setContentsMargins(0, 0, 0, 0)
        for column, title in enumerate(("Name", "People", "Hours")):
            grid.addWidget(label(title, tone="muted", wrap=False), 0, column)
        for row, shift in enumerate(_USUAL_SHIFTS, 1):
            name = QLineEdit(shift.name, placeholderText="not used")
            name.setAccessibleName(f"Name of shift {row}")
            needs = QSpinBox(maximum=MAX_SIDE, value=shift.needs)
            needs.setAccessibleName(f"People on shift {row}")
            self._shifts.append(
                (name, needs, NumberBlank(f"Hours of shift {row}", shift.hours, local_style(), "0"))
            )
            for column, field in enumerate(self._shifts[-1]):
                grid.addWidget(field, row, column)
        table.setFocusProxy(self._shifts[0][0])
        return table

    def _build(self) -> None:
        shifts = [
            Shift(name.text().strip(), needs.value(), hours.value() or 0.0)
            for name, needs, hours in self._shifts
            if name.text().strip()
        ]
        names, days = _items(self._names.toPlainText(), "[\n\t]"), _items(self._days.text(), "[,;]")
        self._problem = new_roster(names, days, shifts, self._most.value())

    def _start(self) -> None:
        bench, problem = self._bench, self._problem
        assert problem is not None

        def load() -> None:
            bench.document.load(problem, modified=True)
            bench.notices.post(_NEXT)

        bench.saving.when_safe(load)


def _items(text: str, separators: str) -> list[str]:
    return [item.strip() for item in re.split(separators, text) if item.strip()]
