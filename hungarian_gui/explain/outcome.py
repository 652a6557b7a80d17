"""Another plan, told as its difference from this one: the shape of every answer to "what if"."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from hungarian_gui.explain.levels import repeat_charge
from hungarian_gui.model.amounts import exact_sum
from hungarian_gui.model.certificate import Aim
from hungarian_gui.model.plan import Plan
from hungarian_gui.model.problem import Pair
from hungarian_gui.solver.ranking import worse_on


class Move(NamedTuple):
    """A worker leaves one job, takes one, or both."""

    worker: int
    leaves: int | None
    takes: int | None


@dataclass(frozen=True, slots=True, eq=False)
class Outcome:
    """`added` and `dropped` are against `plan`, in table order; `total` is the other plan's own.

    `worse_on` and `better_on` name the first aim on which the two differ, so at most one is set.
    `proven` says whether the other plan is known to be the best answer to its question.
    """

    plan: Plan
    added: tuple[Pair, ...]
    dropped: tuple[Pair, ...]
    total: float
    worse_on: Aim | None = None
    better_on: Aim | None = None
    proven: bool = True

    @classmethod
    def between(cls, plan: Plan, other: Plan) -> "Outcome":
        before, after = set(plan.pairs), set(other.pairs)
        return cls(
            plan,
            added=tuple(sorted(after - before)),
            dropped=tuple(sorted(before - after)),
            total=other.total,
            worse_on=worse_on(other, plan),
            better_on=worse_on(plan, other),
            proven=plan.proven and other.proven,
        )

    @property
    def loses_higher_aim(self) -> bool:
        return self.worse_on not in (None, Aim.TOTAL)

    @property
    def pairs(self) -> tuple[Pair, ...]:
        """The whole of the other plan, in table order."""
        return tuple(sorted(set(self.plan.pairs).difference(self.dropped).union(self.added)))

    @property
    def difference(self) -> float:
        """The other plan's total minus this one's."""
        return exact_sum(_signed_costs(self.plan, self.added, self.dropped))

    @property
    def extra(self) -> float:
        """How much worse it is on the goal, with the weight of the previous plan counted."""
        return extra_of(self.plan, self.added, self.dropped)

    @property
    def newly_short(self) -> tuple[int, ...]:
        """Jobs that would lack more people than they do now."""
        return tuple(column for column, change in self._lacks().items() if change > 0)

    @property
    def missing(self) -> int:
        """How many needed places the other plan leaves unfilled."""
        return self.plan.missing + sum(self._lacks().values())

    def moves(self, first: int | None = None) -> tuple[Move, ...]:
        """In the order of the chain from worker `first`: each takes the job that the next one leaves."""
        waiting = self._moves_by_row()
        waiting.sort(key=lambda move: (move.worker != first, move.leaves is not None))
        leaving, taking = defaultdict(list), defaultdict(list)
        for move in waiting:
            leaving[move.leaves].append(move)
            taking[move.takes].append(move)
        leaving[None] = taking[None] = []
        chain: dict[Move, None] = {}
        waiting.reverse()
        while waiting:
            move = waiting.pop()
            if move not in chain:
                chain[move] = None
                waiting += taking[move.leaves] + leaving[move.takes]
        return tuple(chain)

    def _moves_by_row(self) -> list[Move]:
        left, taken = defaultdict(list), defaultdict(list)
        for row, column in self.dropped:
            left[row].append(column)
        for row, column in self.added:
            taken[row].append(column)
        rows = sorted(left.keys() | taken.keys())
        return [Move(row, *jobs) for row in rows for jobs in zip_longest(left[row], taken[row])]

    def _lacks(self) -> dict[int, int]:
        """By how much each changed job's shortage grows."""
        gains = Counter(column for _, column in self.added)
        gains.subtract(column for _, column in self.dropped)
        jobs, counts = self.plan.problem.jobs, self.plan.head_counts
        lacks = {column: jobs[column].needs - counts[column] for column in sorted(gains)}
        return {column: max(lack - gains[column], 0) - max(lack, 0) for column, lack in lacks.items()}


def extra_of(plan: Plan, added: Iterable[Pair], dropped: Iterable[Pair]) -> float:
    """What these changes lose on the goal, with the weight of the previous plan counted."""
    problem, added, dropped = plan.problem, tuple(added), tuple(dropped)
    terms = [problem.goal.sign * cost for cost in _signed_costs(plan, added, dropped)]
    if repeat := repeat_charge(problem):
        terms += [repeat for pair in added if pair in problem.previous_pairs]
        terms += [-repeat for pair in dropped if pair in problem.previous_pairs]
    return exact_sum(terms)


def _signed_costs(plan: Plan, added: Iterable[Pair], dropped: Iterable[Pair]) -> list[float]:
    cost = plan.problem.costs.item
    return [cost(pair) for pair in added] + [-cost(pair) for pair in dropped]
