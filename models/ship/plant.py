"""The hull and propeller of a case together, calibrated on the base ship's trial where that is asked for."""

from dataclasses import dataclass, replace

import numpy as np

from calc.numeric import Array, Mask, Real
from calc.propeller.series import Propeller
from calc.propulsion import calibration as fitting
from calc.propulsion.calibration import Calibration
from calc.propulsion.interaction import Interaction
from calc.propulsion.matching import Plant
from calc.propulsion.power import PowerChain, power_chain
from models.fields import propulsion as fields
from models.fields import resistance as resistance_fields
from models.results import Finding
from models.ship.case import Blocked, Case, Missing, attempt, impossible, stage
from models.ship.hull import water
from models.ship.interaction import drive, factors_at, interaction, likely_propeller, propeller
from models.ship.resistance import resistance
from models.text import tr

CONDITIONS = ("trial", "service")


@dataclass(frozen=True)
class TrialRuns:
    """NaN where a value was not measured."""

    speed: Array
    engine_revolutions: Array
    measured_revolutions: Array
    revolutions: Array  # the propeller's: measured, or else through the gear ratio
    brake_power: Array
    used: Mask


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
