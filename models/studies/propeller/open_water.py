"""The installed propeller's open-water curves, against what the hull demands of it."""

from collections.abc import Iterator

import numpy as np

from calc.limits import Limit
from calc.numeric import array
from calc.propeller.series import MeasuredSeries
from models import quantities as q
from models.fields import propulsion as fields
from models.fields import subjects
from models.language.text import notation, tr
from models.results import Axis, Chart, Finding, Quantity, Series, Table
from models.ship.case import Case, attempt
from models.ship.condition import CONDITIONS
from models.ship.operation import listed_states, reachable_points, reference_speed
from models.ship.plant import at_design_pitch, predicted_plant
from models.ship.propeller import designation, propeller
from models.ship.ranges import outside
from models.ship.suspect_curves import is_several_propellers, merged_warning
from models.studies.shared.common import Results, drawn_conditions, in_condition
from models.studies.shared.particulars import particulars


def curves(case: Case) -> Results:
    shaped = propeller(case)
    water, (first, last) = shaped.curves, shaped.series.advance_ratios(shaped)
    end = min(float(water.zero_thrust), last)
    first = min(first, end)
    fine, step = np.linspace(first, end, 61), 0.1 if end > 0.6 else 0.05
    coarse = step * np.arange(np.ceil(first / step - 1e-9), np.floor(end / step + 1e-9) + 1)
    with np.errstate(all="ignore"):  # KQ may pass through zero at the very end
        efficiency = np.where(water.kq(fine) > 0, water.efficiency(fine), np.nan)
        columns = [
            q.ADVANCE_RATIO(coarse),
            q.KT(water.kt(coarse)),
            q.KT.named(q.KQ.label, "10 KQ")(10 * water.kq(coarse)),
            q.EFFICIENCY(water.efficiency(coarse)),
        ]
    series = [
        Series("KT", fine, water.kt(fine)),
        Series("10 KQ", fine, 10 * water.kq(fine)),
        Series("η0", fine, efficiency),
    ]
    if water.kt_nozzle:
        series.append(Series(tr("KT of the nozzle"), fine, water.kt_nozzle(fine)))
        columns.append(q.KT.named(tr("KT of the nozzle"), "KTN")(water.kt_nozzle(coarse)))
    top = 1.1 * max(float(np.nanmax(np.append(np.minimum(line.y, 3), 0.1))) for line in series)
    note = designation(shaped)
    if attempt(predicted_plant, case):
        speed = reference_speed(case)
        crossings, drawn = [], {condition: label for _, condition, label in drawn_conditions(case)}
        for condition in CONDITIONS:
            ship = at_design_pitch(case, condition)
            state = ship.run(speed)
            beta = ship.loading(state.thrust, state.advance_speed)
            if label := drawn.get(condition):
                series.append(Series(tr("{condition}: KT demanded", condition=label), fine, beta * fine**2, "guide"))
            columns.append(in_condition(q.KT.named(tr("KT of the hull"), "β J²")(beta * coarse**2), condition))
            crossings.append(float(state.advance_ratio))
        j = np.unique(crossings)
        tags = [notation("J = {j}", j=value) for value in j.tolist()]
        series.append(Series(tr("Operating points"), j, water.kt(j), "points", -1, tags))
        note = tr("{propeller}, with the hull's curves at {speed}.", propeller=note, speed=q.SPEED.amount(speed))
    if shaped.controllable:
        note = tr("{note} At the design pitch, with the loss of the hub.", note=note)
    yield Chart(tr("KT-KQ-J diagram"), Axis(q.ADVANCE_RATIO, 0), Axis(Quantity("KT, 10 KQ, η0"), 0, top), series, note)
    yield Table(tr("Open water"), columns, note)


def installed(case: Case) -> Results:
    shaped = propeller(case)
    yield particulars(case, tr("Propeller particulars"), subjects.PROPELLER, slice(2))
    yield from _range_findings(case)
    if isinstance(shaped.series, MeasuredSeries):
        yield from _repeats(case)


def _repeats(case: Case) -> Iterator[Finding]:
    advance, thrust, _ = case.columns(fields.OPEN_WATER).values()
    if is_several_propellers(advance, thrust):
        yield Finding("warning", "repeated_points", merged_warning(), fields.OPEN_WATER)
    elif len(np.unique(advance)) < len(advance):
        yield Finding("note", "repeated_points", tr("Points at the same J are averaged."), fields.OPEN_WATER)


def _range_findings(case: Case) -> Iterator[Finding]:
    shaped = propeller(case)
    states = [*(attempt(listed_states, case) or {}).values(), *(point.state for point in reachable_points(case))]
    advances = np.concatenate([[], *(np.ravel(array(state.advance_ratio)) for state in states)]).tolist()
    limits = [*shaped.series.limits(shaped), *(Limit("J", j, *shaped.series.advance_ratios(shaped)) for j in advances)]
    phrases = outside(limits)
    if phrases and isinstance(shaped.series, MeasuredSeries):
        message = tr("The open-water table is extrapolated: {values}. Add points to cover it.", values=phrases)
        yield Finding("warning", "extrapolated", message, fields.OPEN_WATER)
    elif phrases:
        message = tr(
            "The propeller lies outside what was tested in its series: {values}. Its curves are less sure.",
            values=phrases,
        )
        yield Finding("warning", "outside_series_range", message, fields.SERIES)
    largest = case.given(fields.MAX_DIAMETER)
    if largest and shaped.diameter > largest * (1 + 1e-6):
        message = tr(
            "The propeller of {diameter} does not fit: the largest is {largest}.",
            diameter=q.DIAMETER.amount(shaped.diameter),
            largest=q.DIAMETER.amount(largest),
        )
        yield Finding("warning", "propeller_too_large", message, fields.DIAMETER)
