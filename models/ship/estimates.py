"""What stands in for each field that is left empty, with its source. Estimates are never written to the file."""

import math
from collections.abc import Callable

import numpy as np

from calc import estimators, fuel
from calc.constants import KNOT
from calc.hull import froude_number
from calc.propeller import nozzle_momentum
from calc.propeller.actuator_disc import thrust_loading
from calc.propeller.series import Ka19A
from calc.resistance import holtrop
from calc.steering.nomoto import SOLAS_RUDDER_RATE
from calc.water import water_at
from models.fields import general, hull, nozzle, propulsion, resistance, steering, voyage
from models.fields.kinds import Number
from models.quantities import ASSUMED, DEFINITION
from models.ship import hull as form
from models.ship import plant, towing_test
from models.ship.case import Case, Estimate, Missing, attempt, estimates
from models.ship.cavitation import shaft_depth
from models.ship.design_point import design_thrust
from models.ship.interaction import factors_at, holtrop_method, provenance
from models.ship.operation import attainable, reference_speed
from models.ship.resistance import MEASURED
from models.ship.resistance import resistance as ship_resistance
from models.text import notation, tr

# Our own round figures, inside the ranges that textbooks give for each type.
TYPICAL_BLOCK = {
    "cargo": 0.70,
    "tanker": 0.80,
    "container": 0.63,
    "ferry": 0.60,
    "tug": 0.55,
    "fishing": 0.50,
    "fast": 0.42,
}
_SCHNEEKLUTH = "Schneekluth & Bertram (1998)"
_ITTC_WATER = "ITTC 7.5-02-01-03"


def _copy(field: Number, source: Number) -> None:
    """`field` is taken equal to `source`."""
    estimates(field)(lambda case: Estimate(case.number(source), ASSUMED, source.symbol))


def _water_property(field: Number, name: str, usual: float) -> None:
    @estimates(field)
    def of_the_sea(case: Case) -> Estimate:
        temperature, salt = case.given(general.TEMPERATURE), case.value(general.WATER_KIND) == "sea"
        if temperature is None and salt:
            return Estimate(usual, tr("Standard sea water"))
        return Estimate(getattr(water_at(15 if temperature is None else temperature, salt=salt), name), _ITTC_WATER)


def _tank_property(field: Number, name: str) -> None:
    @estimates(field)
    def of_the_tank(case: Case) -> Estimate:
        return Estimate(getattr(water_at(case.number(resistance.TANK_TEMPERATURE), salt=False), name), _ITTC_WATER)


@estimates(resistance.TANK_TEMPERATURE)
def _tank_temperature(case: Case) -> Estimate:
    """None is assumed where none is used, lest a report state it as the tank's."""
    if case.has(resistance.TANK_DENSITY) and case.has(resistance.TANK_VISCOSITY):
        raise Missing(resistance.TANK_TEMPERATURE)
    return Estimate(15, ASSUMED)


def _factor(field: Number, name: str) -> None:
    @estimates(field)
    def at_the_design_speed(case: Case) -> Estimate:
        factors = factors_at(case, reference_speed(case), plant.calibrated_interaction(case))
        formula, source = provenance(case, field)
        return Estimate(getattr(factors, name), source, formula)


def _chart_reading(field: Number, read: Callable[[float], object]) -> None:
    @estimates(field)
    def at_the_design_loading(case: Case) -> Estimate:
        duty = design_thrust(case)
        loading = thrust_loading(duty.thrust, duty.advance_speed, duty.diameter, form.water(case).density)
        return Estimate(np.asarray(read(float(loading))), tr("Amtsberg's chart"))


_copy(hull.LPP, hull.LWL)
_copy(resistance.SURFACE_LENGTH, hull.LWL)
_copy(resistance.CHINE_BEAM, hull.BEAM)
_copy(steering.RUDDERS, propulsion.COUNT)
_water_property(general.DENSITY, "density", 1025.0)
_water_property(general.VISCOSITY, "viscosity", 1.18831e-6)
_tank_property(resistance.TANK_DENSITY, "density")
_tank_property(resistance.TANK_VISCOSITY, "viscosity")
_factor(propulsion.WAKE, "wake")
_factor(propulsion.DEDUCTION, "deduction")
_factor(propulsion.ROTATIVE, "rotative")
_chart_reading(nozzle.DEDUCTION, nozzle_momentum.chart_deduction)
_chart_reading(nozzle.DRAG, nozzle_momentum.chart_drag)


@estimates(general.SPEEDS)
def _speeds(case: Case) -> Estimate:
    centre = case.given(general.DESIGN_SPEED) or _usual_speed(case)
    knots = centre / KNOT
    step = next(step for step in (5, 2, 1, 0.5, 0.2, 0.1, 0.01) if step <= knots / 6.5 or step == 0.01)
    nearest = round(knots / step)
    spread = {round(step * i, 2) for i in range(max(nearest - 4, 1), nearest + 2)}
    if (model := attempt(ship_resistance, case)) and model.table:  # speeds that nobody chose should not extrapolate
        low, high = model.table.speeds[[0, -1]] / KNOT
        spread = {speed for speed in spread if 0.999 * low <= speed <= 1.001 * high} or spread
    design = {round(knots, 9)} if case.has(general.DESIGN_SPEED) else set()
    return Estimate(np.array(sorted(spread | design)) * KNOT, tr("A spread of speeds"))


