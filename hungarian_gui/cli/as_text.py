"""Answers for a person at a terminal."""

from hungarian_gui.model import sentences
from hungarian_gui.model.amounts import Amounts
from hungarian_gui.model.plan import Plan


def plan(plan: Plan) -> str:
    amounts = Amounts.of(plan.problem)
    lines = [f"{sentences.total_title(plan.problem)}: {amounts(plan.total)}", sentences.filling(plan)]
    lines += [f"{worker}: {job}, {amounts(cost)}" for worker, job, cost in plan.assignments]
    return "\n".join([*lines, *(cause.message for cause in plan.causes)])
