from dataclasses import replace

import numpy as np
import pytest

from hungarian_gui.model.errors import ProblemError
from hungarian_gui.model.members import Job, Worker
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Previous, Problem
from tests.cases import chores, table


@pytest.mark.parametrize(
    ("make", "names"),
    [
        (lambda: Worker("Ann", min=3, max=2), "Ann.*minimum of 3.*maximum of 2"),
        (lambda: Job("Desk", needs=3, max=2), "Desk.*needs 3.*maximum of 2"),
        (lambda: Worker(" "), "needs a name"),
        (lambda: Job("x" * 1001), "limit is 1,000"),
        (lambda: table([[1], [2]], workers=[Worker("Ann"), Worker("Ann")]), "Two workers.*Ann"),
        (lambda: table([[1, np.inf]]), "W0.*J1.*finite"),
        (lambda: table([[1, None]], pinned={(0, 1)}), "W0.*pinned.*J1.*not allowed"),
        (lambda: chores(pinned={(0, 0), (0, 1)}), "Paul.*Clean bathroom.*Sweep floors"),
        (lambda: chores(pinned={(0, 0), (1, 0)}), "Clean bathroom.*Paul.*Dave"),
        (lambda: replace(chores(), costs=np.zeros((2, 3))), "3 rows of 3 numbers"),
        (lambda: Problem([Worker(f"{n}") for n in range(10_001)], [], []), "limit is 10,000"),
    ],
)
def test_a_contradiction_is_refused_by_name(make, names):
    with pytest.raises(ProblemError, match=names):
        make()


def test_an_absent_workers_pin_is_set_aside():
    problem = table([[1], [2]], workers=[Worker("Ann", absent=True), Worker("Bo")], pinned={(0, 0), (1, 0)})
    assert problem.pins == ((1, 0),)


def test_the_callers_array_cannot_change_a_problem():
    costs = np.ones((1, 1))
    problem = Problem([Worker("Ann")], [Job("Desk")], costs)
    costs[0, 0] = 9
    assert problem.costs[0, 0] == 1


def test_a_total_of_decimals_is_exact():
    assert Plan(table([[0.1, 9], [9, 0.2]]), ((0, 0), (1, 1))).total == 0.3


def test_a_previous_pair_of_someone_gone_counts_as_dropped():
    previous = Previous((("Zoe", "Sweep floors"), ("Paul", "Clean bathroom"), ("Dave", "Wash windows")))
    changes = Plan(chores(previous=previous), ((0, 0), (1, 1))).changes
    assert changes.added == (("Dave", "Sweep floors"),)
    assert changes.dropped == (("Dave", "Wash windows"), ("Zoe", "Sweep floors"))
