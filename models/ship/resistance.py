"""The resistance methods. Each is registered once, with its inputs, its parts and its range."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc.constants import GRAVITY
from calc.hull import froude_number
from calc.limits import Limit
from calc.numeric import Array, Real
from calc.propulsion.interaction import BySpeed
from calc.propulsion.power import power_chain
from calc.resistance import holtrop
from calc.resistance.friction import FrictionAndResiduary, friction_ittc57
from calc.resistance.guldhammer_harvald import GuldhammerHarvald
from calc.resistance.measured import KnownPoint, ResistanceTable
from calc.resistance.oortmerssen import VanOortmerssen
from calc.resistance.savitsky import LOWEST_SPEED_COEFFICIENT, Savitsky
from models import quantities as q
from models import units
from models.fields import hull as hull_fields
from models.fields import propulsion, voyage
from models.fields import resistance as fields
from models.results import Quantity
from models.ship import towing_test
from models.ship.case import Case, Missing, impossible, stage
from models.ship.hull import hollenbach, hull, water
from models.ship.interaction import drive, factors_at, holtrop_method
from models.ship.ranges import require
from models.text import Words, notation, tr

MEASURED = ("table", "known_point", "model_test")

REYNOLDS = Quantity(tr("Reynolds number"), "Rn/10⁶", units.Unit("", 1e6))
FRICTION_COEFFICIENT = Quantity(tr("Friction coefficient"), "1000 CF", units.Unit("", 0.001))
FRICTION = q.RESISTANCE.named(tr("Friction"), "RF")
FORM_FACTOR = Quantity(tr("Form factor"), "1+k1")
APPENDAGE = q.RESISTANCE.named(tr("Appendages"), "RAPP")
WAVE = q.RESISTANCE.named(tr("Waves"), "RW")
BULB = q.RESISTANCE.named(tr("Bulb"), "RB")
TRANSOM = q.RESISTANCE.named(tr("Transom"), "RTR")
CORRELATION = q.RESISTANCE.named(tr("Correlation"), "RA")
RESIDUARY = q.RESISTANCE.named(tr("Residuary"), "RR")


@dataclass(frozen=True)
class Part:
    quantity: Quantity
    value: Real
    formula: Words
    source: Words = ""  # if not the method's


@dataclass(frozen=True)
class Resistance:
    """The whole ship's resistance with a clean hull, before any calibration."""

    at: BySpeed
    source: Words
    formula: Words
    parts: Callable[[Real], Sequence[Part]] = lambda _speed: ()
    limits: Callable[[float], Sequence[Limit]] = lambda _speed: ()
    range_verified: bool = True
    table: ResistanceTable | None = None


@stage
def resistance(case: Case) -> Resistance:
    model = METHODS[case.value(fields.METHOD)](case)

    def positive(speed: Real) -> Array:
        value = model.at(speed)
        return np.where(value > 0, value, np.nan)  # far outside its range, a formula can turn negative

    return replace(model, at=positive)


def _friction_parts(case: Case, speed: Real, length: Real, friction: Real) -> list[Part]:
    reynolds = speed * length / water(case).viscosity
    return [
        Part(REYNOLDS, reynolds, "V L / ν", q.DEFINITION),
        Part(FRICTION_COEFFICIENT, friction_ittc57(reynolds), notation("0.075 / (log Rn - 2)²"), "ITTC-57"),
        Part(FRICTION, friction, "½ ρ V² S CF"),
    ]


