"""The propeller and drive of a case, and how the hull acts on them."""

from collections.abc import Callable

import numpy as np

from calc.limits import Limit
from calc.numeric import Real
from calc.propeller.series import GawnBurrill, Ka19A, MeasuredSeries, Propeller, Series, WageningenB
from calc.propulsion import interaction as formulas
from calc.propulsion.interaction import BySpeed, Factors, Interaction
from calc.propulsion.power import Drive
from calc.resistance import holtrop
from models.fields import hull as hull_fields
from models.fields import propulsion as fields
from models.fields import resistance
from models.fields.kinds import Number
from models.ship.case import Case, Missing, attempt, impossible, stage
from models.ship.hull import fullness_given, hull, likely_diameter, water
from models.ship.ranges import require
from models.text import Words, notation, tr

USUAL_BLADES, USUAL_AREA_RATIO, USUAL_PITCH_RATIO = 4, 0.55, 0.8


@stage
def drive(case: Case) -> Drive:
    gear, shaft = case.number(fields.GEAR_EFFICIENCY), case.number(fields.SHAFT_EFFICIENCY)
    return Drive(int(case.number(fields.COUNT)), case.number(fields.GEAR_RATIO), gear, shaft)


@stage
def series(case: Case) -> Series:
    name = case.value(fields.SERIES)
    if name == "B":
        return WageningenB(case.value(fields.SCALE_CORRECTION))
    if name != "table":
        return Ka19A() if name == "Ka-19A" else GawnBurrill()
    j, kt, kq = case.columns(fields.OPEN_WATER).values()
    if len(np.unique(j)) < 2:
        raise Missing(fields.OPEN_WATER)
    thrusting = kt > 0
    if not thrusting.any() or kt[j.argmin()] <= kt[j.argmax()] or np.any((j * kt >= 2 * np.pi * kq)[thrusting]):
        message = tr("KT must fall as J rises, and the efficiency J KT / (2π KQ) must stay below 1. Check the table.")
        raise impossible(message, fields.OPEN_WATER)
    return MeasuredSeries(j, kt, kq)


@stage
def propeller(case: Case) -> Propeller:
    """The installed one. A measured propeller needs only its diameter; the rest is then NaN where not given."""
    shape = (fields.BLADES, fields.AREA_RATIO, fields.DIAMETER, fields.PITCH_RATIO)
    case.need(series, *((fields.DIAMETER,) if case.value(fields.SERIES) == "table" else shape))
    blades, area_ratio, diameter, pitch_ratio = (case.optional(field) or np.nan for field in shape)
    return Propeller(series(case), blades, area_ratio, diameter, pitch_ratio)


@stage
def likely_propeller(case: Case) -> Propeller:
    """The installed one, with a usual value for whatever is not chosen yet. Its diameter may be NaN."""
    return Propeller(
        attempt(series, case) or WageningenB(),
        case.optional(fields.BLADES) or USUAL_BLADES,
        case.optional(fields.AREA_RATIO) or USUAL_AREA_RATIO,
        attempt(likely_diameter, case) or np.nan,
        case.optional(fields.PITCH_RATIO) or USUAL_PITCH_RATIO,
    )


def designation(shaped: Propeller) -> Words:
    """As a yard names it: B4-70."""
    if isinstance(shaped.series, MeasuredSeries):
        return fields.OPEN_WATER.label
    size = f"{float(shaped.blades):g}-{100 * float(shaped.area_ratio):.0f}"
    if isinstance(shaped.series, Ka19A):
        return f"Ka {size} / 19A"
    return f"Gawn-Burrill {size}" if isinstance(shaped.series, GawnBurrill) else f"B{size}"


@stage
def holtrop_method(case: Case) -> holtrop.Holtrop:
    """The edition in use, which is 1984 with any other resistance method."""
    edition: holtrop.Edition = 1982 if case.value(resistance.METHOD) == "holtrop_1982" else 1984
    require(holtrop.domain(hull(case), edition), "Holtrop", hull_fields.BLOCK)
    return holtrop.Holtrop(hull(case), water(case), edition)


def _holtrop_behind(case: Case) -> holtrop.Holtrop:
    if drive(case).shafts == 1:
        require([Limit("CP1", float(formulas.afterbody_prismatic(hull(case))), high=1)], "Holtrop", fields.WAKE)
    return holtrop_method(case)


def _by_hull(case: Case, field: Number) -> None:
    """With a measured resistance and no hull at all, it is the factor that is missing, not the hull."""
    if not case.has(hull_fields.LWL) and case.value(resistance.METHOD) in ("table", "known_point"):
        raise Missing(field)
    hull(case)


