"""How firm the plan is: what each pair would add, and how far each cost can move.

A cost only ever counts on the goal. So it can move against the plan by just as much as the best plan
with its pair the other way loses there, and without limit if that plan loses on a higher aim.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hungarian_gui.explain.cycles import cycle_table
from hungarian_gui.explain.network import Network
from hungarian_gui.explain.why import Why, why
from hungarian_gui.model.amounts import Amounts, exact_sum
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Fairness, Goal, Pair, Problem, Table, sealed
from hungarian_gui.model.sentences import cost_word
from hungarian_gui.model.watch import Watch

NEEDS_POTENTIALS = "This view needs the potentials of a proven plan, and they do not apply under rules."


@dataclass(frozen=True, slots=True)
class CostRange:
    """The plan stays best while the pair's cost is from `low` to `high`; either may be infinite."""

    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Firmness:
    """`extras` has, for each cell, what the best plan with that pair the other way loses on the goal.

    It is infinite where no such plan is equal on the higher aims, and NaN where a pair is not allowed.
    """

    plan: Plan
    extras: Table

    @cached_property
    def chosen(self) -> frozenset[Pair]:
        return frozenset(self.plan.pairs)

    def range(self, pair: Pair) -> CostRange | None:
        """`None` where it is undefined."""
        return _range(self.plan.problem, pair, pair in self.chosen, self.extras.item(pair))


def firmness(plan: Plan, *, watch: Watch | None = None) -> Firmness | None:
    """The whole table, or `None` for a plan with no potentials; `NEEDS_POTENTIALS` says so."""
    watch = watch or Watch()
    if plan.problem.has_rules or not plan.proven:
        return None
    network = Network.of(plan)
    extras = cycle_table(network, watch) if network else _solved_cell_by_cell(plan, watch)
    return Firmness(plan, sealed(extras))


def nearest_miss(plan: Plan, row: int, *, watch: Watch | None = None) -> Pair:
    """The pair that would lose least, for a worker with no job who is allowed on one."""
    problem, table = plan.problem, firmness(plan, watch=watch)

    def loss(pair: Pair) -> tuple[float, float]:
        extra = table.extras.item(pair) if table else _extra(why(plan, pair, watch=watch))
        return extra, problem.goal.sign * problem.costs.item(pair)

    return min(((row, column) for column in np.flatnonzero(problem.allowed[row]).tolist()), key=loss)


def cost_range(answer: Why) -> CostRange | None:
    """The range of one cell, under any settings; `None` where it is undefined."""
    if answer.outcome and not answer.outcome.proven:
        return None
    return _range(answer.plan.problem, answer.pair, answer.chosen, _extra(answer))


def range_message(answer: Why, amounts: Amounts) -> str:
    """Nothing for a pair that is not allowed."""
    problem, limits = answer.plan.problem, cost_range(answer)
    word = cost_word(problem)
    if not problem.allowed[answer.pair]:
        return ""
    if problem.fairness is Fairness.WORST_PAIR:
        return (
            f"This {word} has no range: it also decides which assignment is the worst, and so what is fair."
        )
    if limits is None:
        return f"This {word} has no range, since the plans compared are not proven best."
    if limits.low == -math.inf and limits.high == math.inf:
        return f"The plan stays best whatever this {word} is."
    cost, rises = problem.costs.item(answer.pair), math.isfinite(limits.high)
    end = limits.high if rises else limits.low
    if end == cost:
        return f"It is a tie: any {'rise' if rises else 'fall'} in this {word} changes the plan."
    way = "rise" if rises else "fall"
    return f"This {word} can {way} from {amounts(cost)} to {amounts(end)} before the plan changes."


def _solved_cell_by_cell(plan: Plan, watch: Watch) -> Table:
    extras = np.full(plan.problem.shape, np.nan)
    for row, allowed in enumerate(plan.problem.allowed):
        watch.check(row / len(extras))
        for column in np.flatnonzero(allowed).tolist():
            extras[row, column] = _extra(why(plan, (row, column), watch=watch))
    return extras


def _extra(answer: Why) -> float:
    outcome = answer.outcome
    return outcome.extra if outcome and not outcome.loses_higher_aim else math.inf


def _range(problem: Problem, pair: Pair, chosen: bool, extra: float) -> CostRange | None:
    if problem.fairness is Fairness.WORST_PAIR or not problem.allowed[pair]:
        return None
    cost = problem.costs.item(pair)
    if chosen == (problem.goal is Goal.MIN):
        return CostRange(-math.inf, exact_sum([cost, extra]))
    return CostRange(exact_sum([cost, -extra]), math.inf)
