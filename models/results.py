"""What studies give: plain tables, charts and findings. Screen, Excel, PDF and JSON each render these."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Literal, TypeAlias

import numpy as np

from calc.numeric import Real, some
from models.fields.kinds import Field, Number
from models.language import units
from models.language.text import Amount, Text, Unit, Words
from models.projects.project import Changes

Cell: TypeAlias = float | bool | Words | None
Level: TypeAlias = Literal["note", "warning", "error"]


@dataclass(frozen=True)
class Quantity:
    """A kind of result, declared once for tables, worksheets and axes."""

    label: Words
    symbol: Words = ""
    unit: Unit = units.ONE
    digits: int = 4  # significant; 0 for a count
    finest: int | None = None  # the most decimals, for a difference whose small digits mean nothing
    grouped: bool = False  # in thousands, as money is

    @classmethod
    def from_field(cls, field: Field) -> Quantity:
        if isinstance(field, Number):
            return cls(field.label, field.symbol, field.unit, 0 if field.whole else 4)
        return cls(field.label)

    def __call__(self, si_values: Real | Sequence[float]) -> Column:
        """A column from SI values. A single value stands for every row."""
        values = (np.array(si_values, float, ndmin=1) / self.unit.size).tolist()
        if not math.isfinite(sum(values)):
            values = [value if math.isfinite(value) else None for value in values]
        return Column(self, tuple(values))

    def cells(self, values: Iterable[Cell]) -> Column:
        """A column of texts, or of numbers that are in this quantity's unit already."""
        return Column(self, tuple(values))

    def named(self, label: Words, symbol: Words = "") -> Quantity:
        return replace(self, label=label, symbol=symbol)

    def amount(self, si_value: Real, digits: int = 3) -> Amount:
        return Amount(float(si_value) / self.unit.size, self.unit, digits)

    def line(self, si_value: Real, formula: Words, source: Words, *, estimated: bool = False) -> Line:
        return Line(self, self(si_value).values, formula, source, (estimated,))


@dataclass(frozen=True)
class Column:
    quantity: Quantity
    values: tuple[Cell, ...]

    def repeated(self, rows: int) -> Column:
        return Column(self.quantity, self.values * rows) if len(self.values) == 1 else self


@dataclass(frozen=True)
class Offer:
    """A change that the user can take with one click, here or as a new variant of this name."""

    name: Words
    changes: Changes


@dataclass(frozen=True)
class Table:
    """A series: one speed, run or candidate a row. The first column sets the number of rows; empty ones go."""

    title: Text
    columns: Sequence[Column]
    note: Words = ""
    _: KW_ONLY
    offers: Sequence[Offer | None] = ()  # one for each row
    offer_label: Text | None = None
    suggested: int = 0  # the row whose offer is put forward
    aside: bool = False  # a report says the same elsewhere, so only the window and the full report show it

    def __post_init__(self) -> None:
        filled = [column for column in self.columns[1:] if any(value not in (None, "") for value in column.values)]
        object.__setattr__(self, "columns", (self.columns[0], *(column.repeated(self.row_count) for column in filled)))

    @property
    def row_count(self) -> int:
        return len(self.columns[0].values)


@dataclass(frozen=True)
class Line:
    """A worksheet's row, with one value for each of the worksheet's heads."""

    quantity: Quantity
    values: tuple[Cell, ...]
    formula: Words
    source: Words
    estimated: tuple[bool, ...] = ()
    entered: bool = False  # inputs are shown in full, not rounded
    changes: tuple[int, ...] = ()  # the places of values that are shown with their sign
    subtracted: bool = False  # each change is shown as the figure before it less the first, so that the row adds up
    figures: tuple[Cell, ...] = ()  # shown elsewhere: the values are the others less the first, and add up likewise


@dataclass(frozen=True)
class Worksheet:
    """One quantity a row. Without `heads` it has one value column, and a report joins those of the variants."""

    title: Text
    lines: Sequence[Line]
    note: Words = ""
    heads: tuple[Words, ...] = ()
    aside: bool = False  # as a table's


