import pytest

from hungarian_gui.explain.prices import price_of_fairness, price_sentence
from hungarian_gui.model.amounts import Amounts
from hungarian_gui.solver.solve import solve
from tests.cases import table


@pytest.mark.parametrize(
    ("costs", "goal", "price", "words"),
    [
        ([[0.1, 0.6], [0.6, 0.9]], "min", 0.2, "costs $0.20 more than the best plan without it."),
        ([[9, 4], [4, 1]], "max", 2, "scores $2 less than the best plan without it."),
        ([[1, 2], [2, 1]], "min", 0, "costs nothing: the total is the same without it."),
    ],
)
def test_the_price_is_against_the_best_plan_without_fairness(costs, goal, price, words):
    plan = solve(table(costs, goal=goal, unit="$", fairness="worst-pair"))
    assert price_of_fairness(plan) == price
    assert price_sentence(plan, price, Amounts.of(plan.problem)) == f"“Best worst assignment” {words}"
