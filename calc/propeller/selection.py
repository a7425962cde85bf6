"""Bp-delta selection among B-series propellers, solved on the polynomials instead of read from charts."""

from dataclasses import dataclass, replace

import numpy as np

from calc.constants import KNOT, METRIC_HORSEPOWER
from calc.numeric import Array, Real, array, find_root, leading, pick
from calc.propeller.open_water import OpenWater
from calc.propeller.series import Propeller, Series

CANDIDATES = (
    *((3, area) for area in (0.35, 0.50, 0.65, 0.80)),
    *((4, area) for area in (0.40, 0.55, 0.70, 0.85, 1.00)),
    *((5, area) for area in (0.45, 0.60, 0.75, 0.90, 1.05)),
    *((6, area) for area in (0.50, 0.65, 0.80, 0.95)),
)
DELTA_TIMES_J = 101.27  # delta = rpm D(ft) / Va(kn)


@dataclass(frozen=True)
class Duty:
    """What each propeller must absorb. SI units, revolutions per second."""

    delivered_power: float
    revolutions: float
    advance_speed: float
    rotative_efficiency: float
    density: float

    @property
    def bp(self) -> float:
        """Taylor's power coefficient: rpm sqrt(PD in metric hp) / (Va in kn)^2.5."""
        power = np.sqrt(self.delivered_power / METRIC_HORSEPOWER)
        return float(60 * self.revolutions * power / (self.advance_speed / KNOT) ** 2.5)

    @property
    def abscissa(self) -> float:
        """Of the published charts: 0.1739 sqrt(Bp)."""
        return 0.1739 * float(np.sqrt(self.bp))

    @property
    def torque_loading(self) -> float:
        """KQ / J^5, which holds no diameter."""
        power = self.delivered_power * self.rotative_efficiency
        return power * self.revolutions**2 / (2 * np.pi * self.density * self.advance_speed**5)

    def diameter(self, j: Array) -> Array:
        """D = Va / (n J), in m."""
        return self.advance_speed / (self.revolutions * j)


@dataclass(frozen=True)
class Design:
    """Propellers that absorb a duty. NaN where no pitch of the series does."""

    propeller: Propeller
    advance_ratio: Array
    efficiency: Array


def advance_at_torque_loading(curves: OpenWater, loading: Real) -> Array:
    """The J at which KQ / J^5 has this value."""
    highest = np.fmin(curves.bracket, (2 * curves.kq(0.0) / loading) ** 0.2)  # KQ never doubles from rest
    return find_root(lambda j: curves.kq(j) - loading * j * np.square(j * j), 0.0, highest)


def optimum(series: Series, blades: Array, area_ratio: Array, duty: Duty) -> Design:
    """The pitch and diameter of best open-water efficiency. The whole pitch range is scanned for several humps."""
    # The diameter is not known yet; a scale correction needs only its order of size.
    size = duty.diameter(array((0.025 / duty.torque_loading) ** 0.2))
    low, high = (np.full(blades.shape, end) for end in series.pitch_ratios)
    for count in (46, 41):
        pitch = low + leading(np.linspace(0, 1, count), blades) * (high - low)
        curves = Propeller(series, blades, area_ratio, size, pitch).curves
        j = advance_at_torque_loading(curves, duty.torque_loading)
        efficiency = array(curves.efficiency(j))
        best = np.argmax(np.where(curves.kt(j) > 0, efficiency, -1), axis=0)
        low, high = (pick(pitch, np.clip(best + side, 0, count - 1), j.shape) for side in (-1, 1))
    pitch, j, efficiency = (pick(np.where(curves.kt(j) > 0, x, np.nan), best, j.shape) for x in (pitch, j, efficiency))
    return Design(Propeller(series, blades, area_ratio, duty.diameter(j), pitch), j, efficiency)


def at_diameter(series: Series, blades: Array, area_ratio: Array, diameter: Array, duty: Duty) -> Design:
    """The pitch that absorbs the duty at a given diameter."""
    j = duty.advance_speed / (duty.revolutions * diameter)

    any_pitch = Propeller(series, blades, area_ratio, diameter, np.nan)
    torque, wanted = any_pitch.torque_by_pitch(j), duty.torque_loading * j**5
    # The margin lets an optimum that lies on an end of the range be found again at its own diameter.
    low, high = series.pitch_ratios[0] - 1e-6, series.pitch_ratios[1] + 1e-6
    fitted = replace(any_pitch, pitch_ratio=find_root(lambda pitch: torque(pitch) - wanted, low, high))
    return Design(fitted, j, array(fitted.curves.efficiency(j)))
