"""A plot's legend, which always stands outside the curves."""

import math
import re

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter

from gui.charts.traces import BAND_TINT, SHADED, Inks, line_pen, paint_markers
from models.report.plot import Plot, Trace

_SAMPLE, _GAP = 26, 5


class Legend:
    """Entries run in rows of at most `width`, or with `stacked` one under the other. They end at `height`."""

    def __init__(
        self, plot: Plot, font: QFont, width: float, *, stacked: bool = False, height: float = math.inf
    ) -> None:
        metrics = QFontMetricsF(font)
        entries: list[tuple[str, Trace | None]] = [(trace.label, trace) for trace in plot.traces if trace.label]
        entries += [(label, None) for label, _, _ in plot.bands[:1]]
        self._font, self._cut = font, False
        self._entries: list[tuple[str, Trace | None, QRectF]] = []
        corner, bounds = QPointF(), QRectF()
        for label, trace in entries:
            room = width - _SAMPLE - _GAP
            text = metrics.elidedText(
                re.sub(r"[^\S\u00a0]+", " ", label).strip(),
                Qt.TextElideMode.ElideMiddle,
                room * (1.7 if stacked else 1),
            )
            size = metrics.boundingRect(QRectF(0, 0, room + 1, 0), Qt.TextFlag.TextWordWrap, text).size()
            box = QRectF(
                corner.x(), corner.y(), _SAMPLE + _GAP + size.width() + 2, size.height() + (3 if stacked else 1)
            )
            if self._entries and (stacked or box.right() > width):
                box.moveTo(0, bounds.bottom())
            if self._entries and box.bottom() > height:
                self._entries[-1] = ("…", None, self._entries[-1][2])
                self._cut = True
                break
            self._entries.append((text, trace, box))
            corner, bounds = box.topRight() + QPointF(12, 0), bounds | box
        self.size = bounds.size()

    def paint(self, painter: QPainter, corner: QPointF, inks: Inks) -> None:
        painter.save()
        painter.translate(corner)
        painter.setFont(self._font)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for text, trace, box in self._entries:
            left, middle = box.left(), box.center().y()
            if trace is None:
                if not self._cut:  # a band comes last, so in a cut legend this is the ellipsis
                    painter.fillRect(QRectF(left, middle - 5, _SAMPLE, 10), inks.tint(BAND_TINT))
            elif trace.kind in SHADED:
                painter.setPen(line_pen(trace, inks))
                painter.setBrush(inks.fill(trace))
                painter.drawRect(QRectF(left, middle - 4.5, _SAMPLE, 9))
            elif trace.is_line:
                painter.setPen(line_pen(trace, inks))
                painter.drawLine(QLineF(left, middle, left + _SAMPLE, middle))
            else:
                paint_markers(painter, trace, [QPointF(left + _SAMPLE / 2, middle)], inks)
            painter.setPen(inks.text)
            flags = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(box.adjusted(_SAMPLE + _GAP, 0, 0, 0), flags, text)
        painter.restore()
