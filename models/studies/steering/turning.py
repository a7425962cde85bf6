"""Rate of turn, heading and track by Nomoto's model."""

import math
from collections.abc import Iterator

import numpy as np

from calc.limits import Limit
from calc.numeric import Array, array
from calc.steering import scaling
from calc.steering.nomoto import SHORTEST_TIME_CONSTANT, Turn, fit_turn
from models import quantities as q
from models.fields import steering as fields
from models.language import units
from models.language.text import notation, tr
from models.results import Axis, Chart, Finding, Line, Quantity, Series, Table, Worksheet, records
from models.ship import steering
from models.ship.case import Case, attempt
from models.ship.hull import water
from models.ship.ranges import outside
from models.ship.steering import approach_speed, indices, turning_trial
from models.ship.turning import circle
from models.studies.shared.common import Cases, Results, overlaid
from models.studies.steering.terms import ADVANCE, HEADING, RATE, TACTICAL_DIAMETER, TIME, TRANSFER

GAIN, TIME_CONSTANT = Quantity.from_field(fields.GAIN), Quantity.from_field(fields.TIME_CONSTANT)
_SMALL_ANGLES = tr(
    "K and T come from the main dimensions. They hold for small rudder angles, and turn her too tightly."
)


def _duration(case: Case) -> float:
    """Whole tens of seconds that cover the trial, or else a full circle within reason."""
    trial = attempt(turning_trial, case)
    end = trial[0][-1] if trial else min(indices(case).turn.time_to(2 * math.pi), 600)
    return 10 * math.ceil(max(end, 90) / 10)


def nomoto(case: Case) -> Results:
    found = indices(case)
    turn, trial = found.turn, attempt(turning_trial, case)
    yield records("nomoto", gain_per_s=GAIN(turn.gain), time_constant_s=TIME_CONSTANT(turn.time_constant))
    time = np.arange(0, _duration(case) + 1, 10.0)
    yield records(
        "turning", time_s=TIME(time), rate_deg_s=RATE(turn.rate(time)), heading_deg=HEADING(turn.heading(time))
    )
    if not attempt(steering.hard_turn, case):
        yield Worksheet(tr("Nomoto's indices"), list(_lines(case)), _SMALL_ANGLES)
        yield Finding("note", "estimated_steering", _SMALL_ANGLES, fields.GAIN)
        return
    if trial:
        time = np.union1d(time, trial[0])
    measured = dict(zip(*(values.tolist() for values in trial), strict=True)) if trial else {}
    note = tr("Nomoto's model knows neither drift nor loss of speed.")
    yield Worksheet(tr("Nomoto's indices"), list(_lines(case)), note)
    yield Table(
        tr("Turning"),
        [
            Quantity(TIME.label, "t", units.SECOND, 0 if np.all(time % 1 == 0) else 4)(time),
            Quantity.from_field(fields.RUDDER_ANGLE)(turn.rudder_angle(time)),
            RATE(turn.rate(time)),
            HEADING(turn.heading(time)),
            HEADING.named(tr("Heading on the base ship's trial"))([measured.get(t, np.nan) for t in time.tolist()]),
        ],
        note,
    )
    yield from _findings(case)


def _lines(case: Case) -> Iterator[Line]:
    found = indices(case)
    turn, origin = found.turn, steering.ORIGINS[found.origin]
    formulas = ("T r' + r = K δ",) * 2
    if found.origin == steering.SCALED:
        formulas = ("K C1' / (C1 + K (C3' (C1' + C2') - C3 (C1 + C2)))", "I' K' / C1'")
        for stern, prime, whose in zip(
            steering.sterns(case), ("", "'"), (tr("Reference ship"), tr("This ship")), strict=True
        ):
            moments = stern.moments(water(case).density)
            for label, symbol, value, formula in (
                (tr("Rudder moment"), "C1", moments.rudder, "xf ½ ρ Vd² (l Dn + b c) (a0 + b0 b1) NR"),
                (tr("Nozzle moment"), "C2", moments.nozzle, "xf ½ ρ Vd² (l Dn + b c) (b0 - a0 a1) ND"),
                (tr("Flow delay"), "C3", moments.delay, "0.75 Lpp / Vd"),
            ):
                named = Quantity(notation("{whose}: {label}", whose=whose, label=label), symbol + prime)
                yield named.line(value, notation(formula), "Waluyo (1997)")
    for field, value, formula in zip(
        (fields.GAIN, fields.TIME_CONSTANT), (turn.gain, turn.time_constant), formulas, strict=True
    ):
        typed = case.has(field)
        yield Quantity.from_field(field).line(value, formula, q.ENTERED if typed else origin, estimated=not typed)
    yield Quantity.from_field(fields.RUDDER_ANGLE).line(
        turn.rudder, "", q.ENTERED if case.has(fields.RUDDER_ANGLE) else q.ASSUMED
    )
    timed = case.has(fields.RUDDER_TIME)
    yield Quantity.from_field(fields.RUDDER_TIME).line(
        turn.rudder_time, "", q.ENTERED if timed else "SOLAS II-1/29", estimated=not timed
    )
    if not attempt(steering.hard_turn, case):
        return
    yield RATE.named(tr("Steady rate of turn"), "r").line(turn.gain * turn.rudder, "K δ", "Nomoto (1957)")
    if speed := attempt(approach_speed, case):
        integrals = ("∫ V cos ψ dt, ψ = 90°", "∫ V sin ψ dt, ψ = 90°", "∫ V sin ψ dt, ψ = 180°")
        for quantity, value, formula in zip(
            (ADVANCE, TRANSFER, TACTICAL_DIAMETER), circle(turn, speed), integrals, strict=True
        ):
            yield quantity.line(value, formula, "Nomoto (1957)")


