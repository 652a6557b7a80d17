"""Small problems for tests, and the way to the test data that lives outside the project."""

from pathlib import Path

import numpy as np
import pytest

from hungarian_gui.model.members import Job, Worker
from hungarian_gui.model.problem import Problem

SHARED = Path(__file__).resolve().parents[2] / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")


def table(costs, **settings):
    """A problem with workers W0, W1, … and jobs J0, J1, …, unless they are given. `None` is not allowed."""
    costs = np.array(costs, float)
    settings.setdefault("workers", [Worker(f"W{row}") for row in range(costs.shape[0])])
    settings.setdefault("jobs", [Job(f"J{column}") for column in range(costs.shape[1])])
    return Problem(costs=costs, **settings)


def chores(**settings):
    settings.setdefault("workers", [Worker(name) for name in ("Paul", "Dave", "Chris")])
    settings.setdefault("jobs", [Job(name) for name in ("Clean bathroom", "Sweep floors", "Wash windows")])
    return table([[2, 3, 3], [3, 2, 3], [3, 3, 2]], unit="$", **settings)
