"""What a resistance method is made of, and what it may ask about a ship."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, Protocol

from calc.boat_types import BoatType
from calc.hull import Hull
from calc.limits import Limit
from calc.numeric import Array, Real
from calc.propulsion.interaction import BySpeed
from calc.resistance.measured import ResistanceTable
from calc.water import Water
from models.fields import hull
from models.fields.kinds import Field, Number
from models.language.text import Words
from models.results import Quantity

# What a drawing may tell beyond the main dimensions. A method says which of them it leaves out.
DETAILS: tuple[Field, ...] = (hull.TRIM, hull.ENTRANCE_ANGLE, hull.BULB_AREA, hull.TRANSOM_AREA, hull.STERN)


class Inputs(Protocol):
    """Numbers are in SI. Asking for one that is neither given nor estimated stops the method, and names the field."""

    def number(self, field: Number) -> float: ...

    def optional(self, field: Number) -> float | None: ...

    def given(self, field: Number) -> float | None: ...

    def value(self, field: Field) -> Any: ...


@dataclass(frozen=True)
class Ship:
    """One of her hulls. What may be missing is a function, so that a method needs only what it calls."""

    inputs: Inputs
    water: Water
    type: BoatType
    hull: Callable[[], Hull]
    volume: Callable[[], float]
    appendages: Callable[[], float]  # wetted area times form factor
    diameter: Callable[[], float]
    spacing: float | None  # between a catamaran's centrelines
    held: bool  # Automatic asks, and wants a sane value even outside the method's range


@dataclass(frozen=True)
class Part:
    quantity: Quantity
    value: Real
    formula: Words
    source: Words = ""  # if not the method's


@dataclass(frozen=True)
class Resistance:
    """With a clean hull, before any correlation or calibration."""

    at: BySpeed
    source: Words
    formula: Words
    parts: Callable[[Real], Sequence[Part]] = lambda _speed: ()
    limits: Callable[[float], Sequence[Limit]] = lambda _speed: ()
    table: ResistanceTable | None = None
    shares: Callable[[float], Mapping[str, float]] | None = None  # of the methods that Automatic takes, by key


@dataclass(frozen=True)
class Method:
    key: str  # in the project file
    name: str
    source: str
    resistance: Callable[[Ship], Resistance]
    _: KW_ONLY
    preference: int  # the lowest comes first, both for Automatic and for advice among methods equally in range
    suits: Callable[[Ship, Array], Real] | None = None  # Automatic's claim, 0 to 1, at each speed; or it is not taken
    inputs: tuple[Field, ...] = ()  # fields that only some methods read
    leaves_out: tuple[Field, ...] = ()
    domain: Callable[[Ship], Iterable[Limit]] = lambda _ship: ()  # strict conditions for a real value
    surface: Callable[[Ship], tuple[Real, Words]] | None = None  # its own estimate of the wetted surface, and formula
    range_verified: bool = True
    for_boats: bool = False  # it needs the form that is usual for her type, not that of a merchant ship
    catamarans: bool = False  # it knows how two hulls act on each other
    reads_diameter: bool = False  # the propeller's, so that another propeller gives another resistance
