from hungarian_gui.model.problem import Table
from hungarian_gui.solver.flow.side import Indices, Pairs, Side
from hungarian_gui.solver.flow.stage import Stage

def satisfy_rows(
    costs: Table,
    rows: Side,
    columns: Side,
    chosen: Pairs,
    order: Indices,
    stage: Stage,
    patience: float,
    avx2: bool,
) -> Pairs: ...
