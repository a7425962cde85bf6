"""The reference cases in tests/data as objects of `calc`, for the validation page and the tests alike."""

import csv
import json
import math
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from calc.constants import GRAVITY, KNOT
from calc.estimators import wetted_surface_holtrop
from calc.hull import Hull
from calc.numeric import Array, array
from calc.propeller.series import Propeller, WageningenB
from calc.propulsion.interaction import Interaction, deduction_holtrop, rotative_holtrop, wake_holtrop
from calc.propulsion.matching import Plant, Running
from calc.propulsion.power import Drive
from calc.resistance.guldhammer_harvald import GuldhammerHarvald
from calc.resistance.hollenbach import Hollenbach
from calc.resistance.holtrop import Edition, Holtrop, form_factor
from calc.resistance.model_test import ModelTest
from calc.resistance.oortmerssen import VanOortmerssen
from calc.resistance.savitsky import Savitsky
from calc.steering import mmg, mmg_empirical
from calc.steering.manoeuvres import turning_circle, zig_zag
from calc.water import Water, water_at

ROOT = Path(__file__).parents[2]
HOLTROP_WATER = Water(1025, 1.1883e-6)  # that of both worked examples
SEA = water_at(15, salt=True)


@cache
def data(name: str) -> Any:
    return json.loads((ROOT / "tests" / "data" / f"{name}.json").read_text(encoding="utf-8"))


def rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((ROOT / "tests" / "data" / f"{name}.csv").read_text(encoding="utf-8").splitlines()))


def columns(name: str) -> Array:
    return array([list(row.values()) for row in rows(name)]).T


def hull_of(case: Any) -> Hull:
    """With Holtrop's wetted surface where the case gives none."""
    hull = Hull(**{"wetted_surface": math.nan, **case["hull"]})
    return hull if "wetted_surface" in case["hull"] else replace(hull, wetted_surface=wetted_surface_holtrop(hull))


def holtrop_example(name: str, edition: Edition) -> Holtrop:
    return Holtrop(hull_of(data("holtrop")[name]), HOLTROP_WATER, edition)


def holtrop_interaction(method: Holtrop, shafts: int = 1) -> Interaction:
    return Interaction(
        lambda propeller: wake_holtrop(method, propeller.diameter, shafts),
        lambda propeller: lambda _wake: deduction_holtrop(method, propeller.diameter, shafts),
        lambda propeller: rotative_holtrop(method.hull, propeller, shafts),
    )


def holtrop_propulsion(*, to_full_scale: bool = True) -> tuple[Propeller, Running]:
    """The 1982 example at 25 kn. Our copy lacks its pitch, so this is the pitch that gives its printed rpm."""
    example, method = data("holtrop")["1982"], holtrop_example("1982", 1982)
    pitches = np.linspace(0.8, 1.2, 41)
    propeller = Propeller(WageningenB(to_full_scale), 4, example["published"]["AEA0"], 8.0, pitches)
    plant = Plant(method, holtrop_interaction(method), propeller, Drive(1, 1, 1, 0.99), HOLTROP_WATER.density)
    revolutions = array(plant.run(25 * KNOT).revolutions)
    pitch = float(np.interp(example["published_propeller"]["n_rev_s"], revolutions[::-1], pitches[::-1]))
    fitted = plant.with_propeller(pitch_ratio=pitch)
    return fitted.propeller, fitted.run(25 * KNOT)


def residuary_over_weight(hull: Hull, speed: float) -> float:
    return float(VanOortmerssen(hull, SEA).components(speed).residuary / (SEA.density * GRAVITY * hull.volume))


def guldhammer_harvald_example() -> GuldhammerHarvald:
    """A hull with the ratios of the check case; its other values play no part in CR."""
    case = data("resistance_methods")["guldhammer_harvald"]
    section = 0.99 * case["beam"] * case["draught"]
    length = math.sqrt(case["slenderness"] ** 3 * case["prismatic"] * section)
    volume = case["prismatic"] * section * length
    hull = Hull(length, length, case["beam"], case["draught"], volume, 0.99, 0.9, 0, 10_000, bulb_area=20)
    return GuldhammerHarvald(hull, SEA, deadweight=50e6)


