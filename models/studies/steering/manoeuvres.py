"""Turning circle and zig-zags by the MMG model, beside the IMO criteria."""

import math
from collections.abc import Iterator

import numpy as np

from calc.steering import manoeuvres, mmg_empirical
from calc.steering.manoeuvres import OutsideModel, ZigZag
from models import quantities as q
from models.fields import hull as hull_fields
from models.fields import steering as fields
from models.fields import subjects
from models.language import units
from models.language.text import Text, notation, tr
from models.results import Axis, Chart, Finding, Quantity, Series, Table, records
from models.ship import steering
from models.ship.case import Case, attempt
from models.ship.hull import fullness_given
from models.ship.ranges import outside
from models.ship.steering import approach_speed, mmg_model
from models.ship.turning import LEFT_MODEL, SIDES, rudder_rate, turning_circles
from models.studies.shared.common import Results
from models.studies.shared.particulars import particulars
from models.studies.steering.terms import ADVANCE, HEADING, TACTICAL_DIAMETER, TIME, TRANSFER, concern

_INDICATIVE = tr(
    "The model's overshoots run low, so this indicates compliance and does not prove it. The criteria are meant for "
    "ships of 100 m and more. Stopping is not covered."
)


def course_stability(case: Case) -> Iterator[Finding]:
    theory = attempt(steering.linear, case)
    if theory and theory.stability <= 0:
        message = tr(
            "By linear theory this hull does not hold a straight course by herself, as is common for full or beamy "
            "hulls. K and T cannot be estimated from her dimensions; a larger rudder or skeg would steady her."
        )
        yield Finding(concern(case) if fullness_given(case) else "note", "course_unstable", message, fields.RUDDER_AREA)


def by_mmg(case: Case) -> Results:
    circles, model, speed = turning_circles(case), mmg_model(case), approach_speed(case)
    distances = {
        "advance_m": ADVANCE([circle.advance for circle in circles.values()]),
        "transfer_m": TRANSFER([circle.transfer for circle in circles.values()]),
        "tactical_diameter_m": TACTICAL_DIAMETER([circle.tactical_diameter for circle in circles.values()]),
    }
    yield records("manoeuvres", side=list(circles), **distances)
    note = tr(
        "MMG model with coefficients from the main dimensions, from {speed} with a clean hull at constant rpm.",
        speed=q.SPEED.amount(speed),
    )
    if not case.has(fields.RUDDER_AREA):
        note = tr("{note} The rudder is only estimated.", note=note)
    yield _track(case, note)
    yield Table(tr("Turning circle"), [Quantity(tr("Side")).cells(SIDES.values()), *distances.values()], note)
    if phrases := outside(mmg_empirical.limits(model.ship, steering.block_on_lpp(case), case.number(hull_fields.TRIM))):
        message = tr(
            "The MMG coefficients were fitted to other hulls: {values}. The manoeuvres are less sure.", values=phrases
        )
        yield Finding(concern(case), "outside_steering_range", message, fields.RUDDER_AREA)
    try:
        tens, twenties = (manoeuvres.zig_zag(model, speed, math.radians(a), rudder_rate(case)) for a in (10, 20))
    except OutsideModel:
        raise steering.not_covered(LEFT_MODEL) from None
    series = []
    for style, (name, zig_zag) in enumerate((("10/10", tens), ("20/20", twenties))):
        series.append(Series(tr("Heading, {name}", name=name), zig_zag.time, zig_zag.heading, style=style))
        series.append(Series(tr("Rudder, {name}", name=name), zig_zag.time, zig_zag.rudder, "guide", style))
    yield Chart(tr("Zig-zags"), Axis(TIME, 0), Axis(HEADING.named(tr("Angle"))), series, _INDICATIVE)
    yield from _criteria(case, tens, twenties)
    yield particulars(case, tr("Rudder particulars"), subjects.STEERING, slice(1))


def _track(case: Case, note: Text) -> Chart:
    circles, length = turning_circles(case), steering.length(case)
    imo, turn = manoeuvres.imo_limits(length, approach_speed(case)), circles["starboard"]
    series = [Series(SIDES[side], circle.y, circle.x) for side, circle in circles.items()]
    reach = imo.tactical_diameter * length
    series.append(
        Series(tr("IMO limits"), [-reach, -reach, reach, reach], np.array([0, 1, 1, 0]) * imo.advance * length, "limit")
    )
    tags = [
        tr(
            "Advance {advance}, transfer {transfer}",
            advance=ADVANCE.amount(turn.advance),
            transfer=TRANSFER.amount(turn.transfer),
        ),
        notation("{label} {value}", label=TACTICAL_DIAMETER.label, value=ADVANCE.amount(turn.tactical_diameter)),
    ]
    marks = [turn.transfer, turn.tactical_diameter], [turn.advance, turn.advance_at_half_turn]
    series.append(Series(tr("At 90° and 180°"), *marks, "points", -1, tags))
    return Chart(tr("Track by MMG"), Axis(TRANSFER), Axis(ADVANCE), series, note, to_scale=True)


def _criteria(case: Case, tens: ZigZag, twenties: ZigZag) -> Results:
    length, circles = steering.length(case), turning_circles(case).values()
    imo, degree = manoeuvres.imo_limits(length, approach_speed(case)), units.DEGREE.size
    rows = (
        (ADVANCE.label, np.max([circle.advance for circle in circles]) / length, imo.advance, "L"),
        (TACTICAL_DIAMETER.label, np.max([c.tactical_diameter for c in circles]) / length, imo.tactical_diameter, "L"),
        (tr("Initial turning"), tens.first_reversal / length, imo.initial_turning, "L"),
        (tr("First overshoot, 10/10"), tens.overshoots[0] / degree, imo.first_overshoot_10 / degree, "°"),
        (tr("Second overshoot, 10/10"), tens.overshoots[1] / degree, imo.second_overshoot_10 / degree, "°"),
        (tr("First overshoot, 20/20"), twenties.overshoots[0] / degree, imo.first_overshoot_20 / degree, "°"),
    )
    labels, values, limits, symbols = zip(*rows, strict=True)
    met = [bool(value <= limit) for value, limit in zip(values, limits, strict=True)]
    yield Table(
        tr("IMO criteria"),
        [
            Quantity(tr("Criterion")).cells(labels),
            Quantity(tr("Predicted"), digits=3)(values),
            Quantity(tr("Limit"), digits=3)(limits),
            Quantity(tr("Unit")).cells(symbols),
            Quantity(tr("Met")).cells(met),
        ],
        _INDICATIVE,
    )
    failed = tuple(label for label, passed in zip(labels, met, strict=True) if not passed)
    if failed and case.has(fields.RUDDER_AREA):
        message = tr(
            "She is predicted to miss the IMO criteria for: {criteria}. A larger rudder would help.", criteria=failed
        )
        yield Finding("warning", "imo_criteria", message, fields.RUDDER_AREA)
