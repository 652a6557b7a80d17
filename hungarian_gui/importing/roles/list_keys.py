"""Which columns of a list name the worker and the job of each row."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hungarian_gui.importing.language import answers, vocabulary
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.reading import Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.typed_sheet import Lines
from hungarian_gui.importing.roles.name_columns import first_and_last_names
from hungarian_gui.importing.roles.records import Records, labelled_role
from hungarian_gui.importing.weights import Clue, Evidence, ramp

WIDEST_SEARCHED = 12  # for further parts of a job's name, and for filters
_MOST_KEYS = 8
FEW_VALUES = 8  # as a question has answers, or a list kinds of row


@dataclass(frozen=True, eq=False)
class ListKey:
    """The column, or the few columns, that name the worker or the job of each row."""

    columns: tuple[LineProfile, ...]

    @cached_property
    def codes(self) -> Lines:
        """A name left blank is the one above it, as in a pivot table."""
        codes = self.columns[0].codes
        for column in self.columns[1:]:
            codes = _joined(codes, column.codes)
        return codes[np.maximum.accumulate(np.where(codes < 0, 0, np.arange(len(codes))))]

    @cached_property
    def distinct(self) -> int:
        return len(np.unique(self.codes))

    @property
    def recurs(self) -> bool:
        return self.distinct <= 0.8 * len(self.codes)

    @cached_property
    def says_worker(self) -> bool:
        topics = (vocabulary.WORKER, vocabulary.GIVEN_NAME, vocabulary.FAMILY_NAME)
        label = self.columns[0].label
        return any(topic.within(label) for topic in topics) and not vocabulary.JOB.within(label)

    @cached_property
    def says_job(self) -> float:
        """A date is the job only where nothing is called one."""
        own = [column for column in self.columns if vocabulary.JOB.within(column.label)]
        if any(not (column.is_dated and vocabulary.WHEN.within(column.label)) for column in own):
            return 1.0
        return 0.4 * (bool(own) or any(vocabulary.WHEN.says(column.label) for column in self.columns))

    @cached_property
    def are_slots(self) -> bool:
        return any(column.slot_share > 0.5 for column in self.columns)

    def pairs_with(self, other: "ListKey") -> int:
        """How many different pairs the rows hold."""
        return int(_joined(self.codes, other.codes).max()) + 1

    def determines(self, column: LineProfile) -> bool:
        """Whether the column has one entry for each of these names."""
        return len(np.unique(_joined(self.codes, column.codes))) == self.distinct


def _joined(first: Lines, second: Lines) -> Lines:
    return np.unique((first + 1) * (second.max() + 2) + second + 1, return_inverse=True)[1]


def key_pairs(records: Records, is_said: bool) -> Iterator[tuple[ListKey, ListKey]]:
    usable = [column for column in records.free if _could_be_key(column, records)][:_MOST_KEYS]
    if is_said and len(usable) + len(records.said(Role.NAMES, Role.JOBS)) < 2:
        usable = records.free[:2]
    whole_name = first_and_last_names(usable)
    singles = [ListKey((column,)) for column in usable if column not in whole_name]
    workers = [ListKey(tuple(whole_name))] * bool(whole_name) + singles
    if said := records.said(Role.NAMES):
        workers = [ListKey(tuple(said))]
    for worker in workers:
        said = records.said(Role.JOBS)
        for job in [ListKey(tuple(said))] if said else singles:
            if set(job.columns).isdisjoint(worker.columns):
                yield worker, job if said else _completed(job, worker, records)


def _completed(job: ListKey, worker: ListKey, records: Records) -> ListKey:
    """With the columns that tell apart one worker's rows for one job: a shift or a time beside its date.

    The date of a race is no part of it, and shows that by leaving most workers without most such jobs.
    """
    if len(records.columns) > WIDEST_SEARCHED or _are_race_times(records):
        return job
    for column in records.free:
        is_slot = column.holds_slots or (column.is_whole and vocabulary.DAY.says(column.label))
        is_part = is_slot or (
            job.are_slots and (vocabulary.JOB.says(column.label) or vocabulary.WHEN.says(column.label))
        )
        is_part = is_part or _is_other_half(column, job, worker)
        is_cost = vocabulary.COST.says(column.label) and column is records.columns[-1]
        if not is_part or is_cost or column in job.columns + worker.columns or column.fill <= 0.9:
            continue
        joined = ListKey(tuple(sorted((*job.columns, column), key=lambda part: part.at)))
        pairs, more = worker.pairs_with(job), worker.pairs_with(joined)
        tells_apart = more > 1.2 * pairs and (job.are_slots or 2 * more >= worker.distinct * joined.distinct)
        is_part_of_a_day = (
            job.are_slots
            and (len(column.entries) <= FEW_VALUES or vocabulary.JOB.says(column.label))
            and not (job.determines(column) or worker.determines(column))
        )
        # Where this column suffices, the slot only says when the row was noted, unless all have each once.
        is_each_once = pairs == len(job.codes) == worker.distinct * job.distinct and job.distinct < FEW_VALUES
        suffices = worker.pairs_with(ListKey((column,))) > 0.9 * more and not is_each_once
        if joined.recurs and (tells_apart or is_part_of_a_day) and not suffices:
            job = joined
    return job


def _is_other_half(column: LineProfile, job: ListKey, worker: ListKey) -> bool:
    """A site beside its task, or one code beside another, after which no pair comes twice."""
    first = job.columns[0]
    parts = (first, column)
    if not column.is_wordy or abs(column.at - first.at) != 1:
        return False
    is_headed_alike = len(words(column.label)) > 1 and words(column.label)[-1:] == words(first.label)[-1:]
    is_said = is_headed_alike or all(
        vocabulary.PLACE.says(c.label) or vocabulary.JOB.says(c.label) for c in parts
    )
    return is_said and worker.pairs_with(ListKey(parts)) == len(job.codes)


def _are_race_times(records: Records) -> bool:
    has_times = any(
        c.is_numeric and not c.is_whole and vocabulary.COST.within(c.label) for c in records.columns
    )
    return has_times and any(vocabulary.RACE.says(column.label) for column in records.columns)


def _could_be_key(column: LineProfile, records: Records) -> bool:
    label = column.label
    is_named = any(topic.says(label) for topic in (vocabulary.WORKER, vocabulary.JOB, vocabulary.WHEN))
    if not column.filled or labelled_role(column) in (Role.LEAST, Role.MOST) or column.is_timestamp:
        return False
    if column.is_clock:
        return vocabulary.JOB.says(label)
    if column.is_numeric:
        is_leading = len(records.columns) == 3 and column is not records.columns[2]
        is_id = vocabulary.NUMBERING.within(label) or (is_leading and not vocabulary.MEASURE.within(label))
        is_named = is_named and (column in records.columns[:3] or is_id)
        is_code = column.is_whole or (vocabulary.NUMBERING.within(label) and column.variety < 0.8)
        return is_code and not column.unit and (is_named or is_id) and not vocabulary.COST.says(label)
    if (is_named and not vocabulary.COST.says(label)) or words(label) == ("target",):
        return True  # programs for networks write a pair as a source and a target
    is_answers = column.entries <= answers.KNOWN or (column.explained and column.are_answers)
    return not (
        is_answers
        or column.is_prose
        or (
            column.is_detail
            and not (column.is_email or (vocabulary.CONTACT.says(label) and column.variety < 0.9))
        )
        or (vocabulary.COST.says(label) and not column.slot_share and len(column.entries) <= FEW_VALUES)
    )


def could_be_keys(worker: ListKey, job: ListKey, records: Records) -> bool:
    are_named = worker.says_worker and job.says_job > 0
    are_bare_numbers = all(c.is_numeric and not c.label for c in worker.columns + job.columns)
    if are_bare_numbers:
        is_sorted = any((np.diff(key.codes) >= 0).all() for key in (worker, job))
        pairs = worker.pairs_with(job)
        return is_sorted and pairs == len(job.codes) >= 2 * max(worker.distinct, job.distinct, 2)
    first = worker.columns[0]
    has_names = first.fill > 0.7 or not first.contents.types[first.rows, : first.at].any()
    # Among very many jobs, few are ranked twice.
    are_ranked = len(records.columns) == 3 and any(
        _is_a_rank(column) and worker.pairs_with(ListKey((column,))) == len(job.codes)
        for column in records.columns
    )
    are_paired = worker.recurs and (job.recurs or are_ranked) and job.columns[0].fill > 0.7
    return has_names and not worker.are_slots and (are_named or are_paired)


def _is_a_rank(column: LineProfile) -> bool:
    return column.is_whole and vocabulary.CHOICE.within(column.label)


def _ranks_jobs(worker: ListKey, job: ListKey, records: Records) -> bool:
    """Whether some rank comes once for each of these workers, and again and again for each job."""
    ranks = (ListKey((c,)) for c in records.columns if _is_a_rank(c))
    rows = len(job.codes)
    return any(worker.pairs_with(rank) > 0.95 * rows and job.pairs_with(rank) < 0.7 * rows for rank in ranks)


def evidence_for_keys(worker: ListKey, job: ListKey, records: Records) -> Evidence:
    rows, first = len(job.codes), worker.columns[0]
    pairs = worker.pairs_with(job)
    is_grid = min(worker.distinct, job.distinct) > 1 and pairs > max(worker.distinct, job.distinct)
    someone_else = any(
        column.variety > 0.9 and (column.people_share > 0.5 or vocabulary.WORKER.says(column.label))
        for column in records.columns
        if column not in worker.columns + job.columns and worker.recurs
    )
    day = records.columns[0]
    is_on_call = (
        day.is_dated and day.variety == 1 and not day.is_timestamp and job.columns[0].people_share > 0.5
    )
    is_work = vocabulary.JOB.within(first.label) and not vocabulary.EITHER_SIDE.within(first.label)
    are_numbers = sum(
        key.columns[0].is_numeric or vocabulary.NUMBERING.says(key.columns[0].label) for key in (worker, job)
    )
    is_one_line = min(worker.distinct, job.distinct) == 1 and pairs == rows and len(records.columns) < 4
    # Best times are each swimmer's own, however few they are, and no result of a plan.
    are_race_times = vocabulary.RACE.says(job.columns[0].label) and _are_race_times(records)
    return {
        Clue.BOTH_NAMES_RECUR: (worker.recurs and job.recurs and is_grid)
        * ramp(pairs / rows, 0, 0.35 if job.says_job == 1 else 0.7)
        or 0.5 * is_one_line * worker.says_worker * bool(job.says_job)
        or 0.5 * is_grid * (pairs == rows),
        Clue.KEY_IS_LABELLED: worker.says_worker + job.says_job - 0.1 * are_numbers - job.says_worker,
        Clue.KEY_LOOKS_THE_PART: first.people_share
        + 0.6 * job.are_slots
        - job.columns[0].people_share / 2
        + 0.8 * (job.says_job == 1 and is_grid and pairs == rows > 20)
        + 0.2 * (first.at < job.columns[0].at),
        Clue.RANKS_ARE_EACH_WORKERS: worker.recurs and _ranks_jobs(worker, job, records),
        Clue.ONE_SIDE_NEVER_RECURS: (rows in (worker.distinct, job.distinct) and not is_one_line)
        * ramp(rows, 3, 6)
        * (0.1 if are_race_times else 1),
        Clue.EACH_ROW_IS_SOMEONE_ELSE: someone_else or is_on_call,
        Clue.WORKERS_ARE_WORK: (is_work and not vocabulary.PERSON.within(first.label))
        or 0.4
        * (
            vocabulary.JOB.says(first.label)
            or any(vocabulary.TAG.says(key.columns[0].label) for key in (worker, job))
        ),
    }
