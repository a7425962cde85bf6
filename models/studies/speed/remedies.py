"""The pitch, diameter or gear ratio that cures an over- or underloaded engine."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from calc.constants import INCH
from calc.numeric import Real, array
from calc.propeller.series import MeasuredSeries
from calc.propulsion import remedies
from calc.propulsion.engine import Engine
from calc.propulsion.matching import Plant, speed_at_power, speed_within
from models import cancellation
from models import quantities as q
from models.changes.offers import rounded
from models.fields import nozzle
from models.fields import propulsion as fields
from models.fields.kinds import Field
from models.language import units
from models.language.text import Text, Unit, Value, amount, notation, tr
from models.results import Finding, Headline, Offer, OnlyShown, Quantity, Table, Verdict, records
from models.ship.calibration import throttle_fit
from models.ship.case import Case, attempt
from models.ship.checks import remarks_at, speed_findings
from models.ship.condition import SERVICE
from models.ship.duty import duty, duty_words, pull, pull_matters
from models.ship.engine import engine
from models.ship.gearbox import without_box
from models.ship.operation import operating_point
from models.ship.plant import plant, predicted_plant
from models.ship.propeller import is_controllable
from models.ship.ranges import outside
from models.ship.shaft import shaft_remark_after
from models.studies.shared import stock_gearboxes
from models.studies.shared.advice import MOST_CROP, MOST_REPITCH, faults_of, harms
from models.studies.shared.common import Results, tolerant
from models.studies.shared.loading import in_breakdown, mismatch
from models.studies.shared.overload import overload


@dataclass(frozen=True)
class Change:
    key: str
    label: Text
    quantity: Quantity
    solve: Callable[[Plant, Engine, float | None], Plant | None]
    read: Callable[[Plant], float]
    none: Text


_CHANGES = (
    Change(
        "pitch_ratio",
        tr("New pitch ratio"),
        q.PITCH_RATIO,
        remedies.with_pitch,
        lambda p: float(p.propeller.pitch_ratio),
        tr("None within the series' range of pitch"),
    ),
    Change(
        "diameter_m",
        tr("New diameter"),
        q.DIAMETER,
        remedies.with_diameter,
        lambda p: float(p.propeller.diameter),
        tr("None between 0.4 and 1.6 of the present diameter"),
    ),
    Change(
        "cropped_diameter_m",
        tr("Cropped diameter"),
        q.DIAMETER,
        remedies.with_cropping,
        lambda p: float(p.propeller.diameter),
        tr("None: cropping only lightens, and only within the pitch range"),
    ),
    Change(
        "gear_ratio",
        tr("New gear ratio"),
        q.GEAR_RATIO,
        remedies.with_gear_ratio,
        lambda p: float(p.drive.gear_ratio),
        tr("None between 0.5 and 12"),
    ),
)


@dataclass(frozen=True)
class Remedy:
    """A change as it turned out when it was made."""

    change: Change
    cured: Plant | None
    remark: Text
    offer: Offer | None = None  # none unless it cures
    speed: float = np.nan  # running free at full throttle
    pull: float = np.nan
    harms: bool = False  # it costs her the required pull, or her thrust
    mind: tuple[Text, ...] = ()  # what the verdict must say with it


def _tried(case: Case, change: Change, present: Plant) -> Remedy:
    cancellation.check()
    motor, held = engine(case), duty(case)
    cured = change.solve(present, motor, held)
    if cured is None:
        measured = isinstance(present.propeller.series, MeasuredSeries) and change.key.startswith(("pitch", "crop"))
        return Remedy(
            change, None, tr("A measured propeller tells nothing of another pitch") if measured else change.none
        )
    if change.key == "pitch_ratio" and change.read(cured) > change.read(present) and in_breakdown(case):
        return Remedy(change, None, tr("None: her thrust breaks down, and more pitch makes that worse"))
    offer = _offer(case, change, cured)
    after = case.changed(offer.changes)
    speed = float(speed_at_power(cured, motor.mcr) if held is None else speed_within(cured, motor))
    remarks = dict.fromkeys((*_remarks(case, change, present, cured, speed), *faults_of(case, after)))
    remark = notation("{remarks}", remarks=tuple(remarks))
    if not tolerant(lambda each: mismatch(each) is None, after):
        return Remedy(change, cured, tr("No cure: {remark}", remark=remark), speed=speed)
    force = (tolerant(pull, after) or np.nan) if pull_matters(case) else np.nan
    mind = shaft_remark_after(case, after)
    if change.key == "gear_ratio" and not stock_gearboxes.best(case):
        mind = (stock_gearboxes.NONE_IN_STOCK, *mind)
    return Remedy(change, cured, remark, offer, speed, force, harms(case, after), mind)


def _from_stock(case: Case) -> list[Remedy]:
    """The gear remedy as it can be bought, if it can."""
    if not (fit := stock_gearboxes.best(case)):
        return []
    change, remark = replace(_CHANGES[3], label=fit.box.title), notation("{remarks}", remarks=fit.remarks)
    return [Remedy(change, fit.plant, remark, fit.offer, fit.speed, fit.pull, fit.harms, fit.mind)]


def cures(case: Case) -> Results:
    case.need(predicted_plant, engine)
    if is_controllable(case) or not stock_gearboxes.has_propeller(case):
        return  # she sets her pitch, or it was chosen to need none
    if overload(case) and not attempt(throttle_fit, case.base):
        return  # these would cure a ship other than the one that was seen
    present, motor, held, wrong = plant(case, SERVICE), engine(case), duty(case), mismatch(case)
    tried = [_tried(case, change, present) for change in _CHANGES] + _from_stock(case)

    def each(read: Callable[[Plant], object]) -> list[float]:
        return [np.nan if remedy.cured is None else float(array(read(remedy.cured))) for remedy in tried]

    speed = array([remedy.speed for remedy in tried])
    exact = tried[: len(_CHANGES)]
    yield records(
        "remedies",
        change=[remedy.change.key for remedy in exact],
        value=[remedy.change.read(remedy.cured) if remedy.cured and remedy.offer else None for remedy in exact],
        speed_kn=q.SPEED([remedy.speed for remedy in exact]),
        pull_kN=q.PULL([remedy.pull for remedy in exact]),
    )
    if wrong and wrong.field is nozzle.DESIGN:
        return  # any of these would cost a tug her pull, so she is asked for her duty first
    suggested = _suggestion(present, tried)
    yield from speed_findings(case, speed.tolist(), tr("Remedies"))
    if wrong:
        yield from _put_forward(tried[suggested])
    yield OnlyShown()
    before = operating_point(case, SERVICE, "maximum").state.speed
    note = tr("Each change alone makes the engine absorb MCR at rated rpm with a rough hull. Speeds are at that point.")
    if held is not None:
        note = tr(
            "Each change alone makes the engine absorb MCR at rated rpm {where}. Speeds are running free.",
            where=duty_words(held),
        )
    if len(tried) > len(exact):
        note = tr("{note} The last is a stock gearbox with its pitch; the Drive tab has others.", note=note)
    yield Table(
        tr("Remedies"),
        [
            Quantity(tr("Change")).cells(remedy.change.label for remedy in tried),
            q.DIAMETER(each(lambda p: p.propeller.diameter)),
            q.PITCH_RATIO(each(lambda p: p.propeller.pitch_ratio)),
            q.PITCH(each(lambda p: p.propeller.pitch_ratio * p.propeller.diameter)),
            Quantity(q.GEAR_RATIO.label, "", digits=3)(each(lambda p: p.drive.gear_ratio)),
            q.PULL([remedy.pull for remedy in tried]),
            q.SPEED(speed),
            Quantity(tr("Speed gained"), "ΔV", units.KNOT, finest=2)(speed - before),
            Quantity(tr("Engine rpm lost per inch of pitch"), tr("rpm/inch"), Unit("", units.RPM.size), 3)(
                _revolutions_per_inch(present, tried, motor, held)
            ),
            q.REMARK.cells(remedy.remark for remedy in tried),
        ],
        note,
        offers=[remedy.offer for remedy in tried],
        offer_label=tr("Use this remedy"),
        suggested=suggested,
    )


def _put_forward(remedy: Remedy) -> Results:
    if remedy.offer is None or remedy.harms:
        message = tr("No single change of pitch, diameter or gear ratio matches this engine. See the best propeller.")
        if remedy.offer:
            message = tr(
                "Each single change that matches this engine costs her the required pull or breaks down her thrust. "
                "See the best propeller."
            )
        yield Finding("warning", "no_remedy", message, fields.GEAR_RATIO)
        return
    named = notation("{name} ({mind})", name=remedy.offer.name, mind=remedy.mind) if remedy.mind else remedy.offer.name
    yield Verdict(tr("remedy: {remedy}", remedy=named), offer=remedy.offer)
    said = tr(
        "The remedy: {remedy} ({remark}). She then makes {speed} at full power.",
        remedy=remedy.offer.name,
        remark=remedy.remark,
        speed=q.SPEED.amount(remedy.speed),
    )
    yield Headline(
        tr("{said} She pulls {pull}.", said=said, pull=q.PULL.amount(remedy.pull)) if remedy.pull > 0 else said
    )


def _suggestion(present: Plant, tried: list[Remedy]) -> int:
    """A new pitch if a shop can make it, since that is cheapest; otherwise a gearbox, a stock one before all."""
    pitched, read = tried[0].cured, _CHANGES[0].read
    gears = range(len(tried) - 1, 2, -1)
    order = (
        (0, *gears, 1, 2) if pitched and abs(read(pitched) / read(present) - 1) <= MOST_REPITCH else (*gears, 1, 0, 2)
    )
    return min((index for index in order if tried[index].offer), key=lambda index: tried[index].harms, default=0)


def _revolutions_per_inch(present: Plant, tried: list[Remedy], motor: Engine, held: float | None) -> Real:
    """Of each remedy, at constant power."""
    if isinstance(present.propeller.series, MeasuredSeries):
        return np.nan
    plants, step = [remedy.cured or present for remedy in tried], 0.005
    gear, diameter, area, pitch = array(
        [(p.drive.gear_ratio, p.propeller.diameter, p.propeller.area_ratio, p.propeller.pitch_ratio) for p in plants]
    ).T
    pitches = pitch + array([[-step], [step]])
    pitched = present.with_gear_ratio(gear).with_propeller(diameter=diameter, area_ratio=area, pitch_ratio=pitches)
    finer, coarser = array(remedies.revolutions_at_mcr(pitched, motor, held))
    exists = [remedy.cured is not None for remedy in tried]
    return np.where(exists, (finer - coarser) * INCH / (2 * step * diameter), np.nan)


def _offer(case: Case, change: Change, cured: Plant) -> Offer:
    """Whatever is not already in the project as it must be. A suggested propeller or gear is thus written out."""
    shaped = cured.propeller
    values = {
        fields.BLADES: shaped.blades,
        fields.AREA_RATIO: shaped.area_ratio,
        fields.DIAMETER: shaped.diameter,
        fields.PITCH_RATIO: shaped.pitch_ratio,
        fields.GEAR_RATIO: cured.drive.gear_ratio,
    }
    changes: dict[Field, float | None] = {
        field: rounded(value) for field, value in values.items() if np.isfinite(value) and value != case.given(field)
    }
    in_metres = case.has(fields.PITCH) and not case.has(fields.PITCH_RATIO)
    if in_metres and change.key in ("cropped_diameter_m", "gear_ratio"):
        del changes[fields.PITCH_RATIO]  # her pitch in metres stays
    if change.key == "gear_ratio":
        changes.update(without_box(case))
    value = change.quantity.amount(change.read(cured))
    name = tr("Gear {ratio}:1", ratio=value) if change.key == "gear_ratio" else None
    return Offer(name or notation("{change} {value}", change=change.label, value=value), changes)


def _remarks(case: Case, change: Change, present: Plant, cured: Plant, speed: float) -> list[Value]:
    shaped, share = cured.propeller, abs(change.read(cured) / change.read(present) - 1)
    remarks: list[Value] = []
    if change.key in ("pitch_ratio", "cropped_diameter_m"):
        size = amount(share, units.PERCENT, 2)
        if share > (MOST_REPITCH if change.key == "pitch_ratio" else MOST_CROP):
            remarks.append(tr("{share} is more than a repair shop can do (about 10 %)", share=size))
        else:
            remarks.append(tr("{share} is within a repair shop's reach", share=size))
    elif change.key == "gear_ratio":
        remarks.append(tr("the exact ratio") if stock_gearboxes.best(case) else stock_gearboxes.NONE_IN_STOCK)
    else:
        remarks.append(tr("A new propeller"))
    largest = case.optional(fields.MAX_DIAMETER)
    if largest and shaped.diameter > max(largest, float(present.propeller.diameter)):
        remarks.append(tr("does not fit"))
    remarks += remarks_at(case, speed, cured)
    if change.key == "cropped_diameter_m":
        remarks += outside(shaped.series.limits(shaped))
    return remarks
