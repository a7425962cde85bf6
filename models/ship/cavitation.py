"""What Burrill's diagram needs to know of a case."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from calc import estimators
from calc.numeric import Real, array
from calc.propeller import cavitation
from calc.propeller.series import Propeller
from calc.propulsion.matching import Running
from models.fields import propulsion as fields
from models.ship.case import Case, attempt, stage
from models.ship.hull import draught_aft, water
from models.ship.kind import boat_type


@stage
def sinkage(case: Case) -> float:
    """How much deeper her stern lies than the base's."""
    now, before = attempt(draught_aft, case), attempt(draught_aft, case.base)
    return 0.0 if now is None or before is None else now - before


def shaft_depth(case: Case, diameter: Real) -> Real:
    """The given depth, or else the estimate for a propeller of this diameter; NaN without a draught.

    In a variant the shaft stays where it is above the keel, unless she gives a depth of her own.
    """
    return _depth_by_diameter(case)(diameter)


@stage
def _depth_by_diameter(case: Case) -> Callable[[Real], Real]:
    given, aft, deeper = case.given(fields.SHAFT_DEPTH), attempt(draught_aft, case), sinkage(case)
    if given is not None:
        depth = max(given + deeper, 0) if case.inherits(fields.SHAFT_DEPTH) else given
        return lambda _diameter: depth
    if aft is None:
        return lambda _diameter: np.nan
    hanging = boat_type(case).hanging

    def estimated(diameter: Real) -> Real:
        return array(np.maximum(estimators.shaft_depth(aft - deeper, diameter, hanging=hanging) + deeper, 0))

    return estimated


def shaft_pressure(case: Case) -> Callable[[Real], Real]:
    """Above that of the vapour, by the propeller's diameter."""
    density = water(case).density
    return lambda diameter: cavitation.static_pressure(density, shaft_depth(case, diameter))


def burrill(case: Case) -> Callable[[Propeller, Running], cavitation.Burrill]:
    """Places a running propeller on Burrill's diagram. Without a shaft depth, or in a nozzle, the limit is NaN."""
    density, line = water(case).density, case.value(fields.CAVITATION_LIMIT)

    def place(shaped: Propeller, state: Running) -> cavitation.Burrill:
        depth = shaft_depth(case, shaped.diameter)
        point = cavitation.burrill(shaped, state.thrust, state.advance_speed, state.revolutions, density, depth, line)
        return replace(point, tau=np.nan, limit=np.nan) if shaped.series.ducted else point

    return place
