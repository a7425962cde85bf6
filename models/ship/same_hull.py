"""A variant that changes only her machinery has the base's hull and resistance, and need not work them out again."""

from collections.abc import Callable
from functools import reduce, wraps
from typing import TypeVar

from models.fields import gearbox, propulsion, resistance, voyage
from models.methods.registry import METHODS
from models.projects import patch
from models.ship.case import Case, stage

T = TypeVar("T")

MACHINERY = (
    propulsion.SERIES,
    propulsion.BLADES,
    propulsion.AREA_RATIO,
    propulsion.DIAMETER,
    propulsion.PITCH,
    propulsion.PITCH_RATIO,
    propulsion.GEAR_RATIO,
    propulsion.ENGINE_NAME,
    propulsion.MCR,
    propulsion.RATED_RPM,
    gearbox.NAME,
    gearbox.CAPACITY,
    voyage.MODIFICATION_COST,
)


@stage
def _has_hull_of_base(case: Case) -> bool:
    if case.is_base or reduce(patch.without, (field.keys for field in MACHINERY), case.own).keys() - {"name"}:
        return False
    method = METHODS.get(case.value(resistance.METHOD))
    # A resistance that is known by its power is found through the wake, and so through the propeller.
    return not case.has(resistance.KNOWN_POWER) and not (method and method.reads_diameter)


def hull_stage(function: Callable[[Case], T]) -> Callable[[Case], T]:
    """A stage that reads none of `MACHINERY`."""

    @stage
    @wraps(function)
    def shared(case: Case) -> T:
        return shared(case.base) if _has_hull_of_base(case) else function(case)

    return shared