def _findings(case: Case) -> Iterator[Finding]:
    found = indices(case)
    if found.origin == steering.SCALED:
        sterns = steering.sterns(case)
        limits = [Limit("l/D", s.nozzle_length / s.nozzle_diameter, *scaling.LENGTH_RATIOS[::2]) for s in sterns]
        limits += [
            Limit("b/c", s.span / s.chord, 0.85 * scaling.ASPECT_RATIO, 1.15 * scaling.ASPECT_RATIO) for s in sterns
        ]
        if phrases := outside(limits):
            message = tr("The scaling factors were read for other proportions: {values}.", values=phrases)
            yield Finding("warning", "outside_steering_range", message, fields.REFERENCE_GAIN)
    if found.origin == steering.FITTED and not case.is_base:
        message = tr("K and T are those of the base ship's trial, and know nothing of this variant's changes.")
        yield Finding("note", "inherited_steering", message, fields.GAIN)
    if case.is_base and (trial := attempt(turning_trial, case)):
        yield from _rudder_time(found.turn, *trial)


def _rudder_time(turn: Turn, time: Array, turned: Array) -> Iterator[Finding]:
    """The steady turn lags by T + t1/2, so a trial that lags less than t1/2 contradicts the rudder time."""
    fit = fit_turn(time, turned, turn.rudder, turn.rudder_time, None, None)
    if turn.rudder_time and fit.time_constant < 1.5 * SHORTEST_TIME_CONSTANT:
        lag = fit_turn(time, turned, turn.rudder, 0.0, None, None).time_constant
        message = tr(
            "A rudder time of {time} cannot fit the trial: she turned as if the rudder was over within {most}. "
            "Perhaps the clock was started late. Check the rudder time.",
            time=TIME.amount(turn.rudder_time),
            most=TIME.amount(2 * lag, 2),
        )
        yield Finding("warning", "rudder_time_inconsistent", message, fields.RUDDER_TIME)


def overlay(cases: Cases) -> Results:
    """Every variant's turn with the trial."""
    shown, note = overlaid(cases, steering.hard_turn)
    if not shown:
        return
    time = np.linspace(0, max(_duration(case) for case, _ in shown), 121)
    headings = [Series(case.name, time, turn.heading(time)) for case, turn in shown]
    rates = [Series(case.name, time, turn.rate(time)) for case, turn in shown]
    if trial := attempt(turning_trial, shown[0][0].base):
        at, first = np.unique(trial[0], return_index=True)
        headings.append(Series(tr("Trial"), *trial, "points", -1))
        rates.append(Series(tr("Trial"), (at[1:] + at[:-1]) / 2, np.diff(trial[1][first]) / np.diff(at), "points", -1))
    yield Chart(tr("Heading against time"), Axis(TIME, 0), Axis(HEADING, 0), headings, note)
    yield Chart(tr("Rate of turn against time"), Axis(TIME, 0), Axis(RATE, 0), rates, note)
    tracks = []
    for case, turn in shown:
        if speed := attempt(approach_speed, case):
            advance, transfer = turn.track(np.linspace(0, turn.time_to(2 * math.pi), 150), speed)
            tracks.append(Series(case.name, array(transfer), array(advance)))
    yield Chart(tr("Track by Nomoto"), Axis(TRANSFER), Axis(ADVANCE), tracks, note, to_scale=True)
