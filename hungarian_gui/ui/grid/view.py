"""The grid itself: its keys, its selection, its size and what is drawn over it.

Nothing here visits every cell: selections are ranges, and widths come from the table's extremes.
"""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QKeyEvent, QPainter, QPaintEvent, QPen, QWheelEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QApplication,
    QFrame,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from hungarian_gui.model.geometry import Area, Side
from hungarian_gui.model.problem import Pair
from hungarian_gui.ui.document import Document
from hungarian_gui.ui.grid.cells import PADDING, CellPainter, paint_arrow
from hungarian_gui.ui.grid.editor import ENTER_KEYS, TAB_KEYS, ends_typing
from hungarian_gui.ui.grid.header import Header
from hungarian_gui.ui.grid.model import CostModel, Index
from hungarian_gui.ui.grid.overlay import Overlay
from hungarian_gui.ui.text import label, scaled_font
from hungarian_gui.ui.theme import GAP, colours

_Key, _Modifier = Qt.Key, Qt.KeyboardModifier
_Select = QItemSelectionModel.SelectionFlag
_STEPS: dict[int, Pair] = {
    _Key.Key_Up: (-1, 0),
    _Key.Key_Down: (1, 0),
    _Key.Key_Left: (0, -1),
    _Key.Key_Right: (0, 1),
}
ZOOMS = range(50, 251, 10)


