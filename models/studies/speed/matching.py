"""Matching: the tables by speed and by rpm, and speed against power."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.numeric import array
from calc.propulsion.matching import speed_at_revolutions
from models import quantities as q
from models.fields import general
from models.language.text import Unit, Words, notation, tr
from models.results import Axis, Chart, Column, Quantity, Series, Table, records
from models.ship.case import Case, attempt
from models.ship.cavitation import burrill
from models.ship.condition import CONDITIONS, TRIAL
from models.ship.engine import engine
from models.ship.operation import listed_states
from models.ship.plant import plant, plant_in_each, predicted_plant
from models.ship.propeller import propeller
from models.studies.shared.coefficients import total_coefficient
from models.studies.shared.common import Results, curve_speeds, drawn_conditions, in_condition, speed_column
from models.studies.shared.matching_diagram import (
    diagram,
    envelope_series,
    marked_states,
    readings,
    speed_tag,
    trial_points,
)

BETA = Quantity(tr("Hull loading"), "β")
_RPM_SHARE = q.RPM_SHARE.named(tr("Share of rated rpm, of engine and propeller alike"), "n/nR")
_PER_SHAFT = tr("Resistance is the whole ship's. Thrust, torque and power are per shaft.")


def by_speed(case: Case) -> Results:
    motor = attempt(engine, case)
    loadings = {}
    for condition, state in listed_states(case).items():
        curves, cavitation = plant(case, condition).propeller.curves, burrill(case)(propeller(case), state)
        loadings[condition] = beta = plant(case, condition).loading(state.thrust, state.advance_speed)
        columns = {
            "speed_kn": speed_column(case),
            "beta": BETA(beta),
            "thrust_kN": q.THRUST(state.thrust),
            "kt": q.KT(state.kt),
            "advance_ratio": q.ADVANCE_RATIO(state.advance_ratio),
            "kq": q.KQ(state.kq),
            "open_water_efficiency": q.EFFICIENCY(state.efficiency),
            "torque_kNm": q.TORQUE(state.torque),
            "delivered_kW": q.DELIVERED_POWER(state.delivered_power),
            "brake_kW": q.BRAKE_POWER(state.brake_power),
            "propeller_rpm": q.PROPELLER_RPM(state.revolutions),
            "engine_rpm": q.ENGINE_RPM(state.engine_revolutions),
        }
        yield records(
            "matching",
            **columns,
            condition=[condition.key],
            tau_c=q.TAU(cavitation.tau),
            sigma_07r=q.SIGMA(cavitation.sigma),
            tau_c_limit=q.TAU_LIMIT(cavitation.limit),
        )
        speed, *solved = columns.values()
        shown = [
            speed,
            q.ADVANCE_SPEED(state.advance_speed),
            q.REVOLUTIONS(state.revolutions),
            q.RESISTANCE(state.resistance),
            q.TOTAL_COEFFICIENT(total_coefficient(case, state.speed, condition)),
            *solved,
        ]
        if motor:
            shown += [_RPM_SHARE(state.engine_revolutions / motor.rated), q.ENGINE_LOAD(state.brake_power / motor.mcr)]
        shown.append(q.NOZZLE_SHARE(curves.nozzle_share(state.advance_ratio)))
        repeats = condition not in (drawn for _, drawn, _ in drawn_conditions(case))  # without a sea margin
        yield Table(notation("{condition}", condition=condition.label), shown, _PER_SHAFT, aside=repeats)
    alpha = Quantity("RT / V²", "α", Unit("kN·s²/m²", 1000))
    hull_load = [speed_column(case)]
    for condition, state in listed_states(case).items():
        hull_load += [
            in_condition(q.TOTAL_COEFFICIENT(total_coefficient(case, state.speed, condition)), condition),
            in_condition(alpha(state.resistance / state.speed**2), condition),
            in_condition(BETA(loadings[condition]), condition),
        ]
    note: Words = "β = α / (N (1 - t) (1 - w)² ρ D²);  KT = β J²"
    if all(np.allclose(beta, np.ravel(beta)[0], rtol=1e-9, atol=0) for beta in loadings.values()):
        hull_load = [Column(column.quantity, column.values[-1:]) for column in hull_load]
        note = (
            tr("{formulas}. Under a square law they are the same at every speed.", formulas=note)
            if np.size(loadings[TRIAL]) > 1
            else note
        )
    yield Table(tr("Hull load"), hull_load, note)


def by_rpm(case: Case) -> Results:
    case.need(predicted_plant, engine)
    motor, shares = engine(case), array([30, 40, 50, 60, 70, 75, 80, 85, 90, 95, 100]) / 100
    revolutions = shares * motor.rated
    both = plant_in_each(case, CONDITIONS, (-1, 1))
    state = both.run(speed_at_revolutions(both, revolutions))
    columns = [
        q.RPM_SHARE(shares),
        q.ENGINE_RPM(revolutions),
        q.POWER.named(tr("Available power"), "Pmax")(motor.limit(revolutions)),
        q.PROPELLER_RPM(revolutions / both.drive.gear_ratio),
    ]
    for index, condition in enumerate(CONDITIONS):
        solved = (
            (q.KQ, state.kq),
            (q.TORQUE, state.torque),
            (q.BRAKE_POWER, state.brake_power),
            (q.SPEED, state.speed),
        )
        columns += [in_condition(quantity(array(values)[index]), condition) for quantity, values in solved]
    note = tr(
        "Where BHP is above Pmax, the engine cannot run. Rows beyond a table or a method's range are extrapolated."
    )
    yield Table(tr("Engine against propeller"), columns, note)


def load_diagram(case: Case) -> Results:
    yield diagram(case, [case.base])


def speed_against_power(case: Case) -> Results:
    case.need(predicted_plant, engine)
    motor, curve = engine(case), curve_speeds(case)
    series = []
    for style, condition, label in drawn_conditions(case):
        state = plant(case, condition).run(curve)
        series.append(Series(label, curve, state.brake_power, style=style, readings=readings(state, motor)))
    series += [
        Series("MCR", curve, motor.mcr, "limit"),
        replace(envelope_series(motor)[1], x=curve, y=motor.service_rating * motor.mcr),
        *_solved_points(case),
    ]
    if design := case.given(general.DESIGN_SPEED):
        series.append(Series(general.DESIGN_SPEED.label, design, [0, 1.25 * float(motor.mcr)], "guide", 2))
    series += trial_points(case, by_rpm=False)
    # The operating points crowd at the fast end, and their tags need room beside them.
    fastest = float(np.nanmax(np.hstack([line.x for line in series])))
    x = Axis(q.SPEED, high=fastest + 0.3 * (fastest - float(curve[0])))
    yield Chart(tr("Speed against power"), x, Axis(q.BRAKE_POWER, 0, 1.25 * float(motor.mcr)), series)


def _solved_points(case: Case) -> Iterator[Series]:
    for style, state in marked_states(case):
        tag = notation(
            "{speed}, {rpm}", speed=speed_tag(state.speed), rpm=q.ENGINE_RPM.amount(state.engine_revolutions)
        )
        yield Series("", state.speed, state.brake_power, "points", style, [tag], readings=readings(state, engine(case)))
