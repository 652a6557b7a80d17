"""What a rule speaks of in one problem, and what some pairs add up to under it.

Sums are fractions, so three shifts of 7.7 hours are exactly 23.1 and no tolerance decides a rule.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from hungarian_gui.model.members import Job, Worker
from hungarian_gui.model.rules import Each, Limit, Measure, Selection, Tagged, Together

if TYPE_CHECKING:  # a Problem checks its own rules, so it imports this module
    from hungarian_gui.model.problem import Pair, Problem

_SECONDS_IN_HOUR = 3600


class Scope(NamedTuple):
    """One of a limit's separate sums: its rows, its columns, and what the planner calls it."""

    workers: tuple[int, ...]
    jobs: tuple[int, ...]
    name: str


@lru_cache(maxsize=1024)
def exactly(number: float) -> Fraction:
    """The number as it was meant: 7.7 is 77/10, and a duration of 7:40 is 23/3."""
    to_the_second = Fraction(round(Fraction(number) * _SECONDS_IN_HOUR), _SECONDS_IN_HOUR)
    return to_the_second if float(to_the_second) == number else Fraction(repr(float(number)))


def selected(selection: Selection, members: Sequence[Worker | Job]) -> tuple[int, ...]:
    """The rows or columns that a selection stands for, in table order."""
    if selection is None:
        return tuple(range(len(members)))
    if isinstance(selection, Tagged):
        return tuple(at for at, member in enumerate(members) if selection.tag in member.tags)
    names = set(selection)
    return tuple(at for at, member in enumerate(members) if member.name in names)


def weight(limit: Limit, job: Job) -> Fraction:
    """What one person on this job adds to a sum."""
    return exactly(job.hours if limit.measure is Measure.HOURS else 1)


def scopes(problem: Problem, limit: Limit) -> list[Scope]:
    """A limit's sums. Absent workers are in none, so their minimums do not count."""
    workers, jobs = problem.workers, problem.jobs
    rows = tuple(row for row in selected(limit.workers, workers) if not workers[row].absent)
    columns = selected(limit.jobs, jobs)
    match limit.each:
        case Each.ALL:
            return [Scope(rows, columns, "")]
        case Each.WORKER:
            return [Scope((row,), columns, workers[row].name) for row in rows]
        case Each.JOB:
            return [Scope(rows, (column,), jobs[column].name) for column in columns]
        case Each.WORKER_DAY:
            days = by_day(jobs, columns).items()
            return [Scope((row,), on, f"{workers[row].name} on {day}") for row in rows for day, on in days]


def by_day(jobs: Sequence[Job], columns: Iterable[int]) -> dict[str, tuple[int, ...]]:
    """Those of the columns that have a day, with the days in the order in which they first come."""
    days: dict[str, list[int]] = {}
    for column in columns:
        if (day := jobs[column].day) is not None:
            days.setdefault(day, []).append(column)
    return {day: tuple(on) for day, on in days.items()}


def sums(problem: Problem, limit: Limit, pairs: Iterable[Pair]) -> list[tuple[Scope, Fraction]]:
    """Each of a limit's scopes, with what the pairs add up to in it."""
    jobs = problem.jobs
    rows, columns = set(selected(limit.workers, problem.workers)), set(selected(limit.jobs, jobs))

    def key(some_rows: Sequence[int], some_columns: Sequence[int]) -> object:
        match limit.each:
            case Each.ALL:
                return None
            case Each.WORKER:
                return some_rows[0]
            case Each.JOB:
                return some_columns[0]
            case Each.WORKER_DAY:
                return some_rows[0], jobs[some_columns[0]].day

    totals: dict[object, Fraction] = {}
    nothing = Fraction(0)
    counts = Counter((key([w], [j]), weight(limit, jobs[j])) for w, j in pairs if w in rows and j in columns)
    for (where, each), count in counts.items():
        totals[where] = totals.get(where, nothing) + each * count
    return [(scope, totals.get(key(scope.workers, scope.jobs), nothing)) for scope in scopes(problem, limit)]


def companions(problem: Problem, rule: Together) -> tuple[int, ...]:
    """The rows that must have the same jobs."""
    return tuple(row for row in selected(rule.workers, problem.workers) if problem.present[row])
