"""One input over a range. Each point is the variant that has that value, judged by the program's own rules."""

import math
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from calc import estimators
from models.changes import plans
from models.changes.consequences import Consequence, consequences
from models.changes.offers import rounded
from models.changes.tuning import present_value, round_step, written_out
from models.fields import hull, propulsion, what_if
from models.fields.kinds import Field, Number
from models.fields.pairs import OTHER
from models.fields.registry import SHIP_FIELDS
from models.language.text import Text, tr
from models.projects.project import Changes
from models.results import Finding
from models.ship.answer import required_mcr, service_state, top_state
from models.ship.case import Blocked, Case, Missing, attempt, out_of_bounds, stage
from models.ship.cavitation import shaft_depth
from models.ship.checks import remarks_at
from models.ship.duty import duty, pull, pull_matters, pulling_state
from models.ship.engine import engine
from models.ship.hull import given_volume, original_hull
from models.ship.plant import predicted_plant
from models.ship.propeller import gear_is_chosen, is_entered, propeller
from models.ship.shaft import shaft_remark_after
from models.studies.shared.advice import faults
from models.studies.shared.common import tolerant
from models.studies.shared.measures import cavitation_share
from models.studies.vessel.stale import outdated

USUAL = (
    propulsion.PITCH,
    propulsion.DIAMETER,
    propulsion.GEAR_RATIO,
    propulsion.MCR,
    hull.INSERT_LENGTH,
    hull.DRAUGHT,
    hull.TONNES,
)
_NUMBERS = (field for field in SHIP_FIELDS if isinstance(field, Number) and field.scope == "ship")
INPUTS = {field.path: field for field in (*USUAL, *_NUMBERS)}

_STEPS = 20
_REACH = 0.25  # of the present value, to either side
_FINER = 10  # the ends of a good range are found to this part of a step
_WEIGHT = (hull.DISPLACEMENT, hull.TONNES)
_PITCHES = (propulsion.PITCH, propulsion.PITCH_RATIO)


@dataclass(frozen=True)
class Point:
    """`value` and `changes` are in the file's units, the rest in SI. Pairs are in service and at full throttle.

    At full throttle, the speed is that running free, and the rpm and load are those in her duty.
    """

    value: float
    changes: Changes
    following: tuple[Consequence, ...] = ()  # among the changes
    speed: tuple[float, float] = (np.nan, np.nan)
    revolutions: tuple[float, float] = (np.nan, np.nan)
    load: tuple[float, float] = (np.nan, np.nan)
    rated: float = np.nan
    cavitation: float = np.nan  # of Burrill's limit
    faults: tuple[Text, ...] = ()  # these keep it out of the good range
    doubts: tuple[Text, ...] = ()  # the checks that its speeds fail
    stale: tuple[Field, ...] = ()  # outdated by this value, and not to be estimated
    pull: float = np.nan

    @property
    def exists(self) -> bool:
        return math.isfinite(self.speed[0])

    @property
    def good(self) -> bool:
        return self.exists and not self.faults and not self.stale


@dataclass(frozen=True)
class Sweep:
    field: Number
    points: tuple[Point, ...]
    present: Point | None
    good: tuple[tuple[float, float], ...]


def is_chosen(case: Case) -> bool:
    return any(case.has(field) for field in what_if.FIELDS)


def varied(case: Case) -> Number:
    """The pitch, until she chooses."""
    path = case.stored(what_if.INPUT) or propulsion.PITCH.path
    if path not in INPUTS:
        message = tr("“{key}” is not a numeric input of the ship, so it cannot be varied.", key=path)
        raise Blocked(Finding("warning", "ignored_input", message, what_if.INPUT))
    return INPUTS[path]


def usual_range(case: Case, field: Number) -> tuple[float, float] | None:
    """Around the base's value while that takes in hers, so that it stays put when a point becomes a variant."""
    about_base, value = _range_about(case.base, field), present_value(case, field)
    holds = about_base and (value is None or about_base[0] <= value <= about_base[1])
    return about_base if holds else _range_about(case, field)


