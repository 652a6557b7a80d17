"""Which rules stand between a plan and its minimums: sets that help when relaxed, with none to spare.

Relaxing more rules never helps less. So dropping each rule in turn from a set that helps, for as long
as it still helps, ends on a set from which no rule can be left out.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from hungarian_gui.model.certificate import Aim
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.rule_status import status
from hungarian_gui.solver.roster import highs
from hungarian_gui.solver.roster.clock import Clock
from hungarian_gui.solver.roster.formulation import Formulation, Minimum, Tier
from hungarian_gui.solver.roster.program import value


class Blame(NamedTuple):
    """Switching off all of `rules` helps each of the tier's minimums in `keys`."""

    tier: Tier
    keys: tuple[int, ...]
    rules: tuple[int, ...]


class Inquiry:
    """Into the shortfalls of one best plan."""

    def __init__(self, plan: Plan, clock: Clock) -> None:
        self._plan, self._clock = plan, clock
        self._lacks = self._lacks_of(plan, Formulation(plan.problem, clock.watch))

    def blames(self) -> Iterator[Blame]:
        for tier in self._lacks:
            yield from self._blames(tier)

    def _blames(self, tier: Tier) -> Iterator[Blame]:
        """Until no rule has a part in what is left of this tier's shortfall."""
        own = tier.which if tier.aim is Aim.RULE_MINIMUMS else None
        every = [at for at, rule in enumerate(self._plan.problem.rules) if not rule.off and at != own]
        unexplained = {key for key, lack in self._lacks[tier].items() if lack}
        while unexplained and every and (better := self._helped(tier, unexplained, every)):
            rules = self._in_the_way(better[0], every)
            for spare in [*rules]:
                fewer = [at for at in rules if at != spare]
                if spare in rules and fewer and (trial := self._helped(tier, unexplained, fewer)):
                    better, rules = trial, self._in_the_way(trial[0], fewer)
            keys: list[int] = []
            # A gain that costs nothing else is surely owed to the rules; one that is traded may not be.
            while unexplained and (free := self._helped(tier, unexplained, rules, trading=False)):
                keys += free[1]
                unexplained.difference_update(free[1])
            keys = keys or better[1]
            unexplained.difference_update(keys)
            yield Blame(tier, tuple(sorted(keys)), tuple(rules))

    def _helped(
        self, tier: Tier, keys: Collection[int], off: Collection[int], *, trading: bool = True
    ) -> tuple[Plan, list[int]] | None:
        """A plan without the rules `off` that is better on `tier` thanks to some of `keys`, and which."""
        problem = self._plan.problem
        rules = tuple(replace(rule, off=True) if at in off else rule for at, rule in enumerate(problem.rules))
        relaxed = Formulation(replace(problem, rules=rules), self._clock.watch)
        program, lacks = relaxed.program, self._lacks[tier]
        for above in relaxed.tiers:
            program.at_most(relaxed.shortfall(above), sum(self._lacks[above].values()) - (above == tier))
            if above == tier:
                break
        for key, minimum in relaxed.tiers[tier].items():
            if key not in keys:
                program.at_least(minimum.shortfall, lacks[key])
            if not trading:
                program.at_most(minimum.shortfall, lacks[key])
        values = highs.least(program, {} if trading else relaxed.shortfall(tier), self._clock)
        if values is None:
            return None
        gained = [key for key in keys if _lack(relaxed.tiers[tier][key], values) < lacks[key]]
        return Plan(problem, relaxed.pairs(values)), gained

    def _in_the_way(self, better: Plan, positions: list[int]) -> list[int]:
        """Those of the rules that a better plan really breaks, or misses by more."""
        rules = self._plan.problem.rules
        statuses = ((at, status(better, rules[at]), status(self._plan, rules[at])) for at in positions)
        return [at for at, then, now in statuses if then.broken or then.missing > now.missing]

    @staticmethod
    def _lacks_of(plan: Plan, formulation: Formulation) -> dict[Tier, dict[int, int]]:
        taken = formulation.count(plan.pairs)
        values = [int(variable in taken) for variable in range(len(formulation.program.lows))]
        return {
            tier: {key: _lack(minimum, values) for key, minimum in minimums.items()}
            for tier, minimums in formulation.tiers.items()
        }


def _lack(minimum: Minimum, values: list[int]) -> int:
    return max(minimum.least - value(minimum.terms, values), 0)
