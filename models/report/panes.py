"""A plot laid out on a medium: its curves in pixels, its inset, and its labels."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise, product

import numpy as np

from calc.numeric import Array, array, clamp
from models.report.geometry import Box, Ink, Segment, joined
from models.report.labels import Label, Tag, Type, place
from models.report.plot import Plot, Scale, Trace

_LEAST_INSET = (10.0, 6.0)  # in lines of type
_LEAST_ENLARGEMENT = 1.5
_INSET_SHARES = array(list(product(np.linspace(0.25, 0.6, 15), np.linspace(0.25, 0.7, 19)))).T


@dataclass(frozen=True)
class Pane:
    """The whole plotting area, or the inset."""

    frame: Box
    x: Scale
    y: Scale
    outer: Box  # an inset's, with its numbers
    curves: list[tuple[Trace, Array, Array]] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    window: Box | None = None  # the part that the inset enlarges

    def across(self, values: Array | float) -> Array:
        return _position(values, self.x, self.frame.left, self.frame.right)

    def down(self, values: Array | float) -> Array:
        return _position(values, self.y, self.frame.bottom, self.frame.top)

    def values(self, across: float, down: float) -> tuple[float, float]:
        frame, x, y = self.frame, self.x, self.y
        return (
            x.low + (across - frame.left) / frame.width * (x.high - x.low),
            y.low + (frame.bottom - down) / frame.height * (y.high - y.low),
        )


def _position(values: Array | float, scale: Scale, start: float, end: float) -> Array:
    """Held near the frame: dashing a line that runs a million pixels out of sight would take for ever."""
    share = (np.asarray(values) - scale.low) / (scale.high - scale.low)
    return array(start + clamp(share, -50, 50) * (end - start))


def lay_out(plot: Plot, scales: tuple[Scale, Scale], frame: Box, lettering: Type) -> list[Pane]:
    """The whole, and after it the inset if the plot has one and there is room."""
    if min(frame.width, frame.height) < 1:
        return []
    whole = _pane(plot, scales, frame, frame)
    if plot.inset:
        (left, right), (bottom, top) = (
            to(array([scale.low, scale.high])).tolist()
            for to, scale in zip((whole.across, whole.down), plot.inset, strict=True)
        )
        window = Box(left, top, right, bottom)
        marked = replace(whole, window=window)
        ink = _ink(marked)
        if inset := _inset(plot, marked, ink, lettering):
            inset = _labelled(inset, lettering)
            line = array(tie(window, inset.outer))
            ink.add(line[::2], line[1::2], array([inset.outer]).T)
            return [_labelled(marked, lettering, ink, inset.labels), inset]
    return [_labelled(whole, lettering)]


def tie(window: Box, inset: Box) -> Segment:
    """The line that joins an inset to what it enlarges."""
    return window.left, window.top, inset.right, min(window.top, inset.bottom)


def _pane(plot: Plot, scales: tuple[Scale, Scale], frame: Box, outer: Box) -> Pane:
    pane = Pane(frame, *scales, outer)
    x, y = pane.across(plot.points[0]), pane.down(plot.points[1])
    spans = pairwise(accumulate((len(trace.x) for trace in plot.traces), initial=0))
    return replace(pane, curves=[(trace, x[a:b], y[a:b]) for trace, (a, b) in zip(plot.traces, spans, strict=True)])


def _inset(plot: Plot, whole: Pane, ink: Ink, lettering: Type) -> Pane | None:
    """The largest box in the upper left that hides nothing."""
    assert plot.inset is not None
    assert whole.window is not None
    frame, window, line = whole.frame, whole.window, lettering.line
    if not frame.grown(1).holds(array(window[::2]), array(window[1::2])).all():
        return None
    left, top = frame.left + line / 3, frame.top + line / 3
    width, height = _INSET_SHARES[0] * frame.width, _INSET_SHARES[1] * frame.height
    beside, under = lettering.width(f"{plot.inset[1].high:.0f}".zfill(3)) + line / 2, 1.2 * line  # for its numbers
    wide, high = width - beside - line / 3, height - under - line / 3
    clear = ink.clear(left, top, left + width + line / 3, top + height + line / 3)
    fits = clear & (wide >= line * _LEAST_INSET[0]) & (high >= line * _LEAST_INSET[1]) & (wide < 2.4 * high)
    areas = np.where(fits, wide * high, 0)
    if areas.max() <= _LEAST_ENLARGEMENT**2 * window.width * window.height:
        return None
    outer = Box(left, top, left + float(width[areas.argmax()]), top + float(height[areas.argmax()]))
    within = Box(outer.left + beside, outer.top + line / 3, outer.right - line / 3, outer.bottom - under)
    return _pane(plot, plot.inset, within, outer)


def _markers(pane: Pane) -> Array:
    """Of those in sight, rows of x, y and radius."""
    each = [(x, y, np.full(len(x), trace.radius)) for trace, x, y in pane.curves if not trace.is_line]
    markers = np.concatenate([np.empty((3, 0)), *each], axis=1)
    return array(markers[:, pane.frame.grown(1).holds(*markers[:2])])


def _ink(pane: Pane) -> Ink:
    """All that a label must keep clear of."""
    lines = [(x, y) for trace, x, y in pane.curves if trace.is_line] + ([pane.window.outline] if pane.window else [])
    markers, ink = _markers(pane), Ink(pane.frame, 3 if pane.frame.height > 300 else 2)
    centres, sizes = markers[:2], 1.3 * markers[2]
    ink.add(*joined(lines), blots=np.concatenate([centres - sizes, centres + sizes]))
    return ink


def _labelled(pane: Pane, lettering: Type, ink: Ink | None = None, in_inset: Sequence[Label] = ()) -> Pane:
    """What the inset shows is labelled there alone, unless it matters and found no room."""
    done, in_sight = {(label.tag.text, label.tag.style) for label in in_inset}, pane.frame.grown(1)
    tagged = (curve for curve in pane.curves if curve[0].tags)
    tags = [
        Tag(text, across, down, trace.radius, trace.style, trace.kind in ("marks", "guide"))
        for trace, x, y in sorted(tagged, key=lambda curve: (curve[0].kind != "points", curve[0].faint))
        for text, across, down in zip(trace.tags, x.tolist(), y.tolist(), strict=False)
        if text and in_sight.holds(across, down)
    ]
    if window := pane.window:
        tags = [t for t in tags if not (window.holds(t.x, t.y) and (t.slight or (t.text, t.style) in done))]
    if not tags:
        return pane
    return replace(pane, labels=place(tags, pane.frame, ink or _ink(pane), _markers(pane)[:2], lettering))
