"""Tables on paper. A long one runs over pages under its header; a wide one is cut into parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF

from gui.paper.pages import LEFT, RIGHT, SHADE, Flow, Lettering, fill, rule
from models.report.grid import Grid

_PAD = 3.5
_WRAP_FROM = 88  # a column of text is never squeezed below this
_MOST_LINES = 8


@dataclass(frozen=True)
class _Column:
    index: int
    least: float
    natural: float


class TablePrinter:
    def __init__(self, flow: Flow, continued: str) -> None:
        self._flow, self._continued = flow, continued
        self._small, self._caption = Lettering(8), Lettering(11, bold=True)

    def print(self, caption: str, grid: Grid, *, by_variant: bool) -> None:
        """With `by_variant`, the first column becomes a heading over each variant's rows."""
        for pixels in (10, 9):  # the smaller type only where the larger would have to be squeezed
            self._body, self._bold = Lettering(pixels), Lettering(pixels, bold=True)
            self._italic = Lettering(pixels, italic=True)
            columns = [self._measure(grid, index) for index in range(by_variant, len(grid.headers))]
            if sum(min(column.natural, 1.25 * column.least) for column in columns) <= self._flow.width:
                break
        pinned = [c for c in columns if grid.headers[c.index].repeats] or columns[:1]
        for number, part in enumerate(self._parts(columns, pinned)):
            self._print_part(f"{caption} {self._continued}" if number else caption, caption, grid, part, by_variant)
            self._flow.y += 5
        self._flow.text(grid.note, self._small)
        self._flow.text(grid.key, self._small)
        self._flow.y += 14

    def _measure(self, grid: Grid, index: int) -> _Column:
        header = grid.headers[index]
        texts = {row[index].marked for row in grid.rows}
        content = max(map(self._body.width, texts)) + 1
        numbers = max(
            (self._body.width(r[index].marked) + 1 for r in grid.rows if r[index].number is not None), default=0
        )
        word = min(max(map(self._bold.width, header.lines.split()), default=0), _WRAP_FROM)
        least = max(word, numbers, min(content, 0.7 * _WRAP_FROM if numbers else _WRAP_FROM))
        natural = max(least, min(content, 420), min(max(map(self._bold.width, header.lines.split("\n"))), 110))
        return _Column(index, least + 2 * _PAD, natural + 2 * _PAD)

    def _parts(self, columns: Sequence[_Column], pinned: Sequence[_Column]) -> Iterator[list[_Column]]:
        """As few parts as fit, about equally wide."""
        loose = [column for column in columns if column not in pinned]
        room = self._flow.width - sum(column.least for column in pinned)
        for count in range(1, max(len(loose), 1) + 1):
            size = -(-len(loose) // count) or 1
            parts = [loose[start : start + size] for start in range(0, max(len(loose), 1), size)]
            if all(sum(column.least for column in part) <= room for part in parts):
                break
        for part in parts:
            yield sorted([*pinned, *part], key=lambda column: column.index)

    def _widths(self, part: Sequence[_Column]) -> list[float]:
        least, natural = sum(c.least for c in part), sum(c.natural for c in part)
        if natural <= self._flow.width:
            extra = min((self._flow.width - natural) / len(part), 60)
            return [column.natural + extra for column in part]
        share = max(self._flow.width - least, 0) / max(natural - least, 1)
        return [column.least + share * (column.natural - column.least) for column in part]

    def _print_part(self, caption: str, plain: str, grid: Grid, part: Sequence[_Column], by_variant: bool) -> None:
        flow, widths = self._flow, self._widths(part)
        headers = [grid.headers[column.index] for column in part]
        aligns = [RIGHT if header.numeric else LEFT for header in headers]

        def wrapped(cells: Sequence[tuple[str, Lettering]]) -> tuple[list[tuple[list[str], Lettering]], float]:
            lines = [(t.lines(text, w - 2 * _PAD, _MOST_LINES), t) for (text, t), w in zip(cells, widths, strict=True)]
            return lines, max(len(cell) for cell, _ in lines) * self._body.line + 3

        def put(lines: Sequence[tuple[list[str], Lettering]], height: float, weight: float, grey: int) -> None:
            left = 0.0
            for (cell, lettering), width, align in zip(lines, widths, aligns, strict=True):
                flow.add(lettering.set(cell, left + _PAD, flow.y + 1.5, width - 2 * _PAD, align))
                left += width
            flow.y += height
            flow.add(rule(0, flow.y, sum(widths), weight, grey))

        head, head_height = wrapped([(header.lines, self._bold) for header in headers])

        def open_table(title: str) -> None:
            flow.text(title, self._caption, most=3)
            flow.y += 3
            flow.add(fill(QRectF(0, flow.y, sum(widths), head_height), SHADE), rule(0, flow.y, sum(widths)))
            put(head, head_height, 0.8, 0)

        rows = [
            wrapped([(row[c.index].marked, self._italic if row[c.index].estimated else self._body) for c in part])
            for row in grid.rows
        ]
        foot = min(6 + self._small.line * len(self._small.lines(f"{grid.note}\n{grid.key}", flow.width)), 120)
        whole = sum(height for _, height in rows) + foot
        flow.need(head_height + 70 + (whole if whole < 260 else 60))
        variant = None
        open_table(caption)
        for row, (lines, height) in zip(grid.rows, rows, strict=True):
            heading = by_variant and row[0].text != variant
            if not flow.fits(height + (45 if heading else 0) + (foot if row is grid.rows[-1] else 0)):
                flow.new_page()
                open_table(f"{plain} {self._continued}")
                heading = by_variant
            if heading:
                variant = row[0].text
                flow.y += 3
                flow.text(variant, self._bold, _PAD, most=2)
                flow.y += 1
                flow.add(rule(0, flow.y, sum(widths), 0.5, 90))
            put(lines, height, 0.4, 185)
        flow.add(rule(0, flow.y, sum(widths)))
