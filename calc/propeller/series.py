"""Systematic propeller series as regressions in J, P/D, area ratio and blade number."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import zip_longest

import numpy as np

from calc.limits import Limit
from calc.numeric import Array, Real, array
from calc.propeller.blade import scale_correction
from calc.propeller.hub import TorqueWithHub
from calc.propeller.open_water import OpenWater, Polynomial, Tabulated
from resources import data_rows

_POWERS = ("j_power", "pitch_ratio_power", "area_ratio_power", "blades_power")


@dataclass(frozen=True)
class Propeller:
    """One propeller, or an array of propellers of one series."""

    series: "Series"
    blades: Real
    area_ratio: Real
    diameter: Real  # m
    pitch_ratio: Real
    controllable: bool = False  # the series then stands in for it at every setting, with the loss of a thicker hub

    @cached_property
    def curves(self) -> OpenWater:
        """Her open-water curves, with the hub's loss if she is controllable."""
        fixed = self.series.curves(self)
        return replace(fixed, kq=TorqueWithHub(fixed.kt, fixed.kq)) if self.controllable else fixed

    def torque_by_pitch(self, j: Real) -> Callable[[Real], Real]:
        """KQ at this J as a function of P/D, whatever her own."""
        quick = None if self.controllable else self.series.torque_by_pitch(self, j)
        return quick or (lambda pitch: replace(self, pitch_ratio=pitch).curves.kq(j))

    def member(self, index: int) -> "Propeller":
        """One propeller of a row of them."""
        shape = np.broadcast_arrays(self.blades, self.area_ratio, self.diameter, self.pitch_ratio)
        blades, area_ratio, diameter, pitch_ratio = (float(values[index]) for values in shape)
        return Propeller(self.series, blades, area_ratio, diameter, pitch_ratio, self.controllable)


class Series(ABC):
    """A family of propellers and the range over which it was tested."""

    pitch_ratios: tuple[float, float]
    area_ratios: Mapping[int, tuple[float, float]]  # by number of blades
    ducted = False
    breaks_down = False  # whether its loss of thrust to cavitation is known

    @abstractmethod
    def curves(self, propeller: Propeller) -> OpenWater:
        """KT and KQ of this member against J, whether or not it is within `limits`."""

    def torque_by_pitch(self, propeller: Propeller, j: Real) -> Polynomial | None:
        """KQ at this J as a polynomial in P/D, where the series has it so. A search for a pitch is then quicker."""
        return None

    def advance_ratios(self, propeller: Propeller) -> tuple[float, float]:
        """The range of J over which the curves hold. Any series also ends at zero thrust."""
        return 0.0, np.inf

    def area_range(self, blades: float) -> tuple[float, float]:
        """Of the tested number of blades that is nearest."""
        return self.area_ratios[min(self.area_ratios, key=lambda tested: abs(tested - blades))]

    def limits(self, propeller: Propeller) -> tuple[Limit, ...]:
        """Her blade number, area ratio and P/D beside those that were tested."""
        blades = float(propeller.blades)
        return (
            Limit("Z", blades, min(self.area_ratios), max(self.area_ratios)),
            Limit("AE/A0", float(propeller.area_ratio), *self.area_range(blades)),
            Limit("P/D", float(propeller.pitch_ratio), *self.pitch_ratios),
        )


@dataclass(frozen=True)
class WageningenB(Series):
    """Oosterveld and van Oossanen (1975), International Shipbuilding Progress 22(251), at Rn = 2e6."""

    to_full_scale: bool = False
    breaks_down = True
    pitch_ratios = (0.5, 1.4)
    area_ratios = {  # noqa: RUF012
        2: (0.30, 0.38),
        3: (0.35, 0.80),
        4: (0.40, 1.00),
        5: (0.45, 1.05),
        6: (0.50, 0.95),
        7: (0.55, 0.85),
    }

    def curves(self, propeller: Propeller) -> OpenWater:
        """The polynomials of 39 and 47 terms, within `limits` and up to zero thrust.

        A B4-70 at J = 0.4, as other public programs compute it from the same polynomials:

        >>> curves = Propeller(WageningenB(), blades=4, area_ratio=0.7, diameter=1, pitch_ratio=1).curves
        >>> round(float(curves.kt(0.4)), 4), round(float(curves.kq(0.4)), 5)
        (0.3142, 0.04921)
        """
        kt, kq = _in_j(_terms("b_series.csv", ("KT", "KQ")), propeller)
        if not self.to_full_scale:
            return OpenWater(kt, kq)
        p = propeller
        thrust, torque = scale_correction(p.blades, p.area_ratio, p.diameter, p.pitch_ratio)
        return OpenWater(kt.shifted(thrust), kq.shifted(torque))

    def torque_by_pitch(self, propeller: Propeller, j: Real) -> Polynomial | None:
        """The polynomial of 47 terms, unless it is corrected for scale."""
        if self.to_full_scale:
            return None
        return _reduced(_terms("b_series.csv", ("KQ",)).swapaxes(1, 2), propeller, j)[0]


