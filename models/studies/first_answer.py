"""The verdict for a ship that cannot be matched yet: as much as her inputs allow."""

import numpy as np

from models import quantities as q
from models.fields import propulsion
from models.results import Verdict
from models.ship.case import Case, attempt
from models.ship.interaction import interaction
from models.ship.plant import engine, operating_points, power_estimate, reference_speed, resistance_at
from models.ship.resistance import resistance
from models.studies.common import Results
from models.text import tr


def without_matching(case: Case) -> Results:
    if attempt(operating_points, case):
        return
    case.need(resistance)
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
