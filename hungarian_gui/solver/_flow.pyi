from hungarian_gui.model.problem import Table
from hungarian_gui.model.watch import Watch
from hungarian_gui.solver.flow.side import Indices, Pairs, Side

def satisfy_rows(
    costs: Table, rows: Side, columns: Side, chosen: Pairs, order: Indices, watch: Watch, avx2: bool
) -> Pairs: ...
