"""Engine-propeller matching by thrust identity. SI units, revolutions per second.

Any number in a `Plant` may be an array: the solvers then treat each element as a ship of its own.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calc.numeric import Array, Real, array, first_root, first_root_of_greatest, leading, pick, smooth_root, some
from calc.propeller import breakdown
from calc.propeller.series import Propeller
from calc.propulsion.engine import Engine
from calc.propulsion.interaction import BySpeed, Factors, Interaction
from calc.propulsion.power import Drive

BOLLARD_DEDUCTION = 0.04
SPEED_RANGE = (0.02, 60.0)  # m/s, over which operating points are sought
_SCANNED = np.array([SPEED_RANGE[0], *np.arange(0.125, 4, 0.125), *np.geomspace(4, SPEED_RANGE[1], 87)])
_BREAKDOWN_STEPS = 30


@dataclass(frozen=True)
class Running:
    """The steady state at a ship speed. Resistance is the whole ship's; thrust, torque and powers are per shaft."""

    speed: Real
    resistance: Real
    factors: Factors
    advance_speed: Real
    thrust: Real
    pitch_ratio: Real
    advance_ratio: Real
    kt: Real
    kq: Real
    revolutions: Real
    engine_revolutions: Real
    torque: Real
    delivered_power: Real
    brake_power: Real
    breakdown: Real = 1.0  # her rpm over that which the same thrust would take without cavitation

    @property
    def efficiency(self) -> Real:
        """In open water."""
        return self.advance_ratio * self.kt / (2 * np.pi * self.kq)

    def member(self, index: int) -> "Running":
        """One state of a row of them."""

        def one(value: Real) -> float:
            return float(value[index] if isinstance(value, np.ndarray) and value.ndim else value)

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
    pressure: Callable[[Real], Real] | None = None  # at the shaft, by diameter; without it thrust never breaks down
    added: BySpeed | None = None  # resistance that no factor multiplies: weather, depth, a tow

    @cached_property
    def factors(self) -> Callable[[Real], Factors]:
        """w, t and ηR behind her propeller, as a function of her speed in m/s."""
        return self.interaction.behind(self.propeller)

    def batch_with(self, *others: Real) -> tuple[int, ...]:
        """The shape of the batch that she makes with these, whatever her gear ratio."""
        shaped = self.propeller
        with np.errstate(all="ignore"):
            hull = self.total_resistance(1.0), *vars(self.factors(1.0)).values()
        own = shaped.blades, shaped.area_ratio, shaped.diameter, shaped.pitch_ratio, self.torque_factor
        return np.broadcast(*hull, *own, self.drive.take_off, self.density, *others).shape

    def with_propeller(self, **changes: Real) -> "Plant":
        """A copy with these particulars of the propeller changed."""
        return replace(self, propeller=replace(self.propeller, **changes))  # type: ignore[arg-type]

    def with_gear_ratio(self, ratio: Real) -> "Plant":
        """A copy with this ratio of engine rpm to propeller rpm."""
        return replace(self, drive=replace(self.drive, gear_ratio=ratio))

    def loaded(self, resistance_factor: Real) -> "Plant":
        """A copy with this factor on resistance in place of her own."""
        return replace(self, resistance_factor=resistance_factor)

    def total_resistance(self, speed: Real) -> Real:
        """In N at a speed in m/s: her own times its factor, and whatever is added."""
        own = self.resistance(speed) * self.resistance_factor
        return own + self.added(speed) if self.added else own

    def loading(self, thrust: Real, advance_speed: Real) -> Real:
        """beta = T / (rho Va^2 D^2), so that the hull demands KT = beta J^2."""
        return thrust / (self.density * (advance_speed * self.propeller.diameter) ** 2)

    def run(self, speed: Real) -> Running:
        """Free running at a speed: the propeller turns as fast as the resistance demands."""
        resistance, factors = self.total_resistance(speed), self.factors(speed)
        advance_speed = speed * (1 - factors.wake)
        thrust = resistance / (self.drive.shafts * (1 - factors.deduction))
        j = self.propeller.curves.advance_at_loading(self.loading(thrust, advance_speed))
        return self._state(speed, resistance, factors, thrust, j, advance_speed / (j * self.propeller.diameter))

    def drive_at(self, speed: Real, revolutions: Real, factors: Factors | None = None) -> Running:
        """At a speed and a propeller rpm. `resistance` is then what that thrust could overcome."""
        factors = factors or self.factors(speed)
        shaped, kt = self.propeller, self.propeller.curves.kt
        advance, scale = speed * (1 - factors.wake) / shaped.diameter, self.density * shaped.diameter**4
        n = revolutions
        thrust = kt(advance / n) * scale * n * n
        if self._breakdown and some(self._excess(thrust) > 0):
            # Newton's method for the rpm that gives, without cavitation, the thrust that she has with it.
            for _ in range(_BREAKDOWN_STEPS):
                j, excess = advance / n, self._excess(thrust)
                factor = breakdown.rpm_factor(excess, shaped.blades, shaped.area_ratio)
                slope = breakdown.rpm_factor_slope(excess, shaped.blades, shaped.area_ratio) * self._breakdown[0]
                step = (n * factor - revolutions) / (
                    factor + slope * np.abs(2 * thrust - scale * n * n * j * kt.slope(j))
                )
                n = n - np.nan_to_num(step)
                thrust = kt(advance / n) * scale * n * n
                if not some(np.abs(step) > 1e-7 * n):
                    break
        return self._state(speed, self.drive.shafts * thrust * (1 - factors.deduction), factors, thrust, advance / n, n)

    @cached_property
    def _breakdown(self) -> tuple[Real, Real] | None:
        """The breakdown loading of a newton of thrust, and the loading at which it begins."""
        shaped = self.propeller
        if self.pressure is None or not shaped.series.breaks_down:
            return None
        per_newton = breakdown.loading(1.0, self.pressure(shaped.diameter), shaped.diameter)
        tested = shaped.series.area_ratios
        least = np.interp(shaped.blades, list(tested), [low for low, _ in tested.values()])
        in_series = shaped.area_ratio >= least - 1e-9  # the formula is not carried to narrower blades
        return per_newton, np.where(in_series, breakdown.onset(shaped.blades, shaped.area_ratio), 1e9)

    def _excess(self, thrust: Real) -> Real:
        return thrust * self._breakdown[0] - self._breakdown[1] if self._breakdown else 0.0

    def _state(self, speed: Real, resistance: Real, factors: Factors, thrust: Real, j: Real, n: Real) -> Running:
        """`j` and `n` are those without cavitation."""
        shaped, excess = self.propeller, self._excess(thrust)
        kq = shaped.curves.kq(j) * self.torque_factor
        faster: Real = 1.0
        if some(excess > 0):
            faster = breakdown.rpm_factor(excess, shaped.blades, shaped.area_ratio)
            kq = kq * breakdown.power_factor(excess, shaped.blades, shaped.area_ratio) / faster**3
            j, n = j / faster, n * faster
        scale = n * n * (self.density * shaped.diameter**4)
        torque = kq * scale * (shaped.diameter / factors.rotative)
        delivered = 2 * np.pi * n * torque
        return Running(
            speed=speed,
            resistance=resistance,
            factors=factors,
            advance_speed=speed * (1 - factors.wake),
            thrust=thrust,
            pitch_ratio=shaped.pitch_ratio,
            advance_ratio=j,
            kt=thrust / scale,
            kq=kq,
            revolutions=n,
            engine_revolutions=n * self.drive.gear_ratio,
            torque=torque,
            delivered_power=delivered,
            brake_power=self.drive.brake(delivered),
            breakdown=faster,
        )


