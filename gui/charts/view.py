"""A chart on screen. pyqtgraph gives the axes, zoom and pan; the curves are painted as they are on paper."""

import html
from collections.abc import Callable
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QFont,
    QFontMetrics,
    QFontMetricsF,
    QImage,
    QKeyEvent,
    QPainter,
    QPalette,
    QResizeEvent,
    QShowEvent,
)
from PySide6.QtWidgets import QCheckBox, QFrame, QGraphicsWidget, QWidget

from gui.charts.axes import choose_other_axes, wants_other_axes
from gui.charts.cursor import STEPS, Cursor
from gui.charts.legend import Legend
from gui.charts.plotting import fitted, most_ticks, paint_panes, panes_in
from gui.charts.traces import Inks
from gui.state.settings import Settings
from models.language.display import Display
from models.report.panes import Pane
from models.report.plot import Plot, Scale, alike, to_plot
from models.report.reading import Spot, nearest, read_out, stepped
from models.results import Chart

_ROOMY, _TALL = 380, 460  # heights in pixels: for larger lettering, and to spare some for a legend


class _Axis(pg.AxisItem):  # type: ignore[misc]
    def __init__(self, side: str, display: Display) -> None:
        super().__init__(side)
        self._display, self.whole = display, False
        self.enableAutoSIPrefix(False)  # or kW becomes kkW

    def updateAutoSIPrefix(self) -> None:
        """There is none, and pyqtgraph would set the title anew at every change of range."""

    def boundingRect(self) -> QRectF:
        """Wider than the axis, or the label of a tick at its very end, such as zero, is dropped."""
        return QRectF(super().boundingRect()).adjusted(-12, -8, 12, 8)

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        if not high > low:
            return []
        scale, most = (
            Scale("", low, high, self.whole),
            most_ticks(size - 1.5, QFontMetrics(self.font()).height(), across=self.orientation == "bottom"),
        )
        return [(scale.step(most), scale.ticks(most).tolist())]

    def tickStrings(self, values: list[float], _scale: float, _spacing: float) -> list[str]:
        return [self._display.rounded(value, 6) for value in values]


class _Layer(QGraphicsWidget):
    """Paints in pixels."""

    def __init__(self, draw: Callable[[QPainter], None]) -> None:
        super().__init__()
        self._draw = draw
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def paint(self, painter: QPainter, *_: Any) -> None:
        self._draw(painter)


