"""The signs that a region is a rota, leave, wishes or the like. Each gives a strength from 0 to 1."""

import re
from itertools import pairwise

import numpy as np

from hungarian_gui.importing.language import answers, labels, vocabulary
from hungarian_gui.importing.language.items import ItemSplitter
from hungarian_gui.importing.language.ranks import rank_within
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.marks import mark_key
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.roles.analysis import RegionAnalysis
from hungarian_gui.importing.roles.core import GridValues
from hungarian_gui.importing.roles.head_counts import are_like_head_counts
from hungarian_gui.importing.roles.scales import ranked_share
from hungarian_gui.importing.weights import ramp


def _titles(analysis: RegionAnalysis) -> list[str]:
    return [analysis.region.contents.sheet.name, *(column.label for column in analysis.records.columns)]


def is_start_or_end(column: LineProfile) -> bool:
    """Under such a heading, an hour may be a plain number, or text such as "8am"."""
    if column.is_numeric and not column.is_clock:
        rest = [word for word in words(column.label) if not (word.isdecimal() or labels.is_slot(word))]
        return vocabulary.START_OR_END.says(" ".join(rest)) or (
            rest in (["in"], ["out"]) and labels.is_slot(column.label)
        )
    is_said = vocabulary.START_OR_END.within(column.label) and not column.is_dated and column.slot_share > 0.5
    return is_said and not _often_list_several(column.texts)


def spans_of_time(analysis: RegionAnalysis) -> float:
    """A start and an end in each row, and no grid of values beside them."""
    columns, grid = analysis.records.columns, analysis.grid
    clocks = [c for c in columns if c.is_clock or is_start_or_end(c)]
    dates = [
        c
        for c in columns
        if c.is_dated
        and not c.is_timestamp
        and rank_within(c.label) is None
        and not vocabulary.BIRTH.within(c.label)
    ]
    if len(dates) == 2 and not dates[0].label and dates[0].entries == dates[1].entries:
        return 0.0  # two choices among the same few dates
    labelled = [c for c in clocks if is_start_or_end(c) or vocabulary.START_OR_END.within(c.label)]
    are_labelled = 2 * len(labelled) > len(clocks)
    has_days = any(column.slot_share > 0.5 and not column.is_clock for column in columns)
    has_head_counts = any(column.is_whole and labels.asks_how_many(column.label) for column in columns)
    is_rising = len(clocks) == 2 and np.mean(clocks[1].cells > clocks[0].cells) > 0.6
    is_in_the_day = all(6 <= column.typical_size <= 24 for column in clocks)
    are_spans = are_labelled or (is_rising and (has_days or (has_head_counts and is_in_the_day)))
    if not (len(dates) == 2 or (len(clocks) > 1 and are_spans)):
        return 0.0
    values = [
        column for column in grid.columns if column.at not in {c.at for c in clocks} and not column.is_wordy
    ]
    ranks = [column for column in columns if rank_within(column.label)]
    if len(ranks) > 1 or len(values) > 3 or labels.main_series([column.label for column in values])[1] > 1:
        return 0.0
    is_rated = any(
        vocabulary.CHOICE.within(c.label)
        or vocabulary.GAIN.within(c.label)
        or vocabulary.AVAILABLE.within(c.label)
        for c in values
    )
    return 0.5 if is_rated or len(values) == 3 else 1.0


def names_filled_in(analysis: RegionAnalysis, people: list[LineProfile]) -> float:
    """People in the cells: under days, or beside days or jobs."""
    first, *columns = analysis.records.columns
    parts_of_names = (vocabulary.GIVEN_NAME, vocabulary.FAMILY_NAME)
    inner = [
        c
        for c in columns
        if c.people_share > 0.5 and not any(topic.says(c.label) for topic in parts_of_names)
    ]
    if sum(labels.is_slot(column.label) for column in inner) > 1 or analysis.has_sign_ups:
        return 1.0
    values = [
        c for c in columns if (c.is_numeric and not c.is_clock) or c.are_answers or rank_within(c.label)
    ]
    if not inner and not values and _are_unknown_names(analysis):
        return 0.25
    if (
        not inner
        or first in people
        or first.is_timestamp
        or labels.asks_something(first.label)
        or any(not vocabulary.WHEN.says(c.label) for c in values)
    ):
        return 0.0
    if len(inner) == 1 and ItemSplitter.of(inner[0].texts).separator:
        return 0.3  # or those who can do each job
    is_dated = any(c.holds_slots for c in (first, *columns[:1]))
    return (
        1.0
        if is_dated
        else 0.8
        * (
            len(inner) > 1
            and first.variety > 0.9
            and not first.is_email
            and not any(map(_is_own_name, inner))
        )
    )


