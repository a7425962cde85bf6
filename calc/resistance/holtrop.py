"""Resistance after Holtrop and Mennen (1982) and Holtrop (1984). SI units; the symbols are the papers' own.

[82] An approximate power prediction method, International Shipbuilding Progress 29(335), 166-170.
[84] A statistical re-analysis of resistance and propulsion data, the same journal, 31(363), 272-276.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from calc.constants import GRAVITY
from calc.hull import Hull, froude_number
from calc.limits import Limit
from calc.numeric import Array, Real, array, some
from calc.resistance.friction import dynamic_pressure, friction_ittc57
from calc.water import Water

Edition: TypeAlias = Literal[1982, 1984]

HIGHEST_FROUDE = {1982: 0.45, 1984: 0.80}
BEAMIEST = 3.9  # L/B
HIGHEST_BULB = 0.6  # [84] takes the bulb's centre no higher than this share of the forward draught


@dataclass(frozen=True)
class Components:
    """Forces in N. `friction` is without the form factor."""

    friction: Real
    form_factor: Real
    appendage: Real
    wave: Real
    bulb: Real
    transom: Real
    correlation: Real

    @property
    def total(self) -> Real:
        """RT = (1 + k1) RF + RAPP + RW + RB + RTR + RA, in N."""
        viscous = self.form_factor * self.friction + self.appendage
        return viscous + self.wave + self.bulb + self.transom + self.correlation


def hull_limits(hull: Hull) -> tuple[Limit, ...]:
    """The overall envelope usually quoted with the method; neither paper prints one."""
    return (
        Limit("CP", float(hull.prismatic), 0.55, 0.85),
        Limit("L/B", float(hull.length / hull.beam), BEAMIEST, 15.0),
        Limit("B/T", float(hull.beam / hull.draught), 2.1, 4.0),
    )


def domain(hull: Hull, edition: Edition) -> Iterator[Limit]:
    """Strict conditions for the formulas to have a real value. Each may assume those before it."""
    cp, lcb = float(hull.prismatic), float(hull.lcb)
    yield Limit("CP", cp, 0.25, 0.95)
    yield Limit("LR/L", float(run_length(hull) / hull.length), 0)
    yield Limit("1 - CP - 0.0225 |LCB|", 1 - cp - 0.0225 * abs(lcb), 0)
    if hull.entrance_angle is None:
        yield Limit("CWP", float(hull.waterplane), 0, 1)
    if edition == 1984:
        yield Limit("L/B", float(hull.length / hull.beam), 2)
    if hull.bulb_area > 0:
        immersion = hull.draught_fore - bulb_height(hull, edition) - 0.25 * np.sqrt(hull.bulb_area)
        yield Limit("TF - hB - 0.25 √ABT", float(immersion), 0)


def run_length(hull: Hull) -> Real:
    """LR in m, by the formula of [82]. It has a pole at CP 0.25."""
    cp = hull.prismatic
    return hull.length * (1 - cp + 0.06 * cp * hull.lcb / (4 * cp - 1))


def bulb_height(hull: Hull, edition: Edition) -> Real:
    """hB in m above the keel, as the edition counts it."""
    return np.minimum(hull.bulb_height, HIGHEST_BULB * hull.draught_fore) if edition == 1984 else hull.bulb_height


def entrance_angle(hull: Hull) -> Real:
    """Half angle of entrance in degrees: the measured one, or else the regression of [82].

    That paper's example:

    >>> hull = Hull(205, 200, 32, 10, 37500, midship=0.98, waterplane=0.75, lcb=-0.75, wetted_surface=7381.45)
    >>> round(float(entrance_angle(hull)), 2)
    12.08
    """
    if hull.entrance_angle is not None:
        return hull.entrance_angle
    fineness = (
        (hull.length / hull.beam) ** 0.80856
        * (1 - hull.waterplane) ** 0.30484
        * (1 - hull.prismatic - 0.0225 * hull.lcb) ** 0.6367
        * (run_length(hull) / hull.beam) ** 0.34574
        * (100 * hull.volume / hull.length**3) ** 0.16302
    )
    return array(1 + 89 * np.exp(-fineness))


def form_factor(hull: Hull, edition: Edition) -> Real:
    """1 + k1 of the bare hull, within `hull_limits`. The example of [82]:

    >>> hull = Hull(205, 200, 32, 10, 37500, midship=0.98, waterplane=0.75, lcb=-0.75, wetted_surface=7381.45, stern=10)
    >>> round(float(form_factor(hull, 1982)), 3)
    1.156
    """
    cp, depth = hull.prismatic, hull.draught / hull.length
    if edition == 1984:
        return 0.93 + (
            0.487118
            * (1 + 0.011 * hull.stern)
            * (hull.beam / hull.length) ** 1.06806
            * depth**0.46106
            * (hull.length / run_length(hull)) ** 0.121563
            * (hull.length**3 / hull.volume) ** 0.36486
            * (1 - cp) ** -0.604247
        )
    c12 = np.where(depth > 0.05, depth**0.2228446, 48.20 * np.maximum(depth - 0.02, 0) ** 2.078 + 0.479948)
    fullness = (0.95 - cp) ** -0.521448 * (1 - cp + 0.0225 * hull.lcb) ** 0.6906
    return array((1 + 0.003 * hull.stern) * (0.93 + c12 * (hull.beam / run_length(hull)) ** 0.92497 * fullness))


class Holtrop:
    """One hull, or an array of hulls, with every term that does not depend on speed worked out once."""

    def __init__(self, hull: Hull, water: Water, edition: Edition) -> None:
        self.hull, self.water, self.edition = hull, water, edition
        length, beam, draught, cp = hull.length, hull.beam, hull.draught, hull.prismatic
        slenderness = length / hull.volume ** (1 / 3)
        breadth = beam / length
        self.form_factor = form_factor(hull, edition)
        self.bulb_height = bulb_height(hull, edition)

        beamy = np.where(breadth <= 0.25, breadth, 0.5 - 0.0625 / breadth)
        self.c7 = np.where(breadth < 0.11, 0.229577 * breadth**0.33333, beamy)
        self.c1 = 2223105 * self.c7**3.78613 * (draught / beam) ** 1.07961 * (90 - entrance_angle(hull)) ** -1.37565
        immersion = 0.31 * np.sqrt(hull.bulb_area) + hull.draught_fore - self.bulb_height
        self.c3 = 0.56 * hull.bulb_area**1.5 / (beam * draught * immersion)
        self.c2 = np.exp(-1.89 * np.sqrt(self.c3))
        self.c5 = 1 - 0.8 * hull.transom_area / (beam * draught * hull.midship)
        self.wavelength = 1.446 * cp - 0.03 * np.minimum(length / beam, 12)
        c16 = np.where(cp < 0.8, 8.07981 * cp - 13.8673 * cp**2 + 6.984388 * cp**3, 1.73014 - 0.7067 * cp)
        self.m1 = 0.0140407 * length / draught - 1.75254 / slenderness - 4.79323 * breadth - c16
        self.c15 = np.clip(-1.69385 + (slenderness - 8) / 2.36, -1.69385, 0)
        self.wave_scale = self.c2 * self.c5 * water.density * GRAVITY * hull.volume
        if edition == 1984:
            narrowness = np.maximum(length / beam - 2, 0)  # `domain` asks for L/B over 2
            self.c17 = 6919.3 * hull.midship**-1.3346 * slenderness ** (-3 * 2.00977) * narrowness**1.40692
            self.m3 = -7.2035 * breadth**0.326869 * (draught / beam) ** 0.605375
            self._wave_rise = self._wave_1984(0.55, self.c17, self.m3) - self._wave_1984(0.40, self.c1, self.m1)

        shallow = 0.04 - np.minimum(hull.draught_fore / length, 0.04)
        ballast = 0.003 * np.sqrt(length / 7.5) * hull.block**4 * self.c2 * shallow
        self.correlation_allowance = 0.006 * (length + 100) ** -0.16 - 0.00205 + ballast
        # Both printed examples close only with the appendages counted in this area.
        self.total_surface = hull.wetted_surface + hull.appendage_area
        self._appendages = hull.appendage_area * hull.appendage_form_factor

    def __call__(self, speed: Real) -> Real:
        """Total resistance in N at a positive speed in m/s."""
        return self.components(speed).total

    def components(self, speed: Real) -> Components:
        """Forces in N at a positive speed in m/s, within `hull_limits` and up to `HIGHEST_FROUDE`.

        The example of [84] at 25 kn, whose RW, RAPP, RTR and RT are printed in kN:

        >>> rest = dict(trim=0.2, entrance_angle=25, transom_area=10, appendage_area=50, appendage_form_factor=3)
        >>> hull = Hull(50, 50, 12, 3.2, 900, midship=0.78, waterplane=0.8, lcb=-4.5, wetted_surface=584.9, **rest)
        >>> parts = Holtrop(hull, Water(1025, 1.1883e-6), 1984).components(25 * 1852 / 3600)
        >>> [round(float(force) / 1000) for force in (parts.wave, parts.appendage, parts.transom, parts.total)]
        [475, 21, 25, 662]
        """
        pressure = dynamic_pressure(self.water.density, speed)
        friction = pressure * self._friction_coefficient(speed)
        return Components(
            friction=friction * self.hull.wetted_surface,
            form_factor=self.form_factor,
            appendage=friction * self._appendages,
            wave=self._wave(froude_number(speed, self.hull.length)),
            bulb=self._bulb(speed) if some(self.hull.bulb_area != 0) else 0.0,
            transom=pressure * self._transom_drag_area(speed) if some(self.hull.transom_area != 0) else 0.0,
            correlation=pressure * (self.total_surface * self.correlation_allowance),
        )

    def viscous_coefficient(self, speed: Real) -> Real:
        """CV = (1 + k) CF + CA of hull and appendages, on which the wake depends."""
        combined = (self.form_factor * self.hull.wetted_surface + self._appendages) / self.total_surface
        return combined * self._friction_coefficient(speed) + self.correlation_allowance

    def _friction_coefficient(self, speed: Real) -> Array:
        return friction_ittc57(speed * (self.hull.length / self.water.viscosity))

    def _wave(self, froude: Real) -> Real:
        if self.edition == 1982:
            m2 = self.c15 * self.hull.prismatic**2 * np.exp(-0.1 / froude**2)
            humps = m2 * np.cos(self.wavelength / froude**2)
            return array(self.c1 * self.wave_scale * np.exp(self.m1 * froude**-0.9 + humps))
        slow = self._wave_1984(np.minimum(froude, 0.40), self.c1, self.m1)
        if not some(froude > 0.40):
            return slow
        between = slow + np.maximum(10 * froude - 4, 0) * self._wave_rise / 1.5
        return np.where(froude >= 0.55, self._wave_1984(froude, self.c17, self.m3), between)

    def _wave_1984(self, froude: Real, factor: Real, exponent: Real) -> Array:
        m4 = 0.4 * self.c15 * np.exp(-0.034 * froude**-3.29)
        humps = m4 * np.cos(self.wavelength / (froude * froude))
        return array(factor * self.wave_scale * np.exp(exponent * froude**-0.9 + humps))

    def _bulb(self, speed: Real) -> Array:
        area, fore = self.hull.bulb_area, self.hull.draught_fore
        # exp(-3 / PB^2), turned over so that it stays finite at TF = 1.5 hB and without a bulb.
        emergence = np.exp(-3 * (fore - 1.5 * self.bulb_height) ** 2 / (0.56**2 * np.maximum(area, 1e-12)))
        froude = speed / np.sqrt(GRAVITY * (fore - self.bulb_height - 0.25 * np.sqrt(area)) + 0.15 * speed**2)
        return array(0.11 * emergence * froude**3 * area**1.5 * self.water.density * GRAVITY / (1 + froude**2))

    def _transom_drag_area(self, speed: Real) -> Array:
        hull = self.hull
        depth = 2 * np.maximum(hull.transom_area, 1e-12) / (hull.beam * (1 + hull.waterplane))
        return array(hull.transom_area * 0.2 * np.maximum(1 - 0.2 * froude_number(speed, depth), 0))
