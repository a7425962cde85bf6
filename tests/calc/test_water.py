from pytest import approx

from calc.water import water_at


def test_published_values_at_15_degrees():
    """ITTC 7.5-02-01-03, to its printed digits."""
    sea = water_at(15, salt=True)
    assert sea.density == approx(1026.021, abs=5e-4)
    assert sea.viscosity == approx(1.1892e-6, abs=5e-11)


def test_fresh_water_between_rows_is_that_of_the_cssrc_tank():
    """ITTC 7.5-02-02-02.1 at 16.5 degrees C. The tolerances allow for the tank's own rounding."""
    fresh = water_at(16.5, salt=False)
    assert fresh.density == approx(998.85, abs=0.02)
    assert fresh.viscosity == approx(1.0948e-6, rel=5e-4)