class ChartView(pg.PlotWidget):  # type: ignore[misc]
    """With `settings`, the choice of a chart's other axes is remembered and shared between views."""

    pointed = Signal(str)  # what the cursor reads

    def __init__(self, display: Display, parent: QWidget | None = None, *, settings: Settings | None = None) -> None:
        self.shown: Plot | None = None
        self._given: Plot | None = None
        self._legend: Legend | None = None
        self._laid_out: tuple[object, list[Pane]] = (None, [])
        self._unzoomed: object = None  # the ranges of the axes
        axes = {side: _Axis(side, display) for side in ("left", "bottom")}
        super().__init__(parent, axisItems=axes, enableMenu=False)
        self._display, self._settings, self._axes, self._box = display, settings, axes, self.getViewBox()
        self._cursor = Cursor(display)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setMinimumHeight(190)
        self.hideButtons()
        for side in ("top", "right"):  # though hidden, they would follow every change of range
            self.getAxis(side).unlinkFromView()
        self.other_axes = QCheckBox(self)
        self.other_axes.hide()
        self.other_axes.clicked.connect(self._choose_axes)
        self._curves, self._key = _Layer(self._paint_curves), _Layer(self._paint_legend)
        self._curves.setParentItem(self._box)
        self._key.setParentItem(self.plotItem)
        self._box.disableAutoRange()
        self._box.sigResized.connect(self.reset_zoom)
        self._box.sigRangeChanged.connect(self._redraw)
        self.scene().sigMouseMoved.connect(self._point)
        self._ready = True
        self._take_palette()

    def show_chart(self, chart: Chart) -> None:
        """Most edits leave a drawing as it was, and then it is neither laid out nor painted again."""
        untouched = self._cursor.spot is None and self._box.viewRange() == self._unzoomed
        if not (untouched and self._given and not chart.other_axes and alike(chart, self._given.chart)):
            self.show_plot(to_plot(chart, self._display))

    def show_plot(self, plot: Plot) -> None:
        self._given, other = plot, plot.chart.other_axes
        self.other_axes.setVisible(other is not None)
        if other:
            self.other_axes.setText(self._display.text(other.label))
            if self._settings:
                self.other_axes.setChecked(wants_other_axes(other, self._settings))
            if self.other_axes.isChecked():
                plot = to_plot(plot.chart.on_other_axes(), self._display)
        self.shown = plot
        self._read(None)
        self.setAccessibleName(plot.title)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus if plot.picture else Qt.FocusPolicy.StrongFocus)
        self.setMinimumHeight(110 if plot.picture else 190)
        for side, axis in self._axes.items():
            if axis.isVisible() == plot.picture:  # whatever is set on an axis makes pyqtgraph draw it anew
                self.showAxis(side, not plot.picture)
        self._arrange()
        self.reset_zoom()

    @property
    def panes(self) -> list[Pane]:
        """As they are drawn now, in the pixels of the plotting area."""
        ranges, area, font = self._box.viewRange(), QRectF(self._box.rect()), self._small_font()
        state = (ranges, area, font)
        if self.shown and state != self._laid_out[0]:
            x, y = (Scale("", low, high) for low, high in ranges)
            self._laid_out = state, panes_in(area.adjusted(0.5, 0.5, -1, -1), self.shown, (x, y), font)
        return self._laid_out[1]

    def reset_zoom(self, *_: object) -> None:
        area = self._box.rect()
        self._curves.setGeometry(area)
        self._laid_out = (None, [])
        if self.shown and not area.isEmpty():
            x, y = self.shown.scales(area.width(), area.height())
            toggle = self.other_axes.sizeHint() if self.other_axes.isVisibleTo(self) else QSize(0, 0)
            rooms = (("bottom", x.title, area.width() - 2 * toggle.width()), ("left", y.title, area.height() - 4))
            for side, title, room in rooms:
                label = html.escape(fitted(title, QFontMetricsF(self.font()), room))
                if self._axes[side].labelText != label:
                    self._axes[side].setLabel(label)
                    self._axes[side].resizeEvent()  # centres it
            self._box.setRange(xRange=(x.low, x.high), yRange=(y.low, y.high), padding=0)
            self._unzoomed = self._box.viewRange()
            corner = self.mapFromScene(self._box.sceneBoundingRect().bottomRight())
            top = corner.y() + self.fontMetrics().height() + 2
            self.other_axes.setGeometry(corner.x() - toggle.width(), top, toggle.width(), toggle.height())
        # All of it: an axis title that has moved would leave its trace in the legend. Not the layers as well, whose
        # request comes later, and would have them painted twice.
        self.viewport().update()

    def has_curves(self) -> bool:
        """Whether anything in colour is really drawn inside the axes, which are black and grey."""
        area = self.mapFromScene(self._box.sceneBoundingRect()).boundingRect()
        image = self.grab(area).toImage().convertToFormat(QImage.Format.Format_RGB32)
        blue_green_red = np.frombuffer(image.constBits(), np.uint8).reshape(-1, 4)[:, :3].astype(np.int16)
        return bool(np.count_nonzero(np.abs(blue_green_red[:, 0] - blue_green_red[:, 2]) > 120) > 100)

    def close(self) -> bool:
        """pyqtgraph's own clears the scene, and with it frees the layers twice."""
        return QWidget.close(self)

    def mouseDoubleClickEvent(self, _event: object) -> None:
        self.reset_zoom()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in STEPS and self.panes:
            self._read(stepped(self.panes[0], self._cursor.spot, *STEPS[Qt.Key(event.key())]))
        elif event.key() == Qt.Key.Key_Escape and self._cursor.spot:
            self._read(None)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        """The cursor shows where the keyboard has arrived."""
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason) and self.panes:
            self._read(stepped(self.panes[0], None, 0, 0))
        super().focusInEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._read(None)
        super().focusOutEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._read(None)
        super().leaveEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        if self._given and self._given.chart.other_axes:  # they may have been chosen in another view
            self.show_plot(self._given)
        super().showEvent(event)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self.shown:
            self._arrange()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and "_ready" in vars(self):
            self._take_palette()
        super().changeEvent(event)

    @property
    def _inks(self) -> Inks:
        return Inks(self.palette().color(QPalette.ColorRole.Text), self.palette().color(QPalette.ColorRole.Base))

    def _small_font(self) -> QFont:
        font = QFont(self.font())
        font.setPixelSize(round(self.fontInfo().pixelSize() * (0.92 if self.height() >= _ROOMY else 0.84)))
        return font

    def _arrange(self) -> None:
        """The legend goes beside a plot that has width to spare, and otherwise under it."""
        assert self.shown is not None
        font, width, height, metrics = self._small_font(), self.width(), self.height(), self.fontMetrics()
        beside = width > 1.55 * height and width > 700
        if not (beside and (self.shown.picture or height <= _TALL)):
            legend = Legend(self.shown, font, width - 12, height=height / 4)
            beside = beside and height - legend.size.height() < _TALL
        if beside:
            legend = Legend(self.shown, font, min(0.2 * width, 190), stacked=True, height=height - 16)
        size, self._legend = legend.size, legend
        under = size.height()
        corner = (
            QPointF(width - size.width() - 4, 8) if beside else QPointF((width - size.width()) / 2, height - under - 3)
        )
        self._key.setGeometry(QRectF(corner, size))
        ticks = self.shown.y.ticks(20).tolist()  # the longest number is at or next to an end
        widest = max(metrics.horizontalAdvance(self._display.rounded(y, 6)) for y in (*ticks[:2], *ticks[-2:], 8888.0))
        self._axes["left"].whole, self._axes["bottom"].whole = self.shown.y.whole, self.shown.x.whole
        left, bottom = widest + metrics.height() + 18, 2 * metrics.height() + 4
        if (left, bottom) != (self._axes["left"].fixedWidth, self._axes["bottom"].fixedHeight):
            self._axes["left"].setWidth(left)
            self._axes["bottom"].setHeight(bottom)
        self.plotItem.layout.setContentsMargins(2, 8, 12 + beside * (size.width() + 4), 6 if beside else under + 10)

    def _choose_axes(self, chosen: bool) -> None:
        if self._given and (other := self._given.chart.other_axes):
            if self._settings:
                choose_other_axes(other, self._settings, chosen=chosen)
            self.show_plot(self._given)

    def _take_palette(self) -> None:
        self.setBackground(self._inks.paper)
        outlined = QPalette()  # a check box takes its outline from this colour, and in the dark would have none
        outlined.setColor(QPalette.ColorRole.Window, self._inks.tint(0.85 if self._inks.dark else 0.2))
        self.other_axes.setPalette(outlined)
        for axis in self._axes.values():
            axis.setPen(self._inks.text)
            axis.setTextPen(self._inks.text)

    def _redraw(self, *_: object) -> None:
        self._curves.update()

    def _paint_curves(self, painter: QPainter) -> None:
        if self.shown:
            painter.setFont(self._small_font())
            paint_panes(painter, self.shown, self.panes, self._display, self._inks, self.fontMetrics().height())
            self._cursor.paint(painter, self.shown, self.panes, self._inks)

    def _paint_legend(self, painter: QPainter) -> None:
        if self._legend:
            self._legend.paint(painter, QPointF(), self._inks)

    def _point(self, scene: QPointF) -> None:
        at = self._box.mapFromScene(scene)
        under = [pane for pane in self.panes if pane.outer.holds(at.x(), at.y())]
        readable = under and self.shown and not self.shown.picture
        self._read(nearest(under[-1], at.x(), at.y()) if readable else None)

    def _read(self, spot: Spot | None) -> None:
        if spot != self._cursor.spot:
            self._cursor.spot = spot
            text = "\n".join(read_out(self.shown, spot, self._display)).strip() if spot and self.shown else ""
            self.setAccessibleDescription(text)
            self.pointed.emit(text)
            self._redraw()