class GawnBurrill(Series):
    """Radojcic's (1988) model of the KCA series without cavitation. Its area ratio is the developed one."""

    pitch_ratios = (0.8, 1.8)
    area_ratios = {3: (0.5, 1.1)}  # noqa: RUF012

    def curves(self, propeller: Propeller) -> OpenWater:
        """The polynomials of 16 and 17 terms, within `limits` and `advance_ratios`."""
        return OpenWater(*_in_j(_terms("gawn_burrill_series.csv", ("KT", "KQ")), propeller))

    def advance_ratios(self, propeller: Propeller) -> tuple[float, float]:
        """From 0.3 and from half the area ratio, so the model says nothing of the bollard."""
        return max(0.3, float(np.max(propeller.area_ratio)) / 2), np.inf


class Ka19A(Series):
    """Ka 4-70 (up to four blades) and Ka 5-75 in nozzle 19A: Oosterveld (1970), NSMB publication 345."""

    pitch_ratios = (0.6, 1.4)
    area_ratios = {4: (0.70, 0.70), 5: (0.75, 0.75)}  # noqa: RUF012
    ducted = True

    @classmethod
    def tested_form(cls, blades: Real) -> tuple[int, float]:
        """The blade number and area ratio of the member whose curves serve for so many blades."""
        tested = 4 if blades <= 4 else 5
        return tested, cls.area_ratios[tested][0]

    def curves(self, propeller: Propeller) -> OpenWater:
        """KT of propeller and nozzle together, KQ, and the nozzle's own KT. For P/D 0.6-1.4, going ahead."""

        def either(four: Polynomial, five: Polynomial) -> Polynomial:
            pairs = zip_longest(four.coefficients, five.coefficients, fillvalue=0.0)
            return Polynomial([np.where(propeller.blades <= 4, a, b) for a, b in pairs])

        members = (_terms("ka_series.csv", ("KT", "KQ", "KTN"), name) for name in ("Ka4-70", "Ka5-75"))
        return OpenWater(*map(either, *(_in_j(terms, propeller) for terms in members)))


class MeasuredSeries(Series):
    """One propeller's own open-water test. It scales with diameter and says nothing of any other pitch."""

    pitch_ratios = (np.nan, np.nan)
    area_ratios = {}  # noqa: RUF012

    def __init__(self, j: Array, kt: Array, kq: Array) -> None:
        self._curves = OpenWater(Tabulated(j, kt), Tabulated(j, kq))
        self._range = float(j.min()), float(j.max())

    def curves(self, propeller: Propeller) -> OpenWater:
        """Through the measured points, whatever the propeller's particulars."""
        return self._curves

    def advance_ratios(self, propeller: Propeller) -> tuple[float, float]:
        """From the first measured J to the last."""
        return self._range

    def limits(self, propeller: Propeller) -> tuple[Limit, ...]:
        """None, for the test is of this very propeller."""
        return ()


@cache
def _terms(file: str, quantities: tuple[str, ...], member: str | None = None) -> Array:
    """Regressions' coefficients, indexed by quantity and by the powers of J, P/D, area ratio and blade number."""
    rows = [row for row in data_rows(file) if row["quantity"] in quantities and row.get("series") == member]
    places = np.array(
        [[quantities.index(row["quantity"]), *(int(row.get(name, 0)) for name in _POWERS)] for row in rows]
    )
    terms = np.zeros(places.max(axis=0) + 1)
    np.add.at(terms, tuple(places.T), [float(row["coefficient"]) for row in rows])
    return terms


def _in_j(terms: Array, propeller: Propeller) -> list[Polynomial]:
    """Each regression reduced to a polynomial in J alone."""
    return _reduced(terms, propeller, propeller.pitch_ratio)


def _reduced(terms: Array, propeller: Propeller, second: Real) -> list[Polynomial]:
    """Each regression as a polynomial in its first variable, at this value of its second."""
    *_, count_area, count_blades = terms.shape
    area, blades = array(propeller.area_ratio)[()], array(propeller.blades)[()]
    shape = np.shape(area + blades)
    forms = np.empty((count_area, count_blades, *shape))
    forms[0, 0] = 1
    for power in range(1, count_blades):
        forms[0, power] = forms[0, power - 1] * blades
    for power in range(1, count_area):
        forms[power] = forms[power - 1] * area
    size, shape = count_area * count_blades, (1,) * (np.ndim(second) - len(shape)) + shape
    by_power = terms.swapaxes(1, 2).swapaxes(0, 1).reshape(-1, size) @ forms.reshape(size, -1)
    *lower, coefficients = by_power.reshape(terms.shape[2], *terms.shape[:2], *shape)
    for each in reversed(lower):  # Horner's rule
        coefficients = coefficients * second
        coefficients += each
    return [Polynomial(list(each)) for each in coefficients]
