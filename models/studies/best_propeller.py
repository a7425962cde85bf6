"""The best propeller for the installed engine."""

from dataclasses import replace

import numpy as np

from calc.numeric import Real, array
from calc.propeller.series import MeasuredSeries, Propeller, WageningenB
from calc.propulsion.best_propeller import Constraints, best_propellers
from calc.propulsion.matching import Running, attainable_speed
from models import cancellation
from models import quantities as q
from models.fields import propulsion as fields
from models.offers import propeller_offer
from models.results import Finding, Quantity, Table, Verdict
from models.ship.case import Case, Missing, attempt
from models.ship.cavitation import burrill
from models.ship.engine import engine
from models.ship.interaction import designation, interaction, propeller
from models.ship.plant import plant_to_design
from models.ship.resistance import resistance
from models.studies.common import Results
from models.text import Text, Words, notation, tr

_LIMITS = {
    "diameter": fields.MAX_DIAMETER.label,
    "cavitation": tr("Cavitation"),
    "area_ratio": tr("Area range of the series"),
    "pitch_ratio": tr("Pitch range of the series"),
    "gear_ratio": tr("Gear ratio range"),
}
# Offered values are rounded, and must not land on the wrong side of the line.
_CAVITATION_MARGIN = 1.004


def best(case: Case) -> Results:
    free = case.value(fields.FREE_GEAR_RATIO)
    case.need(resistance, interaction, engine, *((fields.MAX_DIAMETER,) if free else ()))
    plant, motor, name = plant_to_design(case), engine(case), case.value(fields.SERIES)
    if isinstance(plant.propeller.series, MeasuredSeries) or name == "table":
        plant, name = replace(plant, propeller=replace(plant.propeller, series=WageningenB())), "B"
    place = burrill(case)

    def loading(shaped: Propeller, state: Running) -> Real:
        cancellation.check()
        return np.nan_to_num(place(shaped, state).loading * _CAVITATION_MARGIN)

    largest = case.optional(fields.MAX_DIAMETER)
    if largest and not case.has(fields.MAX_DIAMETER):
        largest = max(largest, case.base.given(fields.DIAMETER) or 0)  # what she carries now evidently fits
    found = best_propellers(plant, motor, Constraints(largest or np.inf, loading, free))
    shaped, exists = found.plant.propeller, np.isfinite(found.speed)
    if not exists.any() and not (free or case.has(fields.GEAR_RATIO)):
        if attempt(propeller, case) is None:
            yield Verdict(tr("For her speed, enter the gear ratio"))
        raise Missing(fields.GEAR_RATIO)
    if not exists.any():
        message = tr(
            "No propeller of this series absorbs {power} at {rpm} within the limits on diameter, pitch and cavitation. "
            "Free the gear ratio, or allow a larger diameter or more cavitation.",
            power=q.POWER.amount(motor.mcr),
            rpm=q.PROPELLER_RPM.amount(motor.rated / plant.drive.gear_ratio),
        )
        installed = attempt(propeller, case) is not None
        yield Finding("note" if installed else "warning", "no_propeller", message, fields.FREE_GEAR_RATIO)
        if not installed:
            yield Verdict(tr("no propeller suits this engine and gear ratio"), "bad")
        return
    service, gear = attainable_speed(found.plant, motor), np.broadcast_to(found.plant.drive.gear_ratio, exists.shape)
    members = [shaped.member(index) for index in range(len(exists))]
    offers = [propeller_offer(m, name, gear[i] if free else None) if exists[i] else None for i, m in enumerate(members)]
    # Two blades are the most efficient, but few ships would bear their vibration; few yards stock six or seven.
    usual = exists & (array(shaped.blades) >= 3) & (array(shaped.blades) <= 5)
    top = int(np.nanargmax(np.where(usual if usual.any() else exists, found.speed, np.nan)))

    def limits(index: int) -> Words:
        if not exists[index]:
            return tr("None within the limits")
        binding = tuple(label for key, label in _LIMITS.items() if found.binding[key][index])
        return notation("{limits}", limits=binding) if binding else tr("No limit binds")

    def known(values: Real) -> Real:
        return np.where(exists, values, np.nan)

    checked = np.isfinite(place(shaped, found.plant.run(found.speed)).loading).any()
    note: Text = tr("Each absorbs MCR at rated rpm with a rough hull. Blade strength and vibration are not checked.")
    if not checked:
        note = tr("{note} Nor is cavitation.", note=note)
    yield Table(
        tr("Best propeller"),
        [
            q.BLADES(shaped.blades),
            Quantity(tr("Suggested")).cells(index == top for index in range(len(members))),
            q.AREA_RATIO(known(shaped.area_ratio)),
            q.DIAMETER(known(shaped.diameter)),
            q.PITCH_RATIO(shaped.pitch_ratio),
            q.GEAR_RATIO(known(gear)),
            q.SPEED.named(tr("Speed at MCR"), "Vmcr")(found.speed),
            q.ATTAINABLE_SPEED(service),
            Quantity(tr("Limit that binds")).cells(map(limits, range(len(members)))),
        ],
        note,
        offers=offers,
        offer_label=tr("Use this propeller"),
        suggested=top,
    )
    if attempt(propeller, case) is None:
        chosen = members[top]
        message = tr(
            "About {speed} in service with a suggested {propeller} of {diameter}, P/D {pitch}",
            speed=q.SPEED.amount(service[top]),
            propeller=designation(chosen),
            diameter=q.DIAMETER.amount(chosen.diameter),
            pitch=float(chosen.pitch_ratio),
        )
        yield Verdict(message, offer=offers[top])
