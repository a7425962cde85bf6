"""Is a nozzle worth fitting? Open against ducted on the same engine, each at its best pitch."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.numeric import Array, Real, first_root
from calc.propeller.series import Ka19A, Propeller, WageningenB
from calc.propulsion.matching import Plant, speed_within
from calc.propulsion.towing import Towing, best_pitch
from models import cancellation
from models import quantities as q
from models.changes.offers import propeller_offer
from models.fields import nozzle as fields
from models.fields import propulsion
from models.language import units
from models.language.text import Text, Words, amount, notation, tr
from models.results import Axis, Chart, Finding, Headline, Offer, OnlyShown, Quantity, Series, Table
from models.ship.case import Blocked, Case, attempt, stage
from models.ship.checks import speed_findings
from models.ship.duty import pull_factor, pull_speed
from models.ship.engine import engine
from models.ship.interaction import interaction
from models.ship.plant import plant_to_design
from models.ship.propeller import STAND_IN_AREA_RATIO, designation, drive, propeller, stand_in
from models.ship.resistance import resistance
from models.studies.shared.advice import faults_after
from models.studies.shared.common import FREE_SPEED, Cases, Results, tolerant

_KINDS = (tr("Open propeller"), tr("Ducted"))


def _rivals(case: Case) -> tuple[Propeller, Propeller]:
    """A B-series and a Ka propeller of the installed diameter. The open one is the ship's own where she has one."""
    own = attempt(propeller, case) or stand_in(case)
    if isinstance(own.series, WageningenB):
        opened = own
    else:
        base = attempt(propeller, case.base)
        usual = base if base and isinstance(base.series, WageningenB) else None
        opened = replace(
            usual or Propeller(WageningenB(), 4, STAND_IN_AREA_RATIO, 1, 1),
            diameter=own.diameter,
            controllable=own.controllable,
        )
    blades, area_ratio = Ka19A.tested_form(own.blades)
    return opened, replace(own, series=Ka19A(), blades=blades, area_ratio=area_ratio)


@stage
def contenders(case: Case) -> tuple[Towing, Towing]:
    case.need(resistance, interaction, engine, propulsion.DIAMETER, pull_speed)
    motor = engine(case)

    def merit(plant: Plant) -> Real:
        cancellation.check()
        if case.value(fields.DESIGN) == "free_running" or plant.propeller.controllable:
            return speed_within(plant, motor)
        return Towing(plant, motor).pull(pull_speed(case))

    geared = replace(plant_to_design(case), drive=drive(case), pressure=None)
    opened, ducted = (best_pitch(replace(geared, propeller=rival), merit) for rival in _rivals(case))
    if opened is None or ducted is None:
        message = tr("Open and ducted cannot be compared: at no pitch does this engine turn a propeller of this size.")
        raise Blocked(Finding("note", "no_nozzle_comparison", message, propulsion.DIAMETER))
    return Towing(opened, motor, pull_factor(case)), Towing(ducted, motor, pull_factor(case))


@stage
def _rivalry(case: Case) -> tuple[Array, Array, float]:
    """The free-running speed and bollard pull of each, and the speed at which they pull alike."""
    pair = contenders(case)
    free, pull = (np.array(values) for values in zip(*((t.free_speed, t.pull(0.0)) for t in pair), strict=True))
    crossing = float(first_root(lambda v: pair[1].pull(v) - pair[0].pull(v), np.linspace(0, free.min(), 25)))
    return free, pull, crossing


def headline(cases: Cases) -> Results:
    """Unless a variant has the nozzle, and so gives page 1 figures of her own."""
    yield OnlyShown()
    if not any(case.differs(propulsion.SERIES) for case in cases) and (rivalry := tolerant(_rivalry, cases[0])):
        yield Headline(tr("{summary} That is with each at its best pitch.", summary=_summary(*rivalry)))


