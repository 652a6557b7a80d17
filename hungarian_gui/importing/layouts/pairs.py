"""The list layout: a row for each pair that is allowed, with its worker, its job and perhaps its cost."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hungarian_gui.importing.building.draft import Draft
from hungarian_gui.importing.building.listed_pairs import gather_pairs
from hungarian_gui.importing.building.log import ImportLog
from hungarian_gui.importing.language import labels, vocabulary
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.reading import Layout, Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.row_filter import filtered, find_heading
from hungarian_gui.importing.regions.typed_sheet import CellType
from hungarian_gui.importing.roles.analysis import RegionAnalysis
from hungarian_gui.importing.roles.list_keys import (
    FEW_VALUES,
    WIDEST_SEARCHED,
    ListKey,
    could_be_keys,
    evidence_for_keys,
    key_pairs,
)
from hungarian_gui.importing.roles.records import Records, labelled_role
from hungarian_gui.importing.weights import Clue, ramp, score

_WIDEST_LIST = 40
_MOST_PROPOSALS = 4


def propose(analysis: RegionAnalysis) -> Iterator[Candidate]:
    records = analysis.records
    if len(analysis.region.columns) > _WIDEST_LIST and analysis.reading.layout is not Layout.LIST:
        return
    proposals = _proposals(records)
    yield from proposals
    could_filter = (
        records.heading is not None and len(records.columns) <= WIDEST_SEARCHED and not analysis.reading.where
    )
    if could_filter and proposals:
        yield from _filtered_proposals(records, proposals[0])


def build(candidate: Candidate, log: ImportLog) -> Draft:
    return gather_pairs(candidate.table, log)


def _proposals(records: Records) -> list[Candidate]:
    """For the likeliest worker and job, one for each column that could hold the costs."""
    is_said = records.reading.layout is Layout.LIST or bool(records.said(Role.JOBS))
    scored = [(*keys, evidence_for_keys(*keys, records)) for keys in key_pairs(records, is_said)]
    possible = [entry for entry in scored if is_said or could_be_keys(*entry[:2], records)]
    if not possible:
        return []
    worker, job, evidence = max(possible, key=lambda entry: round(score(entry[2]), 6))
    keys = dict.fromkeys(worker.columns, Role.NAMES) | dict.fromkeys(job.columns, Role.JOBS)
    rest = [c for c in records.free if c not in keys and c.filled and _is_of_the_pair(c, worker, job)]
    rest = [c for c in rest if not _numbers_the_rows(c, records)]
    values = _without_copies([c for c in rest if labelled_role(c) is Role.MOST or _could_be_costs(c)])
    shifts = values if _are_one_for_each_shift(values, worker, job) else []
    rest = [column for column in rest if column not in shifts]
    values = [column for column in values if not shifts]
    unexplained = [c for c in rest if not (c.is_detail or worker.determines(c) or job.determines(c))]
    are_jobs = len(values) > 2 and not any(vocabulary.COST.within(column.label) for column in values)
    left_over = max(ramp(len(unexplained), 1, 5), ramp(len(values), 1, 3), 2 * are_jobs)
    values = [c for c in values if len(c.entries) > 1 or vocabulary.COST.says(c.label)] or values
    options = [([column], _as_costs(column, worker, job)) for column in values]
    if said := records.said(Role.COSTS):
        options = [(said, {Clue.COSTS_ARE_VALUES: 1})]
    elif shifts:
        options = [(shifts, {**_as_costs(shifts[0], worker, job), Clue.A_COLUMN_FOR_EACH_SHIFT: 1})]
    elif not options or max(score(own) for _, own in options) < 0:
        options.append(([], {}))
        is_anonymous = bool(rest) and not (worker.says_worker or worker.columns[0].people_share > 0.5)
        left_over = max(left_over, 0.7 * bool(rest or job.are_slots) + 0.3 * bool(unexplained) + is_anonymous)
    options.sort(key=lambda option: -score(option[1]))
    is_bare = records.heading is None and all(c.is_numeric for c in keys) and not is_said
    return [
        Candidate(
            records.region,
            records.role_map(Layout.LIST, keys | dict.fromkeys(columns, Role.COSTS))[0],
            {**evidence, **own, Clue.COLUMNS_ARE_LEFT_OVER: left_over},
            needs_consent=is_bare,
        )
        for columns, own in options[:_MOST_PROPOSALS]
    ]


def _is_of_the_pair(column: LineProfile, worker: ListKey, job: ListKey) -> bool:
    """Whether it is neither tags nor head counts. A most of 0 or 1 for each pair says if it is allowed."""
    role = labelled_role(column)
    if role is Role.MOST and column.is_binary:
        return not (worker.determines(column) or job.determines(column))
    return role is Role.LEFT_OUT


def _are_one_for_each_shift(values: list[LineProfile], worker: ListKey, job: ListKey) -> bool:
    """Whether a row is a person's day with a column for each shift, or their shift with one for each day."""
    headings = [column.label for column in values]
    if not (job.are_slots and labels.are_distinct_slots(headings)) or any(c.is_clock for c in values):
        return False
    is_once_each = worker.recurs and job.recurs and worker.pairs_with(job) == len(job.codes)
    across, down = (labels.share(labels.is_day, own) > 0.5 for own in (headings, job.columns[0].texts))
    return is_once_each and across != down


