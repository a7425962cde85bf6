from dataclasses import replace

import numpy as np
from pytest import approx, mark

from benchmarks.validation.cases import HOLTROP_WATER, data, holtrop_example, hull_of, towed
from calc.constants import GRAVITY, KNOT
from calc.hull import Hull, froude_number
from calc.numeric import array
from calc.propeller.cavitation import keller_area_ratio
from calc.propeller.series import Propeller, WageningenB
from calc.propulsion.interaction import deduction_holtrop, rotative_holtrop, wake_holtrop
from calc.resistance.friction import dynamic_pressure
from calc.resistance.holtrop import Holtrop, domain, entrance_angle, form_factor, hull_limits, run_length

CASES = data("holtrop")
LINER = hull_of(CASES["1982"])


def as_printed(value):
    """One unit of the last digit, or 0.1 % if more: the papers do not state their g, density and viscosity."""
    decimals = len(f"{value:.10f}".rstrip("0").partition(".")[2])
    return approx(value, rel=1e-3, abs=10.0**-decimals if value else 1e-9)


def terms(method, speed):
    """By the papers' symbols."""
    hull, parts = method.hull, method.components(speed)
    forces = {"RF": parts.friction, "RAPP": parts.appendage, "RW": parts.wave, "RB": parts.bulb, "RTR": parts.transom}
    forces |= {"RA": parts.correlation, "RT": parts.total}
    return {
        **vars(method),
        **{f"{name}_kN": force / 1000 for name, force in forces.items()},
        "Fn": froude_number(speed, hull.length),
        "CP": hull.prismatic,
        "CB": hull.block,
        "LR": run_length(hull),
        "S": hull.wetted_surface,
        "iE": entrance_angle(hull),
        "one_plus_k1": parts.form_factor,
        "CF": parts.friction / (dynamic_pressure(1025, speed) * hull.wetted_surface),
        "CA": method.correlation_allowance,
        "CV": method.viscous_coefficient(speed),
        "lam": method.wavelength,
        "PE_kW": parts.total * speed / 1000,
    }


def terms_at_25_knots(edition):
    method = holtrop_example("1982", edition)
    found, w, t = terms(method, 25 * KNOT), wake_holtrop(method, 8, 1)(25 * KNOT), deduction_holtrop(method, 8, 1)
    thrust, propeller = found["RT_kN"] / (1 - t), Propeller(WageningenB(), 4, np.nan, 8, 1)
    area = keller_area_ratio(propeller, 1000 * thrust, 1025, depth=5.8, shafts=1)
    rotative = rotative_holtrop(LINER, replace(propeller, area_ratio=area), 1)
    power = found["PE_kW"] * (1 - w) / (1 - t) / (rotative * CASES["1982"]["published_propeller"]["eta0"] * 0.99)
    return found | {"w": w, "t": t, "thrust_kN": thrust, "AEA0": area, "etaR": rotative, "PS_kW": power}


class TestPublished:
    @mark.parametrize(("name", "value"), [item for item in CASES["1982"]["published"].items() if item[0] != "AEA0"])
    def test_1982_term(self, name, value):
        assert terms_at_25_knots(1982)[name] == as_printed(value)

    def test_1982_blade_area_by_keller(self):
        # The paper has 99,047 Pa of air less vapour, and we have 99,625: 0.3 % on the area.
        assert terms_at_25_knots(1982)["AEA0"] == approx(CASES["1982"]["published"]["AEA0"], rel=0.004)

    def test_1982_inner_terms_rebuild_our_components(self):
        """These terms have no name in our code. They are printed to four digits, and RB is steep in PB."""
        inner, ours = CASES["1982"]["published_inner"], terms_at_25_knots(1982)
        fullness = (0.95 - ours["CP"]) ** -0.521448 * (1 - ours["CP"] - 0.0225 * 0.75) ** 0.6906
        form = inner["c13"] * (0.93 + inner["c12"] * (32 / ours["LR"]) ** 0.92497 * fullness)
        exponent = ours["m1"] * ours["Fn"] ** -0.9 + inner["m2"] * np.cos(ours["lam"] / ours["Fn"] ** 2)
        bulb = 0.11 * np.exp(-3 / inner["PB"] ** 2) * inner["Fni"] ** 3 * 20**1.5 / (1 + inner["Fni"] ** 2)
        assert ours["one_plus_k1"] == approx(form, rel=1e-4)
        assert ours["RW_kN"] == approx(ours["c1"] * ours["wave_scale"] * np.exp(exponent) / 1000, rel=1e-4)
        assert ours["RB_kN"] == approx(bulb * 1.025 * GRAVITY, rel=2e-3)

    def test_1982_transom_runs_dry_at_a_froude_number_of_5(self):
        dry = 25 * KNOT * 5 / CASES["1982"]["published_inner"]["FnT"]
        wet, clear = holtrop_example("1982", 1982).components(dry * array([0.999, 1.001])).transom
        assert wet > clear == 0

    @mark.parametrize(("name", "value"), CASES["1984"]["published"].items())
    def test_1984_term(self, name, value):
        expected = approx(1) if name == "c2" else as_printed(value)
        assert terms(holtrop_example("1984", 1984), 25 * KNOT)[name] == expected

    @mark.parametrize("row", CASES["1984"]["published_by_speed"], ids=lambda row: f"{row['V_kn']} kn")
    def test_1984_by_speed(self, row):
        ours = terms(holtrop_example("1984", 1984), row["V_kn"] * KNOT)
        slope = ours["m3"] * ours["Fn"] ** -0.9
        humps = np.log(1000 * ours["RW_kN"] / (ours["c17"] * ours["wave_scale"])) - slope
        assert (slope, humps) == approx((row["m3Fnd"], row["m4cos"]), abs=1e-3)  # Fn depends on the paper's g
        for name in ("RW_kN", "RAPP_kN", "RTR_kN", "RT_kN"):
            assert ours[name] == approx(row[name], abs=1), name  # printed in whole kN


