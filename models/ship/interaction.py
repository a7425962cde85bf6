"""How the hull acts on the propellers: wake, thrust deduction and relative rotative efficiency."""

from collections.abc import Callable

import numpy as np

from calc.boat_types import FAST
from calc.hull import Hull, volume_froude
from calc.limits import Limit
from calc.numeric import Real, ramp, some
from calc.propeller.series import MeasuredSeries, Propeller
from calc.propulsion import interaction as formulas
from calc.propulsion.interaction import BySpeed, Factors, Interaction
from calc.resistance import holtrop
from calc.resistance.holtrop_held import coverage, held
from models import quantities as q
from models.fields import hull as hull_fields
from models.fields import propulsion as fields
from models.fields import resistance
from models.fields.kinds import Number
from models.language.text import Words, notation, tr
from models.methods.holtrop import SOURCES
from models.methods.parts import small_craft
from models.ship.case import Case, Missing, attempt, impossible, stage
from models.ship.hull import fullness_given, hull, length, one_hull, ship, water
from models.ship.kind import boat_type, is_automatic, usual_factors
from models.ship.propeller import shafts, stand_in
from models.ship.ranges import require
from models.ship.same_hull import hull_stage

_HIGHEST_WAKE = 0.7


def _edition(case: Case) -> holtrop.Edition:
    return 1982 if case.value(resistance.METHOD) == "holtrop_1982" else 1984


def _is_held(case: Case) -> bool:
    """Holtrop's formulas are kept from their poles unless she names him, or gives the form that leads there."""
    return is_automatic(case) or not (case.has(hull_fields.LCB) or case.value(resistance.METHOD).startswith("holtrop"))


@hull_stage
def holtrop_method(case: Case) -> holtrop.Holtrop:
    """The edition in use, which is 1984 with any other resistance method."""
    form = one_hull(case)
    if _is_held(case):
        return holtrop.Holtrop(held(form), water(case), _edition(case))
    require(case, holtrop.domain(form, _edition(case)), "Holtrop", hull_fields.BLOCK)
    return holtrop.Holtrop(form, water(case), _edition(case))


def _trust_in_holtrop(case: Case) -> float:
    """The share of his single-screw wake, which runs wild outside his range. Taylor's rule makes up the rest."""
    if shafts(case) > 1:
        return 1.0
    if is_automatic(case):
        return coverage(one_hull(case))
    return 1.0 if case.has(hull_fields.LCB) else float(ramp(hull(case).prismatic, 0.88, 0.85))


def _holtrop_behind(case: Case) -> holtrop.Holtrop:
    method = holtrop_method(case)
    if shafts(case) > 1:
        return method
    if is_automatic(case) or not case.has(hull_fields.LCB):
        return holtrop.Holtrop(formulas.held_for_wake(held(method.hull)), method.water, method.edition)
    require(case, [Limit("CP1", float(formulas.afterbody_prismatic(method.hull)), high=1)], "Holtrop", fields.WAKE)
    return method


def _hull_for(case: Case, field: Number) -> Hull:
    """With a measured resistance and no hull at all, it is the factor that is missing, not the hull."""
    if length(case) is None and case.value(resistance.METHOD) in ("table", "known_point"):
        raise Missing(field)
    return hull(case)


def _by_type(case: Case, field: Number) -> tuple[float, float]:
    """Her type's own, or else Taylor's wake with four fifths of it for the thrust deduction."""
    if usual := boat_type(case).factors:
        return usual
    wake = float(formulas.wake_taylor(_hull_for(case, field).block, shafts(case)))
    return wake, 0.8 * wake


def _fixed(value: Real) -> Callable[[Propeller], Callable[[Real], Real]]:
    """A factor that is the same behind any propeller, at any speed and in any wake."""

    def constant(_speed_or_wake: Real) -> Real:
        return value

    return lambda _propeller: constant


def _wake(case: Case) -> Callable[[Propeller], BySpeed]:
    given, name, count = case.given(fields.WAKE), case.value(fields.WAKE_METHOD), shafts(case)
    if given is not None:
        return _fixed(given)
    if name == "by_type":
        return _fixed(_by_type(case, fields.WAKE)[0])
    taylor = formulas.wake_taylor(_hull_for(case, fields.WAKE).block, count)
    trust = 0.0 if name == "taylor" else _trust_in_holtrop(case)
    if not trust:
        return _fixed(taylor)
    method, highest = _holtrop_behind(case), _HIGHEST_WAKE if is_automatic(case) else np.inf

    def behind(shaped: Propeller) -> BySpeed:
        wake = formulas.wake_holtrop(method, shaped.diameter, count)
        return lambda speed: trust * np.minimum(wake(speed), highest) + (1 - trust) * taylor

    return behind


def _deduction(case: Case) -> Callable[[Propeller], Callable[[Real], Real]]:
    given, name, count = case.given(fields.DEDUCTION), case.value(fields.DEDUCTION_METHOD), shafts(case)
    if given is not None:
        return _fixed(given)
    if name == "by_type":
        return _fixed(_by_type(case, fields.DEDUCTION)[1])
    if name == "wake_ratio":
        ratio = case.number(fields.DEDUCTION_RATIO)
        return lambda _propeller: lambda wake: ratio * wake
    form = _hull_for(case, fields.DEDUCTION)
    if name == "prismatic":
        return _fixed(formulas.deduction_prismatic(form.prismatic, count))
    method = _holtrop_behind(case)
    return lambda shaped: _fixed(formulas.deduction_holtrop(method, shaped.diameter, count))(shaped)


