"""Pull against speed, and the pitch that suits a duty. SI units, revolutions per second."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from calc.numeric import Array, Real, array, first_root, leading
from calc.propulsion.engine import Engine
from calc.propulsion.interaction import Factors
from calc.propulsion.matching import SPEED_RANGE, Plant, Running, at_rest, full_throttle, speed_within


class Towing:
    """A ship at full throttle between the bollard and her free-running speed.

    Thrust deduction and rotative efficiency pass linearly from their bollard values to their free-running ones,
    and the wake is the free-running one. That is an assumption, made so that both ends agree with the matching.
    No thrust is lost to cavitation, since nothing shows that the breakdown formula holds near rest.
    A `pull_factor` multiplies her pull at the bollard, and so fades in the same way.
    """

    def __init__(self, plant: Plant, engine: Engine, pull_factor: float = 1.0, free: Running | None = None) -> None:
        """`free` is her state at full throttle without a tow, if that is solved already."""
        self.plant, self.engine = replace(plant, pressure=None), engine
        if free and free.breakdown == 1 and np.isfinite(free.speed):
            self.free_speed = array(free.speed)
        else:
            self.free_speed = speed_within(self.plant, engine)
        self._free, self._rest = plant.factors(self.free_speed), at_rest(pull_factor)

    @property
    def towing_plant(self) -> Plant:
        """Whose factors are those of this class, so that a tow can be added to her resistance."""
        acting = replace(self.plant.interaction, inflow_factor=1.0, adjustments=(lambda _, speed: self.factors(speed),))
        return replace(self.plant, interaction=acting)

    def factors(self, speed: Real) -> Factors:
        """w, t and ηR while she is held to a speed in m/s."""
        share, free = np.minimum(speed / self.free_speed, 1), self._free
        deduction = self._rest.deduction + share * (free.deduction - self._rest.deduction)
        return Factors(free.wake, deduction, 1 + share * (free.rotative - 1))

    def state(self, speed: Real) -> Running:
        """At full throttle, held to a speed in m/s."""
        return full_throttle(self.plant, self.engine, speed, self.factors(speed))

    def pull(self, speed: Real) -> Array:
        """What is left for the towline after her own resistance."""
        return self._pull(self.state(speed))

    def for_pull(self, speed: float, pull: float) -> Running:
        """The state that gives this pull, whatever the engine's limits."""
        return held_at(self.plant, speed, self.factors(speed), lambda state: self._pull(state) / pull)

    def _pull(self, state: Running) -> Array:
        own = self.plant.total_resistance(np.maximum(state.speed, SPEED_RANGE[0]))
        return array(state.resistance - np.where(state.speed > 0, own, 0))


def held_factors(plant: Plant, engine: Engine, speed: float) -> Factors:
    """While a tow holds her to this speed."""
    return Towing(plant, engine).factors(speed) if speed else at_rest()


def held_at(plant: Plant, speed: float, factors: Factors, share: Callable[[Running], Real]) -> Running:
    """Held to a speed, at the rpm at which `share` reaches 1, whatever the engine's limits."""
    plant = replace(plant, pressure=None)

    def excess(revolutions: Array) -> Array:
        state = plant.drive_at(speed, revolutions, factors)
        return np.where(state.advance_ratio < plant.propeller.curves.bracket, share(state), 0) - 1

    grid = leading(np.geomspace(0.05, 500, 50), excess(array(1.0)))
    return plant.drive_at(speed, first_root(excess, grid), factors)


def best_pitch(plant: Plant, merit: Callable[[Plant], Real]) -> Plant | None:
    """The plant with the series' pitch of highest merit: a scan, and two closer ones. None if no pitch has any."""
    low, high = plant.propeller.series.pitch_ratios
    for _ in range(3):
        pitches = np.linspace(low, high, 25)
        with np.errstate(all="ignore"):
            merits = array(merit(plant.with_propeller(pitch_ratio=pitches)))
        if np.isnan(merits).all():
            return None
        best = int(np.nanargmax(merits))
        low, high = pitches[max(best - 1, 0)], pitches[min(best + 1, len(pitches) - 1)]
    return plant.with_propeller(pitch_ratio=float(pitches[best]))
