"""Her turning circles: by the MMG model, and by Nomoto's."""

import math

import numpy as np

from calc.steering import manoeuvres
from calc.steering.manoeuvres import OutsideModel, TurningCircle
from calc.steering.nomoto import Turn
from models.fields import steering as fields
from models.language.text import tr
from models.ship import steering
from models.ship.case import Case, stage
from models.ship.steering import approach_speed, mmg_model

SIDES = {"starboard": tr("To starboard"), "port": tr("To port")}
LEFT_MODEL = tr("The MMG model breaks down for this ship: she stops or spins in the turn. No manoeuvres are given.")


def rudder_rate(case: Case) -> float:
    return case.number(fields.RUDDER_ANGLE) / max(case.number(fields.RUDDER_TIME), 1e-3)


@stage
def turning_circles(case: Case) -> dict[str, TurningCircle]:
    model, angle = mmg_model(case), case.number(fields.RUDDER_ANGLE)
    try:
        return {
            side: manoeuvres.turning_circle(model, approach_speed(case), sign * angle, rudder_rate(case))
            for side, sign in zip(SIDES, (1, -1), strict=True)
        }
    except OutsideModel:
        raise steering.not_covered(LEFT_MODEL) from None


def circle(turn: Turn, speed: float) -> tuple[float, float, float]:
    """Advance, transfer and tactical diameter in m."""
    (advance, transfer), (_, diameter) = (
        (track[-1] for track in turn.track(np.linspace(0, turn.time_to(angle), 400), speed))
        for angle in (math.pi / 2, math.pi)
    )
    return advance, transfer, diameter
