"""The evidence that a plan is best: a potential for each worker and job, on each aim.

Every aim is a sum to be made least, over the chosen pairs and over each worker's and job's count.
Take the aims in order as a vector, compared lexicographically. A plan is best when

- a pair's cost minus its two potentials is ≥ 0 if it is allowed and not chosen,
  and ≤ 0 if it is chosen and not pinned;
- a worker's or job's potential plus the cost of one more is ≥ 0 if it has room for one more,
  and its potential plus the cost of its last one is ≤ 0 if it has any.
"""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from numpy.typing import NDArray

from hungarian_gui.model.problem import Pair


class Aim(IntEnum):
    """The lines of what "best" means. Each decides only between plans equal on those before it."""

    PLACES = 1
    WORKER_MINIMUMS = 2
    RULE_MINIMUMS = 3
    KEEP = 4
    FAIRNESS = 5
    ROTATE = 6
    TOTAL = 7


@dataclass(frozen=True, slots=True, eq=False)
class Potentials:
    """One aim's potentials. `PLACES` has one set for each priority; a filled needed place costs -1.

    On `TOTAL` a pair costs `goal.sign * cost * scale`. The arrays hold whole numbers where the
    costs were scaled to whole numbers, and floats otherwise.
    """

    aim: Aim
    workers: NDArray[Any]
    jobs: NDArray[Any]
    priority: int = 0
    scale: int = 1


@dataclass(frozen=True, slots=True, eq=False)
class Bottleneck:
    """Why the worst cost cannot be bettered: the best plan on better pairs alone loses on a higher aim."""

    worst: float
    pairs: tuple[Pair, ...]
    potentials: tuple[Potentials, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Certificate:
    """With a `bottleneck`, `potentials` speak only of pairs no worse than its worst cost."""

    potentials: tuple[Potentials, ...]
    bottleneck: Bottleneck | None = None
