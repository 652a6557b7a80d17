"""What the marks among the costs mean. The planner's word comes first; what is not obvious is asked."""

import re

from hungarian_gui.importing.building.cell_counts import UNCALCULATED, CellCounts
from hungarian_gui.importing.building.log import AmbiguousCells, ImportLog
from hungarian_gui.importing.language import answers
from hungarian_gui.importing.language.ranks import rank_said
from hungarian_gui.importing.marks import (
    ABLE,
    FORBIDDEN,
    Mark,
    Meaning,
    Meanings,
    Willingness,
    cost_of,
    mark_key,
)
from hungarian_gui.importing.numbers import CROSSES
from hungarian_gui.importing.reading import Fix, Note, Unsettled
from hungarian_gui.importing.regions.typed_sheet import CellType
from hungarian_gui.model.phrases import counted, listed
from hungarian_gui.model.problem import Goal

_MOST_MARKS = 200
_CROSSES_A_NUMBER = 8
_NOT_NUMBERS = (CellType.BLANK, CellType.MARK, CellType.FAULT, CellType.WORD)
_WORDED_POINT = re.compile(r"(\d|10) ?[-–=:(] ?[^\W\d]{2}\D*")
_SIGNS: Meanings = {
    **dict.fromkeys(answers.YES, Willingness.CAN),
    **dict.fromkeys(answers.KEEN, Willingness.PREFERS),
    **dict.fromkeys(answers.RELUCTANT, Willingness.IF_NEED_BE),
}


def marks_of_entries(
    cells: CellCounts, log: ImportLog, *, among_numbers: bool, is_paste: bool
) -> dict[int, Mark]:
    """The mark of each entry that is no number. All the marks are also put in the log."""
    entries: dict[str, list[int]] = {}
    for entry in cells.present(*_NOT_NUMBERS)[:_MOST_MARKS].tolist():
        entries.setdefault(mark_key(cells.text(entry)), []).append(entry)
    faults = {key for key, own in entries.items() if cells.types[own[0]] == CellType.FAULT}
    given = {key: meaning for key, meaning in log.reading.marks.items() if key in entries}
    if among_numbers:
        found: Meanings = dict.fromkeys(entries.keys() & (answers.REFUSALS | {""}))
    else:
        found = _without_numbers(entries.keys() - faults, given)
    known = {**found, **_points_of_a_scale(entries.keys() - found.keys() - faults), **given}
    needs_span = (
        among_numbers
        and cells.present(CellType.NUMBER).size
        and any(isinstance(m, Willingness) for m in known.values())
    )
    span = cells.span() if needs_span else None
    marks = {
        key: explained_mark(key, cells.text(own[0]), int(cells.counts[own].sum()), known[key], log, span)
        if key in known
        else Mark(key, cells.text(own[0]), int(cells.counts[own].sum()), is_known=False)
        for key, own in entries.items()
    }
    log.marks = list(marks.values())
    if not log.is_trial:
        if unknown := [key for key in entries if key in faults and key not in known]:
            raise Unsettled(_about_faults(cells, log, {key: entries[key] for key in unknown}))
        if unknown := [key for key in entries if key not in known]:
            raise Unsettled(_about_words(cells, log, [e for key in unknown for e in entries[key]], is_paste))
    if len(cells.present(*_NOT_NUMBERS)) > _MOST_MARKS:
        raise Unsettled(Note(f"The costs hold more than {_MOST_MARKS} different words, which is the limit."))
    if not (among_numbers or is_paste or "" in given):
        _ask_about_blanks(log)
    if among_numbers and not (is_paste or given):
        _ask_about_crosses(int(cells.counts[cells.present(CellType.NUMBER)].sum()), log)
    _tell([mark for mark in log.marks if mark.key not in given], log)
    return {entry: marks[key] for key, own in entries.items() for entry in own}


def _points_of_a_scale(keys: set[str]) -> Meanings:
    """A form words some points of its scale, as in "1 (poor)" and "5 - Expert". Each has one wording."""
    points: Meanings = {key: int(found[1]) for key in keys if (found := _WORDED_POINT.fullmatch(key))}
    return points if len(set(points.values())) == len(points) == len(keys) > 1 else {}


