"""One step of the Hungarian method: all that is needed to draw it, in either view."""

from dataclasses import dataclass
from enum import StrEnum

from hungarian_gui.explain.steps.quantity import Quantity
from hungarian_gui.model.problem import Pair

Grid = tuple[tuple[Quantity, ...], ...]


class Kind(StrEnum):
    START = "start"
    NEGATE = "negate"
    ADD_DUMMIES = "add-dummies"
    SUBTRACT_ROWS = "subtract-row-minima"
    SUBTRACT_COLUMNS = "subtract-column-minima"
    ASSIGN = "assign-zeros"
    MARK = "mark"
    COVER = "cover-zeros"
    ADJUST = "adjust"
    POTENTIALS = "set-potentials"
    REACH = "reach"
    SHIFT = "change-potentials"
    PATH = "find-path"
    AUGMENT = "augment"
    DONE = "done"

    @property
    def heading(self) -> str:
        return _HEADINGS[self]


_HEADINGS = {
    Kind.START: "The table",
    Kind.NEGATE: "Negate to maximise",
    Kind.ADD_DUMMIES: "Add dummies",
    Kind.SUBTRACT_ROWS: "Subtract row minima",
    Kind.SUBTRACT_COLUMNS: "Subtract column minima",
    Kind.ASSIGN: "Assign zeros",
    Kind.MARK: "Mark rows and columns",
    Kind.COVER: "Cover the zeros",
    Kind.ADJUST: "Adjust",
    Kind.POTENTIALS: "Set the potentials",
    Kind.REACH: "Follow tight edges",
    Kind.SHIFT: "Change the potentials",
    Kind.PATH: "An augmenting path",
    Kind.AUGMENT: "Augment",
    Kind.DONE: "The best plan",
}


@dataclass(frozen=True, slots=True)
class Step:
    """The state after one step. `table` has no dummies until they are added.

    In the table view the `marked_` rows and columns are ticked, the `covered_` ones have a line, and
    `row_amounts` and `column_amounts` are what was just subtracted. In the graph view a zero of `table` is
    a tight edge, the `marked_` ones are the set reached, and the amounts are the potentials.
    `focus` is the cells that the message is about: the smallest value, new zeros, or a path in its order.
    """

    kind: Kind
    message: str
    table: Grid
    assigned: tuple[Pair, ...] = ()
    marked_rows: tuple[int, ...] = ()
    marked_columns: tuple[int, ...] = ()
    covered_rows: tuple[int, ...] = ()
    covered_columns: tuple[int, ...] = ()
    row_amounts: tuple[Quantity, ...] = ()
    column_amounts: tuple[Quantity, ...] = ()
    focus: tuple[Pair, ...] = ()

    @property
    def zeros(self) -> tuple[Pair, ...]:
        return zeros(self.table)


def zeros(table: Grid) -> tuple[Pair, ...]:
    return tuple((r, c) for r, row in enumerate(table) for c, value in enumerate(row) if not value)
