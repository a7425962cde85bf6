"""The one change that makes an engine absorb its MCR exactly at rated rpm.

`held` is the speed in m/s to which a tow holds her in her duty: 0 at the bollard, and None running free.
"""

from collections.abc import Callable

import numpy as np

from calc.numeric import Array, Real, array, first_root, roots
from calc.propeller.blade import cropped_area_ratio
from calc.propulsion.engine import Engine
from calc.propulsion.matching import Plant, speed_at_power
from calc.propulsion.towing import held_at, held_factors

DIAMETER_SHARES = (0.4, 1.6)
GEAR_RATIOS = (0.5, 12.0)
_PITCH_SHARES = (0.5, 0.8, 1, 1.25, 2)


def cropped(plant: Plant, diameter: Real) -> Plant:
    """The same blades cut down: the pitch in metres stays, and the area follows the blade outline."""
    old = plant.propeller
    kept = diameter / old.diameter
    area_ratio = cropped_area_ratio(float(old.blades), old.area_ratio, kept)
    return plant.with_propeller(diameter=diameter, pitch_ratio=old.pitch_ratio / kept, area_ratio=area_ratio)


def revolutions_at_mcr(plant: Plant, engine: Engine, held: float | None = None) -> Real:
    """The engine speed at which the propeller takes the MCR, whether or not the engine may run there."""
    if held is not None:
        state = held_at(plant, held, held_factors(plant, engine, held), lambda each: each.brake_power / engine.mcr)
        return state.engine_revolutions
    return plant.run(speed_at_power(plant, engine.mcr)).engine_revolutions


def matching_gear_ratio(plant: Plant, engine: Engine, held: float | None = None) -> Real:
    """The ratio at which the propeller takes the MCR at rated rpm, whether or not such a gearbox exists."""
    return plant.drive.gear_ratio * engine.rated / revolutions_at_mcr(plant, engine, held)


def with_gear_ratio(plant: Plant, engine: Engine, held: float | None = None) -> Plant | None:
    """With the matching gear ratio; None if that is outside `GEAR_RATIOS`."""
    ratio = float(matching_gear_ratio(plant, engine, held))
    return plant.with_gear_ratio(ratio) if _within(ratio, GEAR_RATIOS) else None


def with_pitch(plant: Plant, engine: Engine, held: float | None = None) -> Plant | None:
    """With the matching pitch; None if the series has none."""
    low, high = plant.propeller.series.pitch_ratios
    return _solve(lambda pitch: plant.with_propeller(pitch_ratio=pitch), engine, held, low, high)


def matching_pitch(plant: Plant, engine: Engine, held: float | None = None) -> Array:
    """For a batch of gears or engines: the pitch ratio of the series, within half and twice hers. NaN if none."""

    def mismatch(pitch: Array) -> Real:
        return np.log(revolutions_at_mcr(plant.with_propeller(pitch_ratio=pitch), engine, held) / engine.rated)

    present = plant.propeller.pitch_ratio + 0 * array(plant.drive.gear_ratio * engine.mcr)
    grid = np.clip(np.multiply.outer(_PITCH_SHARES, present), *plant.propeller.series.pitch_ratios)
    with np.errstate(all="ignore"):
        found = first_root(mismatch, grid)
        return np.where(np.abs(mismatch(found)) < 1e-6, found, np.nan)  # not a jump in rpm at a hump


def with_diameter(plant: Plant, engine: Engine, held: float | None = None) -> Plant | None:
    """A new propeller of the same P/D and area ratio."""
    low, high = (share * float(plant.propeller.diameter) for share in DIAMETER_SHARES)
    return _solve(lambda diameter: plant.with_propeller(diameter=diameter), engine, held, low, high)


def with_cropping(plant: Plant, engine: Engine, held: float | None = None) -> Plant | None:
    """With her blades cut down to match; None if no cut within `DIAMETER_SHARES` and the series' P/D does."""
    propeller = plant.propeller
    least = np.maximum(DIAMETER_SHARES[0], float(propeller.pitch_ratio) / propeller.series.pitch_ratios[1])
    diameter = float(propeller.diameter)
    return _solve(lambda cut: cropped(plant, cut), engine, held, diameter, least * diameter) if least < 1 else None


def _solve(
    changed: Callable[[Real], Plant], engine: Engine, held: float | None, start: float, end: float
) -> Plant | None:
    def mismatch(value: Array) -> Real:
        return np.log(revolutions_at_mcr(changed(value), engine, held) / engine.rated)

    if not np.isfinite(start + end):
        return None
    for value in roots(mismatch, np.linspace(start, end, 25)):
        # The sign also changes where the rpm jumps, as she just clears a hump in the resistance.
        with np.errstate(all="ignore"):
            if abs(float(mismatch(array(value)))) < 1e-6:
                return changed(value)
    return None


def _within(value: float, limits: tuple[float, float]) -> bool:
    return limits[0] <= value <= limits[1]
