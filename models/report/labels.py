"""Finds each tag a place where it touches no curve, marker or other label, or drops it. Every medium uses this."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calc.numeric import Array, array, clamp
from models.report.geometry import Box, Ink, Segment, meet

_CLEARANCE = 2.0  # half the widest pen, and a little
_STAND_OFF = array([0.0, 0.3, 1.0, 1.7, 2.5, 3.5, 4.7, 6.0, 8.0])  # in lines of type
# The places around a point: each of those distances in each of sixteen directions.
_RING, _WAY = np.indices((len(_STAND_OFF), 16)).reshape(2, -1)
_COSINE, _SINE = np.cos(np.radians(22.5 * _WAY)), np.sin(np.radians(22.5 * _WAY))
_ASIDE = np.clip([2 * _COSINE, 2 * _SINE], -1, 1)  # of half the label, so that its edge is at that distance
_BESIDE, _NEAR = 2, 5  # how many of those need no leader, and how many a slight tag may use
_MOST_TAGS = 60


@dataclass(frozen=True)
class Type:
    """The lettering of a medium."""

    width: Callable[[str], float]
    line: float


@dataclass(frozen=True)
class Tag:
    text: str
    x: float
    y: float
    radius: float  # of its marker
    style: int
    slight: bool  # it comes last, and is dropped rather than led far


@dataclass(frozen=True)
class Label:
    tag: Tag
    box: Box
    leader: Segment | None


def place(tags: Sequence[Tag], frame: Box, ink: Ink, markers: Array, lettering: Type) -> list[Label]:
    """Earlier tags choose first. The two rows of `markers` are their x and y.

    A leader may cross a curve, but never a label or another leader.
    """
    distinct = {(tag.text, round(tag.x), round(tag.y)): tag for tag in tags}.values()
    ordered = sorted(distinct, key=lambda tag: tag.slight)[:_MOST_TAGS]
    choices = dict(zip(ordered, _choices(ordered, frame, ink, markers, lettering), strict=True))

    def added(labels: list[Label], more: Iterable[Tag]) -> list[Label]:
        for tag in more:
            for row in choices[tag]:
                *box, x0, y0, x1, y1, led = row.tolist()
                label = Label(tag, Box(*box), (x0, y0, x1, y1) if led else None)
                if not any(_collide(label, other) for other in reversed(labels)):
                    labels.append(label)
                    break
        return labels

    weighty = [tag for tag in ordered if not tag.slight]
    first = added([], weighty)
    if len(first) < len(weighty):  # those that were shut out may all fit if they choose first
        housed = [label.tag for label in first]
        first = max(first, added([], sorted(weighty, key=housed.__contains__)), key=len)
    return added(first, ordered[len(weighty) :])


def _choices(tags: Sequence[Tag], frame: Box, ink: Ink, markers: Array, lettering: Type) -> list[Array]:
    """For each tag the places clear of ink, the best first: rows of box, leader, and whether that is drawn."""
    line = lettering.line
    facts = array([(t.x, t.y, lettering.width(t.text) / 2 + 1, t.radius, t.slight) for t in tags]).T
    x, y, half, radius, slight = facts[:, :, None]
    gap = radius + 2 * _CLEARANCE + 1 + line * _STAND_OFF[_RING]
    across, down = x + _COSINE * gap + _ASIDE[0] * half, y + _SINE * gap + _ASIDE[1] * line / 2
    boxes = array([across - half, down - line / 2, across + half, down + line / 2])
    near, far = boxes[:2] - _CLEARANCE, boxes[2:] + _CLEARANCE
    free = frame.holds(*near) & frame.holds(*far) & ink.clear(*near, *far) & ((_RING < _NEAR) | (slight == 0))
    owner, place = np.nonzero(free)
    led, point, radius, boxes = _RING[place] >= _BESIDE, facts[:2, owner], facts[3, owner], boxes[:, owner, place]
    ends = clamp(point, boxes[:2], boxes[2:])
    reach = np.hypot(*(ends - point))
    starts = point + (ends - point) * (radius / reach)
    # Without a leader, a label as near to another point as to its own would be misread.
    mx, my = markers[:, :, None]
    foreign = (np.hypot(mx - facts[0], my - facts[1]) > 1.5)[:, owner]
    apart = (clamp(mx, boxes[0], boxes[2]) - mx) ** 2 + (clamp(my, boxes[1], boxes[3]) - my) ** 2
    rival = np.sqrt(apart.min(axis=0, initial=np.inf, where=foreign))
    cost = reach + led * line + 4 * (reach - radius) * ink.under(*starts, *(ends - starts)) + 3 * line * (rival < reach)
    order = np.lexsort((cost, owner))
    order = order[(led | (rival >= 1.3 * reach))[order]]
    rows, firsts = np.vstack([boxes, starts, ends, led]).T[order], owner[order].searchsorted(range(len(tags) + 1))
    return [rows[first:last] for first, last in pairwise(firsts.tolist())]


def _collide(one: Label, other: Label) -> bool:
    if one.box.grown(_CLEARANCE).overlaps(other.box):
        return True
    if one.leader and other.leader and meet(one.leader, other.leader):
        return True
    return any(a.leader and b.box.grown(_CLEARANCE).cut_by(a.leader) for a, b in ((one, other), (other, one)))
