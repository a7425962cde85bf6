"""One line of short phrases, each in a tone of its own."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from gui.widgets.basic import tooltip
from gui.widgets.icons import icon
from gui.widgets.theme import tone

MARKS = {"good": "circle-check", "error": "circle-x", "warning": "triangle-alert", "note": "info"}
_GAP, _MARK = 18, 19  # pixels


@dataclass(frozen=True)
class Phrase:
    text: str
    tone: str = ""
    marked: bool = False  # by its tone's icon, for those who cannot tell the colours apart
    size: float = 1.0  # of the usual font; a larger one is bold


class Phrases(QWidget):
    """Its height never changes. What does not fit ends in an ellipsis, and is in the tooltip."""

    def __init__(self, largest: float = 1.0) -> None:
        super().__init__()
        self.phrases: Sequence[Phrase] = ()
        self._tallest = QFontMetrics(self._font(largest))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(self._tallest.height() + 2)

    def show_phrases(self, phrases: Sequence[Phrase]) -> None:
        if phrases != self.phrases:
            self.phrases = phrases
            self.setAccessibleName(self.text())
            self.update()

    def text(self) -> str:
        return " | ".join(phrase.text for phrase in self.phrases)

    def whole_width(self) -> int:
        return max(sum(self._width(phrase) + _GAP for phrase in self.phrases) - _GAP, 0)

    def enterEvent(self, _event: QEvent) -> None:
        cut = self.whole_width() > self.width()
        self.setToolTip(tooltip(*(phrase.text for phrase in self.phrases if cut)))

    def paintEvent(self, _event: QPaintEvent) -> None:
        left, baseline = 0, self._tallest.ascent() + 1
        with QPainter(self) as painter:
            for phrase in self.phrases:
                painter.setFont(self._font(phrase.size))
                painter.setPen(QColor(tone(phrase.tone)) if phrase.tone else self.palette().windowText().color())
                start = left + _MARK * phrase.marked
                if phrase.marked:
                    icon(MARKS[phrase.tone], phrase.tone).paint(painter, QRect(left, baseline - 12, 15, 15))
                words, end = phrase.text.replace("\n", " "), left + self._width(phrase)
                if end > self.width():
                    words = painter.fontMetrics().elidedText(words, Qt.TextElideMode.ElideRight, self.width() - start)
                painter.drawText(start, baseline, words)
                left = end + _GAP

    def _font(self, size: float) -> QFont:
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * size)
        font.setBold(size > 1)
        return font

    def _width(self, phrase: Phrase) -> int:
        return QFontMetrics(self._font(phrase.size)).horizontalAdvance(phrase.text) + _MARK * phrase.marked + 1
