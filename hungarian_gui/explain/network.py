"""Every single change that is open to a plan, as a graph in which each other plan is a set of cycles.

An arc *forward*, from a worker to a job, takes a pair; an arc *back* gives a chosen one up. One spare
worker and one spare job, last on their sides, close the chains that end in an empty place or an idle
worker. An arc's *slack* is its charge set against the potentials, on each aim. Around a cycle the
potentials cancel, so the slacks add up to just what the other plan loses. Since the plan is best, no
arc's slacks are below zero when the aims are taken in order, and so shortest paths answer "what if".
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hungarian_gui.explain.levels import Level, Side, levels
from hungarian_gui.model.amounts import written_sum
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Fairness, Mask, Table
from hungarian_gui.solver.scaling import survey

Indices = NDArray[np.intp]

_FLOAT_SPAN = 2.0**36  # a potential this many times a cost still keeps five of its digits
_WHOLE_REACH = 2.0**50
_FLOAT_REACH = 1e300


class BackArcs(NamedTuple):
    """From `columns` to `rows`, in the order of the columns. `slacks` has a row for each aim."""

    rows: Indices
    columns: Indices
    slacks: Table


@dataclass(frozen=True, eq=False)
class Network:
    """An arc that does not exist has infinite slack."""

    plan: Plan
    levels: tuple[Level, ...]

    @classmethod
    def of(cls, plan: Plan) -> "Network | None":
        """`None` without potentials, or where they are so much larger than some costs as to drown them."""
        if plan.certificate is None or not plan.proven:
            return None
        network = cls(plan, levels(plan, plan.certificate.potentials))
        return network if network._is_precise() else None

    @property
    def spare_row(self) -> int:
        return len(self.plan.problem.workers)

    @property
    def spare_column(self) -> int:
        return len(self.plan.problem.jobs)

    @cached_property
    def written_total(self) -> Fraction:
        return Fraction(written_sum(map(self.plan.problem.costs.item, self.plan.pairs)))

    @cached_property
    def chosen(self) -> tuple[Indices, Indices]:
        rows, columns = np.array(self.plan.pairs, np.intp).reshape(-1, 2).T
        return rows, columns

    def forward(self, row: int) -> Table:
        """The slacks from one worker to every job, with a row for each aim."""
        if row == self.spare_row:
            return self._one_fewer_person
        slacks = np.empty((len(self.levels), self.spare_column + 1))
        self.pair_slacks(row, slice(None), slacks[:, :-1])
        slacks[:, -1] = self._one_fewer_job[:, row]
        closed = np.flatnonzero(~self._open[row])
        slacks[:, closed] = np.inf
        return slacks

    @cached_property
    def back(self) -> BackArcs:
        plan, problem = self.plan, self.plan.problem
        free = np.array([pair not in problem.pinned for pair in plan.pairs], np.bool_)
        rows, columns = (side[free] for side in self.chosen)
        roomy_rows = np.flatnonzero(problem.present & np.less(plan.loads, [w.max for w in problem.workers]))
        roomy_columns = np.flatnonzero(np.less(plan.head_counts, [job.places for job in problem.jobs]))
        groups = [
            (rows, columns, -self.pair_slacks(rows, columns, np.empty((len(self.levels), len(rows))))),
            (roomy_rows, self.spare_column, _one_more([each.workers for each in self.levels])[:, roomy_rows]),
            (self.spare_row, roomy_columns, _one_more([each.jobs for each in self.levels])[:, roomy_columns]),
            ([self.spare_row], self.spare_column, np.zeros((len(self.levels), 1))),
        ]
        rows, columns = np.hstack([np.broadcast_arrays(group[0], group[1]) for group in groups])
        order = np.argsort(columns, kind="stable")
        return BackArcs(rows[order], columns[order], np.hstack([group[2] for group in groups])[:, order])

    def pair_slacks(self, rows: int | Indices, columns: slice | Indices, out: Table) -> Table:
        """For taking these pairs, whether or not they are open."""
        for level, slacks in zip(self.levels, out, strict=True):
            np.subtract(-level.workers.potentials[rows], level.jobs.potentials[columns], out=slacks)
            if level.per_cost:
                slacks += _scaled(level, level.per_cost * self.plan.problem.costs[rows, columns])
            if level.per_repeat:
                slacks += _scaled(level, level.per_repeat * self._repeats[rows, columns])
        return out

    def giving_up(self, row: int, column: int) -> Table:
        """The slacks for taking a chosen pair away, pinned or not, and leaving its worker one job fewer."""
        taking = self.pair_slacks(row, np.array([column]), np.empty((len(self.levels), 1)))
        slacks: Table = self._one_fewer_job[:, row] - taking[:, 0]
        return slacks

    @cached_property
    def _open(self) -> Mask:
        """The potentials of the best worst assignment speak of no pair that is worse, so those are closed."""
        problem = self.plan.problem
        is_open = problem.allowed.copy()
        is_open[self.chosen] = False
        if problem.fairness is Fairness.WORST_PAIR:
            worst = (problem.goal.sign * problem.costs[self.chosen]).max(initial=-np.inf)
            is_open &= problem.goal.sign * problem.costs <= worst
        return is_open

    @cached_property
    def _repeats(self) -> Mask:
        repeats = np.zeros(self.plan.problem.shape, np.bool_)
        for pair in self.plan.problem.previous_pairs:
            repeats[pair] = True
        return repeats

    @cached_property
    def _one_fewer_job(self) -> Table:
        return _one_fewer([level.workers for level in self.levels], self.plan.loads)

    @cached_property
    def _one_fewer_person(self) -> Table:
        slacks = _one_fewer([level.jobs for level in self.levels], self.plan.head_counts)
        return np.pad(slacks, ((0, 0), (0, 1)))

    def _is_precise(self) -> bool:
        total, costs = self.levels[-1], self.plan.problem.costs
        potentials = np.append(total.workers.potentials, total.jobs.potentials)
        reach = float(np.abs(potentials).max(initial=0))
        if total.whole:
            return reach <= _WHOLE_REACH
        numbers = survey(costs)
        reach = max(reach / total.scale, float(np.abs(costs[self.chosen]).max(initial=0)))
        return numbers.largest <= _FLOAT_REACH and reach <= numbers.smallest * _FLOAT_SPAN


def _scaled(level: Level, charges: Table) -> Table:
    scaled = charges * float(level.scale)
    return np.rint(scaled, out=scaled) if level.whole else scaled


def _one_more(sides: list[Side]) -> Table:
    return np.array([side.potentials + side.one_more for side in sides])


def _one_fewer(sides: list[Side], counts: tuple[int, ...]) -> Table:
    return np.where(np.greater(counts, 0), [-side.potentials - side.last_one for side in sides], np.inf)
