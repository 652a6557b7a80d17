"""The best plan under rules: each line of what "best" means is made least, and held, in turn.

Most rosters can be filled, so the search first takes every minimum as met. That needs one run of the
integer solver; only when it proves impossible does each shortfall get a run of its own.
"""

import time
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Fairness, Pair, Problem, Replan
from hungarian_gui.model.rule_sentences import cited
from hungarian_gui.model.rule_status import keeps_bounds, lacking, unmet_rules
from hungarian_gui.model.watch import Watch
from hungarian_gui.solver.ranking import standing
from hungarian_gui.solver.roster import preferences
from hungarian_gui.solver.roster.causes import causes
from hungarian_gui.solver.roster.clock import Clock, Stopped
from hungarian_gui.solver.roster.descent import NoSolution, minimise, shun
from hungarian_gui.solver.roster.formulation import Formulation
from hungarian_gui.solver.roster.greedy import greedy_pairs
from hungarian_gui.solver.roster.program import Program, times

# What follows the proof may take as long again as the search did, and always this many seconds.
_SECONDS_TO_STAY_NEAR = 2
_SECONDS_FOR_CAUSES = 10


def solve_roster(
    problem: Problem,
    watch: Watch | None = None,
    time_limit: float | None = None,
    *,
    start: Plan | None = None,
) -> Plan:
    """Among equal plans: the problem's `chosen` one, else one near `start`, the plan before an edit."""
    began = time.monotonic()
    clock = Clock(watch or Watch()).within(time_limit)
    search = _Search(problem, clock)
    near = [] if start is None else _carried_over(start, problem)
    if start is not None:
        search.offer(near)
    with suppress(Stopped):
        program = search.prove()
        if start is not None:
            search.stay_near(
                program, near, clock.within(max(_SECONDS_TO_STAY_NEAR, time.monotonic() - began))
            )
    plan = search.result()
    explaining = clock.within(max(_SECONDS_FOR_CAUSES, time.monotonic() - began))
    return replace(plan, causes=causes(plan, explaining), warnings=_warnings(problem))


class _Search:
    """Holds the best plan so far, which has always been checked against every bound and rule."""

    def __init__(self, problem: Problem, clock: Clock) -> None:
        self._problem, self._clock = problem, clock
        self._formulation = Formulation(problem, clock.watch)
        self._scale, self._total = preferences.total(self._formulation, clock.watch)
        self._floor: Fraction | None = None
        self._proven = False
        self._heard: list[int] | None = None
        self._best = self._plan(self._formulation.pairs(self._formulation.program.lows))
        self._standing = standing(self._best)
        self.offer(greedy_pairs(self._formulation, clock.watch))
        if problem.chosen is not None:
            self.offer(problem.chosen)

    def offer(self, pairs: Iterable[Pair]) -> bool:
        """Take these pairs as the best plan if they are a plan at all, and no worse."""
        plan = self._plan(pairs)
        if not keeps_bounds(plan) or (rank := standing(plan)) > self._standing:
            return False
        self._best, self._standing = plan, rank
        self._publish()
        return True

    def prove(self) -> Program:
        """Find the best plan, and return the program whose solutions are the plans equal to it."""
        shortfalls = [self._formulation.shortfall(tier) for tier in self._formulation.tiers]
        program = self._formulation.program.copy()
        for shortfall in shortfalls:
            program.at_most(shortfall, 0)
        try:
            values = self._prefer(program)
        except NoSolution:
            program = self._formulation.program.copy()
            for shortfall in shortfalls:
                self._hear(minimise(program, shortfall, self._clock, self._hear))
            values = self._prefer(program)
        self._proven = self.offer(self._formulation.pairs(values))
        return program

    def stay_near(self, program: Program, pairs: list[Pair], clock: Clock) -> None:
        if not self.offer(pairs):
            self._hear(minimise(program, times(-1, self._formulation.count(pairs)), clock, self._hear))

    def result(self) -> Plan:
        if self._problem.chosen is not None:
            self.offer(self._problem.chosen)
        return self._publish()

    def _prefer(self, program: Program) -> list[int]:
        """Lines 4 to 7."""
        formulation, clock = self._formulation, self._clock
        if dropped := preferences.against_previous(formulation, Replan.KEEP):
            self._hear(minimise(program, dropped, clock, self._hear))
        if self._problem.fairness is Fairness.WORST_PAIR:
            shun(program, preferences.ranks(formulation), clock, self._hear)
        if self._problem.fairness is Fairness.EVEN_LOAD:
            self._hear(minimise(program, preferences.squared_loads(formulation, program), clock, self._hear))
        if repeated := preferences.against_previous(formulation, Replan.ROTATE):
            self._hear(minimise(program, repeated, clock, self._hear))
        return minimise(program, self._total, clock, self._hear_of_total)

    def _hear(self, values: list[int], _floor: int | None = None) -> None:
        if values is not self._heard:
            self._heard = values
            self.offer(self._formulation.pairs(values))

    def _hear_of_total(self, values: list[int], floor: int | None) -> None:
        self._hear(values)
        previous = self._problem.previous
        # With a weight, the floor is under the weighted sum and says nothing of the plain total.
        if floor is not None and not (previous and previous.weight):
            self._floor = Fraction(floor, self._scale)
            self._publish()

    def _publish(self) -> Plan:
        gap = None
        if self._floor is not None and not self._proven:
            gap = float(max(self._standing.total - self._floor, 0))
        self._clock.watch.best = plan = replace(self._best, proven=self._proven, gap=gap)
        return plan

    def _plan(self, pairs: Iterable[Pair]) -> Plan:
        plan = Plan(self._problem, tuple(sorted(set(pairs))))
        return replace(plan, unmet_rules=unmet_rules(plan))


def _carried_over(start: Plan, problem: Problem) -> list[Pair]:
    """The pairs of an earlier plan that are still allowed, found by name."""
    rows, columns = problem.worker_index, problem.job_index
    pairs = ((rows[w], columns[j]) for w, j, _ in start.assignments if w in rows and j in columns)
    return [pair for pair in pairs if problem.allowed[pair]]


def _warnings(problem: Problem) -> tuple[str, ...]:
    lacks = ((at, lacking(problem, rule)) for at, rule in enumerate(problem.rules) if not rule.off)
    return tuple(f"Check {cited(problem.rules, at)}. {lack}" for at, lack in lacks if lack)
