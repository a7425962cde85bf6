"""Resistance by the selected method, and whether that method can be trusted here."""

from collections.abc import Iterator

import numpy as np

from calc.hull import froude_number
from calc.numeric import Array, Real, array
from calc.resistance import holtrop
from calc.resistance.friction import dynamic_pressure
from models import quantities as q
from models import units
from models.fields import hull as hull_fields
from models.fields import propulsion
from models.fields import resistance as fields
from models.results import Axis, Chart, Finding, Line, Series, Table, Worksheet, records
from models.ship import resistance as methods
from models.ship.case import Case, attempt
from models.ship.hull import hull, length, water
from models.ship.operation import reference_speed, speeds
from models.ship.plant import calibration, resistance_at
from models.ship.ranges import outside
from models.ship.resistance import resistance
from models.studies.common import Results, curve_speeds, drawn_conditions, quoted_speeds, speed_column, speed_line
from models.text import amount, notation, tr

_SMALL_HULL = 50.0  # m; Holtrop's own fast example is this long
TABLE_SLACK = 0.005  # a listed speed is often a table's end, rounded
_HOLTROP_KEYS = {
    methods.FORM_FACTOR: "form_factor",
    methods.FRICTION: "friction_kN",
    methods.APPENDAGE: "appendage_kN",
    methods.WAVE: "wave_kN",
    methods.BULB: "bulb_kN",
    methods.TRANSOM: "transom_kN",
    methods.CORRELATION: "correlation_kN",
}


def total_coefficient(case: Case, speed: Real, condition: str = "trial") -> Real:
    """CT; NaN without a wetted surface."""
    shape = attempt(hull, case)
    surface = shape.wetted_surface if shape else case.given(hull_fields.WETTED_SURFACE) or np.nan
    return resistance_at(case, speed, condition) / (dynamic_pressure(water(case).density, speed) * surface)


def froude(case: Case, speed: Real) -> Real:
    return froude_number(speed, length(case) or np.nan)


def by_speed(case: Case) -> Results:
    model, listed = resistance(case), speeds(case)
    parts = {part.quantity: part.quantity(part.value) for part in model.parts(listed)}
    trial = q.TRIAL_RESISTANCE(resistance_at(case, listed, "trial"))
    service = q.SERVICE_RESISTANCE(resistance_at(case, listed, "service"))
    fn = q.FROUDE(froude(case, listed))
    public = {"speed_kn": speed_column(case), "trial_kN": trial, "service_kN": service}
    if case.value(fields.METHOD).startswith("holtrop"):
        public |= {"froude_number": fn} | {key: parts[quantity] for quantity, key in _HOLTROP_KEYS.items()}
    yield records("resistance", **public)
    yield from _charts(case)
    coefficient = q.TOTAL_COEFFICIENT(total_coefficient(case, listed))
    columns = [speed_column(case), fn, *parts.values(), trial, service, coefficient]
    yield Table(tr("Resistance by speed"), columns, model.source)
    yield _worksheet(case)


def _worksheet(case: Case) -> Worksheet:
    model, speed, shape = resistance(case), reference_speed(case), attempt(hull, case)
    factor = calibration(case).resistance_factor
    lines: list[Line] = [speed_line(case), q.FROUDE.line(froude(case, speed), "V / √(g Lwl)", q.DEFINITION)]
    if shape:
        from_hull, guessed = tr("Hull as calculated"), not case.has(hull_fields.WETTED_SURFACE)
        lines += [
            q.VOLUME.line(shape.volume, "CB Lwl B T", from_hull),
            q.DISPLACEMENT.line(shape.volume * water(case).density, "ρ ∇", from_hull),
            q.WETTED_SURFACE.line(shape.wetted_surface, "", from_hull, estimated=guessed),
        ]
    for part in model.parts(speed):
        lines.append(part.quantity.line(part.value, part.formula, part.source or model.source))
    formula = model.formula
    if factor != 1:
        lines.append(q.RESISTANCE_FACTOR.line(factor, tr("Thrust identity"), tr("Sea trial")))
        formula = notation("fR × ({formula})", formula=formula)
    lines += [
        q.TRIAL_RESISTANCE.line(resistance_at(case, speed, "trial"), formula, model.source),
        q.SERVICE_RESISTANCE.line(resistance_at(case, speed, "service"), "RT (1 + SM)", fields.SEA_MARGIN.label),
        q.TOTAL_COEFFICIENT.line(total_coefficient(case, speed), "RT / (½ ρ V² S)", q.DEFINITION),
    ]
    return Worksheet(tr("Resistance worksheet"), [line for line in lines if line.values != (None,)])


