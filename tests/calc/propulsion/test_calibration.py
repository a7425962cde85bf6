"""On simulated trials: no published one with speed, rpm and power was at hand."""

import numpy as np
from pytest import approx, mark

from calc.numeric import array
from calc.propulsion.calibration import calibrate, with_inflow

SPEEDS = array([3.5, 4.5, 5.2, 5.7])
NO_POWER = np.full(4, np.nan)


def calibrated(plant, fit):
    return with_inflow(plant, fit.inflow_factor).loaded(fit.resistance_factor)


@mark.parametrize(("resistance", "inflow"), [(1, 1), (1.3, 0.85), (0.7, 1.2), (3, 1.1)])
@mark.parametrize("run", [[0], [3]])
def test_one_run_recovers_the_ship_and_predicts_the_others(plant, resistance, inflow, run):
    trial = with_inflow(plant, inflow).loaded(resistance).run(SPEEDS)
    fit = calibrate(plant, SPEEDS[run], trial.revolutions[run], trial.brake_power[run])
    predicted = calibrated(plant, fit).run(SPEEDS)
    assert (fit.resistance_factor, fit.inflow_factor, fit.scatter) == approx((resistance, inflow, 0))
    assert (predicted.revolutions, predicted.brake_power) == (approx(trial.revolutions), approx(trial.brake_power))


def test_without_power_the_wake_stays_and_errors_average_geometrically(plant):
    trial = plant.loaded(1.2 * np.exp([0.1, -0.1, 0.1, -0.1])).run(SPEEDS)
    fit = calibrate(plant, SPEEDS, trial.revolutions, NO_POWER)
    assert (fit.resistance_factor, fit.inflow_factor, fit.scatter) == approx((1.2, 1, 0.1))


def test_one_power_reading_corrects_the_wake_for_all_runs(plant):
    trial = with_inflow(plant, 0.9).loaded(1.2).run(SPEEDS)
    fit = calibrate(plant, SPEEDS, trial.revolutions, np.where(SPEEDS > 5.5, trial.brake_power, np.nan))
    assert (fit.resistance_factor, fit.inflow_factor, fit.scatter) == approx((1.2, 0.9, 0), abs=1e-7)


def test_runs_too_slow_in_rpm_to_give_thrust_are_left_out(plant):
    revolutions = plant.loaded(1.2).run(SPEEDS).revolutions
    assert calibrate(plant, SPEEDS, revolutions * [1, 1, 0.2, 1], NO_POWER).resistance_factor == approx(1.2)
    assert calibrate(plant, SPEEDS, revolutions * 0.2, NO_POWER) is None
