"""The app's icon in each system's format, drawn from the one SVG."""

from pathlib import Path

from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from installer.product import ICON_SOURCE

_LARGEST = 1024


def write(target: Path) -> Path:
    """Write an .ico or .icns file, with every size that the format has."""
    image = QImage(_LARGEST, _LARGEST, QImage.Format.Format_RGBA8888)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON_SOURCE)).render(painter)
    Image.frombytes("RGBA", (_LARGEST, _LARGEST), bytes(image.constBits())).save(target)
    return target
