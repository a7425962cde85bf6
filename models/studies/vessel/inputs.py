"""Checks on the inputs themselves, and the worksheets that list them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

from models.fields import general, hull, propulsion, resistance, subjects
from models.fields import trial as trial_fields
from models.fields.kinds import Field, Number, Numbers, Rows
from models.fields.pairs import PAIRS
from models.fields.registry import SHIP_FIELDS
from models.language.text import tr
from models.projects import patch, schema
from models.results import Finding, Line, Offer, Quantity, Table
from models.ship.case import Case, attempt, out_of_bounds
from models.ship.propeller import gear_is_chosen, has_pitch, is_entered, pitch_counts
from models.ship.ranges import two_hulls_question
from models.studies.shared.common import Results
from models.studies.shared.particulars import fields_left_out, particulars, unusual
from models.studies.vessel.hull_lines import calculated_lines

# Each serves only to work out those that follow it.
_GIVE_WAY: dict[Field, tuple[Field, ...]] = {
    resistance.KNOWN_POWER: (resistance.KNOWN_RESISTANCE,),
    resistance.TANK_TEMPERATURE: (resistance.TANK_DENSITY, resistance.TANK_VISCOSITY),
    general.TEMPERATURE: (general.DENSITY, general.VISCOSITY),
    propulsion.WAKE_METHOD: (propulsion.WAKE,),
    propulsion.DEDUCTION_METHOD: (propulsion.DEDUCTION,),
}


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
    yield from _overruled(case)
    yield from _unused(case)
    if question := two_hulls_question(case):
        yield question


def _overruled(case: Case) -> Iterator[Finding]:
    """Where two entries say the same thing, and disagree."""
    for first, second in (*PAIRS, (hull.DISPLACEMENT, hull.BLOCK), (hull.TONNES, hull.BLOCK)):
        if not (case.has(first, second) and first.allows(case.stored(first)) and second.allows(case.stored(second))):
            continue
        implied = case.estimate(second)
        if implied and abs(case.number(second) / float(implied.value) - 1) > 0.01:
            quantity = Quantity.from_field(second)
            message = tr(
                "{label} {given} is not used, because “{other}” gives {implied}. Clear one of them.",
                label=second.label,
                given=quantity.amount(case.number(second)),
                other=first.label,
                implied=quantity.amount(implied.value),
            )
            yield Finding("warning", "ignored_input", message, second)
    overall = case.stored(hull.LOA)
    for field in (hull.LWL, hull.LPP):
        if overall and (case.stored(field) or 0) > overall and not case.inherits(hull.LOA):
            yield Finding(
                "warning", "unusual_input", tr("{label} is more than the length overall.", label=field.label), field
            )
    if case.stored(hull.HULLS) == 2 and not case.has(propulsion.COUNT):
        message = tr("She is taken to have one shaft, though she has two hulls. Enter the number of shafts.")
        offer = Offer(propulsion.COUNT.label, {propulsion.COUNT: 2})
        yield Finding("warning", "unusual_input", message, propulsion.COUNT, offer)
    if case.has(hull.DEPTH, hull.DRAUGHT) and case.stored(hull.DRAUGHT) > case.stored(hull.DEPTH):
        message = tr("The draught is more than the depth. If it is over a keel or propellers, enter the hull's own.")
        yield Finding("warning", "unusual_input", message, hull.DRAUGHT)


def _unused(case: Case) -> Iterator[Finding]:
    """What she has entered for this ship, and no result takes in."""
    name = case.option(resistance.METHOD)
    own = [field for field in SHIP_FIELDS if case.stored(field) and not case.inherits(field) and field.scope == "ship"]
    for field in (field for field in own if not case.uses(field)):
        choice = field.when[0] if field.when else resistance.METHOD
        message = tr(
            "{label} is not used with the present choice of “{choice}”.", label=field.label, choice=choice.label
        )
        yield Finding("note", "ignored_input", message, field)
    for field, others in _GIVE_WAY.items():
        if field in own and case.uses(field) and case.has(*others):
            labels = tuple(other.label for other in others)
            message = tr("{label} is not used, because this is entered: {others}.", label=field.label, others=labels)
            yield Finding("note", "ignored_input", message, field)
    left_out = fields_left_out(case)
    for field in (field for field in own if field in left_out):
        message = tr("{label} does not change the resistance by {method}.", label=field.label, method=name)
        yield Finding("note", "ignored_input", message, field)
    if has_pitch(case) and not pitch_counts(case):
        field = propulsion.PITCH if case.has(propulsion.PITCH) else propulsion.PITCH_RATIO
        yield Finding("warning", "ignored_input", tr("A pitch is not used until the diameter is entered too."), field)
    if case.is_base and case.value(trial_fields.CALIBRATE) and not (case.has(trial_fields.RUNS) and is_entered(case)):
        message = tr("She is not calibrated until her own propeller and a trial run are entered.")
        yield Finding("warning", "ignored_input", message, trial_fields.CALIBRATE)
    if hull.BULB_HEIGHT in own and not case.stored(hull.BULB_AREA):
        yield Finding("note", "ignored_input", tr("A bulb counts only once its area is entered."), hull.BULB_HEIGHT)
    if case.has(propulsion.GEAR_RATIO) and gear_is_chosen(case):
        message = tr("The gear ratio is not used, because it is free and no propeller is entered.")
        yield Finding("note", "ignored_input", message, propulsion.GEAR_RATIO)
    if (
        case.has(resistance.APPENDAGE_ALLOWANCE)
        and case.uses(resistance.APPENDAGE_ALLOWANCE)
        and case.base.complete_rows(hull.APPENDAGES)
    ):
        message = tr("The appendage allowance is not used, because her appendages are listed.")
        yield Finding("note", "ignored_input", message, resistance.APPENDAGE_ALLOWANCE)


def _check_value(case: Case, field: Field, value: Any) -> Iterator[Finding]:
    if isinstance(field, Number):
        if not field.allows(value):
            yield out_of_bounds(field, field, value)
        elif case.uses(field) and not field.usual[0] <= value <= field.usual[1]:
            yield Finding("warning", "unusual_input", unusual(field, value), field)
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
    return timed and has(*(column for column in field.columns if column.is_needed(row)))


def _first_impossible(field: Field, item: Number, values: list[Any]) -> Iterator[Finding]:
    wrong = next((value for value in values if value is not None and not item.allows(value)), None)
    if wrong is not None:
        yield out_of_bounds(field, item, wrong)


def vessel(case: Case) -> Results:
    if not any(case.has(field) for field in subjects.VESSEL.fields if field.scope == "ship"):
        return  # the hull study says where to begin
    sheet = particulars(case, tr("Particulars"), subjects.VESSEL)
    yield replace(sheet, lines=list(_as_calculated(sheet.lines, attempt(calculated_lines, case) or [])))
    if rows := case.complete_rows(hull.APPENDAGES):
        columns = [Quantity.from_field(c).cells(row.get(c.path) for row in rows) for c in hull.APPENDAGES.columns]
        yield Table(hull.APPENDAGES.label, columns)


def _as_calculated(given: Sequence[Line], calculated: Sequence[Line]) -> Iterator[Line]:
    """The hull after any lengthening takes the place of what was entered, and brings what follows from it."""
    groups: dict[Quantity, list[Line]] = {}
    listed, group = {line.quantity for line in given}, []
    for line in calculated:
        if line.quantity in listed or not groups:
            group = groups.setdefault(line.quantity, [])
        group.append(line)
    for line in given:
        yield from groups.pop(line.quantity, [line])
    yield from chain.from_iterable(groups.values())
