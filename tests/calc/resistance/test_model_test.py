from dataclasses import replace

import numpy as np
from pytest import approx, mark

from benchmarks.validation.cases import SEA, data, small_model_form_factor, towed
from calc.numeric import array
from calc.resistance.friction import friction_ittc57
from calc.resistance.model_test import correlation_ittc, cube_law, roughness_townsin

KCS = towed("KCS").test


def test_computed_ittc_coefficients_of_kcs_at_24_knots():
    reynolds = 2.41348e9
    ours = friction_ittc57(reynolds), roughness_townsin(232.5, reynolds), correlation_ittc(reynolds)
    assert ours == approx((1.37606e-3, 1.77174e-4, 5.0414e-5), rel=2e-5)


def test_published_total_coefficients_of_kcs():
    """Tokyo 2015 workshop, case 2.1, to its four digits."""
    assert 1000 * KCS.total_coefficient == approx([3.796, 3.641, 3.475, 3.467, 3.711, 4.501], abs=5e-4)


@mark.parametrize("fit", data("kcs_small_model")["published"])
def test_published_prohaska_form_factors(fit):
    # Plain least squares is 0.002 lower for both ranges; the choice of range moves the answer by 0.04.
    assert small_model_form_factor(fit["froude"]) == approx(fit["form_factor"], abs=0.003)


def test_prohaska_recovers_a_known_line_from_the_slow_runs_only():
    wanted = 1.2 * KCS.model_friction + 0.3 * KCS.froude**4 + 0.001 * (KCS.froude > 0.2)
    line = replace(KCS, resistances=KCS.resistances * wanted / KCS.total_coefficient).prohaska()
    assert (line.form_factor, line.slope) == approx((1.2, 0.3))
    assert KCS.prohaska((0.1, 0.16)) is None


@mark.parametrize(("name", "form_factor"), [("KCS", 1.133), ("JBC", 1.327), ("DTMB 5415", 1.157)])
def test_computed_ittc_1978(name, form_factor):
    ship = towed(name)
    # The form factor is rounded to three decimals, which is worth up to 0.05 %.
    assert ship.test.ittc_1978(form_factor) / 1000 == approx(ship.case["computed"]["ittc_1978_kN"], rel=1e-3)


@mark.parametrize("name", ["KCS", "JBC"])
def test_ittc_1957_is_the_cube_law_when_both_have_one_reynolds_number(name):
    ship = towed(name)
    cube = cube_law(ship.test.resistances, ship.test.scale)
    assert replace(ship.test, sea=ship.similar_water).ittc_1957(0) == approx(cube)
    assert np.all(ship.test.ittc_1957(0.0004) < 0.85 * cube)


def test_ittc_1957_of_jbc_by_hand():
    """CTm 4.289, CFm 3.1503 and CFs 1.4267 thousandths, at 7.4383 m/s on 19,553 m2."""
    expected = (4.289 - 3.1503 + 1.4267 + 0.4) / 1000 * 0.5 * SEA.density * 7.4383**2 * 19_553
    assert towed("JBC").test.ittc_1957(0.0004) == approx(array([expected]), rel=3e-4)


def test_air_drag_is_added_only_for_a_frontal_area():
    assert KCS.ittc_1978(1.1, 1000) - KCS.ittc_1978(1.1) == approx(490 * KCS.ship_speeds**2)