def _are_unknown_names(analysis: RegionAnalysis) -> bool:
    """Days along one side, and in the cells more capitalised words than a question has answers."""
    first, *columns = analysis.records.columns
    is_dated = labels.slot_share([c.label for c in columns]) > 0.6 or first.holds_slots
    texts = [text for column in columns for text in column.texts if text]
    return (
        is_dated
        and 3 < len(set(texts)) < len(texts)
        and labels.share(lambda text: text.istitle() and not labels.is_slot(text), texts) > 0.8
    )


def names_with_days(analysis: RegionAnalysis, people: list[LineProfile]) -> float:
    """A name and a day in each row, and nothing to weigh. They may be days off, days worked or days free."""
    columns = analysis.records.columns
    days = [
        c for c in columns if (c.slot_share > 0.5 or vocabulary.WHEN.says(c.label)) and not c.is_timestamp
    ]
    days += [c for c in columns if days and c not in days and vocabulary.JOB.says(c.label)]
    if not (people and days) or len(columns) > 6 or ItemSplitter.of(days[0].texts).separator:
        return 0.0
    if any(
        c not in people + days and (c.are_answers or (c.is_numeric and c.variety < 1)) for c in columns
    ) or (vocabulary.COST.within(columns[-1].label) and columns[-1].is_numeric):
        return 0.0
    if speaks_of_absence(analysis):
        return 1.0
    is_offered = any(
        vocabulary.AVAILABLE.within(title) or vocabulary.CHOICE.within(title)
        for title in (*_titles(analysis), analysis.region.contents.sheet.file_stem)
    )
    strength = 0.5
    if len(days) > 1:
        distinct = len(set(zip(people[0].keys, days[0].keys, strict=True))) / len(days[0].keys)
        strength = 0.75 if distinct == 1 else 0.25 if distinct < 0.8 else 0.5  # once a day is a rota
    return strength * (
        len(days) < 3
        and people[0].variety < 1
        and not is_offered
        and not any(c.is_numeric for c in columns if c not in people + days)
    )


def speaks_of_absence(analysis: RegionAnalysis) -> bool:
    kinds = [column for column in analysis.records.columns if column.is_wordy and len(column.entries) < 6]
    return any(map(vocabulary.ABSENCE.within, _titles(analysis))) or any(
        labels.share(vocabulary.ABSENCE.within, column.texts) > 0.4 for column in kinds
    )


def _is_own_name(column: LineProfile) -> bool:
    return vocabulary.NAME.says(column.label)


def people_needed_by_day(analysis: RegionAnalysis) -> float:
    """Whole numbers for each day and each role or site. Their rows are often the same as one another."""
    grid, corner = analysis.grid, analysis.grid.table.corner
    others, days = (grid.across, grid.down) if grid.sides.is_transposed else (grid.down, grid.across)
    if grid.kind is not GridValues.NUMBERS or {column.is_whole for column in grid.columns} != {True}:
        return 0.0
    if labels.slot_share(days) < 0.6 or labels.people_share(others) > 0.5 or vocabulary.WORKER.within(corner):
        return 0.0
    if vocabulary.COST.says(corner) or not are_like_head_counts(
        np.concatenate([c.numbers for c in grid.columns])
    ):
        return 0.0
    is_said = any(map(vocabulary.LEAST.within, (corner, grid.table.contents.sheet.name)))
    if is_said or labels.share(vocabulary.OCCUPATION.says, others) > 0.6:
        return 1.0
    rows = list(zip(*(column.keys for column in grid.columns), strict=True))
    cells = np.column_stack([column.cells for column in grid.columns])
    are_work = labels.share(labels.names_work, others) > 0.6
    are_same = len(rows) > 3 and len(set(rows)) < 0.7 * len(rows) and ranked_share(cells) < 1
    return 0.7 * (are_work or (not grid.sides.is_transposed and (are_same or vocabulary.JOB.says(corner))))