def lowest_speed(share: Callable[[Array], Real]) -> Array:
    """The lowest speed at which `share`, which starts below 1, reaches 1; NaN if none in `SPEED_RANGE` does."""
    with np.errstate(all="ignore"):
        return _lowest(lambda speed: [share(speed)], np.shape(share(array(1.0))))


def _lowest(shares: Callable[[Array], Sequence[Real]], batch: tuple[int, ...]) -> Array:
    """Where the first of the shares reaches 1. A hump is caught unless it is narrower than 3.2 % or 0.125 m/s."""

    def excess(speed: Array) -> Array:
        each = shares(speed)
        values = np.empty((len(speed), len(each), *batch))
        for number, share in enumerate(each):
            values[:, number] = share
        return array(np.log(values))

    grid = _SCANNED.reshape(-1, *[1] * len(batch))
    found = first_root_of_greatest(excess, grid, math.prod(batch))
    if not some(np.isnan(found)):
        return found
    # A method may give no value beyond its range, and the crossing may lie just short of that.
    with np.errstate(all="ignore"):
        for _ in range(4):
            known = np.asarray(~np.isnan(excess(grid)).any(axis=1))
            last = len(grid) - 1 - known[::-1].argmax(axis=0)
            if not some(np.isnan(found) & (last < len(grid) - 1)):
                break
            low, high = (pick(grid, np.minimum(row, len(grid) - 1), known.shape) for row in (last, last + 1))
            grid = np.linspace(low, high, 9)
            found = np.where(np.isnan(found), first_root_of_greatest(excess, grid), found)
    return found


