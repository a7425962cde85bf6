import numpy as np
from pytest import approx, mark
from scipy.optimize import brentq

from benchmarks.validation.cases import columns
from calc.constants import KNOT
from calc.propeller.cavitation import burrill
from calc.propeller.selection import CANDIDATES, DELTA_TIMES_J, Duty, at_diameter, optimum
from calc.propeller.series import Propeller, WageningenB

B = WageningenB()
BLADES, AREAS, DIAMETERS, CAVITATES = columns("coaster_selection")
COASTER = Duty(1106.63e3, 235.69 / 60, 11 * KNOT * (1 - 0.328), 1.0, 1025)


def test_published_selection_of_noviana_2016():
    design = at_diameter(B, BLADES, AREAS, 0.95 * optimum(B, BLADES, AREAS, COASTER).propeller.diameter, COASTER)
    shape, n = design.propeller, COASTER.revolutions
    thrust = shape.curves.kt(design.advance_ratio) * 1025 * n**2 * shape.diameter**4
    point = burrill(shape, thrust, COASTER.advance_speed, n, 1025, 3.2, "back_cavitation_5")
    assert list(zip(BLADES, AREAS, strict=True)) == list(CANDIDATES)
    assert COASTER.bp == approx(61.54, rel=1e-3)  # the wake is printed to three digits
    assert shape.diameter == approx(DIAMETERS, rel=0.015)  # read from charts by eye
    assert np.array_equal(point.loading > 1, CAVITATES)


def test_delta_is_in_feet_knots_and_rpm():
    assert approx(60 * KNOT / 0.3048, abs=0.005) == DELTA_TIMES_J


@mark.parametrize("revolutions", [0.8, 1.5, 4, 15])
def test_the_optimum_is_the_best_of_a_scan_by_brentq_and_absorbs_the_power(revolutions):
    duty = Duty(1e6, revolutions, 5, 1.03, 1025)
    blades, areas = BLADES[::6], AREAS[::6]
    best = optimum(B, blades, areas, duty)

    def efficiency(z, area, pitch):
        curves = Propeller(B, z, area, 1, pitch).curves

        def excess(j):
            return curves.kq(j) - duty.torque_loading * j**5

        return curves.efficiency(brentq(excess, 0, curves.zero_thrust)) if excess(curves.zero_thrust) < 0 else 0

    scanned = [max(efficiency(*form, p) for p in np.linspace(0.5, 1.4, 46)) for form in zip(blades, areas, strict=True)]
    assert best.efficiency == approx(scanned, abs=2e-4)  # the scan's step is 0.02
    torque = best.propeller.curves.kq(best.advance_ratio) * 1025 * revolutions**2 * best.propeller.diameter**5
    assert 2 * np.pi * revolutions * torque / 1.03 == approx(1e6)
    again = at_diameter(B, blades, areas, best.propeller.diameter, duty)
    assert again.propeller.pitch_ratio == approx(best.propeller.pitch_ratio)


def test_no_pitch_absorbs_the_power_at_a_far_too_small_diameter():
    assert np.isnan(at_diameter(B, BLADES, AREAS, DIAMETERS / 2, COASTER).propeller.pitch_ratio).all()
