from dataclasses import replace

import numpy as np
from pytest import approx, mark
from scipy.optimize import brentq

from calc.constants import KNOT
from calc.numeric import array
from calc.propulsion.engine import Engine, two_stroke_limit
from calc.propulsion.interaction import Factors, deduction_prismatic, wake_taylor
from calc.propulsion.matching import attainable_speed, lowest_speed, speed_at_power, speed_at_revolutions, speed_within
from calc.propulsion.power import Drive, power_chain
from calc.resistance.measured import ResistanceTable


def by_brentq(plant, speed):
    """Engine rev/s and brake power, from the balance of forces instead of KT = beta J^2."""
    factors, curves, diameter = plant.factors(speed), plant.propeller.curves, plant.propeller.diameter
    advance = speed * (1 - factors.wake) / diameter
    thrust = plant.resistance(speed) * plant.resistance_factor / (plant.drive.shafts * (1 - factors.deduction))
    n = brentq(lambda n: curves.kt(advance / n) * 1025 * n**2 * diameter**4 - thrust, advance / curves.bracket, 100)
    return n * 2.62, 2 * np.pi * curves.kq(advance / n) * 1025 * n**3 * diameter**5 / (factors.rotative * 0.98 * 0.97)


@mark.parametrize(("pitch", "shafts"), [(0.5, 1), (0.669, 2), (1.1, 1)])
def test_operating_points_equal_brentq(plant, engine, pitch, shafts):
    plant = replace(plant.with_propeller(pitch_ratio=pitch), drive=replace(plant.drive, shafts=shafts))

    def speed_where(excess):
        return brentq(lambda speed: excess(*by_brentq(plant, speed)), 1, 9)

    rating = speed_where(lambda _, power: power - 0.85 * engine.mcr)
    rated = speed_where(lambda n, _: n - engine.rated)
    torque = speed_where(lambda n, power: power / n - engine.mcr / engine.rated)
    assert speed_at_power(plant, 0.85 * engine.mcr) == approx(rating)
    assert speed_at_revolutions(plant, engine.rated) == approx(rated)
    assert speed_within(plant, engine) == approx(min(rated, torque))
    assert attainable_speed(plant, engine) == approx(min(rating, rated, torque))


def test_a_batch_of_ships_equals_the_same_ships_one_by_one(plant, engine):
    def speed(diameter, pitch, margin, mcr):
        ship = plant.with_propeller(diameter=diameter, pitch_ratio=pitch).loaded(margin)
        return attainable_speed(ship, replace(engine, mcr=mcr))

    ships = np.random.default_rng(5).uniform([1.5, 0.5, 0.5, 2e5], [3.5, 1.4, 3, 3e6], (20, 4))
    assert speed(*ships.T) == approx([float(speed(*ship)) for ship in ships])


@mark.parametrize("hump", [2.5, 3.3, 4.0, 4.9, 6.1])
@mark.parametrize("share", [0.8, 0.95])
def test_the_lowest_crossing_is_found_on_a_curve_with_a_hump(plant, hump, share):
    table = ResistanceTable(hump * array([0.5, 1, 1.3, 2, 3]), array([15e3, 90e3, 40e3, 60e3, 150e3]))
    plant = replace(plant, resistance=table)
    power = share * plant.run(hump).brake_power
    assert plant.run(1.3 * hump).brake_power < power
    expected = brentq(lambda speed: plant.run(speed).brake_power - power, 0.5, hump)
    assert speed_at_power(plant, power) == approx(expected)


def test_a_method_that_ends_gives_a_speed_short_of_its_end_and_none_beyond(plant):
    ending = replace(plant, resistance=lambda speed: np.where(speed < 6, plant.resistance(speed), np.nan))
    powers = plant.run(array([3, 5.5, 5.85, 6.5])).brake_power
    assert speed_at_power(ending, powers) == approx([3, 5.5, 5.85, np.nan], nan_ok=True)


def test_driving_at_the_free_running_rpm_gives_the_free_running_state(plant):
    free = plant.run(array([2, 5]))
    driven = plant.drive_at(free.speed, free.revolutions)
    assert (driven.resistance, driven.brake_power) == (approx(free.resistance), approx(free.brake_power))