def one_shift_a_day(analysis: RegionAnalysis) -> float:
    """Days along one side, and one shift's name or letter in each cell."""
    grid = analysis.grid
    are_numbered_days = len(grid.across) > 6 and all(map(str.isdecimal, grid.across))
    are_days = are_numbered_days or max(map(labels.slot_share, (grid.down, grid.across))) > 0.6
    if grid.kind is not GridValues.MARKS or not are_days:
        return 0.0
    if any(c.is_timestamp or vocabulary.AVAILABLE.within(c.label) for c in analysis.records.columns):
        return 0.0
    texts = [text for column in grid.columns for text in column.texts if text]
    keys = list(map(mark_key, texts))
    if "both" in keys:
        return 0.0
    shifts = answers.SHIFT_CODES | answers.OFF_DUTY
    codes = {key for key in keys if key in shifts or labels.is_slot(key) or re.fullmatch(r"[a-z]\d", key)}
    if len(codes - answers.KNOWN) < 2 or codes & analysis.reading.marks.keys() or _often_list_several(texts):
        return 0.0
    return ramp(labels.share(lambda key: key in codes or key in answers.REFUSALS, keys), 0.5, 0.8)


def hours_for_each_day(analysis: RegionAnalysis) -> float:
    """Under each day, everyone writes their own hours. A rota or a form would have the same few shifts."""
    days = [column for column in analysis.records.columns if labels.is_day(column.label)]
    texts = [key for column in days for key in column.keys if key and key not in answers.REFUSALS]
    spans = {part.strip() for text in texts for part in re.split("[,;]", text)}
    is_a_plan = any(map(vocabulary.PLAN.within, _titles(analysis)))
    are_own = len(spans) > max(12, len(texts) / 4) and labels.share(labels.are_hours, texts) > 0.7
    are_bare = len(texts) > 5 and all(map(_are_bare_hours, texts))
    return float(len(days) > 2 and (are_own or are_bare) and not is_a_plan)


def _are_bare_hours(text: str) -> bool:
    """As "9 12 14 17" is. Ticked hours would not always come in twos."""
    return bool(re.fullmatch(r"(?:[012]?\d [012]?\d\b ?)+", text))


def _often_list_several(texts: list[str]) -> bool:
    splitter = ItemSplitter.of(texts)
    return labels.share(lambda text: len(splitter.split(text)) > 1, texts) > 0.08


def one_person_a_job(analysis: RegionAnalysis) -> float:
    """Ticks that leave nothing to decide."""
    grid = analysis.grid
    if grid.kind is GridValues.NUMBERS or min(grid.table.shape) < 4:
        return 0.0
    refusals = answers.REFUSALS - {"x"} | {"", "0", "0.0", "-0.0"}
    ticks = {key for column in grid.columns for key in column.keys} - refusals
    if len(ticks) != 1 or ticks <= answers.OFFERS:
        return 0.0
    is_ticked = np.array([[key not in refusals for key in column.keys] for column in grid.columns])
    return float(any((is_ticked.sum(axis=axis) == 1).all() for axis in (0, 1)))


