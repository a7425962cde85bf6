"""Paints a plot's shades, lines, markers and labels, the same way on screen and on paper."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QByteArray, QDataStream, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from calc.numeric import Array, array, some
from models.report.geometry import Box
from models.report.panes import Pane
from models.report.plot import COLOURS, INK, Plot, Trace

_DASHES = ((), (5, 2.5), (7, 2, 1.5, 2), (1.5, 2), (7, 2, 1.5, 2, 1.5, 2), (11, 3), (3, 2, 1.5, 2), (3, 4))
_GUIDE_DASHES = ((5, 4), (1.5, 3), (9, 3, 2, 3), (14, 4), (9, 3, 2, 3, 2, 3), (3, 7), ())
_WIDTHS = {"line": 1.8, "limit": 2.6, "guide": 1.0, "area": 1.3, "region": 2.0, "dimension": 1.5}
_SHAPES = {  # corners on a unit circle; a circle has none
    0: (),
    1: ((-0.85, -0.85), (0.85, -0.85), (0.85, 0.85), (-0.85, 0.85)),
    2: ((0, -1.2), (1.1, 0.8), (-1.1, 0.8)),
    3: ((0, 1.2), (1.1, -0.8), (-1.1, -0.8)),
    INK: ((0, -1.3), (1.1, 0), (0, 1.3), (-1.1, 0)),
}
SHADED = ("area", "region")
_GREEN = 2


@dataclass(frozen=True)
class Inks:
    text: QColor
    paper: QColor

    @property
    def dark(self) -> bool:
        return self.paper.lightness() < 128

    def colour(self, style: int) -> QColor:
        if style == INK:
            return self.text
        colour = QColor(COLOURS[style % len(COLOURS)])
        return colour.lighter(150 if colour.saturation() else 185) if self.dark else colour

    def lettering(self, style: int) -> QColor:
        """Small type in a line's own colour would print as a faint grey."""
        return self.colour(style) if self.dark else self.colour(style).darker(150)

    def stroke(self, trace: Trace) -> QColor:
        return self.tint(0.65, trace.style) if trace.faint else self.colour(trace.style)

    def fill(self, trace: Trace) -> QColor:
        if trace.kind == "region":
            return self.tint(0.1, _GREEN if trace.style == INK else trace.style)
        return self.tint(0.09 if trace.style == INK or trace.faint else 0.14, trace.style)

    def tint(self, share: float, style: int = INK) -> QColor:
        """Between paper and ink. It is opaque, since some printers turn transparency into a bitmap."""
        channels = zip(self.paper.getRgb()[:3], self.colour(style).getRgb()[:3], strict=True)  # type: ignore[index]
        return QColor(*(round(paper + share * (text - paper)) for paper, text in channels))


PRINT_INKS = Inks(QColor("black"), QColor("white"))
BAND_TINT = 0.09


def line_pen(trace: Trace, inks: Inks) -> QPen:
    pen = QPen(inks.stroke(trace), _WIDTHS[trace.kind] * trace.weight, c=Qt.PenCapStyle.FlatCap)
    patterns = _GUIDE_DASHES if trace.kind == "guide" else _DASHES
    if trace.kind != "dimension" and (dashes := patterns[trace.pattern % len(patterns)]):
        pen.setDashPattern(list(dashes))
    return pen


def paint_markers(painter: QPainter, trace: Trace, places: Iterable[QPointF], inks: Inks) -> None:
    radius, colour = trace.radius, inks.stroke(trace)
    painter.setPen(QPen(colour, 1.2))
    painter.setBrush(inks.paper if trace.hollow else colour)
    corners = _SHAPES[INK if trace.style == INK else trace.pattern % 4]
    shape = QPolygonF([QPointF(radius * x, radius * y) for x, y in corners])
    for at in places:
        if corners:
            painter.drawPolygon(shape.translated(at))
        else:
            painter.drawEllipse(at, radius, radius)


def rectangle(box: Box) -> QRectF:
    return QRectF(box.left, box.top, box.width, box.height)