def _wake(case: Case) -> Callable[[Propeller], BySpeed]:
    given, shafts = case.given(fields.WAKE), drive(case).shafts
    if given is not None:
        return lambda _propeller: lambda _speed: given
    _by_hull(case, fields.WAKE)
    if case.value(fields.WAKE_METHOD) == "taylor":
        taylor = formulas.wake_taylor(hull(case).block, shafts)
        return lambda _propeller: lambda _speed: taylor
    method = _holtrop_behind(case)
    return lambda shaped: formulas.wake_holtrop(method, shaped.diameter, shafts)


def _deduction(case: Case) -> Callable[[Propeller], Callable[[Real], Real]]:
    def constant(value: Real) -> Callable[[Real], Real]:
        return lambda _wake: value

    given, shafts, name = case.given(fields.DEDUCTION), drive(case).shafts, case.value(fields.DEDUCTION_METHOD)
    if given is not None:
        return lambda _propeller: constant(given)
    if name == "wake_ratio":
        ratio = case.number(fields.DEDUCTION_RATIO)
        return lambda _propeller: lambda wake: ratio * wake
    _by_hull(case, fields.DEDUCTION)
    if name == "prismatic":
        prismatic = formulas.deduction_prismatic(hull(case).prismatic, shafts)
        return lambda _propeller: constant(prismatic)
    method = _holtrop_behind(case)
    return lambda shaped: constant(formulas.deduction_holtrop(method, shaped.diameter, shafts))


def uses_holtrop(case: Case) -> bool:
    """For the wake or the thrust deduction."""
    pairs = ((fields.WAKE, fields.WAKE_METHOD), (fields.DEDUCTION, fields.DEDUCTION_METHOD))
    return any(not case.has(factor) and case.value(method) == "holtrop" for factor, method in pairs)


def rotative_by_holtrop(case: Case) -> bool:
    """A hull whose fullness is a mere guess gives no better figure than 1, unless the other factors use it too."""
    known = fullness_given(case) or uses_holtrop(case)
    return not case.has(fields.ROTATIVE) and known and attempt(hull, case) is not None


def _rotative(case: Case) -> Callable[[Propeller], Real]:
    if not rotative_by_holtrop(case):
        value = case.given(fields.ROTATIVE) or 1.0
        return lambda _propeller: value
    form, shafts, usual = hull(case), drive(case).shafts, likely_propeller(case)
    if isinstance(usual.series, MeasuredSeries):  # its pitch and area may be unknown
        return lambda _propeller: formulas.rotative_holtrop(form, usual, shafts)
    return lambda shaped: formulas.rotative_holtrop(form, shaped, shafts)


@stage
def interaction(case: Case) -> Interaction:
    """Before any calibration."""
    case.need(_wake, _deduction)
    return Interaction(_wake(case), _deduction(case), _rotative(case))


def factors_at(case: Case, speed: Real, acting: Interaction | None = None) -> Factors:
    """The factors behind the likely propeller, refused where they leave no inflow or no net thrust."""
    factors = (acting or interaction(case)).behind(likely_propeller(case))(speed)
    for field, values in ((fields.WAKE, factors.wake), (fields.DEDUCTION, factors.deduction)):
        if np.any(values >= 1):
            message = tr(
                "{label} works out at {value}, and must be below 1. Enter it, or choose another method.",
                label=field.label,
                value=float(np.nanmax(values)),
            )
            raise impossible(message, field)
    return factors


def provenance(case: Case, field: Number) -> tuple[Words, Words]:
    """The formula and source of w, t or etaR when it is not given."""
    single = drive(case).shafts == 1
    edition = "Holtrop & Mennen (1982)" if case.value(resistance.METHOD) == "holtrop_1982" else "Holtrop (1984)"
    if field is fields.ROTATIVE:
        if not rotative_by_holtrop(case):
            return "1", tr("Assumed")
        single_screw = "0.9922 - 0.05908 AE/A0 + 0.07424 (CP - 0.0225 lcb)"
        return notation(single_screw if single else "0.9737 + 0.111 (CP - 0.0225 lcb) - 0.06325 P/D"), edition
    method = case.value(fields.WAKE_METHOD if field is fields.WAKE else fields.DEDUCTION_METHOD)
    if method == "taylor":
        return notation("0.5 CB - 0.05" if single else "0.55 CB - 0.20"), "Taylor"
    if method == "wake_ratio":
        return "k w", fields.DEDUCTION_RATIO.label
    if method == "prismatic":
        return notation("0.5 CP - 0.12" if single else "0.5 CP - 0.18"), case.option(fields.DEDUCTION_METHOD)
    if single:
        return tr("Regression for a single screw"), edition
    wake, deduction = "0.3095 CB + 10 CV CB - 0.23 D/√(B T)", "0.325 CB - 0.1885 D/√(B T)"
    return notation(wake if field is fields.WAKE else deduction), edition
