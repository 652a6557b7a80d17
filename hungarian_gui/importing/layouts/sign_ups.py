"""The cells of a sign-up sheet, gathered into a table. A job is a day with a time."""

import numpy as np

from hungarian_gui.importing.building.draft import Draft, DraftSide
from hungarian_gui.importing.building.log import ImportLog
from hungarian_gui.importing.building.lookalikes import tell_of_lookalikes
from hungarian_gui.importing.building.members import side_in_rows
from hungarian_gui.importing.building.names import row_names
from hungarian_gui.importing.marks import ABLE, mark_key
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.model.limits import check_size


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