@mark.parametrize("shafts", [1, 2])
def test_the_power_estimate_equals_the_matching_at_the_propellers_own_efficiency(plant, shafts):
    plant = replace(plant, drive=replace(plant.drive, shafts=shafts))
    state = plant.run(5.0)
    efficiency = plant.propeller.curves.efficiency(state.advance_ratio)
    chain = power_chain(state.resistance, 5.0, state.factors, efficiency, plant.drive)
    assert (chain.thrust, chain.brake) == approx((state.thrust * state.advance_speed, state.brake_power))


def test_published_power_chain_of_noviana_2016():
    chain = power_chain(1.15 * 102.64, 11 * KNOT, Factors(0.328, 0.262, 1), 0.55, Drive(1, 2.62, 0.98, 0.98))
    ours = chain.effective, chain.thrust, chain.delivered, chain.shaft, chain.brake
    assert ours == approx((667.93, 608.64, 1106.63, 1129.22, 1152.26), rel=1e-3)  # w and t have three digits


def test_simple_interaction_rules():
    """Single screw as printed by Gunawan (2024); twin screw by hand."""
    assert (wake_taylor(0.469, 1), deduction_prismatic(0.704, 1)) == approx((0.1845, 0.232))
    assert (wake_taylor(0.6, 2), deduction_prismatic(0.6, 2)) == approx((0.13, 0.12))


def test_engine_limits():
    assert Engine(100, 10).limit(array([5, 10, 12])) == approx([50, 100, 100])
    curved = Engine(100, 10, limit_curve=(array([4, 10]), array([20, 100])))
    assert curved.limit(array([2, 7])) == approx([10, 60])
    assert curved.demand(array([7, 7, 11]), array([30, 90, 10])) == approx([0.7, 1.5, 1.1])
    assert two_stroke_limit(array([0.5, 0.98])) == approx([0.25 / 0.967, 0.98])


def test_a_heavy_propeller_stops_on_the_makers_curve(plant, engine):
    engine = replace(engine, limit_curve=(engine.rated * array([0.5, 1]), engine.mcr * array([0.3, 1])))
    heavy = plant.with_propeller(pitch_ratio=0.9)
    state = heavy.run(speed_within(heavy, engine))
    assert state.engine_revolutions < 0.9 * engine.rated
    assert state.brake_power == approx(engine.limit(state.engine_revolutions))


def test_with_thrust_breakdown_running_free_and_driving_at_an_rpm_are_each_others_inverse(plant):
    sound = plant.with_propeller(area_ratio=0.4, diameter=1.9)
    broken, speeds = replace(sound, pressure=lambda _diameter: 120e3), np.linspace(2, 6, 17)
    before, state = sound.run(speeds), broken.run(speeds)
    assert state.breakdown[0] == 1 and state.breakdown[-1] > 1.1
    assert state.revolutions == approx(before.revolutions * state.breakdown)
    assert state.brake_power[-1] > before.brake_power[-1]
    driven = broken.drive_at(speeds, state.revolutions)
    for name in ("resistance", "revolutions", "brake_power", "advance_ratio", "breakdown"):
        assert getattr(driven, name) == approx(getattr(state, name), rel=1e-6)


def test_a_speed_just_short_of_where_the_method_ends_is_found(plant, engine):
    reached = float(speed_at_power(plant, engine.mcr))
    ends = reached * array([0.999, 1.001, 1.02, 2])
    cut = replace(plant, resistance=lambda speed: np.where(speed < ends, plant.resistance(speed), np.nan))
    assert speed_at_power(cut, engine.mcr) == approx([np.nan, reached, reached, reached], nan_ok=True)


def test_a_narrow_hump_stops_her():
    peaks = np.geomspace(1, 40, 50)
    half_width = np.maximum(0.125, 0.032 * peaks) / 2
    found = lowest_speed(lambda speed: 0.5 + 1 / (1 + ((speed - peaks) / (1.02 * half_width)) ** 2))
    assert found == approx(peaks - 1.02 * half_width)
