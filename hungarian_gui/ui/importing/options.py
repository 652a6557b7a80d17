"""The preview's few controls. Those that only some sheets need appear only for them."""

import math
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLabel, QSpinBox, QVBoxLayout, QWidget

from hungarian_gui.files.days import guess_days
from hungarian_gui.files.finding.frame import Frame
from hungarian_gui.files.finding.survey import Survey
from hungarian_gui.files.interpretation import Interpretation
from hungarian_gui.files.reading import Layout
from hungarian_gui.model.limits import MAX_SIDE
from hungarian_gui.model.phrases import listed
from hungarian_gui.model.problem import Goal, Problem
from hungarian_gui.model.sentences import GOALS
from hungarian_gui.ui.importing.pointing import Change
from hungarian_gui.ui.text import menu_text
from hungarian_gui.ui.theme import GAP

_LAYOUTS = {Layout.TABLE: "Table", Layout.LIST: "List of pairs", Layout.CHOICES: "Ranked choices"}
_SAMPLED_JOBS = 200


class Options(QWidget):
    def __init__(self, survey: Survey, change: Change) -> None:
        super().__init__()
        self._change = change
        self._tables = _tables(survey)
        self.table, self.layout_kind, self.goal = QComboBox(), QComboBox(), QComboBox()
        self.swap = QCheckBox("&Swap workers and jobs")
        self.share = QCheckBox("&Everyone gets one, and each job takes up to")
        self.places = QSpinBox(minimum=1, maximum=MAX_SIDE)
        self.places.setAccessibleName("Places on each job")
        self.days = QCheckBox()
        self.table.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.table.setMinimumContentsLength(20)
        self.table.addItems(
            [
                ": ".join(filter(None, (name, frame.reference if frame else "")))
                for name, frame in self._tables
            ]
        )
        self.layout_kind.addItems(list(_LAYOUTS.values()))
        self.goal.addItems(list(GOALS.values()))
        self._lay_out()
        self.table.activated.connect(self._pick_table)
        self.layout_kind.activated.connect(
            lambda index: self._set(layout=list(_LAYOUTS)[index], rows={}, columns={})
        )
        self.goal.activated.connect(lambda index: self._set(goal=list(GOALS)[index]))
        self.swap.clicked.connect(lambda on: self._set(transpose=on))
        self.days.clicked.connect(lambda on: self._set(days=on))
        self.share.clicked.connect(self._share)
        self.places.valueChanged.connect(lambda: self._share(True))

    def show_reading(self, interpretation: Interpretation) -> None:
        reading, frame, problem = interpretation.reading, interpretation.frame, interpretation.problem
        if frame:
            self.table.setCurrentIndex(self._position(frame))
        self.layout_kind.setCurrentIndex(
            list(_LAYOUTS).index(frame.layout if frame else reading.layout or Layout.TABLE)
        )
        self.goal.setCurrentIndex(list(GOALS).index(reading.goal or (frame and frame.goal) or Goal.MIN))
        self.swap.setChecked(reading.transpose)
        self.share.setChecked(reading.places is not None)
        self.days.setChecked(reading.days)
        if problem and frame:
            self._offer_places(problem, frame, reading.places)
            self._offer_days(problem)

    def _lay_out(self) -> None:
        always, sometimes = QHBoxLayout(), QHBoxLayout()
        for caption, box in (("&Table", self.table), ("&Layout", self.layout_kind), ("&Goal", self.goal)):
            box.setAccessibleName(caption.replace("&", ""))
            if box.count() > 1:
                title = QLabel(caption)
                title.setBuddy(box)
                always.addWidget(title)
                always.addWidget(box)
                always.addSpacing(GAP)
        always.addWidget(self.swap)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, GAP // 2, 0, 0)
        for row in (always, sometimes):
            column.addLayout(row)
        for offer in (self.share, self.places, self.days):
            sometimes.addWidget(offer)
            offer.hide()
        always.addStretch()
        sometimes.addStretch()

    def _set(self, **settings: Any) -> None:
        self._change(lambda reading: replace(reading, **settings))

    def _share(self, on: bool) -> None:
        self.share.setChecked(on)
        self._set(places=self.places.value() if on else None)

    def _pick_table(self, index: int) -> None:
        name, frame = self._tables[index]
        self._change(
            lambda reading: replace(reading.at(name, near=frame.reference if frame else None), layout=None)
        )

    def _position(self, shown: Frame) -> int:
        """The entry for the table that has this frame's first cost, or else the first for its sheet."""
        corner = [lines[:1] for lines in shown.body]
        on_sheet = [
            index for index, (name, _) in enumerate(self._tables) if name == shown.contents.sheet.name
        ]
        for index in on_sheet:
            frame = self._tables[index][1]
            if frame and frame.rows[corner[0]].any() and frame.columns[corner[1]].any():
                return index
        return on_sheet[0]

    def _offer_places(self, problem: Problem, frame: Frame, places: int | None) -> None:
        workers, jobs = problem.shape
        is_crowded = workers >= 2 * sum(job.places for job in problem.jobs)
        for part in (self.share, self.places):
            part.setVisible(frame.layout is Layout.CHOICES or is_crowded or places is not None)
        if not self.places.hasFocus():
            self.places.blockSignals(True)
            self.places.setValue(places or math.ceil(workers / jobs))
            self.places.blockSignals(False)

    def _offer_days(self, problem: Problem) -> None:
        days = dict.fromkeys(filter(None, guess_days([job.name for job in problem.jobs[:_SAMPLED_JOBS]])))
        self.days.setText(f"Take &days from the job names ({menu_text(listed(days, most=3))})")
        self.days.setVisible(bool(days))


def _tables(survey: Survey) -> list[tuple[str, Frame | None]]:
    """Each table with its sheet's name. A sheet without one is there too, for the planner to point at."""
    tables: list[tuple[str, Frame | None]] = []
    for contents in survey.sheets:
        own: list[Frame | None] = [frame for frame in survey.frames if frame.contents is contents]
        tables += [(contents.sheet.name, frame) for frame in own or [None]]
    return tables
