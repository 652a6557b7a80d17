"""The kinds of report."""

from enum import StrEnum


class Format(StrEnum):
    """Each is known by its file's suffix."""

    EXCEL = ".xlsx"
    PDF = ".pdf"
    HTML = ".html"
    CSV = ".csv"
