"""One variant, ready to calculate: each input is given, defaulted, estimated, or known to be missing."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, wraps
from typing import Any, TypeVar

import numpy as np

from calc.numeric import Array, Real, array
from models import cancellation
from models.fields.kinds import Choice, Field, Number, Numbers, Rows
from models.fields.resistance import METHOD, READERS
from models.language.text import Amount, Text, Words, notation, tr
from models.projects import patch
from models.projects.patch import Data
from models.projects.project import Changes, with_changes
from models.quantities import ASSUMED, TYPICAL
from models.results import Finding

T = TypeVar("T")


class Unavailable(Exception):
    """A result cannot be had."""


class Missing(Unavailable):
    def __init__(self, *fields: Field) -> None:
        super().__init__(*(field.path for field in fields))
        self.fields = tuple(dict.fromkeys(fields))


class Blocked(Unavailable):
    """For a reason that this finding gives."""

    def __init__(self, finding: Finding) -> None:
        super().__init__(finding.code)
        self.finding = finding


def impossible(message: Text, field: Field | None = None) -> Blocked:
    return Blocked(Finding("error", "impossible_input", message, field))


@dataclass(frozen=True)
class Estimate:
    value: Real  # SI
    source: Words
    formula: Words = TYPICAL


class Estimators:
    """What stands in for each field that is left empty: an `Estimate` for a number, an option's key for a choice."""

    def __init__(self, *parts: Estimators) -> None:
        self.numbers: dict[Field, Callable[[Case], Estimate]] = {}
        self.options: dict[Field, Callable[[Case], str]] = {}
        self.dispensable: set[Field] = set()  # she is asked for what their estimates lack, not for these themselves
        for part in parts:
            self.dispensable |= part.dispensable
            self.numbers |= part.numbers
            self.options |= part.options

    def of(self, field: Number | Numbers) -> Callable[[Callable[[Case], Estimate]], None]:
        """A decorator."""

        def keep(function: Callable[[Case], Estimate]) -> None:
            self.numbers[field] = stage(function)

        return keep

    def copy(self, field: Number, source: Number) -> None:
        """`field` is taken equal to `source`."""
        self.of(field)(lambda case: Estimate(case.number(source), ASSUMED, source.symbol))


def strict_arithmetic() -> np.errstate:
    """A formula without a real value raises an ArithmeticError, and so cannot pass unnoticed."""
    return np.errstate(divide="raise", over="raise", invalid="raise")


def stage(function: Callable[[Case], T]) -> Callable[[Case], T]:
    """Work something out once for each case, and remember too when it is unavailable."""

    @wraps(function)
    def remembered(case: Case) -> T:
        return case.once(function, partial(function, case))

    return remembered


def _detached(reason: Unavailable) -> Unavailable:
    """A copy without a traceback, which would keep every array of the failed calculation alive."""
    return Blocked(reason.finding) if isinstance(reason, Blocked) else Missing(*getattr(reason, "fields", ()))


def attempt(function: Callable[[Case], T], case: Case) -> T | None:
    """For what a result can do without."""
    try:
        return function(case)
    except Unavailable:
        return None


