import numpy as np
import pytest

from hungarian_gui.model import edits
from hungarian_gui.model.errors import ProblemError
from hungarian_gui.model.geometry import Area, Side
from hungarian_gui.model.members import Job, Worker
from hungarian_gui.model.problem import Previous
from hungarian_gui.model.rules import Together
from tests.cases import chores, table


def pins(problem):
    return {problem.names(pair) for pair in problem.pinned}


@pytest.mark.parametrize(
    "edit",
    [
        lambda p: edits.inserted(p, Side.WORKER, 0),
        lambda p: edits.inserted(p, Side.JOB, 1, 2),
        lambda p: edits.removed(p, Side.WORKER, [0]),
        lambda p: edits.moved(p, Side.JOB, [1, 2], -1),
        lambda p: edits.grown(p, 5, 4),
    ],
)
def test_pins_costs_and_forbidden_pairs_follow_their_names(edit):
    before = table(np.arange(9).reshape(3, 3), pinned={(1, 2)})
    after = edit(edits.with_forbidden(before, [Area.at((2, 1))], True))
    assert pins(after) == {("W1", "J2")}
    assert after.costs[after.pair("W2", "J0")] == 6
    assert [after.names(pair) for pair in np.argwhere(after.forbidden)] == [("W2", "J1")]


def test_rules_and_the_previous_plan_follow_a_rename():
    before = chores(rules=[Together(("Paul", "Dave"))], previous=Previous((("Paul", "Sweep floors"),)))
    after = edits.renamed(before, Side.WORKER, {0: "Pauline"})
    assert after.rules == (Together(("Pauline", "Dave")),)
    assert after.previous.pairs == (("Pauline", "Sweep floors"),)


def test_a_new_name_is_never_one_in_use():
    problem = edits.inserted(edits.removed(edits.blank(3, 1), Side.WORKER, [0]), Side.WORKER, 2)
    assert [worker.name for worker in problem.workers] == ["Worker 2", "Worker 3", "Worker 4"]


def test_clearing_a_cost_takes_its_pin_with_it():
    assert not edits.with_costs(chores(pinned={(0, 0)}), [(Area.at((0, 0)), np.nan)]).pinned


def test_swapping_carries_head_counts_across():
    after = edits.swapped(table([[1, 2]], workers=[Worker("Desk", max=3)], jobs=[Job("Ann", 2), Job("Bo")]))
    assert after.costs.tolist() == [[1], [2]]
    assert after.workers == (Worker("Ann", max=2), Worker("Bo"))
    assert after.jobs == (Job("Desk", needs=3),)


def test_swapping_refuses_to_lose_an_absence():
    with pytest.raises(ProblemError, match=r"Ann.*absent"):
        edits.swapped(table([[1]], workers=[Worker("Ann", absent=True)]))