def _usual_speed(case: Case) -> float:
    if reached := attempt(attainable, case):
        return float(reached.state.speed)
    if case.uses(resistance.KNOWN_SPEED):
        return case.number(resistance.KNOWN_SPEED)
    if (table := ship_resistance(case).table) is not None:
        return 0.88 * float(table.speeds[-1])
    if case.uses(resistance.CHINE_BEAM):
        return 2.5 / float(froude_number(1.0, case.number(resistance.CHINE_BEAM)))
    # The Froude number at which Ayre's CB = 1.06 - 1.68 Fn would call for this hull.
    return max((1.06 - form.block(case)) / 1.68, 0.1) / float(froude_number(1.0, form.hull(case).length))


@estimates(hull.DISPLACEMENT)
def _displacement(case: Case) -> Estimate:
    volume, guess = form.block(case) * form.box_volume(case), case.estimate(hull.BLOCK)
    return Estimate(volume, guess.source if guess and not case.has(hull.BLOCK) else DEFINITION, "CB Lwl B T")


@estimates(hull.BLOCK)
def _block(case: Case) -> Estimate:
    if case.has(hull.DISPLACEMENT):
        return Estimate(form.block(case), DEFINITION, "∇ / (Lwl B T)")
    base = case.base
    if base is not case and base.has(hull.DISPLACEMENT, hull.DRAUGHT) and case.has(hull.DRAUGHT):
        before, after = base.number(hull.DRAUGHT), case.number(hull.DRAUGHT)
        block = estimators.block_at_draught(form.block(base), base.number(hull.WATERPLANE), after / before)
        return Estimate(min(block, 1), tr("From the base ship"), "CB0 (T / T0)^(CWP/CB0 - 1)")
    if case.has(hull.SHIP_TYPE):
        return Estimate(TYPICAL_BLOCK[case.value(hull.SHIP_TYPE)], tr("Assumed for the ship type"))
    # The base's speed and length, so that a variant's new speed or length does not reshape her.
    designed = base if base.has(general.DESIGN_SPEED, hull.LWL) else case
    froude = float(froude_number(designed.number(general.DESIGN_SPEED), designed.number(hull.LWL)))
    formula = notation("0.70 + atan((23 - 100 Fn)/4) / 8")
    return Estimate(estimators.block_townsin(froude), tr("Townsin, in Watson (1998)"), formula)


@estimates(hull.MIDSHIP)
def _midship(case: Case) -> Estimate:
    return Estimate(estimators.midship_kerlen(form.block(case)), "Kerlen (1970)", notation("1.006 - 0.0056 CB^-3.56"))


@estimates(hull.WATERPLANE)
def _waterplane(case: Case) -> Estimate:
    return Estimate(estimators.waterplane_schneekluth(form.block(case)), _SCHNEEKLUTH, "(1 + 2 CB) / 3")


@estimates(hull.LCB)
def _lcb(case: Case) -> Estimate:
    return Estimate(estimators.lcb_schneekluth(form.prismatic(case)) / 100, _SCHNEEKLUTH, notation("-13.5 + 19.4 CP"))


@estimates(hull.WETTED_SURFACE)
def _wetted_surface(case: Case) -> Estimate:
    return form.surface_estimate(case, form.original_hull(case), 0.0)


@estimates(hull.ENTRANCE_ANGLE)
def _entrance_angle(case: Case) -> Estimate:
    angle = math.radians(holtrop.entrance_angle(holtrop_method(case).hull))
    return Estimate(angle, "Holtrop & Mennen (1982)", tr("Regression"))


@estimates(resistance.LCG)
def _lcg(case: Case) -> Estimate:
    """Only from a given LCB: the estimate for displacement ships says nothing of a planing boat."""
    lcb = case.given(hull.LCB)
    if lcb is None:
        raise Missing(resistance.LCG)
    return Estimate(case.number(hull.LWL) * (0.5 + lcb), DEFINITION, "Lwl (½ + LCB)")


@estimates(resistance.FORM_FACTOR)
def _form_factor(case: Case) -> Estimate:
    line = towing_test.model_test(case).prohaska()
    if line is None:
        raise Missing(resistance.FORM_FACTOR)
    return Estimate(line.form_factor, "Prohaska", "CTm/CFm = (1+k) + c Fn⁴/CFm")


@estimates(propulsion.AREA_RATIO)
def _area_ratio(case: Case) -> Estimate:
    """The ducted series has one area for each number of blades."""
    if case.value(propulsion.SERIES) != "Ka-19A":
        raise Missing(propulsion.AREA_RATIO)
    _, area_ratio = Ka19A.tested_form(case.number(propulsion.BLADES))
    return Estimate(area_ratio, "Oosterveld (1970)")


