"""Checks on the inputs themselves, and the worksheets that list them."""

from collections.abc import Iterator
from typing import Any

from models import patch, schema
from models import quantities as q
from models.fields import hull, resistance, subjects
from models.fields.kinds import Choice, Field, Flag, Name, Number, Numbers, Rows
from models.fields.subjects import SHIP_FIELDS, Subject
from models.results import Cell, Finding, Line, Offer, Quantity, Table, Verdict, Worksheet
from models.ship.case import Case, attempt, out_of_bounds
from models.ship.hull import block
from models.studies.common import Results
from models.text import Amount, Text, tr

_DIMENSIONS = (hull.LWL, hull.BEAM, hull.DRAUGHT)
_MEASUREMENTS: tuple[Field, ...] = (
    resistance.TABLE,
    resistance.KNOWN_RESISTANCE,
    resistance.KNOWN_POWER,
    resistance.RUNS,
)


def unknown_key(key: str) -> Finding:
    message = tr("The key “{key}” is not known to this version. It is kept, but not used: check its spelling.", key=key)
    return Finding("warning", "unknown_key", message)


def check(case: Case) -> Results:
    yield from map(unknown_key, schema.unknown_ship_keys(case.data))
    for field in SHIP_FIELDS:
        if field.scope == "base" and not case.is_base:
            if patch.value_at(case.own, field.keys) is not None:
                message = tr("{label} belongs to the base ship. This variant's own is not used.", label=field.label)
                yield Finding("warning", "ignored_input", message, field)
        elif (value := case.stored(field)) is not None:
            yield from _check_value(case, field, value)
    given, implied = case.stored(hull.BLOCK), attempt(block, case)
    if given and implied and abs(given / implied - 1) > 0.01:
        message = tr(
            "The block coefficient {given} is not used, because the displacement gives {implied}. Clear one of them.",
            given=given,
            implied=implied,
        )
        yield Finding("warning", "ignored_input", message, hull.BLOCK)


def _check_value(case: Case, field: Field, value: Any) -> Iterator[Finding]:
    if isinstance(field, Number):
        if not field.allows(value):
            yield out_of_bounds(field, field, value)
        elif case.uses(field) and not field.usual[0] <= value <= field.usual[1]:
            given, low, high = (Amount(number, field.unit, 4) for number in (value, *field.usual))
            message = tr(
                "{label} is {value}, where {low} to {high} is usual. Check the value and its unit.",
                label=field.label,
                value=given,
                low=low,
                high=high,
            )
            yield Finding("warning", "unusual_input", message, field)
    elif isinstance(field, Numbers):
        yield from _first_impossible(field, field.item, value)
    elif isinstance(field, Rows):
        for column in field.columns:
            if isinstance(column, Number):
                yield from _first_impossible(field, column, [row.get(column.path) for row in value])
        unfinished = [number for number, row in enumerate(value, 1) if not _finished(field, row)]
        if unfinished and case.uses(field):
            message = tr(
                "{label}: row {rows} is not complete, and is left out.", label=field.label, rows=tuple(unfinished[:10])
            )
            yield Finding("warning", "incomplete_row", message, field)


def _finished(field: Rows, row: patch.Data) -> bool:
    def has(*columns: Field) -> bool:
        return all(row.get(column.path) is not None for column in columns)

    timed = (
        field is not resistance.RUNS or has(resistance.RUN_SPEED) or has(resistance.RUN_DISTANCE, resistance.RUN_TIME)
    )
    return timed and has(*(column for column in field.columns if not column.optional))


def _first_impossible(field: Field, item: Number, values: list[Any]) -> Iterator[Finding]:
    wrong = next((value for value in values if value is not None and not item.allows(value)), None)
    if wrong is not None:
        yield out_of_bounds(field, item, wrong)


def stale(case: Case) -> Results:
    """What a variant inherits from a hull that she no longer has."""

    def changed(*fields: Field) -> tuple[Text, ...]:
        return tuple(field.label for field in fields if case.value(field) != case.base.value(field))

    def inherited(field: Field) -> bool:
        return case.has(field) and case.uses(field) and not patch.mentions(case.own, field.keys)

    suspects: list[tuple[Field, tuple[Text, ...]]] = [
        (field, changed(*_DIMENSIONS)) for field in (hull.DISPLACEMENT, hull.WETTED_SURFACE)
    ]
    for field in _MEASUREMENTS:
        if not (field is resistance.KNOWN_POWER and case.has(resistance.KNOWN_RESISTANCE)):
            suspects.append((field, changed(*_DIMENSIONS, hull.INSERT_LENGTH)))
    found = {field: changes for field, changes in suspects if changes and inherited(field)}
    estimable = {field: None for field in found if field not in _MEASUREMENTS}
    offer = Offer(tr("Estimated hull"), estimable) if estimable else None
    for field, changes in found.items():
        message = tr(
            "{label} is still the base ship's, though this variant changes: {changes}. Enter her own, or have it "
            "estimated.",
            label=field.label,
            changes=changes,
        )
        yield Finding("warning", "stale_input", message, field, offer if field in estimable else None)
    if found:
        yield Verdict(tr("misleading: partly the base ship's data"), "bad", offer)


def vessel(case: Case) -> Results:
    if not any(case.has(field) for field in subjects.VESSEL.fields if field.scope == "ship"):
        return  # the hull study says where to begin
    yield particulars(case, tr("Particulars"), subjects.VESSEL)
    if rows := case.complete_rows(hull.APPENDAGES):
        columns = [Quantity.from_field(c).cells(row.get(c.path) for row in rows) for c in hull.APPENDAGES.columns]
        yield Table(hull.APPENDAGES.label, columns)


def particulars(case: Case, title: Text, subject: Subject, groups: slice = slice(None)) -> Worksheet:
    """A form's inputs as they were used, with the estimates marked."""
    fields = (field for group in subject.groups[groups] for field in group.fields)
    lines = (_input_line(case, field) for field in fields if field.scope != "project" and case.uses(field))
    return Worksheet(title, [line for line in lines if line is not None])


def _input_line(case: Case, field: Field) -> Line | None:
    if not isinstance(field, Number | Choice | Flag | Name):
        return None
    quantity, value = Quantity.from_field(field), case.value(field)
    if value is not None:
        formula, source = ("", q.ENTERED) if case.has(field) else (q.TYPICAL, tr("Default"))
        return Line(quantity, (shown_value(field, value),), formula, source, entered=True)
    estimate = case.estimate(field)
    if estimate is None:
        return None
    return quantity.line(estimate.value, estimate.formula, estimate.source, estimated=estimate.source != q.DEFINITION)


def shown_value(field: Field, value: Any) -> Cell:
    """A stored value as a table's cell."""
    if value is None:
        return None
    if isinstance(field, Choice):
        return field.options[value]
    if isinstance(field, Rows | Numbers):
        return tr("{count} entries", count=len(value))
    cell: Cell = value
    return cell
