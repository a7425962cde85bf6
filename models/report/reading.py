"""What the cursor reads: a place on one of a plot's curves."""

from dataclasses import dataclass

import numpy as np

from calc.numeric import Array
from models.language.display import Display
from models.report.panes import Pane
from models.report.plot import Plot

_SNAP = 7.0  # pixels within which a marker wins over the line through it


@dataclass(frozen=True)
class Spot:
    trace: int
    along: float  # counts the trace's points, with fractions between them

    def of(self, values: Array) -> float:
        index, share = int(self.along), self.along % 1
        return float(values[index] + (share * (values[index + 1] - values[index]) if share else 0))


def nearest(pane: Pane, across: float, down: float) -> Spot | None:
    """Of what can be seen in the pane."""
    found = []
    for number, (trace, x, y) in enumerate(pane.curves):
        along = np.arange(len(x), dtype=float)
        if trace.is_line:
            dx, dy = np.diff(x), np.diff(y)
            share = (((across - x[:-1]) * dx + (down - y[:-1]) * dy) / np.maximum(dx**2 + dy**2, 1e-12)).clip(0, 1)
            along, x, y = along[:-1] + share, x[:-1] + share * dx, y[:-1] + share * dy
        distance = np.where(pane.frame.grown(1).holds(x, y), np.hypot(x - across, y - down), np.inf)
        if np.isfinite(least := distance.min(initial=np.inf)):
            snapped = not trace.is_line and least < _SNAP
            found.append((not snapped, least, number, float(along[distance.argmin()])))
    return Spot(*min(found)[2:]) if found else None


def stepped(pane: Pane, spot: Spot | None, points: int, curves: int) -> Spot | None:
    """So many points along the curve and so many curves on, among those in sight. It starts at a marked point."""
    seen = {
        number: indices
        for number, (_, x, y) in enumerate(pane.curves)
        if (indices := np.flatnonzero(pane.frame.grown(1).holds(x, y))).size
    }
    if not seen:
        return None
    if spot is None or spot.trace not in seen:
        first = min(seen, key=lambda number: (pane.curves[number][0].kind != "points", pane.curves[number][0].faint))
        return Spot(first, float(seen[first][0]))
    number = list(seen)[(list(seen).index(spot.trace) + curves) % len(seen)]
    indices = seen[number]
    if curves:
        (_, x, y), (_, new_x, new_y) = pane.curves[spot.trace], pane.curves[number]
        at = int(np.hypot(new_x[indices] - spot.of(x), new_y[indices] - spot.of(y)).argmin())
    else:
        at = int(np.abs(indices - spot.along).argmin()) + points
    return Spot(number, float(indices[min(max(at, 0), len(indices) - 1)]))


def read_out(plot: Plot, spot: Spot, display: Display) -> list[str]:
    """The curve's name, then a line for each value."""
    trace = plot.traces[spot.trace]
    tag = trace.tags[int(spot.along)] if not trace.is_line and spot.along < len(trace.tags) else ""
    # A series without a label belongs to the labelled one of its colour.
    name = trace.label or next((t.label for t in plot.traces if t.label and t.style == trace.style), "")
    columns = [
        (quantity, np.broadcast_to(values, trace.x.shape) / display.unit(quantity.unit).size)
        for quantity, values in trace.readings
    ]
    columns = columns or list(zip((plot.chart.x.quantity, plot.chart.y.quantity), (trace.x, trace.y), strict=True))
    lines = [
        f"{display.text(quantity.label)}: {display.rounded(spot.of(values), 4)} {display.symbol(quantity.unit)}".strip()
        for quantity, values in columns
    ]
    return [": ".join(filter(None, (name, "" if trace.readings else tag))), *lines]
