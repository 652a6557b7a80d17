"""The ticks layout: a row for each worker, whose cells list what they can do, in no order of preference.

Under one heading, each item is a job. Under several, such as days, a job is a heading with an item.
Where the planner says that a blank is allowed, the cells list what cannot be done.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

import numpy as np

from hungarian_gui.importing.building.draft import Draft, DraftSide
from hungarian_gui.importing.building.log import ImportLog
from hungarian_gui.importing.building.lookalikes import tell_of_lookalikes
from hungarian_gui.importing.building.members import side_in_rows
from hungarian_gui.importing.building.names import check_length, refuse_faults, row_names
from hungarian_gui.importing.language import answers, labels, vocabulary
from hungarian_gui.importing.language.items import ItemSplitter, in_one_order, item_key
from hungarian_gui.importing.language.ranks import rank_said
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.layouts.sign_ups import gather_sign_ups
from hungarian_gui.importing.marks import ABLE, Willingness, mark_key
from hungarian_gui.importing.reading import Layout, Role
from hungarian_gui.importing.regions.profile import LineProfile
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.importing.regions.typed_sheet import CellType, Lines, TypedSheet
from hungarian_gui.importing.roles.analysis import RegionAnalysis
from hungarian_gui.importing.roles.records import ColumnGroup, Records
from hungarian_gui.importing.roles.sign_up_sheets import day_columns, is_sign_up_sheet
from hungarian_gui.importing.weights import Clue, ramp
from hungarian_gui.model.limits import check_size

_MOST_ITEMS_A_HEADING = 48
_LISTED_IS_ALLOWED = "Only what a cell lists is allowed, and it counts as 1."
_LISTED_IS_REFUSED = "What a cell lists is not allowed. All else is, and counts as 1."


def propose(analysis: RegionAnalysis) -> Iterator[Candidate]:
    grid, records = analysis.grid, analysis.records
    is_said = analysis.reading.layout is Layout.TICKS
    if analysis.has_sign_ups:
        yield from _as_sign_ups(analysis)
        return
    is_grid = grid.sides.is_transposed or len(grid.table.rows_of(Role.NAMES)) > 1
    if is_grid and len(grid.columns) > 1 and (evidence := _evidence(grid.columns)):
        table = grid.table.copy(Layout.TICKS)
        evidence[Clue.COSTS_ARE_SCATTERED] = analysis.scatter
        yield Candidate(analysis.region, table, evidence, None, grid.close_calls, *grid.sides)
        return
    if _has_a_second_heading_among_answers(analysis) and not is_said:
        return
    groups, said = records.groups_meant(_find_tick_columns), records.said(Role.COSTS)
    if is_said and said:
        groups = [(said, {})]
    elif is_said and not groups:
        names = records.names_beside(())
        groups = [([c for c in _usable(records) if c not in names and (not names or c.at > names[0].at)], {})]
    for columns, evidence in groups:
        if columns and (is_said or not _sums_up_the_grid(analysis, columns)):
            names = records.names_beside(columns)
            roles = dict.fromkeys(columns, Role.COSTS) | dict.fromkeys(names, Role.NAMES)
            jobs = len({item for items in item_lists(columns) for item in items})
            table, calls = records.role_map(Layout.TICKS, roles, jobs)
            others = [c for c in records.free if c not in roles and (c.is_numeric or c.is_clock)]
            describing = sum(vocabulary.ATTRIBUTE.within(column.label) for column in others) + (
                len(others) > 2
            )
            heading = columns[0].label
            is_asked = evidence.get(Clue.ASKS_WHAT_ONE_CAN_DO) or (
                len(groups) == 1 and (labels.is_question(heading) or vocabulary.SELECTING.within(heading))
            )
            if not is_asked and len(columns) == 1:
                evidence[Clue.ITEMS_DESCRIBE_A_PERSON] = evidence.get(Clue.ITEMS_DESCRIBE_A_PERSON, 0) + ramp(
                    describing, 0, 1.5
                )
            elif _is_beside_a_grid(analysis, columns):
                evidence[Clue.ITEMS_DESCRIBE_A_PERSON] = 1.25
            lists_people = (
                len(columns) == 1
                and columns[0].people_share > max((c.people_share for c in names), default=1) + 0.5
            )
            sides = (
                (lists_people, heading or columns[0].texts[0])
                if analysis.reading.transpose is None and lists_people
                else (False, "")
            )
            yield Candidate(analysis.region, table, evidence, None, calls, *sides)


def _has_a_second_heading_among_answers(analysis: RegionAnalysis) -> bool:
    """Then that row would pass for the one person who listed things."""
    grid, heading = analysis.grid, analysis.records.heading
    is_passed_over = heading is not None and bool((grid.table.rows_of(Role.NAMES) > heading).any())
    is_whole = len(grid.columns) + 1 == len(analysis.records.columns)
    return is_passed_over and is_whole and all(column.is_yes_or_no for column in grid.columns)


def _as_sign_ups(analysis: RegionAnalysis) -> Iterator[Candidate]:
    """Every day is read, though a column of names would be no job in any other grid."""
    records = analysis.records
    days = day_columns(records.free) + records.said(Role.COSTS)
    roles = dict.fromkeys(days, Role.COSTS) | dict.fromkeys(records.names_beside(days), Role.NAMES)
    table, _ = records.role_map(Layout.TICKS, roles)
    for row in table.rows_of(Role.COSTS)[[0, -1]].tolist() if table.shape[0] else ():
        table.rows[row] = labels.head_count(table.label(row)) or Role.COSTS
    if is_sign_up_sheet(table):
        yield Candidate(
            analysis.region, table, {Clue.CELLS_LIST_ITEMS: 1, Clue.ITEMS_UNDER_SEVERAL_HEADINGS: 0.8}
        )


def _find_tick_columns(records: Records) -> list[ColumnGroup]:
    return [(own, evidence) for own in _groups(records) if (evidence := _evidence(own))]


def _sums_up_the_grid(analysis: RegionAnalysis, columns: list[LineProfile]) -> bool:
    """Some forms list the ticked boxes in one cell, and then give each box a column of yes and no."""
    boxes = [c for c in analysis.grid.columns if c.is_binary or c.are_answers]
    items = {item for own in item_lists(columns) for item in own} if len(boxes) > 1 else set()
    headings = [mark_key(box.label) for box in boxes]
    return len(items) > 1 and all(any(item in heading for heading in headings) for item in items)


def _is_beside_a_grid(analysis: RegionAnalysis, columns: list[LineProfile]) -> bool:
    """A few boxes beside many more columns of ranks or scores are most often a form's other question."""
    if len(columns) < 2 or all(vocabulary.AVAILABLE.within(column.label) for column in columns):
        return False
    ticked = {column.at for column in columns}
    figures = [c for c in analysis.grid.columns if c.is_numeric and c.at not in ticked]
    return len(figures) >= max(5, 1.5 * len(columns))


