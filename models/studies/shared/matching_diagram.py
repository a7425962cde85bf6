"""The matching diagram: the propeller's load against the engine's envelope, for one ship or several."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from calc.numeric import Array, Real, array
from calc.propulsion.engine import Engine
from calc.propulsion.matching import Running
from models import quantities as q
from models.language import units
from models.language.text import Amount, Text, Unit, Words, notation, tr
from models.results import Axis, Chart, Inset, OtherAxes, Quantity, Series
from models.ship.case import Case, attempt, stage
from models.ship.condition import TRIAL
from models.ship.engine import engine
from models.ship.operation import attainable, listed_states, load_curves, reachable_points, state_at_mcr
from models.ship.plant import at_design_pitch, predicted_plant
from models.ship.propeller import is_entered
from models.ship.trial import trial
from models.studies.shared.common import drawn_conditions, overlaid, tolerant

_MOST_RPM, _MOST_POWER = 1.14, 1.14  # of the rating
_WIDEST_MARGIN = 0.3  # for which the rpm axis is lengthened
_GREY, _MARGIN_STYLE = 7, 2
_OTHER_STYLES = (3, 6, 4, 5, 2, 11, 14, 12)  # the least like her own come first


@stage
def light_running_margin(case: Case) -> float:
    """The share by which the rpm at which the propeller takes the MCR, with a clean hull, exceeds rated rpm."""
    return float(state_at_mcr(case).engine_revolutions / engine(case).rated) - 1


def diagram(case: Case, others: Sequence[Case] = ()) -> Chart:
    """Her two load curves. Each of `others` adds its curve in service, and its engine where that differs."""
    case.need(predicted_plant, engine)
    motor = engine(case)
    shown, left_out = overlaid([other for other in others if other is not case], load_curves)
    named = any(not other.is_base for other, _ in shown)
    series = []
    for style, condition, label in drawn_conditions(case):
        name = _of(case, label) if named else label
        series.append(_running(name, load_curves(case)[condition], motor, style=style))
        if not named:
            marks = listed_states(case)[condition]
            tags = [notation("{speed}", speed=q.SPEED.amount(speed)) for speed in np.ravel(marks.speed)]
            series.append(replace(_running("", marks, motor, style=style), kind="marks", tags=tags))
    series += [_point(state, motor, style) for style, state in marked_states(case)]
    engines = {_rating(motor): motor}
    for style, (other, _) in zip(_OTHER_STYLES, shown, strict=False):
        series += _overlay(other, _GREY if other.is_base else style, engines)
    margin = tolerant(light_running_margin, case)
    dimension = [
        replace(line, label=_of(case, line.label)) if named else line for line in _margin_series(motor, margin)
    ]
    series += [*envelope_series(motor), *dimension, *trial_points(case, by_rpm=True)]
    rated, mcr = (max(float(getattr(each, key)) for each in engines.values()) for key in ("rated", "mcr"))
    at_mcr = float(motor.rated) * (1.04 + margin) if margin and margin < _WIDEST_MARGIN else 0
    x, y = Axis(q.ENGINE_RPM, 0, max(_MOST_RPM * rated, at_mcr)), Axis(q.BRAKE_POWER, 0, _MOST_POWER * mcr)
    note = notation(
        "{key} {margin} {more}",
        key=tr("The engine may run inside its envelope. Large markers are operating points. Power is per shaft."),
        margin=_margin_note(margin),
        more=left_out,
    )
    percent = _percent_axes(motor, case.name if len(engines) > 1 else "")
    return Chart(tr("Matching diagram"), x, y, series, note, inset=corner(series, motor, x, y), other_axes=percent)


def marked_states(case: Case) -> Iterator[tuple[int, Running]]:
    """Line style and state of each operating point. That of the verdict comes first, and so is labelled first."""
    for style, condition, _ in reversed(drawn_conditions(case)):
        yield from ((style, point.state) for point in reachable_points(case) if point.condition == condition)


def trial_points(case: Case, *, by_rpm: bool) -> Iterator[Series]:
    """The base ship's runs: at the measured power, or else at the one that speed and rpm imply."""
    if found := attempt(trial, case) if case.is_base and is_entered(case) else None:
        runs = found.runs
        implied: Array = array(at_design_pitch(case, TRIAL).drive_at(runs.speed, runs.revolutions).brake_power)
        power = np.where(np.isnan(runs.power), np.where(implied > 0, implied, np.nan), runs.power)
        x = runs.engine_revolutions if by_rpm else runs.speed
        readings = _readings(runs.speed, runs.engine_revolutions, power, engine(case))
        yield Series(tr("Trial runs"), x, power, "points", -1, readings=readings)


def speed_tag(speed: Real) -> Text:
    return notation("{speed}", speed=q.SPEED.amount(speed, 4 if speed >= 10 * units.KNOT.size else 3))


