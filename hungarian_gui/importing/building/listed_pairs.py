"""The rows of a list, each with a worker, a job and a cost, gathered into a table.

A row for each person and day may have a column of costs for each shift. A job is then a day with a shift.
"""

from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

import numpy as np

from hungarian_gui.importing.building.costs import CostBlock, read_costs
from hungarian_gui.importing.building.draft import Draft, DraftSide
from hungarian_gui.importing.building.log import AmbiguousCells, ImportLog
from hungarian_gui.importing.building.lookalikes import tell_of_lookalikes
from hungarian_gui.importing.building.members import counts_in, tags_in
from hungarian_gui.importing.building.names import NameGroups, name_groups
from hungarian_gui.importing.language import labels
from hungarian_gui.importing.marks import ABLE
from hungarian_gui.importing.reading import Fix, Note, Reading, Role, Unsettled
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.importing.regions.typed_sheet import Lines
from hungarian_gui.model.arrays import Table
from hungarian_gui.model.limits import check_size
from hungarian_gui.model.phrases import counted, listed
from hungarian_gui.model.problem import Goal

_MOST_STEPS = 100_000
_MOST_SLIPS = 50  # rows with a blank name, beyond which the column is more likely the wrong one


def gather_pairs(table: RoleMap, log: ImportLog) -> Draft:
    roles = (Role.JOBS, Role.NAMES) if log.reading.transpose else (Role.NAMES, Role.JOBS)
    workers, jobs = (
        _names(table, role, side, log.reading) for role, side in zip(roles, ("worker", "job"), strict=True)
    )
    slots = _slots(table, log)
    check_size(len(workers.names), len(jobs.names) * len(slots))
    workers, jobs = _in_listed_order(workers, jobs), _in_listed_order(jobs, workers)
    for side in (workers, jobs):
        tell_of_lookalikes(side.names, log)
    listed_costs, unit, musts = _costs(table, log)
    tables = [_cost_table(table, workers, jobs, listed_costs, slot, log) for slot in range(len(slots))]
    costs = np.stack(tables, axis=2).reshape(len(workers.names), -1) if len(tables) > 1 else tables[0]
    is_unlisted = np.ones(tables[0].shape, np.bool_)
    is_unlisted[workers.of_cells, jobs.of_cells] = False
    if unlisted := int(np.count_nonzero(is_unlisted)) * len(slots):
        log.tell(f"{counted(unlisted, 'pair is', 'pairs are')} not listed, and so not allowed.")
    names = [_with_slot(job, slot) for job in jobs.names for slot in slots]
    draft = Draft(DraftSide(workers.names), DraftSide(names), costs, unit)
    draft.pinned = frozenset(
        (int(workers.of_cells[row]), int(jobs.of_cells[row]) * len(slots) + slot) for row, slot in musts
    )
    draft.workers.tags = tags_in(table, _first_rows(table, workers))
    sides = ((draft.workers, workers), (draft.jobs, jobs))
    for role, likely_first in ((Role.MOST, sides), (Role.LEAST, sides[::-1])):
        for column in table.columns_of(role).tolist():
            _take_counts(table, column, role, likely_first)
    draft.jobs.counts = {
        role: [count for count in own for _ in slots] for role, own in draft.jobs.counts.items()
    }
    return draft


def _slots(table: RoleMap, log: ImportLog) -> list[str]:
    """The headings of several columns of costs, or one blank where there is a single column or none."""
    columns = table.body[1]
    if len(columns) < 2:
        return [""]
    headings = table.headings(columns)
    if labels.are_distinct_slots(headings) and not log.reading.transpose:
        return headings
    which = listed((table.turned.mention(column) for column in columns.tolist()), last="or")
    message = f"The costs could be in {which}. Leave out all but one."
    raise Unsettled(
        Note(message, flag="Give the role “costs” to one only, or use --layout table if each is a job.")
    )


def _with_slot(job: str, slot: str) -> str:
    """The day comes first, whichever of the two it is."""
    return " ".join(filter(None, (slot, job) if labels.is_day(slot) else (job, slot)))


def _names(table: RoleMap, role: Role, side: str, reading: Reading) -> NameGroups:
    """A name left blank is the one above it, as in a pivot table."""
    rows, columns = table.rows_of(Role.COSTS), table.columns_of(role)
    if not columns.size:
        raise Unsettled(
            Note(f"A list needs a column of workers and one of jobs, and {table.place} has not both.")
        )
    names, of_rows = name_groups(table.contents, rows, columns[:1], side)
    for column in columns[1:, None]:
        names, of_rows = _joined(NameGroups(names, of_rows), name_groups(table.contents, rows, column, side))
    is_blank = of_rows < 0
    is_outer = columns[0] == np.flatnonzero(np.isin(table.columns, (Role.NAMES, Role.JOBS)))[0]
    is_grouped = is_outer and not is_blank[0] and np.count_nonzero(~is_blank) == len(names)
    if is_blank.any() and not is_grouped:
        cell = table.contents.cell_name(rows[is_blank.argmax()], columns[0])
        message = f"{cell} is blank, but should name a {side}. Fill it in, or leave the row out."
        if np.count_nonzero(is_blank) > min(_MOST_SLIPS, len(rows) / 2):
            raise Unsettled(Note(message))
        blank = {table.contents.row_number(row): Role.LEFT_OUT for row in rows[is_blank].tolist()}
        fix = Fix(f"Leave out {counted(len(blank), 'row')} with no {side}", reading.giving(False, blank))
        raise AmbiguousCells(Note(message, fix))
    return NameGroups(names, of_rows[np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(rows))))])


