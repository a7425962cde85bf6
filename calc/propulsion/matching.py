"""Engine-propeller matching by thrust identity. SI units, revolutions per second.

Any number in a `Plant` may be an array: the solvers then treat each element as a ship of its own.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calc.numeric import Array, Real, array, first_root, leading, scan
from calc.propeller.series import Propeller
from calc.propulsion.engine import Engine
from calc.propulsion.interaction import BySpeed, Factors, Interaction
from calc.propulsion.power import Drive

BOLLARD_DEDUCTION = 0.04
SPEED_RANGE = (0.02, 60.0)  # m/s, over which operating points are sought
_COARSE = np.array([SPEED_RANGE[0], 0.5, 1, 2, 3, 4.5, 6, 8, 11, 15, 22, 35, SPEED_RANGE[1]])
_FINE = np.linspace(0, 1, 41)


@dataclass(frozen=True)
class Running:
    """The steady state at a ship speed. Resistance is the whole ship's; thrust, torque and powers are per shaft."""

    speed: Real
    resistance: Real
    factors: Factors
    advance_speed: Real
    thrust: Real
    advance_ratio: Real
    kq: Real
    revolutions: Real
    engine_revolutions: Real
    torque: Real
    delivered_power: Real
    brake_power: Real

    def member(self, index: int) -> "Running":
        """One state of a row of them."""

        def one(value: Real) -> float:
            return float(array(value)[index] if np.ndim(value) else value)

        factors = Factors(*(one(value) for value in vars(self.factors).values()))
        return Running(factors=factors, **{name: one(value) for name, value in vars(self).items() if name != "factors"})


@dataclass(frozen=True)
class Plant:
    """A hull in one condition with her propellers and drive."""

    resistance: BySpeed
    interaction: Interaction
    propeller: Propeller
    drive: Drive
    density: float
    resistance_factor: Real = 1.0  # sea margin and any other allowance
    torque_factor: Real = 1.0

    @cached_property
    def factors(self) -> Callable[[Real], Factors]:
        return self.interaction.behind(self.propeller)

    def with_propeller(self, **changes: Real) -> "Plant":
        return replace(self, propeller=replace(self.propeller, **changes))  # type: ignore[arg-type]

    def loaded(self, resistance_factor: Real) -> "Plant":
        return replace(self, resistance_factor=resistance_factor)

    def loading(self, thrust: Real, advance_speed: Real) -> Real:
        """beta = T / (rho Va^2 D^2), so that the hull demands KT = beta J^2."""
        return thrust / (self.density * (advance_speed * self.propeller.diameter) ** 2)

    def run(self, speed: Real) -> Running:
        """Free running at a speed: the propeller turns as fast as the resistance demands."""
        resistance, factors = self.resistance(speed) * self.resistance_factor, self.factors(speed)
        advance_speed = speed * (1 - factors.wake)
        thrust = resistance / (self.drive.shafts * (1 - factors.deduction))
        j = self.propeller.curves.advance_at_loading(self.loading(thrust, advance_speed))
        return self._state(speed, resistance, factors, thrust, j, advance_speed / (j * self.propeller.diameter))

    def drive_at(self, speed: Real, revolutions: Real, factors: Factors | None = None) -> Running:
        """At a speed and a propeller rpm. `resistance` is then what that thrust could overcome."""
        factors = factors or self.factors(speed)
        diameter = self.propeller.diameter
        j = speed * (1 - factors.wake) / (revolutions * diameter)
        thrust = self.propeller.curves.kt(j) * self.density * revolutions**2 * diameter**4
        return self._state(speed, self.drive.shafts * thrust * (1 - factors.deduction), factors, thrust, j, revolutions)

    def _state(self, speed: Real, resistance: Real, factors: Factors, thrust: Real, j: Real, n: Real) -> Running:
        kq = self.propeller.curves.kq(j) * self.torque_factor
        torque = kq * n * n * (self.density * self.propeller.diameter**5 / factors.rotative)
        delivered = 2 * np.pi * n * torque
        return Running(
            speed=speed,
            resistance=resistance,
            factors=factors,
            advance_speed=speed * (1 - factors.wake),
            thrust=thrust,
            advance_ratio=j,
            kq=kq,
            revolutions=n,
            engine_revolutions=n * self.drive.gear_ratio,
            torque=torque,
            delivered_power=delivered,
            brake_power=delivered / self.drive.efficiency,
        )