class Grid(QTableView):
    cursor_moved = Signal()
    """The current cell or the selection changed."""
    overlays_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setObjectName("costTable")
        self.setAccessibleName("Costs")
        self.costs = CostModel(document)
        self.overlays: dict[str, Overlay] = {}
        self.heat_map = False
        self.zoom = 100
        self._document = document
        self._cell: Pair = (0, 0)
        self._tab_start: int | None = None
        self._tab_wrapped = False
        self._fitted_width = 0
        self._delegate = _Typing(self)
        self.headers = {
            Side.WORKER: Header(Qt.Orientation.Vertical, self.costs, self),
            Side.JOB: Header(Qt.Orientation.Horizontal, self.costs, self),
        }
        self.setVerticalHeader(self.headers[Side.WORKER])
        self.setHorizontalHeader(self.headers[Side.JOB])
        self.setModel(self.costs)
        self.setItemDelegate(self._delegate)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.reason = label()
        self.reason.setParent(self)
        self.reason.setProperty("ground", "error")
        self.reason.setMargin(GAP)
        self.reason.hide()

        self.costs.rejected.connect(self._explain_rejection)
        self.selectionModel().selectionChanged.connect(self._follow_cursor)
        self.selectionModel().currentChanged.connect(self._follow_cursor)
        self.pressed.connect(self._end_tab_run)
        document.problem_changed.connect(self._drop_typing)
        document.plan_changed.connect(self._follow_document)
        document.loaded.connect(self._start_afresh)

    @property
    def cell(self) -> Pair | None:
        index = self.currentIndex()
        return (index.row(), index.column()) if index.isValid() else None

    @property
    def areas(self) -> list[Area]:
        """The selection; the current cell if there is none."""
        selection = self.selectionModel().selection()
        ranges = (selection.at(number) for number in range(selection.count()))
        areas = [Area.at((each.top(), each.left()), each.height(), each.width()) for each in ranges]
        return areas or ([Area.at(self.cell)] if self.cell else [])

    def selected(self, side: Side) -> list[int]:
        """The rows or columns that the selection touches, in order."""
        spans = (area[side.value] for area in self.areas)
        return sorted({index for span in spans for index in range(span.start, span.stop)})

    def go_to(self, pair: Pair) -> None:
        """Select the nearest cell that exists, and bring it into view."""
        row, column = (
            min(max(at, 0), size - 1) for at, size in zip(pair, self.costs.problem.shape, strict=True)
        )
        self.selectionModel().setCurrentIndex(self.costs.index(row, column), _Select.ClearAndSelect)
        self.scrollTo(self.currentIndex())

    def select(self, areas: Sequence[Area]) -> None:
        self.go_to(areas[0].corner)
        selection = QItemSelection()
        for rows, columns in areas:
            last = self.costs.index(rows.stop - 1, columns.stop - 1)
            selection.select(self.costs.index(rows.start, columns.start), last)
        self.selectionModel().select(selection, _Select.ClearAndSelect)

    def show_overlay(self, key: str, overlay: Overlay | None) -> None:
        """Draw `overlay` in place of the last one with this key; `None` takes that one away."""
        if self.overlays.pop(key, None) or overlay:
            if overlay:
                self.overlays[key] = overlay
            self._fit()
            self.overlays_changed.emit()

    def set_zoom(self, percent: int) -> None:
        self.zoom = min(max(percent, ZOOMS[0]), ZOOMS[-1])
        font = QApplication.font()
        font.setPointSizeF(font.pointSizeF() * self.zoom / 100)
        for widget in (self, *self.headers.values()):
            widget.setFont(font)
        self._fit()

    def finish_typing(self) -> None:
        """Take what is being typed, as leaving the cell would."""
        for header in self.headers.values():
            if header.editor:
                header.editor.end()
        if editor := self._open_editor():
            self._delegate.finish(editor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if editor := self._open_editor():
            # Screen readers and UI automation send keys here, though the editor has the focus.
            if not self._delegate.eventFilter(editor, event):
                editor.keyPressEvent(event)
            return
        self.reason.hide()
        self._delegate.typing_over = event.key() != _Key.Key_F2
        if not self.move_by(event):
            super().keyPressEvent(event)

    def move_by(self, event: QKeyEvent) -> bool:
        """Enter, Tab and Ctrl with an arrow, as Excel has them. False for any other key."""
        if self.cell is None:
            return False
        (row, column), (rows, columns) = self.cell, self.costs.problem.shape
        key, shift = event.key(), bool(event.modifiers() & _Modifier.ShiftModifier)
        start, self._tab_start = self._tab_start, None
        wrapped, self._tab_wrapped = self._tab_wrapped, False
        if key in ENTER_KEYS and wrapped and not shift:
            return True  # Tab after a row's last cost, then Enter, is one new row and not two
        if key in ENTER_KEYS:
            self.go_to((row - 1, column) if shift else (row + 1, column if start is None else start))
        elif key in TAB_KEYS:
            step = -1 if shift or key == _Key.Key_Backtab else 1
            self.go_to(divmod((row * columns + column + step) % (rows * columns), columns))
            if step > 0 and column + 1 < columns:
                self._tab_start = column if start is None else start
            self._tab_wrapped = step > 0 and column + 1 == columns
        elif key in _STEPS and event.modifiers() & _Modifier.ControlModifier:
            down, across = _STEPS[key]
            edge = ((row, rows - 1, 0)[down], (column, columns - 1, 0)[across])
            self._reach(edge, extend=shift)
        else:
            self._tab_start = None if key in _STEPS else start
            return False
        return True

    def _reach(self, pair: Pair, extend: bool) -> None:
        if not extend or self.cell is None:
            self.go_to(pair)
            return
        spans = zip(self.areas[-1], self.cell, strict=True)
        anchor = [span.stop - 1 if span.start == here else span.start for span, here in spans]
        index = self.costs.index(*pair)
        self.selectionModel().select(
            QItemSelection(self.costs.index(anchor[0], anchor[1]), index), _Select.ClearAndSelect
        )
        self.selectionModel().setCurrentIndex(index, _Select.NoUpdate)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & _Modifier.ControlModifier and event.angleDelta().y():
            self.set_zoom(self.zoom + (ZOOMS.step if event.angleDelta().y() > 0 else -ZOOMS.step))
        else:
            super().wheelEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        area = event.rect()
        rows = self.headers[Side.WORKER].spans(area.top(), area.bottom())
        columns = self.headers[Side.JOB].spans(area.left(), area.right())
        with QPainter(self.viewport()) as painter:
            painter.setFont(self.font())
            CellPainter(painter, self.costs, self.overlays.values(), self.heat_map).paint(
                rows, columns, self.areas
            )
            if self.cell:
                colour = colours().accent if self.hasFocus() else colours().muted
                painter.setPen(QPen(QColor(colour), 2, j=Qt.PenJoinStyle.MiterJoin))
                painter.drawRect(self.visualRect(self.currentIndex()).adjusted(1, 1, -1, -1))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for overlay in self.overlays.values():
                for arrow in overlay.arrows:
                    paint_arrow(painter, *(self.visualRect(self.costs.index(*end)) for end in arrow))

    def _open_editor(self) -> QLineEdit | None:
        editor = self.indexWidget(self.currentIndex())
        return editor if isinstance(editor, QLineEdit) else None

    def _drop_typing(self) -> None:
        """A file that finishes loading may put other workers and jobs under what is being typed."""
        before, after = self.costs.problem, self._document.problem
        editor, labels = self._open_editor(), [each.editor for each in self.headers.values() if each.editor]
        if not (editor or labels) or (before.workers, before.jobs) == (after.workers, after.jobs):
            return
        for name in labels:
            name.kept = False
            name.end()
        if editor:
            editor.setModified(False)
            self._delegate.finish(editor)

    def _end_tab_run(self) -> None:
        self._tab_start, self._tab_wrapped = None, False
        self._delegate.typing_over = False
        self.reason.hide()

    def _follow_cursor(self) -> None:
        self._cell, self._tab_wrapped = self.cell or self._cell, False
        for header in self.headers.values():
            header.selected = self.areas
            header.viewport().update()
        self.cursor_moved.emit()

    def _follow_document(self) -> None:
        if self.cell is None and self.costs.problem.costs.size:
            self.go_to(self._cell)
        self.overlays.clear()
        self._fit()
        self.overlays_changed.emit()

    def _start_afresh(self) -> None:
        self.reason.hide()
        self._fitted_width = 0
        self._fit()
        if self.costs.problem.costs.size:
            self.go_to((0, 0))

    def _fit(self) -> None:
        """Size the columns for the widest number and the names, and draw everything again."""
        metrics = QFontMetrics(scaled_font(self, 1, bold=True))
        amounts = self._document.amounts
        extremes = [
            amounts(round(cost, amounts.decimals) or cost) for cost in self.costs.problem.cost_range or ()
        ]
        numbers = max(map(metrics.horizontalAdvance, ["0000000", *extremes]))
        noted = any(overlay.note for overlay in self.overlays.values())
        numbers = numbers * (2 if noted else 1) + 2 * metrics.ascent() + 2 * PADDING
        width = max(numbers, self.headers[Side.JOB].measure())
        self.headers[Side.WORKER].measure()
        if width != self._fitted_width:  # otherwise the widths that the planner dragged stay
            self._fitted_width = width
            self.horizontalHeader().setDefaultSectionSize(width)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(round(metrics.height() * 1.8))
        self.updateGeometries()
        for part in (self, *self.headers.values()):
            part.viewport().update()

    def _explain_rejection(self, reason: str) -> None:
        self.reason.setText(reason)
        width = min(44 * GAP, self.width())
        self.reason.resize(width, self.reason.heightForWidth(width))
        cell = self.visualRect(self.currentIndex()).translated(self.viewport().pos())
        below = cell.bottom() + self.reason.height() + GAP < self.height()
        top = cell.bottom() + GAP // 2 if below else cell.top() - self.reason.height() - GAP // 2
        self.reason.move(QPoint(max(0, min(cell.left(), self.width() - width)), top))
        self.reason.show()
        self.reason.raise_()


class _Typing(QStyledItemDelegate):
    """Gives a cell's editor Excel's keys."""

    def __init__(self, grid: Grid) -> None:
        super().__init__(grid)
        self.typing_over = False
        self._grid = grid
        self._accepted = True

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = QLineEdit(parent, alignment=Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        editor.setAccessibleName(self._grid.costs.spoken((index.row(), index.column())))
        return editor

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        editor.setGeometry(option.rect)

    def setModelData(self, editor: QWidget, model: QObject, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        self._accepted = not editor.isModified() or self._grid.costs.setData(index, editor.text())
        editor.setModified(False)

    def finish(self, editor: QLineEdit) -> bool:
        """Close the editor. False if its text was rejected."""
        self.commitData.emit(editor)
        accepted = self._accepted
        self.closeEditor.emit(editor, QAbstractItemDelegate.EndEditHint.NoHint)
        return accepted

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress
        if not (pressed and isinstance(event, QKeyEvent) and ends_typing(event, self.typing_over)):
            return super().eventFilter(editor, event)
        assert isinstance(editor, QLineEdit)
        grid = self._grid
        if event.key() in ENTER_KEYS and event.modifiers() & _Modifier.ControlModifier:
            editor.setModified(False)
            self.finish(editor)
            grid.costs.enter(editor.text(), grid.areas)
        elif self.finish(editor) and not grid.move_by(event) and grid.cell:
            down, across = _STEPS[event.key()]
            grid.go_to((grid.cell[0] + down, grid.cell[1] + across))
        return True
