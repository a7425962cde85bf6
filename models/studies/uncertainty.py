"""How sure is the attainable speed, and the difference that a variant makes?"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from calc.numeric import Array
from calc.propulsion.uncertainty import DRAWS, Spreads, attainable_speeds
from models import quantities as q
from models import units
from models.fields import propulsion as fields
from models.fields import subjects
from models.results import Column, Quantity, Table, Verdict, records
from models.ship.case import Case, attempt, stage
from models.ship.engine import engine
from models.ship.operation import attainable
from models.ship.plant import plant
from models.studies.common import Cases, Results, tolerant
from models.studies.inputs import particulars
from models.text import tr

_LEAST_SOLVED = 0.98  # of the draws; a band from fewer would be biased


@stage
def drawn_speeds(case: Case) -> Array:
    case.need(attainable)
    spreads = Spreads(*map(case.base.number, (fields.RESISTANCE_SPREAD, fields.WAKE_SPREAD, fields.TORQUE_SPREAD)))
    return attainable_speeds(plant(case, "service"), engine(case), spreads)


def _band(draws: Array) -> tuple[float, float]:
    solved = draws[np.isfinite(draws)]
    if len(solved) < _LEAST_SOLVED * DRAWS:
        return np.nan, np.nan
    low, high = np.percentile(solved, [10, 90]).tolist()
    return low, high


def _gain_band(case: Case) -> tuple[float, float]:
    base = None if case.is_base else tolerant(drawn_speeds, case.base)
    return (np.nan, np.nan) if base is None else _band(drawn_speeds(case) - base)


def speed_band(case: Case) -> Results:
    if attempt(drawn_speeds, case) is None:
        return  # the matching says what is missing
    low, high = _band(drawn_speeds(case))
    gain_low, gain_high = _gain_band(case)
    yield records(
        "uncertainty",
        speed_10_kn=q.SPEED(low),
        speed_90_kn=q.SPEED(high),
        gain_10_kn=q.SPEED(gain_low),
        gain_90_kn=q.SPEED(gain_high),
    )
    if np.isfinite(low):
        yield Verdict(tr("likely {low} to {high}", low=q.SPEED.amount(low), high=q.SPEED.amount(high)))


def bands(cases: Cases) -> Results:
    solved = [case for case in cases if tolerant(drawn_speeds, case) is not None]
    if not solved:
        return
    base = tolerant(attainable, solved[0].base)
    speed = np.array([attainable(case).state.speed for case in solved])
    gain = np.where([case.is_base for case in solved], np.nan, speed - (base.state.speed if base else np.nan))
    change = Quantity(tr("Difference from the base"), "ΔV", units.KNOT, finest=2)

    def ends(quantity: Quantity, pairs: Iterable[tuple[float, float]]) -> list[Column]:
        labels = tr("Exceeded nine times in ten"), tr("Exceeded one time in ten")
        return [
            quantity.named(label, f"{quantity.symbol} {share} %")(values)
            for label, share, values in zip(labels, (10, 90), zip(*pairs, strict=True), strict=True)
        ]

    nominal = Quantity(q.ATTAINABLE_SPEED.label, "Vs", units.KNOT, finest=2)
    yield Table(
        tr("How sure is it?"),
        [
            q.VARIANT.cells(case.name for case in solved),
            nominal(speed),
            *ends(nominal, (_band(drawn_speeds(case)) for case in solved)),
            change(gain),
            *ends(change, map(_gain_band, solved)),
        ],
        tr(
            "From {draws} seeded draws of the assumed uncertainties. A variant takes the same draws as the base, so "
            "errors in the modification itself are not in the band of the difference.",
            draws=DRAWS,
        ),
    )
    yield replace(particulars(solved[0].base, tr("Assumed uncertainties"), subjects.COMPARE), heads=(tr("Value"),))
