"""Her propeller as a shape in metal."""

from dataclasses import replace

import numpy as np

from calc.numeric import Array, array
from calc.propeller.casting import blades_mass_and_inertia, hub_for
from calc.propeller.geometry import B_EDGE, Blade, b_form, ka_form
from calc.propeller.views import Screw
from models.fields import casting as fields
from models.fields import propulsion, shaft
from models.language.text import Text, tr
from models.results import Finding
from models.ship.case import Blocked, Case, stage
from models.ship.propeller import is_controllable, propeller
from models.ship.repair import repair

SERIES_HUB = 1 / 6  # of the diameter
_LEAST_HUB, _MOST_HUB = 1.5, 0.35  # ours: over the shaft's diameter, and over the propeller's


def _no_geometry(reason: Text) -> Blocked:
    return Blocked(Finding("note", "no_propeller_geometry", reason))


@stage
def screw(case: Case) -> Screw:
    """One that was cut from the base's keeps the outline, thickness and hub with which that was cast."""
    if case.value(propulsion.SERIES) not in ("B", "Ka-19A"):
        raise _no_geometry(
            tr("No drawing or mass: Baling has no blade geometry for a measured or Gawn-Burrill propeller.")
        )
    if is_controllable(case):
        raise _no_geometry(tr("No drawing or mass: a controllable-pitch propeller has its maker's own hub and blades."))
    case.need(propeller, propulsion.BLADES, propulsion.AREA_RATIO)
    shaped, work = propeller(case), repair(case)
    cut = bool(work and work.cut)
    cast, ducted = propeller(case.base) if cut else shaped, shaped.series.ducted
    count, diameter, tip = int(cast.blades), float(cast.diameter), float(shaped.diameter) / 2
    bore = case.given(shaft.DIAMETER) or SERIES_HUB * diameter / 2
    root = max(SERIES_HUB * diameter, _LEAST_HUB * bore) / 2
    if root > max(_MOST_HUB * tip, SERIES_HUB * diameter / 2):
        raise _no_geometry(tr("No drawing or mass: the shaft is too thick for a propeller of this diameter."))
    form, edge = (ka_form(), 0.0) if ducted else (b_form(count), B_EDGE * diameter)
    pitch, rake = 2 * tip * float(shaped.pitch_ratio), case.number(fields.RAKE)
    blade = Blade(form, count, float(cast.area_ratio), diameter, pitch, rake, edge, root, tip)
    original = replace(blade, pitch=diameter * float(cast.pitch_ratio), tip=diameter / 2) if cut else None
    return Screw(blade, hub_for(original or blade, bore), case.value(fields.HAND) == "left", ducted, original)


def masses_and_inertias(case: Case) -> Array:
    """Two rows, in kg and kg m2: of the blades, the hub and the whole propeller."""
    shape, density = screw(case), case.number(fields.DENSITY)
    parts = array([blades_mass_and_inertia(shape.blade, density), shape.hub.mass_and_inertia(density)])
    return np.vstack([parts, parts.sum(axis=0)]).T
