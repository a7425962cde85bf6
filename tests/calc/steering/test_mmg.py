from dataclasses import replace
from math import degrees, isnan, radians

import numpy as np
from pytest import approx, mark, raises

from benchmarks.validation.cases import data, kvlcc2, kvlcc2_figures, mmg_coefficients, mmg_particulars
from calc.steering import mmg_empirical
from calc.steering.manoeuvres import OutsideModel, imo_limits, turning_circle, zig_zag
from calc.steering.mmg import Model

COMPUTED, TANKER = data("steering_computed"), kvlcc2()
SPEED, RATE = 1.179, radians(11.9)
BOAT = mmg_particulars(COMPUTED["boat"]["ship"])


def with_coefficients(**changes):
    return replace(TANKER, coefficients=replace(TANKER.coefficients, **changes))


RUNS = {
    "standard": (TANKER, SPEED, RATE),
    "wake_law_b": (with_coefficients(wake_law=None), SPEED, RATE),
    "empirical": (kvlcc2(empirical=True), SPEED, RATE),
    "boat": (Model(BOAT, mmg_empirical.coefficients(BOAT, 0.55, trim=0.64)), 5, radians(5)),
}


def turn_in_lengths(name, rudder):
    model, speed, rate = RUNS[name]
    turn = turning_circle(model, speed, radians(int(rudder)), rate)
    return np.array([turn.advance, turn.transfer, turn.tactical_diameter]) / model.ship.length


class TestComputedOnly:
    """The tolerances are the rounding of the references, plus the integrator's error in the manoeuvres."""

    @mark.parametrize("point", COMPUTED["force_points"])
    def test_forces(self, point):
        u, v, r, rudder, n = point["state"]
        assert TANKER.forces(u, v, r, radians(rudder), n) == approx(point["forces"], rel=1e-5)
        assert TANKER.accelerations(u, v, r, radians(rudder), n) == approx(point["accelerations"], rel=1e-5)

    @mark.parametrize("name", ["empirical", "boat"])
    def test_empirical_coefficients(self, name):
        ours = vars(RUNS[name][0].coefficients)
        for term, expected in vars(mmg_coefficients(COMPUTED[name]["coefficients"])).items():
            assert ours[term] == (expected and approx(expected, rel=1e-5)), term

    @mark.parametrize("name", RUNS)
    def test_manoeuvres(self, name):
        (model, speed, rate), expected = RUNS[name], COMPUTED[name]
        assert model.balanced_revolutions(speed) == approx(expected["n_rps"], abs=1e-4)
        for rudder, distances in expected["turn"].items():
            assert turn_in_lengths(name, rudder) == approx(distances, rel=5e-4), rudder
        for angle, overshoots in expected["zigzag"].items():
            ours = zig_zag(model, speed, radians(int(angle)), rate).overshoots
            assert np.degrees(ours) == approx(overshoots, abs=0.02), angle


@mark.parametrize(("rudder", "distances"), COMPUTED["shipmmg"]["turn"].items())
def test_other_program(rudder, distances):
    # shipmmg takes the drift angle at the centre of gravity, and we at midships.
    assert turn_in_lengths("wake_law_b", rudder) == approx(distances, rel=0.005)


@mark.parametrize("name", ["standard", "empirical"])
def test_measured_turning_of_kvlcc2(name):
    ours, measured = np.array(kvlcc2_figures(RUNS[name][0])), data("kvlcc2")["measured"]
    assert ours[:4] == approx(measured[:4], rel=0.07)  # the paper's own simulation is up to 6 % out
    assert np.all(ours[4:] < measured[4:])  # as the validation page warns, overshoots run low


def test_she_holds_her_course_and_speed_with_the_rudder_amidships():
    assert TANKER.accelerations(SPEED, 0, 0, 0, TANKER.balanced_revolutions(SPEED)) == approx((0, 0, 0))


def test_empirical_turns_are_mirror_images():
    port, starboard = (turning_circle(RUNS["boat"][0], 5, side * radians(35), radians(5)) for side in (-1, 1))
    assert starboard.y.max() > 0.99 * starboard.tactical_diameter
    assert port.y == approx(-starboard.y, abs=1e-3)


def test_initial_turning_is_the_track_until_the_first_reversal():
    run = zig_zag(TANKER, SPEED, radians(10), RATE)
    reached = run.time[np.argmax(run.heading >= radians(10) - 1e-6)]
    assert 0.97 * SPEED * reached < run.first_reversal < SPEED * reached  # she loses a little speed
    assert np.all(np.abs(np.diff(run.rudder)) <= RATE * np.diff(run.time) + 1e-12)


def test_a_rudder_too_weak_to_check_the_swing_gives_no_overshoot():
    assert isnan(zig_zag(with_coefficients(f_alpha=0.1), SPEED, radians(10), RATE).overshoots[0])


def test_a_propeller_without_thrust_is_outside_the_model():
    with raises(OutsideModel):
        turning_circle(replace(TANKER, ship=replace(TANKER.ship, kt=(-0.1, 0, 0))), SPEED, radians(35), RATE)


def test_trim_by_the_head_is_flagged_and_taken_as_even_keel():
    assert mmg_empirical.coefficients(BOAT, 0.55, -0.5) == mmg_empirical.coefficients(BOAT, 0.55, 0)
    assert [limit.inside for limit in mmg_empirical.limits(BOAT, 0.55, -0.5)] == [True, True, True, False]


@mark.parametrize(
    ("seconds", "first", "second"), [(5, 10, 25), (10, 10, 25), (20, 15, 32.5), (30, 20, 40), (60, 20, 40)]
)
def test_published_limits_of_msc_137_76(seconds, first, second):
    limits = imo_limits(6 * seconds, 6)
    overshoots = limits.first_overshoot_10, limits.second_overshoot_10, limits.first_overshoot_20
    assert list(map(degrees, overshoots)) == approx([first, second, 25])
    assert (limits.advance, limits.tactical_diameter, limits.initial_turning) == (4.5, 5, 2.5)