def readings(state: Running, motor: Engine | None) -> list[tuple[Quantity, Real]]:
    return _readings(state.speed, state.engine_revolutions, state.brake_power, motor)


def _readings(speed: Real, revolutions: Real, power: Real, motor: Engine | None) -> list[tuple[Quantity, Real]]:
    load = [(q.ENGINE_LOAD, power / motor.mcr)] if motor else []
    return [(q.SPEED.named(tr("Speed")), speed), (q.ENGINE_RPM, revolutions), (q.BRAKE_POWER, power), *load]


def _of(case: Case, label: Words) -> Text:
    return notation("{name}: {label}", name=case.name, label=label)


def _rating(motor: Engine) -> tuple[float, ...]:
    return tuple(np.hstack([motor.mcr, motor.rated, *(motor.limit_curve or ())]).tolist())


def _running(label: Words, state: Running, motor: Engine | None, *, style: int) -> Series:
    return Series(label, state.engine_revolutions, state.brake_power, style=style, readings=readings(state, motor))


def _point(state: Running, motor: Engine, style: int) -> Series:
    return replace(_running("", state, motor, style=style), kind="points", tags=[speed_tag(state.speed)])


def _overlay(other: Case, style: int, engines: dict[tuple[float, ...], Engine]) -> Iterator[Series]:
    """Adds her engine to `engines` if it is a new one."""
    motor, (_, condition, label) = tolerant(engine, other), drawn_conditions(other)[-1]
    yield replace(_running(_of(other, label), load_curves(other)[condition], motor, style=style), faint=other.is_base)
    if motor and (reached := tolerant(attainable, other)):
        yield replace(_point(reached.state, motor, style), faint=other.is_base)
    if motor and engines.setdefault(_rating(motor), motor) is motor:
        yield replace(envelope_series(motor)[0], label=_of(other, tr("Engine")), kind="guide", style=style)


def _signed(margin: float) -> Text:
    share = Amount(round(100 * abs(margin), 1), units.PERCENT)
    return notation("{sign}{share}", sign="" if not share.value else "+" if margin > 0 else "−", share=share)


def _margin_series(motor: Engine, margin: float | None) -> Iterator[Series]:
    """A dimension line at the MCR, from rated rpm to the clean hull's curve."""
    if margin is not None and np.isfinite(margin):
        label = tr("Light-running margin {margin}", margin=_signed(margin))
        x = motor.rated * (1 + margin * array([0, 0, 0, 1, 1, 1]))
        y = motor.mcr * (1 + 0.012 * array([-1, 1, 0, 0, 1, -1]))
        readings = [(Quantity(tr("Light-running margin"), "", units.PERCENT), margin)]
        yield Series(label, x, y, "dimension", _MARGIN_STYLE, readings=readings)


def _margin_note(margin: float | None) -> Words:
    if margin is None or np.isnan(margin):
        return ""
    return tr("The light-running margin is how far above rated rpm the propeller takes the MCR with a clean hull.")


def corner(series: Sequence[Series], motor: Engine, x: Axis, y: Axis) -> Inset | None:
    """Around the rating, the operating points and the margin. A lone point needs no enlarging."""
    marked = [line for line in series if (line.kind == "points" and line.tags) or line.kind == "dimension"]
    if sum(line.kind == "points" for line in marked) < 2:
        return None
    limits = []
    for name, rating, axis, room in (("x", motor.rated, x, 0.025), ("y", motor.mcr, y, 0.055)):
        values = np.hstack([rating, *(getattr(line, name) for line in marked)])
        spare = room * float(rating)
        limits += [max(float(np.nanmin(values)) - spare, 0), min(float(np.nanmax(values)) + spare, axis.high or np.inf)]
    return Inset(*limits)


def _percent_axes(motor: Engine, whose: str) -> OtherAxes:
    def share(quantity: Quantity, rating: Real) -> Quantity:
        label = notation("{label} ({name})", label=quantity.label, name=whose) if whose else quantity.label
        return Quantity(label, quantity.symbol, Unit("%", float(rating) / 100))

    return OtherAxes(tr("In percent"), share(q.RPM_SHARE, motor.rated), share(q.ENGINE_LOAD, motor.mcr))


def envelope_series(motor: Engine) -> list[Series]:
    """The engine's limits for a diagram of power against rpm."""
    corners = motor.limit_curve[0] if motor.limit_curve else np.array([])
    revolutions = np.concatenate([[0], corners[corners < motor.rated], [motor.rated]])
    edge = Series(tr("Engine envelope"), np.append(revolutions, motor.rated), [*motor.limit(revolutions), 0], "region")
    rating = tr("Service rating, {share}", share=q.ENGINE_LOAD.amount(motor.service_rating))
    start = float(
        np.interp(motor.service_rating * motor.mcr, np.maximum.accumulate(motor.limit(revolutions)), revolutions)
    )
    return [edge, Series(rating, [start, float(motor.rated)], motor.service_rating * motor.mcr, "guide", style=-1)]
