"""Other plans: the best few, and whether the best is the only one."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from hungarian_gui.explain import wording
from hungarian_gui.explain.murty import ranked_plans
from hungarian_gui.explain.outcome import Outcome
from hungarian_gui.model.amounts import Amounts
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.watch import Watch


@dataclass(frozen=True, slots=True, eq=False)
class Alternative:
    """`rank` counts from 1, which is the plan itself. `outcome` has its total, pairs and differences."""

    rank: int
    outcome: Outcome

    def message(self, amounts: Amounts) -> str:
        outcome = self.outcome
        if self.rank == 1:
            return wording.sentence("Plan 1 is the current plan", "", proven=outcome.proven)
        opening = f"Plan {self.rank} {wording.price(outcome, amounts)}"
        return wording.sentence(opening, wording.who_moves(outcome, outcome.moves()), proven=outcome.proven)


def alternatives(plan: Plan, k: int, *, watch: Watch | None = None) -> tuple[Alternative, ...]:
    """Up to `k` different plans, best first from this one, among those equal on places and minimums."""
    plans = islice(ranked_plans(plan, watch or Watch()), k)
    return tuple(Alternative(rank, Outcome.between(plan, other)) for rank, other in enumerate(plans, 1))


def uniqueness(found: Sequence[Alternative], asked: int, amounts: Amounts) -> str:
    """Whether the plan is the only best one, given what was `found` when `asked` for at least 2."""
    others = [alternative.outcome for alternative in found[1:]]
    ties = sum(other.worse_on is None for other in others)
    if not all(alternative.outcome.proven for alternative in found):
        return "The plan is not proven best, so there may be others as good or better."
    if not others:
        return "This is the only plan that fills as much."
    if not ties:
        return f"This is the only best plan. The next best {wording.price(others[0], amounts)}."
    count = "1 other plan is" if ties == 1 else f"{ties:,} other plans are"
    return f"{'At least ' if ties == asked - 1 else ''}{count} just as good."
