"""Which resistance method suits this hull? All are tried; none is ever chosen for the user."""

import math
from dataclasses import dataclass

import numpy as np

from calc.limits import Limit
from models import quantities as q
from models.fields import hull as hull_fields
from models.fields import resistance as fields
from models.results import Axis, Chart, Finding, Offer, Quantity, Series, Table
from models.ship.case import Blocked, Case, Missing
from models.ship.hull import hull
from models.ship.operation import reference_speed
from models.ship.ranges import outside
from models.ship.resistance import MEASURED, METHODS, Resistance, resistance
from models.studies.common import Results, curve_speeds
from models.text import Words, notation, tr


@dataclass(frozen=True)
class Trial:
    method: str
    model: Resistance | None
    value: float
    distance: float  # from its range; zero inside it
    remark: Words

    @property
    def name(self) -> Words:
        return fields.METHOD.options[self.method]


def which_method(case: Case) -> Results:
    case.need(hull)
    selected, speed = case.value(fields.METHOD), reference_speed(case)
    trials = [_try(case, method, speed) for method in METHODS if method not in MEASURED or method == selected]
    current = next(trial for trial in trials if trial.method == selected)
    usable = [trial for trial in trials if trial.method not in MEASURED and math.isfinite(trial.distance)]
    best = min(usable, key=lambda trial: (trial.distance, _preference(case).index(trial.method)), default=None)
    advice = tr("No method gives a value for this hull.")
    if best and best.distance:
        advice = tr("No method covers this hull at this speed. The nearest is {method}.", method=best.name)
    elif best:
        advice = tr("{method} covers this hull at this speed, and is the one to prefer.", method=best.name)
    if selected == "model_test":
        best, advice = current, tr("Her own towing test is better than any of these estimates.")
    elif selected in MEASURED:
        advice = tr("Her own data are in use; the estimates are a cross-check. Among them: {advice}", advice=advice)

    curve = curve_speeds(case)
    series = [
        Series(
            tr("{method} (out of range)", method=t.name) if t.distance else t.name,
            curve,
            t.model.at(curve),
            "guide" if t.distance else "line",
        )
        for t in trials
        if t.model and math.isfinite(t.value)
    ]
    tops = [float(np.nanmax(np.append(line.y, 0))) for line in series]
    ceiling = min(max(tops), 2.5 * float(np.median(tops))) * 1.05 if series else None  # one may explode
    yield Chart(tr("The methods together"), Axis(q.SPEED), Axis(q.TRIAL_RESISTANCE, 0, ceiling), series, advice)
    yield Table(
        tr("Which method?"),
        [
            Quantity.from_field(fields.METHOD).cells(trial.name for trial in trials),
            q.SPEED(speed),
            q.TRIAL_RESISTANCE([trial.value for trial in trials]),
            Quantity(tr("Recommended")).cells(trial is best for trial in trials),
            q.REMARK.cells(trial.remark for trial in trials),
        ],
        advice,
        offers=[Offer(trial.name, {fields.METHOD: trial.method}) for trial in trials],
        suggested=trials.index(best or current),
        offer_label=tr("Use this method"),
    )
    if best and selected not in MEASURED and current.distance > best.distance:
        yield Finding("note", "method_advice", advice, fields.METHOD, Offer(best.name, {fields.METHOD: best.method}))


def _preference(case: Case) -> list[str]:
    """Among methods that are equally in range: the one made for the type, then the best checked."""
    order = ["savitsky", "holtrop_1984", "holtrop_1982", "hollenbach", "van_oortmerssen", "guldhammer_harvald"]
    small = case.value(hull_fields.SHIP_TYPE) in ("tug", "fishing") or hull(case).length < 40
    return ["van_oortmerssen", *order] if small else order


def _try(case: Case, method: str, speed: float) -> Trial:
    try:
        model = resistance(case.changed({fields.METHOD: method}))
        value, limits = float(model.at(speed)), model.limits(speed)
    except Missing as lack:
        needs = tr("Needs: {fields}", fields=tuple(field.label for field in lack.fields))
        return Trial(method, None, math.nan, math.inf, needs)
    except (Blocked, ArithmeticError):
        return Trial(method, None, math.nan, math.inf, tr("No real value for this hull"))
    phrases = outside(limits)
    remark: Words = notation("{values}", values=phrases) if phrases else tr("In range") if limits else ""
    if not model.range_verified:
        remark = tr("{remark}. Its range is unverified", remark=remark)
    distance = sum(map(_distance, limits)) if math.isfinite(value) else math.inf
    return Trial(method, model, value, distance, remark)


def _distance(limit: Limit) -> float:
    """How far outside, as a share of the range or, for an open one, of its end."""
    if limit.inside:
        return 0.0
    width = limit.high - limit.low
    scale = width if 0 < width < math.inf else max(min(abs(limit.low), abs(limit.high)), 0.1)
    return max(limit.low - limit.value, limit.value - limit.high) / scale if math.isfinite(limit.value) else math.inf
