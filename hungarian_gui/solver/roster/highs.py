"""One run of HiGHS, the only place that knows of it. An answer is believed once it is checked exactly."""

import math
import threading
from collections.abc import Callable
from itertools import accumulate, chain

import highspy
import numpy as np

from hungarian_gui.solver.roster.clock import Clock, Stopped
from hungarian_gui.solver.roster.program import Linear, Program, value

_POLL_SECONDS = 0.05
_OPTIONS: dict[str, bool | int | float] = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}

Progress = Callable[[list[int], float], None]
"""Hears of the best solution so far, and of a floor under the objective."""


def least(
    program: Program, objective: Linear, clock: Clock, progress: Progress | None = None
) -> list[int] | None:
    """The solution with the least objective, or `None` if there is no solution at all."""
    clock.check()
    if any(program.lowest(terms) > most for terms, most in program.rows):
        return None
    if not program.lows:
        return []
    run = _Run(program, objective, clock)
    run.start()
    try:
        while run.is_alive():
            run.join(_POLL_SECONDS)
            if progress and run.found is not None:
                progress(run.found, run.floor)
            clock.check()
    finally:
        run.unwanted = True
    return _answer(run.highs, program, objective)


def _answer(highs: highspy.Highs, program: Program, objective: Linear) -> list[int] | None:
    status = highs.getModelStatus()
    if status == highspy.HighsModelStatus.kInfeasible:
        return None
    if status != highspy.HighsModelStatus.kOptimal:
        raise Stopped
    values = [round(x) for x in highs.getSolution().col_value]
    # The objective is whole, so a floor less than 1 below it leaves no room for a better solution.
    if not program.admits(values) or value(objective, values) - highs.getInfo().mip_dual_bound >= 1:
        raise Stopped
    return values


class _Run(threading.Thread):
    """HiGHS can go for seconds without asking whether to stop, so it runs where it can be left behind."""

    def __init__(self, program: Program, objective: Linear, clock: Clock) -> None:
        super().__init__(name="HiGHS")
        self.unwanted = False
        self.found: list[int] | None = None
        self.floor = -math.inf
        self.highs = _loaded(program, objective, clock)

    def run(self) -> None:
        self.highs.cbMipImprovingSolution.subscribe(self._improved)
        self.highs.cbMipInterrupt.subscribe(self._asked)
        self.highs.run()
        self.highs.clearCallbacks()

    def _improved(self, event: highspy.HighsCallbackEvent) -> None:
        self.found = np.rint(event.data_out.mip_solution).astype(int).tolist()

    def _asked(self, event: highspy.HighsCallbackEvent) -> None:
        self.floor = event.data_out.mip_dual_bound
        event.interrupt(self.unwanted)


def _loaded(program: Program, objective: Linear, clock: Clock) -> highspy.Highs:
    highs = highspy.Highs()
    for name, setting in (_OPTIONS | {"time_limit": max(clock.remaining, 0.0)}).items():
        highs.setOptionValue(name, setting)
    size, sums = len(program.lows), [row.terms for row in program.rows]
    every = np.arange(size, dtype=np.int32)
    costs = np.zeros(size)
    costs[list(objective)] = list(objective.values())
    highs.addVars(size, np.array(program.lows, float), np.array(program.highs, float))
    highs.changeColsCost(size, every, costs)
    highs.changeColsIntegrality(size, every, np.full(size, highspy.HighsVarType.kInteger, np.uint8))
    clock.check()
    starts = np.fromiter(accumulate(map(len, sums), initial=0), np.int32)
    highs.addRows(
        len(sums),
        np.full(len(sums), -math.inf),
        np.array([row.most for row in program.rows], float),
        int(starts[-1]),
        starts[:-1],
        np.fromiter(chain.from_iterable(sums), np.int32),
        np.fromiter(chain.from_iterable(terms.values() for terms in sums), float),
    )
    if program.witness:
        highs.setSolution(size, every, np.array(program.witness, float))
    return highs
