"""The libraries to beat, each as a function from a float64 table to the chosen rows and columns.

Every conversion that a library needs is inside its function, and so is timed. A pair that is not
allowed costs +∞. Each library is used through whichever of its solvers suits the table.
"""

from collections.abc import Callable

import lap
import numpy as np
from numpy.typing import NDArray
from ortools.graph.python import linear_sum_assignment, min_cost_flow
from scipy import optimize, sparse

from benchmarks.families import Table

Chosen = tuple[NDArray[np.intp], NDArray[np.intp]]
Solver = Callable[[Table], Chosen]

# OR-Tools takes whole numbers only. It is given cents, or nine decimals where the costs are all below 1.
_CENTS, _BILLIONTHS = 100, 10**9


def scipy_solver(table: Table) -> Chosen:
    if not _is_sparse(table):
        return optimize.linear_sum_assignment(table)
    rows, columns, costs = _allowed(table)
    return sparse.csgraph.min_weight_full_bipartite_matching(sparse.csr_array((costs, (rows, columns))))


def lap_solver(table: Table) -> Chosen:
    height, width = table.shape
    if _is_sparse(table):
        rows, columns, costs = _allowed(table)
        starts = np.searchsorted(rows, np.arange(height + 1))
        return np.arange(height), lap.lapmod(height, costs, starts, columns, return_cost=False)[0]
    return np.arange(height), lap.lapjv(table, extend_cost=height != width, return_cost=False)[0]


def ortools_solver(table: Table) -> Chosen:
    height, width = table.shape
    rows, columns, costs = _allowed(table)
    whole = np.rint(costs * (_BILLIONTHS if 0 < costs[:height].max() < 1 else _CENTS)).astype(np.int64)
    if height == width:
        square = linear_sum_assignment.SimpleLinearSumAssignment()
        square.add_arcs_with_cost(rows, columns, whole)
        square.solve()
        return np.arange(height), np.array([square.right_mate(row) for row in range(height)])
    flow = min_cost_flow.SimpleMinCostFlow()
    arcs = flow.add_arcs_with_capacity_and_unit_cost(rows, columns + height, np.ones_like(whole), whole)
    flow.set_nodes_supplies(np.arange(height + width), np.repeat([1, -1], [height, width]))
    flow.solve_max_flow_with_min_cost()
    used = flow.flows(arcs) > 0
    return rows[used], columns[used]


PEERS: dict[str, Solver] = {"SciPy": scipy_solver, "lap": lap_solver, "OR-Tools": ortools_solver}


def _is_sparse(table: Table) -> bool:
    return bool(np.isinf(table[0]).mean() > 0.5)


def _allowed(table: Table) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.float64]]:
    cells = np.flatnonzero(table < np.inf)
    return *np.divmod(cells, table.shape[1]), table.take(cells)