@mark.parametrize("edition", [1982, 1984])
def test_other_program_on_a_106_m_ship(edition):
    expected = CASES["106 m"][f"other_program_{edition}"]
    ours = terms(holtrop_example("106 m", edition), CASES["106 m"]["speed"])
    assert {name: ours[name] for name in expected} == approx(expected, rel=5e-5)  # the shortest has five digits


class TestComputedOnly:
    """Where no printed example reaches. The references have five or six digits."""

    def test_1984_single_screw(self):
        expected, ours = CASES["computed"]["hull_1982_with_edition_1984_at_25kn"], terms_at_25_knots(1984)
        assert {name: ours[name] for name in expected} == approx(expected, rel=1e-5)

    @mark.parametrize("row", CASES["computed"]["hull_1984_low_and_middle_ranges"])
    def test_1984_low_and_middle_speeds(self, row):
        ours = terms(holtrop_example("1984", 1984), row["V_kn"] * KNOT)
        assert (ours["RW_kN"], ours["RT_kN"]) == approx((row["RW_kN"], row["RT_kN"]), rel=1e-5)

    def test_twin_screw(self):
        expected = CASES["computed"]["hull_1984_twin_screw_30kn_with_chosen_D_3m"]
        method = holtrop_example("1984", 1984)
        ours = wake_holtrop(method, 3, 2)(30 * KNOT), deduction_holtrop(method, 3, 2)
        assert ours == approx((expected["w"], expected["t"]), rel=2e-5)
        assert rotative_holtrop(method.hull, Propeller(WageningenB(), 4, 0.7, 3, 1.2), 2) == approx(0.975745, abs=1e-6)

    @mark.parametrize("edition", [1982, 1984])
    @mark.parametrize("name", data("towing_tanks"))
    def test_tank_hulls_at_model_scale(self, name, edition):
        ship = towed(name)
        faster = np.sqrt(GRAVITY / ship.case.get("gravity", GRAVITY))  # keeps Fn and Rn where the tank's g is not ours
        water = replace(ship.similar_water, viscosity=faster * ship.similar_water.viscosity)
        parts = Holtrop(ship.hull, water, edition).components(faster * ship.test.ship_speeds)
        ours = (parts.total - parts.correlation) / (ship.test.scale**3 * faster**2)
        assert ours == approx(ship.case["computed"][f"holtrop_{edition}_N"], rel=3e-4)  # speeds are rounded too


def shaped(beam=16.0, draught=6.0, cp=0.65, **rest):
    return Hull(100, 100, beam, draught, 100 * beam * draught * cp * 0.95, 0.95, 0.8, 0, 2000, **rest)


def method_of(edition=1984, **form):
    return Holtrop(shaped(**form), HOLTROP_WATER, edition)


def wake(diameter, **form):
    return wake_holtrop(method_of(**form), diameter, 1)(7)


