"""Pages as lists of things to paint, in pixels at 96 dpi from the corner of the printable area."""

from collections.abc import Callable
from functools import cache
from typing import TypeAlias

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption

from gui.charts.figure import print_font

Stroke: TypeAlias = Callable[[QPainter], None]
Page: TypeAlias = list[Stroke]

LEFT, RIGHT, CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight, Qt.AlignmentFlag.AlignHCenter
_SHARE_BEFORE = {LEFT: 0.0, CENTRE: 0.5, RIGHT: 1.0}  # of the room that a line leaves
SHADE = QColor("#e9e9e9")


class Lettering:
    """A size and weight of type, which can measure and set plain text."""

    def __init__(self, pixels: int, *, bold: bool = False, italic: bool = False) -> None:
        self.font: QFont = print_font(pixels, bold=bold, italic=italic)
        self._metrics = QFontMetricsF(self.font)
        self.line = self._metrics.height()
        self.width = cache(self._metrics.horizontalAdvance)

    def lines(self, text: str, width: float, most: int = 10_000) -> list[str]:
        """Wrapped at spaces, or anywhere in a word that is too long; cut short after `most` lines."""
        lines = [line for paragraph in text.replace("\t", " ").split("\n") for line in self._wrapped(paragraph, width)]
        if len(lines) > most:
            lines[most - 1 :] = [
                self._metrics.elidedText(" ".join(lines[most - 1 : most + 1]) + "…", Qt.TextElideMode.ElideRight, width)
            ]
        return lines

    def _wrapped(self, text: str, width: float) -> list[str]:
        if self.width(text) <= width + 0.01:
            return [text]
        layout = QTextLayout(text, self.font)
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        layout.beginLayout()
        units, lines = text.encode("utf-16-le"), []  # Qt counts in UTF-16
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width + 0.5)
            lines.append(
                units[2 * line.textStart() : 2 * (line.textStart() + line.textLength())].decode("utf-16-le").rstrip()
            )
        layout.endLayout()
        return lines

    def set(self, lines: list[str], left: float, top: float, width: float, align: Qt.AlignmentFlag = LEFT) -> Stroke:
        def paint(painter: QPainter) -> None:
            painter.setFont(self.font)
            painter.setPen(QColor("black"))
            for number, text in enumerate(lines):
                # On its baseline: in a box, one symbol from a taller typeface would push the whole line down.
                indent = (width - self.width(text)) * _SHARE_BEFORE[align]
                painter.drawText(QPointF(left + indent, top + number * self.line + self._metrics.ascent()), text)

        return paint


def rule(left: float, top: float, width: float, weight: float = 0.8, grey: int = 0) -> Stroke:
    return fill(QRectF(left, top - weight / 2, width, weight), QColor(grey, grey, grey))


def fill(box: QRectF, colour: QColor) -> Stroke:
    return lambda painter: painter.fillRect(box, colour)


def frame(box: QRectF, weight: float = 0.8) -> Stroke:
    def paint(painter: QPainter) -> None:
        painter.setPen(QPen(QColor("black"), weight))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(box)

    return paint


class Flow:
    """Fills pages from the top down."""

    def __init__(self, size: QSizeF, bottom: float = 0) -> None:
        self.width, self._end = size.width(), size.height() - bottom
        self.pages: list[Page] = [[]]
        self.y = 0.0
        self.fill_gap: Callable[[], None] | None = None  # called before a page is left with room to spare
        self._heading: tuple[float, Callable[[], None]] | None = None

    @property
    def room(self) -> float:
        return self._end - self.y

    def keep_with_next(self, height: float, write: Callable[[], None]) -> None:
        """Holds a heading back until the page of what follows it is known."""
        self._heading = height, write

    def fits(self, height: float) -> bool:
        return self.y + height <= self._end or self.y == 0

    def need(self, height: float) -> None:
        """Start a new page unless this much is left."""
        heading, self._heading = self._heading, None
        if not self.fits(height + (heading[0] if heading else 0)):
            if self.fill_gap and not heading:
                self.fill_gap()
            self.new_page()
        if heading:
            heading[1]()

    def new_page(self) -> None:
        self.pages.append([])
        self.y = 0.0

    def add(self, *strokes: Stroke) -> None:
        self.pages[-1].extend(strokes)

    def text(self, text: str, lettering: Lettering, indent: float = 0, most: int = 10_000) -> None:
        for line in lettering.lines(text, self.width - indent, most) if text else ():
            self.need(lettering.line)
            self.add(lettering.set([line], indent, self.y, self.width - indent))
            self.y += lettering.line