def _joined(first: NameGroups, second: NameGroups) -> NameGroups:
    """First names with last names."""
    numbers: dict[str, int] = {"": -1}
    one, other = [*first.names, ""], [*second.names, ""]
    pairs = zip(first.of_cells.tolist(), second.of_cells.tolist(), strict=True)
    of_rows = [numbers.setdefault(f"{one[a]} {other[b]}".strip(), len(numbers) - 1) for a, b in pairs]
    return NameGroups(list(numbers)[1:], np.array(of_rows))


def _in_listed_order(own: NameGroups, other: NameGroups) -> NameGroups:
    """If every worker's jobs come in one order, that order, though the first worker may skip some of them."""
    size, follows = len(own.names), other.of_cells[1:] == other.of_cells[:-1]
    steps = np.unique((own.of_cells[:-1] * size + own.of_cells[1:])[follows])[:_MOST_STEPS]
    sorter = TopologicalSorter[int](dict.fromkeys(range(size), ()))
    for before, after in zip(*(part.tolist() for part in np.divmod(steps, size)), strict=True):
        sorter.add(after, before)
    try:
        sorter.prepare()
    except CycleError:
        return own
    order: list[int] = []
    ready: list[int] = []
    while ready := sorted([*ready, *sorter.get_ready()]):
        order.append(ready.pop(0))
        sorter.done(order[-1])
    return NameGroups([own.names[number] for number in order], np.argsort(order)[own.of_cells])


def _costs(table: RoleMap, log: ImportLog) -> CostBlock:
    rows, columns = table.body
    if columns.size:
        return read_costs(table.contents, rows, columns, log)
    log.tell("The list has no costs, so each pair in it was read as able to do the job (1).")
    return CostBlock(np.full((len(rows), 1), ABLE))


def _cost_table(
    table: RoleMap, workers: NameGroups, jobs: NameGroups, block: Table, slot: int, log: ImportLog
) -> Table:
    """From one column of the `block` of costs."""
    listed_costs = block[:, slot]
    costs = np.full((len(workers.names), len(jobs.names)), np.nan)
    if log.reading.keep_best:
        better = np.fmin if log.goal is Goal.MIN else np.fmax
        better.at(costs, (workers.of_cells, jobs.of_cells), listed_costs)
        return costs
    costs[workers.of_cells, jobs.of_cells] = listed_costs
    kept = costs[workers.of_cells, jobs.of_cells]
    differs = (kept != listed_costs) & ~(np.isnan(kept) & np.isnan(listed_costs))
    if differs.any():
        one = int(differs.argmax())
        worker, job = workers.of_cells[one], jobs.of_cells[one]
        other = int(((workers.of_cells == worker) & (jobs.of_cells == job) & ~differs).argmax())
        rows, columns = table.body
        cells = [table.contents.sheet.address(rows[index], columns[slot]) for index in sorted((one, other))]
        pair = f"“{workers.names[worker]}” is listed twice for “{jobs.names[job]}”"
        fix = Fix("Keep the best of each pair", replace(log.reading, keep_best=True))
        message = f"{pair} with different costs, in {listed(cells)}."
        raise AmbiguousCells(Note(message, fix, "Remove one of the two rows, or use --keep-best."))
    return costs


def _first_rows(table: RoleMap, members: NameGroups) -> Lines:
    return table.rows_of(Role.COSTS)[np.unique(members.of_cells, return_index=True)[1]]


def _take_counts(
    table: RoleMap, column: int, role: Role, sides: tuple[tuple[DraftSide, NameGroups], ...]
) -> None:
    """A column of head counts belongs to the side for which it has one number each."""
    numbers = table.contents.numbers(table.rows_of(Role.COSTS), np.array([column])).ravel()
    for members, named in sides:
        own = numbers[np.unique(named.of_cells, return_index=True)[1]]
        if (np.isnan(numbers) | (numbers == own[named.of_cells])).all():
            members.counts[role] = counts_in(table, _first_rows(table, named), column)
            return
    where = table.turned.mention(column)
    raise Unsettled(
        Note(f"The head counts in {where} differ from row to row for one worker, and for one job too.")
    )
