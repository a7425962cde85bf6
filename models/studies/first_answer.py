"""The verdict for a ship that cannot be matched yet: as much as her inputs allow."""

import numpy as np

from models import quantities as q
from models.fields import general, propulsion
from models.results import Verdict
from models.ship.case import Case, attempt
from models.ship.engine import engine
from models.ship.interaction import interaction
from models.ship.operation import operating_points, reference_speed
from models.ship.plant import power_estimate, resistance_at
from models.ship.resistance import resistance
from models.studies.common import Results
from models.text import tr


def without_matching(case: Case) -> Results:
    if attempt(operating_points, case):
        return
    case.need(resistance)
    if attempt(engine, case) and attempt(interaction, case) and not case.has(general.DESIGN_SPEED):
        return  # the best propeller answers, and no speed was asked about
    speed = reference_speed(case)
    if np.isnan(resistance_at(case, speed, "service")):
        return  # the resistance study says why
    if attempt(interaction, case):
        required = power_estimate(case, speed).brake / case.number(propulsion.SERVICE_RATING)
        yield Verdict(
            tr(
                "{speed} needs an MCR of about {power}",
                speed=q.SPEED.amount(speed),
                power=q.POWER.amount(float(f"{required:.3g}")),
            )
        )
    else:
        force = q.RESISTANCE.amount(resistance_at(case, speed, "service"))
        yield Verdict(tr("{force} of resistance at {speed} in service", force=force, speed=q.SPEED.amount(speed)))
    if attempt(engine, case) is None:
        yield Verdict(tr("for her own speed, enter the engine"))