def _range_about(case: Case, field: Number) -> tuple[float, float] | None:
    value = present_value(case, field)
    if value is None and field is propulsion.MCR:
        value = (tolerant(required_mcr, case) or np.nan) / field.unit.size
    if value is None or not field.allows(value):
        return None
    if field.whole:
        return max(value - 2, field.possible[0]), min(value + 2, field.possible[1])
    like = {hull.INSERT_LENGTH: (hull.LWL, 0.15), hull.TRIM: (hull.DRAUGHT, 0.25)}.get(field)
    span = field.usual[1] - field.usual[0]
    reach = like[1] * (present_value(case, like[0]) or 0) if like else min(_REACH * abs(value), span / 2)
    reach = max(reach, value / 2 if field is hull.INSERT_LENGTH else 0) or _REACH * span
    step = round_step(3 * reach / _STEPS)
    low = max(step * (round(value / step) - _STEPS // 2), field.possible[0])
    high = min(low + _STEPS * step, field.possible[1])
    return _tidy(max(high - _STEPS * step, field.possible[0])), _tidy(high)


def _tidy(value: float) -> float:
    return float(f"{value:.10g}")


def _values(case: Case, field: Number) -> list[float]:
    usual = usual_range(case, field) or (None, None)
    ends = {end: case.stored(end) for end in (what_if.FROM, what_if.TO)}
    ends = {end: other if own is None else own for (end, own), other in zip(ends.items(), usual, strict=True)}
    if lacking := [end for end, value in ends.items() if value is None]:
        raise Missing(*lacking)
    low, high = sorted(ends.values())
    if field.whole:
        whole = range(math.ceil(max(low, field.possible[0])), math.floor(min(high, field.possible[1])) + 1)
        return list(whole) or [low]
    values = np.linspace(low, high, _STEPS + 1)
    return list(dict.fromkeys(_tidy(value) if abs(value) > 1e-12 * (high - low) else 0.0 for value in values))


def _direct(case: Case, field: Number, value: float) -> Changes:
    """The value, with what must change for it to count."""
    changes: dict[Field, Any] = {field: value}
    if not is_entered(case) and (field in _PITCHES or (field is propulsion.GEAR_RATIO and gear_is_chosen(case))):
        machinery = written_out(case)  # the suggestion would overrule the value
        return {each: own for each, own in machinery.items() if each is not OTHER.get(field)} | changes
    if field is hull.BLOCK:
        return changes | dict.fromkeys(filter(case.has, _WEIGHT))  # and so would a displacement
    before = tolerant(original_hull, case)
    if before and field is hull.DRAUGHT:
        loaded = plans.load(plans.Wish(case, changes)).changes
        return {each: new for each, new in loaded.items() if new is not None or case.has(each)}
    if before and field in _WEIGHT and case.has(hull.DRAUGHT) and (volume := given_volume(case.changed(changes))):
        changes[hull.DRAUGHT] = rounded(estimators.draught_at_volume(before, volume))
    elif before and field in (hull.LWL, hull.BEAM) and case.differs(*_WEIGHT):
        changes[hull.BLOCK] = rounded(before.block)  # or her displacement would be estimated from the base's
    return changes


def changes_for(case: Case, field: Number, value: float) -> tuple[Changes, tuple[Consequence, ...]]:
    """As Modify would make them. But what can be neither carried over nor estimated stays, and is known as stale."""
    changes = _direct(case, field, value)
    lost = {each for each, tie, _ in outdated(case.alone({}).changed(changes)) if not tie.estimable}
    following = tuple(each for each in consequences(case, changes) if each.value is not None or each.field not in lost)
    return {**changes, **{each.field: each.value for each in following}}, following


def _faults(case: Case, point: Case) -> tuple[Text, ...]:
    diameter = float(propeller(point).diameter)
    # Where the aperture is only estimated, what she carries now evidently fits.
    largest = point.given(propulsion.MAX_DIAMETER) or max(
        point.optional(propulsion.MAX_DIAMETER) or np.inf,
        *(1.001 * (present_value(each, propulsion.DIAMETER) or 0) for each in (case, case.base)),
    )
    checks = (
        (cavitation_share(point) > 1, tr("cavitates")),
        (diameter > largest * (1 + 1e-9), tr("propeller too large")),
        (shaft_depth(point, diameter) < diameter / 2, tr("tips break the surface")),
    )
    return (*faults(point), *shaft_remark_after(case, point), *(words for failed, words in checks if failed))


def _judged(case: Case, value: float, changes: Changes, following: tuple[Consequence, ...]) -> Point:
    point = case.changed(changes) if changes else case
    motor, service, top = engine(point), service_state(point), top_state(point)
    doubts = [words for state in (service, top) for words in remarks_at(point, float(state.speed))]
    hardest = top if duty(point) is None else pulling_state(point)
    left = outdated(case.alone({}).changed(changes))
    return Point(
        value,
        changes,
        following,
        (float(service.speed), float(top.speed)),
        (float(service.engine_revolutions), float(hardest.engine_revolutions)),
        (float(service.brake_power / motor.mcr), float(hardest.brake_power / motor.mcr)),
        float(motor.rated),
        cavitation_share(point),
        _faults(case, point),
        tuple(dict.fromkeys(doubts)),
        tuple(each for each, tie, _ in left if tie.moves_speed and each not in changes),
        (attempt(pull, point) or np.nan) if pull_matters(point) else np.nan,
    )


def _point(case: Case, field: Number, value: float, *, present: bool = False) -> Point:
    """One that cannot be worked out is a gap, with its reason."""
    try:
        if not field.allows(value):
            raise Blocked(out_of_bounds(field, field, value))
        return _judged(case, value, {}, ()) if present else _judged(case, value, *changes_for(case, field, value))
    except Blocked as block:
        reason = tr("no operating point") if block.finding.code == "no_operating_point" else block.finding.message
    except Missing as lack:
        reason = tr("First enter: {fields}.", fields=tuple(each.label for each in lack.fields))
    except ArithmeticError:
        reason = tr("no operating point")
    return Point(value, {}, faults=(reason,))


def _edge(case: Case, field: Number, good: float, bad: float) -> float:
    """The good value that is nearest to the bad one, by bisection."""
    inside, outside, edge = 0, _FINER, good
    while outside - inside > 1 and not field.whole:
        middle = (inside + outside) // 2
        value = _tidy(good + (bad - good) * middle / _FINER)
        if _point(case, field, value).good:
            inside, edge = middle, value
        else:
            outside = middle
    return edge


def _good_ranges(case: Case, field: Number, points: list[Point]) -> tuple[tuple[float, float], ...]:
    def end(at: int, beyond: int) -> float:
        value = points[at].value
        return _edge(case, field, value, points[beyond].value) if 0 <= beyond < len(points) else value

    runs = [list(run) for good, run in groupby(range(len(points)), lambda at: points[at].good) if good]
    return tuple((end(run[0], run[0] - 1), end(run[-1], run[-1] + 1)) for run in runs)


@stage
def sweep(case: Case) -> Sweep:
    field = varied(case)
    if field is not propulsion.MCR:
        case.need(propulsion.MCR, predicted_plant)
    points = [_point(case, field, value) for value in _values(case, field)]
    value = present_value(case, field)
    present = None if value is None else _point(case, field, value, present=True)
    # A narrow good range may lie between two steps, and around her own value.
    within = [present] if present and points[0].value < present.value < points[-1].value else []
    between = [_point(case, field, each.value) for each in within if all(each.value != p.value for p in points)]
    judged = sorted([*points, *between], key=lambda point: point.value)
    good = () if any(point.stale for point in points) else _good_ranges(case, field, judged)
    return Sweep(field, tuple(points), present, good)
