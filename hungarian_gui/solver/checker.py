"""Checks a plan against its certificate, with none of the solvers' logic.

The conditions are those of `model.certificate`. One quick pass over the table, a block at a time, sets
aside the pairs that are plainly too dear, and only the rest are worked out with care. Whole numbers and
fractions are checked exactly. With floats the violations are added up into a bound on what any plan could
save, and that must be a vanishing part of the chosen costs themselves: a huge cost elsewhere in the
table excuses nothing.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hungarian_gui.model.certificate import Aim, Bottleneck, Potentials, place_weights
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Fairness, Mask, Pair, Problem, Replan, Table
from hungarian_gui.model.watch import Watch
from hungarian_gui.solver import kernel

if kernel.BUILT:
    from hungarian_gui.solver import _screen

Indices = NDArray[np.intp]
Numbers = NDArray[Any]

_BLOCK_CELLS = 1 << 19
_ROUNDING = 2.0**-52
_FLOAT_TOLERANCE = 2.0**-36
_EXACT_WHOLE = 2**49  # no two whole numbers this small, over the same scale, are the same float
_LARGEST_WHOLE = 2**61  # a cost and two potentials still add up within 64 bits


def is_proven(plan: Plan, watch: Watch | None = None) -> bool:
    """Whether the plan keeps every limit and its certificate shows that none is better."""
    problem, certificate = plan.problem, plan.certificate
    if certificate is None or problem.has_rules:
        return False
    table = _Table(problem, watch or Watch())
    choice, lines = table.choice(plan.pairs), table.lines(certificate.potentials)
    if choice is None or lines is None:
        return False
    if problem.fairness is Fairness.WORST_PAIR:
        worst = table.worst(choice.cells)
        if plan.pairs and not _worst_is_needed(table, choice, certificate.bottleneck):
            return False
        lines = [replace(line, ceiling=worst) if line.aim > Aim.FAIRNESS else line for line in lines]
    *counting, total = lines
    return _Inspection(table, choice, counting).passes(total)


def _worst_is_needed(table: "_Table", choice: "_Choice", bottleneck: Bottleneck | None) -> bool:
    """Whether every plan on better pairs alone drops a pin or loses on a higher aim."""
    worst = table.worst(choice.cells)
    if bottleneck is None or table.sign * bottleneck.worst != worst:
        return False
    if table.worst(table.pins) == worst:
        return True
    rival, lines = table.choice(bottleneck.pairs), table.lines(bottleneck.potentials)
    if rival is None or lines is None:
        return False
    higher = [
        replace(line, ceiling=math.nextafter(worst, -math.inf)) for line in lines if line.aim < Aim.FAIRNESS
    ]
    loses = [table.value(line, rival) for line in higher] > [table.value(line, choice) for line in higher]
    return loses and _Inspection(table, rival, higher).passes()


@dataclass(frozen=True, slots=True)
class _Choice:
    """A plan's cells, numbered row by row, and how many each member has: workers first, then jobs."""

    cells: Indices
    counts: Indices


@dataclass(frozen=True, slots=True)
class _Line:
    """One aim with its potentials, workers first. It speaks only of pairs no worse than `ceiling`."""

    aim: Aim
    potentials: Numbers
    scale: int
    on_previous: int
    ceiling: float = math.inf


