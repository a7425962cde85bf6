"""Van Oortmerssen, Guldhammer-Harvald, Hollenbach and Savitsky. tests/data credits each case."""

from dataclasses import replace

import numpy as np
from pytest import approx, mark

from benchmarks.validation import cases
from calc.constants import GRAVITY, KNOT
from calc.hull import Hull, froude_number
from calc.numeric import array
from calc.resistance.friction import friction_ittc57
from calc.resistance.guldhammer_harvald import chart_residuary, last_froude
from calc.resistance.oortmerssen import VanOortmerssen, wetted_surface

CASES = cases.data("resistance_methods")


def outside(limits):
    return [limit.symbol for limit in limits if not limit.inside]


class TestVanOortmerssen:
    tug = cases.hull_of(CASES["van_oortmerssen"])

    def test_published_tug(self):
        # The four coefficients are small differences of large terms, so the book's rounding shows in the third digit.
        expected = CASES["van_oortmerssen"]["published_residuary_over_weight"]
        assert cases.residuary_over_weight(self.tug, 14 * KNOT) == approx(expected, rel=2e-3)

    def test_computed_terms_of_the_tug(self):
        method = VanOortmerssen(self.tug, cases.SEA)
        assert [method.m, *method.coefficients] == approx(
            [0.314176, -3.672e-6, 0.136013, -0.057843, 0.078904], abs=1e-6
        )
        assert outside(method.limits(14 * KNOT)) == ["LD/B"]
        assert wetted_surface(replace(self.tug, volume=1000)) == approx(322.3 + 194.472)

    def test_computed_curve_of_a_trawler(self):
        beam, draught = 29 / 3.45, 29 / 3.45 / 2.85
        hull = Hull(29, 29, beam, draught, 376, 376 / (29 * beam * draught * 0.609), 0.8, -2.55, 300, entrance_angle=23)
        ours = [cases.residuary_over_weight(hull, fn * np.sqrt(GRAVITY * 29)) for fn in (0.2, 0.3, 0.4, 0.5)]
        assert ours == approx([0.000648, 0.004046, 0.021909, 0.051226], abs=1e-6)

    def test_ratios_are_on_the_displacement_length(self):
        """The same tug with an overhang aft: her centre of buoyancy is still 18.72 m abaft the fore perpendicular."""
        overhung = replace(self.tug, length=38, length_pp=34, lcb=100 * (19 - 18.72) / 38)
        same = (VanOortmerssen(hull, cases.SEA).components(7).total for hull in (overhung, self.tug))
        assert next(same) == approx(next(same))

    def test_friction_has_the_trial_allowance_and_no_form_factor(self):
        parts = VanOortmerssen(self.tug, cases.SEA).components(7)
        force = 0.5 * cases.SEA.density * 49 * self.tug.wetted_surface
        assert parts.total - parts.residuary == approx(force * (friction_ittc57(7 * 36 / 1.1892e-6) + 0.00051))


class TestGuldhammerHarvald:
    bulker = cases.guldhammer_harvald_example()

    def test_other_program(self):
        case = CASES["guldhammer_harvald"]
        assert self.bulker.residuary_coefficient(case["froude"]) == approx(case["other_program_cr"], rel=1e-6)

    def test_computed_chart_values(self):
        ours = chart_residuary(array([6, 5, 6]), array([0.6, 0.6, 0.7]), array([0.25, 0.30, 0.30]))
        assert ours == approx([0.81391, 2.99590, 4.56225], abs=1e-5)

    def test_there_is_no_value_where_the_regression_explodes(self):
        last = last_froude(4.5, 0.6)
        assert np.isnan(chart_residuary(4.5, 0.6, array([last, last + 1e-6]))).tolist() == [False, True]

    def test_bulb_terms_on_both_sides_of_their_floors(self):
        froude = array([0.1, 0.2])
        bare = replace(self.bulker, hull=replace(self.bulker.hull, bulb_area=0)).residuary_coefficient(froude)
        assert self.bulker.residuary_coefficient(froude) - bare == approx([-0.26e-3, -0.4e-3])
        assert replace(self.bulker, container_ship=True).residuary_coefficient(froude) / bare == approx([0.5, 0.6])

    @mark.parametrize(
        ("volume", "kind", "expected"),
        [
            (1e4, {"deadweight": 55e6}, 0.4 + 0.07),
            (1e5, {"deadweight": 56e6}, 0.05),
            (1e6, {"deadweight": 201e6}, -0.1 + 0.04),
            (1e6, {"container_ship": True}, -0.6 + 0.09),
            (1e4, {"container_ship": True, "teu": 1000}, 0.4 + 0.117262),
        ],
    )
    def test_allowances_by_hand(self, volume, kind, expected):
        method = replace(self.bulker, hull=replace(self.bulker.hull, volume=volume), **kind)
        assert 1000 * method.allowance == approx(expected, abs=1e-6)


