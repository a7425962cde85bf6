"""The owner's answer in plain sentences: what was changed, what she makes, and whether the engine takes it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calc.numeric import array
from calc.propeller.series import Propeller
from models import quantities as q
from models.fields import general, hull, nozzle, propulsion
from models.fields.kinds import Field, Number
from models.fields.pairs import OTHER
from models.fields.registry import SHIP_FIELDS
from models.language import units
from models.language.text import Amount, Text, Value, joined, notation, tr
from models.results import Axis, Chart, Line, Series, Worksheet
from models.ship.answer import required_mcr, service_state, top_state
from models.ship.band import band, required_powers
from models.ship.case import Case
from models.ship.condition import SERVICE
from models.ship.plant import plant, resistance_at
from models.ship.propeller import designation, is_controllable, is_entered, propeller, shafts
from models.studies.shared import matching_diagram, measures
from models.studies.shared.common import Cases, curve_speeds, drive_is_assumed, each_shaft, overlaid, tolerant
from models.studies.shared.drawn_speeds import drawn_speeds, gain_band
from models.studies.shared.loading import mismatch, rpm_reached
from models.studies.shared.particulars import shown_value
from models.studies.summary import overview

_MOST_CHANGES = 8
_NO_BAND = (np.nan, np.nan)


def description(case: Case) -> Text | None:
    """The few figures by which her owner knows her, as far as they were entered."""
    parts: list[Value] = [case.option(hull.SHIP_TYPE)] if case.has(hull.SHIP_TYPE) else []
    for field in (hull.LOA, hull.LWL, hull.BEAM, hull.DEPTH, hull.DRAUGHT):
        if case.has(field):
            parts.append(
                notation("{symbol} {size}", symbol=field.symbol, size=Amount(case.stored(field), field.unit, 6))
            )
    if case.has(propulsion.MCR):
        power: Value = Amount(case.stored(propulsion.MCR), propulsion.MCR.unit, 4)
        power = power if shafts(case) == 1 else notation("{count} × {power}", count=shafts(case), power=power)
        if case.has(propulsion.RATED_RPM):
            power = tr("{power} at {rpm}", power=power, rpm=q.ENGINE_RPM.amount(case.number(propulsion.RATED_RPM)))
        parts.append(power)
    if case.has(propulsion.GEAR_RATIO):
        parts.append(tr("gear {ratio}:1", ratio=case.stored(propulsion.GEAR_RATIO)))
    if is_entered(case) and (shaped := tolerant(propeller, case)):
        parts.append(tr("propeller {propeller}", propeller=_sized(shaped)))
    return notation("{parts}.", parts=tuple(parts)) if parts else None


def _sized(shaped: Propeller) -> Text:
    diameter, pitch = q.DIAMETER.amount(shaped.diameter), q.PITCH.amount(shaped.diameter * shaped.pitch_ratio)
    size: Value = (
        notation("{diameter} × {pitch}", diameter=diameter, pitch=pitch) if np.isfinite(pitch.value) else diameter
    )
    return tr("{propeller} of {size}", propeller=designation(shaped), size=size)


def changes(case: Case) -> Text:
    """From the base, old value and new."""
    named = case.differs(*(field for field in SHIP_FIELDS if field is not general.NAME and field.scope == "ship"))
    # Of a pair, such as tonnes and volume, the one that she gave stands for both.
    fields = [field for field in named if case.has(field) or OTHER.get(field) not in named]
    if propulsion.PITCH in fields and _same_pitch(case):  # a crop enters it only so that it stays
        fields.remove(propulsion.PITCH)
    phrases = [_change(case, field) for field in fields[:_MOST_CHANGES]]
    if fields[_MOST_CHANGES:]:
        phrases.append(tr("and {count} more", count=len(fields) - _MOST_CHANGES))
    return notation("{list}.", list=joined(phrases, "; ")) if phrases else tr("Nothing is changed yet.")


def _same_pitch(case: Case) -> bool:
    before, after = (tolerant(lambda each: each.number(propulsion.PITCH), ship) for ship in (case.base, case))
    return bool(before and after and np.isclose(before, after, rtol=5e-4))


def _change(case: Case, field: Field) -> Text:
    def shown(ship: Case) -> "Value | None":
        cell = shown_value(field, ship.value(field))
        if isinstance(cell, bool):
            return tr("yes") if cell else tr("no")
        return Amount(cell, field.unit, 6) if isinstance(field, Number) and isinstance(cell, int | float) else cell

    before, after = shown(case.base), shown(case)
    if after is None:
        return tr("{label} not given", label=field.label)
    if isinstance(case.value(field), list):
        return tr("{label} of her own", label=field.label)
    if before is None or (field is hull.INSERT_LENGTH and not case.base.has(field)):
        return notation("{label} {after}", label=field.label, after=after)
    return notation("{label} {before} → {after}", label=field.label, before=before, after=after)


def sentences(case: Case) -> list[Text]:
    """None until she has a speed, or a power for her design speed."""
    state = tolerant(service_state, case)
    if state is None or not np.isfinite(state.brake_power):
        return []
    parts = (_speed, _gain, _engine) if case.has(propulsion.MCR) else (_power,)
    return [sentence for part in parts if (sentence := tolerant(part, case))]


def _knots(speed: float) -> Amount:
    return Amount(round(speed / units.KNOT.size, 2), units.KNOT, 4)


def _likely(value: Value, ends: tuple[Value, Value] | None) -> Value:
    return tr("{value} (likely {low} to {high})", value=value, low=ends[0], high=ends[1]) if ends else value


def _speed_band(case: Case) -> tuple[float, float]:
    return tolerant(lambda each: band(drawn_speeds(each)), case) or _NO_BAND


def _speed(case: Case) -> Text:
    speed, (low, high) = _knots(float(service_state(case).speed)), _speed_band(case)
    if not case.is_base and tolerant(_gain, case) is not None:
        return tr("She makes {speed} in service.", speed=speed)
    top = tolerant(top_state, case)
    likely = _likely(speed, (_knots(low), _knots(high)) if np.isfinite(low) else None)
    if top is None or np.isnan(top.speed):
        return tr("She makes {speed} in service.", speed=likely)
    return tr(
        "She makes {speed} in service, and {top} with a clean hull at full throttle.",
        speed=likely,
        top=_knots(float(top.speed)),
    )


def _gain(case: Case) -> Text | None:
    if case.is_base or not case.base.has(propulsion.MCR):
        return None
    change = measures.knots_gained(service_state(case.base).speed, service_state(case).speed) * units.KNOT.size
    if np.isnan(change):
        return None
    if not _knots(change).value:
        return tr("That is the same as before.")
    low, high = sorted(np.sign(change) * array(tolerant(gain_band, case) or _NO_BAND))
    ends = _knots(float(min(low, abs(change)))), _knots(float(max(high, abs(change))))  # rounding may step outside
    size = _likely(_knots(abs(change)), ends if low > 0 and ends[0] != ends[1] else None)
    sentence = (
        tr("That is a gain of {speed}.", speed=size) if change > 0 else tr("That is a loss of {speed}.", speed=size)
    )
    return tr("{sentence} It is not sure: it could go either way.", sentence=sentence) if low <= 0 else sentence


def _power_band(case: Case) -> tuple[float, float]:
    low, high = tolerant(lambda each: band(required_powers(each)), case) or _NO_BAND
    return float(f"{low:.2g}"), float(f"{high:.2g}")


def _power(case: Case) -> Text:
    low, high = _power_band(case)
    ends = (each_shaft(case, low), each_shaft(case, high)) if np.isfinite(low) else None
    sentence = tr(
        "For {speed} in service she needs an MCR of about {power}.",
        speed=_knots(float(service_state(case).speed)),
        power=_likely(each_shaft(case, required_mcr(case)), ends),
    )
    gain = next(overview.gain(case), None)
    return tr("{sentence} That is {change}.", sentence=sentence, change=gain.message) if gain else sentence


def suggestion(case: Case) -> Text | None:
    if is_entered(case):
        return None
    return tr("No propeller is entered, so this is with a suggested {propeller}.", propeller=_sized(propeller(case)))


def _engine(case: Case) -> Text | None:
    found = mismatch(case)
    if is_controllable(case) and found:
        return tr("The engine was overloaded on trial: check her pitch setting or load control.")
    if is_controllable(case):
        return tr("She sets her pitch to suit the engine.")
    if found and found.field is nozzle.DESIGN:
        return tr("The engine runs light when she runs free, as it should if she is pitched for towing.")
    if found and found.code == "engine_overloaded":
        return tr("The engine does not take it: it is overloaded.")
    if found:
        return tr("The engine takes it, but cannot give its power: the propeller is too light.")
    if not is_entered(case):
        return None
    if drive_is_assumed(case):
        return tr("Whether the engine takes it is not known without its rated rpm and gear ratio.")
    share = rpm_reached(case)
    if share < 0.9995:
        return tr("The engine takes it, and reaches {share} of its rated rpm.", share=q.RPM_SHARE.amount(share))
    return tr("The engine takes it, and reaches its rated rpm.") if np.isfinite(share) else None


def before_and_after(cases: Cases) -> Worksheet:
    """With the band under the first row, which is the answer."""
    sheet = measures.side_by_side(cases)
    by_speed = any(case.has(propulsion.MCR) for case in cases)
    answer = measures.SERVICE_SPEED if by_speed else measures.DESIGN_MCR
    ends = [_speed_band(cases[0]) if by_speed else _power_band(cases[0])]
    for case in cases[1:]:
        ends += (
            [_speed_band(case), tolerant(gain_band, case) or _NO_BAND] if by_speed else [_power_band(case), _NO_BAND]
        )
    lines = list(sheet.lines)
    place = next((number for number, line in enumerate(lines, 1) if line.quantity == answer), None)
    if place is None or np.isnan(ends).all():
        return sheet
    for label, values in zip((tr("likely at least"), tr("likely at most")), zip(*ends, strict=True), strict=True):
        quantity = answer.named(notation("… {label}", label=label))
        lines.insert(place, Line(quantity, quantity(values).values, "", "", changes=lines[0].changes))
        place += 1
    notes = [tr("“Likely” is eight times in ten.")]
    if cases[1:] and by_speed:
        notes.append(tr("A change is surer than a speed, since both ships share the same errors."))
    return replace(sheet, lines=lines, note=joined(notes, " "))


def diagram(cases: Cases) -> Chart | None:
    """The matching diagram of those that have an engine."""
    powered = [case for case in cases if tolerant(matching_diagram.diagram, case) is not None]
    return tolerant(lambda first: matching_diagram.diagram(first, powered[1:]), powered[0]) if powered else None


def needs(cases: Cases) -> Iterator[Chart]:
    """For ships without an engine: the power that they need, or failing that their resistance."""

    def power(case: Case) -> Series:
        speeds = curve_speeds(case)
        brake = plant(case, SERVICE).run(speeds).brake_power
        return Series(case.name, speeds, brake / case.number(propulsion.SERVICE_RATING))

    def force(case: Case) -> Series:
        return Series(case.name, speeds := curve_speeds(case), resistance_at(case, speeds, SERVICE))

    for title, quantity, curve in (
        (tr("MCR that she needs, on each shaft"), q.REQUIRED_MCR, power),
        (tr("Resistance in service"), q.SERVICE_RESISTANCE, force),
    ):
        shown, note = overlaid(cases, curve)
        chart = Chart(title, Axis(q.SPEED), Axis(quantity, 0), [line for _, line in shown], note)
        if chart.series:
            yield chart
