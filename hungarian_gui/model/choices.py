"""Tables of ranked choices, where the rank is the cost, and how many got which choice."""

from collections import Counter

import numpy as np

from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Goal, Problem

_ORDINALS = ("1st", "2nd", "3rd", *(f"{rank}th" for rank in range(4, 21)))
_SAMPLED_ROWS = 200


def choices_met(plan: Plan) -> list[tuple[str, int]]:
    """("1st choice", 41) and so on, to the third at least; nothing where the costs are not ranks."""
    if not _is_ranked(plan.problem):
        return []
    got = Counter(int(each.cost) for each in plan.assignments)
    return [(f"{_ORDINALS[rank - 1]} choice", got[rank]) for rank in range(1, max(3, *got, 0) + 1)]


def _is_ranked(problem: Problem) -> bool:
    """Whether the workers have each numbered some jobs 1, 2, 3…"""
    if problem.goal is Goal.MAX or problem.unit or not problem.cost_range:
        return False
    low, high = problem.cost_range
    if low != 1 or not 1 < high <= len(_ORDINALS):
        return False
    ranks = np.sort(problem.costs[:_SAMPLED_ROWS], axis=1)[:, : int(high) + 1]
    in_order = np.isnan(ranks) | (ranks == np.arange(1, ranks.shape[1] + 1))
    return bool(in_order.all(axis=1).mean() >= 0.8)  # a form has a few who skip or repeat a choice