def _holtrop(case: Case) -> Resistance:
    method = holtrop_method(case)
    form, early = method.hull, method.edition == 1982

    def parts(speed: Real) -> list[Part]:
        c = method.components(speed)
        form_factor = (
            "c13 (0.93 + c12 (B/LR)^0.925 (0.95 - CP)^-0.521 (1 - CP + 0.0225 lcb)^0.691)"
            if early
            else "0.93 + 0.487 c14 (B/L)^1.068 (T/L)^0.461 (L/LR)^0.122 (L³/∇)^0.365 (1 - CP)^-0.604"
        )
        wave = "c1 c2 c5 ρ g ∇ exp(m1 Fn^-0.9 + m2 cos(λ/Fn²))"
        if not early:
            wave = wave.replace("m2", "m4") + "; Fn > 0.55: c17, m3"
        return [
            *_friction_parts(case, speed, form.length, c.friction),
            Part(FORM_FACTOR, c.form_factor, notation(form_factor)),
            Part(APPENDAGE, c.appendage, "½ ρ V² CF Σ S (1+k2)"),
            Part(WAVE, c.wave, notation(wave)),
            Part(BULB, c.bulb, notation("0.11 exp(-3/PB²) Fni³ ABT^1.5 ρ g / (1 + Fni²)")),
            Part(TRANSOM, c.transom, "½ ρ V² AT c6"),
            Part(CORRELATION, c.correlation, "½ ρ V² (S + SAPP) CA"),
        ]

    def limits(speed: float) -> list[Limit]:
        froude = Limit("Fn", float(froude_number(speed, form.length)), high=holtrop.HIGHEST_FROUDE[method.edition])
        return [froude, *holtrop.hull_limits(form)]

    source = "Holtrop & Mennen (1982)" if early else "Holtrop (1984)"
    return Resistance(method, source, "(1+k1) RF + RAPP + RW + RB + RTR + RA", parts, limits)


def _residuary_method(
    case: Case,
    components: Callable[[Real], FrictionAndResiduary],
    limits: Callable[[float], Sequence[Limit]],
    length: Real,
    *,
    source: str,
    residuary: str,
    allowance: str,
    range_verified: bool = True,
) -> Resistance:
    def parts(speed: Real) -> list[Part]:
        c = components(speed)
        return [
            *_friction_parts(case, speed, length, c.friction),
            Part(RESIDUARY, c.residuary, residuary),
            Part(APPENDAGE, c.appendage, "½ ρ V² CF Σ S (1+k2)"),
            Part(CORRELATION, c.allowance, notation(allowance)),
        ]

    return Resistance(
        lambda speed: components(speed).total, source, "RF + RR + RAPP + RA", parts, limits, range_verified
    )


def _van_oortmerssen(case: Case) -> Resistance:
    form = hull(case)
    if form.entrance_angle is None and not all(limit.strictly_inside for limit in holtrop.domain(form, 1982)):
        raise Missing(hull_fields.ENTRANCE_ANGLE)  # Holtrop's estimate of it has no value
    method = VanOortmerssen(form, water(case))
    return _residuary_method(
        case,
        method.components,
        method.limits,
        method.length,
        source="van Oortmerssen (1971)",
        residuary="ρ g ∇ (C1 exp(-m x/9) + exp(-m x) (C2 + C3 sin x + C4 cos x)), x = 1/Fn²",
        allowance="½ ρ V² S × 0.00051",
    )


def _hollenbach(case: Case) -> Resistance:
    method = hollenbach(case, hull(case), case.number(hull_fields.INSERT_LENGTH))
    return _residuary_method(
        case,
        method.components,
        method.limits,
        method.length,
        source="Hollenbach (1998)",
        residuary="CR ½ ρ V² B T / 10",
        allowance="½ ρ V² S CA + 0.8 × ½ ρa V² AV",
        range_verified=False,
    )


def _guldhammer_harvald(case: Case) -> Resistance:
    form, sea = hull(case), water(case)
    # Four fifths of the displacement is near enough to tell the three size classes apart.
    deadweight = case.given(voyage.DEADWEIGHT) or 0.8 * sea.density * float(form.volume)
    container_ship = case.value(hull_fields.SHIP_TYPE) == "container"
    method = GuldhammerHarvald(form, sea, deadweight, container_ship, case.given(fields.TEU))
    require([Limit("L/∇^(1/3)", method.slenderness, 2)], "Guldhammer-Harvald", fields.METHOD)
    return _residuary_method(
        case,
        method.components,
        method.limits,
        form.length,
        source="Guldhammer & Harvald (1974); Kristensen & Lützen (2013)",
        residuary="½ ρ V² S CR",
        allowance="½ ρ V² S (CA + CAA)",
        range_verified=False,
    )


