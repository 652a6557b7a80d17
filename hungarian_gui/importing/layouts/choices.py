"""The ranked-choices layout: a row for each worker, naming jobs from best to worst. The rank is the cost."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hungarian_gui.importing.building.draft import Draft, DraftSide
from hungarian_gui.importing.building.log import AmbiguousCells, ImportLog
from hungarian_gui.importing.building.lookalikes import tell_of_lookalikes
from hungarian_gui.importing.building.members import side_in_rows
from hungarian_gui.importing.building.names import check_length, refuse_faults, row_names
from hungarian_gui.importing.language import answers, labels, vocabulary
from hungarian_gui.importing.language.items import ItemSplitter, in_one_order, lists_of_others
from hungarian_gui.importing.language.ranks import besides_rank, rank_said, rank_within, tiers_said
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.marks import mark_key
from hungarian_gui.importing.reading import Fix, Layout, Note, Role
from hungarian_gui.importing.regions.profile import LineProfile, entries_of
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.importing.roles.analysis import RegionAnalysis
from hungarian_gui.importing.roles.choice_columns import find_choice_columns
from hungarian_gui.importing.roles.records import Records, labelled_role
from hungarian_gui.importing.weights import Clue
from hungarian_gui.model.limits import check_size
from hungarian_gui.model.phrases import counted, listed

_FEWEST_WITH_SLIPS = 10
_MOST_SETS = 4


def propose(analysis: RegionAnalysis) -> Iterator[Candidate]:
    yield from _proposals(analysis, analysis.records)
    first = analysis.records.columns[0]
    if (
        analysis.reading.transpose is not False
        and len(first.rows) > 1
        and all(map(rank_said, first.texts))
        and first.variety == 1
    ):
        turned = Records.of(analysis.region.turned, replace(analysis.reading, rows={}, columns={}))
        for one in _proposals(analysis, turned):
            yield replace(
                one, table=one.table.turned, close_calls=(), is_transposed=True, sides_hint=first.texts[0]
            )


def _proposals(analysis: RegionAnalysis, records: Records) -> Iterator[Candidate]:
    groups, said = records.groups_meant(find_choice_columns), records.said(Role.COSTS)
    if analysis.reading.layout is Layout.CHOICES and said:
        found = [column for column in (groups[0][0] if groups else ()) if column not in said]
        groups = [(said if len(said) > 1 else sorted(said + found, key=lambda column: column.at), {})]
    elif analysis.reading.layout is Layout.CHOICES and not groups:
        names = records.names_beside(())
        plain = [
            c for c in records.free if c.filled and not c.is_detail and labelled_role(c) is Role.LEFT_OUT
        ]
        groups = [([c for c in plain if c not in names and (not names or c.at > names[0].at)], {})]
    for columns, evidence in groups[:_MOST_SETS]:
        if not columns:
            continue
        names = records.names_beside(columns)
        roles = dict.fromkeys(columns, Role.COSTS) | dict.fromkeys(names, Role.NAMES)
        jobs = len(entries_of(columns))
        table, calls = records.role_map(Layout.CHOICES, roles, jobs)
        are_slots = max(
            [
                labels.slot_share([c.label for c in columns]),
                *(c.slot_share or vocabulary.WHEN.says(c.label) for c in names),
            ]
        )
        evidence = {
            **evidence,
            Clue.HEADINGS_ARE_SLOTS: are_slots > 0.6 and Clue.HEADINGS_ARE_RANKS not in evidence,
            Clue.CHOICES_ARE_THE_CHOOSERS: len(groups) > 1 and _name_the_choosers(columns, names),
        }
        yield Candidate(analysis.region, table, evidence, close_calls=calls)


def _name_the_choosers(columns: list[LineProfile], names: list[LineProfile]) -> bool:
    """As the friends do whom a form asks for beside the projects."""
    choosers = entries_of(column for column in names if not column.is_numeric)
    return labels.share(choosers.__contains__, list(entries_of(columns))) > 0.5


def build(candidate: Candidate, log: ImportLog) -> Draft:
    table = candidate.table.turned if candidate.is_transposed else candidate.table
    contents, (rows, columns) = table.contents, table.body
    check_size(len(rows), 1)
    refuse_faults(contents, rows, columns)
    names = row_names(table, "Worker", log)
    skipped = answers.NOTHING_CHOSEN | {"", *(key for key, cost in log.reading.marks.items() if cost is None)}
    if filler := _filler([contents.texts(row, columns) for row in rows.tolist()], skipped):
        log.tell(f"“{filler[:40]}” only fills up short lists, so it was not read as a job.")
        skipped |= {mark_key(filler)}
    jobs: dict[str, tuple[int, str]] = {}
    chosen: dict[tuple[int, int], tuple[int, int]] = {}
    repeats: list[str] = []
    for worker, column, rank, text in _choices(table, log):
        if mark_key(text) in skipped:
            continue
        check_length(text, contents, rows[worker], column)
        job, _ = jobs.setdefault(mark_key(text), (len(jobs), text))
        if before := chosen.get((worker, job)):
            cells = " and ".join(
                contents.sheet.address(*contents.at(rows[worker], at))
                for at in dict.fromkeys((before[1], column))
            )
            repeats.append(f"“{names[worker]}” chose “{text}” twice, in {cells}.")
        chosen[worker, job] = min(before or (rank, column), (rank, column))
    if repeats and not log.reading.keep_best:
        _settle_repeats(repeats, len(rows), log)
    check_size(len(rows), len(jobs))
    costs = np.full((len(rows), len(jobs)), np.nan)
    for pair, (rank, _) in chosen.items():
        costs[pair] = rank
    draft = Draft(side_in_rows(table, names, rows), DraftSide([name for _, name in jobs.values()]), costs)
    tell_of_lookalikes(draft.jobs.names, log, misspelt=True)
    return draft.swapped() if log.reading.transpose and not candidate.is_transposed else draft


def _filler(rows: list[list[str]], skipped: frozenset[str]) -> str:
    """What stands for no choice: a 0, or a last entry that speaks of choices or comes twice in a row."""
    lists = [[text for text in row if mark_key(text) not in skipped] for row in rows]
    is_only_number = {text for own in lists for text in own if text.isdecimal()} == {"0"}
    if is_only_number or any(len(own) > 2 and set(own) == {"0"} for own in lists):
        return "0"  # among names, or throughout for someone who made no choice
    firsts, lasts = ({own[end] for own in lists if own} for end in (0, -1))
    for text in sorted(lasts - firsts):
        if len(text.split()) > 3 and vocabulary.CHOICE.within(text) and not labels.is_slot(text):
            return text
    for text in {own[-1] for own in lists if len(own) > 2 and own[-1] == own[-2]}:
        if all(own[0] != text and set(own[own.index(text) :]) == {text} for own in lists if text in own):
            return text * (text == "0" or sum(own.count(text) > 1 for own in lists) > 1)
    return ""


def _settle_repeats(repeats: list[str], workers: int, log: ImportLog) -> None:
    """In a few rows, a job chosen twice may mean that these are no choices. Among many it is a usual slip."""
    if workers < _FEWEST_WITH_SLIPS:
        fix = Fix("Keep the better rank", replace(log.reading, keep_best=True))
        raise AmbiguousCells(Note(repeats[0], fix, "Clear one of them, or use --keep-best."))
    more = f" So it was for {counted(len(repeats) - 1, 'more repeated choice')}." if len(repeats) > 1 else ""
    log.tell(f"{repeats[0]} The better rank was kept.{more}")


def _choices(table: RoleMap, log: ImportLog) -> Iterator[tuple[int, int, int, str]]:
    """Each worker's position, and the column, rank and text of each of their choices.

    In a lone column, the order within a cell is the rank. Among several, a cell's jobs share its rank.
    """
    rows, columns = table.body
    cells = [table.contents.texts(row, columns) for row in rows.tolist()]
    headings = table.headings(columns)
    if _take_two_columns_each(headings):
        cells, columns, headings = _joined_halves(cells, table, log), columns[::2], headings[::2]
    ranks = _ranks(headings, log)
    splitter = ItemSplitter.of(text for texts in cells for text in texts)
    if len(columns) > 1 and not (tiers_said(headings) or _are_tiers(cells, splitter)):
        splitter = ItemSplitter()
    lists = [[splitter.split(text) for text in texts] for texts in cells]
    if len(columns) > 1 and not splitter.separator:  # a few may have given several jobs one rank
        tied = lists_of_others(list({text for texts in cells for text in texts}), "[,;]")
        lists = [[tied.get(text, [text]) for text in texts] for texts in cells]
    if (
        len(columns) == 1
        and splitter.separator
        and len(lists) > 2
        and in_one_order([own[0] for own in lists])
    ):
        log.tell(
            "Every cell lists its jobs in the same order, as ticks are, but the order was read as a rank.",
            Fix("Read them as ticks", replace(log.reading, layout=Layout.TICKS)),
            "If they are ticks, use --layout ticks.",
        )
    for worker, own in enumerate(lists):
        log.progress.check()
        for column, rank, items in zip(columns.tolist(), ranks, own, strict=True):
            for place, text in enumerate(items, 1):
                yield worker, column, rank if len(columns) > 1 else place, text


def _take_two_columns_each(headings: list[str]) -> bool:
    """As under "Choice 1 day", "Choice 1 slot", "Choice 2 day" and "Choice 2 slot"."""
    ranks = list(map(rank_within, headings))
    are_paired = len(ranks) > 2 and None not in ranks and ranks[::2] == ranks[1::2]
    return are_paired and len(set(map(besides_rank, headings))) == 2


def _joined_halves(cells: list[list[str]], table: RoleMap, log: ImportLog) -> list[list[str]]:
    """Half a choice names no job."""
    contents, (rows, columns) = table.contents, table.body
    wholes = [list(zip(texts[::2], texts[1::2], strict=True)) for texts in cells]
    if gaps := [
        contents.sheet.address(*contents.at(rows[worker], columns[2 * index + halves.index("")]))
        for worker, own in enumerate(wholes)
        for index, halves in enumerate(own)
        if any(halves) and not all(halves)
    ]:
        log.tell(
            f"Each choice takes two cells, so half a choice was left out: blank in {listed(gaps, most=5)}."
        )
    return [[" ".join(halves) if all(halves) else "" for halves in own] for own in wholes]


def _are_tiers(cells: list[list[str]], splitter: ItemSplitter) -> bool:
    """Whether cells hold several jobs each, and not just names with a comma in them, which recur whole."""
    several = [text for texts in cells for text in texts if len(splitter.split(text)) > 1]
    return (
        splitter.separator in (",", ";")
        and len(several) > len(cells) / 2
        and len(set(several)) > 0.7 * len(several)
    )


def _ranks(headings: list[str], log: ImportLog) -> list[int]:
    """As the headings give them, or else from left to right."""
    if tiers := tiers_said(headings):
        return tiers
    said = [rank_within(labels.bracketed(heading)[1]) for heading in headings]
    ranks = [rank for rank in said if rank is not None]
    if not (ranks or log.reading.layout or any(map(vocabulary.CHOICE.within, headings))):
        log.tell(
            "The words were read as each person’s choices of job, best first.",
            Fix("Read it as a table", replace(log.reading, layout=Layout.TABLE)),
            "If they rate the jobs named above them, use --layout table. "
            "If they are in no order, use --layout ticks.",
        )
    ranks = [rank + (0 in ranks) for rank in ranks]  # programs count from 0
    return ranks if len(set(ranks)) == len(headings) else list(range(1, len(headings) + 1))
