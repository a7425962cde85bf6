"""A chart in the user's language and units, with its scales and line styles settled. Every medium draws this."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count

import numpy as np

from calc.numeric import Array, Real, array
from models.language.display import Display
from models.results import Axis, Chart, Quantity, Series

# Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes and markers do so in black and white.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#B8589A", "#B07D00", "#3A9BD5", "#7A5195", "#666666")
INK = -1


@dataclass(frozen=True)
class Scale:
    title: str
    low: float
    high: float
    whole: bool = False  # it counts things

    def step(self, most: float = 8) -> float:
        """A round distance between ticks, for no more than `most` of them."""
        rough = max((self.high - self.low) / max(most, 2), self.whole)
        decade = 10.0 ** math.floor(math.log10(rough))
        return next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough * (1 - 1e-9))

    def ticks(self, most: float = 8) -> Array:
        step = self.step(most)
        return step * np.arange(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)

    def stretched(self, factor: float) -> "Scale":
        middle, half = (self.low + self.high) / 2, factor * (self.high - self.low) / 2
        return Scale(self.title, middle - half, middle + half)


@dataclass(frozen=True)
class Trace:
    label: str
    x: Array
    y: Array
    kind: str
    style: int  # into COLOURS, or INK
    pattern: int  # counts the lines of its kind, so that no two look alike without colour
    tags: list[str]
    faint: bool = False
    readings: Sequence[tuple[Quantity, Real]] = ()  # in SI, at each point or for all

    @property
    def radius(self) -> float:
        """Of its markers, in pixels."""
        return 0.0 if self.is_line else (2.6 if self.kind == "marks" else 4.0) * math.sqrt(self.weight)

    @property
    def is_line(self) -> bool:
        return self.kind not in ("points", "marks")

    @property
    def hollow(self) -> bool:
        return self.pattern % len(COLOURS) in (1, 4, 6, 7)

    @property
    def weight(self) -> float:
        """Once the colours and dashes have run out, they come round again thinner, and then thicker."""
        return (1.0, 0.5, 1.7)[self.pattern // len(COLOURS) % 3] * (0.75 if self.faint else 1)


@dataclass(frozen=True)
class Plot:
    chart: Chart
    title: str
    note: str
    x: Scale
    y: Scale
    traces: list[Trace]
    bands: list[tuple[str, float, float]]
    inset: tuple[Scale, Scale] | None

    @cached_property
    def points(self) -> tuple[Array, Array]:
        """The x and y of all its traces, end to end."""
        return _end_to_end(self.traces)

    @property
    def picture(self) -> bool:
        return self.chart.picture

    @property
    def to_scale(self) -> bool:
        return self.chart.to_scale or self.picture

    def scales(self, width: float, height: float) -> tuple[Scale, Scale]:
        """For a plotting area of this shape."""
        if not self.to_scale:
            return self.x, self.y
        ratio = (self.x.high - self.x.low) / width / ((self.y.high - self.y.low) / height)
        return self.x.stretched(max(1 / ratio, 1)), self.y.stretched(max(ratio, 1))


def to_plot(chart: Chart, display: Display) -> Plot:
    x_size, y_size = (display.unit(axis.quantity.unit).size for axis in (chart.x, chart.y))
    taken = {series.style for series in chart.series}
    free, guides = (style for style in count() if style not in taken), count()
    traces = []
    for series in chart.series:
        style = series.style if series.style is not None else INK if series.kind in ("limit", "region") else next(free)
        pattern = next(guides) if series.kind == "guide" and series.style is None else max(style, 0)
        pattern = 0 if series.faint and series.kind == "line" else pattern  # faint dashes would vanish
        tags = [display.text(tag) for tag in series.tags]
        points = array(series.x) / x_size, array(series.y) / y_size
        if series.kind == "area":
            points = _closed(*points)
            padded = tags + [""] * len(points[0])
            tags = [tag for at in _outlines(array(series.x)) for tag in (*padded[at], "", "")] if tags else []
        label = display.text(series.label)
        traces.append(Trace(label, *points, series.kind, style, pattern, tags, series.faint, series.readings))
    xs, ys = _end_to_end(traces)
    y = _scale(chart.y, ys, display)
    x = _scale(chart.x, xs[(ys >= y.low) & (ys <= y.high)], display)
    bands = [(display.text(band.label), band.low / x_size, band.high / x_size) for band in chart.bands]
    visible = [band for band in bands if band[2] > x.low and band[1] < x.high]
    inset = None
    if (part := chart.inset) and part.x_low < part.x_high and part.y_low < part.y_high:
        inset = (
            Scale("", part.x_low / x_size, part.x_high / x_size),
            Scale("", part.y_low / y_size, part.y_high / y_size),
        )
    return Plot(chart, display.text(chart.title), display.text(chart.note).strip(), x, y, traces, visible, inset)


def alike(one: object, other: object) -> bool:
    """Whether two charts, or parts of them, are equal in every word and number. `==` cannot compare their arrays."""
    if isinstance(one, Chart | Series) and type(other) is type(one):
        return alike(list(vars(one).values()), list(vars(other).values()))
    if isinstance(one, list | tuple) and isinstance(other, list | tuple):
        return len(one) == len(other) and all(map(alike, one, other))
    if isinstance(one, np.ndarray) or isinstance(other, np.ndarray):
        return np.array_equal(np.asarray(one), np.asarray(other), equal_nan=True)
    return one == other


def _end_to_end(traces: Sequence[Trace]) -> tuple[Array, Array]:
    return np.concatenate([[], *(t.x for t in traces)]), np.concatenate([[], *(t.y for t in traces)])


def _outlines(values: Array) -> list[slice]:
    edges = np.flatnonzero(np.diff(np.concatenate([[True], np.isnan(values), [True]])))
    return [slice(start, end) for start, end in edges.reshape(-1, 2).tolist()]


def _closed(x: Array, y: Array) -> tuple[Array, Array]:
    """Each outline, followed by its first point and a NaN."""
    index = np.concatenate([part for at in _outlines(x) for part in (np.arange(at.start, at.stop), (at.start, -1))])
    return np.append(x, np.nan)[index], np.append(y, np.nan)[index]


def _scale(axis: Axis, values: Array, display: Display) -> Scale:
    quantity, size = axis.quantity, display.unit(axis.quantity.unit).size
    values = values[np.isfinite(values)]
    least, most = (float(values.min()), float(values.max())) if values.size else (0.0, 1.0)
    span = (most if axis.high is None else axis.high / size) - (least if axis.low is None else axis.low / size)
    margin = 0.04 * abs(span) or 0.1 * abs(most) or 1.0
    low = least - margin if axis.low is None else axis.low / size
    high = most + margin if axis.high is None else axis.high / size
    label, symbol = display.text(quantity.label), display.text(quantity.symbol)
    title = display.titled(f"{label}, {symbol}" if symbol else label, quantity.unit)
    high = high if high - low > 1e-9 * abs(low) + 1e-12 else low + abs(low) + 1
    return Scale(title, low, high, whole=quantity.digits == 0)
