"""Array types and bracketing root finders that solve many independent equations at once.

scipy.optimize is not used here: importing it would double the time to the first result, and its element-wise
solver spends more on each call than a whole operating point may take.
"""

from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]
Real: TypeAlias = float | Array
Function: TypeAlias = Callable[[Array], Real]

_TOLERANCE = 1e-10
_MOST_STEPS, _MOST_SECANTS = 80, 8
_BLOCK = 12_000  # values
_MOST_ROWS = 60
_ROWS, _AROUND = np.arange(4)[:, None], np.linspace(-1, 1, 4)[:, None]
_REACHES = (6e-3, 6e-4, 1e-5)  # of an interval, to either side of each guess in turn


def array(value: Any) -> Array:
    """As an array of 64-bit floats. It also gives numpy's untyped results a type."""
    return np.asarray(value, dtype=np.float64)


def leading(values: Array, like: Real) -> Array:
    """`values` along a new first axis, so that it broadcasts against a batch shaped `like`."""
    return values.reshape((-1,) + (1,) * np.ndim(like))


def pick(values: Real, index: NDArray[np.intp], shape: tuple[int, ...]) -> Array:
    """For each member of a batch, the entry that `index` chooses along the first axis of `shape`."""
    whole = array(values) if np.shape(values) == shape else np.broadcast_to(values, shape)
    if len(shape) == 1:
        return array(whole[index])
    return array(whole[(index, *np.indices(shape[1:], sparse=True))])


def some(mask: bool | np.bool_ | Mask) -> bool:
    """As np.any, which on a few values takes five times as long."""
    return bool(np.count_nonzero(mask))


def clamp(value: Real, low: Real, high: Real) -> Array:
    """As np.clip, which on a few values takes three times as long."""
    return array(np.minimum(np.maximum(value, low), high))


def merge_repeats(x: Array, y: Array) -> tuple[Array, Array]:
    """Points in rising order of x, with the mean y where an x is repeated."""
    if not some(x[1:] <= x[:-1]):
        return x, y
    unique, group = np.unique(x, return_inverse=True)
    return unique, array(np.bincount(group, weights=y) / np.bincount(group))


def ramp(value: Real, start: float, end: float) -> Array:
    """0 at `start` and 1 at `end`, with a smooth step between them and constant beyond. Either may be the larger."""
    share = clamp((value - start) / (end - start), 0, 1)
    return array(share * share * (3 - 2 * share))


def monotone_cubic(x: Array, y: Array) -> Callable[[Real], Array]:
    """What scipy's PchipInterpolator gives, without its slow import. The end pieces run on beyond `x`."""
    h = np.diff(x)
    rise = np.diff(y) / h
    if len(h) == 1:
        return lambda value: array(y[0] + rise[0] * (value - x[0]))
    before, after, w1, w2 = rise[:-1], rise[1:], 2 * h[1:] + h[:-1], h[1:] + 2 * h[:-1]
    alike = before * after > 0
    inner = alike * (w1 + w2) * before * after / np.where(alike, w1 * after + w2 * before, 1)

    def end(near: int, far: int) -> float:
        slope = ((2 * h[near] + h[far]) * rise[near] - h[near] * rise[far]) / (h[near] + h[far])
        return float(min(max(slope, min(3 * rise[near], 0)), max(3 * rise[near], 0)))

    slopes = np.concatenate([[end(0, 1)], inner, [end(-1, -2)]])
    cubic = (slopes[:-1] + slopes[1:] - 2 * rise) / h**2
    square = (rise - slopes[:-1]) / h - cubic * h

    def at(value: Real) -> Array:
        piece = x[1:-1].searchsorted(value, "right")
        step = value - x[piece]
        return array(y[piece] + step * (slopes[piece] + step * (square[piece] + step * cubic[piece])))

    return at


