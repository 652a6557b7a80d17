"""What speaks for and against a list, ranked choices or ticks being an assignment problem."""

from collections.abc import Sequence

import numpy as np

from hungarian_gui.importing.language import labels, vocabulary
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.layouts.ticks import item_lists, sharing_items
from hungarian_gui.importing.plausibility.titles import (
    is_announced,
    is_named_for_refusals,
    speaks_of_choosing,
)
from hungarian_gui.importing.reading import Role
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.importing.regions.typed_sheet import rows_with, take
from hungarian_gui.importing.roles.head_counts import HEAD_COUNTS
from hungarian_gui.importing.roles.plain_tables import rows_are_work
from hungarian_gui.importing.roles.sign_up_sheets import is_sign_up_sheet
from hungarian_gui.importing.weights import DESPITE_ANY_TITLE, Clue, Evidence
from hungarian_gui.model.limits import MAX_SIDE

_SAMPLE = 60
_FEW_ROWS = 6


def about_list(candidate: Candidate) -> Evidence:
    table, evidence = candidate.table, candidate.evidence
    workers, jobs, costs, others = (
        table.headings(table.columns_of(role)) for role in (Role.NAMES, Role.JOBS, Role.COSTS, Role.LEFT_OUT)
    )
    others = [heading for heading in others if not vocabulary.REMARK.says(heading)]
    are_dates = any(map(vocabulary.WHEN.says, jobs))
    are_unknown = evidence[Clue.KEY_IS_LABELLED] < 0.5 and evidence[Clue.KEY_LOOKS_THE_PART] < 1
    counts_people = are_unknown and any(map(vocabulary.LEAST.within, costs))
    is_settled = table.shape[0] >= _FEW_ROWS and bool(evidence[Clue.ONE_SIDE_NEVER_RECURS])
    says_more = evidence[Clue.COLUMNS_ARE_LEFT_OVER] >= 1 or (
        bool(others) and evidence[Clue.BOTH_NAMES_RECUR] < 1
    )
    is_unlabelled = not evidence.get(Clue.COSTS_ARE_LABELLED)
    could_be_a_record = (not costs and (says_more or (are_dates and len(jobs) == 1))) or (
        is_unlabelled and are_dates and any(map(vocabulary.PLAN.within, table.titles))
    )
    is_one_figure_of_many = (
        len(others) > 1 and bool(costs) and is_unlabelled and evidence[Clue.COLUMNS_ARE_LEFT_OVER] > 0.25
    )
    is_a_short_register = bool(others) and is_unlabelled and not evidence[Clue.BOTH_NAMES_RECUR]
    return {
        Clue.ANNOUNCED: is_announced(table) or any(map(speaks_of_choosing, (*workers, *jobs, *costs))),
        Clue.SIDES_ARE_UNKNOWN: are_unknown,
        Clue.PEOPLE_ARE_PASSED_OVER: _passes_over_people(table),
        Clue.HOURS_WORKED: are_dates and any(map(vocabulary.TIME_WORKED.says, costs)),
        Clue.TICKS_MAY_MEAN_CANNOT: labels.speak_of_inability(costs or jobs),
        Clue.NOBODY_TO_ASSIGN: DESPITE_ANY_TITLE * counts_people,
        Clue.SAME_NAMES_ON_BOTH_SIDES: DESPITE_ANY_TITLE * _lists_distances(table),
        Clue.ALREADY_ASSIGNED: max(DESPITE_ANY_TITLE * is_settled, could_be_a_record),
        Clue.UNLIKE_COSTS: max(
            is_one_figure_of_many or is_a_short_register,
            0.3 * (are_unknown and is_unlabelled and len(others) > 1),
        ),
    }


def about_choices(candidate: Candidate) -> Evidence:
    """A finished plan, too, has no job twice in a row."""
    table = candidate.table.turned if candidate.is_transposed else candidate.table
    headings = table.headings(table.sample[1])
    ranked = candidate.evidence.get(Clue.HEADINGS_ARE_RANKS, 0)
    # Under "First" and "Second", a job that comes again in many rows is done in two periods.
    are_periods = 0 < ranked < 1 < len(headings) and not any(map(vocabulary.CHOICE.within, headings))
    is_a_plan = (
        rows_are_work(table)
        or labels.share(vocabulary.PART_OF_A_PLAN.within, headings) > 0.5
        or any(map(vocabulary.PLAN.within, table.titles))
        or _has_hours(table)
    )
    return {
        Clue.ANNOUNCED: is_announced(table) or (ranked > 0 and not are_periods),
        Clue.MOST_ROWS_ARE_EMPTY: DESPITE_ANY_TITLE * (_filled_share(candidate.table) < 0.15),
        Clue.ORDER_IS_UNSAID: not _could_be_in_order(table, headings)
        or (not ranked and is_named_for_refusals(table)),
        Clue.ALREADY_ASSIGNED: are_periods or is_a_plan,
        Clue.SAME_NAMES_ON_BOTH_SIDES: DESPITE_ANY_TITLE * _rank_each_other(table),
    }