def speed_at_power(plant: Plant, brake_power: Real) -> Array:
    """The lowest speed in m/s at which each engine gives this power in W, whatever its limits; NaN if none."""
    return _lowest(lambda speed: [plant.run(speed).brake_power / brake_power], plant.batch_with(brake_power))


def speed_at_revolutions(plant: Plant, engine_revolutions: Real) -> Array:
    """The lowest speed in m/s at which the engine makes these rev/s, whatever its limits; NaN if none."""
    batch = plant.batch_with(engine_revolutions, plant.drive.gear_ratio)
    return _lowest(lambda speed: [plant.run(speed).engine_revolutions / engine_revolutions], batch)


def speed_within(plant: Plant, engine: Engine, rating: Real = np.inf, envelope: Real = 1.0) -> Array:
    """The lowest speed at which the engine meets `rating` x MCR or, where `envelope` is 1, rated rpm or its limit."""

    def shares(speed: Array) -> tuple[Real, Real]:
        """Of the rpm and of the power that she may use."""
        state = plant.run(speed)
        revolutions, power = state.engine_revolutions, state.brake_power
        turning = revolutions / engine.rated
        # Past rated rpm, which stops her anyway, constant torque is carried on so that this share has no corner.
        limit = engine.limit(revolutions) if engine.limit_curve else engine.mcr * turning
        return envelope * turning, np.maximum(power / (rating * engine.mcr), envelope * power / limit)

    return _lowest(shares, plant.batch_with(plant.drive.gear_ratio, engine.mcr, engine.rated, rating, envelope))


def attainable_speed(plant: Plant, engine: Engine) -> Array:
    """The lower of the speed at the service rating and the maximum speed."""
    return speed_within(plant, engine, engine.service_rating)


def pitched(
    plant: Plant, engine: Engine, speed: Real, tolerance: float = 1e-8, factors: Factors | None = None
) -> Plant:
    """With the pitch that takes the MCR at rated rpm, or else the end of the series that comes nearest."""

    def excess(pitch: Real) -> Real:
        state = plant.with_propeller(pitch_ratio=pitch).drive_at(speed, engine.rated / plant.drive.gear_ratio, factors)
        return state.brake_power / engine.mcr - 1

    return with_pitch_for(plant, excess, tolerance)


def with_pitch_for(plant: Plant, excess: Callable[[Real], Real], tolerance: float) -> Plant:
    """With the pitch at which `excess`, which rises with it, is zero; or else the nearest end of the series."""
    low, high = plant.propeller.series.pitch_ratios
    ends = excess(low), excess(high)
    pitch = smooth_root(excess, low, high, ends, tolerance)
    return plant.with_propeller(pitch_ratio=np.where(np.isnan(pitch), np.where(ends[1] < 0, high, low), pitch))


def full_throttle(plant: Plant, engine: Engine, speed: Real, factors: Factors | None = None) -> Running:
    """Held to a speed by a tow: the engine runs at rated rpm, or where its limit stops it."""
    factors = factors or plant.factors(speed)
    rated = engine.rated / plant.drive.gear_ratio
    if plant.propeller.controllable:
        plant = pitched(plant, replace(engine, mcr=engine.limit(engine.rated)), speed, factors=factors)

    def overload(revolutions: Real) -> Array:
        state = plant.drive_at(speed, revolutions, factors)
        # Past zero thrust the curves mean nothing, and the engine is certainly not held back there.
        driving = state.advance_ratio < plant.propeller.curves.bracket
        return np.where(driving, state.brake_power / engine.limit(state.engine_revolutions) - 1, -1)

    at_rated = overload(rated)
    stalled = first_root(overload, leading(np.linspace(0.002, 1, 40), at_rated) * rated)
    return plant.drive_at(speed, np.where(np.isnan(stalled) & (at_rated <= 0), rated, stalled), factors)


def at_rest(pull_factor: float = 1.0) -> Factors:
    """The hull plays no part but for a small thrust deduction, which also carries any factor from a measured pull."""
    return Factors(0.0, 1 - pull_factor * (1 - BOLLARD_DEDUCTION), 1.0)


def moored(propeller: Propeller, drive: Drive, density: float, pull_factor: float = 1.0) -> Plant:
    """A plant without a hull's resistance or wake, for the bollard."""
    return Plant(np.zeros_like, Interaction.fixed(at_rest(pull_factor)), propeller, drive, density)


def bollard(
    propeller: Propeller,
    drive: Drive,
    density: float,
    engine: Engine,
    pull_factor: float = 1.0,
    torque_factor: float = 1.0,
) -> Running:
    """`resistance` is the whole ship's pull."""
    return full_throttle(
        replace(moored(propeller, drive, density, pull_factor), torque_factor=torque_factor), engine, 0.0
    )
