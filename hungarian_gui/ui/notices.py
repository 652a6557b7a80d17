"""The bar inside the window where the app tells the planner something without stopping them."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton, QToolButton, QVBoxLayout, QWidget

from hungarian_gui.ui.icons import icon
from hungarian_gui.ui.text import label, menu_text
from hungarian_gui.ui.theme import GAP

Kind = Literal["info", "warning", "error"]
Button = tuple[str, Callable[[], object]]

_MOST_SHOWN = 3  # the rest wait their turn, so that the table keeps its room


class Notices(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._notices: dict[str, QFrame] = {}
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(GAP, GAP // 2, GAP, GAP // 2)
        self._column.setSpacing(GAP // 2)
        self.hide()

    @property
    def texts(self) -> list[str]:
        return [frame.accessibleName() for frame in self._notices.values()]

    def post(self, text: str, buttons: Sequence[Button] = (), *, kind: Kind = "info", key: str = "") -> None:
        """A notice replaces any other with its `key`. Pressing one of its buttons closes it."""
        key = key or text
        self.dismiss(key)
        frame = QFrame()
        frame.setProperty("ground", kind)
        frame.setAccessibleName(text)
        row = QHBoxLayout(frame)
        row.setContentsMargins(GAP, GAP // 2, GAP // 2, GAP // 2)
        row.setSpacing(GAP)
        sign = QLabel()
        sign.setPixmap(icon("info" if kind == "info" else "warning").pixmap(2 * GAP))
        row.addWidget(sign)
        sentence = label(text)
        sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        row.addWidget(sentence, 1)
        for caption, run in buttons:
            button = QPushButton(menu_text(caption))
            button.clicked.connect(partial(self._answer, key, run))
            row.addWidget(button)
        close = QToolButton(autoRaise=True)
        close.setIcon(icon("close"))
        close.setAccessibleName("Close this notice")
        close.clicked.connect(lambda: self.dismiss(key))
        row.addWidget(close)
        frame.setFocusProxy(frame.findChild(QPushButton) or close)
        self._notices[key] = frame
        self._column.addWidget(frame)
        self._arrange()
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self, text))

    def error(self, text: str) -> None:
        """Why the last thing asked for was not done. The next edit clears it."""
        self.post(text, kind="error", key="error")

    def dismiss(self, key: str) -> None:
        if frame := self._notices.pop(key, None):
            frame.hide()
            frame.deleteLater()
            self._arrange()

    def clear(self) -> None:
        for key in list(self._notices):
            self.dismiss(key)

    def _answer(self, key: str, run: Callable[[], object], _checked: bool = False) -> None:
        self.dismiss(key)
        run()

    def _arrange(self) -> None:
        for age, frame in enumerate(reversed(self._notices.values())):
            frame.setVisible(age < _MOST_SHOWN)
        self.setVisible(bool(self._notices))
        for frame in self._notices.values():
            self.setFocusProxy(frame)
