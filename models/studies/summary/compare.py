"""Every variant side by side."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from calc.numeric import Array, Real, array
from calc.propulsion.matching import Running
from models import quantities as q
from models.fields import general, propulsion, topics
from models.fields.registry import SHIP_FIELDS
from models.language import units
from models.language.text import Words, notation, tr
from models.results import Axis, Chart, Line, OnlyShown, Quantity, Series, Table, Worksheet
from models.ship.case import Case, Missing
from models.ship.condition import CONDITIONS, SERVICE, TRIAL
from models.ship.duty import bollard_pull
from models.ship.engine import engine
from models.ship.hull import hull, water
from models.ship.operation import attainable, load_curves, operating_point, reference_speed
from models.ship.plant import plant, resistance_at
from models.ship.propeller import propeller
from models.ship.resistance import resistance
from models.ship.steering import approach_speed, hard_turn
from models.ship.turning import circle, turning_circles
from models.ship.voyage import consumption
from models.studies.shared.common import Cases, Results, curve_speeds, in_condition, overlaid, tolerant
from models.studies.shared.matching_diagram import corner, envelope_series, speed_tag
from models.studies.shared.measures import cavitation_share
from models.studies.shared.particulars import shown_value
from models.studies.shared.voyage import PER_MILE
from models.studies.steering.terms import ADVANCE, RATE, TACTICAL_DIAMETER


def _speed(case: Case) -> float:
    """All are compared at the base's speed."""
    return reference_speed(case.base)


def _brake_power(case: Case) -> Real:
    return plant(case, SERVICE).run(_speed(case)).brake_power


def _bollard(case: Case) -> Real:
    shaped = propeller(case)
    if shaped.series.advance_ratios(shaped)[0] > 0:
        raise Missing(propulsion.SERIES)
    return bollard_pull(case)


_MATCHING, _AT_SPEED = tr("Matching"), tr("At the speed compared")
_MEASURES: tuple[tuple[Quantity, Callable[[Case], Real], Words, Words], ...] = (
    (q.ATTAINABLE_SPEED, lambda c: attainable(c).state.speed, tr("Rough hull"), _MATCHING),
    (q.ENGINE_RPM, lambda c: attainable(c).state.engine_revolutions, tr("At the attainable speed"), _MATCHING),
    (
        q.ENGINE_LOAD,
        lambda c: attainable(c).state.brake_power / engine(c).mcr,
        tr("At the attainable speed"),
        _MATCHING,
    ),
    (
        q.SPEED.named(tr("Maximum trial speed"), "Vmax"),
        lambda c: operating_point(c, TRIAL, "maximum").state.speed,
        tr("Clean hull"),
        _MATCHING,
    ),
    (
        Quantity(tr("Cavitation: share of the limit"), "τc/τc max", units.PERCENT, finest=1),
        cavitation_share,
        tr("The worst operating point"),
        "Burrill",
    ),
    (q.DISPLACEMENT, lambda c: hull(c).volume * water(c).density, "ρ ∇", q.DEFINITION),
    (q.SPEED.named(tr("Speed compared"), "V"), _speed, "", tr("The base ship")),
    (q.SERVICE_RESISTANCE, lambda c: resistance_at(c, _speed(c), SERVICE), _AT_SPEED, tr("Resistance")),
    (q.BRAKE_POWER, _brake_power, _AT_SPEED, _MATCHING),
    (q.REQUIRED_MCR, lambda c: _brake_power(c) / c.number(propulsion.SERVICE_RATING), _AT_SPEED, _MATCHING),
    (PER_MILE, lambda c: consumption(c, _speed(c)).per_metre, _AT_SPEED, tr("Fuel")),
    (q.BOLLARD_PULL, _bollard, "J = 0", _MATCHING),
)
_TURNING: tuple[tuple[Quantity, Callable[[Case], Real], Words, Words], ...] = (
    (
        RATE.named(tr("Steady rate of turn"), "r"),
        lambda c: hard_turn(c).gain * hard_turn(c).rudder,
        "K δ",
        "Nomoto (1957)",
    ),
    (
        TACTICAL_DIAMETER.named(tr("Tactical diameter by Nomoto")),
        lambda c: circle(hard_turn(c), approach_speed(c))[2],
        "ψ = 180°",
        "Nomoto (1957)",
    ),
    (ADVANCE.named(tr("Advance by MMG")), lambda c: turning_circles(c)["starboard"].advance, "ψ = 90°", "MMG"),
    (
        TACTICAL_DIAMETER.named(tr("Tactical diameter by MMG")),
        lambda c: turning_circles(c)["starboard"].tactical_diameter,
        "ψ = 180°",
        "MMG",
    ),
)


