"""What-if answers as shortest chains of moves in the network: Dijkstra's method, O(n²) a search.

Lengths are compared aim by aim, and last by the number of people moved. So of the equally good answers
to a question, the one given moves the fewest people.
"""

from fractions import Fraction
from itertools import pairwise

import numpy as np

from hungarian_gui.explain.levels import Vector
from hungarian_gui.explain.network import Indices, Network
from hungarian_gui.explain.outcome import Outcome, extra_of
from hungarian_gui.model.amounts import written_sum
from hungarian_gui.model.certificate import Aim
from hungarian_gui.model.problem import Fairness, Pair, Table
from hungarian_gui.model.watch import Watch


def turn(network: Network, pair: Pair, watch: Watch) -> Outcome | None:
    """The best plan with this pair the other way, or `None` where the network cannot tell."""
    row, column = pair
    search = _Search(network, watch)
    if pair in network.plan.pairs:
        start, end = row, search.job(column)
        closing = -network.pair_slacks(row, np.array([column]), np.empty((len(network.levels), 1)))[:, 0]
    else:
        start, end = search.job(column), row
        closing = network.forward(row)[:, column]
    search.run(start, end)
    losses = search.length(end) + closing
    if not np.isfinite(losses).all():
        return None
    outcome = _outcome(network, [*search.path(end), start], losses)
    # A pair worse than the present worst, which the network leaves out, may avoid such a loss.
    doubtful = network.plan.problem.fairness is Fairness.WORST_PAIR and outcome.loses_higher_aim
    return None if doubtful else outcome


def absences(network: Network, watch: Watch) -> dict[int, Outcome]:
    """The best plan without each worker who has just one job. One search serves nearly all of them."""
    plan = network.plan
    if plan.problem.fairness is Fairness.WORST_PAIR:
        return {}  # the worst pair may leave with the worker, and the potentials with it
    shared = _Search(network, watch).run(network.spare_row)
    minimums = np.array([level.aim is Aim.WORKER_MINIMUMS for level in network.levels])
    outcomes = {}
    for row, column in plan.pairs:
        watch.check()
        if plan.loads[row] == 1:
            search, end = shared, shared.job(column)
            if row in shared.path(end):
                search = _Search(network, watch, without=row).run(network.spare_row, end)
            excused = minimums * plan.problem.workers[row].min
            losses = search.length(end) + network.giving_up(row, column) - excused
            outcomes[row] = _outcome(network, [*search.path(end), row], losses)
    return outcomes


def _outcome(network: Network, nodes: list[int], losses: Vector) -> Outcome:
    plan, first_job = network.plan, network.spare_row + 1
    added: list[Pair] = []
    dropped: list[Pair] = []
    for tail, head in pairwise(nodes):
        row, column = min(tail, head), max(tail, head) - first_job
        if row != network.spare_row and column != network.spare_column:
            (added if tail < head else dropped).append((row, column))
    cost = plan.problem.costs.item
    change = written_sum([*map(cost, added), *(-cost(pair) for pair in dropped)])
    by_aim = zip(network.levels, [*losses[:-1].tolist(), extra_of(plan, added, dropped)], strict=True)
    aim, loss = next(((level.aim, loss) for level, loss in by_aim if loss), (None, 0))
    return Outcome(
        plan,
        tuple(sorted(added)),
        tuple(sorted(dropped)),
        total=float(network.written_total + Fraction(change)),
        worse_on=aim if loss > 0 else None,
        better_on=aim if loss < 0 else None,
    )


class _Search:
    """Its nodes are the network's rows and then its columns."""

    def __init__(self, network: Network, watch: Watch, without: int | None = None) -> None:
        self._network, self._watch = network, watch
        self._first_job = network.spare_row + 1
        nodes = self._first_job + network.spare_column + 1
        self._lengths = np.full((len(network.levels) + 1, nodes), np.inf)
        self._waiting = self._lengths.copy()  # the lengths of the nodes that are reached and not settled
        self._settled = np.zeros(nodes, np.bool_)
        self._before = np.full(nodes, -1)
        self._back_from = np.searchsorted(network.back.columns, np.arange(network.spare_column + 2)).tolist()
        if without is not None:
            self._settled[without] = True

    def job(self, column: int) -> int:
        return self._first_job + column

    def length(self, node: int) -> Vector:
        return self._lengths[:-1, node]

    def path(self, node: int) -> list[int]:
        nodes = [node]
        while (node := self._before.item(node)) >= 0:
            nodes.append(node)
        return nodes[::-1]

    def run(self, start: int, end: int | None = None) -> "_Search":
        self._waiting[:, start] = 0
        while (node := self._nearest()) is not None:
            self._watch.check()
            self._lengths[:, node] = self._waiting[:, node]
            self._waiting[:, node] = np.inf
            self._settled[node] = True
            if node == end:
                break
            self._leave(node)
        return self

    def _nearest(self) -> int | None:
        first, *rest = self._waiting
        if (least := first.min()) == np.inf:
            return None
        nodes = (first == least).nonzero()[0]
        for lengths in rest:
            if len(nodes) > 1:
                theirs = lengths[nodes]
                nodes = nodes[theirs == theirs.min()]
        return int(nodes[0])

    def _leave(self, node: int) -> None:
        if node < self._first_job:
            slacks = self._network.forward(node)
            self._offer(node, slice(self._first_job, None), slacks, moved=node != self._network.spare_row)
        else:
            back, column = self._network.back, node - self._first_job
            arcs = slice(self._back_from[column], self._back_from[column + 1])
            self._offer(node, back.rows[arcs], back.slacks[:, arcs], moved=False)

    def _offer(self, node: int, heads: slice | Indices, slacks: Table, *, moved: bool) -> None:
        offered = self._lengths[:, node, None] + np.vstack([slacks, np.full(slacks.shape[1], moved)])
        known = self._waiting[:, heads]
        less, more = offered < known, offered > known
        shorter = less[-1]
        for aim in reversed(range(len(slacks))):
            shorter = less[aim] | (shorter & ~more[aim])
        shorter &= ~self._settled[heads]
        better = shorter.nonzero()[0]
        reached = better + self._first_job if isinstance(heads, slice) else heads[better]
        self._waiting[:, reached] = offered[:, better]
        self._before[reached] = node
