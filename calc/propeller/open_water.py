"""Open-water curves: KT and KQ against the advance ratio J = Va / (n D)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from calc.numeric import Array, Real, array, find_root, first_root, leading, merge_repeats, pick, some

_SCAN = np.linspace(0, 2.6, 27)


class Curve(Protocol):
    def __call__(self, j: Real) -> Real: ...

    def slope(self, j: Real) -> Real:
        """The derivative by J."""


@dataclass(frozen=True)
class Polynomial:
    """Coefficients by rising power of J. Unlike numpy's, each may be an array that broadcasts against J."""

    coefficients: Sequence[Real]

    def __call__(self, j: Real) -> Real:
        total = self.coefficients[-1]
        for coefficient in self.coefficients[-2::-1]:
            total = total * j + coefficient
        return total

    def slope(self, j: Real) -> Real:
        """The derivative by J."""
        highest = len(self.coefficients) - 1
        total = highest * self.coefficients[highest]
        for power in range(highest - 1, 1, -1):
            total = total * j + power * self.coefficients[power]
        return total * j + self.coefficients[1] if highest > 1 else total

    def over_slope(self, j: Real) -> Real:
        """The value over the derivative, which is Newton's step. Horner's rule gives both at once."""
        *lower, below, slope = self.coefficients
        total = slope * j + below
        for coefficient in reversed(lower):
            slope, total = slope * j + total, total * j + coefficient
        return total / slope

    def shifted(self, offset: Real, power: int = 0) -> "Polynomial":
        """The same curve, raised by a constant times this power of J."""
        coefficients = list(self.coefficients)
        coefficients[power] = coefficients[power] + offset
        return Polynomial(coefficients)


class Tabulated:
    """PCHIP through at least two points, continued along the end chords."""

    def __init__(self, j: Array, values: Array) -> None:
        from scipy.interpolate import PchipInterpolator  # slow to import, and a series propeller never needs it

        self._j, values = merge_repeats(j, values)
        self._between = PchipInterpolator(self._j, values)
        self._chords = np.diff(values) / np.diff(self._j)

    def __call__(self, j: Real) -> Array:
        within = np.clip(j, self._j[0], self._j[-1])
        return array(self._between(within) + (j - within) * self._end_slope(j))

    def slope(self, j: Real) -> Array:
        """The derivative by J; beyond the points, that of the end chord."""
        within = np.clip(j, self._j[0], self._j[-1])
        return np.where(within == j, self._between(within, 1), self._end_slope(j))

    def _end_slope(self, j: Real) -> Array:
        return array(np.where(j < self._j[0], self._chords[0], self._chords[-1]))


@dataclass(frozen=True)
class _Surplus:
    """KT - beta J^2."""

    kt: Curve
    beta: Real

    def __call__(self, j: Real) -> Real:
        return self.kt(j) - self.beta * j * j

    def over_slope(self, j: Real) -> Real:
        return self(j) / (self.kt.slope(j) - 2 * self.beta * j)


@dataclass(frozen=True)
class OpenWater:
    """KT is the whole unit's thrust; `kt_nozzle` is the part of it that a nozzle carries."""

    kt: Curve
    kq: Curve
    kt_nozzle: Curve | None = None

    def efficiency(self, j: Real) -> Real:
        """η0 = J KT / (2 π KQ), up to zero thrust."""
        return j * self.kt(j) / (2 * np.pi * self.kq(j))

    def nozzle_share(self, j: Real) -> Real:
        """Of the thrust; NaN without a nozzle."""
        return self.kt_nozzle(j) / self.kt(j) if self.kt_nozzle else np.nan

    @cached_property
    def bracket(self) -> Array:
        """A J just past the first zero of KT, beyond which a regression means nothing.

        Where KT never reaches zero it is the J of least thrust.
        """
        grid = leading(_SCAN, self.kt(0.0))
        thrust = array(self.kt(grid))
        spent = thrust <= 0
        return pick(grid, np.where(spent.any(axis=0), spent.argmax(axis=0), thrust.argmin(axis=0)), thrust.shape)

    @cached_property
    def zero_thrust(self) -> Array:
        """The J at which the useful part of the curves ends."""
        return np.fmin(find_root(self.kt, 0.0, self.bracket), self.bracket)

    @cached_property
    def _parabola(self) -> tuple[Real, Real, Real]:
        """KT = still - fall J + bend J^2, through KT at rest, at `bracket` and half-way."""
        top = self.bracket[()]
        still, half, end = self.kt(0.0), self.kt(top / 2), self.kt(top)
        return still, (3 * still - 4 * half + end) / top, 2 * (still - 2 * half + end) / (top * top)

    def advance_at_loading(self, beta: Real) -> Array:
        """The J at which KT = beta J^2, the hull's demand; NaN where the curves do not cross."""
        surplus = self.kt.shifted(-beta, power=2) if isinstance(self.kt, Polynomial) else _Surplus(self.kt, beta)
        with np.errstate(all="ignore"):
            still, fall, bend = self._parabola
            j = 2 * still / (fall + np.sqrt(fall * fall + 4 * still * (beta - bend)))
            # Newton's method from the crossing with that parabola settles in three steps on any usual curve.
            for steps in range(1, 9):
                step = surplus.over_slope(j)
                j = j - step
                if steps < 3:
                    continue
                settled = (np.abs(step) < 1e-7 * j) & (j <= self.bracket)
                if not some(~settled) or not some(~settled & np.isfinite(beta + fall)):
                    return array(j)
            return np.where(settled, j, find_root(surplus, 0.0, self.bracket))

    def advance_at_torque(self, kq: Real) -> Array:
        """The J at which the propeller takes this KQ (torque identity); NaN where it never does."""
        return first_root(lambda j: self.kq(j) - kq, leading(np.linspace(0, 1, 12), kq) * self.zero_thrust)