class _Table:
    """A problem as arrays, and what each aim charges on it."""

    def __init__(self, problem: Problem, watch: Watch) -> None:
        self.problem, self.watch = problem, watch
        self.rows, self.columns = problem.shape
        self.sign = problem.goal.sign
        workers, jobs = problem.workers, problem.jobs
        self.most = self._counts([w.max for w in workers] + [job.places for job in jobs])
        self.most[: self.rows] *= problem.present
        self.wanted = self._counts([w.min for w in workers] + [job.needs for job in jobs])
        self.is_worker = np.arange(self.rows + self.columns) < self.rows
        self.place_weights = np.array([0] * self.rows + place_weights(problem), np.int64)
        self.pins = self.cells(problem.pins)
        previous = problem.previous
        mode = previous.mode if previous else Replan.COMPARE
        self.previous = self.cells([] if mode is Replan.COMPARE else sorted(problem.previous_pairs))
        weight = previous.weight if previous else None
        self.weight = (weight or 0.0) * (-1 if mode is Replan.KEEP else 1)
        applies = {
            Aim.PLACES: True,
            Aim.WORKER_MINIMUMS: self.wanted[: self.rows].any(),
            Aim.KEEP: mode is Replan.KEEP and weight is None,
            Aim.FAIRNESS: problem.fairness is Fairness.EVEN_LOAD,
            Aim.ROTATE: mode is Replan.ROTATE and weight is None,
            Aim.TOTAL: True,
        }
        self.aims = [aim for aim, in_use in applies.items() if in_use]

    def _counts(self, limits: list[int]) -> Indices:
        beyond = max(self.rows, self.columns) + 1
        return np.minimum(np.array(limits), beyond).astype(np.intp)

    def cells(self, pairs: Sequence[Pair]) -> Indices:
        """Raises `ValueError` for a pair outside the table."""
        if not pairs:
            return np.zeros(0, np.intp)
        flat = np.fromiter(chain.from_iterable(pairs), np.intp)
        return np.ravel_multi_index((flat[::2], flat[1::2]), self.problem.shape)

    def members(self, cells: Indices) -> tuple[Indices, Indices]:
        rows = cells // self.columns
        return rows, cells - rows * self.columns + self.rows

    def costs(self, cells: Indices) -> Table:
        return self.sign * self.problem.costs.take(cells)

    def worst(self, cells: Indices) -> float:
        return float(self.costs(cells).max(initial=-math.inf))

    def allows(self, cells: Indices) -> Mask:
        problem = self.problem
        barred = np.isnan(problem.costs.take(cells)) | problem.forbidden.take(cells)
        return problem.present[cells // self.columns] & ~barred

    def choice(self, pairs: Sequence[Pair]) -> _Choice | None:
        """`None` unless the pairs keep everything that must always hold."""
        try:
            cells = np.sort(self.cells(pairs))
        except ValueError:
            return None
        counts = np.bincount(np.concatenate(self.members(cells)), minlength=len(self.most))
        kept = np.diff(cells).all() and self.allows(cells).all() and _among(self.pins, cells).all()
        return _Choice(cells, counts) if kept and (counts <= self.most).all() else None

    def lines(self, sets: Sequence[Potentials]) -> list[_Line] | None:
        """The problem's aims in order, or `None` where a set of potentials is not fit to be checked."""
        zeros = Potentials(Aim.TOTAL, np.zeros(self.rows, np.int64), np.zeros(self.columns, np.int64))
        given = {potentials.aim: potentials for potentials in sets}
        lines = []
        for aim in self.aims:
            found = given.get(aim, zeros)
            if (found.workers.shape, found.jobs.shape) != ((self.rows,), (self.columns,)) or found.scale < 1:
                return None
            potentials = _narrowed(np.concatenate([found.workers, found.jobs]))
            if aim is not Aim.TOTAL and (potentials.dtype != np.int64 or found.scale != 1):
                return None
            if potentials.dtype == np.float64 and not np.isfinite(potentials).all():
                return None
            lines.append(_Line(aim, potentials, found.scale, {Aim.KEEP: -1, Aim.ROTATE: 1}.get(aim, 0)))
        return lines

    def charge(self, aim: Aim, counts: Indices) -> Numbers:
        """What the aim charges each member for having so many pairs."""
        met = np.minimum(counts, self.wanted)
        if aim is Aim.PLACES:
            return -met * self.place_weights
        if aim is Aim.WORKER_MINIMUMS:
            return -met * self.is_worker
        return counts * counts * (self.is_worker & (aim is Aim.FAIRNESS))

    def value(self, line: _Line, choice: _Choice) -> int:
        again = _among(choice.cells, self.previous).sum()
        return int(self.charge(line.aim, choice.counts).sum() + line.on_previous * again)


class _Inspection:
    """Looks at every single step away from a choice: a pair or a count, up or down.

    No step may gain on the `counting` aims, and one that is level on all of them may not gain on the total.
    """

    def __init__(self, table: _Table, choice: _Choice, counting: Sequence[_Line]) -> None:
        self.table, self.choice, self.counting = table, choice, counting
        self.sound = True
        # For each member, the most that one of its steps gains on the total.
        self.gains = np.zeros(len(table.most))
        self.exact = True

    def passes(self, total: _Line | None = None) -> bool:
        table, chosen = self.table, self.choice.cells
        with np.errstate(over="ignore", invalid="ignore"):
            self._step_counts(+1, self.choice.counts < table.most, total)
            self._step_counts(-1, self.choice.counts > 0, total)
            self._step_pairs(-1, chosen[~_among(chosen, table.pins)], total)
            for cells in chain([table.previous], self._close_calls(total)):
                self._step_pairs(+1, cells[table.allows(cells) & ~_among(cells, chosen)], total)
                if not self.sound:
                    return False
            return not self.gains.any() or (total is not None and self._is_rounding(total))

    def _step_counts(self, step: int, possible: Mask, total: _Line | None) -> None:
        table, counts = self.table, self.choice.counts
        level = possible
        for line in self.counting:
            loss = (
                step * line.potentials
                + table.charge(line.aim, counts + step)
                - table.charge(line.aim, counts)
            )
            self.sound &= not (loss[level] < 0).any()
            level = level & (loss == 0)
        if total:
            self._note_losses(np.flatnonzero(level), step * total.potentials[level])

    def _step_pairs(self, step: int, cells: Indices, total: _Line | None) -> None:
        table = self.table
        for line in self.counting:
            cells = self._under(line, cells)
            workers, jobs = table.members(cells)
            loss = -line.potentials[workers] - line.potentials[jobs]
            if line.on_previous:
                loss += line.on_previous * _among(cells, table.previous)
            self.sound &= not (step * loss < 0).any()
            cells = cells[loss == 0]
        if total:
            cells = self._under(total, cells)
            self._note_losses(table.members(cells)[0], self._losses(step, cells, total))

    def _under(self, line: _Line, cells: Indices) -> Indices:
        return cells if line.ceiling == math.inf else cells[self.table.costs(cells) <= line.ceiling]

    def _losses(self, step: int, cells: Indices, total: _Line) -> Numbers:
        """What a step on each cell loses on the total: exactly, or with floats at least."""
        table = self.table
        workers, jobs = (total.potentials[members] for members in table.members(cells))
        costs, weights = table.costs(cells), table.weight * _among(cells, table.previous)
        if workers.dtype == object:
            return step * ((_fractions(costs) + _fractions(weights)) * total.scale - workers - jobs)
        if workers.dtype == np.int64:
            whole_costs, whole_weights = _whole(costs, total.scale), _whole(weights, total.scale)
            if whole_costs is not None and whole_weights is not None:
                return step * (whole_costs + whole_weights - workers - jobs)
        self.exact = False
        rest, first_error = _two_sum((costs + weights) * total.scale, -workers.astype(float))
        rest, second_error = _two_sum(rest, -jobs.astype(float))
        error = first_error + second_error
        return step * (rest + error) - _ROUNDING * np.abs(error)

    def _note_losses(self, members: Indices, losses: Numbers) -> None:
        gaining = ~(losses >= 0)
        if losses.dtype == object:
            self.sound &= not gaining.any()
        else:
            self.exact &= losses.dtype != np.float64
            np.maximum.at(self.gains, members[gaining], -losses[gaining].astype(float))

    def _is_rounding(self, total: _Line) -> bool:
        """Whether all the gains together are too small to tell from the rounding of the chosen costs."""
        table = self.table
        if self.exact:
            return False
        # A member can drop and take `most` pairs, and change its count by as many.
        saving = (self.gains / total.scale * table.most).sum() * 3
        sizes = np.abs(table.costs(self.choice.cells))
        if not sizes.any():
            costs = table.problem.costs
            sizes = np.abs(costs[table.problem.allowed & (costs != 0)]).min(initial=math.inf, keepdims=True)
        return bool(saving <= (sizes * _FLOAT_TOLERANCE).sum() < math.inf)

    def _close_calls(self, total: _Line | None) -> Iterator[Indices]:
        """All the pairs that may gain if they are no previous pair, among a few that do not."""
        table = self.table
        costs, rows = table.problem.costs, table.rows
        if not costs.size:
            return
        bounds = _upper_bounds(total) if total else np.full(len(table.most), -np.inf)
        of_rows, scale = np.nan_to_num(bounds[:rows]), float(total.scale if total else 1)
        below = _screen.cells_below if kernel.is_compiled() else _cells_below
        height = max(1, _BLOCK_CELLS // table.columns)
        for alike in self._alike_workers():
            # Only where the counting aims are level does the total decide.
            of_columns = bounds[rows:]
            for line in reversed(self.counting):
                loss = -line.potentials[alike[0]] - line.potentials[rows:]
                of_columns = np.where(loss == 0, of_columns, np.where(loss < 0, np.inf, -np.inf))
            for first in range(0, len(alike), height):
                table.watch.check()
                cells = below(costs, alike[first : first + height], table.sign, of_rows, of_columns, scale)
                if len(cells):
                    yield cells

    def _alike_workers(self) -> list[Indices]:
        """The present workers, in groups that have the same potentials on all counting aims."""
        rows = np.flatnonzero(self.table.problem.present)
        potentials = np.array([line.potentials[rows] for line in self.counting])
        order = np.lexsort(potentials)
        changes = np.flatnonzero(np.diff(potentials[:, order]).any(axis=0))
        return np.split(rows[order], changes + 1) if len(rows) else []


def _cells_below(
    costs: Table, rows: Indices, sign: float, of_rows: Table, of_columns: Table, scale: float
) -> Indices:
    places, columns = np.nonzero(sign * costs[rows] < (of_rows[rows, None] + of_columns) / scale)
    return rows[places] * costs.shape[1] + columns


def _upper_bounds(total: _Line) -> Table:
    """The potentials as floats, raised by more than any rounding on the way to a cost.

    Small whole numbers need no margin: their sum is exact, and its quotient is the very float that a
    cost of that value is.
    """
    largest = np.finfo(float).max
    potentials: Table = total.potentials.clip(-largest, largest).astype(float)
    if total.potentials.dtype == np.int64 and (np.abs(potentials) < _EXACT_WHOLE).all():
        return potentials
    return potentials + 8 * _ROUNDING * np.abs(potentials) + np.finfo(float).tiny * total.scale


def _narrowed(potentials: Numbers) -> Numbers:
    """As 64-bit integers where they are whole, as fractions where they are objects, else as floats."""
    if potentials.dtype == object:
        return np.array([Fraction(potential) for potential in potentials], object)
    floats = potentials.astype(float)
    whole = (np.abs(floats) < _LARGEST_WHOLE).all() and (np.rint(floats) == floats).all()
    return potentials.astype(np.int64) if whole else floats


def _whole(values: Table, scale: int) -> NDArray[np.int64] | None:
    """The values times `scale`, where each is the float nearest to such a whole number over `scale`."""
    scaled = np.rint(values * scale)
    fits = (np.abs(scaled) <= 2**53).all() and (scaled / scale == values).all()
    return scaled.astype(np.int64) if fits else None


def _fractions(values: Table) -> Numbers:
    return np.array([Fraction(repr(value)) for value in values.tolist()], object)


def _two_sum(one: Table, other: Table) -> tuple[Table, Table]:
    """Knuth's error-free addition: the rounded sum, and exactly what the rounding lost."""
    total = one + other
    part = total - one
    return total, (one - (total - part)) + (other - part)


def _among(cells: Indices, ordered: Indices) -> Mask:
    if not len(ordered):
        return np.zeros(len(cells), np.bool_)
    found: Mask = ordered.take(np.searchsorted(ordered, cells), mode="clip") == cells
    return found
