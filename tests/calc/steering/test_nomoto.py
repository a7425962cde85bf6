"""Nomoto's model, and its indices by Clarke's derivatives and by scaling."""

from dataclasses import replace

import numpy as np
from pytest import approx, mark
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares

from benchmarks.validation.cases import data
from calc.numeric import array
from calc.steering.clarke import linear_steering
from calc.steering.nomoto import Turn, fit_turn, turned_through
from calc.steering.scaling import Moments, Stern, scaled_indices

COMPUTED = data("steering_computed")
RUDDER = np.radians(35)
TURN = Turn(0.06, 25, RUDDER, 15)
TIMES = np.arange(0, 91, 10.0)
COMPASS = np.radians([205, 224, 280, 324, 17, 58, 103, 155, 190, 232])  # the builder's trial in Waluyo (1997)


def test_computed_ramp_and_track():
    case = COMPUTED["nomoto"]
    time, rate, heading = array([list(sample.values()) for sample in case["samples"]]).T
    assert np.degrees(TURN.rate(time)) == approx(rate, abs=1e-6)
    assert np.degrees(TURN.heading(time)) == approx(heading, abs=1e-5)
    quarter, half = TURN.time_to(np.pi / 2), TURN.time_to(np.pi)
    assert (quarter, half) == approx((case["t90_s"], case["t180_s"]), abs=1e-3)
    (x, y), (_, across) = (TURN.track(np.linspace(0, end, 400), 6) for end in (quarter, half))
    expected = case["advance_m"], case["transfer_m"], case["tactical_diameter_m"]
    assert (x[-1], y[-1], across[-1]) == approx(expected, rel=1e-5)


@mark.parametrize("rudder_time", [0, 15, 200])
def test_the_closed_form_solves_the_equation(rudder_time):
    def motion(time, state):
        return [(0.06 * RUDDER * (min(time / rudder_time, 1) if rudder_time else 1) - state[0]) / 25, state[0]]

    turn = replace(TURN, rudder_time=rudder_time)
    solved = solve_ivp(motion, (0, 90), [0, 0], t_eval=TIMES, rtol=1e-10, atol=1e-12).y
    assert array([turn.rate(TIMES), turn.heading(TIMES)]) == approx(solved, abs=1e-7)


def test_published_headings_of_waluyo_1997():
    headings = np.degrees(Turn(0.142, 1.66, RUDDER, 0).heading(array([20, 50, 90])))
    assert headings == approx([91.15, 240.25, 439.05], abs=0.005)


@mark.parametrize("side", [1, -1])
def test_the_compass_is_unwrapped_to_either_side(side):
    assert np.degrees(turned_through(side * COMPASS))[[0, 4, 9]] == approx([0, 172, 387])


@mark.parametrize("known", [(None, None), (0.06, None), (None, 25)])
@mark.parametrize("start", [0, 20])
def test_the_fit_recovers_whatever_is_not_given(known, start):
    headings = TURN.heading(TIMES + start)
    fit = fit_turn(TIMES + start, headings - headings[0], RUDDER, 15, *known)
    assert (fit.gain, fit.time_constant) == approx((0.06, 25), rel=1e-3)  # the last scan's step


def test_the_fit_to_a_real_trial_equals_scipys():
    turned = turned_through(COMPASS)
    expected = least_squares(lambda x: Turn(*x, RUDDER, 0).heading(TIMES) - turned, [0.1, 5]).x
    fit = fit_turn(TIMES, turned, RUDDER, 0, None, None)
    assert (fit.gain, fit.time_constant) == approx(expected, rel=1e-3)


@mark.parametrize("case", COMPUTED["clarke"], ids=["stable", "KVLCC2", "boat"])
def test_computed_indices_by_clarke(case):
    *dimensions, centre = case["ship"].values()
    ours = linear_steering(*dimensions, centre * dimensions[0])
    assert (ours.stability, ours.gain, ours.time_constant) == approx((case["C"], case["K"], case["T"]), rel=1e-5)


def test_scaling_on_the_moments_of_waluyo_1997():
    reference, new = Moments(687.54, 736.04, 5.03), Moments(63_862.9, 26_419.0, 5.03)
    assert scaled_indices(0.138, reference, new, 750_965.8) == approx((0.1413, 1.662), rel=4e-4)  # four digits
    assert scaled_indices(0.138, reference, reference, 687.54) == approx((0.138, 0.138))


def test_stern_moments_by_hand():
    """F = 10 x 500 x 16 x (2 + 6) = 640,000."""
    moments = Stern(40, 10, 4, 1, 2, 3, 2, rudders=2, nozzles=1).moments(1000)
    assert (moments.rudder, moments.nozzle, moments.delay) == approx((23_029.76, 12_800, 7.5))
