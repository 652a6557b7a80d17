"""How a report looks in every format. No state is told by colour alone, since reports are printed in grey."""

from dataclasses import dataclass
from enum import IntEnum

INK = "#1b2430"
MUTED = "#5b6572"
ACCENT = "#1f5fa8"
PAPER = "#ffffff"
RULE = "#d5dae1"
BAND = "#eef2f7"
BAR = "#a9c7ea"
ALERT = "#8a3b00"
ALERT_FILL = "#fff1e0"


class Look(IntEnum):
    PLAIN = 0
    CHOSEN = 1
    PINNED = 2
    NOT_ALLOWED = 3
    QUIET = 4
    WARNING = 5
    TOTAL = 6
    COVERED = 7
    CROSSED = 8
    SINGLED_OUT = 9


@dataclass(frozen=True, slots=True)
class Style:
    """`sign` goes before the cell's value."""

    ink: str = INK
    fill: str | None = None
    bold: bool = False
    sign: str = ""


STYLES = {
    Look.PLAIN: Style(),
    Look.CHOSEN: Style("#0d3b70", "#cfe3fa", bold=True, sign="✓ "),
    Look.PINNED: Style("#0d3b70", "#b4d2f5", bold=True, sign="◆ "),
    Look.NOT_ALLOWED: Style(MUTED, "#f1f2f4"),
    Look.QUIET: Style(MUTED),
    Look.WARNING: Style(ALERT, ALERT_FILL, bold=True),
    Look.TOTAL: Style(fill=BAND, bold=True),
    Look.COVERED: Style(fill="#e4e7ec"),
    Look.CROSSED: Style(fill="#c6ccd6"),
    Look.SINGLED_OUT: Style(ALERT, ALERT_FILL, bold=True, sign="▸ "),
}
HEADER = Style(PAPER, ACCENT, bold=True)
SIDE_LABEL = Style(fill=BAND, bold=True)