def _usable(records: Records) -> list[LineProfile]:
    """The first column has the names, unless its heading asks something."""
    columns = [c for c in records.free if c is not records.columns[0] or labels.asks_something(c.label)]
    notes = [c for c in columns if c.filled and (c.is_detail or _is_a_side_note(c, records))]
    return [c for c in columns if c not in notes and not vocabulary.NAME.says(c.label)]


def _is_a_side_note(column: LineProfile, records: Records) -> bool:
    """A few cells under a sentence, beyond an empty column."""
    is_beyond_a_gap = column.at - 1 not in records.region.columns
    return is_beyond_a_gap and column.fill < 0.2 and labels.is_prose(column.label)


def _groups(records: Records) -> Iterator[list[LineProfile]]:
    """The columns under one series of headings, or else all that hold text; then each other one alone."""
    usable = [
        column
        for column in _usable(records)
        if 2 * column.count(CellType.NUMBER) <= column.filled or not column.is_whole or _lists_numbers(column)
    ]
    has_commas = bool(usable) and any("," in text for text in usable[0].contents.sheet.texts)
    usable = [
        c
        for c in usable
        if not c.is_numeric or (has_commas and any("," in text and ":" not in text for text in c.texts))
    ]
    groups = [own for own in _in_series(usable, records) or [_drawing_on_one_pool(usable)] if len(own) > 1]
    yield from groups
    yield from ([column] for column in usable if not any(column in own for own in groups))


