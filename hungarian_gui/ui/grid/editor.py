"""Typing in place, into a cell or a label."""

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

_Key = Qt.Key
_ARROWS = (_Key.Key_Left, _Key.Key_Right, _Key.Key_Up, _Key.Key_Down)
ENTER_KEYS = (_Key.Key_Return, _Key.Key_Enter)
TAB_KEYS = (_Key.Key_Tab, _Key.Key_Backtab)


class LabelEditor(QLineEdit):
    """Renames a worker or job. `ended` carries the step to the next label: -1, 0 or 1."""

    ended = Signal(int)

    def __init__(self, parent: QWidget, rect: QRect, name: str) -> None:
        super().__init__(name, parent)
        self.kept = True
        self._over = False
        self.setGeometry(rect)
        self.selectAll()
        self.show()
        self.setFocus()

    def end(self, step: int = 0) -> None:
        if not self._over:
            self._over = True
            self.ended.emit(step)
            self.hide()
            self.deleteLater()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (*ENTER_KEYS, _Key.Key_Escape):
            self.kept = event.key() != _Key.Key_Escape
            self.end()
        elif event.key() in (_Key.Key_Up, _Key.Key_Down):
            self.end(1 if event.key() == _Key.Key_Down else -1)
        else:
            super().keyPressEvent(event)
            event.accept()  # or the grid behind would act on it too

    def focusNextPrevChild(self, forward: bool) -> bool:
        self.end(1 if forward else -1)
        return True

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.end()


def ends_typing(event: QKeyEvent, typing_over: bool) -> bool:
    """As in Excel, left and right leave a cell that was typed over, but move the caret after F2."""
    leaving = _ARROWS if typing_over else (_Key.Key_Up, _Key.Key_Down)
    return event.key() in (*ENTER_KEYS, *TAB_KEYS, *leaving)
