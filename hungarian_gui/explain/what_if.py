"""The problems that the questions pose: this pair in, that pair out, this worker away."""

from collections.abc import Collection
from dataclasses import replace

from hungarian_gui.model.problem import Pair, Problem, sealed


def with_pairs(problem: Problem, pinned: Collection[Pair] = (), barred: Collection[Pair] = ()) -> Problem:
    """Raises `ProblemError` if the new pins conflict with the problem's own or with its rules."""
    forbidden = problem.forbidden
    if barred:
        forbidden = forbidden.copy()
        forbidden[tuple(zip(*barred, strict=True))] = True
    return replace(problem, pinned=problem.pinned.union(pinned), forbidden=sealed(forbidden), chosen=None)


def without_worker(problem: Problem, row: int) -> Problem:
    workers = list(problem.workers)
    workers[row] = replace(workers[row], absent=True)
    return replace(problem, workers=tuple(workers), chosen=None)
