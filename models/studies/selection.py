"""Bp-delta selection over the B-series candidates."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.numeric import Array, array
from calc.propeller import selection
from calc.propeller.selection import DELTA_TIMES_J, Design, Duty
from calc.propeller.series import Propeller, WageningenB
from calc.propulsion.interaction import Factors
from models import quantities as q
from models import units
from models.fields import general
from models.fields import propulsion as fields
from models.offers import propeller_offer
from models.results import Axis, Chart, Finding, Quantity, Series, Table, records
from models.ship.case import Case
from models.ship.hull import water
from models.ship.interaction import designation, factors_at, interaction
from models.ship.plant import burrill, calibrated_interaction, plant_behind
from models.ship.ranges import outside
from models.studies import cavitation
from models.studies.common import Results
from models.text import Text, notation, tr

_BP = Quantity(tr("Power coefficient"), "Bp")
_ABSCISSA = Quantity(tr("Chart abscissa"), notation("0.1739 √Bp"))
_DELTA = Quantity(tr("Diameter coefficient"), "δ")


def _candidates(case: Case) -> tuple[Array, Array]:
    own = zip(*(column.tolist() for column in case.columns(fields.CANDIDATES).values()), strict=True)
    blades, areas = array(list(dict.fromkeys([*selection.CANDIDATES, *own]))).T
    return blades, areas


def _duty(case: Case) -> tuple[Duty, Factors]:
    case.need(general.DESIGN_SPEED, interaction, fields.SELECTION_POWER, fields.SELECTION_RPM)
    speed = case.number(general.DESIGN_SPEED)
    factors = factors_at(case, speed, calibrated_interaction(case))
    power, revolutions = case.number(fields.SELECTION_POWER), case.number(fields.SELECTION_RPM)
    return Duty(
        power, revolutions, float(speed * (1 - factors.wake)), float(factors.rotative), water(case).density
    ), factors


def bp_delta(case: Case) -> Results:
    duty, factors = _duty(case)
    series = WageningenB(case.uses(fields.SCALE_CORRECTION) and case.value(fields.SCALE_CORRECTION))
    blades, areas = _candidates(case)
    best = selection.optimum(series, blades, areas, duty)
    largest = case.optional(fields.MAX_DIAMETER) or np.inf
    behind = case.number(fields.DIAMETER_FACTOR) * array(best.propeller.diameter)
    fitted = selection.at_diameter(series, blades, areas, np.minimum(behind, largest), duty)
    shaped, speed = fitted.propeller, case.number(general.DESIGN_SPEED)
    state = plant_behind(case, shaped).drive_at(speed, duty.revolutions, factors)
    point = burrill(case)(shaped, state)
    members = [shaped.member(index) for index in range(len(blades))]
    names = q.PROPELLER.cells(map(designation, members))
    cavitates = cavitation.cavitates(point)
    public = {
        "blades": [int(count) for count in blades],
        "area_ratio": areas.tolist(),
        "bp": _BP(duty.bp),
        "optimum_diameter_m": q.DIAMETER.named(tr("Optimum diameter"), "D0")(best.propeller.diameter),
        "optimum_pitch_ratio": q.PITCH_RATIO.named(tr("Optimum pitch ratio"), "P/D0")(best.propeller.pitch_ratio),
        "optimum_efficiency": q.EFFICIENCY(best.efficiency),
        "diameter_m": q.DIAMETER(shaped.diameter),
        "pitch_ratio": q.PITCH_RATIO(shaped.pitch_ratio),
        "open_water_efficiency": q.EFFICIENCY(fitted.efficiency),
    }
    yield records(
        "selection",
        **public,
        tau_c=q.TAU(point.tau),
        sigma_07r=q.SIGMA(point.sigma),
        tau_c_limit=q.TAU_LIMIT(point.limit),
        cavitates=cavitates,
    )

    exists = fitted.efficiency > 0
    sound = exists & ~(array(point.loading) > 1)
    order = np.lexsort((-np.nan_to_num(fitted.efficiency), ~sound))
    tags = [name if index in order[:3] else "" for index, name in enumerate(map(designation, members))]
    yield _chart(duty, fitted, members[order[0]], tags)
    placed = Series(tr("Candidates"), point.sigma, point.tau, "points", 0, list(map(designation, members)))
    if np.isfinite(placed.x).any():
        yield cavitation.diagram(case, tr("Burrill diagram of the candidates"), [placed])

    remarks = [_remark(members[i], best, i, exists=exists[i], cut=behind[i] > largest) for i in range(len(members))]
    ranked = Table(
        tr("Candidates ranked"),
        [
            Quantity(tr("Rank"), digits=0).cells(rank if sound[i] else None for rank, i in enumerate(order, 1)),
            *(
                replace(column, values=tuple(column.values[i] for i in order))
                for column in (
                    names,
                    q.DIAMETER(shaped.diameter),
                    q.PITCH_RATIO(shaped.pitch_ratio),
                    q.PITCH(shaped.pitch_ratio * shaped.diameter),
                    q.EFFICIENCY(fitted.efficiency),
                    cavitates,
                    q.REMARK.cells(remarks),
                )
            ),
        ],
        tr(
            "Those that fit and do not cavitate, by efficiency. Each absorbs {power} at {rpm} and {speed}.",
            power=q.POWER.amount(duty.delivered_power),
            rpm=q.PROPELLER_RPM.amount(duty.revolutions),
            speed=q.SPEED.amount(speed),
        ),
        offers=[propeller_offer(members[i], "B") if exists[i] else None for i in order],
        offer_label=tr("Use this propeller"),
    )
    yield ranked
    yield Table(
        tr("Bp"),
        [
            names,
            q.DELIVERED_POWER(duty.delivered_power),
            q.PROPELLER_RPM(duty.revolutions),
            q.WAKE(factors.wake),
            q.SPEED(speed),
            q.ADVANCE_SPEED(duty.advance_speed),
            _BP(duty.bp),
            _ABSCISSA(0.1739 * np.sqrt(duty.bp)),
        ],
        tr("Bp = rpm √DHP / Va^2.5, with DHP in metric hp and Va in knots."),
    )
    disc = np.pi / 4 * shaped.diameter**2
    yield Table(
        tr("Diameter of the candidates"),
        [
            names,
            q.PITCH_RATIO.named(tr("Optimum pitch ratio"), "P/D0")(best.propeller.pitch_ratio),
            Quantity(tr("Optimum 1/J"), "1/J0")(1 / best.advance_ratio),
            _DELTA.named(tr("Optimum δ"), "δ0")(DELTA_TIMES_J / best.advance_ratio),
            q.DIAMETER.named(tr("Optimum diameter"), "D0")(best.propeller.diameter),
            q.DIAMETER.named(tr("Diameter behind the hull"), "Db")(behind),
            Quantity.from_field(fields.MAX_DIAMETER)(largest),
            Quantity(tr("Fits")).cells((behind <= largest).tolist()),
            _DELTA.named(_DELTA.label, "δb")(DELTA_TIMES_J / fitted.advance_ratio),
            Quantity(tr("Inverse advance ratio"), "1/Jb")(1 / fitted.advance_ratio),
            q.PITCH_RATIO.named(q.PITCH_RATIO.label, "P/Db")(shaped.pitch_ratio),
            q.EFFICIENCY(fitted.efficiency),
            q.AREA_RATIO(areas),
            Quantity(tr("Disc area"), "A0", units.SQUARE_METRE)(disc),
            Quantity(tr("Expanded area"), "AE", units.SQUARE_METRE)(disc * areas),
        ],
        tr("Where Db does not fit, the columns after it are for Dmax."),
    )
    yield Table(
        tr("Cavitation of the candidates"),
        [names, *cavitation.columns(case, shaped, state)],
        tr("The limit is: {line}.", line=case.option(fields.CAVITATION_LIMIT)),
    )
    yield from _findings(duty, exists=bool(exists.any()), sound=bool(sound.any()))


def _remark(member: Propeller, best: Design, index: int, *, exists: bool, cut: bool) -> Text | str:
    if not exists:
        return tr("No pitch of the series absorbs the power")
    if phrases := outside(member.series.limits(member)[:2]):
        return notation("{values}", values=phrases)
    if cut:
        return tr("Held to the largest diameter")
    on_end = np.isclose(array(best.propeller.pitch_ratio)[index], member.series.pitch_ratios).any()
    return tr("Optimum at the end of the pitch range") if on_end else ""


def _findings(duty: Duty, *, exists: bool, sound: bool) -> Iterator[Finding]:
    if not exists:
        message = tr(
            "No candidate absorbs the power with a P/D of 0.5 to 1.4 at Bp {bp}. Change the propeller rpm or allow "
            "another diameter.",
            bp=duty.bp,
        )
        yield Finding("note", "no_candidate", message, fields.SELECTION_RPM)
    elif not sound:
        message = tr("Every candidate cavitates at the design speed. Lower the propeller rpm, the power or the speed.")
        yield Finding("note", "no_candidate", message, fields.SELECTION_RPM)


def _chart(duty: Duty, fitted: Design, first: Propeller, tags: list[Text | str]) -> Chart:
    """Troost's chart for the first-ranked blade form, with lines of equal delta and of best efficiency."""
    abscissa = 0.1739 * np.sqrt(duty.bp)
    pitch = np.linspace(*first.series.pitch_ratios, 46)
    curves = replace(first, diameter=np.nan_to_num(first.diameter, nan=1.0), pitch_ratio=pitch[:, None]).curves
    span = abscissa * np.linspace(0.55, 1.45, 10)
    j = selection.advance_at_torque_loading(curves, duty.torque_loading * (span / abscissa) ** 4)
    efficiency = np.where(curves.kt(j) > 0, curves.efficiency(j), -1)
    peak, found = efficiency.argmax(axis=0), efficiency.max(axis=0) > 0
    series = []
    if found.any():
        least, most = DELTA_TIMES_J / np.nanmax(j), DELTA_TIMES_J / np.nanmin(j)
        step = next(step for step in (10, 20, 50, 100, 200, 1000, np.inf) if (most - least) / step <= 12)
        for number, delta in enumerate(step * np.arange(np.ceil(least / step), most / step)):
            advance = DELTA_TIMES_J / delta
            torque = np.where((curves.kt(advance) > 0) & (advance < curves.bracket), curves.kq(advance), np.nan)[:, 0]
            x = abscissa * (np.maximum(torque, 0) / advance**5 / duty.torque_loading) ** 0.25
            shown = np.flatnonzero((x > span[0]) & (x < span[-1]))
            label = [notation("δ {delta}", delta=delta) if shown.size > 3 and i == shown[-3] else "" for i in range(46)]
            series.append(Series("" if number else tr("Equal δ"), x, pitch, "guide", -1, label))
        label = [
            notation("η0 {value}", value=round(value, 2)) if i % 2 else ""
            for i, value in enumerate(efficiency.max(axis=0).tolist())
        ]
        series.append(Series(tr("Best efficiency"), span, np.where(found, pitch[peak], np.nan), "line", 0, label))
    series.append(Series(tr("Candidates"), abscissa, fitted.propeller.pitch_ratio, "points", 1, tags))
    note = tr("The lines are those of the {propeller}.", propeller=designation(first))
    return Chart(tr("Bp-δ chart"), Axis(_ABSCISSA, span[0], span[-1]), Axis(q.PITCH_RATIO, 0.45, 1.45), series, note)
