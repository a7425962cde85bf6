"""Resistance curves through given points. Speeds in m/s, forces in N."""

from dataclasses import dataclass

import numpy as np

from calc.numeric import Array, Real, array, merge_repeats, monotone_cubic


@dataclass(frozen=True)
class KnownPoint:
    """R = R0 (V / V0)^2. It knows no wave hump, so it holds only near V0."""

    speed: float
    resistance: Real

    def __call__(self, speed: Real) -> Real:
        return self.resistance * (speed / self.speed) ** 2


class ResistanceTable:
    """PCHIP between the points, R ~ V^2 below the first, and the power law of the last two above the last.

    The points are positive, in any order; repeats are averaged. With one point, R ~ V^2 throughout.
    """

    def __init__(self, speeds: Array, resistances: Array) -> None:
        self.speeds, self.resistances = v, r = merge_repeats(speeds, resistances)
        several = len(v) > 1
        self._between = monotone_cubic(v, r) if several else None
        self.exponent = float(np.log(r[-1] / r[-2]) / np.log(v[-1] / v[-2])) if several else 2.0

    def span(self, count: int) -> Array:
        """Evenly spaced speeds from the first point to the last."""
        return np.linspace(float(self.speeds[0]), float(self.speeds[-1]), count)

    def __call__(self, speed: Real) -> Array:
        within = np.minimum(np.maximum(speed, self.speeds[0]), self.speeds[-1])
        resistance, beyond = self._between(within) if self._between else self.resistances[0], speed / within
        return array(resistance * beyond ** np.where(beyond > 1, self.exponent, 2.0))
