from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calc.constants import KNOT
from calc.propeller.nozzle_momentum import chart_deduction, chart_drag, chart_limits, momentum


def tender(thrust=62_560 / 2 / (1 - 0.1607), **changes):
    nozzle = {"length_ratio": 0.5, "nozzle_deduction": -0.34, "drag_coefficient": 0.035} | changes
    return momentum(thrust, 11 * KNOT * 0.84, 1.7, 1025, 0.1607, **nozzle)


def test_published_worksheet_of_waluyo_1997():
    sheet = tender()
    assert (sheet.loading, sheet.thrust_ratio, sheet.deduction) == approx((1.42, 0.75, 0.13), abs=0.005)  # two decimals
    # It carries those rounded values forward.
    assert (sheet.nozzle_wake, sheet.efficiency_open) == approx((-0.378, 0.7826), rel=0.005)
    # It prints 5.512 for this product.
    assert sheet.inflow == approx(4.754 * 1.378, rel=0.002)


@given(st.floats(1e3, 1e6), st.floats(-0.6, -0.01))
def test_the_thrusts_obey_momentum_theory(thrust, deduction):
    sheet = tender(thrust, nozzle_deduction=deduction)
    force = 0.5 * 1025 * sheet.inflow**2 * sheet.disc_area
    assert sheet.total_thrust == approx(sheet.reduced_loading * force)
    assert sheet.propeller_thrust == approx(sheet.total_thrust / (1 - deduction))
    assert sheet.drag == approx(0.035 * force)
    assert sheet.efficiency_open < sheet.efficiency_ducted < 1


def test_chart_readings_are_interpolated_and_held_at_the_ends():
    assert (chart_deduction(1.75), chart_drag(3.25)) == approx((-0.3515, 0.039))
    assert (chart_deduction(9), chart_drag(1)) == approx((-0.401, 0.0352))
    assert [limit.inside for limit in chart_limits(1.4, 0.5)] == [False, True]
    assert tender(length_ratio=0.725).length_factor == approx(0.921)
