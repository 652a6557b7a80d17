"""What speaks against a reading once its problem is built.

The audit looks at the result: the workers, the jobs and which pairs are allowed. So it also notices
misreadings of kinds that no layout foresaw, since many of them leave a seam there.
"""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from hungarian_gui.importing.building.log import ImportLog
from hungarian_gui.importing.flags import as_typed, flags_between
from hungarian_gui.importing.language import answers, labels, vocabulary
from hungarian_gui.importing.language.items import ItemSplitter, lists_of_others
from hungarian_gui.importing.language.words import words
from hungarian_gui.importing.layouts.candidate import Candidate
from hungarian_gui.importing.layouts.ticks import item_lists
from hungarian_gui.importing.marks import mark_key
from hungarian_gui.importing.reading import Fix, Layout, Note, Reading, Role
from hungarian_gui.importing.regions.role_map import RoleMap
from hungarian_gui.model.phrases import listed
from hungarian_gui.model.problem import Problem

_FEWEST_ALIKE = 5
_FEWEST_TICKING = 8
_MOST_JUDGED = 500
_MOST_REMARKS = 0.05  # as a share of all the choices


def first_seam(candidate: Candidate, problem: Problem, log: ImportLog) -> Note | None:
    """It names the workers or the jobs that show it."""
    if note := odd_jobs(candidate, problem, log.reading):
        return note
    table, workers, jobs = candidate.table, list(problem.worker_index), list(problem.job_index)
    found = {
        "Some jobs in {} seem to be several of the others": list(lists_of_others(jobs)),
        "Some jobs’ names in {} are repeated or missing": [
            job for job in jobs if job in log.mended_names and not labels.is_slot(job)
        ],
        "Many workers’ names in {} are repeated or missing": _many_mended(workers, log),
        "Some workers’ names in {} are answers, so those rows may have slipped": _answers(workers, log),
        "The workers in {} would be days or times": [] if log.reading.transpose else _times(workers, table),
        "Some names in {} would be both workers and jobs": [
            job for job in jobs if job in problem.worker_index and _is_a_word(job)
        ],
        "Many things in {} are listed only once, and may not be jobs": _ticked_once(candidate),
        "The headings of {} seem to grade the things under them, and not to name jobs": _grades(candidate),
    }
    notes = (Note(f"{text.format(table.place)}: {_quoted(names)}.") for text, names in found.items() if names)
    return next(notes, None)


def odd_jobs(candidate: Candidate, problem: Problem, reading: Reading) -> Note | None:
    """A note on the jobs that are unlike the rest, if there are any, with the way to leave them out."""
    table = candidate.table
    strangers = _strangers(problem, table.layout) or _sentences_among_times(candidate, reading)
    if not strangers:
        return None
    names, (verb, them) = _quoted(strangers), ("is", "it") if len(strangers) == 1 else ("are", "them")
    message = f"{names} {verb} unlike the other jobs in {table.place}, and may be something else."
    if not (without := _leaving_out(strangers, list(problem.job_index), candidate, reading)):
        return Note(message)
    flags = as_typed(flags_between(reading, without, table.contents))
    return Note(message, Fix(f"Leave out {names}", without), f"To leave {them} out, use {flags}.")


def _strangers(problem: Problem, layout: Layout) -> list[str]:
    """The few jobs that have no time or number in their names, as the others have, nor a form's brackets."""
    jobs = list(problem.job_index)
    if len(jobs) > _MOST_JUDGED:
        return []
    series = labels.series_among(jobs)
    usual = {job for job in jobs if series[job] in (labels.SLOTS, labels.CODES)}
    others = [job for job in jobs if not (job in usual or _has_a_digit(job) or labels.bracketed(job)[0])]
    if layout is Layout.CHOICES:  # what many chose is a job, and what hardly anyone did may be a remark
        times = np.count_nonzero(problem.allowed, axis=0)
        own = times[[problem.job_index[job] for job in others]]
        return others if own.max(initial=0) <= 2 and own.sum() < _MOST_REMARKS * times.sum() else []
    return others if len(jobs) - len(others) >= max(_FEWEST_ALIKE, 4 * len(others)) else []