class TestHollenbach:
    ship = cases.hollenbach_example()

    @mark.parametrize("row", CASES["hollenbach"]["other_program"])
    def test_other_program(self, row):
        froude = froude_number(row["speed"], self.ship.length)
        ours = froude, self.ship.standard_coefficient(froude), self.ship.residuary_coefficient(froude)
        assert ours == approx((row["froude"], row["standard"], row["cr"]), abs=1e-6)  # six decimals are given
        assert self.ship.components(row["speed"]).total == approx(row["total"], rel=1e-6)
        assert self.ship.wetted_surface == approx(self.ship.hull.wetted_surface, abs=1e-3)

    def test_the_froude_length_has_three_ranges(self):
        assert [replace(self.ship, surface_length=los).length for los in (140, 151, 170)] == approx(
            [140, 149, 154.6715]
        )

    def test_resistance_steepens_only_above_the_critical_froude_number(self):
        froude = 0.25925 * array([0.8, 0.99, 1.2])
        growth = self.ship.residuary_coefficient(froude) / self.ship.standard_coefficient(froude)
        assert growth / growth[0] == approx([1, 1, 1.2**1.2], rel=1e-4)

    def test_fittings_count_only_with_twin_screws(self):
        def ratio(ship):
            return replace(ship, fittings=(2, 1, 3, 4)).residuary_coefficient(0.2) / ship.residuary_coefficient(0.2)

        assert ratio(self.ship) == approx(1)
        assert ratio(replace(self.ship, twin=True)) == approx(3**-0.1258 * 2**0.0481 * 4**0.1699 * 5**0.0728)

    @mark.parametrize("kind", ["twin", "ballast"])
    def test_the_unconfirmed_regressions_are_near_the_confirmed_one(self, kind):
        """No worked example exists. Their terms nearly cancel, so a wrong sign or leading digit would show."""
        other = replace(self.ship, **{kind: True})
        assert other.wetted_surface == approx(self.ship.wetted_surface, rel=0.06)
        assert other.components(8.5).total == approx(self.ship.components(8.5).total, rel=0.3)

    def test_speed_range(self):
        assert [outside(self.ship.limits(speed)) for speed in (5, 8, 12)] == [["Fn"], [], ["Fn"]]


class TestSavitsky:
    boat = cases.savitsky_example("savitsky_short")

    def test_published_short_form(self):
        case = CASES["savitsky_short"]
        book, ours = case["published"], self.boat.planing(case["speed"])
        assert ours.flat_lift == approx(book["flat_lift"], abs=5e-5)
        # The book resolves the forces a little differently, and takes friction at V, not at the bottom speed.
        assert ours.trim == approx(book["trim"], abs=0.05)
        for name, tolerance in {"wetted_ratio": 0.005, "wetted_surface": 0.005, "total": 0.01}.items():
            assert getattr(ours, name) == approx(book[name], rel=tolerance), name

    @mark.parametrize("row", CASES["savitsky_general"]["other_program"])
    def test_other_program_general_form(self, row):
        ours = cases.savitsky_example("savitsky_general").planing(row["speed"])
        # It too takes the friction's dynamic pressure at V.
        assert ours.trim == approx(row["trim"], abs=0.05)
        assert (ours.wetted_ratio, ours.total) == approx((row["wetted_ratio"], row["total"]), rel=0.01)

    def test_below_planing_speed_it_falls_as_the_square_and_is_flagged(self):
        lowest = 0.6 * np.sqrt(GRAVITY * 6.5)
        assert self.boat(lowest * array([0.5, 1])) / self.boat.planing(lowest).total == approx([0.25, 1])
        assert "Cv" in outside(self.boat.limits(lowest))
        assert outside(self.boat.limits(23.15)) == []
        assert outside(replace(self.boat, length=15).limits(23.15)) == ["LK/Lwl"]

    @mark.parametrize("vcg", [None, 0.8])
    def test_any_likely_boat_has_a_resistance_at_every_speed(self, vcg):
        for beam, load, deadrise, lcg in np.random.default_rng(3).uniform([1.5, 0.2, 0, 1], [6, 0.9, 28, 2.5], (25, 4)):
            weight = load * 1025 * GRAVITY * beam**3
            boat = replace(self.boat, weight=weight, beam=beam, deadrise=deadrise, lcg=lcg * beam, vcg=vcg)
            assert np.all(boat(np.geomspace(0.02, 40, 30)) > 0), boat
