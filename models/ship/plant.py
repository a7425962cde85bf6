"""The hull and propeller of a case together, calibrated on the base ship's trial where that is asked for."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc.numeric import Real, array
from calc.propeller.series import Propeller
from calc.propulsion.combinator import set_for_top_speed
from calc.propulsion.interaction import Factors, Interaction
from calc.propulsion.matching import Plant
from calc.propulsion.power import PowerChain, power_chain
from models.fields import propulsion as fields
from models.ship.calibration import applied_fit, calibration, torque_factor
from models.ship.case import Case, attempt
from models.ship.condition import SERVICE, Condition
from models.ship.engine import engine
from models.ship.hull import water
from models.ship.interaction import checked, factors_at, interaction
from models.ship.predicted import bare_plant, predicted_plant
from models.ship.propeller import propeller, shafting, stand_in
from models.ship.resistance import resistance

__all__ = ["bare_plant", "predicted_plant"]  # whoever takes a plant from here may need it uncorrected too


def calibrated_interaction(case: Case) -> Interaction:
    fit = applied_fit(case)
    return replace(interaction(case), inflow_factor=fit.inflow_factor) if fit else interaction(case)


def resistance_at(case: Case, speed: Real, condition: Condition) -> Real:
    return resistance(case).at(speed) * (calibration(case).factor_at(speed) * (1 + condition.loads(case).margin))


def _calibrated(case: Case, predicted: Plant, condition: Condition) -> Plant:
    return condition.loads(case).on(replace(calibration(case).on(predicted), torque_factor=torque_factor(case)))


def at_design_pitch(case: Case, condition: Condition) -> Plant:
    return case.once((at_design_pitch, condition), lambda: _calibrated(case, predicted_plant(case), condition))


def plant(case: Case, condition: Condition) -> Plant:
    """A controllable pitch is set to the one that gives her top speed in this condition."""
    designed = at_design_pitch(case, condition)
    if not designed.propeller.controllable or not case.has(fields.MCR):
        return designed
    return case.once((plant, condition), lambda: set_for_top_speed(designed, engine(case)))


def plant_in_each(case: Case, conditions: Sequence[Condition], shape: tuple[int, ...] = (-1,)) -> Plant:
    """A batch of her in these conditions, which differ only in their margin."""
    ships = [plant(case, condition) for condition in conditions]
    batch = ships[0].loaded(array([ship.resistance_factor for ship in ships]).reshape(shape))
    if not batch.propeller.controllable:
        return batch
    return batch.with_propeller(pitch_ratio=array([ship.propeller.pitch_ratio for ship in ships]).reshape(shape))


def plant_around(case: Case, shaped: Propeller) -> Plant:
    """In service, with this propeller and no gear."""
    return _calibrated(case, bare_plant(case, shaped), SERVICE)


def plant_to_design(case: Case) -> Plant:
    """In service, around a propeller and a gear that are yet to be chosen."""
    return plant_around(case, stand_in(case))


def plant_behind(case: Case, shaped: Propeller) -> Plant:
    """For a propeller driven at a given speed and rpm, where the resistance plays no part."""
    return Plant(np.zeros_like, calibrated_interaction(case), shaped, shafting(case), water(case).density)


def working_factors(case: Case, speed: Real) -> Factors:
    """Behind the entered or suggested propeller, or before there is one behind its stand-in."""
    shaped = attempt(propeller, case) or stand_in(case)
    return checked(calibrated_interaction(case).behind(shaped)(speed))


def power_estimate(case: Case, speed: Real) -> PowerChain:
    """In service, on the assumed efficiency."""
    case.need(resistance, interaction)
    factors = factors_at(case, speed, calibrated_interaction(case))
    efficiency = case.number(fields.ASSUMED_EFFICIENCY)
    return power_chain(resistance_at(case, speed, SERVICE), speed, factors, efficiency, shafting(case))
