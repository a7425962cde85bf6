"""Burrill's diagram and the columns of its table, for her own propeller and for candidates."""

from collections.abc import Sequence

import numpy as np

from calc.numeric import array
from calc.propeller import cavitation
from calc.propeller.cavitation import BURRILL_SIGMAS, Burrill
from calc.propeller.series import Propeller
from calc.propulsion.matching import Running
from models import quantities as q
from models.fields import propulsion as fields
from models.language import units
from models.language.text import Text, Unit, Words, tr
from models.results import Axis, Chart, Column, Quantity, Series
from models.ship.case import Case
from models.ship.cavitation import burrill, shaft_depth
from models.ship.hull import water
from models.ship.propeller import shafts

TIP_SPEED = Quantity(tr("Tip speed"), "π n D", units.METRE_PER_SECOND, 3)
_GUIDES = ("back_cavitation_2.5", "back_cavitation_5", "back_cavitation_10", "back_cavitation_20")


def columns(case: Case, shaped: Propeller, state: Running) -> list[Column]:
    point, density = burrill(case)(shaped, state), water(case).density
    depth = shaft_depth(case, shaped.diameter)
    keller = cavitation.keller_area_ratio(shaped, state.thrust, density, depth, shafts(case))
    return [
        Quantity(tr("Projected area"), "Ap", units.SQUARE_METRE)(point.projected_area),
        q.REVOLUTIONS(state.revolutions),
        Quantity(tr("Section speed squared"), "Vr²", Unit("m²/s²"))(point.speed_squared),
        q.THRUST(state.thrust),
        q.TAU(point.tau),
        q.SIGMA(point.sigma),
        q.TAU_LIMIT(point.limit),
        cavitates(point),
        q.AREA_RATIO.named(tr("Keller's least area ratio"), "AE/A0 min")(keller),
        TIP_SPEED(cavitation.tip_speed(shaped, state.revolutions)),
    ]


def cavitates(point: Burrill) -> Column:
    return q.CAVITATES.cells(None if np.isnan(load) else load > 1 for load in np.ravel(point.loading).tolist())


def diagram(case: Case, title: Text, points: Sequence[Series], note: Words = "", *, close: bool = False) -> Chart:
    """Burrill's lines around some points; with `close`, no more of them than the points and the limit need."""
    sigmas = np.concatenate([array(line.x) for line in points])
    known = sigmas[np.isfinite(sigmas)] if np.isfinite(sigmas).any() else array(BURRILL_SIGMAS)
    low, high = 0.8 * known.min(), min(1.15 * known.max(), max(3, 2 * known.min()))
    if close:
        low, high = 0.94 * known.min(), min(1.06 * known.max(), high)
    sigma, chosen = np.linspace(low, high, 50), case.value(fields.CAVITATION_LIMIT)
    lines = [
        Series(
            fields.CAVITATION_LIMIT.options[line],
            sigma,
            cavitation.burrill_limit(line, sigma),
            "limit" if line == chosen else "guide",
        )
        for line in dict.fromkeys((chosen, *_GUIDES))
    ]
    taus = np.concatenate([array(line.y) for line in (*points, lines[0])])
    y = Axis(q.TAU, 0.7 * float(np.nanmin(taus)), 1.12 * float(np.nanmax(taus))) if close else Axis(q.TAU, 0)
    return Chart(title, Axis(q.SIGMA, float(low), float(high)), y, [*points, *lines], note)