def _charts(case: Case) -> Iterator[Chart]:
    model, curve = resistance(case), curve_speeds(case)
    series = [Series(label, curve, resistance_at(case, curve, name)) for _, name, label in drawn_conditions(case)]
    forces = (part for part in model.parts(curve) if part.quantity.unit == units.KILONEWTON)
    series += [Series(p.quantity.label, curve, p.value, "guide") for p in forces if np.any(np.nan_to_num(p.value))]
    if model.table is not None:
        shown = (model.table.speeds >= 0.99 * curve[0]) & (model.table.speeds <= 1.01 * curve[-1])
        series.append(Series(tr("Given points"), model.table.speeds[shown], model.table.resistances[shown], "points"))
    yield Chart(tr("Resistance against speed"), Axis(q.SPEED), Axis(q.RESISTANCE, 0), series, model.source)
    coefficient = Series(q.CONDITIONS["trial"], curve, total_coefficient(case, curve))
    yield Chart(tr("CT against speed"), Axis(q.SPEED), Axis(q.TOTAL_COEFFICIENT, 0), [coefficient])


def trust(case: Case) -> Results:
    model, quoted, name = resistance(case), quoted_speeds(case), case.option(fields.METHOD)
    ends = (float(quoted.min()), float(quoted.max()))
    if phrases := outside(limit for speed in ends for limit in model.limits(speed)):
        message = tr(
            "{method} is used outside its range: {values}. See which method suits, or calibrate on a trial.",
            method=name,
            values=phrases,
        )
        yield Finding("warning", "outside_method_range", message, fields.METHOD)
    if (valueless := np.isnan(array(model.at(quoted)))).any():
        message = tr(
            "{method} gives no resistance at {speed}, so that result is left empty. Choose another method.",
            method=name,
            speed=q.SPEED.amount(quoted[valueless].min()),
        )
        yield Finding("warning", "outside_method_range", message, fields.METHOD)
    if model.table is not None:
        yield from _table_findings(case, model.table.speeds, ends)
    at = curve_speeds(case) if model.table is None else model.table.speeds
    if (falling := np.diff(model.at(at)) < 0).any():
        message = tr(
            "The resistance falls as the speed rises from {speed}. Unless she is starting to plane, check the data.",
            speed=q.SPEED.amount(at[falling.argmax()]),
        )
        yield Finding("warning", "resistance_not_rising", message, fields.METHOD)
    if case.value(fields.METHOD) == "holtrop_1984":
        yield from _holtrop_findings(case, ends[1])
    if (factor := calibration(case).resistance_factor) != 1:
        message = tr(
            "Calibrated on the trial: the resistance is multiplied by {factor}, and 1 - w by {inflow}.",
            factor=factor,
            inflow=calibration(case).inflow_factor,
        )
        yield Finding("note", "calibrated", message, propulsion.CALIBRATE)


def _table_findings(case: Case, known: Array, ends: tuple[float, float]) -> Iterator[Finding]:
    field = fields.TABLE if case.uses(fields.TABLE) else fields.RUNS
    slowest, fastest = ends
    for speed, beyond in (
        (fastest, fastest > known[-1] * (1 + TABLE_SLACK)),
        (slowest, slowest < known[0] * (1 - TABLE_SLACK)),
    ):
        if beyond:
            message = tr(
                "The resistance at {speed} is extrapolated: the data run from {low} to {high}. Add points to cover it.",
                speed=q.SPEED.amount(speed),
                low=q.SPEED.amount(known[0]),
                high=q.SPEED.amount(known[-1]),
            )
            yield Finding("warning", "extrapolated", message, field)
    typed = case.columns(field)[fields.TABLE_SPEED if field is fields.TABLE else fields.RUN_SPEED]
    if len(np.unique(typed[typed > 0])) < np.count_nonzero(typed > 0):
        yield Finding("note", "repeated_points", tr("Points at the same speed are averaged."), field)


def _holtrop_findings(case: Case, fastest: float) -> Iterator[Finding]:
    shape = hull(case)
    if shape.length < _SMALL_HULL and (fn := float(froude(case, fastest))) > 0.45:
        message = tr(
            "She runs at Fn {froude}. Above Fn 0.45, Holtrop was 22-47 % too low against the towing tank for small "
            "hulls, so she may be much slower than shown. Use measured resistance, a trial or another method.",
            froude=fn,
        )
        yield Finding("warning", "small_fast_hull", message, fields.METHOD)
    if (taken := holtrop.bulb_height(shape, 1984)) < shape.bulb_height:
        message = tr(
            "Holtrop 1984 takes the bulb's centre no higher than 0.6 of the forward draught: {height} is used.",
            height=amount(taken, units.METRE),
        )
        yield Finding("warning", "bulb_height_limited", message, hull_fields.BULB_HEIGHT)
