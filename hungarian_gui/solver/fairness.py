"""What fairness costs: the plan beside the best plan of the same problem without it."""

from dataclasses import replace

from hungarian_gui.model.amounts import Amounts, exact_sum
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Fairness, Goal
from hungarian_gui.model.sentences import FAIRNESS
from hungarian_gui.model.watch import Watch
from hungarian_gui.solver.solve import best_plan


def price_of_fairness(plan: Plan, watch: Watch | None = None, time_limit: float | None = None) -> float:
    """How much worse the total is for being fair.

    It can be below zero where a previous plan is in play, since that too is put before the total.
    """
    problem = plan.problem
    if problem.fairness is Fairness.NONE:
        return 0.0
    unfair = best_plan(replace(problem, fairness=Fairness.NONE), watch or Watch(), time_limit=time_limit)
    return exact_sum([problem.goal.sign * plan.total, -problem.goal.sign * unfair.total])


def price_sentence(plan: Plan, price: float, amounts: Amounts) -> str:
    problem = plan.problem
    setting = f"“{FAIRNESS[problem.fairness]}”"
    if not price:
        return f"{setting} costs nothing: the total is the same without it."
    verb = "costs" if problem.goal is Goal.MIN else "scores"
    direction = "more" if problem.goal.sign * price > 0 else "less"
    return f"{setting} {verb} {amounts(abs(price))} {direction} than the best plan without it."