@estimates(propulsion.MAX_DIAMETER)
def _largest_diameter(case: Case) -> Estimate:
    draught = case.number(hull.DRAUGHT)
    return Estimate(estimators.largest_diameter(draught), tr("Rule of thumb"), notation("0.7 T × 0.92"))


@estimates(propulsion.SHAFT_DEPTH)
def _shaft_depth(case: Case) -> Estimate:
    case.need(hull.DRAUGHT)
    depth = shaft_depth(case, form.likely_diameter(case))
    return Estimate(depth, tr("Tips just clear of the keel line"), notation("TA - 0.525 D"))


@estimates(propulsion.SELECTION_RPM)
def _selection_rpm(case: Case) -> Estimate:
    return Estimate(case.number(propulsion.RATED_RPM) / case.number(propulsion.GEAR_RATIO), DEFINITION, "nR / i")


@estimates(propulsion.SELECTION_POWER)
def _selection_power(case: Case) -> Estimate:
    return Estimate(
        plant.power_estimate(case, case.number(general.DESIGN_SPEED)).delivered, tr("Power estimate"), "DHP"
    )


@estimates(propulsion.DIAMETER_FACTOR)
def _diameter_factor(case: Case) -> Estimate:
    return Estimate(0.96 if case.number(propulsion.COUNT) == 1 else 0.98, tr("Rule of thumb"))


@estimates(propulsion.RESISTANCE_SPREAD)
def _resistance_spread(case: Case) -> Estimate:
    """A trial narrows it if she is calibrated on runs that agree, and widens it if it contradicts the prediction."""
    base, fit = case.base, attempt(plant.trial_fit, case.base)
    if fit and base.value(propulsion.CALIBRATE):
        return Estimate(min(max(fit.scatter, 0.03), 0.4), tr("Assumed after a trial"))
    assumed = _spread_of_the_method(base)
    miss = min(abs(math.log(fit.resistance_factor)), 0.4) if fit else 0.0
    return Estimate(miss, tr("What the trial differs by")) if miss > assumed.value else assumed


def _spread_of_the_method(base: Case) -> Estimate:
    """Round figures from Holtrop's errors against the towing tank, which docs/validation.md lists."""
    if base.value(resistance.METHOD) in MEASURED:
        return Estimate(0.06, tr("Assumed for a given resistance"))
    in_range = all(limit.inside for limit in ship_resistance(base).limits(reference_speed(base)))
    if in_range and form.fullness_given(base) and (form.length(base) or 0) >= 30:
        return Estimate(0.06, tr("Assumed for a ship in range"))
    return Estimate(0.20, tr("Assumed for a small or uncertain hull"))


@estimates(voyage.SFOC)
def _sfoc(case: Case) -> Estimate:
    typical = fuel.typical_sfoc(case.number(propulsion.RATED_RPM), fuel.FUELS[case.value(voyage.FUEL)])
    return Estimate(typical, "Fourth IMO GHG Study (2020)")


@estimates(voyage.FUEL_DENSITY)
def _fuel_density(case: Case) -> Estimate:
    return Estimate(fuel.FUELS[case.value(voyage.FUEL)].density, "Fourth IMO GHG Study (2020)")


@estimates(steering.RUDDER_AREA)
def _rudder_area(case: Case) -> Estimate:
    length = case.number(hull.LPP)  # lengthening leaves her with the rudder that she has
    ship_type = case.value(hull.SHIP_TYPE)
    c1 = 1.7 if ship_type in ("tug", "fishing") else 0.9 if ship_type == "tanker" and length >= 180 else 1.0
    c2 = {"ordinary": 1.0, "semi_spade": 0.9, "high_lift": 0.7}[case.value(steering.RUDDER_TYPE)]
    c2 = min(c2, 0.8) if case.number(steering.RUDDERS) > 1 else c2
    c3 = 0.8 if case.value(steering.RUDDER_PROFILE) == "hollow" else 1.0
    c4 = 1.5 if case.value(steering.RUDDER_POSITION) == "outside_jet" else 1.0
    draught = (case.base if case.base.has(hull.DRAUGHT) else case).number(hull.DRAUGHT)
    area = estimators.rudder_area(length, draught, c1 * c2 * c3 * c4)
    return Estimate(area, tr("Class rule"), notation("c1 c2 c3 c4 × 1.75 L T / 100"))


@estimates(steering.RUDDER_SPAN)
def _rudder_span(case: Case) -> Estimate:
    each = case.number(steering.RUDDER_AREA) / case.number(steering.RUDDERS)
    return Estimate(math.sqrt(1.6 * each), ASSUMED, notation("√(1.6 AR / NR)"))


@estimates(steering.RUDDER_TIME)
def _rudder_time(case: Case) -> Estimate:
    return Estimate(case.number(steering.RUDDER_ANGLE) / SOLAS_RUDDER_RATE, "SOLAS II-1/29", notation("δ / 2.32 °/s"))


@estimates(steering.LEVER)
def _lever(case: Case) -> Estimate:
    return Estimate((case.number(hull.LPP) + case.number(hull.INSERT_LENGTH)) / 2, ASSUMED, "Lpp / 2")
