"""Takes a problem through its aims in order, and gathers each one's potentials into the certificate."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import localcontext

import numpy as np

from hungarian_gui.model.certificate import Aim, Bottleneck, Certificate, Potentials
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Fairness, Problem
from hungarian_gui.model.watch import Watch
from hungarian_gui.solver.flow import aims
from hungarian_gui.solver.flow.field import Best, Field
from hungarian_gui.solver.flow.side import Pairs
from hungarian_gui.solver.ranking import worse_on

_EVERY_DIGIT = 700  # from the first digit of the largest float to the last of the smallest


def solve_flow(problem: Problem, watch: Watch, start: Plan | None = None, *, exact: bool = False) -> Plan:
    """The best plan with its certificate, not yet checked. Among equals, the nearest to `start`.

    `exact` works on the costs as Decimals, which is slow.
    """
    with localcontext(prec=_EVERY_DIGIT):
        best, higher = _in_order(Field.of(problem), aims.before_fairness(problem), watch)
        field, pairs, bottleneck = best.equals(), best.pairs, None
        del best  # its table is as large as the problem's
        if problem.fairness is Fairness.WORST_PAIR:
            worst, bottleneck = _best_worst(Plan(problem, pairs.listed()), watch)
            field = replace(field, open=field.open & (problem.goal.sign * problem.costs <= worst))
        best, lower = _in_order(field, aims.from_fairness_on(problem, exact), watch)
        if start is not None:
            field = best.equals()
            del best
            best = Best(field, aims.nearness(problem, start.carried_to(problem)), watch)
    return Plan(problem, best.pairs.listed(), certificate=Certificate(higher + lower, bottleneck))


def _in_order(
    field: Field, order: Sequence[aims.Charges], watch: Watch
) -> tuple[Best, tuple[Potentials, ...]]:
    found = []
    for charges in order[:-1]:
        best = Best(field, charges, watch)
        found.append(best.potentials)
        field = best.equals()
        del best
    best = Best(field, order[-1], watch)
    return best, (*found, best.potentials)


def _best_worst(plan: Plan, watch: Watch) -> tuple[float, Bottleneck | None]:
    """The least signed cost that some plan as good as this one on the higher aims stays within.

    Each trial allows only pairs up to the median of the costs still in question, and so halves them.
    """
    problem = plan.problem
    everything, order = Field.of(problem), aims.before_fairness(problem)
    signed = problem.goal.sign * problem.costs
    floor, worst = (signed[Pairs.of(pairs)].max(initial=-np.inf) for pairs in (problem.pins, plan.pairs))
    in_question = np.append(signed[everything.open & (signed > floor)], floor)
    rival = Bottleneck(worst, (), ())
    while len(in_question := in_question[in_question < worst]):
        middle = len(in_question) // 2
        limit = np.partition(in_question, middle)[middle]
        best, potentials = _in_order(
            replace(everything, open=everything.open & (signed <= limit)), order, watch
        )
        trial = Plan(problem, best.pairs.listed())
        if (worse_on(trial, plan) or Aim.TOTAL) < Aim.FAIRNESS:
            rival, in_question = Bottleneck(worst, trial.pairs, potentials), in_question[in_question > limit]
        else:
            worst = signed[best.pairs].max(initial=-np.inf)
    return worst, None if worst == -np.inf else replace(rival, worst=float(problem.goal.sign * worst))