def find_root(
    function: Function, low: Real, high: Real, ends: tuple[Real, Real] | None = None, tolerance: float = _TOLERANCE
) -> Array:
    """The root between `low` and `high`; NaN where the signs at the two ends do not differ.

    `ends` are the function's values there, when known. The method is that of T. R. Chandrupatla (1997),
    Advances in Engineering Software 28(3), 145-149.
    """
    with np.errstate(all="ignore"):
        at_low, at_high = ends or (function(array(low)), function(array(high)))
        zero: Array = np.zeros(np.broadcast(low, high, at_low, at_high).shape)
        a, b, fa, fb = (array(each + zero) for each in (low, high, at_low, at_high))
        bracketed = np.sign(fa) * np.sign(fb) <= 0
        done = ~bracketed | (fa == 0) | (fb == 0)
        root = np.where(fb == 0, b, a)
        chord = fa / (fa - fb)
        step = np.where(np.isnan(chord), 0.5, clamp(chord, 0.05, 0.95)) * (b - a)
        for _ in range(_MOST_STEPS):
            if not some(~done):
                break
            x = np.where(done, root, a + step)
            fx = array(function(x))
            same_side = (fx > 0) == (fa > 0)
            c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
            b, fb = np.where(same_side, b, a), np.where(same_side, fb, fa)
            a, fa = x, fx
            span, rise, whole_rise = b - a, fb - fa, fb - fc
            xi, phi = span / (b - c), rise / whole_rise
            smooth = (phi * phi < xi) & ((1 - phi) ** 2 < 1 - xi)
            quadratic = fa / whole_rise * (fc / rise * span - (c - a) * fb / (fc - fa))
            step, exact = np.where(smooth, quadratic, 0.5 * span), fa == 0
            root = np.where(done | exact, x, x + step)
            bracketed = bracketed & (done | ~np.isnan(fx))
            done = done | ~bracketed | exact | (np.abs(step) <= tolerance * np.abs(a))
        return np.where(bracketed, root, np.nan)


def smooth_root(function: Function, low: float, high: float, ends: tuple[Real, Real], tolerance: float) -> Array:
    """As `find_root`, for a function that is nearly straight: by secants, whose steps cost a quarter as much.

    They keep no bracket, so `find_root` takes over unless all of them settle between `low` and `high`.
    """
    with np.errstate(all="ignore"):
        bracketed = np.asarray(ends[0] * ends[1] <= 0)
        x, value, step = array(high), ends[1], (high - low) * ends[1] / (ends[1] - ends[0])
        for _ in range(_MOST_SECANTS):
            last, at_last, x = x, value, clamp(x - step, low, high)
            value = function(x)
            step = np.where(x == last, step, value * (x - last) / (value - at_last))
            if not some(bracketed & ~(np.abs(step) <= tolerance * x)):
                return np.where(bracketed, x - step, np.nan)
    return find_root(function, low, high, ends, tolerance)


