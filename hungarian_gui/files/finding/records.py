"""Frames of blocks with one record in each row: a list of worker, job and cost, or ranked choices."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from hungarian_gui.files import vocabulary
from hungarian_gui.files.finding.blocks import Block
from hungarian_gui.files.finding.contents import Contents, Sort, holds, take
from hungarian_gui.files.finding.frame import Frame
from hungarian_gui.files.finding.profile import Column, name_columns
from hungarian_gui.files.numbers import NOT_ALLOWED
from hungarian_gui.files.reading import Layout, Role

RANKING_SEPARATOR = ";"

_MOST_COLUMNS = 60
_ANSWERS = vocabulary.YES | vocabulary.NO | NOT_ALLOWED


@dataclass(frozen=True, slots=True)
class Records:
    """A block's heading row, if it has one, and its columns."""

    heading: int | None
    columns: list[Column]

    @classmethod
    def of(cls, contents: Contents, block: Block) -> "Records":
        at = block.columns[:_MOST_COLUMNS]
        sorts = take(contents.sorts, block.rows[:40], at)
        filled = np.count_nonzero(sorts, axis=1)
        start = int((filled >= max(min(2, filled.max()), 0.7 * filled.max())).argmax())
        top, rows = int(block.rows[start]), block.rows[start:]
        labels = contents.texts(top, at)
        heading = top if len(rows) > 1 and _is_heading(contents, Block(rows, at), labels) else None
        if heading is None:
            labels = [""] * len(at)
        rows = rows[heading is not None :]
        return cls(
            heading, [Column(contents, rows, *column) for column in zip(at.tolist(), labels, strict=True)]
        )

    def frame(self, layout: Layout, names: list[Column], roles: dict[Column, Role]) -> Frame:
        first = self.columns[0]
        frame = Frame.empty(first.contents, layout)
        frame.rows[first.rows] = Role.COSTS
        if self.heading is not None:
            frame.rows[self.heading] = Role.NAMES
        for column in self.columns:
            frame.columns[column.at] = (
                Role.NAMES if column in names else roles.get(column) or _side_role(column)
            )
        _drop_other_rows(frame)
        return frame


def frame_choices(records: Records, insist: bool) -> Frame | None:
    """`insist` is for a planner who says that this is the layout."""
    choices = _ranked_by_label(records.columns) or _ranked_by_content(records.columns)
    if not choices and insist:
        plain = [
            c for c in records.columns if not c.is_detail and _side_role(c) is Role.LEFT_OUT and c.filled
        ]
        choices = plain[1:]
    if not choices:
        return None
    others = [column for column in records.columns if column not in choices]
    before = [column for column in others if column.at < choices[0].at or vocabulary.NAME.says(column.label)]
    names = name_columns([column for column in before if not column.is_numeric] or before)
    return records.frame(Layout.CHOICES, names, dict.fromkeys(choices, Role.COSTS))


def frame_list(records: Records, insist: bool) -> Frame | None:
    keys = _keys(records.columns, insist)
    if keys is None:
        return None
    worker, job = keys
    rest = [
        column for column in records.columns if column not in keys and _side_role(column) is Role.LEFT_OUT
    ]
    values = [column for column in rest if _could_be_costs(column)]
    labelled = [column for column in values if vocabulary.COST.says(column.label)]
    both_named = vocabulary.WORKER.within(worker.label) and vocabulary.JOB.within(job.label)
    are_pairs = (
        len(set(zip(worker.texts, job.texts, strict=True))) > 0.6 * len(job.texts)
        or worker.filled < job.filled
    )
    both_repeat = worker.repeats and job.repeats and are_pairs and job.filled > 0.7 * len(job.texts)
    if not insist:
        if len(values) > 1 and not (worker.repeats and (labelled or both_named)):
            return None
        if not (both_repeat or (both_named and (values or worker.repeats))):
            return None
        if not values and not both_named and len(records.columns) > 2:
            return None
    money = [column for column in values if vocabulary.MONEY.within(column.label)]
    numeric = [column for column in values if column.is_numeric]
    costs = money or labelled or [c for c in values if vocabulary.COST.within(c.label)] or numeric or values
    names = name_columns([worker, *(column for column in rest if _is_part_of_name(column))])
    return records.frame(Layout.LIST, names, {job: Role.JOBS, **dict.fromkeys(costs, Role.COSTS)})