# Each: a term as a function of one dimension, and where its formula changes.
BRANCHES = {
    "c12 at T/L 0.02": (lambda x: form_factor(shaped(draught=x), 1982), 2),
    "c12 at T/L 0.05": (lambda x: form_factor(shaped(draught=x), 1982), 5),
    "c7 at B/L 0.11": (lambda x: method_of(beam=x).c7, 11),
    "c7 at B/L 0.25": (lambda x: method_of(beam=x).c7, 25),
    "c16 at CP 0.8": (lambda x: method_of(cp=x).m1, 0.8),
    "RW at Fn 0.40": (lambda x: method_of().components(x * np.sqrt(981)).wave, 0.40),
    "RW at Fn 0.55": (lambda x: method_of().components(x * np.sqrt(981)).wave, 0.55),
    "c8 at B/TA 5": (lambda x: wake(5, draught=x), 3.2),
    "c9 at c8 28": (lambda x: wake(x, draught=3.5), 16 * 2000 / (100 * 3.5 * 28)),
    "c11 at TA/D 2": (wake, 3),
    "c10 at L/B 5.2": (lambda x: deduction_holtrop(method_of(1982, beam=x), 4, 1), 100 / 5.2),
}


class TestBranches:
    @mark.parametrize(("term", "joint"), BRANCHES.values(), ids=BRANCHES)
    def test_the_two_formulas_meet(self, term, joint):
        """The authors chose their constants so; a wrong digit on either side opens a step."""
        assert term(joint * (1 - 1e-8)) == approx(term(joint * (1 + 1e-8)), rel=2e-5)

    def test_each_side_takes_its_own_formula(self):
        """Worked by hand."""
        assert method_of(beam=array([8, 20, 40])).c7 == approx([0.098923, 0.2, 0.34375], abs=1e-6)
        assert method_of(beam=array([5, 10])).wavelength == approx([0.5799, 0.6399])
        c16 = 0.0140407 * 100 / 6 - 1.75254 * (9120 * array([0.6, 0.9])) ** (1 / 3) / 100 - 4.79323 * 0.16
        assert c16 - method_of(cp=array([0.6, 0.9])).m1 == approx([1.364286, 1.09411], abs=1e-6)
        slender = replace(shaped(), volume=1e6 / array([7, 10, 13]) ** 3, beam=5, draught=array([9, 3, 1.5]))
        assert Holtrop(slender, HOLTROP_WATER, 1984).c15 == approx([-1.69385, -0.846392, 0], abs=1e-6)

    def test_the_1984_wake_steps_at_cp_07(self):
        fine = 0.12997 / (0.95 - 0.665) - 0.11056 / 0.25
        full = 0.18567 / (1.3571 - 0.95) - 0.71276 + 0.38648 * 0.7
        assert wake(4, cp=0.7 + 1e-9) - wake(4, cp=0.7 - 1e-9) == approx(full - fine, rel=1e-3)

    def test_only_a_shallow_bow_adds_to_the_correlation_allowance(self):
        deep, limit, shallow = method_of(trim=array([0, 4, 6])).correlation_allowance
        assert limit == approx(deep)
        assert shallow - deep == approx(0.003 * np.sqrt(100 / 7.5) * 0.6175**4 * 0.01)

    def test_only_1984_caps_the_bulb_height(self):
        assert [method_of(edition, bulb_area=8, bulb_height=4.5).bulb_height for edition in (1982, 1984)] == approx(
            [4.5, 3.6]
        )

    def test_the_bulb_term_is_finite_where_the_papers_divides_by_zero(self):
        assert 0 < method_of(1982, bulb_area=8, bulb_height=4).components(7).bulb < np.inf


@mark.parametrize("edition", [1982, 1984])
def test_every_hull_in_the_domain_has_a_resistance_and_a_batch_equals_its_members(edition):
    low, high = [5, 1.5, 0.3, 0.5, -6, 0, 0], [45, 12, 0.94, 0.99, 6, 12, 8]
    draws = np.random.default_rng(2).uniform(low, high, (150, 7))
    draws[::2, 5] = draws[::3, 6] = 0

    def hull(beam, draught, cp, waterplane, lcb, bulb, transom):
        form = shaped(beam, draught, cp, bulb_area=bulb, bulb_height=0.5 * draught, transom_area=transom)
        return replace(form, waterplane=waterplane, lcb=lcb)

    draws = array([row for row in draws if all(limit.strictly_inside for limit in domain(hull(*row), edition))])
    speeds = array([[0.5], [8], [14], [20]])
    batch = Holtrop(hull(*draws.T), HOLTROP_WATER, edition)(speeds)
    assert 80 < len(draws) < 150
    assert np.all(batch > 0)
    assert batch == approx(np.hstack([Holtrop(hull(*row), HOLTROP_WATER, edition)(speeds) for row in draws]))


def test_the_range_names_what_is_outside_it():
    assert all(limit.inside for limit in hull_limits(LINER))
    assert [limit.symbol for limit in hull_limits(shaped(beam=26, draught=8)) if not limit.inside] == ["L/B"]
