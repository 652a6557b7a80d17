"""Why a plan is short, and the ways out."""

import math
from dataclasses import dataclass, replace
from typing import TypeVar

from hungarian_gui.model.errors import ProblemError
from hungarian_gui.model.members import Job, Worker
from hungarian_gui.model.problem import Pair, Problem, sealed

_Member = TypeVar("_Member", bound=Worker | Job)


@dataclass(frozen=True, slots=True)
class WayOut:
    """One change that fills a place. Exactly one of the five changes is set.

    A pair to `allow` that has no cost yet needs one from the planner.
    """

    message: str
    allow: Pair | None = None
    unpin: Pair | None = None
    worker: tuple[int, Worker] | None = None
    job: tuple[int, Job] | None = None
    rules_off: tuple[int, ...] = ()

    def needs_cost(self, problem: Problem) -> bool:
        return self.allow is not None and math.isnan(problem.costs[self.allow])

    def applied(self, problem: Problem, cost: float | None = None) -> Problem:
        """The problem with this change made. `cost` is for a pair that has none."""
        if self.allow:
            return _allowing(problem, self.allow, cost)
        if self.unpin:
            return replace(problem, pinned=problem.pinned - {self.unpin})
        if self.worker:
            return replace(problem, workers=_swapped_in(problem.workers, *self.worker))
        if self.job:
            return replace(problem, jobs=_swapped_in(problem.jobs, *self.job))
        rules = (replace(rule, off=rule.off or at in self.rules_off) for at, rule in enumerate(problem.rules))
        return replace(problem, rules=tuple(rules))


@dataclass(frozen=True, slots=True)
class Cause:
    """A group that explains a shortage: its jobs, the present workers who can do them, and its rules."""

    jobs: tuple[int, ...]
    workers: tuple[int, ...]
    message: str
    rules: tuple[int, ...] = ()
    ways_out: tuple[WayOut, ...] = ()


@dataclass(frozen=True, slots=True)
class UnmetRule:
    """A rule whose minimum the plan misses; `rule` is its position in the list."""

    rule: int
    missing: float
    message: str


def _allowing(problem: Problem, pair: Pair, cost: float | None) -> Problem:
    costs, forbidden = problem.costs, problem.forbidden.copy()
    forbidden[pair] = False
    if math.isnan(costs[pair]):
        if cost is None:
            worker, job = problem.names(pair)
            raise ProblemError(f"“{worker}” has no cost on “{job}” yet. Type one to allow the pair.")
        costs = costs.copy()
        costs[pair] = cost
    return replace(problem, costs=sealed(costs), forbidden=sealed(forbidden))


def _swapped_in(members: tuple[_Member, ...], place: int, member: _Member) -> tuple[_Member, ...]:
    return (*members[:place], member, *members[place + 1 :])
