"""Writes the PDF file, with or without a display."""

import os
import sys
from pathlib import Path

from PySide6.QtCore import QBuffer, QLocale, QMarginsF
from PySide6.QtGui import QFontDatabase, QPageSize, QPdfWriter
from PySide6.QtWidgets import QApplication

from hungarian_gui.about import NAME
from hungarian_gui.model.errors import WriteError
from hungarian_gui.model.watch import Watch
from hungarian_gui.reports.pdf.layout import lay_out
from hungarian_gui.reports.pdf.pages import paint
from hungarian_gui.reports.report import Report, printable

_LETTER_COUNTRIES = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


def write(report: Report, path: Path, watch: Watch) -> None:
    _start_qt()
    if not QFontDatabase.families():
        raise WriteError("A PDF needs a font, and this computer has none. Install one, such as DejaVu Sans.")
    letter = QLocale.system().territory() in _LETTER_COUNTRIES
    paper = QPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4)
    # Qt says nothing when it cannot write a file, so it writes to memory and Python to the disk.
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(printable(report.title))
    writer.setCreator(NAME)
    writer.setPageSize(paper)
    writer.setPageMargins(QMarginsF())
    size = paper.sizePoints()
    if not paint(lay_out(report, (size.width(), size.height()), watch), writer, watch):
        raise WriteError("The PDF could not be drawn.")
    path.write_bytes(buffer.data().data())


def _start_qt() -> None:
    """Fonts need an application. Windows and macOS always have a screen, and no fonts without it."""
    if QApplication.instance() is None:
        os.environ.setdefault("QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM", "1")
        headless = ["-platform", "offscreen", "-platformtheme", "offscreen"]
        QApplication([NAME] if sys.platform in ("win32", "darwin") else [NAME, *headless])
