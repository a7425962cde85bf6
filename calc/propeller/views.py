"""A propeller's views, laid out side by side as a foundry draws them. In m, with the shaft's axis at height 0."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import numpy as np

from calc.numeric import Array, Real, array
from calc.profile.outline import Path, box, closed, path
from calc.propeller.casting import Hub
from calc.propeller.geometry import Blade, nozzle_profile

Part: TypeAlias = Literal[
    "projected", "side", "developed", "expanded", "swept", "sections", "hub", "bore", "nozzle", "original", "centres"
]
_ROUND = np.linspace(0, 2 * np.pi, 97)[:-1]


@dataclass(frozen=True)
class Screw:
    blade: Blade
    hub: Hub
    left_handed: bool = False
    ducted: bool = False
    original: Blade | None = None  # from which `blade` was cut

    @property
    def sense(self) -> int:
        """Seen from aft with the blade upright, the side of its leading edge."""
        return -1 if self.left_handed else 1


@dataclass
class View:
    """`origin` is where the generator line's foot lies across the sheet."""

    strokes: list[tuple[Part, Path]] = field(default_factory=list)
    origin: float = 0.0

    def add(self, part: Part, *paths: Path) -> None:
        """Draw these paths as that part."""
        self.strokes += [(part, each) for each in paths]

    def bounds(self) -> tuple[Array, Array]:
        """The lower left and upper right corners."""
        rows = np.concatenate([points for _, points in self.strokes]).T.copy()  # numpy is slow down long columns
        return rows.min(axis=1), rows.max(axis=1)

    def moved(self, by: float) -> "View":
        """A copy, `by` metres to the right."""
        step = array([by, 0])
        return View([(part, points + step) for part, points in self.strokes], self.origin + by)


def in_a_row(views: Iterable[View], gap: float) -> Iterator[View]:
    """The first stays where it is."""
    right = None
    for view in views:
        placed = view if right is None else view.moved(right + gap - view.bounds()[0][0])
        right = placed.bounds()[1][0]
        yield placed


def _line(across: Real, up: Real) -> Path:
    points = np.empty((np.broadcast(across, up).size, 2))
    points[:, 0], points[:, 1] = across, up
    return points


def _circle(radius: float) -> Path:
    return closed(_line(radius * np.sin(_ROUND), radius * np.cos(_ROUND)))


def _blades(screw: Screw, part: Part) -> list[tuple[Part, Blade]]:
    return [(part, screw.blade), *([("original", screw.original)] if screw.original else [])]  # type: ignore[list-item]


def from_aft(screw: Screw) -> View:
    """Every blade projected, and the upright one developed too."""
    view, blade, reach = View(), screw.blade, 0.54 * screw.blade.diameter
    for part, each in _blades(screw, "projected"):
        across, up, _ = each.placed(*each.outline())
        for turned in np.exp(2j * np.pi * np.arange(each.count) / each.count)[:, None] * (across + 1j * up):
            view.add(part, closed(_line(screw.sense * turned.real, turned.imag)))
    across, up = blade.developed(*blade.outline())
    view.add("developed", closed(_line(screw.sense * across, up)))
    view.add("hub", _circle(blade.root))
    view.add("bore", _circle(screw.hub.bore / 2))
    view.add("centres", _circle(blade.tip), path((-reach, 0), (reach, 0)), path((0, -reach), (0, reach)))
    return view


def from_side(screw: Screw) -> View:
    """Forward is to the right. Above the shaft a blade with its greatest thickness; below it what the blades sweep."""
    view, blade, hub = View(), screw.blade, screw.hub
    for part, each in _blades(screw, "side"):
        _, up, aft = each.placed(*each.outline())
        view.add(part, closed(_line(-aft, up)))
    r, s = blade.outline()
    view.add("swept", closed(_line(-blade.placed(r, s)[2], -r)))
    r = np.linspace(blade.root, blade.tip, 17)
    face = -r * np.tan(blade.rake)
    view.add("sections", closed(_line(face, r), _line(face + blade.thickness(r), r)[::-1]))
    view.add("hub", box(-hub.aft, -hub.fore, -blade.root, blade.root))
    view.add("bore", *(path((-hub.aft, up), (-hub.fore, up)) for up in (-hub.bore / 2, hub.bore / 2)))
    if screw.ducted:
        aft, radius = nozzle_profile(blade.diameter)
        view.add("nozzle", *(closed(_line(face[-1] - aft, side * radius)) for side in (1, -1)))
    (left, _), (right, _) = view.bounds()
    view.add("centres", path((left - blade.root / 2, 0), (right + blade.root / 2, 0)), path((0, 0), (face[-1], r[-1])))
    return view


def expanded(screw: Screw) -> View:
    """Each section stands on its radius, back upward."""
    view, blade = View(), screw.blade
    for part, each in _blades(screw, "expanded"):
        r, s = each.outline()
        view.add(part, closed(_line(screw.sense * s, r)))
    radii = blade.stations()
    for r, s, face, back in zip(radii, *blade.sections(radii), strict=True):
        if np.ptp(s) > 1e-4 * blade.diameter:
            view.add("sections", closed(_line(screw.sense * s, r + face), _line(screw.sense * s, r + back)[::-1]))
            view.add("centres", _line(screw.sense * s[[0, -1]], r))
    view.add("centres", path((0, 0), (0, 0.54 * blade.diameter)), path((-blade.root, 0), (blade.root, 0)))
    return view
