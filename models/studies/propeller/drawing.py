"""The propeller drawn to scale from its series' geometry, with its offsets, mass and inertia."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from calc.numeric import array
from calc.profile.outline import Path, path
from calc.propeller import views as draw
from calc.propeller.geometry import POSITIONS
from calc.propeller.views import Part, Screw, View
from models import quantities as q
from models.fields import casting, shaft
from models.language import units
from models.language.text import Amount, Text, Unit, Words, amount, joined, notation, tr
from models.results import Axis, Chart, Quantity, Series, Table, records
from models.ship.case import Case, stage
from models.ship.casting import SERIES_HUB, masses_and_inertias, screw
from models.ship.propeller import designation, is_entered, propeller
from models.studies.shared.common import Results

TITLE = tr("Propeller drawing")
_MM = Quantity("", "", units.MILLIMETRE, 5, finest=1)
_RATIO = Quantity("r/R", "", digits=2, finest=1)
_MASS = Quantity(tr("Mass"), "", Unit("kg"), 3)
_INERTIA = Quantity(tr("Polar moment of inertia"), "", Unit("kg·m²"), 3)
_TABULATED = (-100, -80, -60, -40, -20, 0, 20, 40, 60, 80, 90, 100)  # positions, in per cent
_INK = -1

# Label, kind of line and colour, in the order of painting.
_PENS: dict[Part, tuple[Words, Literal["area", "guide", "dimension"], int]] = {
    "projected": (tr("Projected outline"), "area", 0),
    "side": ("", "area", 0),
    "expanded": ("", "area", 0),
    "developed": (tr("Developed outline"), "guide", 2),
    "swept": (tr("Swept outline"), "guide", 0),
    "original": (tr("Before cropping"), "guide", 1),
    "sections": ("", "area", _INK),
    "hub": ("", "area", _INK),
    "nozzle": ("", "area", _INK),
    "bore": ("", "guide", _INK),
    "centres": ("", "guide", _INK),
}


@dataclass(frozen=True)
class Sheet:
    """The three views in a row, which the picture and the DXF share."""

    screw: Screw
    side: View
    aft: View
    expanded: View

    @property
    def captions(self) -> tuple[tuple[View, Text], ...]:
        return (
            (self.side, tr("Side view, forward →")),
            (self.aft, tr("Seen from aft")),
            (self.expanded, tr("Expanded sections")),
        )


@stage
def sheet(case: Case) -> Sheet:
    shape = screw(case)
    row = draw.in_a_row((draw.from_side(shape), draw.from_aft(shape), draw.expanded(shape)), 0.1 * shape.blade.diameter)
    return Sheet(shape, *row)


def tables(case: Case) -> Results:
    yield offsets(case)
    yield ordinates(case)
    weighed = mass(case)
    yield weighed
    _, masses, inertias = weighed.columns
    yield records("propeller_mass", part=("blades", "hub", "total"), mass_kg=masses, inertia_kg_m2=inertias)


def millimetres(length: float) -> Amount:
    return _MM.amount(length, 4 if length >= 0.1 else 3)


def particulars(case: Case) -> Text:
    """What is drawn, in a line."""
    shape = screw(case)
    blade = shape.blade
    name = designation(propeller(case.base if shape.original else case))
    if shape.original:
        name = tr("{propeller} cropped from {diameter}", propeller=name, diameter=millimetres(blade.diameter))
    elif not is_entered(case):
        name = tr("Suggested {propeller}", propeller=name)
    hands = {None: tr("Drawn right-handed: no hand is entered"), "pair": tr("One of each hand: the right is drawn")}
    return tr(
        "{propeller}: D {diameter}, P {pitch}, AE/A0 {area}, rake {rake}. {hand}.",
        propeller=name,
        diameter=millimetres(2 * blade.tip),
        pitch=millimetres(blade.pitch),
        area=Amount(blade.expanded_area_ratio() if shape.original else blade.area_ratio, units.ONE, 3),
        rake=amount(blade.rake, units.DEGREE),
        hand=hands.get(case.value(casting.HAND)) or case.option(casting.HAND),
    )


def cautions(case: Case) -> list[Text]:
    shape = screw(case)
    said = [
        tr("The thickness is the series' own, not checked by class rule. The hub's length and bore are indicative.")
    ]
    if shape.hub.diameter > SERIES_HUB * shape.blade.diameter * (1 + 1e-9):
        said.append(tr("The hub is drawn thicker than the series' D/6, to take her shaft."))
    if shape.ducted:
        said.append(
            tr(
                "The Ka's constant pitch and its edges inside 0.6 R are unverified. The nozzle is a 19A, "
                "0.5 D long, with a tip gap of 0.01 D."
            )
        )
    return said


def views(case: Case) -> list[Chart]:
    whole = sheet(case)
    blade, hub = whole.screw.blade, whole.screw.hub
    under = min(view.bounds()[0][1] for view, _ in whole.captions) - 0.03 * blade.diameter
    tick = 0.015 * blade.diameter
    boss = tr("Hub Ø {diameter} × {length}", diameter=1e3 * hub.diameter, length=_MM.amount(hub.length))
    series = [
        *_series(view for view, _ in whole.captions),
        *_dimension(whole.aft.origin, blade.tip, under, notation("D {size}", size=millimetres(2 * blade.tip)), tick),
        *_dimension(-(hub.fore + hub.aft) / 2, hub.length / 2, under, boss, tick),
        *(_caption(view, caption, blade.diameter) for view, caption in whole.captions),
    ]
    note = joined([particulars(case), *cautions(case)], " ")
    return [_picture(TITLE, series, note, 0.12 * blade.diameter)]


def sections(case: Case) -> list[Chart]:
    shape, expanded = sheet(case).screw, sheet(case).expanded
    blade, radii = shape.blade, shape.blade.stations()
    chords, view = blade.chord(radii).round(6), expanded.moved(-expanded.origin)
    edges = shape.sense * (blade.leading(radii) - shape.left_handed * chords)
    beyond = view.bounds()[1][0] + 0.04 * blade.diameter
    tags = [
        notation("{r} R: {c} × {t}", r=float(r / blade.tip), c=Amount(1e3 * c, units.ONE), t=_MM.amount(t))
        for r, c, t in zip(radii, chords.tolist(), blade.thickness(radii), strict=True)
    ]
    leaders = (path((edge, r), (beyond, r)) for edge, r in zip(edges, radii, strict=True))
    series = [
        *_series([view]),
        _drawn("", leaders, "guide", _INK, faint=True),
        Series("", beyond, radii, "marks", _INK, tags),
    ]
    note = tr("Chord × greatest thickness. Each section stands on its pitch line, back upward.")
    edge = tr("The leading edge is on the left.") if shape.left_handed else tr("The leading edge is on the right.")
    return [_picture(tr("Blade sections"), series, joined([note, edge], " "), 0.03 * blade.diameter)]


def _series(shown: Iterable[View]) -> Iterator[Series]:
    strokes = [stroke for view in shown for stroke in view.strokes]
    for part, (label, kind, style) in _PENS.items():
        if paths := [points for each, points in strokes if each == part]:
            yield _drawn(label, paths, kind, style, faint=part == "centres")


def _drawn(
    label: Words, paths: Iterable[Path], kind: Literal["area", "guide", "dimension"], style: int, *, faint: bool
) -> Series:
    x, y = np.concatenate([part for points in paths for part in (points, [(np.nan, np.nan)])]).T
    return Series(label, x, y, kind, style, faint=faint)


def _tag(x: float, y: float, words: Words) -> Series:
    return Series("", x, y, "dimension", _INK, [words])


def _dimension(middle: float, half: float, height: float, words: Words, tick: float) -> Iterator[Series]:
    across, up = array([(-1, -1, -1, 1, 1, 1), (1, -1, 0, 0, -1, 1)])
    yield Series("", middle + half * across, height + tick * up, "dimension", _INK)
    yield _tag(middle, height - tick, words)


def _caption(view: View, words: Words, diameter: float) -> Series:
    (left, _), (right, top) = view.bounds()
    return _tag((left + right) / 2, max(top, 0.54 * diameter) + 0.01 * diameter, words)


def _picture(title: Text, series: Sequence[Series], note: Words, room: float) -> Chart:
    """With room above and below for the tags."""
    heights = np.concatenate([array(each.y) for each in series])
    up = Axis(_MM, float(np.nanmin(heights)) - room, float(np.nanmax(heights)) + room)
    return Chart(title, Axis(_MM), up, series, note, to_scale=True, picture=True, large=True)


def offsets(case: Case) -> Table:
    blade = screw(case).blade
    r = blade.stations()
    chord, leading = blade.chord(r).round(6), blade.leading(r)
    columns = [
        _RATIO(r / blade.tip),
        _MM.named(tr("Radius"))(r),
        _MM.named(tr("Chord"))(chord),
        _MM.named(tr("Leading edge"))(leading),
        _MM.named(tr("Trailing edge"))(chord - leading),
        _MM.named(tr("Thickest at"))(blade.thickest(r).round(6)),
        _MM.named(tr("Thickness"))(blade.thickness(r)),
        _MM.named(q.PITCH.label)(blade.pitch_at(r)),
    ]
    note = tr("Along the pitch line: the edges from the generator line, and the thickest point from the leading edge.")
    if np.ptp(blade.pitch_at(r)) > 0:
        note = joined([note, tr("A four-bladed B-series propeller has less pitch at the root.")], " ")
    return Table(tr("Blade offsets"), columns, note)


def ordinates(case: Case) -> Table:
    blade = screw(case).blade
    r = blade.stations()
    r = r[blade.chord(r) > 1e-4 * blade.diameter]
    _, face, back = blade.sections(r)
    heights = np.stack([back, face], axis=1).reshape(2 * len(r), -1)
    columns = [
        _RATIO(np.repeat(r / blade.tip, 2)),
        Quantity(tr("Surface")).cells((tr("Blade back"), tr("Blade face")) * len(r)),
        *(_MM.named(f"{at} %")(heights[:, np.abs(100 * POSITIONS - at).argmin()].round(6)) for at in _TABULATED),
    ]
    note = tr(
        "Heights above the pitch line, on the cylinder of each radius. 0 % is the thickest point, 100 % the leading "
        "edge and -100 % the trailing edge. The edges are taken {edge} thick: the foundry chooses and rounds them.",
        edge=millimetres(blade.edge),
    )
    return Table(tr("Section ordinates"), columns, note)


def mass(case: Case) -> Table:
    """Its rows are the blades, the hub and their total."""
    shape, density = screw(case), case.number(casting.DENSITY)
    hub, (masses, inertias) = shape.hub, masses_and_inertias(case)
    alloy = amount(density, units.DENSITY, 4)
    note = tr(
        "One propeller in air, at {density}, with the series' thickness. The hub is taken as a cylinder of {diameter} "
        "by {length}, bored {bore}. Fillets, taper, keyway, cap, nozzle and entrained water are left out.",
        density=alloy if case.has(casting.DENSITY) else tr("the {density} of nickel-aluminium bronze", density=alloy),
        diameter=millimetres(hub.diameter),
        length=millimetres(hub.length),
        bore=millimetres(hub.bore) if case.has(shaft.DIAMETER) else tr("to half its diameter"),
    )
    names = Quantity(tr("Part of the propeller")).cells((tr("All blades"), tr("Hub"), tr("Whole propeller")))
    return Table(tr("Mass and inertia"), [names, _MASS(masses), _INERTIA(inertias)], note)