def _in_series(usable: list[LineProfile], records: Records) -> list[list[LineProfile]]:
    """Those of the longest series of headings. A form may have several as long, such as one for each term."""
    headings = [column.label for column in usable]
    (main, size), of_headings = labels.main_series(headings), labels.series_among(headings)
    by_series: dict[str | None, list[LineProfile]] = {}
    for column in usable if size else ():
        by_series.setdefault(of_headings.get(column.label), []).append(column)
    if main == labels.SLOTS:  # under some days, most cells may hold a single hour
        return [
            [c for c in _usable(records) if c in by_series[main] or (c.is_whole and labels.is_day(c.label))]
        ]
    longest = (own for series, own in by_series.items() if series and len(own) == size)
    return [own if _name_jobs([c.label for c in own]) else _sharing_a_pool(own) for own in longest]


def _drawing_on_one_pool(usable: list[LineProfile]) -> list[LineProfile]:
    """Where the headings are no series. A list may spill over from under its heading."""
    unheaded = [column for column in usable if column.filled and not column.label]
    before = [column for column in usable if unheaded and column.at < unheaded[0].at][-1:]
    return (
        _sharing_a_pool(before + unheaded)
        or [column for column in usable if _holds_its_own_word(column)]
        or _answering_one_question(sharing_items(usable))
    )


def _answering_one_question(columns: list[LineProfile]) -> list[LineProfile]:
    """None, where one heading asks what people can do and another does not: "Can teach" and "Keen on"."""
    return columns if len({vocabulary.AVAILABLE.within(column.label) for column in columns}) == 1 else []


def _sharing_a_pool(columns: list[LineProfile]) -> list[LineProfile]:
    """Without those that have no item in common with any other."""
    items = {column: {item for own in item_lists([column]) for item in own} for column in columns}
    counts = Counter(item for own in items.values() for item in own)
    return [c for c in columns if _holds_its_own_word(c) or any(counts[item] > 1 for item in items[c])]


def sharing_items(columns: list[LineProfile]) -> list[LineProfile]:
    """The columns whose lists draw on the same items as the first such column's do."""
    columns = [column for column in columns if not column.is_yes_or_no]
    lists = {column: item_lists([column]) for column in columns}
    items = {column: {item for own in lists[column] for item in own} for column in columns}
    first = next((column for column in columns if any(len(own) > 1 for own in lists[column])), None)
    return [
        c
        for c in columns
        if first and 2 * len(items[c] & items[first]) > min(len(items[c]), len(items[first]))
    ]


def _holds_its_own_word(column: LineProfile) -> bool:
    """Some forms give each box a column, which holds the box's text wherever it was ticked."""
    return len(column.entries) == 1 and column.entries.isdisjoint(answers.KNOWN) and column.fill < 1


def _raw_texts(contents: TypedSheet, rows: Lines, column: int) -> list[str]:
    """With their line breaks, which may part the items."""
    return [contents.sheet.text(*contents.at(row, column)) for row in rows.tolist()]


def _lists_numbers(column: LineProfile) -> bool:
    """ "542,551,552" would pass for millions, if its parts did not come again in other company."""
    if not (column.is_whole and column.typical_size > 1e8):
        return False
    parts = [part for text in column.texts if text for part in text.split(",")]
    return (
        len(set(parts)) < len(parts) / 2
        and not any(part.startswith("0") for part in parts)
        and len(parts) > 2 * column.filled
    )


def item_lists(columns: list[LineProfile]) -> list[list[str]]:
    """The keys of the items in each sampled cell that has any."""
    texts = [
        text
        for c in columns
        if c.filled > c.count(CellType.NUMBER) or _lists_numbers(c)
        for text in _raw_texts(c.contents, c.sample, c.at)
    ]
    splitter = ItemSplitter.of(texts)
    lists = ([mark_key(item) for item in splitter.split(text)] for text in texts)
    return [
        kept for items in lists if (kept := [item for item in items if item not in answers.NOTHING_CHOSEN])
    ]