def _savitsky(case: Case) -> Resistance:
    insert = case.number(hull_fields.INSERT_LENGTH)
    case.need(fields.DEADRISE, fields.CHINE_BEAM, fields.LCG, hull if insert else hull_fields.DISPLACEMENT)
    volume = float(hull(case).volume) if insert else case.number(hull_fields.DISPLACEMENT)
    method = Savitsky(
        weight=water(case).density * GRAVITY * volume,
        beam=case.number(fields.CHINE_BEAM),
        deadrise=math.degrees(case.number(fields.DEADRISE)),
        lcg=case.number(fields.LCG) + insert / 2,
        water=water(case),
        length=(case.given(hull_fields.LWL) or math.inf) + insert,
        vcg=case.given(fields.VCG),
    )

    def parts(speed: Real) -> list[Part]:
        state = method.planing(np.where(froude_number(speed, method.beam) >= LOWEST_SPEED_COEFFICIENT, speed, np.nan))
        lift = notation("CL0 = τ^1.1 (0.012 λ^0.5 + 0.0055 λ^2.5/Cv²)")
        centre = notation("lp = λ b (0.75 - 1/(5.21 Cv²/λ² + 2.39))")
        return [
            Part(Quantity(tr("Speed coefficient"), "Cv"), state.speed_coefficient, "V / √(g b)"),
            Part(Quantity(tr("Running trim"), "τ", units.DEGREE), np.radians(state.trim), lift),
            Part(Quantity(tr("Wetted length over beam"), "λ"), state.wetted_ratio, centre),
            Part(q.WETTED_SURFACE.named(tr("Planing surface"), "Sp"), state.wetted_surface, "λ b² / cos β"),
            Part(FRICTION, state.friction, notation("½ ρ V1² Sp (CF + 0.0004)")),
        ]

    return Resistance(method, "Savitsky (1964)", "W tan τ + RF / cos τ", parts, method.limits)


def _tabulated(speeds: Array, resistances: Array, source: Words) -> Resistance:
    table = ResistanceTable(speeds, resistances)
    return Resistance(table, source, tr("PCHIP through the points"), table=table)


def _table(case: Case) -> Resistance:
    columns = case.columns(fields.TABLE)
    speeds, resistances = columns[fields.TABLE_SPEED], columns[fields.TABLE_RESISTANCE]
    # Resistance programs print 0.0 for the slowest speeds; only zeros above a real value are faults.
    moving = (speeds > 0) & (resistances > 0)
    if not moving.any():
        raise Missing(fields.TABLE)
    if np.any(~moving & (speeds >= speeds[moving].min())):
        raise impossible(tr("A row has a speed but no resistance. Correct it or remove it."), fields.TABLE)
    return _tabulated(speeds[moving], resistances[moving], fields.TABLE.label)


def _model_test(case: Case) -> Resistance:
    resistances = towing_test.extrapolated(case, case.value(fields.EXTRAPOLATION))
    if not np.all(resistances > 0):
        message = tr("A run's resistance is far less than the model's own friction. Check the scale and the units.")
        raise impossible(message, fields.RUNS)
    source = notation("{test}, {law}", test=case.option(fields.METHOD), law=case.option(fields.EXTRAPOLATION))
    return _tabulated(towing_test.ship_speeds(case), resistances, source)


def _known_point(case: Case) -> Resistance:
    from_power = not case.has(fields.KNOWN_RESISTANCE) and case.has(fields.KNOWN_POWER)
    case.need(fields.KNOWN_SPEED, fields.KNOWN_POWER if from_power else fields.KNOWN_RESISTANCE)
    speed = case.number(fields.KNOWN_SPEED)
    if not from_power:
        return Resistance(KnownPoint(speed, case.number(fields.KNOWN_RESISTANCE)), tr("Known point"), "R0 (V/V0)²")
    per_newton = power_chain(
        1.0, speed, factors_at(case, speed), case.number(propulsion.ASSUMED_EFFICIENCY), drive(case)
    )
    known = KnownPoint(speed, case.number(fields.KNOWN_POWER) / per_newton.brake)
    return Resistance(known, tr("Known point"), "R0 (V/V0)², R0 = N PB0 ηG ηS PC / V0")


METHODS: dict[str, Callable[[Case], Resistance]] = {
    "holtrop_1984": _holtrop,
    "holtrop_1982": _holtrop,
    "van_oortmerssen": _van_oortmerssen,
    "hollenbach": _hollenbach,
    "guldhammer_harvald": _guldhammer_harvald,
    "savitsky": _savitsky,
    "table": _table,
    "known_point": _known_point,
    "model_test": _model_test,
}
