"""The few numbers that an owner reads, and ships compared by them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from calc.numeric import Real, array
from models import quantities as q
from models.fields import nozzle, propulsion
from models.language import units
from models.language.text import tr
from models.results import Line, Quantity, Worksheet
from models.ship import duty
from models.ship.answer import judged_states, required_mcr, service_state, top_state
from models.ship.case import Case
from models.ship.cavitation import burrill
from models.ship.engine import engine
from models.ship.hull import fullness_given, hull, water
from models.ship.propeller import propeller
from models.studies.shared.common import tolerant


@dataclass(frozen=True)
class Measure:
    quantity: Quantity
    read: Callable[[Case], Real]
    guessed: Callable[[Case], bool] = lambda _: False


def cavitation_share(case: Case) -> float:
    """Of Burrill's limit, at the worst point where she is judged."""
    loadings = (float(burrill(case)(propeller(case), state).loading) for state in judged_states(case))
    return max(loadings, default=np.nan)


def _with_engine(read: Callable[[Case], Real]) -> Callable[[Case], Real]:
    return lambda case: read(case) if case.has(propulsion.MCR) else np.nan


SERVICE_SPEED = Quantity(tr("Speed in service"), "", units.KNOT, finest=2)
DESIGN_MCR = Quantity(tr("MCR for the design speed"), "", units.KILOWATT)
MEASURES = (
    Measure(SERVICE_SPEED, _with_engine(lambda c: service_state(c).speed)),
    Measure(
        Quantity(tr("Top speed, clean hull"), "", units.KNOT, finest=2), _with_engine(lambda c: top_state(c).speed)
    ),
    Measure(
        Quantity(tr("Engine rpm in service"), "", units.RPM, finest=0),
        _with_engine(lambda c: service_state(c).engine_revolutions),
        lambda c: not c.has(propulsion.RATED_RPM),
    ),
    Measure(
        Quantity(tr("Engine load in service"), "", units.PERCENT, finest=0),
        lambda c: service_state(c).brake_power / engine(c).mcr,
    ),
    Measure(DESIGN_MCR, required_mcr),
    Measure(Quantity(tr("Cavitation, of the limit"), "", units.PERCENT, finest=0), cavitation_share),
    Measure(
        Quantity(q.DISPLACEMENT.label, "", units.TONNE),
        lambda c: hull(c).volume * water(c).density,
        lambda c: not fullness_given(c),
    ),
)
BOLLARD_PULL = Measure(q.BOLLARD_PULL.named(q.BOLLARD_PULL.label), duty.bollard_pull)
_TOWING_PULL = Measure(
    q.PULL.named(tr("Pull at the towing speed")),
    lambda c: max(duty.pull(c), 0) if c.uses(nozzle.TOWING_SPEED) else np.nan,
)


def side_by_side(cases: Sequence[Case], more: Sequence[Measure] = ()) -> Worksheet:
    """A column for each ship, and after each variant her difference from the first. Empty rows are left out."""
    heads = [cases[0].name, *(head for case in cases[1:] for head in (case.name, tr("Change")))]
    pulls = (BOLLARD_PULL, _TOWING_PULL) if any(map(duty.pull_matters, cases)) else ()
    lines = measured(cases, list(dict.fromkeys((*MEASURES, *pulls, *more))))
    return Worksheet(tr("Before and after") if cases[1:] else tr("In brief"), lines, heads=tuple(heads))


def measured(cases: Sequence[Case], measures: Sequence[Measure]) -> list[Line]:
    """The lines of such a comparison."""
    lines, places = [], tuple(range(2, 2 * len(cases) - 1, 2))
    for measure in measures:
        found = (tolerant(measure.read, case) for case in cases)
        base, *others = (np.nan if value is None else float(value) for value in found)
        changes = (0.0 if np.isclose(value, base, rtol=1e-6, atol=0) else value - base for value in others)
        row = array([base, *(each for pair in zip(others, changes, strict=True) for each in pair)])
        if np.isfinite(row).any():
            values = measure.quantity(row).values
            marks = [measure.guessed(cases[0]), *(mark for c in cases[1:] for mark in (measure.guessed(c), False))]
            guessed = tuple(mark and value is not None for mark, value in zip(marks, values, strict=True))
            lines.append(Line(measure.quantity, values, "", "", guessed, changes=places, subtracted=True))
    return lines


def knots_gained(before: Real, after: Real) -> float:
    """The difference of the two speeds as they are shown, so that the reader's own subtraction agrees."""
    first, second = (round(float(speed) / units.KNOT.size, 2) for speed in (before, after))
    return round(second - first, 2)
