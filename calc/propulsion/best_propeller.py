"""The fastest propeller that absorbs an engine's MCR at rated rpm. SI units, revolutions per second."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from calc.numeric import Array, Mask, Real, array, find_root, pick
from calc.propeller.series import Propeller
from calc.propulsion.engine import Engine
from calc.propulsion.matching import Plant, Running, speed_at_power
from calc.propulsion.remedies import GEAR_RATIOS

_TORQUE_COEFFICIENTS = (0.003, 0.25)  # wider than any series reaches, so these never bind
_ZOOMS = 9
_NEAR = 2e-3  # a value this close to a limit, relatively, lies on it


@dataclass(frozen=True)
class Constraints:
    largest_diameter: float  # may be infinite, unless the gear ratio is free
    cavitation: Callable[[Propeller, Running], Real]  # above 1 where the propeller cavitates
    free_gear_ratio: bool = False


@dataclass(frozen=True)
class Best:
    """One propeller for each blade number of the series; NaN where none meets the constraints."""

    plant: Plant
    speed: Array  # at MCR
    binding: dict[str, Mask]  # for each limit, whether the optimum lies on it


def best_propellers(plant: Plant, engine: Engine, constraints: Constraints) -> Best:
    """Search diameter, area ratio and, if free, the gear ratio, with the pitch that absorbs the power.

    The fastest design is the one that pulls hardest at its own speed. So each pass takes the hardest pull on a
    grid at the speed of the last winner, and the next grid closes in on it.
    """
    series = plant.propeller.series
    blades = array(list(series.area_ratios))
    areas = array(list(series.area_ratios.values())).T
    power = float(engine.mcr) * plant.drive.efficiency / (2 * np.pi * plant.density)  # KQ n^3 D^5
    if constraints.free_gear_ratio:
        diameters = (0.2 * constraints.largest_diameter, constraints.largest_diameter)
    else:
        revolutions = float(engine.rated / plant.drive.gear_ratio)
        least, most = ((power / (kq * revolutions**3)) ** 0.2 for kq in _TORQUE_COEFFICIENTS[::-1])
        diameters = (min(least, constraints.largest_diameter), min(most, constraints.largest_diameter))

    def design(share: Array, speed: Array) -> tuple[Plant, Running]:
        """The plant at a point of the unit cube, with the pitch that absorbs the power at this speed."""
        diameter = diameters[0] * (diameters[1] / diameters[0]) ** share[0]
        kq = _TORQUE_COEFFICIENTS[0] * (_TORQUE_COEFFICIENTS[1] / _TORQUE_COEFFICIENTS[0]) ** share[2]
        free = np.clip(engine.rated / (power / (kq * diameter**5)) ** (1 / 3), *GEAR_RATIOS)
        gear_ratio = free if constraints.free_gear_ratio else plant.drive.gear_ratio
        shaped = replace(plant, drive=replace(plant.drive, gear_ratio=gear_ratio)).with_propeller(
            blades=blades, diameter=diameter, area_ratio=areas[0] + share[1] * (areas[1] - areas[0])
        )
        pitched = pitch_to_absorb(shaped, engine, speed)
        return pitched, pitched.drive_at(speed, engine.rated / gear_ratio)

    counts = (13, 7, 11) if constraints.free_gear_ratio else (25, 7, 1)
    cube = np.stack(np.meshgrid(*(np.linspace(0, 1, count) for count in counts))).reshape(3, -1, 1)
    with np.errstate(all="ignore"):
        speed = np.full(blades.shape, _first_speed(plant, engine))
        centre, width = np.full((3, len(blades)), 0.5), 1.0
        for zoom in range(_ZOOMS + 2):
            corner = np.clip(centre - width / 2, 0, 1 - width)
            shares = corner[:, None] + width * cube
            candidates, state = design(shares, speed)
            excess = np.maximum(constraints.cavitation(candidates.propeller, state) - 1, 0)
            # Until a design is clear of cavitation, head for the one that is nearest to it.
            merit = np.where(excess > 0, -np.minimum(excess, 1e6), state.resistance)
            best = np.argmax(np.where(state.thrust > 0, merit, -np.inf), axis=0)
            centre = np.stack([pick(share, best, merit.shape) for share in shares])
            reached = speed_at_power(design(centre, speed)[0], engine.mcr)
            speed = np.where(np.isnan(reached), speed, reached)
            width *= 0.5 if zoom >= 2 else 1.0  # the first passes only settle the speed
        winner, state = design(centre, speed)
        loading = array(constraints.cavitation(winner.propeller, state))
        found = (loading <= 1 + _NEAR) & np.isfinite(reached + winner.propeller.pitch_ratio)
    propeller = winner.propeller
    binding = {
        "diameter": _on(propeller.diameter, constraints.largest_diameter),
        "cavitation": loading > 1 - 5 * _NEAR,
        "area_ratio": _on(propeller.area_ratio, *areas) & (areas[0] < areas[1]),
        "pitch_ratio": _on(propeller.pitch_ratio, *series.pitch_ratios, within=5 * _NEAR),
        "gear_ratio": _on(winner.drive.gear_ratio, *GEAR_RATIOS) & constraints.free_gear_ratio,
    }
    return Best(
        winner.with_propeller(pitch_ratio=np.where(found, propeller.pitch_ratio, np.nan)),
        np.where(found, speed, np.nan),
        {name: np.broadcast_to(on, blades.shape) for name, on in binding.items()},
    )


def pitch_to_absorb(plant: Plant, engine: Engine, speed: Real) -> Plant:
    """The plant with the pitch that takes the MCR at rated rpm at this ship speed; NaN if the series has none."""

    def excess(pitch: Array) -> Real:
        state = plant.with_propeller(pitch_ratio=pitch).drive_at(speed, engine.rated / plant.drive.gear_ratio)
        return state.brake_power / engine.mcr - 1

    return plant.with_propeller(pitch_ratio=find_root(excess, *plant.propeller.series.pitch_ratios))


def _first_speed(plant: Plant, engine: Engine) -> float:
    """A speed to start from: that at which the hull takes 45 % of the brake power."""
    speeds = np.geomspace(0.05, 50, 200)
    effective = plant.resistance(speeds) * plant.resistance_factor * speeds
    return float(speeds[np.argmax(effective >= 0.45 * plant.drive.shafts * engine.mcr)])


def _on(value: Real, *limits: Real, within: float = _NEAR) -> Mask:
    return np.asarray(np.any([np.abs(value / limit - 1) < within for limit in limits], axis=0))