def name_each_other(analysis: RegionAnalysis, names: list[LineProfile]) -> float:
    """The cells, or the headings, name the same people as the rows do."""
    grid = analysis.grid
    if len(grid.across) > 2 and set(grid.across) == set(grid.down) and labels.people_share(grid.down) > 0.5:
        return max(0.45, ramp(len(grid.down), 4, 10))
    if _name_each_other_by_number(analysis.records.columns) or _are_pairs_of_people(analysis.records.columns):
        return 1.0
    if not names or names[0].is_numeric or len(names[0].rows) < 3 or _are_letters(names[0]):
        return 0.0
    if rank_within(names[0].label) and vocabulary.CHOICE.within(names[0].label):
        return 0.0  # there are no names, and first choices come again as second ones
    known = names[0].entries | {
        " ".join(parts) for parts in zip(*(column.keys for column in names), strict=True)
    }
    texts = [
        c
        for c in analysis.records.columns
        if c not in names and c.filled and not c.is_numeric and not c.is_detail
    ]
    naming = 0
    for column in (column for column in texts if not column.is_yes_or_no):
        splitter = ItemSplitter.of(column.texts)
        items = [
            item for key in column.keys for item in splitter.split(key) if item not in answers.NOTHING_CHOSEN
        ]
        is_own_name = sum(a == b for a, b in zip(column.keys, names[0].keys, strict=True)) > column.filled / 2
        naming += labels.share(known.__contains__, items) > 0.5 and len(set(items)) > 1 and not is_own_name
    has_values = (
        sum(not column.is_wordy and (column.is_numeric or column.are_answers) for column in grid.columns) > 1
    )
    return float(naming > 0 and len(texts) - naming < max(2, naming) and not has_values)


def _are_letters(column: LineProfile) -> bool:
    """Workers and jobs may both be called A, B and C."""
    return labels.share(lambda key: len(key) == 1 and key.isascii(), column.keys) > 0.7


def _name_each_other_by_number(columns: list[LineProfile]) -> bool:
    """Numbers that count the rows are those of jobs too, so then a heading must speak of companions."""
    ids, *others = columns
    others = [column for column in others if column.is_whole]
    if not (others and ids.label and ids.is_whole and ids.variety == 1):
        return False
    if len(ids.numbers) < max(6, 1.5 * len(others)):
        return False
    named = np.concatenate([column.numbers for column in others])
    are_scattered = np.ptp(ids.numbers) > 3 * len(ids.numbers) and len(set(named)) > len(ids.numbers) / 3
    is_said = all(vocabulary.COMPANION.within(column.label) for column in others)
    return bool((are_scattered or is_said) and np.isin(named, ids.numbers).mean() > 0.8)


def _are_pairs_of_people(columns: list[LineProfile]) -> bool:
    """Nothing but two long columns of whole numbers, headed like "Student A" and "Student B"."""
    if len(columns) != 2 or not all(c.is_whole and vocabulary.PERSON.within(c.label) for c in columns):
        return False
    first, second = columns
    are_alike = labels.series_of(first.label) == labels.series_of(second.label)
    return are_alike and len(first.numbers) > 5 and bool((first.cells != second.cells).all())


def slots_on_both_sides(analysis: RegionAnalysis) -> float:
    """Shifts by days are the people needed, or one person's week."""
    grid = analysis.grid
    are_numbered_days = vocabulary.WHEN.says(grid.table.corner) and all(map(str.isdecimal, grid.down))
    are_down = are_numbered_days or labels.slot_share(grid.down) > 0.6
    return float(
        min(len(grid.down), len(grid.across)) > 1 and are_down and labels.slot_share(grid.across) > 0.6
    )


def days_beside_roles(analysis: RegionAnalysis) -> float:
    """Ticks under days and under roles both describe a person: a job would be a day with a role."""
    ticked = [c for c in analysis.records.columns if c.is_binary or c.are_answers]
    days = [labels.is_day(column.label) and not labels.has_time(column.label) for column in ticked]
    roles = [
        column
        for column in ticked
        if not labels.is_slot(column.label)
        and 0 < len(column.label.split()) < 3
        and not (labels.is_question(column.label) or vocabulary.MEASURE.within(column.label))
    ]
    is_in_two_parts = sum(a != b for a, b in pairwise(days)) == 1
    if sum(days) < 2 or len(roles) < 2 or not is_in_two_parts:
        return 0.0
    return ramp(len(roles) / len(ticked), 0.15, 0.38)
