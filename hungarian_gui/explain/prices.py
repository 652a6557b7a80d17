"""What the planner's own wishes cost: the plan beside the best one without its pins, or its fairness."""

from dataclasses import replace

from hungarian_gui.explain import wording
from hungarian_gui.explain.outcome import Outcome
from hungarian_gui.explain.what_if import SECONDS_UNDER_RULES, solve_near
from hungarian_gui.model.amounts import Amounts, exact_sum
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Fairness, Goal
from hungarian_gui.model.sentences import FAIRNESS, counts_shifts
from hungarian_gui.model.watch import Watch
from hungarian_gui.solver.solve import best_plan


def prices(plan: Plan, amounts: Amounts, watch: Watch) -> list[str]:
    """A sentence for each. An unproven plan has none: the difference could be the search's own."""
    problem, sentences = plan.problem, []
    if plan.proven and problem.pins:
        sentences.append(_of_pins(plan, amounts, watch))
    if plan.proven and problem.fairness is not Fairness.NONE and not counts_shifts(problem):
        sentences.append(price_sentence(plan, price_of_fairness(plan, watch, SECONDS_UNDER_RULES), amounts))
    return sentences


def _of_pins(plan: Plan, amounts: Amounts, watch: Watch) -> str:
    free = solve_near(replace(plan.problem, pinned=frozenset(), chosen=None), plan, watch)
    outcome = Outcome.between(free, plan)
    pins = "the pin" if len(plan.problem.pins) == 1 else f"the {len(plan.problem.pins)} pins"
    return wording.sentence(f"Keeping {pins} {wording.price(outcome, amounts)}", "", proven=outcome.proven)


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
