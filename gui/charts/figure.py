"""A whole chart, axes and legend included, painted as vectors.

pyqtgraph has no print exporter, its SVG exporter fails, and its scene may not leave the interface thread.
"""

import sys

from PySide6.QtCore import QBuffer, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from gui.charts.legend import Legend
from gui.charts.plotting import fitted, paint_numbers, paint_panes, panes_in
from gui.charts.traces import PRINT_INKS, rectangle
from models.language.display import Display
from models.report.panes import Pane
from models.report.plot import Plot

_PICTURE = QSize(900, 560)
_PNG_ZOOM = 2
_TALLEST_LEGEND = 400
# Not the desktop's own, or what fits on a page would depend on its settings. Liberation Sans measures as Arial does.
_TYPEFACES = ["DejaVu Sans"] if sys.platform == "linux" else ["Arial", "Liberation Sans"]


def print_font(pixels: int, *, bold: bool = False, italic: bool = False) -> QFont:
    """Sized in pixels at 96 dpi and unhinted, so that text measures the same on every device."""
    font = QFont(QGuiApplication.font())
    font.setFamilies([*_TYPEFACES, font.family()])
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setItalic(italic)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setFeature(QFont.Tag("liga"), 0)  # a search of the PDF for "efficiency" would miss the ligature
    return font


def legend_height(plot: Plot, width: float, pixels: int) -> float:
    return _legend(plot, print_font(pixels), width, _TALLEST_LEGEND).size.height()


def _legend(plot: Plot, font: QFont, width: float, height: float) -> Legend:
    return Legend(plot, font, width - QFontMetricsF(font).height(), height=min(height, _TALLEST_LEGEND))


def lay_out_figure(plot: Plot, box: QRectF, display: Display, pixels: int) -> tuple[list[Pane], Legend]:
    font = print_font(pixels)
    metrics = QFontMetricsF(font)
    line = metrics.height()
    legend = _legend(plot, font, box.width(), box.height() - (5 if plot.picture else 15) * line)
    area = box.adjusted(0, 0, 0, -legend.size.height())
    if not plot.picture:
        widest = max(metrics.horizontalAdvance(display.rounded(tick, 6)) for tick in (*plot.y.ticks(), -888.0))
        area.adjust(widest + 2.2 * line, line / 2, -line, -3 * line)
    return panes_in(area, plot, plot.scales(max(area.width(), 1), max(area.height(), 1)), font), legend


def paint_figure(painter: QPainter, plot: Plot, box: QRectF, display: Display, pixels: int = 10) -> None:
    panes, legend = lay_out_figure(plot, box, display, pixels)
    painter.save()
    painter.setFont(print_font(pixels))
    paint_panes(painter, plot, panes, display, PRINT_INKS)
    legend.paint(
        painter,
        QPointF(box.center().x() - legend.size.width() / 2, box.bottom() - legend.size.height() - 3),
        PRINT_INKS,
    )
    if panes and not plot.picture:
        paint_numbers(painter, panes[0], display, PRINT_INKS)
        _paint_titles(painter, panes[0], box)
    painter.restore()


def _paint_titles(painter: QPainter, pane: Pane, box: QRectF) -> None:
    area, metrics, centred = rectangle(pane.frame), QFontMetricsF(painter.font()), Qt.AlignmentFlag.AlignCenter
    line = metrics.height()
    across, upward = fitted(pane.x.title, metrics, area.width()), fitted(pane.y.title, metrics, area.height() + line)
    painter.drawText(QRectF(area.left(), area.bottom() + 1.3 * line, area.width(), line), centred, across)
    painter.translate(box.left(), area.center().y())
    painter.rotate(-90)
    painter.drawText(QRectF(-box.height(), 0, 2 * box.height(), line), centred, upward)


def as_image(plot: Plot, display: Display) -> QImage:
    image = QImage(_PICTURE * _PNG_ZOOM, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        painter.scale(_PNG_ZOOM, _PNG_ZOOM)
        _paint_picture(painter, plot, display)
    return image


def as_png(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def as_svg(plot: Plot, display: Display) -> bytes:
    buffer, generator = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    generator.setOutputDevice(buffer)
    generator.setResolution(96)
    generator.setSize(_PICTURE)
    generator.setViewBox(QRectF(QPointF(), _PICTURE))
    generator.setTitle(plot.title)
    with QPainter(generator) as painter:
        _paint_picture(painter, plot, display)
    return bytes(buffer.data().data())


def _paint_picture(painter: QPainter, plot: Plot, display: Display) -> None:
    whole = QRectF(QPointF(), _PICTURE)
    painter.fillRect(whole, PRINT_INKS.paper)
    painter.setPen(PRINT_INKS.text)
    painter.setFont(print_font(15, bold=True))
    painter.drawText(whole.adjusted(0, 8, 0, 0), Qt.AlignmentFlag.AlignHCenter, plot.title)
    painter.setFont(print_font(11))
    box, flags = whole.adjusted(10, 30, -10, -8), Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
    if plot.note:
        box.setBottom(box.bottom() - painter.boundingRect(box, flags, plot.note).height())
        painter.drawText(QRectF(box.bottomLeft(), whole.bottomRight() - QPointF(10, 0)), flags, plot.note)
    paint_figure(painter, plot, box, display, 13)
