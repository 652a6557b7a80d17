"""How a cell is drawn. No state is told by colour alone."""

import math
from collections.abc import Iterable

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetrics, QPainter, QPen, QPolygonF

from hungarian_gui.model.problem import Goal, Pair
from hungarian_gui.ui.grid.model import CostModel
from hungarian_gui.ui.grid.overlay import Overlay
from hungarian_gui.ui.icons import icon
from hungarian_gui.ui.theme import blend, colours

PADDING = 6
_RIGHT = int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
_LEFT = int(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
_ELIDE = Qt.TextElideMode.ElideRight


class CellPainter:
    """Made afresh for each repaint, so that what all cells share is looked up once."""

    def __init__(self, model: CostModel, font: QFont, overlays: Iterable[Overlay], heat_map: bool) -> None:
        self._model, self._problem = model, model.problem
        self._overlays = list(overlays)
        self._heat_map = heat_map
        self._c = c = colours()
        self._font, self._bold, self._struck, self._small = QFont(font), QFont(font), QFont(font), QFont(font)
        self._bold.setBold(True)
        self._struck.setStrikeOut(True)
        self._small.setPointSizeF(font.pointSizeF() * 0.85)
        self._metrics = QFontMetrics(self._bold)
        self._hatch = QBrush(blend(c.base, c.muted, 0.35), Qt.BrushStyle.BDiagPattern)
        self._wash = QColor(c.accent)
        self._wash.setAlpha(36)
        # With a previous plan, what differs from it is marked like any other pair gained or lost.
        if self._problem.previous and model.document.plan:
            before = self._problem.previous_pairs
            self._overlays.append(Overlay(added=model.chosen - before, dropped=before - model.chosen))

    def paint(self, painter: QPainter, rect: QRect, pair: Pair, selected: bool) -> None:
        problem, c = self._problem, self._c
        cost = problem.costs.item(pair)
        chosen, absent = pair in self._model.chosen, problem.workers[pair[0]].absent
        forbidden = problem.forbidden.item(pair)
        barred = forbidden or math.isnan(cost)

        if chosen or absent:
            painter.fillRect(rect, c.chosen if chosen else c.window)
        elif any(pair[0] in each.rows and pair[1] in each.columns for each in self._overlays):
            painter.fillRect(rect, c.warning_ground)
        elif not barred and (shade := self._shade(pair, cost)):
            painter.fillRect(rect, blend(c.base, c.heat, shade))
        elif selected:
            painter.fillRect(rect, c.base)  # over the style's own highlight
        if barred and problem.cost_range:
            painter.fillRect(rect, self._hatch)
        if selected:
            painter.fillRect(rect, self._wash)

        inner = rect.adjusted(PADDING, 0, -PADDING, 0)
        self._paint_marks(painter, rect, inner, pair, chosen)
        if text := self._model.shown(pair):
            painter.setFont(self._bold if chosen else self._struck if forbidden else self._font)
            painter.setPen(c.chosen_text if chosen else c.muted if absent or forbidden else c.text)
            width = self._metrics.horizontalAdvance(text)
            painter.drawText(inner, _RIGHT, text if width <= inner.width() else "###")
            self._paint_note(painter, inner.adjusted(0, 0, -width - PADDING // 2, 0), pair)

    def _shade(self, pair: Pair, cost: float) -> float:
        for overlay in self._overlays:
            if overlay.shade:
                return min(max(overlay.shade(pair), 0.0), 1.0)
        low, high = self._problem.cost_range or (0.0, 0.0)
        if not self._heat_map or low == high:
            return 0.0
        share = (cost / 2 - low / 2) / (high / 2 - low / 2)  # halved, so that no difference overflows
        return share if self._problem.goal is Goal.MIN else 1 - share

    def _paint_marks(self, painter: QPainter, rect: QRect, inner: QRect, pair: Pair, chosen: bool) -> None:
        """The outline and the signs at the cell's left; `inner` shrinks by the room they take."""
        c = self._c
        signs = []
        if pair in self._problem.pinned:
            signs.append(("pin", c.chosen_text if chosen else c.muted))
        elif chosen:
            signs.append(("tick", c.chosen_text))
        if any(pair in each.added for each in self._overlays):
            _outline(painter, rect, c.accent, Qt.PenStyle.SolidLine)
            signs = [*(sign for sign in signs if sign[0] == "pin"), ("plus", c.accent)]
        elif any(pair in each.dropped for each in self._overlays):
            _outline(painter, rect, c.error, Qt.PenStyle.DashLine)
            signs = [("minus", c.error)]
        elif pair in self._model.outdated:
            _outline(painter, rect, c.muted, Qt.PenStyle.DotLine)
        size = self._metrics.ascent()
        for name, colour in signs:
            icon(name, colour).paint(painter, inner.left(), rect.center().y() - size // 2 + 1, size, size)
            inner.setLeft(inner.left() + size)

    def _paint_note(self, painter: QPainter, room: QRect, pair: Pair) -> None:
        if note := next((each.note(pair) for each in self._overlays if each.note), ""):
            painter.setFont(self._small)
            painter.drawText(room, _LEFT, painter.fontMetrics().elidedText(note, _ELIDE, room.width()))


def _outline(painter: QPainter, rect: QRect, colour: str, style: Qt.PenStyle) -> None:
    painter.setPen(QPen(QColor(colour), 1.5, style))
    painter.drawRoundedRect(QRectF(rect).adjusted(2.5, 2.5, -2.5, -2.5), 3, 3)


def paint_arrow(painter: QPainter, start: QRect, end: QRect) -> None:
    """From one cell to another, along their lower edge, where it crosses no digits."""
    tail, tip = (QPointF(each.left() + each.width() * 0.3, each.bottom() - 4) for each in (start, end))
    line = QLineF(tail, tip)
    colour = QColor(colours().accent)
    painter.setPen(QPen(colour, 2))
    painter.setBrush(colour)
    painter.drawLine(line)
    painter.drawEllipse(tail, 2, 2)
    barbs = [QLineF.fromPolar(8, line.angle() + turn).translated(tip).p2() for turn in (155, 205)]
    painter.drawPolygon(QPolygonF([tip, *barbs]))
