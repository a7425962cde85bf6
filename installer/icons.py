"""The icon as PNG and ICO, drawn from the one SVG."""

import struct

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

from installer import ROOT

SVG = ROOT / "resources" / "icon.svg"
SIZES = (16, 24, 32, 48, 64, 128, 256)


def png(size: int) -> bytes:
    image = QImage(size, size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(SVG)).render(painter)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def ico() -> bytes:
    """Packed here because Qt's writer stores only one size."""
    pictures = [png(size) for size in SIZES]
    header, entry = struct.pack("<3H", 0, 1, len(SIZES)), struct.Struct("<4B2H2I")
    offset = len(header) + entry.size * len(SIZES)
    for size, picture in zip(SIZES, pictures, strict=True):
        header += entry.pack(size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)  # a side of 0 means 256
        offset += len(picture)
    return header + b"".join(pictures)
