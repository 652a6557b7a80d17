"""The plans still in the running, and how one aim thins them out.

The aims are never added up with weights. Each is solved alone, and its potentials then tell exactly
which plans are as good on it: those that keep every pair priced below zero, avoid every pair priced
above, and give each member a count that its potential agrees with. The next aim chooses among those.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from hungarian_gui.model.certificate import Potentials
from hungarian_gui.model.problem import Mask, Problem, Table
from hungarian_gui.model.watch import Watch
from hungarian_gui.solver import kernel
from hungarian_gui.solver.flow import paths
from hungarian_gui.solver.flow.aims import Charges, capped
from hungarian_gui.solver.flow.side import Bounds, Indices, Numbers, Pairs, Side, Tariff

if kernel.BUILT:
    from hungarian_gui.solver import _flow

_BLOCK_CELLS = 1 << 16
_SAMPLE = 64
_FLOAT_TIE = 2.0**-44  # of a typical chosen cost: what rounding can put between two equal plans


@dataclass(frozen=True, slots=True)
class Field:
    """Every plan that has the `fixed` pairs, takes the rest from `open`, and keeps within the bounds."""

    cells: Table
    open: Mask
    fixed: Pairs
    workers: Bounds
    jobs: Bounds

    @classmethod
    def of(cls, problem: Problem) -> "Field":
        height, width = problem.shape
        pins, unpinned = Pairs.of(problem.pins), problem.allowed
        if problem.pins:
            unpinned = unpinned.copy()
            unpinned[pins] = False
        loads = capped((0 if worker.absent else worker.max for worker in problem.workers), width)
        places = capped((job.places for job in problem.jobs), height)
        workers = Bounds(np.bincount(pins.rows, minlength=height), loads)
        jobs = Bounds(np.bincount(pins.columns, minlength=width), places)
        return cls(problem.costs, unpinned, pins, workers, jobs)


class Best:
    """One of a field's best plans on one aim, with the potentials that show it."""

    def __init__(self, field: Field, charges: Charges, watch: Watch) -> None:
        self.field, self.charges, self.watch = field, charges, watch
        self.workers = self._side(field.workers, charges.workers, field.fixed.rows)
        self.jobs = self._side(field.jobs, charges.jobs, field.fixed.columns)
        # Searches are short while the other side has room to spare, so the needier side goes first.
        self.by_job = _need(self.jobs) > _need(self.workers)
        self.costs = self._costs()
        self._start_potentials()
        self.chosen = self._satisfy(Pairs.of([]))
        if len(self._sides()[1].short()):
            del self.costs
            self.by_job = not self.by_job
            self.costs = self._costs()
            self.chosen = self._satisfy(self.chosen.turned())

    @property
    def pairs(self) -> Pairs:
        return self.field.fixed.joined(self._oriented(self.chosen))

    @property
    def potentials(self) -> Potentials:
        return self.charges.potentials(self.workers.potential, self.jobs.potential)

    def equals(self) -> Field:
        """The plans that are as good as this one."""
        rows, columns = self._sides()
        chosen, costs = self.chosen, self.costs
        tie = 0 if self.charges.scale or not len(chosen.rows) else _FLOAT_TIE * np.median(abs(costs[chosen]))
        level = np.empty(costs.shape, np.bool_)
        for block in blocks(costs, self.watch):
            level[block] = costs[block] - columns.potential <= rows.potential[block, None] + tie
        prices = costs[chosen] - columns.potential[chosen.columns] - rows.potential[chosen.rows]
        needed = prices < -tie
        level[chosen] = ~needed
        fixed = self.field.fixed.joined(self._oriented(chosen.where(needed)))
        return Field(
            self.field.cells,
            level.T if self.by_job else level,
            fixed,
            _agreeable_counts(self.workers, tie),
            _agreeable_counts(self.jobs, tie),
        )

    def _side(self, bounds: Bounds, tariff: Tariff, fixed: Indices) -> Side:
        count = np.bincount(fixed, minlength=len(bounds.low))
        low = np.maximum(bounds.low, count)
        potential = (-tariff.price(low + 1)).astype(self.charges.kind)
        return Side(Bounds(low, bounds.high), tariff, count, potential)

    def _sides(self) -> tuple[Side, Side]:
        """The rows and the columns of `costs`."""
        return (self.jobs, self.workers) if self.by_job else (self.workers, self.jobs)

    def _oriented(self, pairs: Pairs) -> Pairs:
        return pairs.turned() if self.by_job else pairs

    def _costs(self) -> Numbers:
        field, charges = self.field, self.charges
        cells, is_open = (field.cells.T, field.open.T) if self.by_job else (field.cells, field.open)
        costs = np.empty(cells.shape, charges.kind)
        with np.errstate(over="ignore"):  # only closed pairs can
            for block in blocks(costs, self.watch):
                costs[block] = np.where(is_open[block], charges.convert(cells[block]), paths.infinity(costs))
        costs[self._oriented(charges.marked)] += charges.on_marked
        return costs

    def _start_potentials(self) -> None:
        """Lower each row's potential until none of its pairs is priced below zero."""
        rows, columns = self._sides()
        never = paths.infinity(self.costs)
        for block in blocks(self.costs, self.watch):
            cheapest = (self.costs[block] - columns.potential).min(axis=1, initial=never)
            rows.potential[block] = np.minimum(rows.potential[block], cheapest)

    def _satisfy(self, chosen: Pairs) -> Pairs:
        rows, columns = self._sides()
        self.watch.check(0)
        order = self._hardest_first(rows)
        if kernel.is_compiled() and self.charges.kind is float and self.costs.size:
            return _flow.satisfy_rows(
                self.costs, rows, columns, chosen, order, self.watch, kernel.uses_avx2()
            )
        return paths.satisfy_rows(self.costs, rows, columns, chosen, order, self.watch)

    def _hardest_first(self, rows: Side) -> Indices:
        """The short rows by reward, then by how much their costs differ: later ones then displace fewer."""
        short = rows.short()
        sample = self.costs[short, :: self.costs.shape[1] // _SAMPLE + 1].astype(float)
        sample = np.where(np.isinf(sample), np.nan, sample / 2)
        spread = np.fmax.reduce(sample, axis=1, initial=np.nan) - np.fmin.reduce(
            sample, axis=1, initial=np.nan
        )
        return short[np.lexsort((-spread, -rows.tariff.reward[short]))]


def blocks(table: Numbers, watch: Watch) -> Iterator[slice]:
    """A few rows at a time, so that working copies stay small and Cancel is heard."""
    height = max(1, _BLOCK_CELLS // max(1, table.shape[1]))
    for top in range(0, len(table), height):
        watch.check()
        yield slice(top, top + height)


def _need(side: Side) -> tuple[int, int]:
    """How many more pairs a side asks for, and then how few it has room for."""
    (low, high), quota = side.bounds, side.tariff.quota
    return int((quota.clip(low, high) - side.count).sum()), -int((high - side.count).sum())


def _agreeable_counts(side: Side, tie: float) -> Bounds:
    """Each member takes every pair that it gains by, and none that it loses by."""

    def last_count(is_worth_it: Callable[[Numbers], Mask], low: Indices, high: Indices) -> Indices:
        while (low < high).any():
            middle = (low + high + 1) // 2
            worth_it = is_worth_it(side.potential + side.tariff.price(middle))
            low, high = np.where(worth_it, middle, low), np.where(worth_it, high, np.maximum(low, middle - 1))
        return low

    return Bounds(
        last_count(lambda price: price < -tie, side.bounds.low, side.count),
        last_count(lambda price: price <= tie, side.count, side.bounds.high),
    )
