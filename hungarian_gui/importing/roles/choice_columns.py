"""Which columns of some records name each person's choices of job, from best to worst."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import takewhile

import numpy as np

from hungarian_gui.importing.language import answers, labels, vocabulary
from hungarian_gui.importing.language.items import ItemSplitter, in_one_order
from hungarian_gui.importing.language.ranks import besides_rank, rank_said, rank_within, tier_said, tiers_said
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.regions.profile import LineProfile, entries_of
from hungarian_gui.importing.regions.typed_sheet import CellType
from hungarian_gui.importing.roles.records import ColumnGroup, Records
from hungarian_gui.importing.roles.scales import TELLING_SURPRISE, ranked_share, surprise_at_no_repeats
from hungarian_gui.importing.weights import Clue, ramp, score

_MOST_NUMBERED_CHOICES = 40
_MOST_RATINGS = 10


def find_choice_columns(records: Records) -> list[ColumnGroup]:
    """Each ranking with its evidence, the likeliest first. Of two that share a column, the weaker goes."""
    finders = (
        _headed_by_rank,
        _headed_by_tier,
        _a_wish_and_fallbacks,
        _headed_as_numbered_jobs,
        _drawing_on_one_set,
        _ranked_in_one_cell,
        _one_wish_each,
    )
    found = [group for find in finders for group in find(records)]
    rankings: list[ColumnGroup] = []
    for columns, evidence in sorted(found, key=lambda group: (-score(group[1]), -len(group[0]))):
        if all(set(columns).isdisjoint(taken) for taken, _ in rankings):
            rankings.append((columns, evidence))
    return sorted(rankings, key=lambda group: (-score(group[1]), group[0][0].at))


def _headed_by_rank(records: Records) -> Iterator[ColumnGroup]:
    """A form may ask for several rankings, such as of topics and of dates. Each is a reading of its own."""
    has_surnames = any(vocabulary.FAMILY_NAME.says(column.label) for column in records.columns)
    columns = [c for c in records.free if not (has_surnames and vocabulary.GIVEN_NAME.says(c.label))]
    ranks = {c: rank for c in columns if (rank := _rank_in_heading(c)) is not None}
    ranks = {column: rank for column, rank in ranks.items() if not _is_a_stranger(column, ranks)}
    if len(ranks) > 2 and set(ranks.values()) == {1} and all(column.is_numeric for column in ranks):
        return  # each heading repeats a question that says what 1 means
    by_question: dict[tuple[str, ...], list[LineProfile]] = {}
    for column in ranks:
        by_question.setdefault(besides_rank(column.label), []).append(column)
    sets = [
        own
        for own in by_question.values()
        if len({ranks[c] for c in own}) == len(own) > 1 and ranks[own[0]] <= 1 and not own[0].is_prose
    ]
    if len(sets) == 2 and _are_halves(*sets):
        yield sorted(sets[0] + sets[1], key=lambda column: column.at), {Clue.HEADINGS_ARE_RANKS: 1}
        return
    if len(sets) == 1:  # a column far from it that mentions a rank is about something else
        reach = range(sets[0][0].at, sets[0][-1].at + len(sets[0]) + 1)
        ranks = {
            c: rank for c, rank in ranks.items() if c in sets[0] or (c.at in reach and rank > len(sets[0]))
        }
    if len(sets) < 2:
        # Of two columns about one rank, the other is the reason for it.
        same_ranks = ([c for c in ranks if ranks[c] == rank] for rank in set(ranks.values()))
        best = (
            max(same, key=lambda c: (not c.is_yes_or_no, bool(rank_said(c.label)), not c.is_prose, c.filled))
            for same in same_ranks
        )
        sets = [sorted(best, key=lambda column: column.at)] if 1 in ranks.values() else []
    for columns in sets:
        if strength := _as_ranked(columns):
            yield _with_further_choices(columns, records), {Clue.HEADINGS_ARE_RANKS: strength}


def _are_halves(first: list[LineProfile], second: list[LineProfile]) -> bool:
    """Whether each choice takes two columns, such as a day and a slot, of which neither will do alone."""
    if [column.at + 1 for column in first] != [column.at for column in second]:
        return False
    wholes = (zip(one.keys, other.keys, strict=True) for one, other in zip(first, second, strict=True))
    rows = [[whole for whole in row if all(whole)] for row in zip(*wholes, strict=True)]
    return min(_rows_with_repeats(first), _rows_with_repeats(second)) > _share_with_repeats(rows) + 0.1


def _is_a_stranger(column: LineProfile, ranked: Iterable[LineProfile]) -> bool:
    """Whether a long heading only mentions a choice, as "I may not get my first choice" does."""
    if len(words(column.label)) <= 4 or column.filled <= 7 or len(column.entries) >= 3:
        return False
    others = entries_of(other for other in ranked if other is not column)
    return bool(others) and column.entries.isdisjoint(others)


def _rank_in_heading(column: LineProfile) -> int | None:
    question, label = labels.bracketed(column.label)
    if question and label.isdecimal() and len(label) < 3 and not (column.is_numeric or column.are_answers):
        topics = (vocabulary.RANKING, vocabulary.CHOICE, vocabulary.SELECTING)
        return int(label) if any(topic.within(question) for topic in topics) else None
    return (rank_said if column.is_numeric and question else rank_within)(label)


def _as_ranked(columns: list[LineProfile]) -> float:
    """How surely the cells under these ranks name jobs."""
    repeats, numbered = _rows_with_repeats(columns), [column for column in columns if column.is_numeric]
    is_about_choice = any(vocabulary.CHOICE.within(c.label) for c in columns) or (
        len(columns) > 1 and not repeats
    )
    if numbered and not (is_about_choice and all(column.is_whole for column in numbered)):
        return 0.0
    if all(column.entries <= answers.KNOWN for column in columns):
        return 0.0
    return ramp(repeats, 0.6, 0.3) * (1 if len(columns) > 1 else 0.45)


def _with_further_choices(columns: list[LineProfile], records: Records) -> list[LineProfile]:
    """With the next columns that go on naming the same jobs, under a misspelt heading or none."""
    pool = entries_of(columns)
    for column in (column for column in records.free if column.at > columns[-1].at):
        is_next = not column.label or str(len(columns) + 1) in words(column.label)
        goes_on = is_next or vocabulary.FALLBACK.says(column.label)
        if not goes_on or column.is_numeric or not column.filled:
            break
        is_new = _rows_with_repeats([*columns, column]) <= _rows_with_repeats(columns) + 0.1
        if not is_new or labels.share(pool.__contains__, column.keys) < 0.6:
            break
        columns = [*columns, column]
    return columns


def _one_wish_each(records: Records) -> Iterator[ColumnGroup]:
    """Many people, each once, who name one of a few jobs under a heading such as "Preference"."""
    wishes = [c for c in records.free[1:] if vocabulary.CHOICE.says(c.label) and c.filled]
    if len(wishes) != 1 or not (wish := wishes[0]).is_wordy or vocabulary.URGENCY.within(wish.label):
        return
    if any(map(rank_said, wish.entries)) or ItemSplitter.of(wish.texts).separator:
        return
    is_once_each = any(column.variety == 1 for column in records.columns if column.at < wish.at)
    if is_once_each and len(wish.entries) > 1 and wish.variety < 0.5:
        yield wishes, {Clue.HEADINGS_ARE_RANKS: 0.75}


def _headed_by_tier(records: Records) -> Iterator[ColumnGroup]:
    """Under "Favourite", "Good" and "Okay", each cell lists the jobs that are liked so much."""
    columns = [c for c in records.free if tier_said(c.label) and not (c.is_numeric or c.is_yes_or_no)]
    if tiers_said([column.label for column in columns]):
        yield columns, {Clue.HEADINGS_ARE_RANKS: 1.2}


def _a_wish_and_fallbacks(records: Records) -> Iterator[ColumnGroup]:
    """Under "Preferred module", and then "Backup 1" and "Backup 2"."""
    if not any(vocabulary.FALLBACK.within(column.label) for column in records.free):
        return  # before any cell is read, which takes long in a wide table
    columns = [column for column in records.free[1:] if column.filled and not column.is_yes_or_no]
    for index, wish in enumerate(columns):
        if vocabulary.CHOICE.within(wish.label) or vocabulary.SELECTING.within(wish.label):
            fallbacks = takewhile(
                lambda column: vocabulary.FALLBACK.within(column.label), columns[index + 1 :]
            )
            ranked = [wish, *fallbacks]
            if len(ranked) > 1 and _sharing_entries(ranked) == ranked and not wish.is_numeric:
                yield ranked, {Clue.HEADINGS_ARE_RANKS: 1}


def _headed_as_numbered_jobs(records: Records) -> Iterator[ColumnGroup]:
    """Under "Project 1", "Project 2", each person names one job of a pool. A few may name one twice."""
    named = [c for c in records.free[1:] if labels.names_work(c.label) and c.filled and not c.is_numeric]
    for columns in _numbered_sets(named):
        pool = entries_of(columns) - answers.NOTHING_CHOSEN
        is_shared = len(_sharing_entries(columns)) >= max(2, len(columns) - 1)
        are_others = any(c.people_share > 0.5 or c.slot_share > 0.5 or c.are_answers for c in columns)
        repeats = _rows_with_repeats(columns)
        is_telling = len(pool) > _MOST_RATINGS or (not repeats and len(pool) >= len(columns) > 2)
        if is_shared and is_telling and not are_others and repeats < 0.4 and len(columns[0].sample) > 2:
            yield columns, {Clue.NO_ROW_REPEATS_AN_ENTRY: 1}


def _drawing_on_one_set(records: Records) -> Iterator[ColumnGroup]:
    """Columns that draw on the same words, or the same numbers, of which no row has one twice.

    A form may have several such sets. The smaller a set, the less likely it is to be the one that is meant.
    """
    counted = {c for own in _numbered_sets(records.free) for c in own if not (c.is_numeric or c.are_answers)}
    usable = [
        c
        for c in records.free[1:]
        if c.filled and not c.is_detail and (c in counted or not labels.bracketed(c.label)[0])
    ]
    wordy = [c for c in usable if not c.count(CellType.NUMBER) or _is_filled_up_with_noughts(c)]
    largest = _sharing_entries(wordy)
    if not largest:
        yield from _numbered_choices([c for c in usable if c.is_whole and c.is_numeric and not c.unit])
        return
    found = list(_drawing_on_words(largest, usable))
    yield from found
    if len(second := _sharing_entries([column for column in wordy if column not in largest])) > 2:
        for columns, own in _drawing_on_words(second, usable):
            # Once one set is known to be choices, a few slips in the other do not make it less so.
            strength = (found[0][1] if found else own)[Clue.NO_ROW_REPEATS_AN_ENTRY]
            yield columns, {Clue.NO_ROW_REPEATS_AN_ENTRY: strength * (len(second) / len(largest)) ** 0.5}


def _drawing_on_words(shared: list[LineProfile], usable: list[LineProfile]) -> Iterator[ColumnGroup]:
    if not shared[0].label:  # everyone may have made the same choice between two that vary
        shared = [
            c for c in usable if c in shared or (shared[0].at < c.at < shared[-1].at and _is_one_job(c))
        ]
    opening = words(shared[0].label)[:4]
    if len(opening) == 4 and all(words(column.label)[:4] == opening for column in shared):
        shared = [
            column for column in usable if words(column.label)[:4] == opening and not column.is_yes_or_no
        ]
    sets = _numbered_sets(shared)
    for columns in sets if sum(map(len, sets)) > len(shared) / 2 else [shared]:
        entries = entries_of(columns) - answers.NOTHING_CHOSEN
        if len(columns) < 2 or len(columns[0].sample) < 3 or len(entries) < len(columns):
            continue
        if all(map(_hardly_varies, columns[:2])):
            continue
        if entries.isdisjoint(answers.YES - {"j", "y"}) and not all(map(rank_said, entries)):
            few = 0.7 if len(entries) == len(columns) and len(columns[0].sample) < 5 else 1.0
            has_costs = sum(c.is_numeric and c.at > columns[0].at for c in usable) > len(columns)
            if strength := ramp(_rows_with_repeats(columns), 0.3, 0.1) * few * (not has_costs):
                yield columns, {Clue.NO_ROW_REPEATS_AN_ENTRY: strength}


def _is_filled_up_with_noughts(column: LineProfile) -> bool:
    return (
        column.filled > column.count(CellType.NUMBER) and not column.numbers.any() and len(column.entries) > 3
    )


def _is_one_job(column: LineProfile) -> bool:
    return len(column.entries) == 1 and not (column.is_numeric or column.is_yes_or_no)


def _hardly_varies(column: LineProfile) -> bool:
    counts = Counter(filter(None, column.keys))
    return counts.total() > 9 and max(counts.values()) > 0.9 * counts.total()


def _numbered_sets(columns: list[LineProfile]) -> list[list[LineProfile]]:
    sets = labels.numbered_sets([column.label for column in columns])
    return [[columns[index] for index in own] for own in sets]


def _numbered_choices(columns: list[LineProfile]) -> Iterator[ColumnGroup]:
    """Under headings that count, or that all begin alike. A part of a ranking is none of them."""
    are_alike = len({words(column.label)[:1] for column in columns}) == 1
    are_ranks = len(columns) > 2 and ranked_share(np.column_stack([column.cells for column in columns])) > 0.5
    sets = _numbered_sets(columns)
    if len(sets) > 1 and _rows_with_repeats([c for own in sets for c in own]) < 0.1:
        return  # separate sets of choices would have numbers in common
    for own in sets or [columns] * are_alike:
        if not are_ranks or len(own) == len(columns):
            yield from _drawing_on_numbers(own)


def _drawing_on_numbers(columns: list[LineProfile]) -> Iterator[ColumnGroup]:
    """Costs that are drawn from few numbers meet in some rows. The numbers of jobs do not."""
    if not 1 < len(columns) <= _MOST_NUMBERED_CHOICES or labels.is_slot(columns[0].label):
        return
    cells = np.column_stack([column.cells for column in columns])
    cells[cells < (1 if ((cells == 0).sum(axis=1) > 1).any() else 0)] = np.nan  # which fill up a short list
    is_filled = ~np.isnan(cells)
    # Whoever makes fewer choices leaves the last ones blank.
    has_gaps = (is_filled[:, 1:] > is_filled[:, :-1]).any(axis=1).mean() > 0.1
    is_ragged = len(set(is_filled.sum(axis=1))) > 2 and len(cells) > 7
    surprise = surprise_at_no_repeats(cells) + is_ragged * TELLING_SURPRISE / 2
    used = np.unique(cells[is_filled])
    are_few_and_small = len(used) <= len(columns) + 1 and bool((used <= 2 * len(columns)).all())
    are_ranks = are_few_and_small or ranked_share(cells) >= 0.7
    if has_gaps:
        return
    if surprise < TELLING_SURPRISE:
        # Few choices among many jobs would seldom meet anyway. But a table that long would have headings.
        is_long = len(cells) >= max(15, 4 * len(columns)) and len(columns) > 2 and not columns[0].label
        if is_long and not are_ranks and surprise > 0 and np.nanmax(cells) <= 3 * len(cells):
            yield columns, {Clue.NO_ROW_REPEATS_AN_ENTRY: 0.72}
    elif not are_ranks:
        is_certain = ramp(surprise, TELLING_SURPRISE, 3 * TELLING_SURPRISE)
        yield columns, {Clue.NO_ROW_REPEATS_AN_ENTRY: (0.97 if columns[0].label else 0.75) + 0.2 * is_certain}
    elif vocabulary.NUMBERING.says(" ".join(besides_rank(columns[0].label))):
        # Under "No. 1", a 4 may be that job's rank, or the job that is ranked first.
        yield columns, {Clue.NO_ROW_REPEATS_AN_ENTRY: 0.97}


def _sharing_entries(columns: list[LineProfile]) -> list[LineProfile]:
    """The most columns of which each has a good part of its entries in common with the others."""
    own = {column: column.entries - answers.NOTHING_CHOSEN for column in columns}
    counts = Counter(entry for entries in own.values() for entry in entries)
    shared = [
        c for c in columns if own[c] and sum(counts[entry] > 1 for entry in own[c]) >= 0.3 * len(own[c])
    ]
    groups = ([other for other in shared if not own[other].isdisjoint(own[one])] for one in shared)
    largest = max(groups, key=len, default=[])
    pool = frozenset().union(*(own[column] for column in largest))
    return [c for c in shared if largest and (c in largest or (c.at > largest[0].at and own[c] & pool))]


def _ranked_in_one_cell(records: Records) -> Iterator[ColumnGroup]:
    """A form can put a whole ranking in one cell: "Phones;Returns;Dispatch;"."""
    for column in records.free[1:]:
        if (
            column.is_numeric
            or column.is_yes_or_no
            or not (splitter := ItemSplitter.of(column.texts)).separator
        ):
            continue
        lists = [splitter.split(key) for key in column.keys if key]
        is_whole = len({frozenset(items) for items in lists}) == 1
        is_asked = vocabulary.CHOICE.within(column.label) or vocabulary.RANKING.within(column.label)
        if not (is_whole or is_asked):
            continue
        are_several = 2 * sum(len(items) > 1 for items in lists) > len(lists)
        if (are_several and vocabulary.RANKING.within(column.label)) or not in_one_order(lists):
            yield [column], {Clue.HEADINGS_ARE_RANKS: 1}


def _rows_with_repeats(columns: list[LineProfile]) -> float:
    unchosen = answers.NOTHING_CHOSEN | {""}
    if any(map(_is_filled_up_with_noughts, columns)):
        unchosen |= {"0"}
    rows = [
        [key for key in row if key not in unchosen]
        for row in zip(*(column.keys for column in columns), strict=True)
    ]
    return _share_with_repeats(rows)


def _share_with_repeats(rows: Sequence[Sequence[Hashable]]) -> float:
    return sum(len(set(row)) < len(row) for row in rows) / len(rows)
