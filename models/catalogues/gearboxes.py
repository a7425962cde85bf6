"""The catalogue of stock gearboxes, with the user's own, and which of them will do."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from math import inf, log

from models.catalogues import engines
from models.catalogues.entries import Entry, OwnList
from models.fields import gearbox as fields
from models.fields import propulsion
from models.fields.kinds import Field
from models.language import units
from models.language.text import Amount, Text, amount, notation, tr
from models.ship.case import Case, Missing
from resources import data_rows

# Our own rules for what is worth offering.
FARTHEST_RATIO = 1.25  # times the ratio that suits her propeller, or that over it
MOST_OVERSIZE = 3.0  # times the capacity that she needs
ROOMY = 2.0  # likewise; such a box is offered only where no smaller one is near
_JUST_ENOUGH = 1 - 1e-9
_SAME_RATIO, _NEAR_RATIO = 1.02, 1.05


@dataclass(frozen=True)
class Load:
    """What a box has to carry, in SI."""

    engine_name: str
    mcr: float
    rated: float
    thrust: float
    tows: bool = False  # and so needs a box that takes her thrust itself

    @property
    def kW_rpm(self) -> float:
        return self.mcr / self.rated / fields.CAPACITY.unit.size


@dataclass(frozen=True)
class Gearbox(Entry):
    """One ratio of one model. A limit that the maker does not state is None."""

    ratio: float
    capacity_kW_rpm: float | None = None
    least_rpm: float | None = None
    most_rpm: float | None = None
    thrust_kN: float | None = None
    mass_kg: float | None = None
    engines: str = ""  # without a capacity: the models that its maker sells it with

    @property
    def title(self) -> Text:
        return notation("{name} {ratio}:1", name=self.name, ratio=Amount(self.ratio, units.ONE, 4))

    @property
    def changes(self) -> dict[Field, float | str | None]:
        """A stock box is found again by its name. One of her own takes its capacity into the project."""
        capacity = None if self.source else self.capacity_kW_rpm
        return {propulsion.GEAR_RATIO: self.ratio, fields.NAME: self.name, fields.CAPACITY: capacity}

    def size(self, load: Load) -> float:
        """Its capacity over the need. One that is sold with the engine is the right size."""
        return self.capacity_kW_rpm / load.kW_rpm if self.capacity_kW_rpm else 1.0

    def objection(self, load: Load) -> Text | None:
        """Why it will not do, if it will not."""
        if self.engines and load.mcr > _strongest(self.engines, load.engine_name):
            return tr("sold only with {engines}", engines=tuple(self.engines.split()))
        if self.size(load) < _JUST_ENOUGH:
            most = Amount(self.size(load) * load.mcr / units.KILOWATT.size, units.KILOWATT)
            return tr("carries only {power} at her rpm", power=most)
        rpm = round(load.rated / units.RPM.size, 6)
        if self.most_rpm and rpm > self.most_rpm:
            return tr("takes at most {rpm}", rpm=Amount(self.most_rpm, units.RPM, 4))
        if self.least_rpm and rpm < self.least_rpm:
            return tr("takes at least {rpm}", rpm=Amount(self.least_rpm, units.RPM, 4))
        return self.thrust_remark(load) if load.tows else None

    def thrust_remark(self, load: Load) -> Text | None:
        if not (self.thrust_kN and load.thrust > self.thrust_kN * units.KILONEWTON.size):
            return None
        return tr(
            "takes {most} of her thrust of {thrust}",
            most=Amount(self.thrust_kN, units.KILONEWTON),
            thrust=amount(load.thrust, units.KILONEWTON),
        )


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


@cache
def _strongest(models: str, engine_name: str) -> float:
    """The highest rating in W of those of these models that the name tells of, since a name may outlast its engine."""
    hers = [model for model in map(_plain, models.split()) if model in _plain(engine_name)]
    ratings = (e.mcr_kW for e in engines.shipped() for model in hers if model in _plain(e.name))
    return 1.01 * units.KILOWATT.size * max(ratings, default=0)


@cache
def shipped() -> tuple[Gearbox, ...]:
    numbers = ("capacity_kW_rpm", "least_rpm", "most_rpm", "thrust_kN", "mass_kg")

    def box(row: dict[str, str]) -> Gearbox:
        capacity, least, most, thrust, mass = (float(row[key] or 0) or None for key in numbers)
        return Gearbox(
            *(row["name"], float(row["ratio"]), capacity, least, most, thrust, mass, row["engines"]),
            source=row["source"],
            duty=row["duty"],
            second_hand=bool(row["second_hand"]),
        )

    return tuple(map(box, data_rows("gearboxes.csv")))


@cache
def named(name: str) -> tuple[Gearbox, ...]:
    """Every stock ratio of this model."""
    return tuple(box for box in shipped() if _plain(name) in (_plain(box.name), _plain(f"Hangzhou {box.name}")))


def apart(ratio: float, other: float) -> float:
    return abs(log(ratio / other))


def worth_trying(boxes: Iterable[Gearbox], load: Load, ratio: float) -> list[Gearbox]:
    """Those near this ratio that carry the load: the smallest first that takes her thrust. Her own may be any size."""
    near = (box for box in boxes if ratio / FARTHEST_RATIO <= box.ratio <= ratio * FARTHEST_RATIO)
    sized = (box for box in near if _JUST_ENOUGH <= box.size(load) <= (MOST_OVERSIZE if box.source else inf))
    fit = (box for box in sized if not box.objection(load))
    return sorted(fit, key=lambda box: (bool(box.thrust_remark(load)), box.size(load), box.mass_kg or inf))


def nearest(load: Load, ratio: float) -> list[Gearbox]:
    """The smallest stock box of each ratio that is worth trying, the nearest first."""
    kept: list[Gearbox] = []
    for box in worth_trying(shipped(), load, ratio):
        if box.size(load) > ROOMY and any(apart(other.ratio, ratio) < log(_NEAR_RATIO) for other in kept):
            continue
        if all(other.name == box.name or apart(box.ratio, other.ratio) > log(_SAME_RATIO) for other in kept):
            kept.append(box)
    return sorted(kept, key=lambda box: apart(box.ratio, ratio))


def installed(case: Case) -> Gearbox:
    """The case's gearbox, for the user's own list."""
    if lacking := [field for field in (fields.NAME, propulsion.GEAR_RATIO, fields.CAPACITY) if not case.has(field)]:
        raise Missing(*lacking)
    case.need(propulsion.GEAR_RATIO, fields.CAPACITY)
    return Gearbox(case.value(fields.NAME), case.stored(propulsion.GEAR_RATIO), case.stored(fields.CAPACITY))


def _is_possible(box: Gearbox) -> bool:
    limits = (box.least_rpm, box.most_rpm, box.thrust_kN, box.mass_kg)
    return (
        isinstance(box.engines, str)
        and all(limit is None or limit > 0 for limit in limits)
        and propulsion.GEAR_RATIO.allows(box.ratio)
        and fields.CAPACITY.allows(box.capacity_kW_rpm or 0)
    )


OWN = OwnList("gearboxes.json", Gearbox, _is_possible, tr("It is not a list of gearboxes."))
