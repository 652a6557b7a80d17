"""Roster rules: what no table of costs can say. They name workers and jobs, so they survive reordering."""

from dataclasses import dataclass
from enum import StrEnum


class Each(StrEnum):
    """What a limit adds up separately."""

    ALL = "all"
    WORKER = "worker"
    JOB = "job"
    WORKER_DAY = "worker-day"


class Measure(StrEnum):
    COUNT = "count"
    HOURS = "hours"


@dataclass(frozen=True, slots=True)
class Tagged:
    """Whoever carries this tag."""

    tag: str


Selection = tuple[str, ...] | Tagged | None
"""Names, a tag, or `None` for all."""


@dataclass(frozen=True, slots=True)
class Limit:
    """Bounds on the jobs or hours that some workers take among some jobs. `max` always holds."""

    workers: Selection = None
    jobs: Selection = None
    each: Each = Each.ALL
    measure: Measure = Measure.COUNT
    min: float | None = None
    max: float | None = None
    off: bool = False


@dataclass(frozen=True, slots=True)
class Together:
    """Those of these workers who are present get exactly the same jobs."""

    workers: tuple[str, ...]
    off: bool = False


Rule = Limit | Together
