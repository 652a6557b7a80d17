"""Why a plan is short, and the ways out."""

from dataclasses import dataclass

from hungarian_gui.model.members import Job, Worker
from hungarian_gui.model.problem import Pair


@dataclass(frozen=True, slots=True)
class WayOut:
    """One change that fills a place. Exactly one of the four changes is set.

    A pair to `allow` that has no cost yet needs one from the planner.
    """

    message: str
    allow: Pair | None = None
    unpin: Pair | None = None
    worker: tuple[int, Worker] | None = None
    job: tuple[int, Job] | None = None


@dataclass(frozen=True, slots=True)
class Cause:
    """A group that explains a shortage: its jobs, the present workers who can do them, and its rules."""

    jobs: tuple[int, ...]
    workers: tuple[int, ...]
    message: str
    rules: tuple[int, ...] = ()
    ways_out: tuple[WayOut, ...] = ()


@dataclass(frozen=True, slots=True)
class UnmetRule:
    """A rule whose minimum the plan misses; `rule` is its position in the list."""

    rule: int
    missing: float
    message: str