def _sentences_among_times(candidate: Candidate, reading: Reading) -> list[str]:
    """Under each day, a form offers the shifts, and perhaps "I cannot work this day" too."""
    items = _times_ticked(candidate)
    others = [item for item in items if not (_has_a_digit(item) or labels.is_slot(item))]
    sentences = [item for item in others if len(words(item)) > 2 and item not in reading.marks]
    return sentences if len(items) > 2 * len(others) else []


def _leaving_out(
    strangers: Sequence[str], jobs: Sequence[str], candidate: Candidate, reading: Reading
) -> Reading | None:
    """None unless each is a line of a table, or an answer as it was written."""
    table, are_across = candidate.table, not candidate.is_transposed
    if table.layout is Layout.TABLE:
        side = table.turned if are_across else table
        lines = zip(jobs, side.rows_of(Role.COSTS).tolist(), strict=True)
        roles = {side.contents.row_number(line): Role.LEFT_OUT for job, line in lines if job in strangers}
        return reading.giving(are_across, roles)
    are_parted = table.layout is Layout.TICKS and table.shape[1] > 1 and strangers[0] in jobs
    if table.layout is Layout.LIST or are_parted:
        return None
    return reading.meaning({mark_key(job): None for job in strangers})


def _many_mended(workers: list[str], log: ImportLog) -> list[str]:
    """A few namesakes are usual."""
    mended = [worker for worker in workers if worker in log.mended_names]
    return mended if len(mended) > max(2, len(workers) / 5) else []


def _answers(workers: list[str], log: ImportLog) -> list[str]:
    """Somebody may be called No, but hardly two."""
    said = answers.YES | answers.NO
    repeated = (worker for worker in workers if worker in log.mended_names)
    return [name for name in repeated if len(stem := name.rpartition(" (")[0]) > 1 and mark_key(stem) in said]


def _grades(candidate: Candidate) -> list[str]:
    """The headings, where each row deals one pool of things out among them. A day's shifts come again."""
    table = candidate.table
    headings = table.headings(table.sample[1])
    if table.layout is not Layout.TICKS or len(headings) < 2 or labels.slot_share(headings):
        return []
    lines = table.profiles(table.sample[1])
    splitter = ItemSplitter.of(text for line in lines for text in line.texts)
    rows = [
        [item for key in keys for item in splitter.split(key)]
        for keys in zip(*(line.keys for line in lines), strict=True)
    ]
    pool, listings = list({item for row in rows for item in row}), sum(map(len, rows))
    are_dealt_out = sum(len(set(row)) for row in rows) > 0.9 * listings > len(rows) * len(lines) * 1.5
    return headings if are_dealt_out and labels.slot_share(pool) < 0.5 and all(headings) else []


def _times(workers: list[str], table: RoleMap) -> list[str]:
    """But for a form that asks for no name, where people go by when they sent it."""
    are_times = labels.slot_share(workers[:_MOST_JUDGED]) > 0.6
    return workers if are_times and not vocabulary.TIMESTAMP.within(table.corner) else []


def _ticked_once(candidate: Candidate) -> list[str]:
    """A form's box is ticked by several. What only one has is often a remark, a slip or a piece of a cell."""
    times = _times_ticked(candidate) if candidate.table.shape[0] >= _FEWEST_TICKING else {}
    once = [item for item, count in times.items() if count == 1]
    return once if len(once) > max(2, len(times) / 4) else []


def _times_ticked(candidate: Candidate) -> dict[str, int]:
    """For each item that the cells list, if they are ticks and list jobs."""
    table = candidate.table
    if table.layout is not Layout.TICKS or candidate.is_transposed:
        return {}
    return Counter(item for own in item_lists(table.profiles(table.sample[1])) for item in own)


def _is_a_word(name: str) -> bool:
    """Workers and jobs may both be lettered or numbered, and still be two sides."""
    return len(name) > 4 and not _has_a_digit(name)


def _has_a_digit(name: str) -> bool:
    return any(map(str.isdigit, name))


def _quoted(names: Sequence[str]) -> str:
    return listed((f"“{name[:40]}”" for name in names), most=3)
