"""What a propeller shop quotes from: the propeller, its design point, its tolerances, and what to expect on trial."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from calc.numeric import Real
from models import quantities as q
from models.fields import casting, gearbox, nozzle, propulsion
from models.fields import shaft as shaft_fields
from models.fields.kinds import Choice
from models.fields.order import TOLERANCE_CLASS
from models.language import units
from models.language.text import Text, Unit, Words, joined, tr
from models.results import Line, Quantity, Worksheet
from models.ship import shaft
from models.ship.answer import top_state
from models.ship.band import band, top_speeds
from models.ship.case import Case
from models.ship.casting import masses_and_inertias
from models.ship.condition import SERVICE
from models.ship.duty import duty, pull_matters, pulling_state
from models.ship.engine import engine
from models.ship.gearbox import gearbox_name
from models.ship.operation import operating_point
from models.ship.propeller import designation, drive, gear_is_chosen, is_controllable, is_entered, propeller, shafts
from models.ship.repair import repair
from models.studies.propeller import tolerances
from models.studies.shared.advice import MOST_CROP, MOST_REPITCH
from models.studies.shared.common import Results, drive_is_assumed, tolerant
from models.studies.shared.measures import BOLLARD_PULL, SERVICE_SPEED, Measure, measured

BLANK = "_" * 18  # to fill in by hand
PRELIMINARY = tr("Preliminary, for a quotation, and not class approval. Blade thickness by class rule is not checked.")
_DIAMETER, _PITCH = (
    Quantity(field.label, "", units.MILLIMETRE, finest=1) for field in (propulsion.DIAMETER, propulsion.PITCH)
)
_DIAMETER_INCHES, _PITCH_INCHES = (replace(size, unit=units.INCH, digits=5, finest=2) for size in (_DIAMETER, _PITCH))
_AREA_RATIO = q.AREA_RATIO.named(q.AREA_RATIO.label)
_GEAR_RATIO = Quantity(q.GEAR_RATIO.label, "", finest=3)


def _words(label: Words, words: Words | None, *, estimated: bool = False) -> Line:
    return Line(Quantity(label), (words or BLANK,), "", "", (estimated and bool(words),))


def _number(case: Case, quantity: Quantity, read: Callable[[Case], Real], *, estimated: bool = False) -> Line:
    value = tolerant(read, case)
    if value is None or not np.isfinite(value):
        return Line(quantity, (BLANK,), "", "")
    return quantity.line(value, "", "", estimated=estimated)


def _chosen(case: Case, field: Choice) -> Line:
    return _words(field.label, case.option(field) if case.has(field) else None)


def _diameter(case: Case) -> Real:
    return propeller(case).diameter


def _pitch(case: Case) -> Real:
    return propeller(case).diameter * propeller(case).pitch_ratio


def _mass(case: Case) -> Real:
    return float(masses_and_inertias(case)[0, -1])


def _mass_quantity(case: Case) -> Quantity:
    known = case.has(casting.MATERIAL) or case.has(casting.DENSITY)
    return Quantity(tr("Mass of one") if known else tr("Mass of one, if bronze"), "", Unit("kg"), 3)


def beyond_repair(case: Case) -> bool:
    work = repair(case)
    return work is not None and (work.cut > MOST_CROP or abs(work.twist) > MOST_REPITCH)


def _work(case: Case) -> Text:
    work = repair(case)
    if work is None:
        return tr("New propeller")
    if beyond_repair(case):
        return tr("New, unless it can be repaired")
    return tr("Crop and repitch") if work.cut and work.twist else tr("Crop") if work.cut else tr("Repitch")


def particulars(case: Case) -> Worksheet:
    shaped, suggested = propeller(case), not is_entered(case)
    guessed = not case.has(propulsion.BLADES, propulsion.AREA_RATIO)
    name, work = designation(shaped), repair(case)
    if work and work.cut:
        name = tr("{propeller}, cropped", propeller=designation(propeller(case.base)))
    lines = [
        _words(tr("Work"), _work(case)),
        _number(
            case, Quantity(tr("Number off, as a pair") if shafts(case) == 2 else tr("Number off"), digits=0), shafts
        ),
        _chosen(case, casting.HAND),
        _words(
            propulsion.SERIES.label,
            tr("{propeller}, controllable pitch", propeller=name) if is_controllable(case) else name,
            estimated=suggested or guessed,
        ),
        *(
            _number(case, size, _diameter, estimated=not case.has(propulsion.DIAMETER))
            for size in (_DIAMETER, _DIAMETER_INCHES)
        ),
        *(_number(case, size, _pitch, estimated=suggested) for size in (_PITCH, _PITCH_INCHES)),
        _number(
            case, Quantity(q.BLADES.label, digits=0), lambda _: shaped.blades, estimated=not case.has(propulsion.BLADES)
        ),
        _number(case, _AREA_RATIO, lambda _: shaped.area_ratio, estimated=not case.has(propulsion.AREA_RATIO)),
        _chosen(case, casting.MATERIAL),
        _number(case, _mass_quantity(case), _mass, estimated=True),
        _chosen(case, TOLERANCE_CLASS),
    ]
    return Worksheet(tr("Propeller to order"), lines)


def _shaft(case: Case) -> Iterator[Line]:
    fitted, least = shaft.DIAMETER.named(tr("Shaft, as fitted")), shaft.DIAMETER.named(tr("Shaft, least by rule"))
    yield _number(case, fitted, lambda each: each.number(shaft_fields.DIAMETER))
    if needed := tolerant(shaft.least_diameter, case):
        assumed = not case.has(shaft_fields.STRENGTH, propulsion.RATED_RPM, propulsion.GEAR_RATIO)
        yield Line(least, (shaft.at_least(needed).value,), "", "", (assumed,))


def design_point(case: Case) -> Worksheet:
    """At MCR, which is what a pitch is matched to. The speed and wake are those of full throttle in her duty."""
    held = duty(case)
    rpm_assumed = not case.has(propulsion.RATED_RPM)
    gear_assumed = not case.has(propulsion.GEAR_RATIO) or gear_is_chosen(case)
    state = tolerant(lambda c: operating_point(c, SERVICE, "maximum").state if held is None else pulling_state(c), case)
    speed = held if held is not None else state.speed if state else np.nan
    wake = state.factors.wake if state else case.given(propulsion.WAKE) or np.nan
    lines = [
        _words(tr("Engine"), case.value(propulsion.ENGINE_NAME)),
        _number(case, q.POWER.named(tr("MCR, each engine")), lambda c: engine(c).mcr),
        _number(
            case,
            Quantity(propulsion.RATED_RPM.label, "", units.RPM, finest=0),
            lambda c: engine(c).rated,
            estimated=rpm_assumed,
        ),
        _words(gearbox.NAME.label, tolerant(gearbox_name, case)),
        _number(case, _GEAR_RATIO, lambda c: drive(c).gear_ratio, estimated=gear_assumed),
        _number(
            case,
            q.PROPELLER_RPM.named(tr("Propeller rpm at MCR")),
            shaft.shaft_revolutions,
            estimated=rpm_assumed or gear_assumed,
        ),
        _number(
            case,
            q.POWER.named(tr("Delivered power at MCR")),
            lambda c: drive(c).delivered(engine(c).mcr),
            estimated=not case.has(propulsion.GEAR_EFFICIENCY, propulsion.SHAFT_EFFICIENCY),
        ),
        _words(
            tr("Pitched for"), nozzle.DESIGN.options["free_running"] if held is None else case.option(nozzle.DESIGN)
        ),
        _number(
            case,
            replace(SERVICE_SPEED, label=tr("Full speed in service") if held is None else q.SPEED.label),
            lambda _: speed,
            estimated=held is None,
        ),
        *(
            []
            if held == 0
            else [
                _number(
                    case,
                    Quantity(q.WAKE.label, finest=3),
                    lambda _: wake,
                    estimated=case.given(propulsion.WAKE) != wake,
                )
            ]
        ),
        *_shaft(case),
    ]
    return Worksheet(tr("Design point"), lines)


def _at_full_throttle(quantity: Quantity, read: Callable[[Case], Real]) -> Measure:
    return Measure(quantity, lambda case: read(case) if case.has(propulsion.MCR) else np.nan, drive_is_assumed)


_ON_TRIAL = (
    _at_full_throttle(Quantity(q.ENGINE_RPM.label, "", units.RPM, finest=0), lambda c: top_state(c).engine_revolutions),
    _at_full_throttle(
        Quantity(q.ENGINE_LOAD.label, "", units.PERCENT, finest=0), lambda c: top_state(c).brake_power / engine(c).mcr
    ),
    _at_full_throttle(SERVICE_SPEED.named(q.SPEED.label), lambda c: top_state(c).speed),
)


def on_trial(case: Case) -> Worksheet:
    """For a repair, beside what she had before."""
    measures = [*_ON_TRIAL, *[BOLLARD_PULL] * pull_matters(case)]
    notes = [tr("Predicted at full throttle, with a clean hull in calm, deep water.")]
    low, high = tolerant(lambda each: band(top_speeds(each)), case) or (np.nan, np.nan)
    if np.isfinite(low):
        notes.append(tr("Her speed is likely {low} to {high}.", low=q.SPEED.amount(low), high=q.SPEED.amount(high)))
    if repair(case) is None:
        return Worksheet(tr("To expect on trial"), measured([case], measures), joined(notes, " "))
    sizes = [
        *(Measure(size, _diameter) for size in (_DIAMETER, _DIAMETER_INCHES)),
        *(Measure(size, _pitch) for size in (_PITCH, _PITCH_INCHES)),
    ]
    if case.differs(propulsion.MCR):
        sizes.append(Measure(q.POWER.named("MCR"), lambda each: engine(each).mcr))
    if case.differs(propulsion.GEAR_RATIO):
        sizes.append(Measure(_GEAR_RATIO, lambda each: drive(each).gear_ratio, drive_is_assumed))
    notes.insert(0, tr("“Before” is {name}.", name=case.base.name))
    lines, heads = measured([case.base, case], [*sizes, *measures]), (tr("Before"), tr("After"), tr("Change"))
    return Worksheet(tr("The change, and what to expect on trial"), lines, joined(notes, " "), heads)


def cautions(case: Case) -> Iterator[Text]:
    """What the shop must know of this order, besides her findings."""
    if not is_entered(case):
        yield tr("This propeller is only suggested. Enter its diameter and pitch before you order.")
    if beyond_repair(case):
        yield tr("The change from the present propeller is more than a shop can usually make (about 10 %).")
    if case.has(casting.HAND) and (case.value(casting.HAND) == "pair") != (shafts(case) == 2) and shafts(case) < 3:
        yield tr("Check the hand: twin screws are usually one of each, and a single screw is right or left.")


def sheet(case: Case) -> Results:
    yield replace(particulars(case), note=joined([*cautions(case), PRELIMINARY], " "))
    yield design_point(case)
    if (trial := on_trial(case)).lines:
        yield trial
    yield tolerances.table(case)
    yield from tolerances.repitching(case)