def explained_mark(
    key: str, text: str, count: int, meaning: Meaning, log: ImportLog, span: tuple[float, float] | None = None
) -> Mark:
    willingness = meaning if isinstance(meaning, Willingness) else None
    return Mark(key, text, count, True, cost_of(meaning, log.goal, span), willingness)


def _without_numbers(keys: set[str], given: Meanings) -> Meanings:
    """In a grid of marks alone, one of them must mean "able"."""
    against = (answers.REFUSALS | {""}) - {answers.BIG_NUMBER}
    if "n" in keys and keys.isdisjoint(answers.YES) and not keys.isdisjoint(answers.SHIFT_CODES - {"n"}):
        against -= {"n"}  # the night shift
    found: dict[str, Meaning] = dict.fromkeys(keys & against)
    others = keys - against
    ranks = {key: rank for key in others if (rank := rank_said(key))}
    if len(ranks) > 1:
        return {**found, **ranks}
    found |= {key: _SIGNS[key] for key in others & _SIGNS.keys()}
    crosses, written = keys & CROSSES, keys - {""}
    if any(given.get(key, found.get(key)) not in (None, Willingness.CANNOT) for key in keys):
        return found
    if len(written) == 1 and not written <= given.keys() and (others or crosses):
        return {**found, written.pop(): Willingness.CAN}
    if crosses - given.keys() and others <= given.keys():
        return {**found, **dict.fromkeys(crosses, Willingness.CAN)}
    if others - given.keys():
        # Beside a word that is yet to be explained, a cross could mean either.
        return {key: cost for key, cost in found.items() if key not in crosses}
    return {**found, "": Willingness.CAN} if written else found


def _ask_about_crosses(numbers: int, log: ImportLog) -> None:
    """A few stray numbers do not make costs of a grid that has both crosses and blanks."""
    cross = next((mark for mark in log.marks if mark.key in CROSSES), None)
    blanks = sum(mark.count for mark in log.marks if not mark.key)
    if cross and min(cross.count, blanks) > _CROSSES_A_NUMBER * numbers:
        can, cannot = (log.reading.meaning({cross.key: one}) for one in (Willingness.CAN, Willingness.CANNOT))
        message = (
            f"Only {counted(numbers, 'cell holds', 'cells hold')} a number, so {cross.shown} may be a tick."
        )
        flag = f'Use --mark "{cross.key}=can" or --mark "{cross.key}=cannot".'
        note = Note(message, Fix(f"{cross.shown} means can", can), flag)
        raise AmbiguousCells(note, Fix(f"{cross.shown} means cannot", cannot))


def _ask_about_blanks(log: ImportLog) -> None:
    """Where people mark only their few wishes and what they cannot do, a blank is most often free."""
    written = [mark for mark in log.marks if mark.key]
    wishes = [mark for mark in written if mark.cost is not None]
    if not wishes or any(not mark.is_known or mark.key in answers.YES for mark in written):
        return
    blanks = sum(mark.count for mark in log.marks if not mark.key)
    marked, wished = (sum(mark.count for mark in own) for own in (written, wishes))
    if blanks > marked >= 2 * wished:
        refusal = next(mark for mark in written if mark.cost is None)
        message = f"Most cells are blank. Since {refusal.shown} is not allowed, a blank may be."
        allow = Fix("A blank is allowed, below any wish", log.reading.meaning({"": _below(wishes, log.goal)}))
        raise AmbiguousCells(
            Note(message, allow, f'Use --mark "=NUMBER" or --mark "={FORBIDDEN}".'),
            Fix("A blank is not allowed", log.reading.meaning({"": None})),
        )


