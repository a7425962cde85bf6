"""The whole ship's resistance, by a published method or from her own data."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from calc.numeric import Array, Real
from calc.propulsion.power import power_chain
from calc.resistance.friction import still_air_drag
from calc.resistance.measured import KnownPoint, ResistanceTable
from models import cancellation
from models import quantities as q
from models.fields import hull as hull_fields
from models.fields import propulsion
from models.fields import resistance as fields
from models.language.text import Words, notation, tr
from models.methods.automatic import NOTABLE_SHARE, automatic
from models.methods.declaration import Part, Resistance
from models.methods.registry import METHODS
from models.ship import towing_test
from models.ship.case import Case, Missing, impossible
from models.ship.hull import ship
from models.ship.interaction import factors_at
from models.ship.kind import hulls, is_automatic, is_measured
from models.ship.propeller import shafting
from models.ship.ranges import require
from models.ship.same_hull import hull_stage

AIR = q.RESISTANCE.named(tr("Still air"), "RAA")


@hull_stage
def resistance(case: Case) -> Resistance:
    """With a clean hull, before any correlation or calibration."""
    key = case.value(fields.METHOD)
    model = _MEASURED[key](case) if is_measured(case) else _estimated(case)

    def positive(speed: Real) -> Array:
        cancellation.check()  # every step of every solver comes through here
        value = model.at(speed)
        return np.where(value > 0, value, np.nan)  # far outside its range, a formula can turn negative

    return replace(model, at=positive)


def methods_at(case: Case, speed: float) -> list[str]:
    """The keys of the methods that give her resistance at this speed, the chief one first."""
    shares_at = resistance(case).shares
    if shares_at is None or np.isnan(speed):
        return [case.value(fields.METHOD)]
    shares = shares_at(speed)
    return sorted((key for key in shares if shares[key] >= NOTABLE_SHARE), key=lambda key: -shares[key])


def method_names(case: Case, speed: float) -> Words:
    first, *others = (fields.METHOD.options[key] for key in methods_at(case, speed))
    return tr("{first} blended with {second}", first=first, second=tuple(others)) if others else first


def _estimated(case: Case) -> Resistance:
    one = ship(case)
    if is_automatic(case):
        return _whole(automatic(one), hulls(case), case.number(hull_fields.FRONTAL_AREA))
    method = METHODS[case.value(fields.METHOD)]
    require(case, method.domain(one), method.name, hull_fields.BLOCK)
    return _whole(method.resistance(one), hulls(case), 0.0)


def _whole(one: Resistance, count: int, frontal_area: float) -> Resistance:
    """From that of one hull."""

    def at(speed: Real) -> Real:
        return count * one.at(speed) + still_air_drag(frontal_area, speed)

    def parts(speed: Real) -> list[Part]:
        found = [replace(p, value=count * p.value) if p.quantity.unit == AIR.unit else p for p in one.parts(speed)]
        air = Part(AIR, still_air_drag(frontal_area, speed), notation("0.8 × ½ ρa V² AV"), "ITTC 7.5-02-03-01.4")
        return [*found, air] if frontal_area else found

    formula = notation("{hull} + RAA", hull=one.formula) if frontal_area else one.formula
    return replace(one, at=at, parts=parts, formula=formula) if count > 1 or frontal_area else one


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
    known = KnownPoint(speed, _from_power(_measured_ship(case)))
    return Resistance(known, tr("Known point"), "R0 (V/V0)², R0 = N PB0 ηG ηS PC / V0")


def _measured_ship(case: Case) -> Case:
    """The ship that the known power was given for: the base, unless the variant gives a power of her own."""
    if not case.inherits(fields.KNOWN_POWER):
        return case
    return case.base.alone({field: case.stored(field) for field in (fields.METHOD, fields.KNOWN_SPEED)})


def _from_power(case: Case) -> Real:
    speed, efficiency = case.number(fields.KNOWN_SPEED), case.number(propulsion.ASSUMED_EFFICIENCY)
    per_newton = power_chain(1.0, speed, factors_at(case, speed), efficiency, shafting(case))
    return case.number(fields.KNOWN_POWER) / per_newton.brake


_MEASURED: dict[str, Callable[[Case], Resistance]] = {
    "table": _table,
    "known_point": _known_point,
    "model_test": _model_test,
}