def _evidence(columns: list[LineProfile]) -> dict[Clue, float]:
    """None, unless the cells list things, or each is one thing that its heading or its sort makes a tick."""
    if all(column.entries <= answers.KNOWN | column.explained for column in columns):
        return {}
    lists = item_lists(columns)
    items = sorted({item for own in lists for item in own})
    are_lists = any(len(own) > 1 for own in lists)
    if len(items) < 2 or set(items) <= columns[0].explained | (frozenset() if are_lists else answers.KNOWN):
        return {}
    headings = [column.label for column in columns]
    if len(columns) > 1 and all(map(rank_said, headings)):
        return {}
    say_when = labels.slot_share(items) > 0.5
    is_asked = labels.share(vocabulary.AVAILABLE.within, headings) > 0.5
    are_skills = labels.share(vocabulary.SKILL.within, headings) > 0.5
    if len(columns) == 1:
        is_tag = vocabulary.TAG.within(headings[0]) and not vocabulary.SELECTING.within(headings[0])
        describes = 0.45 * are_skills + (is_tag or vocabulary.ABSENCE.within(headings[0]) * 1.7)
        is_mostly_one = sum(len(own) > 1 for own in lists) < 0.35 * len(lists) and not (say_when or is_asked)
        evidence = (
            {Clue.CELLS_LIST_ITEMS: 1, Clue.ITEMS_DESCRIBE_A_PERSON: describes + 0.5 * is_mostly_one}
            if are_lists
            else {}
        )
    else:
        are_boxes = (
            all(_holds_its_own_word(c) for c in columns if c.filled)
            and len(items) == len(columns) > 2
            and min(c.fill for c in columns) < 0.9
        )
        rows = [[key for key in row if key] for row in zip(*(c.keys for c in columns), strict=True)]
        is_spread = not _name_jobs(headings) and (is_asked or are_skills or (say_when and in_one_order(rows)))
        is_one_answer = say_when and labels.slot_share(headings) > 0.5 and len(items) < 7
        # A rota has one shift in nearly every cell.
        several = ramp(sum(len(own) > 1 for own in lists) / len(lists), 0.05, 0.2) * ramp(
            len(items) / max(map(len, lists)), 8, 4
        )
        strength = 1.0 if are_boxes or is_spread or several > 0.3 else 0.3 if is_one_answer else 0.0
        is_few = len(items) <= _MOST_ITEMS_A_HEADING or not _name_jobs(headings)
        evidence = (
            {
                Clue.CELLS_LIST_ITEMS: strength,
                Clue.ITEMS_UNDER_SEVERAL_HEADINGS: 1 + 0.2 * is_spread,
                Clue.ITEMS_DESCRIBE_A_PERSON: labels.speak_of_inability(headings),
            }
            if strength and is_few
            else {}
        )
    asks_for_work = len(columns) == 1 and _asks_for_work(headings[0])
    return evidence and {
        **evidence,
        Clue.ITEMS_ARE_SLOTS_OR_WORK: say_when or asks_for_work,
        Clue.ASKS_WHAT_ONE_CAN_DO: is_asked or asks_for_work,
    }


def _asks_for_work(heading: str) -> bool:
    """As "Which roles would you like?" does."""
    is_wished = vocabulary.SELECTING.within(heading) or vocabulary.CHOICE.within(heading)
    return is_wished and vocabulary.JOB.within(heading) and labels.is_question(heading)


def _name_jobs(headings: list[str]) -> bool:
    """Whether the headings are part of the jobs' names, as days are and "Skill 1", "Skill 2" are not."""
    series, size = labels.main_series(headings)
    is_numbered = size == len(headings) and "#" in series and not series.endswith("[]")
    are_questions = not size and any(map(labels.is_question, headings))
    return all(headings) and len(set(headings)) > 1 and not (is_numbered or are_questions)