def _below(wishes: list[Mark], goal: Goal) -> Meaning:
    """A step worse than any of them: in words if they are, so that it holds under either goal."""
    meanings = {mark.willingness for mark in wishes}
    if meanings <= {Willingness.MUST, Willingness.PREFERS, Willingness.CAN}:
        return Willingness.IF_NEED_BE if Willingness.CAN in meanings else Willingness.CAN
    costs = [mark.cost or 0.0 for mark in wishes]
    return max(costs) + 1 if goal is Goal.MIN else min(costs) - 1


def _tell(assumed: list[Mark], log: ImportLog) -> None:
    able = sorted((mark for mark in assumed if mark.cost is not None), key=lambda mark: mark.cost or 0)
    against = [mark for mark in assumed if mark.cost is None]
    if len({mark.cost for mark in able}) > 1 and able[0].willingness:
        meanings = listed(f"{mark.shown} as “{mark.willingness}” ({mark.cost:g})" for mark in able)
        log.tell(f"The marks were read so: {meanings}.")
    elif len({mark.cost for mark in able}) > 1:
        ranks = listed(f"{mark.shown} as {mark.cost:g}" for mark in able)
        are_worded = all(_WORDED_POINT.fullmatch(mark.key) for mark in able)
        log.tell(
            f"The numbers in the answers count: {ranks}."
            if are_worded
            else f"The ranks are the costs: {ranks}."
        )
    elif able:
        verb = "were" if len(able) > 1 else "was"
        message = f"{listed(m.shown for m in able)} {verb} read as able to do the job ({able[0].cost:g})"
        barred = [mark for mark in log.marks if mark.cost is None]
        message += f", and {listed(m.shown for m in barred)} as not allowed." if barred else "."
        inverse = {mark.key: None for mark in able} | {mark.key: ABLE for mark in barred}
        flags = " ".join(
            f'--mark "{key}={FORBIDDEN if cost is None else 1}"' for key, cost in inverse.items()
        )
        fix = Fix("It is the other way round", log.reading.meaning(inverse))
        log.tell(message[0].upper() + message[1:], fix, f"If it is the other way round, use {flags}.")
        return
    if count := sum(mark.count for mark in against):
        kinds = listed(f"{mark.count} {mark.shown}" for mark in against)
        log.tell(f"{counted(count, 'pair is', 'pairs are')} not allowed: {kinds}.")


def _about_faults(cells: CellCounts, log: ImportLog, faults: dict[str, list[int]]) -> Note:
    entries = [entry for own in faults.values() for entry in own]
    row, column, entry = cells.first(entries)
    cell, text = cells.contents.cell_name(row, column), cells.text(entry)
    if text == UNCALCULATED:
        what, advice = "a formula that was never calculated", "Open the file in Excel and save it."
    elif entry >= cells.plain_number:
        what, advice = f"the date {cells.contents.text(row, column)}", "Make it a cost and save the file."
    else:
        what, advice = text, "Correct the formula and save the file."
    more = int(cells.counts[entries].sum()) - 1
    others = f", and {counted(more, 'more cell has', 'more cells have')} no cost either" if more else ""
    message = f"{cell} holds {what}{others}. {advice}"
    fix = Fix("Treat as not allowed", log.reading.meaning(dict.fromkeys(faults)))
    return Note(message, fix, f'To treat it as not allowed, use --mark "{text}={FORBIDDEN}".')


def _about_words(cells: CellCounts, log: ImportLog, entries: list[int], is_paste: bool) -> Note:
    row, column, entry = cells.first(entries)
    first = next(mark for mark in log.marks if mark.key == mark_key(cells.text(entry)))
    others = [mark.shown for mark in log.marks if not mark.is_known and mark.key != first.key]
    message = f"{cells.contents.cell_name(row, column)} holds {first.shown}, which is not a number."
    if is_paste:
        return Note(f"Cell {message.removesuffix('.')}, so nothing was pasted.")
    message += (
        f" Say what it means, and likewise {listed(others, most=9)}." if others else " Say what it means."
    )
    word = first.text[:40]
    meanings = listed(list(Willingness), last="or")
    flag = f'Use --mark "{word}=NUMBER" or --mark "{word}={FORBIDDEN}". In place of a number: {meanings}.'
    return Note(message, flag=flag)