def hollenbach_example() -> Hollenbach:
    case = data("resistance_methods")["hollenbach"]
    water = Water(*case["water"])
    return Hollenbach(hull_of(case), water, case["surface_length"], case["diameter"], frontal_area=case["frontal_area"])


def savitsky_example(name: str) -> Savitsky:
    case = data("resistance_methods")[name]
    return Savitsky(**case["boat"], water=Water(*case["water"]), allowance=0)


@dataclass(frozen=True)
class Towed:
    """A hull at ship size, and the test of her model."""

    case: Any

    @property
    def hull(self) -> Hull:
        return hull_of(self.case)

    @property
    def test(self) -> ModelTest:
        c = self.case
        runs, surface = (array(c["speeds"]), array(c["measured_N"])), c["model_surface"] * c["scale"] ** 2
        return ModelTest(*runs, c["scale"], float(self.hull.length), surface, Water(*c["water"]), SEA)

    @property
    def similar_water(self) -> Water:
        """In this the ship has her model's Reynolds number, so every force is the model's times scale^3."""
        return Water(self.test.tank.density, self.test.tank.viscosity * self.test.scale**1.5)

    @property
    def form_factor(self) -> float:
        """Prohaska's where there are slow runs enough, else Holtrop's of 1984."""
        line = self.test.prohaska()
        return line.form_factor if line else float(form_factor(self.hull, 1984))


def towed(name: str) -> Towed:
    return Towed(data("towing_tanks")[name])


def small_model_form_factor(froude_range: tuple[float, float]) -> float:
    """Prohaska's 1 + k of the 1:79 KCS."""
    case = data("kcs_small_model")
    water, runs = Water(*case["water"]), (array(case["speeds"]), array(case["measured_N"]))
    line = ModelTest(*runs, 1, case["length"], case["surface"], water, water).prohaska(froude_range)
    return line.form_factor if line else math.nan


def mmg_particulars(s: Any) -> mmg.Particulars:
    """From the symbols of Yasukawa and Yoshimura (2015)."""
    names = ("L", "B", "d", "volume", "x_G", "D", "H_R", "A_R", "rho", "R0", "w_P0", "t_P")
    values: list[Any] = [*(s[name] for name in names), (s["k0"], s["k1"], s["k2"]), s["x_P"], s["k_zz"]]
    return mmg.Particulars(*values)


def mmg_coefficients(c: Any) -> mmg.Coefficients:
    terms = ("v", "r", "vvv", "vvr", "vrr", "rrr")
    return mmg.Coefficients(
        added_mass=(c["m_x"], c["m_y"], c["J_z"]),
        surge=(c["X_vv"], c["X_vr"], c["X_rr"], c["X_vvvv"]),
        side=tuple(c[f"Y_{term}"] for term in terms),
        yaw=tuple(c[f"N_{term}"] for term in terms),
        gamma=(c["gamma_neg"], c["gamma_pos"]),
        wake_law=(c["C1"], c["C2_neg"], c["C2_pos"]) if "C1" in c else None,
        **{name.lower(): c[name] for name in ("t_R", "a_H", "x_H", "x_R", "l_R", "epsilon", "kappa", "f_alpha")},
    )


def kvlcc2(*, empirical: bool = False) -> mmg.Model:
    """With her captive-test coefficients, or with those from main dimensions, as Baling uses."""
    case = data("kvlcc2")
    ship = mmg_particulars(case["ship"] | case["coefficients"])
    if empirical:
        return mmg.Model(ship, mmg_empirical.coefficients(ship, case["ship"]["C_B"], trim=0))
    return mmg.Model(ship, mmg_coefficients(case["coefficients"]))


def kvlcc2_figures(model: mmg.Model) -> list[float]:
    """In the order of the measured ones."""
    speed, rate = data("kvlcc2")["speed"], math.radians(data("kvlcc2")["rudder_rate_deg_s"])
    turns = [turning_circle(model, speed, math.radians(rudder), rate) for rudder in (35, -35)]
    ten, twenty = (zig_zag(model, speed, math.radians(angle), rate).overshoots for angle in (10, 20))
    lengths = [distance / model.ship.length for turn in turns for distance in (turn.advance, turn.tactical_diameter)]
    return [*lengths, *map(math.degrees, (*ten, twenty[0]))]
