"""The two sides of the table: a worker is a row and a job is a column."""

import math
from dataclasses import dataclass

from hungarian_gui.model.errors import ProblemError
from hungarian_gui.model.limits import MAX_LABEL


@dataclass(frozen=True, slots=True)
class Worker:
    """Someone who should take at least `min` jobs and may take at most `max`."""

    name: str
    min: int = 0
    max: int = 1
    absent: bool = False
    tags: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        _check_name(self.name, "worker")
        if self.min < 0 or self.max < 0:
            raise ProblemError(f"“{self.name}” cannot take fewer than 0 jobs.")
        if self.min > self.max:
            raise ProblemError(
                f"“{self.name}” has a minimum of {self.min} jobs, above their maximum of {self.max}."
            )


@dataclass(frozen=True, slots=True)
class Job:
    """Work that wants `needs` people and allows `max`, which is `needs` unless it is given."""

    name: str
    needs: int = 1
    max: int | None = None
    priority: int = 0
    tags: tuple[str, ...] = ()
    day: str | None = None
    hours: float = 0.0

    def __post_init__(self) -> None:
        _check_name(self.name, "job")
        if self.needs < 0:
            raise ProblemError(f"“{self.name}” cannot need fewer than 0 people.")
        if self.needs > self.places:
            raise ProblemError(
                f"“{self.name}” needs {self.needs} people, above its maximum of {self.places}."
            )
        if not 0 <= self.hours < math.inf:
            raise ProblemError(f"The hours of “{self.name}” must be a number, 0 or more.")
        if self.max == self.needs:
            object.__setattr__(self, "max", None)

    @property
    def places(self) -> int:
        """How many people it allows."""
        return self.needs if self.max is None else self.max


def _check_name(name: str, side: str) -> None:
    if not name.strip():
        raise ProblemError(f"A {side} needs a name.")
    if len(name) > MAX_LABEL:
        raise ProblemError(
            f"The {side} name “{name[:30]}…” has {len(name):,} characters, and the limit is {MAX_LABEL:,}."
        )
