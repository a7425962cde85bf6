from dataclasses import replace

import numpy as np
from pytest import approx, mark

from calc.propulsion.calibration import with_inflow
from calc.propulsion.matching import attainable_speed
from calc.propulsion.uncertainty import DRAWS, Spreads, attainable_speeds


def test_the_draws_are_repeatable_and_centred_on_the_nominal_ship(plant, engine):
    first, second = (attainable_speeds(plant, engine, Spreads(0.06, 0.05, 0.03)) for _ in range(2))
    assert np.array_equal(first, second)
    assert np.median(first) == approx(attainable_speed(plant, engine), rel=0.003)


def test_zero_spread_gives_the_nominal_speed_with_her_corrections(plant, engine):
    plant = replace(with_inflow(plant, 0.9), torque_factor=1.1)
    expected = np.full(DRAWS, attainable_speed(plant, engine))
    assert attainable_speeds(plant, engine, Spreads(0, 0, 0)) == approx(expected)


@mark.parametrize("name", ["resistance", "inflow", "torque"])
def test_each_spread_moves_the_tenth_percentile_as_1_28_standard_deviations_do(plant, engine, name):
    factor = np.exp(1.2816 * 0.1)
    worse = {
        "resistance": plant.loaded(1.15 * factor),
        "inflow": with_inflow(plant, factor),
        "torque": replace(plant, torque_factor=factor),
    }[name]
    nominal = attainable_speed(plant, engine)
    speeds = attainable_speeds(plant, engine, replace(Spreads(0, 0, 0), **{name: 0.1}))
    # Twice the sampling error of that percentile in 500 draws.
    assert nominal - np.percentile(speeds, 10) == approx(nominal - attainable_speed(worse, engine), rel=0.12)
