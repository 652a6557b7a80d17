"""An integer program in whole numbers of any size, kept in a form that floating point cannot blur.

Invariant: every row's coefficients are whole and at most `NARROW`, so breaking a row means breaking it
by 1, far above any tolerance. A wider row is split as in long addition, with a variable for the carry.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

NARROW = 10**4

Linear = dict[int, int]
"""A sum: each variable's number, and its coefficient."""


class Row(NamedTuple):
    terms: Linear
    most: int


@dataclass(slots=True)
class Program:
    """`witness` is the last solution found. Whoever adds a row sees to it that it stays one."""

    lows: list[int] = field(default_factory=list)
    highs: list[int] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    witness: list[int] | None = None

    def copy(self) -> "Program":
        return Program([*self.lows], [*self.highs], [*self.rows], self.witness and [*self.witness])

    def variable(self, low: int, high: int, *, now: int = 0) -> int:
        """A new variable, which is `now` in the witness."""
        self.lows.append(low)
        self.highs.append(high)
        if self.witness is not None:
            self.witness.append(now)
        return len(self.lows) - 1

    def amount(self, most: int) -> Linear:
        """A sum that can be any number from 0 to `most`, with a variable for each of its digits."""
        if most < NARROW:
            return {self.variable(0, most): 1}
        return {self.variable(0, NARROW - 1): 1} | times(NARROW, self.amount(most // NARROW))

    def grouped(self, terms: Linear) -> Linear:
        """The same sum of 0-or-1 variables, over new ones that count those with the same coefficient."""
        alike: dict[int, Linear] = {}
        for variable, coefficient in terms.items():
            alike.setdefault(coefficient, {})[variable] = 1
        if len(alike) in (1, len(terms)):
            return terms
        counts = {}
        for coefficient, ones in alike.items():
            count = self.variable(0, len(ones))
            self.at_most(ones | {count: -1}, 0)
            self.at_least(ones | {count: -1}, 0)
            counts[count] = coefficient
        return counts

    def at_most(self, terms: Linear, most: int) -> None:
        if self.highest(terms) <= most:
            return
        divisor, terms = reduced(terms)
        most //= divisor
        if widest(terms) <= NARROW:
            self.rows.append(Row(terms, most))
            return
        unit, top, rest = split(terms)
        most_top, most_rest = divmod(most, unit)
        now = value(rest, self.witness) if self.witness else 0
        low, high, now = (-((most_rest - n) // unit) for n in (self.lowest(rest), self.highest(rest), now))
        carry = self.variable(low, high, now=now)
        self.at_most(top | {carry: 1}, most_top)
        self.at_most(rest | {carry: -unit}, most_rest)

    def at_least(self, terms: Linear, least: int) -> None:
        self.at_most(times(-1, terms), -least)

    def lowest(self, terms: Linear) -> int:
        """A floor for the sum, from the variables' bounds alone."""
        return sum(c * (self.lows[v] if c > 0 else self.highs[v]) for v, c in terms.items())

    def highest(self, terms: Linear) -> int:
        return sum(c * (self.highs[v] if c > 0 else self.lows[v]) for v, c in terms.items())

    def admits(self, values: Sequence[int]) -> bool:
        bounded = all(a <= x <= b for a, x, b in zip(self.lows, values, self.highs, strict=True))
        return bounded and all(value(terms, values) <= most for terms, most in self.rows)


def value(terms: Linear, values: Sequence[int]) -> int:
    return sum(c * values[v] for v, c in terms.items())


def times(factor: int, terms: Linear) -> Linear:
    return {v: factor * c for v, c in terms.items()}


def added(sums: Iterable[Linear]) -> Linear:
    """The total of sums that have no variable in common."""
    return {v: c for terms in sums for v, c in terms.items()}


def widest(terms: Linear) -> int:
    return max(map(abs, terms.values()), default=0)


def reduced(terms: Linear) -> tuple[int, Linear]:
    """The coefficients' common divisor, and the sum divided by it."""
    divisor = math.gcd(*terms.values()) or 1
    return divisor, terms if divisor == 1 else {v: c // divisor for v, c in terms.items()}


def split(terms: Linear) -> tuple[int, Linear, Linear]:
    """`unit`, `top` and `rest`, where the sum is unit × top + rest and `top` is narrow."""
    unit, largest = 10, widest(terms)
    while largest > unit * NARROW:
        unit *= 10
    top = {v: (c + unit // 2) // unit for v, c in terms.items()}
    rest = {v: c - unit * top[v] for v, c in terms.items()}
    return unit, {v: c for v, c in top.items() if c}, {v: c for v, c in rest.items() if c}