def could_be_numbered_list(records: Records) -> bool:
    """Three bare columns of numbers, the first two of which number the pairs."""
    if records.heading is not None or len(records.columns) != 3:
        return False
    worker, job, _ = records.columns
    pairs = list(zip(worker.texts, job.texts, strict=True))
    if len(set(pairs)) < max(len(pairs), 4) or not all(map(str.isdecimal, worker.entries | job.entries)):
        return False
    in_order = any(c.texts == sorted(c.texts, key=lambda text: int(text or 0)) for c in (worker, job))
    return in_order and max(worker.variety, job.variety) <= 0.5


def _is_heading(contents: Contents, block: Block, labels: list[str]) -> bool:
    sorts = take(contents.sorts, block.rows[:40], block.columns)
    if holds(sorts[0], Sort.NUMBER).any():
        return not holds(sorts[1:, holds(sorts[0], Sort.NUMBER)], Sort.NUMBER).any()
    if holds(sorts[1:], Sort.NUMBER).any():
        return bool((holds(sorts[0], Sort.WORD) & holds(sorts[1:], Sort.NUMBER).any(axis=0)).any())
    below = {text for row in block.rows[1:40].tolist() for text in contents.texts(row, block.columns)}
    return below.isdisjoint(filter(None, labels))


def _side_role(column: Column) -> Role:
    if vocabulary.TAG.says(column.label):
        return Role.TAGS
    if column.is_numeric and vocabulary.MOST.says(column.label):
        return Role.MOST
    return Role.LEAST if column.is_numeric and vocabulary.LEAST.says(column.label) else Role.LEFT_OUT


def _drop_other_rows(frame: Frame) -> None:
    """Footnotes, totals and the heading again."""
    contents, rows = frame.contents, frame.rows_of(Role.COSTS)
    read = np.flatnonzero(np.isin(frame.columns, (Role.NAMES, Role.JOBS, Role.COSTS)))
    sorts = take(contents.sorts, rows, read)
    frame.rows[rows[~sorts.any(axis=1)]] = Role.OUTSIDE
    for heading in frame.rows_of(Role.NAMES)[:, None]:
        own, cells = (contents.cells(contents.sheet.values, lines, read) for lines in (heading, rows))
        frame.rows[rows[(cells == own).all(axis=1) & holds(sorts, Sort.WORD).all(axis=1)]] = Role.OUTSIDE
    is_thin = np.count_nonzero(sorts, axis=1) < (len(read) if frame.layout is Layout.LIST else 2)
    for row in rows[is_thin][-1000:].tolist():
        texts = list(filter(None, contents.texts(row, read)))
        alone = len(set(texts)) == 1
        if any(map(vocabulary.TOTAL.within, texts)) or (alone and not contents.sorts[row - 1].any()):
            frame.rows[row] = Role.LEFT_OUT
        elif alone and (len(texts[0].split()) > 4 or texts[0][0] in "*(#" or ":" in texts[0]):
            frame.rows[row] = Role.OUTSIDE


def _ranked_by_label(columns: list[Column]) -> list[Column]:
    ranked: dict[int, list[Column]] = {}
    for column in columns:
        label = vocabulary.bracketed(column.label)[1]
        rank = (vocabulary.rank_said if column.is_numeric else vocabulary.rank_within)(label)
        if rank is not None:
            ranked.setdefault(rank, []).append(column)
    if not ranked:
        return [c for c in columns if vocabulary.CHOICE.within(c.label) and _holds_rankings(c)][:1]
    # Of two columns about one rank, the other is the reason for it.
    choices = sorted((max(same, key=lambda c: c.filled) for same in ranked.values()), key=lambda c: c.at)
    entries = frozenset().union(*(column.entries for column in choices))
    are_whole = all(entry.isdecimal() for c in choices if c.is_numeric for entry in c.entries - NOT_ALLOWED)
    numbered = any(column.is_numeric for column in choices)
    if numbered and not (are_whole and any(vocabulary.CHOICE.within(column.label) for column in choices)):
        return []
    return choices if 1 in ranked and not entries <= _ANSWERS and _rows_with_repeats(choices) < 0.3 else []