@dataclass(frozen=True)
class Series:
    """A line or a set of points, in SI. One without a label is left out of the legend."""

    label: Words
    x: Real | Sequence[float]
    y: Real | Sequence[float]
    # Guides and marks are slighter. An area is a closed outline, lightly filled; NaN parts one outline from the next.
    # A region is a limit with the inside shaded. A dimension is a thin line that is never dashed.
    kind: Literal["line", "limit", "guide", "points", "marks", "area", "region", "dimension"] = "line"
    style: int | None = None  # series with one number share a colour, and -1 is plain ink; by default each has its own
    tags: Sequence[Words] = ()  # written beside the points
    _: KW_ONLY
    faint: bool = False  # it is there for comparison
    readings: Sequence[tuple[Quantity, Real]] = ()  # in SI: what the cursor reads at each point, instead of x and y

    def __post_init__(self) -> None:
        x, y = np.array(self.x, float, ndmin=1), np.array(self.y, float, ndmin=1)
        known = np.isfinite(x) & np.isfinite(y)
        if x.shape != y.shape or some(~known):
            x, y = np.where(known, x, np.nan), np.where(known, y, np.nan)
        object.__setattr__(self, "x", x)
        object.__setattr__(self, "y", y)


@dataclass(frozen=True)
class Axis:
    quantity: Quantity
    low: float | None = None  # SI; by default the data's
    high: float | None = None


@dataclass(frozen=True)
class Band:
    """A shaded stretch of the x axis."""

    label: Words
    low: float
    high: float


@dataclass(frozen=True)
class Inset:
    """A part of a chart, in SI, that is shown enlarged in the upper left wherever there is room."""

    x_low: float
    x_high: float
    y_low: float
    y_high: float


@dataclass(frozen=True)
class OtherAxes:
    """Another way to number a chart's axes. Each unit's size says how much of the series' SI values it is."""

    label: Text
    x: Quantity
    y: Quantity


@dataclass(frozen=True)
class Chart:
    title: Text
    x: Axis
    y: Axis
    series: Sequence[Series]
    note: Words = ""
    _: KW_ONLY
    aside: bool = False  # as a table's
    bands: Sequence[Band] = ()
    to_scale: bool = False
    picture: bool = False  # a schematic drawing: to scale, and without axes or grid
    large: bool = False  # on paper it needs the page's width
    inset: Inset | None = None
    other_axes: OtherAxes | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "series", tuple(line for line in self.series if some(np.isfinite(line.y))))

    def on_other_axes(self) -> Chart:
        """Itself, if it has none."""
        if not (other := self.other_axes):
            return self
        return replace(self, x=replace(self.x, quantity=other.x), y=replace(self.y, quantity=other.y), other_axes=None)


@dataclass(frozen=True)
class Finding:
    level: Level
    code: str
    message: Text
    field: Field | None = None
    offer: Offer | None = None


@dataclass(frozen=True)
class Verdict:
    """One part of the answer in a few words."""

    message: Text
    tone: Literal["plain", "good", "bad"] = "plain"
    offer: Offer | None = None


@dataclass(frozen=True)
class Headline:
    """For page 1, while the study's topic is in play: a sentence of the conclusion, or a table or figure if it fits."""

    content: Text | Table | Worksheet | Chart
    chief: bool = False  # a table that is the answer, and so is the last to give way


@dataclass(frozen=True)
class Records:
    """Rows of a table in the JSON output. Their names are a public promise, so a study lists them one by one."""

    name: str
    rows: tuple[dict[str, Any], ...]


def records(name: str, /, **columns: Column | Iterable[Any]) -> Records:
    """The first column sets the number of rows."""
    cells = [column.values if isinstance(column, Column) else tuple(column) for column in columns.values()]
    full = [values * len(cells[0]) if len(values) == 1 else values for values in cells]
    return Records(name, tuple(dict(zip(columns, row, strict=True)) for row in zip(*full, strict=True)))


class OnlyShown:
    """The study has no more records or findings, and can lack no input. A run for data alone stops here."""


Result: TypeAlias = Table | Worksheet | Chart | Finding | Verdict | Headline | Records | OnlyShown
