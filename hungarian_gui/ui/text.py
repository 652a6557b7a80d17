"""Showing a user's text as text. Qt guesses at rich text, so a name such as <b> needs these."""

from collections.abc import Callable
from html import escape
from unicodedata import bidirectional

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import QLabel, QWidget

_LEFT_TO_RIGHT_MARK = "\u200e"


class _Sentence(QLabel):
    def setText(self, text: str) -> None:
        super().setText(left_to_right(text))


class _Link(QLabel):
    """Qt's own keyboard links take one Tab to reach the label, unseen, and another to reach its link."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.linkActivated.emit("#")
        else:
            super().keyPressEvent(event)


def left_to_right(text: str) -> str:
    """Qt lays a line out from the right if it starts with, say, an Arabic name. Our sentences are English."""
    if text.isascii() or not any(bidirectional(letter) in ("R", "AL") for letter in text):
        return text
    return _LEFT_TO_RIGHT_MARK + text.replace("\n", "\n" + _LEFT_TO_RIGHT_MARK)


def label(text: str = "", *, tone: str = "", wrap: bool = True) -> QLabel:
    """`tone` is "muted", "warning" or "error"."""
    widget = _Sentence(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setProperty("tone", tone)
    widget.setText(text)
    return widget


def heading(text: str = "", scale: float = 1.0, *, wrap: bool = True) -> QLabel:
    widget = label(text, wrap=wrap)
    widget.setFont(scaled_font(widget, scale, bold=True))
    return widget


def link(text: str, run: Callable[[], object]) -> QLabel:
    """A sentence that acts when clicked. Unlike a button, it wraps."""
    widget = _Link(f'<a href="#">{escape(text)}</a>', textFormat=Qt.TextFormat.RichText, wordWrap=True)
    widget.setObjectName("link")
    widget.setIndent(0)
    widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    widget.setAccessibleName(text)
    widget.linkActivated.connect(lambda _: run())
    return widget


def tooltip(text: str) -> str:
    return f'<p style="white-space:pre-wrap">{escape(left_to_right(text))}</p>' if text else ""


def menu_text(text: str) -> str:
    """For menus, buttons and tabs, where a single & marks a shortcut."""
    return text.replace("&", "&&")


def scaled_font(widget: QWidget, scale: float, *, bold: bool = False) -> QFont:
    font = QFont(widget.font())
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    return font