def _holds_rankings(column: Column) -> bool:
    """A form can put a whole ranking in one cell: "Phones;Returns;Dispatch;"."""
    return 2 * sum(RANKING_SEPARATOR in text for text in column.texts) > column.filled


def _ranked_by_content(columns: list[Column]) -> list[Column]:
    """Columns that draw on the same words, of which no row has one twice."""
    wordy = [column for column in columns[1:] if column.filled and not column.count(Sort.NUMBER)]
    wordy = [column for column in wordy if not column.is_detail]
    alike = {
        c for pair in combinations(wordy, 2) if pair[0].entries & pair[1].entries - _ANSWERS for c in pair
    }
    choices = [column for column in wordy if column in alike]
    entries = frozenset().union(*(column.entries for column in choices))
    if len(entries) <= len(choices) or entries & vocabulary.YES or all(map(vocabulary.rank_said, entries)):
        return []
    if len(choices[0].texts) < 3 or any(vocabulary.bracketed(column.label)[0] for column in choices):
        return []
    has_costs = any(c.is_numeric and c.at > choices[0].at and _side_role(c) is Role.LEFT_OUT for c in columns)
    return [] if has_costs or _rows_with_repeats(choices) else choices


def _rows_with_repeats(columns: list[Column]) -> float:
    rows = [
        [text for text in row if text and text not in NOT_ALLOWED]
        for row in zip(*(c.texts for c in columns), strict=True)
    ]
    return sum(len(set(row)) < len(row) for row in rows) / len(rows)


def _keys(columns: list[Column], insist: bool) -> tuple[Column, Column] | None:
    """The worker's column and the job's: by their labels, or else the two that tell most rows apart."""
    usable = [
        column
        for column in columns
        if column.filled
        and _side_role(column) is Role.LEFT_OUT
        and not column.is_detail
        and not _could_be_costs(column)
        and (
            not column.is_numeric or vocabulary.WORKER.says(column.label) or vocabulary.JOB.says(column.label)
        )
    ][:8]
    if len(usable) < 2 and (insist or _starts_with_numbered_pairs(columns)):
        usable = columns[:2]
    jobs = [column for column in usable if vocabulary.JOB.within(column.label)]
    workers = [column for column in usable if vocabulary.WORKER.within(column.label) and column not in jobs]
    pairs = [
        (worker, job)
        for worker in workers or [column for column in usable if column not in jobs] or usable
        for job in jobs or [column for column in usable if column not in workers] or usable
        if worker is not job
    ]
    return max(pairs, key=_fitness_as_keys, default=None)


def _starts_with_numbered_pairs(columns: list[Column]) -> bool:
    """Staff numbers beside job names, or the other way round, each coming again and again."""
    if len(columns) != 3 or columns[0].is_numeric == columns[1].is_numeric or not columns[2].is_numeric:
        return False
    numbered = columns[columns[1].is_numeric]
    return columns[0].variety <= 0.6 and all(map(str.isdecimal, numbered.entries)) and numbered.variety <= 0.6


def _fitness_as_keys(pair: tuple[Column, Column]) -> tuple[int, ...]:
    worker, job = pair
    return (
        sum(column.repeats or vocabulary.JOB.says(column.label) for column in pair),
        len(set(zip(worker.texts, job.texts, strict=True))),
        sum(not (column.is_numeric or vocabulary.NUMBERING.says(column.label)) for column in pair),
        len(worker.entries) + len(job.entries),
    )


def _could_be_costs(column: Column) -> bool:
    label = column.label
    if any(topic.says(label) for topic in (vocabulary.NUMBERING, vocabulary.WORKER, vocabulary.JOB)):
        return False
    if vocabulary.COST.says(label) and not column.is_dated:
        return True
    if column.is_numeric:
        return not (column.is_detail or (column.at == 0 and column.counts_rows))
    return (
        bool(column.entries)
        and (column.entries <= _ANSWERS or 2 * column.count(Sort.MARK) > column.filled > 0)
        and not vocabulary.JOB.within(label)
    )


def _is_part_of_name(column: Column) -> bool:
    return vocabulary.GIVEN_NAME.says(column.label) or vocabulary.FAMILY_NAME.says(column.label)
