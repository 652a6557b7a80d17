"""The one set of SVG icons, drawn in whatever colour the theme asks for."""

from functools import cache

from PySide6.QtGui import QIcon, QPixmap

from hungarian_gui.locator import resource
from hungarian_gui.ui.theme import colours


def icon(name: str, colour: str = "") -> QIcon:
    """`resources/icons/NAME.svg`, in the text colour unless another is given."""
    return _tinted(name, colour or colours().text)


@cache
def _tinted(name: str, colour: str) -> QIcon:
    drawing = resource("icons", f"{name}.svg").read_bytes().replace(b"currentColor", colour.encode())
    pixmap = QPixmap()
    pixmap.loadFromData(drawing)
    return QIcon(pixmap)
