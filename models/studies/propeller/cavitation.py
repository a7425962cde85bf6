"""Cavitation of the installed propeller: Burrill, Keller and tip speed."""

from collections.abc import Iterator

import numpy as np

from calc.limits import Limit
from calc.propeller import breakdown, cavitation
from calc.propeller.cavitation import BURRILL_SIGMAS
from calc.propeller.series import Propeller
from calc.propulsion.matching import Running
from models import quantities as q
from models.fields import propulsion as fields
from models.language import units
from models.language.text import amount, notation, tr
from models.results import Finding, Level, Offer, Quantity, Series, Table, Verdict
from models.ship.answer import judged_states
from models.ship.case import Case
from models.ship.cavitation import burrill, shaft_depth, shaft_pressure
from models.ship.checks import NOTABLE_BREAKDOWN
from models.ship.condition import SERVICE
from models.ship.operation import listed_states
from models.ship.plant import predicted_plant
from models.ship.propeller import is_entered, propeller
from models.ship.ranges import outside
from models.studies.propeller.burrill_chart import TIP_SPEED, columns, diagram
from models.studies.shared.common import Results, drawn_conditions, speed_column


def by_speed(case: Case) -> Results:
    case.need(predicted_plant)
    shaped = propeller(case)
    if shaped.series.ducted:
        return
    case.need(fields.SHAFT_DEPTH, fields.AREA_RATIO, fields.PITCH_RATIO)
    points = []
    drawn = drawn_conditions(case)
    for style, condition, label in drawn:
        state = listed_states(case)[condition]
        point = burrill(case)(shaped, state)
        tags = [notation("{speed}", speed=q.SPEED.amount(speed)) for speed in np.ravel(state.speed)]
        points.append(Series(label, point.sigma, point.tau, "points", style, tags if style == drawn[-1][0] else ()))
    yield diagram(case, tr("Burrill diagram"), points, tr("A point above the limit line cavitates."))
    rough = columns(case, shaped, listed_states(case)[SERVICE])
    note = tr("Rough hull. The limit is: {line}.", line=case.option(fields.CAVITATION_LIMIT))
    yield Table(tr("Cavitation by speed"), [speed_column(case), *rough], note)


def at_operating_points(case: Case) -> Results:
    states = judged_states(case)
    if not states:
        return
    shaped = propeller(case)
    yield from _tip_speed(case, max(float(cavitation.tip_speed(shaped, state.revolutions)) for state in states))
    yield from _immersion(case, shaped)
    yield from _breakdown(case, shaped, max(states, key=lambda state: float(state.thrust)))
    placed = [(burrill(case)(shaped, state), state) for state in states]
    worst, state = max(placed, key=lambda pair: float(pair[0].loading))
    if shaped.series.ducted or np.isnan(worst.loading):
        if shaped.series.ducted:
            message = tr("Burrill's diagram does not cover ducted propellers, so cavitation is not checked.")
            yield Finding("note", "cavitation_not_checked", message, fields.SERIES)
        yield Verdict(tr("cavitation not checked"))
        return
    if worst.loading > 1:
        message = tr(
            "The propeller cavitates at {speed}: its thrust loading is {tau}, over the limit of {limit}. It needs "
            "more blade area, more diameter or less power.",
            speed=q.SPEED.amount(state.speed),
            tau=float(worst.tau),
            limit=float(worst.limit),
        )
        yield Finding("warning", "cavitation", message, fields.AREA_RATIO)
        yield Verdict(tr("cavitates"), "bad")
    elif is_entered(case):
        yield Verdict(tr("no cavitation"), "good")
    if phrases := outside(Limit("σ", float(point.sigma), *BURRILL_SIGMAS) for point, _ in placed):
        message = tr("Burrill's line is extended beyond its checked range: {values}.", values=phrases)
        level: Level = "warning" if worst.sigma < BURRILL_SIGMAS[0] else "note"
        yield Finding(level, "outside_cavitation_range", message, fields.CAVITATION_LIMIT)


def _breakdown(case: Case, shaped: Propeller, state: Running) -> Iterator[Finding]:
    if not shaped.series.breaks_down:
        return
    loading = breakdown.loading(state.thrust, shaft_pressure(case)(shaped.diameter), shaped.diameter)
    excess = loading - breakdown.onset(shaped.blades, shaped.area_ratio)
    factor = float(breakdown.rpm_factor(excess, shaped.blades, shaped.area_ratio))
    if factor <= NOTABLE_BREAKDOWN:
        return
    outcome = tr("That is counted.")
    if state.breakdown == 1:
        outcome = tr("That is not counted, so she will be slower than shown.")
    elif factor > breakdown.HIGHEST_RPM_FACTOR:
        outcome = tr("That is counted, but is beyond the formula's range, and she may be far slower.")
    message = tr(
        "Cavitation breaks down the thrust at {speed}: the propeller needs {share} more rpm for it. {outcome} It will "
        "feel like too little pitch, but the cure is more blade area or diameter.",
        speed=q.SPEED.amount(state.speed),
        share=amount(factor - 1, units.PERCENT, 2),
        outcome=outcome,
    )
    offer = None if case.value(fields.BREAKDOWN) else Offer(fields.BREAKDOWN.label, {fields.BREAKDOWN: True})
    yield Finding("warning", "thrust_breakdown", message, fields.AREA_RATIO, offer)


def _immersion(case: Case, shaped: Propeller) -> Iterator[Finding]:
    if (depth := shaft_depth(case, shaped.diameter)) < shaped.diameter / 2:
        message = tr(
            "The blade tips break the surface at a shaft depth of {depth}. She will draw air and lose thrust.",
            depth=Quantity.from_field(fields.SHAFT_DEPTH).amount(depth),
        )
        yield Finding("warning", "propeller_emerges", message, fields.SHAFT_DEPTH)


def _tip_speed(case: Case, fastest: float) -> Iterator[Finding]:
    if fastest > (limit := case.number(fields.TIP_SPEED_LIMIT)):
        message = tr(
            "The tip speed reaches {speed}, over the limit of {limit}. More reduction would lower it.",
            speed=TIP_SPEED.amount(fastest),
            limit=TIP_SPEED.amount(limit),
        )
        yield Finding("warning", "tip_speed", message, fields.TIP_SPEED_LIMIT)
