"""A table or worksheet as headers and cells in the user's language and units. Screen, Excel and paper all show this."""

from dataclasses import dataclass

from models.display import Display, decimals_for
from models.results import Cell, Quantity, Table, Worksheet
from models.text import Text, tr

_ENTERED_DIGITS = 7
ESTIMATED_MARK = "*"


@dataclass(frozen=True)
class Shown:
    text: str
    number: float | None = None  # unrounded, in the unit shown
    decimals: int | None = 0  # None for scientific form
    estimated: bool = False
    grouped: bool = False

    @property
    def marked(self) -> str:
        return self.text + ESTIMATED_MARK if self.estimated else self.text


@dataclass(frozen=True)
class Header:
    text: str
    unit: str = ""
    meaning: str = ""  # when `text` is a symbol
    numeric: bool = False
    repeats: bool = False  # in every part of a table that is too wide for a page

    @property
    def lines(self) -> str:
        return f"{self.text}\n({self.unit})" if self.unit else self.text


@dataclass(frozen=True)
class Grid:
    headers: list[Header]
    rows: list[list[Shown]]
    note: str
    key: str  # what the symbols and marks stand for


def to_grid(result: Table | Worksheet, display: Display) -> Grid:
    return _series(result, display) if isinstance(result, Table) else _worksheet(result, display)


def _series(table: Table, display: Display) -> Grid:
    headers, columns = [], []
    for index, column in enumerate(table.columns):
        quantity, cells = column.quantity, _cells(column.quantity, column.values, display)
        symbol, label = display.text(quantity.symbol), display.text(quantity.label)
        numeric = any(cell.number is not None for cell in cells)
        headers.append(
            Header(symbol or label, display.symbol(quantity.unit), label if symbol else "", numeric, not index)
        )
        columns.append(cells)
    key = "; ".join(f"{header.text}: {header.meaning}" for header in headers if header.meaning)
    return Grid(headers, [list(row) for row in zip(*columns, strict=True)], display.text(table.note), key)


def _worksheet(sheet: Worksheet, display: Display) -> Grid:
    def fixed(*labels: Text) -> list[Header]:
        return [Header(display.text(label), repeats=True) for label in labels]

    values = [Header(display.text(head), numeric=True) for head in sheet.heads or (tr("Value"),)]
    headers = [
        *fixed(tr("No."), tr("Quantity"), tr("Symbol"), tr("Formula")),
        *values,
        *fixed(tr("Unit"), tr("Source")),
    ]
    rows = []
    for number, line in enumerate(sheet.lines, 1):
        quantity = line.quantity
        if line.entered:
            cells = [_cells(quantity, (value,), display, entered=True)[0] for value in line.values]
        else:
            cells = _cells(quantity, line.values, display)
        marks = line.estimated or (False,) * len(cells)
        cells = [Shown(c.text, c.number, c.decimals, mark) for c, mark in zip(cells, marks, strict=True)]
        given = any(cell.text and not cell.estimated for cell in cells) or not any(marks)
        formula = line.formula or (tr("Given") if given else tr("Estimated"))
        before = (Shown(display.text(words)) for words in (quantity.label, quantity.symbol, formula))
        after = Shown(display.symbol(quantity.unit)), Shown(display.text(line.source))
        rows.append([Shown(str(number), number), *before, *cells, *after])
    estimated = any(any(line.estimated) for line in sheet.lines)
    key = f"{ESTIMATED_MARK} {display.text(tr('Estimated, not entered'))}" if estimated else ""
    return Grid(headers, rows, display.text(sheet.note), key)


def _cells(quantity: Quantity, values: tuple[Cell, ...], display: Display, *, entered: bool = False) -> list[Shown]:
    factor = display.factor(quantity.unit)
    numbers = [v * factor if isinstance(v, int | float) and not isinstance(v, bool) else None for v in values]
    known = [number for number in numbers if number is not None]
    decimals = decimals_for(known, _ENTERED_DIGITS if entered else quantity.digits) if quantity.digits or entered else 0
    if quantity.finest is not None:
        decimals = quantity.finest if decimals is None else min(decimals, quantity.finest)
    while entered and decimals and all(round(n, decimals - 1) == round(n, decimals) for n in known):
        decimals -= 1

    def shown(value: Cell, number: float | None) -> Shown:
        if number is not None:
            return Shown(
                display.fixed(number, decimals, grouped=quantity.grouped), number, decimals, grouped=quantity.grouped
            )
        if isinstance(value, bool):
            return Shown(display.text(tr("yes") if value else tr("no")))
        return Shown("–" if value is None else display.text(value))

    return [shown(value, number) for value, number in zip(values, numbers, strict=True)]
