"""Words for a value beside the range that a method asks of it."""

import math
from collections.abc import Iterable

from calc.limits import Limit
from models import units
from models.fields.kinds import Field
from models.ship.case import impossible
from models.text import Amount, Text, Words, amount, notation, tr


def span(limit: Limit) -> Text:
    if limit.low == limit.high:
        return notation("{only}", only=limit.low)
    if math.isinf(limit.low):
        return notation("≤ {high}", high=limit.high)
    if math.isinf(limit.high):
        return notation("≥ {low}", low=limit.low)
    return tr("{low} to {high}", low=limit.low, high=limit.high)


def outside(limits: Iterable[Limit]) -> tuple[Text, ...]:
    """A phrase for each value that is out of range. Of several under one symbol, the farthest to each side."""
    worst: dict[tuple[str, bool], Limit] = {}
    for limit in limits:
        if not limit.inside and math.isfinite(limit.value):
            above = limit.value > limit.high
            other = worst.setdefault((limit.symbol, above), limit)
            if (limit.value > other.value) == above:
                worst[limit.symbol, above] = limit
    return tuple(
        tr("{symbol} is {value} (range {range})", symbol=notation(limit.symbol), value=_value(limit), range=span(limit))
        for limit in worst.values()
    )


def _value(limit: Limit) -> Amount:
    """With enough digits not to read as the end of the range itself."""
    ends = limit.low, limit.high
    apart = (n for n in range(3, 7) if all(f"{limit.value:.{n}g}" != f"{end:.{n}g}" for end in ends))
    return amount(limit.value, units.ONE, next(apart, 7))


def require(conditions: Iterable[Limit], method: Words, field: Field) -> None:
    """Refuse, by name, the first strict condition of a method's formulas that does not hold."""
    for limit in conditions:
        if not limit.strictly_inside:
            raise impossible(
                tr(
                    "The formulas of {method} have no real value for this hull: {symbol} is {value}, and must be "
                    "inside the range {range}. Check the hull form, or choose another method.",
                    method=method,
                    symbol=notation(limit.symbol),
                    value=limit.value,
                    range=span(limit),
                ),
                field,
            )
