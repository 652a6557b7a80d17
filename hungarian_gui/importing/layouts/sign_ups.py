"""A sign-up sheet: times down the side, days across, and in each cell the people who are free then."""

import re
from collections.abc import Sequence

import numpy as np

from hungarian_gui.importing.building.draft import Draft, DraftSide
from hungarian_gui.importing.building.log import ImportLog
from hungarian_gui.importing.building.lookalikes import tell_of_lookalikes
from hungarian_gui.importing.building.members import side_in_rows
from hungarian_gui.importing.building.names import row_names
from hungarian_gui.importing.language import labels
from hungarian_gui.importing.marks import ABLE, mark_key
from hungarian_gui.importing.reading import Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.model.limits import check_size

_BETWEEN_NAMES = re.compile(r"[,;|/&+\n、，・]")
_WIDEST = 60


def day_columns(columns: Sequence[LineProfile]) -> list[LineProfile]:
    short = labels.short_weekdays([column.label for column in columns])
    return [column for column in columns if column.label in short or labels.is_day(column.label)]


def are_sign_ups(columns: Sequence[LineProfile]) -> bool:
    """Whether the cells under several days name people, often more than one, beside what is no person."""
    days = day_columns(columns)
    sides = [column for column in columns if days and column.at < days[0].at]
    cells = [_BETWEEN_NAMES.split(text) for day in days if not day.is_numeric for text in day.texts if text]
    if len(days) < 2 or not sides or 4 * sum(len(own) > 1 for own in cells) <= len(cells):
        return False
    names = list({name.strip() for own in cells for name in own if not name.isdecimal()})
    if labels.slot_share(names) > 0.2 or any(side.people_share > 0.5 for side in sides):
        return False
    return labels.people_share(names) > 0.8 or all(side.holds_slots for side in sides)


def is_sign_up_sheet(table: RoleMap) -> bool:
    columns, rows = np.flatnonzero(table.columns)[:_WIDEST], table.rows_of(Role.COSTS)
    headed = zip(columns.tolist(), table.headings(columns), strict=True)
    return are_sign_ups([LineProfile(table.contents, rows, at, heading) for at, heading in headed])


def gather_sign_ups(table: RoleMap, cells: list[list[list[str]]], log: ImportLog) -> Draft:
    """`cells` has the names for each day and each time."""
    days, times = row_names(table.turned, "Day", log), row_names(table, "Time", log)
    free = [names for column in cells for names in column]
    people = {mark_key(name): name for names in free for name in names}
    check_size(len(people), len(free))
    positions = {key: position for position, key in enumerate(people)}
    costs = np.full((len(people), len(free)), np.nan)
    for job, names in enumerate(free):
        costs[[positions[mark_key(name)] for name in names], job] = ABLE
    tell_of_lookalikes(list(people.values()), log, misspelt=True)
    rows, columns = table.body
    of_days, of_times = side_in_rows(table.turned, days, columns), side_in_rows(table, times, rows)
    jobs = DraftSide([f"{day} {time}" for day in days for time in times])
    jobs.counts = {role: [count for count in own for _ in times] for role, own in of_days.counts.items()}
    jobs.counts |= {role: own * len(days) for role, own in of_times.counts.items()}
    return Draft(DraftSide(list(people.values())), jobs, costs)
