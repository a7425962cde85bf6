"""Hull, propeller and engine of a case together: calibration, operating points and cavitation."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from calc import estimators
from calc.numeric import Array, Mask, Real, array, merge_repeats
from calc.propeller import cavitation, nozzle_momentum
from calc.propeller.series import Propeller
from calc.propulsion import calibration as fitting
from calc.propulsion.calibration import Calibration
from calc.propulsion.engine import Engine
from calc.propulsion.interaction import Interaction
from calc.propulsion.matching import Plant, Running, speed_within
from calc.propulsion.power import PowerChain, power_chain
from models.fields import general, hull, nozzle
from models.fields import propulsion as fields
from models.fields import resistance as resistance_fields
from models.results import Finding
from models.ship.case import Blocked, Case, Missing, attempt, impossible, stage
from models.ship.hull import water
from models.ship.interaction import drive, factors_at, interaction, likely_propeller, propeller
from models.ship.resistance import resistance
from models.text import tr

CONDITIONS = ("trial", "service")
POINTS = ("service_rating", "maximum")


@dataclass(frozen=True)
class TrialRuns:
    """NaN where a value was not measured."""

    speed: Array
    engine_revolutions: Array
    measured_revolutions: Array
    revolutions: Array  # the propeller's: measured, or else through the gear ratio
    brake_power: Array
    used: Mask


@dataclass(frozen=True)
class OperatingPoint:
    condition: str
    point: str
    state: Running
    within_limits: bool
    limited_by: str  # "rpm" or "power": whichever is nearer


@dataclass(frozen=True)
class DesignThrust:
    thrust: float
    advance_speed: float
    deduction: float
    diameter: float


@stage
def engine(case: Case) -> Engine:
    case.need(fields.MCR, fields.RATED_RPM)
    mcr, rated = case.number(fields.MCR), case.number(fields.RATED_RPM)
    revolutions, power = maker_curve(case)
    if len(revolutions) and revolutions[-1] < rated:
        revolutions, power = np.append(revolutions, rated), np.append(power, mcr)
    return Engine(mcr, rated, case.number(fields.SERVICE_RATING), (revolutions, power) if len(power) else None)


def maker_curve(case: Case) -> tuple[Array, Array]:
    revolutions, power = case.columns(fields.LIMIT_CURVE).values()
    turning = revolutions > 0
    if not np.all(power[turning] > 0):
        raise impossible(
            tr("The limit curve gives no power at some rpm. Correct or remove that row."), fields.LIMIT_CURVE
        )
    return merge_repeats(revolutions[turning], power[turning])


@stage
def trial_runs(case: Case) -> TrialRuns:
    columns = case.columns(fields.TRIAL_RUNS)
    if not len(columns[fields.RUN_SPEED]):
        raise Missing(fields.TRIAL_RUNS)
    engine_revolutions, measured = columns[fields.RUN_ENGINE_RPM], columns[fields.RUN_PROPELLER_RPM]
    revolutions = np.where(np.isnan(measured), engine_revolutions / drive(case).gear_ratio, measured)
    used = np.array([not row.get(fields.RUN_EXCLUDED.path) for row in case.complete_rows(fields.TRIAL_RUNS)])
    return TrialRuns(
        columns[fields.RUN_SPEED], engine_revolutions, measured, revolutions, columns[fields.RUN_POWER], used
    )


@stage
def predicted_plant(case: Case) -> Plant:
    """Clean hull, before any calibration."""
    case.need(resistance, interaction, propeller)
    curves = propeller(case).curves
    if not (curves.kt(0.0) > 0 and curves.kq(0.0) > 0):
        message = tr("This propeller lies so far outside its series that the formulas give it no thrust or torque.")
        raise impossible(message, fields.PITCH_RATIO)
    return Plant(resistance(case).at, interaction(case), propeller(case), drive(case), water(case).density)


@stage
def trial_fit(case: Case) -> Calibration:
    """What the runs that are not excluded imply, whether or not it is applied."""
    case.need(trial_runs, predicted_plant)
    runs = trial_runs(case)
    used = (values[runs.used] for values in (runs.speed, runs.revolutions, runs.brake_power))
    fit = fitting.calibrate(predicted_plant(case), *used)
    if fit is None:
        message = tr("No run can be used: each is excluded, or too slow in rpm for this propeller to give any thrust.")
        raise Blocked(Finding("warning", "trial_inconsistent", message, fields.TRIAL_RUNS))
    return fit


@stage
def calibration(case: Case) -> Calibration:
    """The base ship's, if asked for. The trial study says so when it cannot be had."""
    return (attempt(trial_fit, case.base) if case.value(fields.CALIBRATE) else None) or Calibration()


def calibrated_interaction(case: Case) -> Interaction:
    return replace(interaction(case), inflow_factor=calibration(case).inflow_factor)


def resistance_factor(case: Case, condition: str) -> float:
    margin = case.number(resistance_fields.SEA_MARGIN) if condition == "service" else 0.0
    return calibration(case).resistance_factor * (1 + margin)


def resistance_at(case: Case, speed: Real, condition: str) -> Real:
    return resistance(case).at(speed) * resistance_factor(case, condition)


