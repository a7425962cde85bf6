"""How sure is the attainable speed, and the difference that a variant makes?"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from calc.propulsion.uncertainty import DRAWS
from models import quantities as q
from models.fields import hull, subjects
from models.fields import propulsion as fields
from models.fields import trial as trial_fields
from models.language import units
from models.language.text import tr
from models.results import Column, OnlyShown, Quantity, Table, Verdict, records
from models.ship.answer import service_state
from models.ship.band import band, required_powers
from models.ship.case import Case, attempt
from models.ship.doubt import best_entry
from models.ship.operation import attainable
from models.studies.shared.common import Cases, Results, tolerant
from models.studies.shared.drawn_speeds import drawn_speeds, gain_band
from models.studies.shared.particulars import particulars

_ENTRIES = {
    hull.TONNES: tr("her displacement"),
    hull.DRAUGHT: tr("her draught"),
    hull.LWL: tr("her waterline length"),
    hull.MIDSHIP: tr("her midship coefficient"),
    hull.SHIP_TYPE: tr("her type"),
    fields.DIAMETER: tr("her own propeller"),
    trial_fields.RUNS: tr("a sea trial"),
    trial_fields.CALIBRATE: tr("calibrating on her trial"),
}


def speed_band(case: Case) -> Results:
    if attempt(service_state, case) is None or case.base.optional(fields.RESISTANCE_SPREAD) is None:
        return  # the matching says what is missing
    if case.has(fields.MCR):
        low, high = band(drawn_speeds(case))
        gain_low, gain_high = gain_band(case)
        yield records(
            "uncertainty",
            speed_10_kn=q.SPEED(low),
            speed_90_kn=q.SPEED(high),
            gain_10_kn=q.SPEED(gain_low),
            gain_90_kn=q.SPEED(gain_high),
        )
        ends = q.SPEED.amount(low), q.SPEED.amount(high)
    else:
        low, high = (float(f"{power:.2g}") for power in band(required_powers(case)))
        ends = q.POWER.amount(low), q.POWER.amount(high)
    if np.isfinite(low):
        likely, entry = (
            tr("likely {low} to {high}", low=ends[0], high=ends[1]),
            best_entry(case) if case.is_base else None,
        )
        yield Verdict(
            tr("{likely}; {entry} would narrow it most", likely=likely, entry=_ENTRIES[entry]) if entry else likely
        )


def bands(cases: Cases) -> Results:
    yield OnlyShown()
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
            *ends(nominal, (band(drawn_speeds(case)) for case in solved)),
            change(gain),
            *ends(change, map(gain_band, solved)),
        ],
        tr(
            "From {draws} seeded draws of the uncertainties below. A variant takes the same draws as the base, so "
            "errors in the modification itself are not in the band of the difference.",
            draws=DRAWS,
        ),
    )
    yield replace(particulars(solved[0].base, tr("Assumed uncertainties"), subjects.COMPARE), heads=(tr("Value"),))
