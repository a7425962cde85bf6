"""Bp-delta selection over the B-series candidates."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.numeric import Array, Mask, array
from calc.propeller import selection
from calc.propeller.cavitation import Burrill, tip_speed
from calc.propeller.selection import DELTA_TIMES_J, Design, Duty
from calc.propeller.series import Propeller, WageningenB
from calc.propulsion.interaction import Factors
from calc.propulsion.matching import Running
from models import quantities as q
from models.changes.offers import propeller_offer
from models.fields import general
from models.fields import propulsion as fields
from models.language import units
from models.language.text import Words, notation, tr
from models.results import Column, Finding, OnlyShown, Quantity, Series, Table, records
from models.ship.case import Case
from models.ship.cavitation import burrill
from models.ship.duty import pull_matters
from models.ship.hull import water
from models.ship.interaction import factors_at, interaction
from models.ship.plant import calibrated_interaction, plant_behind
from models.ship.propeller import designation
from models.ship.ranges import outside
from models.studies.propeller import burrill_chart
from models.studies.propeller.bp_delta_chart import ABSCISSA, bp_delta_chart
from models.studies.shared.advice import faults_after
from models.studies.shared.common import Results

_BP = Quantity(tr("Power coefficient"), "Bp")


def _candidates(case: Case) -> tuple[Array, Array]:
    own = zip(*(column.tolist() for column in case.columns(fields.CANDIDATES).values()), strict=True)
    blades, areas = array(list(dict.fromkeys([*selection.CANDIDATES, *own]))).T
    return blades, areas


@dataclass(frozen=True)
class Selection:
    """Each array has one entry a candidate."""

    duty: Duty
    factors: Factors
    best: Design
    behind: Array  # the optimum diameter times the diameter factor
    largest: float
    fitted: Design
    state: Running
    point: Burrill

    @cached_property
    def members(self) -> list[Propeller]:
        return [self.fitted.propeller.member(index) for index in range(len(self.behind))]

    @cached_property
    def names(self) -> Column:
        return q.PROPELLER.cells(map(designation, self.members))

    @property
    def exists(self) -> Mask:
        return self.fitted.efficiency > 0

    @property
    def sound(self) -> Mask:
        return self.exists & ~(array(self.point.loading) > 1)

    @cached_property
    def order(self) -> list[int]:
        """The sound ones first, by efficiency."""
        return [int(index) for index in np.lexsort((-np.nan_to_num(self.fitted.efficiency), ~self.sound))]


def solve(case: Case) -> Selection:
    case.need(general.DESIGN_SPEED, interaction, fields.SELECTION_POWER, fields.SELECTION_RPM)
    speed = case.number(general.DESIGN_SPEED)
    factors = factors_at(case, speed, calibrated_interaction(case))
    power, revolutions = case.number(fields.SELECTION_POWER), case.number(fields.SELECTION_RPM)
    duty = Duty(power, revolutions, float(speed * (1 - factors.wake)), float(factors.rotative), water(case).density)
    series = WageningenB(case.uses(fields.SCALE_CORRECTION) and case.value(fields.SCALE_CORRECTION))
    blades, areas = _candidates(case)
    best = selection.optimum(series, blades, areas, duty)
    largest = case.optional(fields.MAX_DIAMETER) or np.inf
    behind = case.number(fields.DIAMETER_FACTOR) * array(best.propeller.diameter)
    fitted = selection.at_diameter(series, blades, areas, np.minimum(behind, largest), duty)
    state = plant_behind(case, fitted.propeller).drive_at(speed, revolutions, factors)
    return Selection(duty, factors, best, behind, largest, fitted, state, burrill(case)(fitted.propeller, state))


def bp_delta(case: Case) -> Results:
    found = solve(case)
    shaped, ideal, point = found.fitted.propeller, found.best.propeller, found.point
    yield records(
        "selection",
        blades=[int(member.blades) for member in found.members],
        area_ratio=q.AREA_RATIO(shaped.area_ratio),
        bp=_BP(found.duty.bp),
        optimum_diameter_m=q.DIAMETER(ideal.diameter),
        optimum_pitch_ratio=q.PITCH_RATIO(ideal.pitch_ratio),
        optimum_efficiency=q.EFFICIENCY(found.best.efficiency),
        diameter_m=q.DIAMETER(shaped.diameter),
        pitch_ratio=q.PITCH_RATIO(shaped.pitch_ratio),
        open_water_efficiency=q.EFFICIENCY(found.fitted.efficiency),
        tau_c=q.TAU(point.tau),
        sigma_07r=q.SIGMA(point.sigma),
        tau_c_limit=q.TAU_LIMIT(point.limit),
        cavitates=burrill_chart.cavitates(point),
    )
    yield from _findings(found.duty, exists=bool(found.exists.any()), sound=bool(found.sound.any()))
    yield OnlyShown()
    names = [designation(member) for member in found.members]
    tags = [name if index in found.order[:3] else "" for index, name in enumerate(names)]
    yield bp_delta_chart(found.duty, found.fitted, found.members[found.order[0]], tags)
    if np.isfinite(point.sigma + point.tau).any():
        blades = np.array([int(member.blades) for member in found.members])
        placed = [
            Series(
                tr("{count} blades", count=count),
                point.sigma,
                np.where(blades == count, point.tau, np.nan),
                "points",
                tags=names,
            )
            for count in np.unique(blades).tolist()
        ]
        yield burrill_chart.diagram(case, tr("Burrill, candidates"), placed, close=True)
    yield _ranking(case, found, case.number(fields.TIP_SPEED_LIMIT))
    yield _bp_table(found)
    yield _diameters(found)
    note = tr("The limit is: {line}.", line=case.option(fields.CAVITATION_LIMIT))
    yield Table(tr("Cavitation, candidates"), [found.names, *burrill_chart.columns(case, shaped, found.state)], note)


def _ranking(case: Case, found: Selection, tip_speed_limit: float) -> Table:
    shaped, duty, order = found.fitted.propeller, found.duty, found.order
    offers = [
        propeller_offer(member, "B") if exists else None
        for member, exists in zip(found.members, found.exists, strict=True)
    ]

    def remark(index: int) -> Words:
        """The selection is for running free, so for a ship that must pull each candidate is tried."""
        own, offer = _remark(found, index, tip_speed_limit), offers[index]
        left = faults_after(case, offer.changes) if offer and pull_matters(case) else ()
        return notation("{remarks}", remarks=(own, *left) if own else left) if left else own

    columns = (
        found.names,
        q.DIAMETER(shaped.diameter),
        q.PITCH_RATIO(shaped.pitch_ratio),
        q.PITCH(shaped.pitch_ratio * shaped.diameter),
        q.EFFICIENCY(found.fitted.efficiency),
        burrill_chart.cavitates(found.point),
        q.REMARK.cells(map(remark, range(len(order)))),
    )
    ranks = Quantity(tr("Rank"), digits=0).cells(rank if found.sound[i] else None for rank, i in enumerate(order, 1))
    checked = np.isfinite(found.point.loading).any() or not found.exists.any()
    note = tr(
        "{ranked} Each absorbs {power} at {rpm} and {speed}.",
        ranked=tr("Those that fit and do not cavitate, by efficiency.")
        if checked
        else tr("Those that fit, by efficiency. Cavitation is not checked without a shaft depth."),
        power=q.POWER.amount(duty.delivered_power),
        rpm=q.PROPELLER_RPM.amount(duty.revolutions),
        speed=q.SPEED.amount(found.state.speed),
    )
    return Table(
        tr("Candidates ranked"),
        [ranks, *(column.quantity.cells(column.values[i] for i in order) for column in columns)],
        note,
        offers=[offers[i] for i in order],
        offer_label=tr("Use this propeller"),
    )


def _bp_table(found: Selection) -> Table:
    duty = found.duty
    columns = [
        q.DELIVERED_POWER(duty.delivered_power),
        q.PROPELLER_RPM(duty.revolutions),
        q.WAKE(found.factors.wake),
        q.SPEED(found.state.speed),
        q.ADVANCE_SPEED(duty.advance_speed),
        _BP(duty.bp),
        ABSCISSA(duty.abscissa),
    ]
    return Table(tr("Bp"), columns, tr("Bp = rpm √DHP / Va^2.5, with DHP in metric hp and Va in knots."))


def _diameters(found: Selection) -> Table:
    best, fitted, shaped = found.best, found.fitted, found.fitted.propeller
    disc = np.pi / 4 * shaped.diameter**2
    columns = [
        found.names,
        q.PITCH_RATIO.named(tr("Optimum pitch ratio"), "P/D0")(best.propeller.pitch_ratio),
        Quantity(tr("Optimum 1/J"), "1/J0")(1 / best.advance_ratio),
        Quantity(tr("Optimum δ"), "δ0")(DELTA_TIMES_J / best.advance_ratio),
        q.DIAMETER.named(tr("Optimum diameter"), "D0")(best.propeller.diameter),
        q.DIAMETER.named(tr("Diameter behind the hull"), "Db")(found.behind),
        Quantity.from_field(fields.MAX_DIAMETER)(found.largest),
        Quantity(tr("Fits")).cells((found.behind <= found.largest).tolist()),
        Quantity(tr("Diameter coefficient"), "δb")(DELTA_TIMES_J / fitted.advance_ratio),
        Quantity(tr("Inverse advance ratio"), "1/Jb")(1 / fitted.advance_ratio),
        q.PITCH_RATIO.named(q.PITCH_RATIO.label, "P/Db")(shaped.pitch_ratio),
        q.EFFICIENCY(fitted.efficiency),
        q.AREA_RATIO(shaped.area_ratio),
        Quantity(tr("Disc area"), "A0", units.SQUARE_METRE)(disc),
        Quantity(tr("Expanded area"), "AE", units.SQUARE_METRE)(disc * shaped.area_ratio),
    ]
    return Table(tr("Diameter, candidates"), columns, tr("Where Db does not fit, the columns after it are for Dmax."))


def _remark(found: Selection, index: int, tip_speed_limit: float) -> Words:
    member = found.members[index]
    if not found.exists[index]:
        return tr("No pitch of the series absorbs the power")
    if phrases := outside(member.series.limits(member)[:2]):
        return notation("{values}", values=phrases)
    if tip_speed(member, found.duty.revolutions) > tip_speed_limit:
        return tr("Over the tip speed limit")
    if found.behind[index] > found.largest:
        return tr("Held to the largest diameter")
    on_end = any(
        math.isclose(array(found.best.propeller.pitch_ratio)[index], end) for end in member.series.pitch_ratios
    )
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
