"""Figures on paper, in rows that stretch or shrink a little to fill each page."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QRectF

from gui.charts.figure import legend_height, paint_figure
from gui.paper.pages import CENTRE, Flow, Lettering
from models.display import Display
from models.report.contents import Item
from models.report.plot import Plot, to_plot
from models.results import Chart

_PIXELS, _GAP = 9, 14
_PAIRED, _WIDE, _CROWDED = 0.31, 0.37, 0.6  # a plot's height over the page's width
_SHRINK, _STRETCH = 0.85, 1.25


@dataclass(frozen=True)
class _Figure:
    plot: Plot
    caption: str


class _Row:
    """One figure across the page, or two side by side."""

    def __init__(self, figures: Sequence[_Figure], page_width: float, display: Display) -> None:
        self._plots, self._display = [figure.plot for figure in figures], display
        self._width = width = (page_width - _GAP * (len(figures) - 1)) / len(figures)
        self._bold, self._small = Lettering(10, bold=True), Lettering(8)
        self._captions = [self._bold.lines(figure.caption, width, 4) for figure in figures]
        self._notes = [self._small.lines(plot.note, width, 6) if plot.note else [] for plot in self._plots]
        self._legends = [legend_height(plot, width, _PIXELS) for plot in self._plots]
        words = max(
            len(caption) * self._bold.line + len(note) * self._small.line
            for caption, note in zip(self._captions, self._notes, strict=True)
        )
        self.fixed = max(self._legends) + words + _GAP
        shape = _PAIRED if len(figures) > 1 else _CROWDED if _tag_count(self._plots[0]) > 8 else _WIDE
        self.elastic = shape * page_width
        self.least = self.fixed + _SHRINK * self.elastic

    def place(self, flow: Flow, factor: float) -> None:
        below = flow.y + factor * self.elastic + max(self._legends)
        for number, (plot, caption, note) in enumerate(zip(self._plots, self._captions, self._notes, strict=True)):
            left = number * (self._width + _GAP)
            box = QRectF(left, flow.y, self._width, factor * self.elastic + self._legends[number])
            flow.add(
                partial(paint_figure, plot=plot, box=box, display=self._display, pixels=_PIXELS),
                self._bold.set(caption, left, below, self._width, CENTRE),
                self._small.set(note, left, below + len(caption) * self._bold.line, self._width, CENTRE),
            )
        flow.y += self.fixed + factor * self.elastic


def print_figures(flow: Flow, items: Sequence[Item], display: Display) -> None:
    rows = [_Row(figures, flow.width, display) for figures in _in_rows(items, display)]
    while rows:
        flow.need(rows[0].least)
        count = 1
        while count < len(rows) and sum(row.least for row in rows[: count + 1]) <= flow.room:
            count += 1
        page, rows = rows[:count], rows[count:]
        filling = (flow.room - sum(row.fixed for row in page)) / sum(row.elastic for row in page)
        for row in page:
            row.place(flow, max(min(filling, _STRETCH if rows else 1), _SHRINK))


def _in_rows(items: Sequence[Item], display: Display) -> Iterator[list[_Figure]]:
    """A plain figure that comes once for each variant needs only half the width."""
    repeats = Counter(item.result.title for item in items)
    figures = [_figure(item, display) for item in items]
    tagged = {figure.plot.title for figure in figures if _tag_count(figure.plot) > 2}
    waiting: list[_Figure] = []
    for item, figure in zip(items, figures, strict=True):
        if repeats[item.result.title] > 1 and figure.plot.title not in tagged:
            waiting.append(figure)
            if len(waiting) == 2:
                yield waiting
                waiting = []
        else:
            yield from filter(None, (waiting, [figure]))
            waiting = []
    if waiting:
        yield waiting


def _figure(item: Item, display: Display) -> _Figure:
    assert isinstance(item.result, Chart)
    return _Figure(to_plot(item.result, display), display.text(item.caption))


def _tag_count(plot: Plot) -> int:
    return sum(len(trace.tags) for trace in plot.traces if not trace.is_line)
