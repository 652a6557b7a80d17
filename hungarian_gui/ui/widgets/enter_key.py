"""Makes Enter press the button that has the focus. By itself, Qt does that only for a dialog's buttons."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QToolButton, QWidget

from hungarian_gui.ui.widgets.qt_terms import ENTER_KEYS


class EnterPresses(QObject):
    """An event filter on `window`. It sees only the key presses that the focused widget ignored."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
            and event.key() in ENTER_KEYS
        ):
            button = self._window.focusWidget()
            if isinstance(button, QPushButton | QToolButton):
                button.click()
                return True
        return False
