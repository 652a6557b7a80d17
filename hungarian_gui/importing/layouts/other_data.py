"""The reading that competes with every layout: the region holds something, but no assignment problem."""

from collections.abc import Iterator

from hungarian_gui.importing.language import labels, vocabulary
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.layouts.other_data_clues import (
    days_beside_roles,
    hours_for_each_day,
    is_start_or_end,
    name_each_other,
    names_filled_in,
    names_with_days,
    one_person_a_job,
    one_shift_a_day,
    people_needed_by_day,
    slots_on_both_sides,
    spans_of_time,
    speaks_of_absence,
)
from hungarian_gui.importing.outcomes import DataKind
from hungarian_gui.importing.reading import Layout, Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.importing.roles.analysis import RegionAnalysis
from hungarian_gui.importing.weights import Clue


def propose(analysis: RegionAnalysis) -> Iterator[Candidate]:
    """One candidate, of the kind for which most speaks."""
    records = analysis.records
    names = records.names_beside(())
    people = [column for column in records.columns if _are_people(column)]
    has_words = any(not (c.numbers.size or c.is_yes_or_no) for c in analysis.grid.columns)
    signs = [
        (_kind_with_times(analysis, people), Clue.TWO_DATES_OR_TIMES_A_ROW, spans_of_time(analysis)),
        (_kind_by_names(analysis, names, people), Clue.NAMES_WITH_DAYS, names_with_days(analysis, people)),
        (DataKind.ROTA, Clue.NAMES_FILLED_IN, names_filled_in(analysis, people)),
        (DataKind.ROTA, Clue.ONE_SHIFT_A_DAY, one_shift_a_day(analysis)),
        (DataKind.BUSY_TIMES, Clue.HOURS_FOR_EACH_DAY, hours_for_each_day(analysis)),
        (DataKind.ROTA, Clue.ONE_PERSON_A_JOB, one_person_a_job(analysis)),
        (DataKind.WISHES, Clue.NAMES_EACH_OTHER, name_each_other(analysis, names)),
        (
            DataKind.ROTA if has_words else DataKind.JOBS,
            Clue.SLOTS_ON_BOTH_SIDES,
            slots_on_both_sides(analysis),
        ),
        (DataKind.JOBS, Clue.PEOPLE_NEEDED_BY_DAY, people_needed_by_day(analysis)),
        (DataKind.STAFF, Clue.DAYS_BESIDE_ROLES, days_beside_roles(analysis)),
    ]
    if _says_who_is_free(analysis):
        signs = [(kind, clue, strength * (kind is not DataKind.ROTA)) for kind, clue, strength in signs]
    kind, clue, strength = max(signs, key=lambda sign: sign[1].weight * sign[2])
    table = RoleMap.empty(analysis.region.contents, Layout.TABLE)
    table.rows[records.columns[0].rows], table.columns[analysis.region.columns] = Role.COSTS, Role.LEFT_OUT
    table.rows[[] if records.heading is None else [records.heading]] = Role.NAMES
    table.columns[[column.at for column in names]] = Role.NAMES
    evidence = {Clue.NO_ASSIGNMENT_PROBLEM: 1, clue: strength}
    yield Candidate(
        analysis.region, table, evidence, kind if strength else _kind_by_names(analysis, names, people)
    )


def _says_who_is_free(analysis: RegionAnalysis) -> bool:
    """Only a title tells a sign-up sheet from a finished rota."""
    table = analysis.grid.table
    return analysis.has_sign_ups and any(
        map(vocabulary.AVAILABLE.within, (*table.titles, table.contents.sheet.file_stem))
    )


def _are_people(column: LineProfile) -> bool:
    label = column.label
    if (
        column.slot_share > 0.5
        or not column.filled
        or vocabulary.JOB.within(label)
        or labels.head_count(label)
        or (column.is_whole and labels.asks_how_many(label) and column.typical_size < 10)
    ):
        return False
    return column.people_share > 0.5 or (
        vocabulary.PERSON.within(label)
        and (vocabulary.WORKER.says(label) or vocabulary.NUMBERING.says(label))
    )


def _kind_by_names(analysis: RegionAnalysis, names: list[LineProfile], people: list[LineProfile]) -> DataKind:
    columns = analysis.records.columns
    if not names or (len(names[0].rows) < 2 and analysis.records.heading is None):
        return DataKind.OTHER
    name, sheet = names[0], analysis.region.contents.sheet.name
    has_work = [c for c in columns if c not in people and (c.holds_slots or vocabulary.JOB.says(c.label))]
    if (
        people
        and has_work
        and speaks_of_absence(analysis)
        and (people[0].variety < 1 or has_work[0].is_dated)
    ):
        return DataKind.LEAVE
    is_work = name not in people and (name.slot_share > 0.5 or vocabulary.JOB.within(name.label))
    if people and (is_work or (has_work and people[0].variety < 0.8)):
        return _rota_unless_offered(columns)
    if is_work or (vocabulary.JOB.says(sheet) and not people):
        return DataKind.JOBS
    return (
        DataKind.STAFF
        if people or vocabulary.WORKER.says(name.label) or vocabulary.PERSON.within(sheet)
        else DataKind.OTHER
    )


def _rota_unless_offered(columns: list[LineProfile]) -> DataKind:
    """Under "Preferred shift" or "Available from", nothing is decided yet."""
    topics = (vocabulary.AVAILABLE, vocabulary.CHOICE, vocabulary.SELECTING)
    is_offered = any(topic.within(column.label) for column in columns for topic in topics)
    return DataKind.BUSY_TIMES if is_offered else DataKind.ROTA


def _kind_with_times(analysis: RegionAnalysis, people: list[LineProfile]) -> DataKind:
    columns = analysis.records.columns
    has_jobs = any(vocabulary.JOB.within(c.label) and not (c.is_whole and c.variety < 0.5) for c in columns)
    if not people and (has_jobs or not any(vocabulary.NAME.says(column.label) for column in columns)):
        return DataKind.JOBS
    if any(column.is_clock or is_start_or_end(column) for column in columns) or any(
        column.is_dated and ":" in column.texts[0] for column in columns
    ):
        if has_jobs:
            return _rota_unless_offered(columns)
        has_days = any(
            (c.slot_share > 0.5 or vocabulary.DAY.within(c.label)) and not c.is_clock for c in columns
        )
        return DataKind.BUSY_TIMES if has_days else DataKind.STAFF
    return DataKind.LEAVE
