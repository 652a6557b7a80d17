"""The kinds of report."""

from enum import StrEnum
from pathlib import Path

from hungarian_gui.model.limits import MAX_CELLS


class Format(StrEnum):
    """Each is known by its file's suffix."""

    EXCEL = ".xlsx"
    PDF = ".pdf"
    HTML = ".html"
    CSV = ".csv"

    @classmethod
    def of(cls, path: Path) -> "Format":
        return cls(path.suffix.lower())

    @property
    def caption(self) -> str:
        return {Format.EXCEL: "Excel workbook", Format.HTML: "Web page"}.get(self, self.name)

    @property
    def most_cells(self) -> int:
        """The largest table that it shows whole: about 100 pages, or as much as a browser scrolls well."""
        return {Format.PDF: 40_000, Format.HTML: 250_000}.get(self, MAX_CELLS)