def about_ticks(candidate: Candidate) -> Evidence:
    table = candidate.table
    headings = table.headings(table.sample[1])
    if is_sign_up_sheet(table):
        return {}
    if candidate.is_transposed:
        is_nobody = len(headings) > 1 and labels.slot_share(headings) > 0.6
    else:
        counts = table.headings(np.flatnonzero(np.isin(table.columns, HEAD_COUNTS)))
        are_slots = labels.slot_share(table.labels(table.sample[0])) > 0.6
        is_nobody = are_slots or rows_are_work(table) or any(map(vocabulary.DEMAND.within, counts))
    has_history = len(headings) > 1 and any(map(vocabulary.TALLY.says, headings))
    return {
        Clue.ANNOUNCED: is_announced(table) or any(map(speaks_of_choosing, headings)),
        Clue.TICKS_MAY_MEAN_CANNOT: labels.speak_of_inability(headings),
        Clue.MOST_ROWS_ARE_EMPTY: _filled_share(table) < 0.4,
        Clue.NOBODY_TO_ASSIGN: is_nobody or _names_are_lists(table),
        Clue.ITEMS_MAY_NOT_BE_JOBS: len(headings) == 1 and _may_describe(candidate, headings[0]),
        Clue.ALREADY_ASSIGNED: has_history or all(map(vocabulary.PLAN.within, headings)),
    }


def _names_are_lists(table: RoleMap) -> bool:
    """Whether the column of names is only one more of those that list the items."""
    lines = table.profiles(table.columns_of(Role.NAMES)[:1]) + table.profiles(table.body[1][:1])
    return len(sharing_items(lines)) == 2 and any(len(items) > 2 for items in item_lists(lines[:1]))


def _filled_share(table: RoleMap) -> float:
    """Of its rows. A few rows count as filled."""
    filled = rows_with(take(table.contents.types, *table.body))
    return float(filled.mean()) if len(filled) >= _FEW_ROWS else 1.0


def _has_hours(table: RoleMap) -> bool:
    """Whether each row has a day of its own with a start and an end, as an appointment has."""
    others = table.headings(table.columns_of(Role.LEFT_OUT)[:_SAMPLE])
    return sum(map(vocabulary.START_OR_END.says, others)) > 1 and any(map(vocabulary.WHEN.says, others))


def _passes_over_people(table: RoleMap) -> bool:
    """Whether a column that is left out names more people than there are workers, who seem to be none."""
    workers, others = (
        table.profiles(table.columns_of(role)[:_SAMPLE]) for role in (Role.NAMES, Role.LEFT_OUT)
    )
    if len(workers) != 1 or workers[0].people_share > 0.3:
        return False
    return any(one.people_share > 0.5 and len(one.entries) > len(workers[0].entries) for one in others)


def _lists_distances(table: RoleMap) -> bool:
    """Staff and jobs that are both numbered from 1 share their names, and are still two sides."""
    one, other = (table.profiles(table.columns_of(role))[0] for role in (Role.NAMES, Role.JOBS))
    return not one.is_numeric and 2 * len(one.entries & other.entries) > max(len(one.entries), 3)


def _rank_each_other(table: RoleMap) -> bool:
    """As where the places' rankings of people stand under the people's rankings of places."""
    rows, columns = table.body
    names = set(table.labels(rows[:MAX_SIDE]))
    firsts = [text for text in table.contents.turned.texts(int(columns[0]), rows[:MAX_SIDE]) if text]
    are_named = labels.share(lambda text: text in names and not text.isdecimal() and len(text) > 2, firsts)
    return len(firsts) > _FEW_ROWS and are_named > 0.3


def _could_be_in_order(table: RoleMap, headings: Sequence[str]) -> bool:
    """Whether they stand together beside names, and are alike in heading, or many, or all that there is."""
    columns = table.body[1]
    is_parted = (table.columns[columns[0] : columns[-1]] == Role.LEFT_OUT).any()
    are_counted = bool(labels.numbered_sets(headings)) or not any(headings)
    if not table.columns_of(Role.NAMES).size or (is_parted and not (are_counted and any(headings))):
        return False
    if len(headings) < 4 and not table.columns_of(Role.LEFT_OUT).size:
        return True
    if [words(heading)[:1] for heading in headings[:2]] == [("primary",), ("secondary",)]:
        return True
    are_alike = any(
        len({words(heading)[end] for heading in headings}) == 1 for end in (slice(1), slice(-1, None))
    )
    return are_counted or (len(headings) > 2 and (are_alike or table.shape[0] > 7 or not all(headings)))


def _may_describe(candidate: Candidate, heading: str) -> bool:
    """A bare noun, such as "Hobbies", describes a person. A form's question may be in any language."""
    is_noun = 0 < len(words(heading)) < 3 and heading.isascii() and not labels.is_question(heading)
    are_jobs = candidate.evidence.get(Clue.ITEMS_ARE_SLOTS_OR_WORK) or vocabulary.JOB.within(heading)
    return is_noun and not (are_jobs or candidate.is_transposed)
