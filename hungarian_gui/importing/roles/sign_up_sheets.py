"""How a sign-up sheet is known: times down the side, days across, and several people in a cell."""

import re
from collections.abc import Sequence

import numpy as np

from hungarian_gui.importing.language import labels
from hungarian_gui.importing.reading import Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.role_map import RoleMap

_BETWEEN_NAMES = re.compile(r"[,;|/&+\n、，・]")
_WIDEST = 60


def day_columns(columns: Sequence[LineProfile]) -> list[LineProfile]:
    short = labels.short_weekdays([column.label for column in columns])
    return [column for column in columns if column.label in short or labels.is_day(column.label)]


def are_sign_ups(columns: Sequence[LineProfile]) -> bool:
    """Whether the cells under several days name people, often more than one, beside what is no person."""
    days = day_columns(columns)
    if len(days) < 2 or not (sides := [column for column in columns if column.at < days[0].at]):
        return False
    cells = [_BETWEEN_NAMES.split(text) for day in days if not day.is_numeric for text in day.texts if text]
    if 4 * sum(len(own) > 1 for own in cells) <= len(cells):
        return False
    names = list({name.strip() for own in cells for name in own if not name.isdecimal()})
    if labels.slot_share(names) > 0.2 or any(side.people_share > 0.5 for side in sides):
        return False
    return labels.people_share(names) > 0.8 or all(side.holds_slots for side in sides)


def is_sign_up_sheet(table: RoleMap) -> bool:
    columns, rows = np.flatnonzero(table.columns)[:_WIDEST], table.rows_of(Role.COSTS)
    headed = zip(columns.tolist(), table.headings(columns), strict=True)
    return are_sign_ups([LineProfile(table.contents, rows, at, heading) for at, heading in headed])