def paint_shades(painter: QPainter, plot: Plot, pane: Pane, inks: Inks) -> None:
    """Before any line, so that an outline shows through the areas over it."""
    area = rectangle(pane.frame)
    painter.setPen(Qt.PenStyle.NoPen)
    for _, low, high in plot.bands:
        left, right = pane.across(np.array([low, high])).tolist()
        painter.fillRect(QRectF(left, area.top(), right - left, area.height()) & area, inks.tint(BAND_TINT))
    for trace, x, y in pane.curves:
        if trace.kind in SHADED:
            painter.setBrush(inks.fill(trace))
            _paint_fill(painter, x, y, area)


def paint_traces(painter: QPainter, pane: Pane, inks: Inks) -> None:
    for trace, x, y in sorted(pane.curves, key=lambda curve: not curve[0].faint):
        if trace.is_line:
            painter.setPen(line_pen(trace, inks))
            _paint_line(painter, x, y, pane.frame)
    for label in pane.labels:
        painter.setPen(QPen(inks.lettering(label.tag.style), 0.6))
        if label.leader:
            painter.drawLine(QLineF(*label.leader))
        painter.drawText(rectangle(label.box), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, label.tag.text)
    for trace, x, y in sorted(pane.curves, key=lambda curve: (curve[0].kind == "points", not curve[0].faint)):
        if not trace.is_line:
            seen = pane.frame.grown(1).holds(x, y)
            paint_markers(painter, trace, map(QPointF, x[seen].tolist(), y[seen].tolist()), inks)


def _polygon(points: Array) -> QPolygonF:
    """From rows of x and y. Qt reads them from a stream far sooner than Python makes a QPointF of each."""
    polygon = QPolygonF()
    stored = QByteArray(len(points).to_bytes(4, "big") + points.astype(">f8").tobytes())
    QDataStream(stored) >> polygon
    return polygon


def _unbroken(points: Array) -> Iterator[QPolygonF]:
    """The parts between the NaNs, unless they are lone points."""
    breaks = np.flatnonzero(np.isnan(points[:, 0] + points[:, 1])).tolist()
    for start, end in pairwise([-1, *breaks, len(points)]):
        if end - start > 2:
            yield _polygon(points[start + 1 : end])


def _paint_fill(painter: QPainter, x: Array, y: Array, area: QRectF) -> None:
    for outline in _unbroken(array([x, y]).T):
        painter.drawPolygon(outline if area.contains(outline.boundingRect()) else outline.intersected(QPolygonF(area)))


def _paint_line(painter: QPainter, x: Array, y: Array, frame: Box) -> None:
    """Cut at the frame here, because not every program that reads SVG honours a clip."""
    points = array([x, y]).T
    beyond = np.array([x < frame.left, x > frame.right, y < frame.top, y > frame.bottom])
    if not some(beyond):
        for polyline in _unbroken(points):
            painter.drawPolyline(polyline)
        return
    hidden = (beyond[:, 1:] & beyond[:, :-1]).any(axis=0) | np.isnan(x[1:] + x[:-1])  # of the segments
    outside = np.logical_or.reduce(beyond)
    # It is drawn in stretches, which end where it leaves the frame or is broken.
    breaks = outside[1:-1] | hidden[1:] | hidden[:-1]
    ends = np.concatenate([[0], np.flatnonzero(breaks) + 1, [len(x) - 1]])
    for stretch in np.flatnonzero(~hidden[ends[:-1]]) if hidden.size else ():
        first, last = ends[stretch : stretch + 2]
        part = points[first : last + 1]
        if outside[first] or outside[last]:
            head, tail = _entry(part[:2], frame), _entry(part[:-3:-1], frame)
            if not (head and tail):
                continue
            part = np.concatenate([[head], part[1:-1], [tail]])
        painter.drawPolyline(_polygon(part))


def _entry(segment: Array, frame: Box) -> list[float] | None:
    """The first point of a segment that lies in the frame."""
    (start, end), enters, leaves = segment.tolist(), 0.0, 1.0
    for a, b, low, high in zip(start, end, frame[:2], frame[2:], strict=True):
        if a != b:
            near, far = sorted(((low - a) / (b - a), (high - a) / (b - a)))
            enters, leaves = max(enters, near), min(leaves, far)
    return [a + (b - a) * enters for a, b in zip(start, end, strict=True)] if enters <= leaves else None