def side_by_side(cases: Cases) -> Results:
    names = tuple(case.name for case in cases)
    steered = any(case.has(field) for case in cases for field in topics.STEERING.signs)
    measures = _MEASURES + (_TURNING if steered else ())
    found = [[tolerant(measure, case) for _, measure, *_ in measures] for case in cases]
    values = array([[np.nan if value is None else float(value) for value in row] for row in found]).T
    known = [(row, *measure) for row, measure in zip(values, measures, strict=True) if np.isfinite(row).any()]
    if not known:
        cases[0].need(resistance)
    yield OnlyShown()
    lines = [Line(quantity, quantity(row).values, formula, source) for row, quantity, _, formula, source in known]
    yield Worksheet(tr("Side by side"), lines, heads=names)
    if len(names) > 1:
        differences = [
            Line(quantity, quantity(_difference(row)).values, formula, source, figures=quantity(row).values)
            for row, quantity, measure, formula, source in known
            if measure is not _speed
        ]
        yield Worksheet(
            tr("Differences from the base"), differences, tr("The variant less the base."), names[1:], aside=True
        )
        yield Worksheet(tr("What was changed"), list(_changes(cases)), heads=names, aside=True)
        yield from _charts(cases)
    yield from _summary(cases)


def _difference(values: Array) -> Array:
    """From the first, without what is left of the solver's tolerance."""
    return np.where(np.isclose(values[1:], values[0], rtol=1e-6, atol=0), 0.0, values[1:] - values[0])


def _changes(cases: Cases) -> Iterator[Line]:
    for field in SHIP_FIELDS:
        if field is not general.NAME and any(case.differs(field) for case in cases):
            values = [case.value(field) for case in cases]
            cells = tuple(
                tr("Her own") if isinstance(value, list) and value != values[0] else shown_value(field, value)
                for value in values
            )
            yield Line(Quantity.from_field(field), cells, "", q.ENTERED, entered=True)


def _summary(cases: Cases) -> Iterator[Table]:
    rated = [
        (case, points)
        for case in cases
        if (points := tolerant(lambda c: [operating_point(c, name, "service_rating") for name in CONDITIONS], case))
    ]
    if not rated:
        return
    power = [engine(case).service_rating * float(engine(case).mcr) for case, _ in rated]
    columns = [q.VARIANT.cells(case.name for case, _ in rated), q.BRAKE_POWER(power)]
    for index, condition in enumerate(CONDITIONS):
        states = [points[index].state for _, points in rated]
        columns.append(in_condition(q.ENGINE_RPM([float(state.engine_revolutions) for state in states]), condition))
        columns.append(in_condition(q.SPEED([float(state.speed) for state in states]), condition))
    columns.append(Quantity(tr("This engine can")).cells(all(p.within_limits for p in points) for _, points in rated))
    yield Table(tr("At the service rating"), columns)


def _charts(cases: Cases) -> Iterator[Chart]:
    def service_curve(case: Case) -> Running:
        return load_curves(case)[SERVICE]

    shown, note = overlaid(cases, service_curve)
    note = notation("{first}. {second}", first=tr("Rough hull"), second=note)
    by_speed, by_rpm = [], []
    engines: dict[tuple[float, float], Series] = {}
    for style, (case, curve) in enumerate(shown):
        fast = array(curve.speed) >= 0.45 * np.max(curve.speed)
        by_speed.append(Series(case.name, array(curve.speed)[fast], array(curve.brake_power)[fast], style=style))
        by_rpm.append(Series(case.name, curve.engine_revolutions, curve.brake_power, style=style))
        if reached := tolerant(attainable, case):
            state, motor = reached.state, engine(case)
            tag = [speed_tag(state.speed)]
            by_speed.append(Series("", state.speed, state.brake_power, "points", style, tag))
            by_rpm.append(Series("", state.engine_revolutions, state.brake_power, "points", style, tag))
            edge = replace(envelope_series(motor)[0], kind="guide", style=style)
            engines.setdefault((float(motor.mcr), float(motor.rated)), edge)
    by_rpm += [replace(edge, label="" if number else edge.label) for number, edge in enumerate(engines.values())]
    most_power, most_rpm = (1.2 * max(values) for values in zip(*engines, strict=True)) if engines else (None, None)
    power = Axis(q.BRAKE_POWER, 0, most_power)
    yield Chart(tr("Power of the variants"), Axis(q.SPEED), power, by_speed, note)
    rpm, first = Axis(q.ENGINE_RPM, 0, most_rpm), tolerant(engine, cases[0])
    yield Chart(
        tr("Matching of the variants"),
        rpm,
        power,
        by_rpm,
        note,
        inset=corner(by_rpm, first, rpm, power) if first else None,
        aside=True,
    )
    curves, left_out = overlaid(cases, lambda c: Series(c.name, v := curve_speeds(c), resistance_at(c, v, TRIAL)))
    lines = [line for _, line in curves]
    yield Chart(
        tr("Resistance of the variants"), Axis(q.SPEED), Axis(q.TRIAL_RESISTANCE, 0), lines, left_out, aside=True
    )
