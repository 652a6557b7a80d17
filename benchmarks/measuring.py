"""What the benchmarks share: a table as a problem, and the ways to read time and memory."""

import math
import sys
import time
from collections.abc import Callable
from pathlib import Path

from benchmarks.families import Table
from hungarian_gui import Job, Problem, Worker


def problem_of(costs: Table, unit: str = "") -> Problem:
    workers = tuple(Worker(f"Worker {row}") for row in range(costs.shape[0]))
    return Problem(workers, tuple(Job(f"Job {column}") for column in range(costs.shape[1])), costs, unit=unit)


def seconds(work: Callable[..., object], *args: object) -> float:
    began = time.perf_counter()
    work(*args)
    return time.perf_counter() - began


def peak_megabytes() -> float:
    """NaN but on Linux, which alone tells a child's peak apart from the one that it inherits."""
    if sys.platform != "linux":
        return math.nan
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1_000
