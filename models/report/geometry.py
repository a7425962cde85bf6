"""Boxes and line segments on a medium, in its pixels, with y downward."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calc.numeric import Array, Mask, Real, array, clamp

Segment: TypeAlias = tuple[float, float, float, float]  # x0, y0, x1, y1
_ALONG = np.linspace(0, 1, 20)[:, None]
_BREAK = np.full((2, 1), np.nan)


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def outline(self) -> tuple[Array, Array]:
        left, top, right, bottom = self
        return array([left, right, right, left, left]), array([top, top, bottom, bottom, top])

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left <= other.right
            and other.left <= self.right
            and self.top <= other.bottom
            and other.top <= self.bottom
        )

    def cut_by(self, line: Segment) -> bool:
        x0, y0, x1, y1 = line
        if not self.overlaps(Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))):
            return False
        sides = [_side(line, x, y) for x in self[::2] for y in self[1::2]]
        return min(sides) <= 0 <= max(sides)

    def holds(self, x: Array | float, y: Array | float) -> Mask:
        return np.asarray((x >= self.left) & (x <= self.right) & (y >= self.top) & (y <= self.bottom))


def meet(one: Segment, other: Segment) -> bool:
    """Whether they cut each other."""
    return all(_side(a, *b[:2]) * _side(a, *b[2:]) < 0 for a, b in ((one, other), (other, one)))


def _side(line: Segment, x: float, y: float) -> float:
    return (line[2] - line[0]) * (y - line[1]) - (line[3] - line[1]) * (x - line[0])


def joined(lines: Iterable[tuple[Array, Array]]) -> tuple[Array, Array]:
    """The x and y of several lines as those of one, which a NaN breaks."""
    x, y = np.concatenate([part for line in lines for part in (line, _BREAK)] or [_BREAK], axis=1)
    return x, y


def _pieces(x: Array, y: Array, box: Box) -> Array:
    """The start and the step of each piece of a line, cut to the box after Liang and Barsky. Rows: x, y, dx, dy."""
    points = array([x, y])
    start, step = points[:, :-1], points[:, 1:] - points[:, :-1]
    near, far = (array(box.grown(1e-6)).reshape(2, 2, 1) - start) / np.where(step == 0, 1e-12, step)
    enters, leaves = np.minimum(near, far).max(axis=0, initial=0), np.maximum(near, far).min(axis=0, initial=1)
    return np.concatenate([start + enters * step, (leaves - enters) * step])[:, enters <= leaves]


class Ink:
    """Where something is drawn in a frame, on a grid that tells at once whether a box is clear."""

    def __init__(self, frame: Box, cell: float) -> None:
        self._frame, self._cell = frame, cell
        self._grid = np.zeros((int(frame.width / cell) + 1, int(frame.height / cell) + 1), bool)
        self._sums = np.zeros(np.add(self._grid.shape, 1), np.int32)

    def add(self, x: Array, y: Array, blots: Array) -> None:
        """A line, which a NaN breaks, and boxes, whose rows are left, top, right and bottom."""
        pieces = _pieces(x, y, self._frame)
        counts = (2 / self._cell * np.hypot(*pieces[2:])).astype(int) + 2
        x, y, dx, dy, first, last = np.vstack([pieces, counts.cumsum() - counts, counts - 1]).repeat(counts, axis=1)
        share = (np.arange(len(x)) - first) / last
        self._grid[self._cells(x + share * dx, y + share * dy)] = True
        for left, top, right, bottom in np.transpose([*self._cells(*blots[:2]), *self._cells(*blots[2:])]).tolist():
            self._grid[left : right + 1, top : bottom + 1] = True
        sums = self._sums[1:, 1:]
        sums[...] = self._grid
        sums.cumsum(axis=1, out=sums).cumsum(axis=0, out=sums)

    def clear(self, left: Real, top: Real, right: Real, bottom: Real) -> Mask:
        (x0, y0), (x1, y1), sums = self._cells(left, top), self._cells(right, bottom), self._sums
        x1, y1 = x1 + 1, y1 + 1
        return np.asarray(sums[x1, y1] + sums[x0, y0] == sums[x0, y1] + sums[x1, y0])

    def under(self, x: Array, y: Array, dx: Array, dy: Array) -> Array:
        """About what share of each segment, given by its start and step, runs over ink."""
        return array(self._grid[self._cells(x + _ALONG * dx, y + _ALONG * dy)].sum(axis=0) / len(_ALONG))

    def _cells(self, x: Real, y: Real) -> tuple[NDArray[np.intp], ...]:
        return tuple(
            clamp((values - start) / self._cell, 0, count - 1).astype(np.intp)
            for values, start, count in zip((x, y), self._frame[:2], self._grid.shape, strict=True)
        )
