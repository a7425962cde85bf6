"""Wake fraction w, thrust deduction t and relative rotative efficiency."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from calc.hull import Hull
from calc.numeric import Real, some
from calc.propeller.series import Propeller
from calc.resistance.holtrop import Holtrop

BySpeed: TypeAlias = Callable[[Real], Real]


@dataclass(frozen=True)
class Factors:
    wake: Real
    deduction: Real
    rotative: Real

    @property
    def hull_efficiency(self) -> Real:
        """ηH = (1 - t) / (1 - w)."""
        return (1 - self.deduction) / (1 - self.wake)


@dataclass(frozen=True)
class Interaction:
    """How each factor follows from the propeller behind the hull, so that a changed propeller changes them too."""

    wake: Callable[[Propeller], BySpeed]
    deduction: Callable[[Propeller], Callable[[Real], Real]]  # of the wake
    rotative: Callable[[Propeller], Real]
    inflow_factor: Real = 1.0  # on 1 - w, from a trial
    adjustments: tuple[
        Callable[[Factors, Real], Factors], ...
    ] = ()  # by speed: as the hull lifts, or a tow holds her back

    @classmethod
    def fixed(cls, factors: Factors) -> "Interaction":
        """The same behind any propeller and at any speed."""
        return cls(
            lambda _: lambda _speed: factors.wake, lambda _: lambda _wake: factors.deduction, lambda _: factors.rotative
        )

    def behind(self, propeller: Propeller) -> Callable[[Real], Factors]:
        """The factors as a function of ship speed in m/s."""
        wake_at, deduction_at, rotative = self.wake(propeller), self.deduction(propeller), self.rotative(propeller)
        corrected = some(self.inflow_factor != 1)

        def factors(speed: Real) -> Factors:
            wake = wake_at(speed)
            found = Factors(wake, deduction_at(wake), rotative)
            for adjust in self.adjustments:
                found = adjust(found, speed)
            return replace(found, wake=1 - (1 - found.wake) * self.inflow_factor) if corrected else found

        return factors


def wake_taylor(block: Real, shafts: int) -> Real:
    """0.5 CB - 0.05 for a single screw, 0.55 CB - 0.20 for twin screws: a rule for merchant hulls.

    It is credited to D. W. Taylor, The Speed and Power of Ships (1943), and taken here at second hand.
    """
    return 0.5 * block - 0.05 if shafts == 1 else 0.55 * block - 0.20


def deduction_prismatic(prismatic: Real, shafts: int) -> Real:
    """0.5 CP - 0.12 for a single screw, 0.5 CP - 0.18 for twin screws, as used by Gunawan (2024)."""
    return 0.5 * prismatic - (0.12 if shafts == 1 else 0.18)


def afterbody_prismatic(hull: Hull) -> Real:
    """CP1 of Holtrop and Mennen (1982). The single-screw formulas need it below 1."""
    return 1.45 * hull.prismatic - 0.315 - 0.0225 * hull.lcb


def held_for_wake(hull: Hull) -> Hull:
    """The hull with her LCB no further aft than keeps CP1 at 0.95, short of the wake's pole at 1. Our own guard."""
    return replace(hull, lcb=hull.lcb + np.maximum(afterbody_prismatic(hull) - 0.95, 0) / 0.0225)


