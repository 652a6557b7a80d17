"""Tests the conditions of `model.certificate` on every step that might gain.

Whole numbers and fractions are checked exactly. With floats the violations are added up into a bound on
what any plan could save, and that must be a vanishing part of the chosen costs themselves: a huge cost
elsewhere in the table excuses nothing.
"""

import math
from collections.abc import Sequence
from itertools import chain

import numpy as np

from hungarian_gui.model.arrays import Indices, Mask
from hungarian_gui.solver.checker.arithmetic import (
    ROUNDING,
    Numbers,
    as_fractions,
    as_whole,
    two_sum,
)
from hungarian_gui.solver.checker.ledger import Choice, Ledger, Line, among
from hungarian_gui.solver.checker.screening import close_calls

_FLOAT_TOLERANCE = 2.0**-36


class Inspection:
    """Looks at every single step away from a choice: a pair or a count, up or down.

    No step may gain on the `counting` aims, and one that is level on all of them may not gain on the total.
    """

    def __init__(self, ledger: Ledger, choice: Choice, counting: Sequence[Line]) -> None:
        self.ledger, self.choice, self.counting = ledger, choice, counting
        self.sound = True
        # For each member, the most that one of its steps gains on the total.
        self.gains = np.zeros(len(ledger.most))
        self.exact = True

    def passes(self, total: Line | None = None) -> bool:
        ledger, chosen = self.ledger, self.choice.cells
        with np.errstate(over="ignore", invalid="ignore"):
            self._step_counts(+1, self.choice.counts < ledger.most, total)
            self._step_counts(-1, self.choice.counts > 0, total)
            self._step_pairs(-1, chosen[~among(chosen, ledger.pins)], total)
            for cells in chain([ledger.previous], close_calls(ledger, self.counting, total)):
                self._step_pairs(+1, cells[ledger.allows(cells) & ~among(cells, chosen)], total)
                if not self.sound:
                    return False
            return not self.gains.any() or (total is not None and self._is_rounding(total))

    def _step_counts(self, step: int, possible: Mask, total: Line | None) -> None:
        ledger, counts = self.ledger, self.choice.counts
        level = possible
        for line in self.counting:
            loss = (
                step * line.potentials
                + ledger.charge(line.aim, counts + step)
                - ledger.charge(line.aim, counts)
            )
            self.sound &= not (loss[level] < 0).any()
            level = level & (loss == 0)
        if total:
            self._note_losses(np.flatnonzero(level), step * total.potentials[level])

    def _step_pairs(self, step: int, cells: Indices, total: Line | None) -> None:
        ledger = self.ledger
        for line in self.counting:
            cells = self._under(line, cells)
            workers, jobs = ledger.members(cells)
            loss = -line.potentials[workers] - line.potentials[jobs]
            if line.on_previous:
                loss += line.on_previous * among(cells, ledger.previous)
            self.sound &= not (step * loss < 0).any()
            cells = cells[loss == 0]
        if total:
            cells = self._under(total, cells)
            self._note_losses(ledger.members(cells)[0], self._losses(step, cells, total))

    def _under(self, line: Line, cells: Indices) -> Indices:
        return cells if line.ceiling == math.inf else cells[self.ledger.costs(cells) <= line.ceiling]

    def _losses(self, step: int, cells: Indices, total: Line) -> Numbers:
        """What a step on each cell loses on the total: exactly, or with floats at least."""
        ledger = self.ledger
        workers, jobs = (total.potentials[members] for members in ledger.members(cells))
        costs, weights = ledger.costs(cells), np.where(among(cells, ledger.previous), ledger.weight, 0.0)
        if workers.dtype == object:
            return step * ((as_fractions(costs) + as_fractions(weights)) * total.scale - workers - jobs)
        if workers.dtype == np.int64:
            whole_costs, whole_weights = as_whole(costs, total.scale), as_whole(weights, total.scale)
            if whole_costs is not None and whole_weights is not None:
                return step * (whole_costs + whole_weights - workers - jobs)
        self.exact = False
        rest, first_error = two_sum((costs + weights) * total.scale, -workers.astype(float))
        rest, second_error = two_sum(rest, -jobs.astype(float))
        error = first_error + second_error
        return step * (rest + error) - ROUNDING * np.abs(error)

    def _note_losses(self, members: Indices, losses: Numbers) -> None:
        gaining = ~(losses >= 0)
        if losses.dtype == object:
            self.sound &= not gaining.any()
        else:
            self.exact &= losses.dtype != np.float64
            np.maximum.at(self.gains, members[gaining], -losses[gaining].astype(float))

    def _is_rounding(self, total: Line) -> bool:
        """Whether all the gains together are too small to tell from the rounding of the chosen costs."""
        ledger = self.ledger
        if self.exact:
            return False
        # A member can drop and take `most` pairs, and change its count by as many.
        saving = (self.gains / total.scale * ledger.most).sum() * 3
        sizes = np.abs(ledger.costs(self.choice.cells))
        if not sizes.any():
            costs = ledger.problem.costs
            sizes = np.abs(costs[ledger.problem.allowed & (costs != 0)]).min(initial=math.inf, keepdims=True)
        return bool(saving <= (sizes * _FLOAT_TOLERANCE).sum() < math.inf)
