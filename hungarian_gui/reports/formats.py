"""The kinds of report."""

from enum import StrEnum

from hungarian_gui.model.limits import MAX_CELLS


class Format(StrEnum):
    """Each is known by its file's suffix."""

    EXCEL = ".xlsx"
    PDF = ".pdf"
    HTML = ".html"
    CSV = ".csv"

    @property
    def most_cells(self) -> int:
        """The largest table that it shows whole: about 100 pages, or as much as a browser scrolls well."""
        return {Format.PDF: 40_000, Format.HTML: 250_000}.get(self, MAX_CELLS)
