"""The resistance methods against worked examples and towing tanks."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from benchmarks.validation import cases
from benchmarks.validation.cases import SEA, Towed, data, towed
from benchmarks.validation.markdown import error, table
from calc.constants import KNOT
from calc.estimators import largest_diameter
from calc.hull import froude_number
from calc.limits import Limit
from calc.numeric import Array, Real, array
from calc.resistance.guldhammer_harvald import GuldhammerHarvald
from calc.resistance.hollenbach import Hollenbach
from calc.resistance.holtrop import HIGHEST_FROUDE, Edition, Holtrop, hull_limits
from calc.resistance.model_test import cube_law
from calc.resistance.oortmerssen import VanOortmerssen
from calc.water import Water

Prediction = tuple[Real, Real, Callable[[float], Sequence[Limit]]]  # total, the allowance in it, the range
_SHIPS = ("KCS", "JBC", "DTMB 5415")
_DELFT_BANDS = ((0.195, 0.405), (0.445, 0.755))  # slower runs are about 1 N or less, and scatter


def _holtrop(edition: Edition, ship: Towed, water: Water) -> Prediction:
    def limits(speed: float) -> list[Limit]:
        froude = Limit("Fn", float(froude_number(speed, ship.hull.length)), high=HIGHEST_FROUDE[edition])
        return [froude, *hull_limits(ship.hull)]

    parts = Holtrop(ship.hull, water, edition).components(ship.test.ship_speeds)
    return parts.total, parts.correlation, limits


def _residuary(method: VanOortmerssen | Hollenbach | GuldhammerHarvald, ship: Towed) -> Prediction:
    parts = method.components(ship.test.ship_speeds)
    return parts.total, parts.allowance, method.limits


def _hollenbach(ship: Towed, water: Water) -> Prediction:
    hull, twin = ship.hull, ship.case.get("twin", False)
    diameter = ship.case.get("diameter") or largest_diameter(float(hull.draught))
    return _residuary(Hollenbach(hull, water, float(hull.length), diameter, twin), ship)


def _guldhammer_harvald(ship: Towed, water: Water) -> Prediction:
    deadweight = 0.8 * water.density * float(ship.hull.volume)
    return _residuary(GuldhammerHarvald(ship.hull, water, deadweight, ship.case.get("container_ship", False)), ship)


_METHODS: dict[str, Callable[[Towed, Water], Prediction]] = {
    "Holtrop 1984": partial(_holtrop, 1984),
    "Holtrop 1982": partial(_holtrop, 1982),
    "Hollenbach": _hollenbach,
    "Guldhammer-Harvald": _guldhammer_harvald,
    "van Oortmerssen": lambda ship, water: _residuary(VanOortmerssen(ship.hull, water), ship),
}


def _examples() -> Iterator[tuple[str, str, str, float, float]]:
    holtrop, others = data("holtrop"), data("resistance_methods")
    printed, (_, state) = holtrop["1982"]["published"], cases.holtrop_propulsion()
    for name, key, ours in (
        ("RT (kN)", "RT_kN", state.resistance / 1000),
        ("w", "w", state.factors.wake),
        ("t", "t", state.factors.deduction),
        ("shaft power (kW)¹", "PS_kW", state.brake_power / 1000),
    ):
        yield "Holtrop 1982", "its example, 25 kn", name, printed[key], float(ours)
    for row in holtrop["1984"]["published_by_speed"][::5]:
        total = cases.holtrop_example("1984", 1984)(row["V_kn"] * KNOT)
        yield "Holtrop 1984", f"its example, {row['V_kn']} kn", "RT (kN)", row["RT_kN"], float(total) / 1000
    row = others["hollenbach"]["other_program"][1]
    total = cases.hollenbach_example().components(row["speed"]).total
    yield "Hollenbach", "SINTEF's ship_model_lib²", "RT (kN)", row["total"] / 1000, float(total) / 1000
    case = others["guldhammer_harvald"]
    cr = float(cases.guldhammer_harvald_example().residuary_coefficient(case["froude"]))
    yield "Guldhammer-Harvald", "US EPA's ShipPowerModel²", "1000 CR", 1000 * case["other_program_cr"], 1000 * cr
    case, book = others["van_oortmerssen"], "Molland, Turnock and Hudson (2011)"
    share = cases.residuary_over_weight(cases.hull_of(case), case["speed_kn"] * KNOT)
    yield "van Oortmerssen", book, "RR / weight", case["published_residuary_over_weight"], share
    case = others["savitsky_short"]
    total = cases.savitsky_example("savitsky_short")(case["speed"])
    yield "Savitsky", f"{book}³", "R (kN)", case["published"]["total"] / 1000, float(total) / 1000
    row = others["savitsky_general"]["other_program"][1]
    total = cases.savitsky_example("savitsky_general")(row["speed"])
    yield "Savitsky", "openplaning 0.4.9² ³", "R (kN)", row["total"] / 1000, float(total) / 1000


def worked_examples() -> str:
    rows = [(*words, f"{given:.6g}", f"{ours:.5g}", error(ours, given, 2)) for *words, given, ours in _examples()]
    return table(("Method", "Reference", "Quantity", "Given", "Baling", "Difference"), rows)


def _comparison(name: str, *, model_scale: bool, band: tuple[float, float] = (0, 1)) -> list[str]:
    ship = towed(name)
    test = ship.test
    chosen = (test.froude > band[0]) & (test.froude < band[1])
    reference = test.resistances * test.scale**3 if model_scale else test.ittc_1978(ship.form_factor)
    cells = [name, _span(test.froude[chosen], 2)]
    for predict in _METHODS.values():
        total, allowance, limits = predict(ship, ship.similar_water if model_scale else SEA)
        ours = array(total - allowance if model_scale else total)
        valued = chosen & (ours > 0)
        if not valued.any():
            cells.append("no value")
            continue
        outside = sum(not all(limit.inside for limit in limits(speed)) for speed in test.ship_speeds[valued])
        mark = "in" if not outside else "out" if outside == valued.sum() else f"{outside} of {valued.sum()} out"
        lacking = f"; {chosen.sum() - valued.sum()} without a value" if (chosen != valued).any() else ""
        cells.append(f"{error(ours[valued], reference[valued], 0)} ({mark}{lacking})")
    return cells


def _span(values: Array, decimals: int) -> str:
    return "–".join(dict.fromkeys(f"{end:.{decimals}f}" for end in (values.min(), values.max())))


def at_model_scale() -> str:
    boats = [_comparison(name, model_scale=True, band=b) for b in _DELFT_BANDS for name in ("Delft 1", "Delft 27")]
    return table(("Hull", "Fn", *_METHODS), [*(_comparison(name, model_scale=True) for name in _SHIPS), *boats])


def at_ship_scale() -> str:
    return table(("Hull", "Fn", *_METHODS), (_comparison(name, model_scale=False) for name in _SHIPS))


def tank_sources() -> str:
    rows = ((name, case["source"], case["assumed"]) for name, case in data("towing_tanks").items())
    return table(("Hull", "Measurements", "Not published, so taken as"), rows)


def extrapolations() -> str:
    rows = []
    for name, knots in zip(_SHIPS, (24, 14.5, 20), strict=True):
        ship = towed(name)
        test = ship.test
        run = int(np.argmin(np.abs(test.ship_speeds / KNOT - knots)))
        modern = test.ittc_1978(ship.form_factor)[run]
        laws = test.ittc_1957(0.0004)[run], cube_law(test.resistances, test.scale)[run]
        others = (f"{force / 1000:.0f} ({error(force, modern, 0)})" for force in laws)
        factor = f"{ship.form_factor:.3f} ({'Prohaska' if test.prohaska() else 'Holtrop 1984'})"
        rows.append((name, f"{test.ship_speeds[run] / KNOT:.1f}", factor, f"{modern / 1000:.0f}", *others))
    return table(("Hull", "Speed (kn)", "1+k", "ITTC-78 (kN)", "ITTC-57, CA 0.0004 (kN)", "Cube law (kN)"), rows)


def prohaska() -> str:
    rows = (
        (_span(array(fit["froude"]), 2), str(fit["form_factor"]), f"{cases.small_model_form_factor(fit['froude']):.4f}")
        for fit in data("kcs_small_model")["published"]
    )
    return table(("Fn", "Published 1+k", "Baling"), rows)
