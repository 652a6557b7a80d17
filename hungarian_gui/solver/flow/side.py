"""One side of a flow, the workers or the jobs, as the arrays that both kernels work on."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hungarian_gui.model.arrays import Indices

Numbers = NDArray[Any]
"""Floats, or Decimals where no float is exact enough."""


class Bounds(NamedTuple):
    """The fewest and the most pairs that each member may have."""

    low: Indices
    high: Indices


class Tariff(NamedTuple):
    """What an aim charges a member for its k-th pair. It never falls as k grows.

    That is `slope * (2k - 1)`, less the member's `reward` while k is within its `quota`.
    """

    quota: Indices
    reward: Indices
    slope: int = 0

    @classmethod
    def free(cls, members: int) -> "Tariff":
        return cls(np.zeros(members, np.intp), np.zeros(members, np.intp))

    def price(self, k: Indices) -> Indices:
        return self.slope * (2 * k - 1) - self.reward * (k <= self.quota)


@dataclass(frozen=True, slots=True)
class Side:
    """A kernel changes `count` and `potential` in place."""

    bounds: Bounds
    tariff: Tariff
    count: Indices
    potential: Numbers

    def next_price(self) -> Numbers:
        """What one more pair costs each member, its potential included."""
        return self.potential + self.tariff.price(self.count + 1)

    def short(self) -> Indices:
        """Members who must have another pair or would gain by one."""
        gains = (self.count < self.bounds.high) & (self.next_price() < 0)
        return np.flatnonzero((self.count < self.bounds.low) | gains)
