"""Murty's method: the plans of a problem, one after another from the best.

The plans other than a found one are split into parts that share no plan: the first part turns its first
free pair the other way, the second keeps that pair and turns the next, and so on. A free pair is a chosen
one, or one that could be added, so a plan with more optional places than the found one is in a part too.
Each part is solved from the found plan's potentials, and only when no plan in hand is known to be as good.
"""

import heapq
import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np

from hungarian_gui.explain.what_if import with_pairs
from hungarian_gui.model.certificate import Aim
from hungarian_gui.model.errors import ProblemError
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.watch import Watch
from hungarian_gui.solver.ranking import standing, worse_on
from hungarian_gui.solver.solve import solve


def ranked_plans(best: Plan, watch: Watch) -> Iterator[Plan]:
    """`best`, then every other plan that is equal to it on places and minimums, best first."""
    order = itertools.count()
    queue: list[tuple[Any, int, int, Plan, Iterator[Plan | None] | None]] = []
    heapq.heappush(queue, (standing(best), 0, next(order), best, None))
    while queue:
        watch.check()
        rank, _, _, plan, parts = heapq.heappop(queue)
        if parts is None:
            yield plan
            heapq.heappush(queue, (rank, 1, next(order), plan, _parts(plan, watch)))
            continue
        for other in parts:
            heapq.heappush(queue, (rank, 1, next(order), plan, parts))
            if other and (worse_on(other, best) or Aim.TOTAL) > Aim.RULE_MINIMUMS:
                heapq.heappush(queue, (standing(other), 0, next(order), other, None))
            break


def _parts(plan: Plan, watch: Watch) -> Iterator[Plan | None]:
    problem = plan.problem
    chosen = [pair for pair in plan.pairs if pair not in problem.pinned]
    addable = problem.allowed & np.outer(
        [load < w.max for load, w in zip(plan.loads, problem.workers, strict=True)],
        [count < j.places for count, j in zip(plan.head_counts, problem.jobs, strict=True)],
    )
    extra = [p for p in map(tuple, np.argwhere(addable).tolist()) if p not in plan.pairs]
    parts = [(chosen[:i], [pair]) for i, pair in enumerate(chosen)]
    parts += [([*chosen, pair], extra[:i]) for i, pair in enumerate(extra)]
    for pinned, barred in parts:
        try:
            yield solve(with_pairs(problem, pinned, barred), watch=watch, start=plan)
        except ProblemError:
            yield None
