"""The standard manoeuvres of IMO Resolution MSC.137(76) on the MMG model, at constant propeller rpm."""

import math
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.numeric import Array, array
from calc.steering.mmg import Model

_U, _V, _RATE, _X, _Y, _HEADING, _TIME = range(7)
_STRETCH = np.linspace(0, 4, 601)  # ship lengths: so much is sailed at a time, and sampled this closely
_PATIENCE = 150  # ship lengths at the approach speed, for any one rudder order
_MOST_EVALUATIONS = 20_000  # thirty times what a sound hull needs
_INTEGRATING = threading.Lock()  # before scipy 1.17, odeint keeps its state in globals


class OutsideModel(ArithmeticError):
    """The ship stopped, the propeller braked or the motion diverged."""


@dataclass(frozen=True)
class TurningCircle:
    """Of the midship point, from the rudder order. Distances are positive to either side; NaN if never reached."""

    x: Array
    y: Array
    advance: float
    transfer: float
    tactical_diameter: float
    advance_at_half_turn: float


@dataclass(frozen=True)
class ZigZag:
    """An overshoot is NaN where the counter rudder does not check the swing."""

    time: Array
    heading: Array
    rudder: Array
    overshoots: tuple[float, float]
    first_reversal: float  # m of track until the heading has changed by the rudder angle


@dataclass(frozen=True)
class ImoLimits:
    """In ship lengths and radians. Meant for ships of 100 m and more."""

    first_overshoot_10: float
    second_overshoot_10: float
    first_overshoot_20: float = math.radians(25)
    advance: float = 4.5
    tactical_diameter: float = 5.0
    initial_turning: float = 2.5


def imo_limits(length: float, speed: float) -> ImoLimits:
    """The overshoots allowed in the 10°/10° zig-zag, in radians, from m and m/s: IMO MSC.137(76)."""
    seconds = min(max(length / speed, 10), 30)
    return ImoLimits(math.radians(5 + 0.5 * seconds), math.radians(17.5 + 0.75 * seconds))


def turning_circle(model: Model, speed: float, rudder: float, rudder_rate: float) -> TurningCircle:
    """One and a half turns."""
    side = math.copysign(math.pi, rudder)
    leg = _leg(model, speed, array([speed, 0, 0, 0, 0, 0]), _helm(0.0, rudder, rudder_rate), 3 * side)
    quarter, half = (_when(leg, _HEADING, heading) for heading in (side / 2, side))
    x, y = (np.interp(np.linspace(0, leg[_TIME, -1], 150), leg[_TIME], leg[part]) for part in (_X, _Y))
    return TurningCircle(x, y, *map(float, (quarter[_X], abs(quarter[_Y]), abs(half[_Y]), half[_X])))


def zig_zag(model: Model, speed: float, angle: float, rudder_rate: float) -> ZigZag:
    """Three rudder orders, the first to the side of `angle`."""
    state, clock, rudder = array([speed, 0, 0, 0, 0, 0]), 0.0, 0.0
    pieces, swings, reach = [], [], math.nan
    for number, order in enumerate((angle, -angle, angle)):
        helm = _helm(rudder, order, rudder_rate)
        leg = _leg(model, speed, state, helm, order, -math.copysign(math.pi, order))
        state = leg[:, -1]
        time = np.linspace(0, state[_TIME], 80)
        heading = np.interp(time, leg[_TIME], leg[_HEADING])
        pieces.append(array([clock + time, heading, [helm(moment) for moment in time.tolist()]]))
        if number:
            swings.append(abs(_when(leg, _RATE, 0)[_HEADING]) - abs(angle))
        if not math.isclose(state[_HEADING], order):
            break
        if not number:
            reach = float(np.hypot(np.diff(leg[_X]), np.diff(leg[_Y])).sum())
        clock, rudder = clock + state[_TIME], helm(state[_TIME])
    first, second = (*swings, math.nan, math.nan)[:2]
    time, heading, helm_angle = np.hstack(pieces)
    return ZigZag(time, heading, helm_angle, (float(first), float(second)), reach)


def _helm(start: float, order: float, rate: float) -> Callable[[float], float]:
    travel = abs(order - start) / rate
    return lambda time: order if time >= travel else start + (order - start) * time / travel


def _when(leg: Array, part: int, value: float) -> Array:
    """Her state when this part of it first reaches the value; NaN if it never does."""
    beyond = leg[part] - value
    passed = np.flatnonzero(beyond[1:] * beyond[0] <= 0)
    if not len(passed):
        return np.full(len(leg), np.nan)
    (before, after), (short, past) = leg.T[passed[0] :][:2], beyond[passed[0] :][:2]
    return array(before + (after - before) * (short / (short - past) if short else 0))


def _leg(model: Model, speed: float, start: Array, helm: Callable[[float], float], *headings: float) -> Array:
    """Her states, one in each column, from a rudder order until she has come to one of the headings."""
    from scipy.integrate import odeint  # slow to import. solve_ivp takes three times as long, in its own loop

    budget = iter(range(_MOST_EVALUATIONS))

    def motion(state: Any, time: float) -> list[float]:
        u, v, r, _, _, heading = state.tolist()
        if next(budget, None) is None or not u >= 0.02 * speed:
            raise OutsideModel
        cosine, sine = math.cos(heading), math.sin(heading)
        return [*model.accelerations(u, v, r, helm(time), revolutions), u * cosine - v * sine, u * sine + v * cosine, r]

    length = model.ship.length
    least: Any = 1e-7 * array([speed, speed, speed / length, length, length, 1])
    leg = np.append(start[:_TIME], 0.0)[:, None]
    try:
        revolutions = model.balanced_revolutions(speed)
        while leg[_TIME, -1] < _PATIENCE * length / speed:
            time = leg[_TIME, -1] + _STRETCH * (length / speed)
            with _INTEGRATING:
                states, report = odeint(
                    motion, leg[:_TIME, -1], time, full_output=True, rtol=1e-6, atol=least, mxstep=_MOST_EVALUATIONS
                )
            if "successful" not in report["message"]:
                raise OutsideModel
            leg = np.hstack([leg, np.vstack([states.T, time])[:, 1:]])
            if ends := [end for heading in headings if (end := _when(leg, _HEADING, heading))[_TIME] >= 0]:
                end = min(ends, key=lambda each: float(each[_TIME]))
                return np.column_stack([leg[:, leg[_TIME] < end[_TIME]], end])
    except (ValueError, ArithmeticError) as error:
        raise OutsideModel from error
    return leg
