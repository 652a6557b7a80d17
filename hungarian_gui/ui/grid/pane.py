"""The grid with what goes around it: the find bar, and a line that explains the marks or invites typing."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from hungarian_gui.ui.grid.finding import FindBar
from hungarian_gui.ui.grid.view import Grid
from hungarian_gui.ui.text import label
from hungarian_gui.ui.theme import GAP

_INVITATION = (
    "Type a cost in each cell, or paste a table from Excel. Double-click a name to change it. "
    "A cell left blank means that the pair is not allowed."
)
_CHANGES = "Against the previous plan: + is new, − is dropped."
_HEAT = "The stronger the shade, the worse the pair."


class GridPane(QWidget):
    def __init__(self, grid: Grid) -> None:
        super().__init__()
        self._grid = grid
        self.find_bar = FindBar(grid)
        self.legend = label(tone="muted")
        self.legend.setMargin(GAP)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.find_bar)
        column.addWidget(grid, 1)
        column.addWidget(self.legend)
        self.setFocusProxy(grid)
        grid.overlays_changed.connect(self._explain)

    def _explain(self) -> None:
        grid, problem = self._grid, self._grid.costs.problem
        lines = [overlay.legend for overlay in grid.overlays.values() if overlay.legend]
        if not lines and grid.costs.document.still_blank:
            lines = [_INVITATION]
        elif not lines:
            lines = [text for text, shown in ((_CHANGES, problem.previous), (_HEAT, grid.heat_map)) if shown]
        self.legend.setText(" ".join(lines))
        self.legend.setVisible(bool(lines))
