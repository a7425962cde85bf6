"""The operating points of a case, and the speeds at which she is tabulated."""

from dataclasses import dataclass

import numpy as np

from calc.numeric import Array, array
from calc.propulsion.matching import Running, speed_within
from models.fields import general
from models.fields import propulsion as fields
from models.language.text import tr
from models.results import Finding
from models.ship.case import Blocked, Case, attempt, stage
from models.ship.condition import CONDITIONS, SERVICE, TRIAL, Condition
from models.ship.engine import engine
from models.ship.interaction import checked
from models.ship.plant import plant, plant_in_each, predicted_plant, working_factors

POINTS = ("service_rating", "maximum")
_PLACES = [(condition, point) for condition in CONDITIONS for point in POINTS]


@dataclass(frozen=True)
class OperatingPoint:
    condition: Condition
    point: str
    state: Running
    within_limits: bool
    limited_by: str  # "rpm" or "power": whichever is nearer


@stage
def _solved(case: Case) -> Running:
    """At each of `_PLACES`, and last where she takes the MCR with a clean hull: five cost no more than one."""
    case.need(predicted_plant, engine)
    motor, at_maximum = engine(case), [point == "maximum" for _, point in _PLACES]
    ratings = [np.inf if each else motor.service_rating for each in at_maximum]
    ships = plant_in_each(case, [*(condition for condition, _ in _PLACES), TRIAL])
    return ships.run(speed_within(ships, motor, array([*ratings, 1]), array([*at_maximum, 0])))


def state_at_mcr(case: Case) -> Running:
    """With a clean hull, whether or not the engine may run there."""
    return _solved(case).member(-1)


@stage
def operating_points(case: Case) -> tuple[OperatingPoint, ...]:
    """Each of POINTS in each of CONDITIONS. One that does not exist has a speed of NaN."""
    states, motor = _solved(case), engine(case)
    checked(states.factors)
    within = motor.demand(states.engine_revolutions, states.brake_power) <= 1 + 1e-7
    by_rpm = states.engine_revolutions / motor.rated >= states.brake_power / motor.limit(states.engine_revolutions)
    return tuple(
        OperatingPoint(condition, point, states.member(i), bool(within[i]), "rpm" if array(by_rpm)[i] else "power")
        for i, (condition, point) in enumerate(_PLACES)
    )


def operating_point(case: Case, condition: Condition, point: str) -> OperatingPoint:
    return operating_points(case)[2 * CONDITIONS.index(condition) + POINTS.index(point)]


@stage
def attainable(case: Case) -> OperatingPoint:
    """The lower of the service rating and the maximum, in service."""
    rating, maximum = (operating_point(case, SERVICE, point) for point in POINTS)
    if rating.state.speed <= maximum.state.speed or (np.isnan(maximum.state.speed) and rating.within_limits):
        return rating
    if np.isnan(maximum.state.speed):
        message = tr(
            "No operating point exists: the propeller holds the engine back at every rpm, or the resistance method "
            "gives no value at the speed that she would reach. Check the gear ratio, the propeller and the method."
        )
        raise Blocked(Finding("warning", "no_operating_point", message, fields.GEAR_RATIO))
    return maximum


def reachable_points(case: Case) -> list[OperatingPoint]:
    return [point for point in attempt(operating_points, case) or () if point.within_limits]


@stage
def speeds(case: Case) -> Array:
    """Those of the tables."""
    return case.numbers(general.SPEEDS)


@stage
def listed_states(case: Case) -> dict[Condition, Running]:
    """At the listed speeds, in each condition."""
    case.need(predicted_plant)
    working_factors(case, speeds(case))
    return {condition: plant(case, condition).run(speeds(case)) for condition in CONDITIONS}


@stage
def load_curves(case: Case) -> dict[Condition, Running]:
    """From near rest to past every listed speed and operating point."""
    solved = [point.state.speed for point in attempt(operating_points, case) or ()]
    top = float(np.nanmax([speeds(case).max(), *(1.1 * speed for speed in solved)]))
    return {condition: plant(case, condition).run(np.linspace(0.05 * top, top, 80)) for condition in CONDITIONS}


def reference_speed(case: Case) -> float:
    """That of the worksheets: the design speed, or else the attainable or the highest listed one."""
    reached = None if case.has(general.DESIGN_SPEED) else attempt(attainable, case)
    return case.given(general.DESIGN_SPEED) or float(reached.state.speed if reached else speeds(case).max())


def quoted_speeds(case: Case) -> Array:
    """Every speed for which a number is reported, and so must be in range."""
    design = case.given(general.DESIGN_SPEED)
    reached = [point.state.speed for point in reachable_points(case)]
    return np.concatenate([speeds(case), [design] if design else [], reached])