def scan(function: Function, grid: Array, found: Callable[[Array], Mask], members: int = 1) -> Array:
    """The function along the first axis of `grid`, but no further than until it is `found` for the whole batch.

    A large batch goes a few rows at a time, which also keeps every intermediate array in the processor's cache.
    `members` is its size, where they share one grid.
    """
    rows = min(max(_BLOCK // max(grid[0].size, members, 1), 1), _MOST_ROWS)
    blocks: list[Array] = []
    done: Mask = np.asarray(False)
    with np.errstate(all="ignore"):
        for start in range(0, len(grid), rows):
            blocks.append(array(function(grid[start : start + rows])))
            if start + rows >= len(grid):
                break
            done = done | found(np.concatenate([blocks[-2][-1:], blocks[-1]]) if start else blocks[0]).any(axis=0)
            if done.all():
                break
    return np.concatenate(blocks) if len(blocks) > 1 else blocks[0]


def first_root(function: Function, grid: Array) -> Array:
    """The root in the first interval of `grid` (along its first axis) over which the sign changes; else NaN."""
    return first_root_of_greatest(lambda x: array(function(x))[:, None], grid)


def first_root_of_greatest(function: Callable[[Array], Array], grid: Array, members: int = 1) -> Array:
    """As `first_root`, of the greatest of several functions, whose values come along the second axis.

    Each is solved by itself: a root on the corner where two of them meet would take thirty bisections.
    """
    values = scan(function, grid, lambda each: _sign_changes(each.max(axis=1)), members)
    changes = _sign_changes(values.max(axis=1))
    return _closed_in(function, grid, values, changes.argmax(axis=0), changes.any(axis=0))


def roots(function: Function, grid: Array) -> Iterator[float]:
    """Of one equation: one for each interval of `grid` over which the sign changes, in order."""
    with np.errstate(all="ignore"):
        values = array(function(grid))[:, None]
    for index in np.flatnonzero(_sign_changes(values)):
        yield float(_closed_in(lambda x: array(function(x))[:, None], grid, values, index, np.True_))


def _closed_in(function: Callable[[Array], Array], grid: Array, values: Array, index: Any, exists: Any) -> Array:
    """The root between rows `index` and `index + 1`. `values` are by row, by function, and by member of the batch.

    A call costs much the same for four points as for one. So a cubic through the nearest rows gives a guess, and
    another through four points close around that gives the root, once they bracket it and the fourth changes nothing.
    Where closer points do not settle it either, as at a jump, `find_root` takes over.
    """
    _, count, *batch = values.shape
    if not some(exists):
        return np.full(batch, np.nan)
    # From here on the batch is flat. Two rows bracket the root, and four are the nearest.
    index, settled, members = index.ravel(), ~exists.ravel(), np.arange(index.size)
    rows = np.concatenate([index + _ROWS[:2], np.minimum(np.maximum(index - 1, 0), len(values) - 4) + _ROWS])
    shared = grid[0].size == 1
    x = (
        grid.ravel()[rows]
        if shared
        else np.broadcast_to(grid, (len(grid), *batch)).reshape(len(grid), -1)[rows, members]
    )
    y = values.reshape(len(values), count, -1)[rows, :, members].swapaxes(1, 2)
    low, span, falls = x[0], x[1] - x[0], y[0].max(axis=0) > 0

    def at(points: Array) -> Array:
        return function(points.reshape(-1, *batch)).reshape(len(points), count, -1)

    def decisive(each: Array, counts: Mask) -> Array:
        """Of the roots that count, that of the greatest function."""
        each = np.where(counts, each, np.nan)
        return array(each[0] if count == 1 else np.where(falls, np.fmax.reduce(each), np.fmin.reduce(each)))

    with np.errstate(all="ignore"):
        root, passing, (found, _) = np.full(len(members), np.nan), y[0] * y[1] <= 0, _inverse_cubic(x[2:], y[2:])
        for reach in _REACHES:
            share = np.fmin(np.fmax((decisive(found, passing) - low) / span, reach), 1 - reach)
            around = low + span * (share + reach * _AROUND)
            near = at(around)
            found, error = _inverse_cubic(around, near)
            crosses, greatest = near[0] * near[-1] <= 0, near.max(axis=1)
            rough = (crosses & ~(error <= _TOLERANCE * abs(found))).any(axis=0)
            root = np.where(settled, root, decisive(found, crosses))
            settled = settled | (~rough & (greatest[0] * greatest[-1] <= 0))
            if not some(~settled):
                return root.reshape(batch)
        own = np.arange(count)
        found = find_root(lambda points: at(points)[own, own], low, x[1], (y[0], y[1]))
        return np.where(settled, root, decisive(found, passing)).reshape(batch)


def _inverse_cubic(x: Array, y: Array) -> tuple[Array, Array]:
    """Where each function is zero, by Neville's interpolation in four rows; and what the fourth row changed."""
    x = x[:, None]
    for order in (1, 2, 3):
        before, later = x, y[order:]
        x = x[1:] + (x[1:] - x[:-1]) * (later / (y[:-order] - later))
    return x[0], np.abs(x[0] - before[0])


def _sign_changes(values: Array) -> Mask:
    signs = np.sign(values)
    return np.asarray(signs[:-1] * signs[1:] <= 0)