def build(candidate: Candidate, log: ImportLog) -> Draft:
    if is_sign_up_sheet(candidate.table):
        refuse_faults(candidate.table.contents, *candidate.table.body)
        draft = gather_sign_ups(candidate.table, _ticks(candidate.table, log), log)
        _settle_what_is_listed(draft, log)
        return draft.swapped() if log.reading.transpose else draft
    is_turned = candidate.is_transposed and candidate.table.shape[1] > 1
    table = candidate.table.turned if is_turned else candidate.table
    contents, (rows, columns) = table.contents, table.body
    check_size(len(rows), len(columns))
    refuse_faults(contents, rows, columns)
    workers = side_in_rows(table, row_names(table, "Worker", log), rows)
    ticks = _ticks(table, log)
    items = [_in_order(column) for column in ticks]
    are_boxes = all(len(own) <= 1 for own in items) and len({k for own in items for k in own}) > 2
    are_distinct = len({key for own in items for key in own}) == sum(map(len, items))
    is_product = (is_turned or _name_jobs(table.headings(columns))) and not (are_boxes and are_distinct)
    if is_product:
        headings = row_names(table.turned, "Job", log)
        items = items if are_boxes else _completed(items)
    jobs: dict[tuple[int, str], str] = {}
    for index, own in enumerate(items):
        for key, text in own.items():
            name = f"{headings[index].removesuffix(f' {text}')} {text}" if is_product else text
            jobs.setdefault((index * is_product, key), name)
    check_size(len(rows), len(jobs))
    positions = {job: position for position, job in enumerate(jobs)}
    costs = np.full((len(rows), len(jobs)), np.nan)
    for index, column in enumerate(ticks):
        for worker, cell in enumerate(column):
            keys = list(map(item_key, cell))
            own_keys = items[index] if answers.EVERY_ITEM.intersection(keys) else keys
            costs[worker, [positions[index * is_product, key] for key in own_keys]] = ABLE
    draft = Draft(workers, DraftSide(list(jobs.values())), costs)
    if is_product:
        of_headings = side_in_rows(table.turned, headings, columns).counts
        draft.jobs.counts = {
            role: [counts[index] for index, _ in jobs] for role, counts in of_headings.items()
        }
    tell_of_lookalikes(
        list({key: text for own in items for key, text in own.items()}.values()), log, misspelt=True
    )
    _settle_what_is_listed(draft, log)
    return draft.swapped() if (log.reading.transpose or candidate.is_transposed) and not is_turned else draft


def _settle_what_is_listed(draft: Draft, log: ImportLog) -> None:
    are_refusals = log.reading.marks.get("") not in (None, Willingness.CANNOT)
    if are_refusals:
        draft.costs = np.where(np.isnan(draft.costs), ABLE, np.nan)
    log.tell(_LISTED_IS_REFUSED if are_refusals else _LISTED_IS_ALLOWED)


def _ticks(table: RoleMap, log: ImportLog) -> list[list[list[str]]]:
    """For each column and each row, the items in that cell."""
    contents, (rows, columns) = table.contents, table.body
    texts = [_raw_texts(contents, rows, column) for column in columns.tolist()]
    splitter = ItemSplitter.of(text for column in texts for text in column)
    if splitter.separator is None and (
        sign := next((s for s in ";," if any(s in t for c in texts for t in c)), None)
    ):
        splitter = replace(splitter, separator=sign)
    skipped = answers.NOTHING_CHOSEN | {
        "off",
        *(key for key, cost in log.reading.marks.items() if cost is None),
    }
    ticks = []
    for column, own in zip(columns.tolist(), texts, strict=True):
        log.progress.check()
        ticks.append(
            [[item for item in splitter.split(text) if mark_key(item) not in skipped] for text in own]
        )
        for row, cell in zip(rows.tolist(), ticks[-1], strict=True):
            check_length(max(cell, key=len, default=""), contents, row, column)
    return ticks


def _in_order(cells: list[list[str]]) -> dict[str, str]:
    """The items by their keys: in the form's own order if the cells keep one, or else as they were met."""
    texts: dict[str, str] = {}
    sorter = TopologicalSorter[str]()
    for cell in cells:
        items = {item_key(text): text for text in cell if mark_key(text) not in answers.EVERY_ITEM}
        for key, text in items.items():
            texts.setdefault(key, text)
            sorter.add(key)
        for earlier, later in pairwise(items):
            sorter.add(later, earlier)
    try:
        return {key: texts[key] for key in sorter.static_order()}
    except CycleError:
        return texts


def _completed(items: list[dict[str, str]]) -> list[dict[str, str]]:
    """An item under most headings is a job under each, so that one which nobody ticked shows as unfilled."""
    counts = Counter(key for own in items for key in own)
    every = _in_order([list(own.values()) for own in items])
    return [
        {key: text for key, text in every.items() if key in own or 2 * counts[key] > len(items)}
        for own in items
    ]
