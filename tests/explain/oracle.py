"""What the explanations should say, worked out from the list of all plans."""

from hungarian_gui.model.errors import ProblemError
from hungarian_gui.solver.solve import solve
from tests.solver.problems import random_problem


def solved(seeds, **options):
    """The plans of random problems, but for those whose pins contradict their rules."""
    for seed in seeds:
        try:
            yield solve(random_problem(seed, **options))
        except ProblemError:
            continue


def line_lost(score, other):
    """The first of lines 1 to 7 on which `score` is worse than `other`, or `None`."""
    if score <= other:
        return None
    return next(
        line for line, (ours, theirs) in enumerate(zip(score, other, strict=True), 1) if ours != theirs
    )


def people_moved(pairs, others):
    return len({row for row, _ in set(pairs) ^ set(others)})
