"""Between a field's stored value and the text in which a person types it."""

import re
from typing import Any

from models import numbers, units
from models.display import Display
from models.fields.kinds import Field, Number, Numbers
from models.numbers import NumberError
from models.text import Amount, Text, Words, tr


def to_text(field: Field, value: Any, display: Display) -> str:
    """In full, and in a form that reads back as the same value."""
    if value is None:
        return ""
    if isinstance(field, Numbers):
        return "; ".join(to_text(field.item, item, display) for item in value)
    if not isinstance(field, Number):
        return display.text(value)
    text = display.exact(value, field.unit)
    typed = numbers.read(text, field.unit, display.unit(field.unit))
    try:
        clear = typed.settle(field.usual) == typed.by_mark[display.decimal_mark]
    except NumberError:
        clear = False
    return text if clear else text + "0"


def from_text(field: Field, text: str, display: Display) -> tuple[Any, Words]:
    """The value to store, and how a typed unit was understood. Raises NumberError."""
    if not text.strip():
        return None, ""
    if isinstance(field, Numbers):
        items = [
            numbers.read(item, field.item.unit, display.unit(field.item.unit)) for item in numbers.split_list(text)
        ]
        if len(items) > field.most:
            raise NumberError(tr("A list holds at most {most} values.", most=field.most))
        mark = numbers.common_mark(items)
        return [_tidy(item.settle(field.item.usual, mark)) for item in items] or None, ""
    if not isinstance(field, Number):
        return text.strip(), ""
    text = re.sub(r"^\s*1\s*:|:\s*1\s*$", "", text, count=1) if field.ratio else text
    typed = numbers.read(text, field.unit, display.unit(field.unit))
    value = _tidy(typed.settle(field.usual))
    return value, "" if typed.unit is None else _understood(typed.text, typed.unit, Amount(value, field.unit, 6))


def _tidy(value: float) -> float:
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def _understood(text: str, unit: units.Unit, amount: Amount) -> Text:
    if unit == units.IMPERIAL_HORSEPOWER:
        return tr("{text} was taken as imperial hp: {amount}. For metric hp, type PS or PK.", text=text, amount=amount)
    if unit == units.METRIC_HORSEPOWER:
        return tr("{text} was taken as metric hp: {amount}.", text=text, amount=amount)
    return tr("{text} was taken as {amount}.", text=text, amount=amount)


def explanation(field: Field, display: Display) -> list[str]:
    """The lines of its tooltip."""
    lines = [display.text(field.label), display.text(field.help or "")]
    if isinstance(field, Number):
        low, high = (Amount(end, field.unit) for end in field.usual)
        lines.append(display.text(tr("Usually {low} to {high}.", low=low, high=high)))
    return lines
