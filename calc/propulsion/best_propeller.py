"""The fastest, or hardest pulling, propeller that absorbs an engine's MCR at rated rpm. SI units, rev/s."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from calc.numeric import Array, Mask, Real, array, clamp, find_root, pick, some
from calc.propeller.series import Propeller
from calc.propulsion.engine import Engine
from calc.propulsion.interaction import Factors, Interaction
from calc.propulsion.matching import (
    SPEED_RANGE,
    Plant,
    Running,
    at_rest,
    full_throttle,
    pitched,
    speed_within,
    with_pitch_for,
)
from calc.propulsion.remedies import GEAR_RATIOS
from calc.propulsion.towing import held_factors

_TORQUE_COEFFICIENTS = (0.002, 0.25)  # wider than any series reaches, so these never bind
_NEAR = 2e-3  # a value this close to a limit, relatively, lies on it
# A design that passes a limit counts its thrust over (value / limit) to this power. That outweighs whatever the excess
# could gain while some sound design exists, and yet the winner moves smoothly, and gets no slower, once none does.
_CAVITATION_WEIGHT, _DIAMETER_WEIGHT = 0.6, 1.5
_MOST_OVERSIZE = 1.6
_FAIR_GUESS = 0.1  # after a first guess at her speed that is further out, the whole space is searched again
_MOST_SETTLING = 12  # rounds of pitch and speed; two do, unless her resistance is nearly flat
_AT_ONCE = 1e-4  # one does if the speed moves by less than this


@dataclass(frozen=True)
class Constraints:
    largest_diameter: float  # may be infinite, unless the gear ratio is free
    cavitation: Callable[[Propeller, Running], Real]  # above 1 where the propeller cavitates
    free_gear_ratio: bool = False
    firm_diameter: bool = True  # otherwise the largest is a guess, which an engine that needs more may overrule
    diameter: float | None = None  # if she has settled it
    area_ratio: float | None = None
    least_area_ratio: float = 0.0  # as far as the series goes
    blades: tuple[int, ...] = ()  # by default, all that the series has
    held: float | None = None  # the speed at which she is to pull hardest; by default she is to run fastest


@dataclass(frozen=True)
class Best:
    """One propeller for each blade number: the best that there is, even where it passes a limit."""

    plant: Plant
    speed: Array  # at full throttle
    merit: Array  # the speed or the thrust, marked down for the limits passed
    binding: dict[str, Mask]  # for each limit, whether the optimum lies on it
    passed: dict[str, Mask]  # and whether it lies beyond


def best_propellers(plant: Plant, engine: Engine, constraints: Constraints) -> Best:
    """Search diameter, area ratio and, if free, the gear ratio, with the pitch that absorbs the power.

    The fastest design is the one that pulls hardest at its own speed. So each pass takes the hardest pull on a
    grid at the speed of the last winner, and the next grid closes in on it. Thrust breakdown is left to the winner
    alone, since the limit on cavitation already keeps the search as far from it as can be.
    """
    held, searched = constraints.held, replace(plant, pressure=None)
    if held is not None:
        # The grid is searched on rough factors, and the winner is pitched on her own.
        rough = replace(plant.factors(held), rotative=1.0) if held else at_rest()
        searched = replace(searched, interaction=Interaction.fixed(rough))
    space = _Space(searched, engine, constraints)
    with np.errstate(all="ignore"):
        if held is None:
            balance = _Balance(plant)
            guess = balance.speed_for_power(0.5 * plant.drive.shafts * float(engine.mcr))
        else:
            balance, guess = None, array(held)
        middle = np.full((3, len(space.blades)), 0.5)
        centre, speed = space.hardest_pull(middle, 1, np.full(space.blades.shape, guess), balance)
        if some(np.abs(speed / guess - 1) > _FAIR_GUESS):
            centre, speed = space.hardest_pull(middle, 1, speed, balance)
        for width in space.widths:
            centre, speed = space.hardest_pull(centre, width, speed, balance)
        winner = replace(space.plants(centre, snapped=True), pressure=plant.pressure, interaction=plant.interaction)
        if held is None:
            winner, reached, state = _settled(winner, engine, speed, space.diameters[1])
        else:
            winner, reached, state = _settled_in_tow(winner, engine, held, rough)
        loading, load = array(constraints.cavitation(winner.propeller, state)), state.brake_power / engine.mcr
        markdown = space.markdown(winner, state)
        merit = reached * markdown ** (1 / 3) if held is None else state.resistance * markdown + 0 * reached
    shaped = winner.propeller
    passed = {
        "diameter": array(shaped.diameter) > constraints.largest_diameter * (1 + _NEAR),
        "cavitation": loading > 1 + _NEAR,
        "pitch_ratio": np.abs(load - 1) > 10 * _NEAR,
    }
    binding = {
        "diameter": _on(shaped.diameter, constraints.largest_diameter),
        "cavitation": loading > 1 - 5 * _NEAR,
        "area_ratio": _on(shaped.area_ratio, *space.areas) & (space.areas[0] < space.areas[1]),
        "pitch_ratio": _on(shaped.pitch_ratio, *shaped.series.pitch_ratios, within=5 * _NEAR),
        "gear_ratio": _on(winner.drive.gear_ratio, *GEAR_RATIOS) & constraints.free_gear_ratio,
    }
    rows = ({name: np.broadcast_to(on, reached.shape) for name, on in masks.items()} for masks in (binding, passed))
    return Best(winner, reached, merit, *rows)


def _pitched_quickly(plant: Plant, engine: Engine, speed: Real, wake: Real, tolerance: float) -> Plant:
    """As `pitched`, if thrust never breaks down and ηR is linear in the pitch. J is then the same at every pitch."""
    shaped, n = plant.propeller, engine.rated / plant.drive.gear_ratio
    torque = shaped.torque_by_pitch(speed * (1 - wake) / (n * shaped.diameter))
    scale = 2 * np.pi * plant.density * plant.torque_factor * n**3 * shaped.diameter**5
    wanted, (low, high) = plant.drive.delivered(engine.mcr) / scale, shaped.series.pitch_ratios
    finest, coarsest = (wanted * plant.interaction.rotative(replace(shaped, pitch_ratio=end)) for end in (low, high))
    rise = (coarsest - finest) / (high - low)
    return with_pitch_for(plant, lambda pitch: torque(pitch) - (finest + rise * (pitch - low)), tolerance)


def _pitched_exactly(plant: Plant, engine: Engine, speed: Array) -> Plant:
    """As `pitched`, by the quick way wherever that proves right."""
    quick = _pitched_quickly(plant, engine, speed, plant.factors(speed).wake, tolerance=1e-8)
    state = _at_rated(quick, engine, speed)
    wrong = (state.breakdown > 1) | (_inside(quick.propeller) & (np.abs(state.brake_power / engine.mcr - 1) > 1e-7))
    return pitched(plant, engine, speed) if some(wrong) else quick


def _settled(winner: Plant, engine: Engine, speed: Array, largest: float) -> tuple[Plant, Array, Running]:
    """With the pitch for the speed that she then reaches; that speed; and her state there."""
    for settling in range(_MOST_SETTLING):
        winner = _enlarged(_pitched_exactly(winner, engine, speed), engine, speed, largest)
        reached = speed_within(winner, engine)
        moved, speed = np.abs(reached / speed - 1), np.where(np.isnan(reached), speed, reached)
        if not some(moved > (_NEAR / 2 if settling else _AT_ONCE)):
            break
    return winner, reached, winner.run(speed)


def _settled_in_tow(winner: Plant, engine: Engine, held: float, factors: Factors) -> tuple[Plant, Array, Running]:
    """With the pitch for the towing speed; the speed that she then reaches running free; and her state in tow."""
    towing = pitched(replace(winner, pressure=None), engine, held, factors=factors)
    for _ in range(2 if held else 0):
        factors = held_factors(towing, engine, held)
        towing = pitched(towing, engine, held, factors=factors)
    winner = replace(towing, pressure=winner.pressure)
    return winner, speed_within(winner, engine), full_throttle(towing, engine, held, factors)


class _Space:
    """The designs to choose from, as a unit cube of diameter, area ratio and torque coefficient."""

    def __init__(self, plant: Plant, engine: Engine, constraints: Constraints) -> None:
        self._plant, self._engine, self._constraints = plant, engine, constraints
        series, free = plant.propeller.series, constraints.free_gear_ratio
        self.blades = array(constraints.blades or list(series.area_ratios))
        self.areas = array([series.area_range(blades) for blades in self.blades.tolist()]).T
        self.areas[0] = np.clip(constraints.least_area_ratio, *self.areas)
        if constraints.area_ratio:
            self.areas = np.full(self.areas.shape, constraints.area_ratio)
        self._power = float(plant.drive.delivered(engine.mcr)) / (2 * np.pi * plant.density)  # KQ n^3 D^5
        largest = constraints.largest_diameter * (1 if constraints.firm_diameter else _MOST_OVERSIZE)
        if constraints.diameter:
            self.diameters = (constraints.diameter, constraints.diameter)
        elif free:
            self.diameters = (0.2 * constraints.largest_diameter, largest)
        else:
            revolutions = float(engine.rated / plant.drive.gear_ratio)
            least, most = ((self._power / (kq * revolutions**3)) ** 0.2 for kq in _TORQUE_COEFFICIENTS[::-1])
            self.diameters = (min(least, largest), min(most, largest))
        counts = (11, 5, 9) if free else (17, 9, 1)
        self.cube = np.stack(np.meshgrid(*(np.linspace(0, 1, count) for count in counts))).reshape(3, -1, 1)
        self.widths = (0.5 ** np.arange(1, 10)).tolist() if free else [0.45, 0.18, 0.07, 0.025, 0.008]

    def plants(self, share: Array, *, snapped: bool = False) -> Plant:
        """Without their pitch. A `snapped` diameter that is near the largest is the largest."""
        (least, most), (light, heavy), largest = (
            self.diameters,
            _TORQUE_COEFFICIENTS,
            self._constraints.largest_diameter,
        )
        diameter = least * (most / least) ** share[0]
        if snapped and least < most:
            diameter = np.where(_on(diameter, largest), largest, diameter)
        area_ratio = self.areas[0] + share[1] * (self.areas[1] - self.areas[0])
        shaped = self._plant.with_propeller(blades=self.blades, diameter=diameter, area_ratio=area_ratio)
        if not self._constraints.free_gear_ratio:
            return shaped
        revolutions = (self._power / (light * (heavy / light) ** share[2] * diameter**5)) ** (1 / 3)
        return shaped.with_gear_ratio(np.clip(self._engine.rated / revolutions, *GEAR_RATIOS))

    def hardest_pull(self, centre: Array, width: float, speed: Array, balance: _Balance | None) -> tuple[Array, Array]:
        """The best place on a grid around `centre`, and her speed with it. Without a `balance` she is held."""
        shares = clamp(centre - width / 2, 0, 1 - width)[:, None] + width * self.cube
        engine, unpitched = self._engine, self.plants(shares)
        factors = unpitched.factors(speed)
        candidates = _pitched_quickly(unpitched, engine, speed, factors.wake, tolerance=1e-2 * width)
        factors = replace(factors, rotative=candidates.interaction.rotative(candidates.propeller))
        state = _at_rated(candidates, engine, speed, factors)
        load = state.brake_power / engine.mcr
        absorbs = _inside(candidates.propeller) & (state.thrust > 0)
        pull = state.resistance * load ** (-2 / 3)  # as if the pitch were exact
        # Until some design absorbs the power, head for the one that is nearest to it.
        merit = np.where(absorbs, pull * self.markdown(candidates, state), -np.abs(load - 1))
        best = np.fmax(merit, -np.inf).argmax(axis=0)
        if balance:
            speed = balance.speed_for_pull(pick(state.resistance, best, merit.shape), speed)
        return shares[:, best, np.arange(len(best))], speed

    def markdown(self, plant: Plant, state: Running) -> Array:
        cavitation = np.fmax(self._constraints.cavitation(plant.propeller, state), 1)
        oversize = np.maximum(plant.propeller.diameter / self._constraints.largest_diameter, 1)
        return array(cavitation**-_CAVITATION_WEIGHT * oversize**-_DIAMETER_WEIGHT)


class _Balance:
    """The resistance, tabulated for a quick estimate of the lowest speed at which it meets a pull."""

    def __init__(self, plant: Plant) -> None:
        speeds = np.geomspace(0.05, SPEED_RANGE[1], 240)
        self._log_speeds = np.log(speeds)
        self._log_resistance = np.nan_to_num(np.log(plant.total_resistance(speeds)), nan=-1e3)

    def speed_for_power(self, effective: float) -> Array:
        return self._solve(np.log(effective), 1.0)

    def speed_for_pull(self, pull: Array, speed: Array) -> Array:
        """For a pull at `speed`. At constant power it falls about as 1 / √V."""
        return np.where(pull > 0, self._solve(np.log(pull) + 0.5 * np.log(speed), 0.5), speed / 2)

    def _solve(self, level: Real, power: float) -> Array:
        levels = np.maximum.accumulate(self._log_resistance + power * self._log_speeds)
        return array(np.exp(np.interp(level, levels, self._log_speeds)))


def pitch_to_absorb(plant: Plant, engine: Engine, speed: Real) -> Plant:
    """The plant with the pitch that takes the MCR at rated rpm at this ship speed; NaN if the series has none."""
    suited = pitched(plant, engine, speed)
    return suited.with_propeller(pitch_ratio=np.where(_inside(suited.propeller), suited.propeller.pitch_ratio, np.nan))


def _enlarged(plant: Plant, engine: Engine, speed: Real, largest: float) -> Plant:
    """Where breakdown leaves even the coarsest pitch too light, with the diameter that makes up for it."""
    shaped = plant.propeller

    def excess(diameter: Real) -> Real:
        return _at_rated(plant.with_propeller(diameter=diameter), engine, speed).brake_power / engine.mcr - 1

    light = (shaped.pitch_ratio >= shaped.series.pitch_ratios[1]) & (shaped.diameter < largest)
    if not np.any(light):
        return plant
    diameter = np.nan_to_num(find_root(excess, shaped.diameter, largest), nan=largest)
    return plant.with_propeller(diameter=np.where(light & (excess(shaped.diameter) < 0), diameter, shaped.diameter))


def _at_rated(plant: Plant, engine: Engine, speed: Real, factors: Factors | None = None) -> Running:
    return plant.drive_at(speed, engine.rated / plant.drive.gear_ratio, factors)


def _inside(shaped: Propeller) -> Mask:
    low, high = shaped.series.pitch_ratios
    return np.asarray((low < shaped.pitch_ratio) & (shaped.pitch_ratio < high))


def _on(value: Real, *limits: Real, within: float = _NEAR) -> Mask:
    return np.asarray(np.any([np.abs(value / limit - 1) < within for limit in limits], axis=0))
