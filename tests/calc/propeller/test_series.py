from dataclasses import replace

import numpy as np
from pytest import approx, mark
from scipy.optimize import brentq

from benchmarks.validation import cases
from calc.numeric import array
from calc.propeller.actuator_disc import ideal_efficiency
from calc.propeller.blade import cropped_area_ratio, scale_correction
from calc.propeller.series import GawnBurrill, Ka19A, MeasuredSeries, Propeller, WageningenB

SERIES = {"B": WageningenB(), "Ka": Ka19A(), "Ga": GawnBurrill()}
KP505 = cases.columns("open_water_kp505")


def drawn(series, count):
    """Propellers from all over the series' range, as one batch."""
    random = np.random.default_rng(4)
    blades = random.choice(list(series.area_ratios), count)
    areas = array([random.uniform(*series.area_ratios[z]) for z in blades])
    return Propeller(series, array(blades), areas, 2.0, random.uniform(*series.pitch_ratios, count))


@mark.parametrize("row", cases.rows("check_points"), ids=lambda row: "-".join(list(row.values())[:5]))
def test_other_programs_check_points(row):
    shape = float(row["blades"]), float(row["area_ratio"]), 1.0, float(row["pitch_ratio"])
    curves = Propeller(SERIES[row["series"][:2]], *shape).curves
    for name in ("kt", "kq", "kt_nozzle"):
        if row[name]:
            assert getattr(curves, name)(float(row["j"])) == approx(float(row[name]), abs=1e-6), name  # six decimals


@mark.parametrize("series", SERIES.values(), ids=SERIES)
def test_a_batch_finds_the_crossings_that_brentq_finds_one_by_one(series):
    batch, betas = drawn(series, 60), np.geomspace(1e-3, 1e3, 60)
    crossings, ends = batch.curves.advance_at_loading(betas), batch.curves.zero_thrust
    for index, beta in enumerate(betas):
        kt = batch.member(index).curves.kt
        assert np.all(kt(np.linspace(0, 0.999, 50) * ends[index]) > 0)
        assert kt(ends[index]) == approx(0, abs=1e-8)
        expected = brentq(lambda j, kt=kt, beta=beta: kt(j) - beta * j * j, 0, ends[index])
        assert crossings[index] == approx(expected, rel=1e-7)


def test_torque_identity_inverts_kq():
    curves = drawn(WageningenB(), 60).curves
    j = 0.6 * curves.zero_thrust
    assert curves.advance_at_torque(curves.kq(j)) == approx(j)
    assert np.isnan(curves.advance_at_torque(2 * curves.kq(0.0))).all()


def test_no_open_propeller_betters_the_actuator_disc():
    curves = drawn(WageningenB(), 200).curves
    j = np.linspace(0.02, 0.95, 20)[:, None] * curves.zero_thrust
    assert np.all(curves.efficiency(j) < ideal_efficiency(8 * curves.kt(j) / (np.pi * j**2)))


def test_limits_depend_on_the_number_of_blades():
    def outside(*shape):
        return [limit.symbol for limit in SERIES["B"].limits(Propeller(SERIES["B"], *shape)) if not limit.inside]

    assert [outside(3, 0.37, 1, 1.4), outside(4, 0.37, 1, 1), outside(8, 0.6, 1, 1.5)] == [[], ["AE/A0"], ["Z", "P/D"]]


class TestMeasured:
    curves = Propeller(MeasuredSeries(*KP505), 5, 0.8, 0.25, 0.997).curves

    def test_the_curves_pass_through_the_table_and_continue_along_its_last_chord(self):
        j, kt, kq = KP505
        assert (self.curves.kt(j), self.curves.kq(j)) == (approx(kt), approx(kq))
        assert self.curves.kt(1.1) == approx(-0.046)
        assert self.curves.advance_at_loading(kt[1:-1] / j[1:-1] ** 2) == approx(j[1:-1])

    def test_published_self_propulsion_of_kcs(self):
        """Tokyo 2015 workshop, case 2.5: KT 0.170 and KQ 0.0288 at 2.196 m/s and 9.5 rev/s; w 0.209, etaR 1.008."""
        j = brentq(lambda j: self.curves.kt(j) - 0.170, 0, 1)
        # Half a unit in the last digit of KT is 0.001 in J.
        assert 1 - j * 9.5 * 0.25 / 2.196 == approx(0.209, abs=0.002)
        assert self.curves.kq(j) / 0.0288 == approx(1.008, abs=0.004)


class TestScaleCorrection:
    def test_by_hand_for_holtrop_and_mennens_propeller(self):
        """Chord 3.065 m and thickness ratio 0.03524 give a drag difference of 0.000956, on c Z / D = 1.5326."""
        expected = 0.30 * 0.000956 * 1.5326 * 1.1, -0.25 * 0.000956 * 1.5326
        assert scale_correction(4, 0.7393, 8, 1.1) == approx(expected, rel=1e-3)

    def test_published_efficiency_at_the_published_rpm(self):
        """The printed figure lies between ours with and without the correction, so it cannot confirm it."""
        printed = cases.data("holtrop")["1982"]["published_propeller"]
        (full, ship), (model, tank) = (cases.holtrop_propulsion(to_full_scale=on) for on in (True, False))
        corrected = full.curves.efficiency(ship.advance_ratio)
        assert ship.revolutions == approx(printed["n_rev_s"], abs=1e-4)
        assert model.curves.efficiency(tank.advance_ratio) < printed["eta0"] < corrected
        # The regression departs from the series' charts by up to 0.0006 in KQ.
        assert corrected == approx(printed["eta0"], rel=0.0006 / ship.kq)

    def test_a_small_propeller_is_relatively_rougher_and_loses(self):
        thrust, torque = scale_correction(4, 0.55, 0.6, 1)
        assert thrust < 0 < torque


@mark.parametrize("blades", [3, 4])
def test_cropping_takes_area_off_the_blade_but_more_off_the_disc(blades):
    kept = np.linspace(1, 0.6, 9)
    ratios = cropped_area_ratio(blades, 0.55, kept)
    assert ratios[0] == approx(0.55)
    assert np.all(np.diff(ratios) > 0)
    assert np.all(np.diff(ratios * kept**2) < 0)


def test_cropped_area_by_simpsons_rule_on_the_outline():
    """The chord factors enclose 1.2273 from 0.2 to 0.8 R, and by definition pi / 2 in all, 0.054 of it inside 0.2 R."""
    # The table's two outer stations leave the tip's shape open by about 1 % of the blade.
    assert cropped_area_ratio(4, 1, 0.8) * 0.8**2 == approx(1.2273 / (np.pi / 2 - 0.054), rel=0.01)


@mark.parametrize("series", [*SERIES.values(), WageningenB(to_full_scale=True)])
@mark.parametrize("controllable", [False, True])
def test_torque_by_pitch_is_that_of_the_curves(series, controllable):
    batch = replace(drawn(series, 20), controllable=controllable)
    by_pitch = replace(batch, pitch_ratio=1.0).torque_by_pitch(0.4)
    assert by_pitch(batch.pitch_ratio) == approx(batch.curves.kq(0.4), rel=1e-12)