def plant(case: Case, condition: str) -> Plant:
    predicted = predicted_plant(case)
    return replace(
        predicted, interaction=calibrated_interaction(case), resistance_factor=resistance_factor(case, condition)
    )


def plant_to_design(case: Case) -> Plant:
    """In service, around a propeller that is yet to be chosen."""
    case.need(resistance, interaction)
    acting, factor = calibrated_interaction(case), resistance_factor(case, "service")
    return Plant(resistance(case).at, acting, likely_propeller(case), drive(case), water(case).density, factor)


def plant_behind(case: Case, shaped: Propeller) -> Plant:
    """For a propeller driven at a given speed and rpm, where the resistance plays no part."""
    return Plant(np.zeros_like, calibrated_interaction(case), shaped, drive(case), water(case).density)


def power_estimate(case: Case, speed: Real) -> PowerChain:
    """In service."""
    case.need(resistance, interaction)
    factors = factors_at(case, speed, calibrated_interaction(case))
    efficiency = case.number(fields.ASSUMED_EFFICIENCY)
    return power_chain(resistance_at(case, speed, "service"), speed, factors, efficiency, drive(case))


def design_thrust(case: Case, condition: str = "trial") -> DesignThrust:
    """What each propeller must give at the design speed. It needs no more of the propeller than its diameter."""
    case.need(general.DESIGN_SPEED, resistance, interaction, fields.DIAMETER)
    speed = case.number(general.DESIGN_SPEED)
    factors = factors_at(case, speed, calibrated_interaction(case))
    thrust = resistance_at(case, speed, condition) / (drive(case).shafts * (1 - factors.deduction))
    advance_speed = speed * (1 - factors.wake)
    return DesignThrust(float(thrust), float(advance_speed), float(factors.deduction), case.number(fields.DIAMETER))


@stage
def momentum(case: Case) -> nozzle_momentum.Momentum:
    """Of a nozzle around the propeller, at the design speed."""
    duty = design_thrust(case)
    return nozzle_momentum.momentum(
        duty.thrust,
        duty.advance_speed,
        duty.diameter,
        water(case).density,
        duty.deduction,
        length_ratio=case.number(nozzle.LENGTH_RATIO),
        nozzle_deduction=case.number(nozzle.DEDUCTION),
        drag_coefficient=case.number(nozzle.DRAG),
    )


@stage
def operating_points(case: Case) -> tuple[OperatingPoint, ...]:
    """Each of POINTS in each of CONDITIONS. One that does not exist has a speed of NaN."""
    case.need(predicted_plant, engine)
    motor = engine(case)
    places = [(condition, point) for condition in CONDITIONS for point in POINTS]
    both = plant(case, "trial").loaded(array([resistance_factor(case, condition) for condition, _ in places]))
    at_maximum = array([point == "maximum" for _, point in places])
    speeds = speed_within(both, motor, np.where(at_maximum, np.inf, motor.service_rating), at_maximum)
    factors_at(case, speeds)
    states = both.run(speeds)
    within = motor.demand(states.engine_revolutions, states.brake_power) <= 1 + 1e-7
    by_rpm = states.engine_revolutions / motor.rated >= states.brake_power / motor.limit(states.engine_revolutions)
    return tuple(
        OperatingPoint(condition, point, states.member(i), bool(within[i]), "rpm" if array(by_rpm)[i] else "power")
        for i, (condition, point) in enumerate(places)
    )


def operating_point(case: Case, condition: str, point: str) -> OperatingPoint:
    return operating_points(case)[2 * CONDITIONS.index(condition) + POINTS.index(point)]


@stage
def attainable(case: Case) -> OperatingPoint:
    """The lower of the service rating and the maximum, in service."""
    rating, maximum = (operating_point(case, "service", point) for point in POINTS)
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


def reference_speed(case: Case) -> float:
    """That of the worksheets: the design speed, or else the attainable or the highest listed one."""
    reached = None if case.has(general.DESIGN_SPEED) else attempt(attainable, case)
    return case.given(general.DESIGN_SPEED) or float(reached.state.speed if reached else speeds(case).max())


def shaft_depth(case: Case, diameter: Real) -> Real:
    """The given depth, or else the estimate for a propeller of this diameter; NaN without a draught."""
    given = case.given(fields.SHAFT_DEPTH)
    if given is not None:
        return given
    if not case.has(hull.DRAUGHT):
        return np.nan
    aft = case.number(hull.DRAUGHT) + case.number(hull.TRIM) / 2
    return np.maximum(estimators.shaft_depth(aft, diameter), 0)


def burrill(case: Case) -> Callable[[Propeller, Running], cavitation.Burrill]:
    """Places a running propeller on Burrill's diagram. Without a shaft depth, or in a nozzle, the limit is NaN."""
    density, line = water(case).density, case.value(fields.CAVITATION_LIMIT)

    def place(shaped: Propeller, state: Running) -> cavitation.Burrill:
        depth = shaft_depth(case, shaped.diameter)
        point = cavitation.burrill(shaped, state.thrust, state.advance_speed, state.revolutions, density, depth, line)
        return replace(point, tau=np.nan, limit=np.nan) if shaped.series.ducted else point

    return place
