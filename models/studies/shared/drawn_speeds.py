"""The attainable speed of each draw, and the band of a variant's gain."""

import numpy as np

from calc.numeric import Array
from models.ship.band import band, service_speeds
from models.ship.case import Case
from models.ship.operation import attainable
from models.studies.shared.common import tolerant


def drawn_speeds(case: Case) -> Array:
    case.need(attainable)
    return service_speeds(case)


def gain_band(case: Case) -> tuple[float, float]:
    base = None if case.is_base else tolerant(drawn_speeds, case.base)
    return (np.nan, np.nan) if base is None else band(drawn_speeds(case) - base)
