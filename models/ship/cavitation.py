"""What Burrill's diagram needs to know of a case."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from calc import estimators
from calc.numeric import Real
from calc.propeller import cavitation
from calc.propeller.series import Propeller
from calc.propulsion.matching import Running
from models.fields import hull
from models.fields import propulsion as fields
from models.ship.case import Case
from models.ship.hull import water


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
