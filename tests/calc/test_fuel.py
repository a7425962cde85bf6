import numpy as np
from pytest import approx, mark

from calc.fuel import FUELS, flat_stretches, load_curve, part_load_sfoc, typical_sfoc
from calc.numeric import array


def test_the_load_curve_of_the_fourth_imo_ghg_study():
    """Computed from its formula, to four decimals."""
    factors = load_curve(array([0.25, 0.5, 0.75, 0.78, 0.85, 1]))
    assert factors == approx([1.1309, 1.0388, 1.0034, 1.0030, 1.0052, 1.0250], abs=1e-4)


def test_the_given_sfoc_holds_at_mcr():
    assert part_load_sfoc(205, array([1, 0.5])) == approx([205, 207.75])


@mark.parametrize(("rpm", "best"), [(300, 165), (301, 175), (900, 175), (901, 185)])
def test_typical_sfoc_by_speed_class_and_heating_value(rpm, best):
    assert typical_sfoc(rpm / 60, FUELS["diesel"]) * 3.6e9 == approx(1.025 * best)
    assert typical_sfoc(rpm / 60, FUELS["heavy"]) * 3.6e9 == approx(1.025 * best * 42.7 / 40.2)


def test_flat_stretches_lie_either_side_of_a_steep_rise():
    speeds = np.linspace(1, 10, 91)
    resistances = speeds**2 * np.clip(speeds, 4, 6) ** 3
    assert np.ravel(flat_stretches(speeds, resistances)) == approx([1, 4, 6, 10])
    assert flat_stretches(speeds, speeds**4) == []