def _numbers_the_rows(column: LineProfile, records: Records) -> bool:
    is_rising = column.is_whole and column.variety == 1 and bool((np.diff(column.numbers) > 0).all())
    is_index = vocabulary.NUMBERING.within(column.label) or (records.heading is not None and not column.label)
    return column is records.columns[0] and (column.counts_rows or (is_rising and is_index))


def _could_be_costs(column: LineProfile) -> bool:
    label = column.label
    topics = (vocabulary.NUMBERING, vocabulary.WORKER, vocabulary.JOB, vocabulary.HOW_MANY)
    if any(topic.says(label) for topic in topics) or words(label)[-1:] == ("id",):
        return False
    if column.is_dated or column.is_prose or column.entries == {"null"}:
        return False
    is_constant = (
        len(column.sample) > 9 and len(column.entries) == 1 and not (column.is_binary or column.are_answers)
    )
    if is_constant and not vocabulary.COST.says(label):
        return False
    if vocabulary.WHEN.says(label) and not vocabulary.COST.says(label):
        return False
    if vocabulary.COST.says(label) or column.is_numeric or column.are_answers:
        return True
    is_asked = any(
        topic.within(label) for topic in (vocabulary.AVAILABLE, vocabulary.CHOICE, vocabulary.COST)
    )
    return is_asked and len(column.entries) <= FEW_VALUES


def _without_copies(columns: list[LineProfile]) -> list[LineProfile]:
    """A time as "0:36.40" beside the same in seconds is one column, and the later one is kept."""
    return [
        column
        for index, column in enumerate(columns)
        if not (
            column.numbers.size
            and any(np.allclose(column.cells, c.cells, equal_nan=True) for c in columns[index + 1 :])
        )
    ]


def _as_costs(column: LineProfile, worker: ListKey, job: ListKey) -> dict[Clue, float]:
    label = column.label
    is_said = (
        vocabulary.COST.says(label) or vocabulary.TOTAL.says(label) or vocabulary.AVAILABLE.within(label)
    )
    is_a_grade = vocabulary.CHOICE.says(label) or words(label)[-1:] in (("level",), ("hours",))
    is_of_the_pair = (
        is_a_grade and worker.recurs and not (worker.determines(column) or job.determines(column))
    )
    is_attribute = vocabulary.ATTRIBUTE.within(label) and not ((is_said and worker.recurs) or is_of_the_pair)
    is_one_sided = len(column.entries) > 1 and any(
        key.recurs and key.distinct > 1 and key.determines(column) for key in (worker, job)
    )
    has_rivals = (len(job.codes) > 5 or not is_said) and not vocabulary.MONEY.says(label)
    values = column.filled - column.count(CellType.WORD)
    return {
        Clue.COSTS_ARE_LABELLED: is_said or 0.8 * (vocabulary.COST.within(label) and len(column.entries) > 1),
        Clue.MARKS_WERE_EXPLAINED: column.are_answers and not column.entries.isdisjoint(column.explained),
        Clue.COSTS_ARE_MONEY: vocabulary.MONEY.within(label),
        Clue.COSTS_ARE_VALUES: ramp(values / max(len(column.sample), 1), 0.4, 1)
        * (1 if len(column.entries) > 1 else 0.9),
        Clue.COSTS_DESCRIBE_ONE_SIDE: is_attribute or (0.75 * (is_one_sided and has_rivals)),
    }


def _filtered_proposals(records: Records, whole: Candidate) -> Iterator[Candidate]:
    """Where the list holds rows of several kinds, or of several days: each kind that is a list by itself."""
    by_role = {role: [c for c in records.columns if whole.table.columns[c.at] == role] for role in Role}
    if not (by_role[Role.NAMES] and by_role[Role.JOBS]):
        return
    worker, job = ListKey(tuple(by_role[Role.NAMES])), ListKey(tuple(by_role[Role.JOBS]))
    are_clean = bool(by_role[Role.COSTS]) and all(
        c.count(CellType.WORD) <= 0.1 * c.filled for c in by_role[Role.COSTS]
    )
    is_distinct = worker.pairs_with(job) == len(job.codes)
    if (are_clean and is_distinct) or len(records.columns) < 4 or not worker.recurs:
        return
    kinds = [
        c for c in records.free if c.label and c.fill == 1 and not c.is_numeric and c not in worker.columns
    ]
    for column in [c for c in kinds if 1 < len(c.entries) <= FEW_VALUES and not worker.determines(c)][:3]:
        for value in dict.fromkeys(column.texts):
            where = ((column.label, value),)
            region = (
                filtered(records.region, where)
                if find_heading(records.region, column.label) == (records.heading, column.at)
                else None
            )
            for part in _proposals(Records.of(region, records.reading))[:1] if region else ():
                if part.evidence[Clue.BOTH_NAMES_RECUR] == part.evidence.get(Clue.COSTS_ARE_VALUES) == 1:
                    evidence = {**part.evidence, Clue.ONLY_SOME_ROWS: are_clean}
                    yield replace(
                        part, region=records.region, evidence=evidence, where=where, needs_consent=True
                    )