def lowest_speed(share: Callable[[Array], Real]) -> Array:
    """The lowest speed at which `share`, which starts below 1, reaches 1; NaN if none in `SPEED_RANGE` does.

    A coarse scan finds some speed that is past it. A fine scan from rest up to there catches an earlier hump,
    unless that is narrower than a fortieth of the way.
    """
    with np.errstate(all="ignore"):
        batch = np.shape(share(array(1.0)))
    grid = np.broadcast_to(_COARSE.reshape(-1, *[1] * len(batch)), (len(_COARSE), *batch))
    shares = scan(share, grid, lambda values: values >= 1)
    past = shares >= 1
    top = _COARSE[past.argmax(axis=0)]
    # A method may give no value beyond its range, and the crossing may lie just short of that.
    last = len(shares) - 1 - np.argmax(np.isfinite(shares)[::-1], axis=0)
    low, high = _COARSE[last], _COARSE[np.minimum(last + 1, len(shares) - 1)]
    with np.errstate(all="ignore"):
        for _ in range(12 if np.any(~past.any(axis=0) & (high > low)) else 0):
            middle = (low + high) / 2
            known = np.isfinite(share(middle))
            low, high = np.where(known, middle, low), np.where(known, high, middle)
    top = np.where(past.any(axis=0), top, low)
    return first_root(lambda speed: np.log(share(speed)), SPEED_RANGE[0] + leading(_FINE, top) * (top - SPEED_RANGE[0]))


def speed_at_power(plant: Plant, brake_power: Real) -> Array:
    return lowest_speed(lambda speed: plant.run(speed).brake_power / brake_power)


def speed_at_revolutions(plant: Plant, engine_revolutions: Real) -> Array:
    return lowest_speed(lambda speed: plant.run(speed).engine_revolutions / engine_revolutions)


def speed_within(plant: Plant, engine: Engine, rating: Real = np.inf, envelope: Real = 1.0) -> Array:
    """The lowest speed at which the engine meets `rating` x MCR or, where `envelope` is 1, rated rpm or its limit."""

    def share(speed: Array) -> Array:
        state = plant.run(speed)
        edge = envelope * engine.demand(state.engine_revolutions, state.brake_power)
        return array(np.maximum(state.brake_power / (rating * engine.mcr), edge))

    return lowest_speed(share)


def attainable_speed(plant: Plant, engine: Engine) -> Array:
    """The lower of the speed at the service rating and the maximum speed."""
    return speed_within(plant, engine, engine.service_rating)


def full_throttle(plant: Plant, engine: Engine, speed: Real, factors: Factors | None = None) -> Running:
    """Held to a speed by a tow: the engine runs at rated rpm, or where its limit stops it."""
    factors = factors or plant.factors(speed)
    rated = engine.rated / plant.drive.gear_ratio

    def overload(revolutions: Real) -> Array:
        state = plant.drive_at(speed, revolutions, factors)
        # Past zero thrust the curves mean nothing, and the engine is certainly not held back there.
        driving = state.advance_ratio < plant.propeller.curves.bracket
        return np.where(driving, state.brake_power / engine.limit(state.engine_revolutions) - 1, -1)

    at_rated = overload(rated)
    stalled = first_root(overload, leading(np.linspace(0.002, 1, 40), at_rated) * rated)
    return plant.drive_at(speed, np.where(np.isnan(stalled) & (at_rated <= 0), rated, stalled), factors)


def bollard(propeller: Propeller, drive: Drive, density: float, engine: Engine) -> Running:
    """At rest, where the hull plays no part but for a small thrust deduction. `resistance` is the whole ship's pull."""
    at_rest = Interaction(lambda _: np.zeros_like, lambda _: lambda _wake: BOLLARD_DEDUCTION, lambda _: 1.0)
    return full_throttle(Plant(np.zeros_like, at_rest, propeller, drive, density), engine, 0.0)