def wake_holtrop(method: Holtrop, diameter: Real, shafts: int) -> BySpeed:
    """The wake by the method's own edition and range; a single screw is behind a conventional stern.

    It is a function of her speed in m/s, for a diameter in m. The example of Holtrop and Mennen (1982), at 25 kn:

    >>> from calc.water import Water
    >>> rest = dict(stern=10, bulb_area=20, bulb_height=4, appendage_area=50, appendage_form_factor=1.5)
    >>> hull = Hull(205, 200, 32, 10, 37500, midship=0.98, waterplane=0.75, lcb=-0.75, wetted_surface=7381.45, **rest)
    >>> round(float(wake_holtrop(Holtrop(hull, Water(1025, 1.1883e-6), 1982), 8, shafts=1)(25 * 1852 / 3600)), 4)
    0.2584
    """
    hull = method.hull
    length, beam, aft, cb, cp = hull.length, hull.beam, hull.draught_aft, hull.block, hull.prismatic
    if shafts > 1:
        fixed = 0.3095 * cb - 0.23 * diameter / np.sqrt(beam * hull.draught)
        return lambda speed: fixed + 10 * cb * method.viscous_coefficient(speed)

    # np.where works out both branches, so each np.maximum keeps the unused one clear of its pole.
    wide = np.maximum(beam / aft, 5)
    c8 = method.total_surface / (length * diameter) * np.where(beam / aft < 5, beam / aft, (7 * wide - 25) / (wide - 3))
    c9 = np.where(c8 < 28, c8, 32 - 16 / (np.maximum(c8, 28) - 24))
    c11 = np.where(aft / diameter < 2, aft / diameter, 0.0833333 * (aft / diameter) ** 3 + 1.33333)
    fineness = 1 - afterbody_prismatic(hull)
    viscous, potential = c9 * length / aft, np.sqrt(beam / (length * fineness))
    if method.edition == 1982:
        constant = 0.24558 * potential - 0.09726 / (0.95 - cp) + 0.11434 / (0.95 - cb) + 0.002 * hull.stern
        linear, square = 0.0661875 * viscous + 0.75 * hull.stern, 1.21756 * viscous * c11 / fineness
    else:
        fine = 0.12997 / (0.95 - cb) - 0.11056 / (0.95 - cp)
        c19 = np.where(cp < 0.7, fine, 0.18567 / (1.3571 - hull.midship) - 0.71276 + 0.38648 * cp)
        c20 = 1 + 0.015 * hull.stern
        constant = c20 * (0.27915 * potential + c19)
        linear, square = c20 * 0.050776 * viscous, c20 * 0.93405 * viscous * c11 / fineness

    def wake(speed: Real) -> Real:
        cv = method.viscous_coefficient(speed)
        return constant + cv * (linear + cv * square)

    return wake


def deduction_holtrop(method: Holtrop, diameter: Real, shafts: int) -> Real:
    """The thrust deduction by the method's own edition and range.

    The diameter is in m. The example of Holtrop and Mennen (1982):

    >>> from calc.water import Water
    >>> hull = Hull(205, 200, 32, 10, 37500, midship=0.98, waterplane=0.75, lcb=-0.75, wetted_surface=7381.45, stern=10)
    >>> round(float(deduction_holtrop(Holtrop(hull, Water(1025, 1.1883e-6), 1982), 8, shafts=1)), 4)
    0.1747
    """
    hull = method.hull
    breadth, section = hull.beam / hull.length, np.sqrt(hull.beam * hull.draught)
    if shafts > 1:
        return 0.325 * hull.block - 0.1885 * diameter / section
    if method.edition == 1984:
        form = breadth**0.28956 * (section / diameter) ** 0.2624 / (1 - hull.prismatic + 0.0225 * hull.lcb) ** 0.01762
        return 0.25014 * form + 0.0015 * hull.stern
    c10 = np.where(breadth < 1 / 5.2, breadth, 0.25 - 0.003328402 / (np.maximum(breadth, 1 / 5.2) - 0.134615385))
    afterbody = 0.001979 / (breadth * (1 - afterbody_prismatic(hull)))
    return afterbody + 1.0585 * c10 - 0.00524 - 0.1418 * (diameter / section) ** 2 + 0.0015 * hull.stern


def rotative_holtrop(hull: Hull, propeller: Propeller, shafts: int) -> Real:
    """The relative rotative efficiency of Holtrop and Mennen (1982), unchanged in 1984."""
    fullness = hull.prismatic - 0.0225 * hull.lcb
    if shafts > 1:
        return 0.9737 + 0.111 * fullness - 0.06325 * propeller.pitch_ratio
    return 0.9922 - 0.05908 * propeller.area_ratio + 0.07424 * fullness
