"""The title block of a report or a diagram."""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPainter

from gui.paper.pages import Lettering, Stroke, frame
from models.display import Display
from models.report.contents import TitleBlock
from models.text import Words, tr

_ROW, _LOGO_WIDTH, _PAD = 40, 120, 4


def title_block(
    block: TitleBlock, display: Display, left: float, top: float, width: float
) -> tuple[list[Stroke], float]:
    """The strokes, and the height that they take. Empty boxes leave room to sign by hand."""
    entries: list[tuple[Words, Words]] = [(tr("Ship"), block.title), *block.details]
    signed = entries[-6:]
    rows = [entries[:-6], signed] if width > 900 else [entries[:1], entries[1:-6], signed[:3], signed[3:]]
    rows = [row for row in rows if row]
    height, logo = _ROW * len(rows), QImage.fromData(block.logo)
    label, value = Lettering(8), Lettering(10, bold=True)
    strokes = [frame(QRectF(left, top, width, height), 1.4)]
    if not logo.isNull():
        strokes.append(_logo(logo, QRectF(left, top, _LOGO_WIDTH, height).adjusted(_PAD, _PAD, -_PAD, -_PAD)))
        left, width = left + _LOGO_WIDTH, width - _LOGO_WIDTH
    for number, row in enumerate(rows):
        each = width / len(row)
        for place, (name, text) in enumerate(row):
            x, y, room = left + place * each, top + number * _ROW, each - 2 * _PAD
            strokes += [
                frame(QRectF(x, y, each, _ROW), 0.6),
                label.set([display.text(name)], x + _PAD, y + 2, room),
                value.set(value.lines(" ".join(display.text(text).split()), room, 2), x + _PAD, y + 13, room),
            ]
    return strokes, height


def _logo(image: QImage, box: QRectF) -> Stroke:
    target = QRectF(QPointF(), QSizeF(image.size()).scaled(box.size(), Qt.AspectRatioMode.KeepAspectRatio))
    target.moveCenter(box.center())

    def paint(painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)  # or a PDF holds it as JPEG
        painter.drawImage(target, image)

    return paint
