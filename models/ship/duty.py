"""What she is pitched for, and her pull. A duty is the speed to which a tow holds her: None running free, 0 at rest."""

import numpy as np

from calc.propeller.series import Propeller
from calc.propulsion.matching import Running, bollard
from calc.propulsion.towing import Towing
from models import quantities as q
from models.fields import nozzle as fields
from models.fields import propulsion
from models.language.text import Text, tr
from models.ship.calibration import torque_factor
from models.ship.case import Case, attempt, stage
from models.ship.condition import SERVICE
from models.ship.engine import engine
from models.ship.hull import water
from models.ship.operation import operating_point
from models.ship.plant import plant
from models.ship.propeller import drive, entered_propeller, propeller

BELIEVABLE_PULL_FACTORS = (0.5, 1.5)
_PULL_SLACK = 5e-4  # less than is shown


def reaches_rest(case: Case) -> bool:
    return bool(case.value(propulsion.SERIES) != "Gawn-Burrill")


def pull_speed(case: Case) -> float:
    """At which a pull is required and quoted."""
    return case.number(fields.TOWING_SPEED) if case.uses(fields.TOWING_SPEED) else 0.0


def duty(case: Case) -> float | None:
    """Free running too where the duty cannot be worked out, which the pull study says."""
    if case.value(fields.DESIGN) == "free_running" or not reaches_rest(case):
        return None
    return attempt(pull_speed, case)


def duty_words(speed: float) -> Text:
    return tr("towing at {speed}", speed=q.SPEED.amount(speed)) if speed else tr("at the bollard")


def pull_matters(case: Case) -> bool:
    return (
        case.value(fields.DESIGN) != "free_running" or case.has(fields.REQUIRED_PULL) or case.has(fields.MEASURED_PULL)
    )


def at_rest(case: Case, shaped: Propeller, factor: float = 1.0) -> Running:
    return bollard(shaped, drive(case), water(case).density, engine(case), factor, torque_factor(case))


@stage
def fitted_pull_factor(case: Case) -> float:
    """Her measured bollard pull over the predicted one."""
    case.need(fields.MEASURED_PULL, entered_propeller, engine)
    predicted = float(at_rest(case, propeller(case)).resistance) if reaches_rest(case) else np.nan
    return case.number(fields.MEASURED_PULL) / predicted


def pull_factor(case: Case) -> float:
    """The base ship's, if it can be believed."""
    factor = attempt(fitted_pull_factor, case.base) if case.has(fields.MEASURED_PULL) else None
    return factor if factor and BELIEVABLE_PULL_FACTORS[0] <= factor <= BELIEVABLE_PULL_FACTORS[1] else 1.0


@stage
def bollard_state(case: Case) -> Running:
    case.need(propeller, engine)
    return at_rest(case, propeller(case), pull_factor(case))


def bollard_pull(case: Case) -> float:
    return float(bollard_state(case).resistance) if reaches_rest(case) else np.nan


@stage
def towing_in_service(case: Case) -> Towing:
    ship, motor = plant(case, SERVICE), engine(case)
    return Towing(ship, motor, pull_factor(case), operating_point(case, SERVICE, "maximum").state)


@stage
def pulling_state(case: Case) -> Running:
    """At full throttle and the `pull_speed`."""
    return towing_in_service(case).state(speed) if (speed := pull_speed(case)) else bollard_state(case)


@stage
def pull(case: Case) -> float:
    """At the `pull_speed`. It is negative where she cannot make that speed even running free."""
    speed = pull_speed(case)
    return float(towing_in_service(case).pull(speed)) if speed and reaches_rest(case) else bollard_pull(case)


def misses_pull(case: Case) -> bool:
    required = case.given(fields.REQUIRED_PULL)
    found = attempt(pull, case) if required or duty(case) else None
    return found is not None and found < (required or 0) * (1 - _PULL_SLACK)