def _by_holtrop(case: Case, factor: Number) -> bool:
    method = fields.WAKE_METHOD if factor is fields.WAKE else fields.DEDUCTION_METHOD
    return not case.has(factor) and case.value(method) == "holtrop"


def uses_holtrop(case: Case) -> bool:
    """For the wake or the thrust deduction."""
    return _by_holtrop(case, fields.WAKE) or _by_holtrop(case, fields.DEDUCTION)


def rotative_by_holtrop(case: Case) -> bool:
    """A guessed hull gives no better figure than 1 unless the other factors use it too, nor does a boat's type."""
    own_wake = (case.has(fields.WAKE) or case.has(fields.WAKE_METHOD)) and not is_automatic(case)
    known = uses_holtrop(case) or (fullness_given(case) and (own_wake or not usual_factors(case)))
    return not case.has(fields.ROTATIVE) and known and attempt(hull, case) is not None


def _rotative(case: Case) -> Callable[[Propeller], Real]:
    if not rotative_by_holtrop(case):
        value = case.given(fields.ROTATIVE) or 1.0
        return lambda _propeller: value
    form, count, usual = hull(case), shafts(case), stand_in(case)
    if isinstance(usual.series, MeasuredSeries):  # its pitch and area may be unknown
        return lambda _propeller: formulas.rotative_holtrop(form, usual, count)
    return lambda shaped: formulas.rotative_holtrop(form, shaped, count)


def _planing(case: Case) -> Callable[[Factors, Real], Factors] | None:
    """Under Automatic, a ship's factors give way to a fast boat's between Fn∇ 1 and 2. That is our assumption."""
    claim = small_craft(ship(case)) if is_automatic(case) and uses_holtrop(case) else 0.0
    if not claim or FAST.factors is None:
        return None
    volume, (wake, deduction) = hull(case).volume, FAST.factors
    of_wake, of_deduction = (claim * _by_holtrop(case, factor) for factor in (fields.WAKE, fields.DEDUCTION))

    def lifted(slow: Factors, speed: Real) -> Factors:
        share = ramp(volume_froude(speed, volume), 1, 2)
        return Factors(
            slow.wake + of_wake * share * (wake - slow.wake),
            slow.deduction + of_deduction * share * (deduction - slow.deduction),
            slow.rotative,
        )

    return lifted


@stage
def interaction(case: Case) -> Interaction:
    """Before any calibration."""
    case.need(_wake, _deduction)
    planing = _planing(case)
    return Interaction(_wake(case), _deduction(case), _rotative(case), adjustments=(planing,) if planing else ())


def checked(factors: Factors) -> Factors:
    """Refused where they leave no inflow or no net thrust."""
    for field, values in ((fields.WAKE, factors.wake), (fields.DEDUCTION, factors.deduction)):
        if some(values >= 1):
            message = tr(
                "{label} works out at {value}, and must be below 1. Enter it, or choose another method.",
                label=field.label,
                value=float(np.nanmax(values)),
            )
            raise impossible(message, field)
    return factors


def factors_at(case: Case, speed: Real, acting: Interaction | None = None) -> Factors:
    """Behind the entered propeller or its stand-in, as the worksheets take them."""
    return checked((acting or interaction(case)).behind(stand_in(case))(speed))


def provenance(case: Case, field: Number) -> tuple[Words, Words]:
    """The formula and source of w, t or etaR when it is not given."""
    single, edition = shafts(case) == 1, SOURCES[_edition(case)]
    taylor = notation("0.5 CB - 0.05" if single else "0.55 CB - 0.20")
    if field is fields.ROTATIVE:
        if not rotative_by_holtrop(case):
            return "1", q.ASSUMED
        single_screw = "0.9922 - 0.05908 AE/A0 + 0.07424 (CP - 0.0225 lcb)"
        return notation(single_screw if single else "0.9737 + 0.111 (CP - 0.0225 lcb) - 0.06325 P/D"), edition
    method = case.value(fields.WAKE_METHOD if field is fields.WAKE else fields.DEDUCTION_METHOD)
    if method == "by_type":
        return q.TYPICAL, q.FOR_THE_TYPE
    if method == "wake_ratio":
        return "k w", fields.DEDUCTION_RATIO.label
    if method == "prismatic":
        return notation("0.5 CP - 0.12" if single else "0.5 CP - 0.18"), case.option(fields.DEDUCTION_METHOD)
    trust = _trust_in_holtrop(case) if method == "holtrop" and field is fields.WAKE else 1.0
    if method == "taylor" or not trust:
        return taylor, "Taylor"
    if single:
        return tr("Regression for a single screw"), edition if trust == 1 else f"{edition}; Taylor"
    wake, deduction = "0.3095 CB + 10 CV CB - 0.23 D/√(B T)", "0.325 CB - 0.1885 D/√(B T)"
    return notation(wake if field is fields.WAKE else deduction), edition
