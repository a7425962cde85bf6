from dataclasses import replace

import numpy as np
from pytest import approx, mark
from scipy.optimize import minimize_scalar

from calc.propeller.series import Ka19A, WageningenB
from calc.propulsion.matching import bollard, speed_within
from calc.propulsion.towing import Towing, best_pitch

BOTH = mark.parametrize("series", [WageningenB(), Ka19A()], ids=["B", "Ka"])


@BOTH
def test_bollard_pull_by_hand_at_rated_rpm_or_rated_torque(plant, engine, series):
    propeller = replace(plant.propeller, series=series, diameter=2.2, pitch_ratio=np.linspace(0.6, 1.4, 9))
    drive = replace(plant.drive, shafts=2)
    torque = engine.mcr * drive.efficiency / (2 * np.pi * engine.rated / 2.62)
    n = np.minimum(engine.rated / 2.62, np.sqrt(torque / (propeller.curves.kq(0.0) * 1025 * 2.2**5)))
    state = bollard(propeller, drive, 1025, engine)
    assert n[0] == engine.rated / 2.62 > n[-1]
    assert state.revolutions == approx(n)
    assert state.resistance == approx(2 * 0.96 * propeller.curves.kt(0.0) * 1025 * n**2 * 2.2**4)


@mark.parametrize(("series", "jet"), [(WageningenB(), 0.5), (Ka19A(), 1.0)], ids=["B", "Ka"])
def test_bollard_thrust_is_under_the_momentum_ceiling(plant, engine, series, jet):
    """T^3 = 4 rho A P^2 for a jet of area A: half the disc behind an open propeller, all of it behind a nozzle."""
    diameter, pitch = np.random.default_rng(6).uniform([1, 0.6], [4, 1.4], (100, 2)).T
    state = bollard(
        replace(plant.propeller, series=series, diameter=diameter, pitch_ratio=pitch), plant.drive, 1025, engine
    )
    merit = state.thrust / np.cbrt(4 * 1025 * jet * np.pi / 4 * diameter**2 * state.delivered_power**2)
    assert np.all((merit > 0.6) & (merit < 1))


@BOTH
@mark.parametrize("pitch", [0.6, 1.1])
def test_pull_falls_from_the_bollard_pull_to_zero_at_the_free_running_speed(plant, engine, series, pitch):
    plant = plant.with_propeller(series=series, pitch_ratio=pitch)
    pull = Towing(plant, engine).pull(np.linspace(0, 1, 12) * speed_within(plant, engine))
    assert pull[0] == approx(bollard(plant.propeller, plant.drive, 1025, engine).resistance)
    assert np.all(np.diff(pull) < 0)
    assert pull[-1] == approx(0, abs=1e-6 * pull[0])


@mark.parametrize(("pressure", "breaks_down"), [(2e5, False), (2e4, True)])
def test_a_free_running_state_that_is_given_changes_no_pull(plant, engine, pressure, breaks_down):
    plant = replace(plant, pressure=lambda _: pressure)
    free = plant.run(speed_within(plant, engine))
    assert (free.breakdown > 1) == breaks_down
    assert Towing(plant, engine, free=free).pull(3.0) == approx(Towing(plant, engine).pull(3.0), rel=1e-9)


@mark.parametrize("speed", [0.0, 3.0])
def test_asking_for_the_full_pull_gives_full_throttle(plant, engine, speed):
    towing = Towing(plant, engine)
    assert towing.for_pull(speed, float(towing.pull(speed))).brake_power == approx(towing.state(speed).brake_power)


@BOTH
def test_best_pitch_equals_scipys(plant, engine, series):
    plant = plant.with_propeller(series=series, diameter=2.3)

    def slowness(pitch):
        return -speed_within(plant.with_propeller(pitch_ratio=pitch), engine)

    expected = minimize_scalar(slowness, bounds=series.pitch_ratios, options={"xatol": 1e-4}).x
    found = best_pitch(plant, lambda each: speed_within(each, engine))
    assert found.propeller.pitch_ratio == approx(expected, abs=3e-4)  # the last scan's step
    assert best_pitch(plant, lambda each: each.propeller.pitch_ratio * np.nan) is None