def open_against_ducted(case: Case) -> Results:
    pair = contenders(case)
    yield from speed_findings(case, [float(towing.free_speed) for towing in pair], tr("Open against ducted"))
    yield OnlyShown()
    free, pull, crossing = _rivalry(case)
    summary = _summary(free, pull, crossing)
    series = [
        Series(kind, v := np.linspace(0, t.free_speed, 31), t.pull(v)) for kind, t in zip(_KINDS, pair, strict=True)
    ]
    if np.isfinite(crossing):
        tag = notation("{speed}", speed=q.SPEED.amount(crossing))
        series.append(Series(tr("Equal pull"), crossing, pair[0].pull(crossing), "points", -1, [tag]))
    yield Chart(tr("Pull against speed"), Axis(q.SPEED, 0), Axis(q.PULL, 0), series, summary)

    shapes = [towing.plant.propeller for towing in pair]
    columns = [
        Quantity(tr("Kind")).cells(_KINDS),
        q.PROPELLER.cells(map(designation, shapes)),
        q.PITCH_RATIO([float(shaped.pitch_ratio) for shaped in shapes]),
        FREE_SPEED(free),
        q.BOLLARD_PULL(pull),
    ]
    if speed := pull_speed(case):
        columns.append(q.PULL.named(tr("Pull at the towing speed"))([float(towing.pull(speed)) for towing in pair]))
    offers = [propeller_offer(shaped, name) for shaped, name in zip(shapes, ("B", "Ka-19A"), strict=True)]
    columns.append(q.REMARK.cells(_remark(case, *each) for each in zip(shapes, offers, strict=True)))
    note = tr("Same engine, gear and diameter, at full throttle with a rough hull. Cavitation is not checked.")
    yield Table(tr("Open against ducted"), columns, note, offers=offers, offer_label=tr("Use this propeller"))

    speeds = np.linspace(0, free.min(), 9)
    ducted = pair[1].state(speeds)
    yield Table(
        tr("Pull by speed"),
        [
            q.SPEED(speeds),
            q.PULL.named(tr("Pull, open"))(pair[0].pull(speeds).round(3)),
            q.PULL.named(tr("Pull, ducted"))(pair[1].pull(speeds).round(3)),
            q.ENGINE_RPM.named(tr("Engine rpm, open"))(pair[0].state(speeds).engine_revolutions),
            q.ENGINE_RPM.named(tr("Engine rpm, ducted"))(ducted.engine_revolutions),
            q.NOZZLE_SHARE(shapes[1].curves.nozzle_share(ducted.advance_ratio)),
        ],
        tr("Pull is what is left for the towline. The thrust deduction is taken to rise linearly from 0.04 at rest."),
    )
    yield from _required_pull(case)


def _remark(case: Case, shaped: Propeller, offer: Offer) -> Words:
    at_end = bool(np.isclose(shaped.pitch_ratio, shaped.series.pitch_ratios).any())
    remarks = (*[tr("At the end of the pitch range")] * at_end, *faults_after(case, offer.changes))
    return notation("{remarks}", remarks=remarks) if remarks else ""


def _summary(free: Real, pull: Real, crossing: float) -> Text:
    (lost,), (gained,) = -np.diff(free), np.diff(pull) / np.ravel(pull)[0]
    speed, share = q.SPEED.amount(abs(lost), 2), amount(abs(gained), units.PERCENT, 2)
    running = tr("costs {speed}", speed=speed) if lost > 0 else tr("gains {speed}", speed=speed)
    pulling = tr("adds {share} to", share=share) if gained > 0 else tr("takes {share} from", share=share)
    text = tr("A nozzle {running} running free, and {pulling} the bollard pull.", running=running, pulling=pulling)
    if np.isnan(crossing):
        return text
    return tr("{summary} The two pull equally at {speed}.", summary=text, speed=q.SPEED.amount(crossing))


def _required_pull(case: Case) -> Iterator[Table]:
    required = case.given(fields.REQUIRED_PULL)
    if required is None:
        return
    motor, speed = engine(case), pull_speed(case)
    states = [towing.for_pull(speed, required) for towing in contenders(case)]
    power = np.array([state.brake_power for state in states])
    revolutions = np.array([state.engine_revolutions for state in states])
    yield Table(
        tr("Power for the required pull"),
        [
            Quantity(tr("Kind")).cells(_KINDS),
            q.PULL(required),
            q.SPEED(speed),
            q.BRAKE_POWER(power),
            q.ENGINE_LOAD(power / motor.mcr),
            q.PROPELLER_RPM([float(state.revolutions) for state in states]),
            q.ENGINE_RPM(revolutions),
            Quantity(tr("This engine can")).cells((motor.demand(revolutions, power) <= 1).tolist()),
        ],
        tr("Per shaft, with the two propellers as compared."),
    )