class Case:
    """`data` is the ship with the variant applied. Numbers come out in SI."""

    def __init__(
        self, name: str, data: Data, estimators: Estimators, base: Case | None = None, own: Data | None = None
    ) -> None:
        self.name, self.data = name, data
        self._estimators, self._base = estimators, base
        self.own = data if own is None else own  # what the variant itself says
        self.memory: dict[object, Any] = {}
        self._stored: dict[Field, Any] = {}

    @property
    def base(self) -> Case:
        return self._base or self

    @property
    def is_base(self) -> bool:
        return self._base is None

    def once(self, key: object, work: Callable[[], T]) -> T:
        """What `work` gives, or the reason why it is unavailable, from memory after the first time."""
        cancellation.check()
        if key not in self.memory:
            try:
                self.memory[key] = work()
            except Unavailable as reason:
                self.memory[key] = _detached(reason)
        result: T = self.memory[key]
        if isinstance(result, Unavailable):
            raise _detached(result)
        return result

    def changed(self, changes: Changes) -> Case:
        """A what-if: a variant of the same base."""
        own = {} if self.is_base else self.own
        return Case(
            self.name, with_changes(self.data, changes), self._estimators, self.base, with_changes(own, changes)
        )

    def alone(self, changes: Changes) -> Case:
        """A what-if that is a base of its own, and so takes nothing over from another ship."""
        return Case(self.name, with_changes(self.data, changes), self._estimators)

    def differs(self, *fields: Field) -> tuple[Field, ...]:
        """Those in which she is not as the base."""
        return tuple(field for field in fields if self._entered(field) != self.base._entered(field))

    def inherits(self, field: Field) -> bool:
        """Whether she has the base's value only because she says nothing herself."""
        return not self.is_base and self.has(field) and not patch.mentions(self.own, field.keys)

    def _entered(self, field: Field) -> Any:
        value = self.stored(field)
        return field.default if value is None else value

    def stored(self, field: Field) -> Any:
        """As it is in the file, unchecked; None if absent or empty."""
        if field not in self._stored:  # an edit asks a thousand times
            value = patch.value_at(self.base.data if field.scope == "base" else self.data, field.keys)
            self._stored[field] = None if value in ("", []) else value
        return self._stored[field]

    def has(self, *fields: Field) -> bool:
        return None not in map(self.stored, fields)

    def value(self, field: Field) -> Any:
        """A choice, flag or text, or what stands in for it."""
        value, usual = self._entered(field), self._estimators.options.get(field)
        return usual(self) if value is None and usual else value

    def uses(self, field: Field) -> bool:
        if field in READERS:
            return self.value(METHOD) in READERS[field]
        return field.when is None or self.value(field.when[0]) in field.when[1]

    def option(self, field: Choice) -> Words:
        return field.options[self.value(field)]

    def given(self, field: Number) -> float | None:
        value = self.stored(field)
        return None if value is None else _checked(field, field, value)

    def number(self, field: Number) -> float:
        if (given := self.given(field)) is not None:
            return given
        if field.default is not None:
            return float(field.default) * field.unit.size
        if field not in self._estimators.numbers:
            raise Missing(field)
        try:
            estimated = float(self._estimators.numbers[field](self).value)
        except Missing:
            if field in self._estimators.dispensable:
                raise
            raise Missing(field) from None
        if not math.isfinite(estimated):
            raise Missing(field)
        return estimated

    def optional(self, field: Number) -> float | None:
        try:
            return self.number(field)
        except Missing:
            return None

    def estimate(self, field: Field) -> Estimate | None:
        """What stands in for this field, or would if it were empty."""
        try:
            with strict_arithmetic():
                estimate = self._estimators.numbers[field](self) if field in self._estimators.numbers else None
        except (Unavailable, ArithmeticError):
            return None
        return estimate if estimate and np.isfinite(estimate.value).all() else None

    def numbers(self, field: Numbers) -> Array:
        if self.has(field):
            return array([_checked(field, field.item, value) for value in self.stored(field)])
        return array(self._estimators.numbers[field](self).value)

    def complete_rows(self, field: Rows) -> list[Data]:
        needed, rows = [column for column in field.columns if not column.optional], self.stored(field) or ()
        return [row for row in rows if not any(row.get(each.path) is None and each.is_needed(row) for each in needed)]

    def columns(self, field: Rows) -> dict[Field, Array]:
        """The number columns of the complete rows, with NaN for an empty cell."""
        rows = self.complete_rows(field)
        numeric = (column for column in field.columns if isinstance(column, Number))
        return {column: array([_checked(field, column, row.get(column.path)) for row in rows]) for column in numeric}

    def need(self, *needs: Number | Callable[[Case], object]) -> None:
        """Name everything that is missing at once, not just the first."""
        missing: list[Field] = []
        for needed in needs:
            try:
                self.number(needed) if isinstance(needed, Number) else needed(self)
            except Missing as lack:
                missing.extend(lack.fields)
        if missing:
            raise Missing(*missing)


def _checked(field: Field, item: Number, value: float | None) -> float:
    if value is None:
        return math.nan
    if not item.allows(value):
        raise Blocked(out_of_bounds(field, item, value))
    return float(value) * item.unit.size


def out_of_bounds(field: Field, item: Number, value: float) -> Finding:
    """The error for a value of `field`, or for one of its items, that no real ship has."""
    label = field.label if item is field else notation("{table}: {column}", table=field.label, column=item.label)
    given, low, high = (Amount(number, item.unit, 6) for number in (value, *item.possible))
    if item.whole:
        message = tr(
            "{label} is {value}. It must be a whole number from {low} to {high}.",
            label=label,
            value=given,
            low=low,
            high=high,
        )
    else:
        message = tr(
            "{label} is {value}, which no real ship has. It must lie between {low} and {high}.",
            label=label,
            value=given,
            low=low,
            high=high,
        )
    return Finding("error", "impossible_input", message, field)
