"""What the explanations are laid out with: a scrolling column, and a list that words only what it shows."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QTreeView, QVBoxLayout, QWidget

from hungarian_gui.ui.explaining.inquiry import MARGIN
from hungarian_gui.ui.grid.model import Index
from hungarian_gui.ui.text import tooltip
from hungarian_gui.ui.theme import GAP

_Role = Qt.ItemDataRole
_DISPLAY, _TOOLTIP = _Role.DisplayRole, _Role.ToolTipRole
_ROOT = QModelIndex()


class Scrolled(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        content = QWidget()
        self.column = QVBoxLayout(content)
        self.column.setContentsMargins(MARGIN, GAP, MARGIN, GAP)
        self.column.setSpacing(GAP)
        self.setWidget(content)


class Lines(QTreeView):
    moved = Signal()
    """Another line became the current one."""

    def __init__(self, name: str, columns: Mapping[str, float]) -> None:
        """`columns` has each heading, and its share of the width."""
        super().__init__(rootIsDecorated=False, uniformRowHeights=True, allColumnsShowFocus=True)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._model = _Model(self, list(columns))
        self._shares = list(columns.values())
        self.setModel(self._model)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.selectionModel().currentRowChanged.connect(self.moved)

    @property
    def line(self) -> int:
        """Negative if there is none."""
        return self.currentIndex().row()

    def fill(self, count: int, words: Callable[[int], Sequence[str]]) -> None:
        self._model.beginResetModel()
        self._model.count, self._model.words = count, cache(words)
        self._model.endResetModel()

    def go_to(self, line: int) -> None:
        self.setCurrentIndex(self._model.index(min(line, self._model.count - 1), 0))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        for column, share in enumerate(self._shares):
            self.setColumnWidth(column, int(share * self.viewport().width()))


class _Model(QAbstractTableModel):
    def __init__(self, parent: QWidget, headings: Sequence[str]) -> None:
        super().__init__(parent)
        self.headings = headings
        self.count = 0
        self.words: Callable[[int], Sequence[str]] = lambda _: ()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self.count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.headings)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _TOOLTIP):
            return None
        text = self.words(index.row())[index.column()]
        return text if role == _DISPLAY else tooltip(text)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        return self.headings[section] if role == _DISPLAY else None
