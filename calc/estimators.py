"""First estimates of what a yard's drawings often lack. Lengths in m, areas in m2."""

import math

import numpy as np

from calc.hull import Hull
from calc.numeric import Real


def block_townsin(froude: float) -> float:
    """CB = 0.70 + atan((23 - 100 Fn) / 4) / 8, for merchant ships at their design Froude number.

    Townsin's fit to the Watson-Gilfillan mean line: D. G. M. Watson (1998), Practical Ship Design, eq. 3.14.
    """
    return 0.70 + math.atan((23 - 100 * froude) / 4) / 8


def block_at_draught(block: float, waterplane: float, draught_ratio: float) -> float:
    """CB at another draught, taking the volume as a power of the draught whose slope is the waterplane area."""
    return block * math.pow(draught_ratio, max(waterplane / block - 1, 0))


def midship_kerlen(block: float) -> float:
    """CM = 1.006 - 0.0056 CB^-3.56, for merchant forms: Kerlen (1970).

    It would fall below CB for the finest hulls and pass 1 for a pontoon, so CB is held within 0.30-0.97.
    """
    return max(1.006 - 0.0056 * math.pow(min(max(block, 0.30), 0.97), -3.56), block)


def waterplane_schneekluth(block: float) -> float:
    """CWP = (1 + 2 CB) / 3, for average sections: Schneekluth and Bertram (1998)."""
    return (1 + 2 * block) / 3


def lcb_schneekluth(prismatic: float) -> float:
    """LCB = -13.5 + 19.4 CP, per cent of L forward of its middle: Schneekluth and Bertram (1998), for full ships."""
    return -13.5 + 19.4 * prismatic


def wetted_surface_holtrop(hull: Hull) -> Real:
    """Wetted surface of the bare hull: Holtrop and Mennen (1982), over the range of their method."""
    form = 0.453 + 0.4425 * hull.block - 0.2862 * hull.midship - 0.003467 * hull.beam / hull.draught
    girth = (2 * hull.draught + hull.beam) * np.sqrt(hull.midship)
    return hull.length * girth * (form + 0.3696 * hull.waterplane) + 2.38 * hull.bulb_area / hull.block


def rudder_area(length: float, draught: float, factors: float) -> float:
    """One side of the movable area by the class rule c1 c2 c3 c4 1.75 L T / 100; `factors` is the product."""
    return factors * 1.75 * length * draught / 100


def largest_diameter(draught: float) -> float:
    """The largest propeller that usually fits: 0.7 T, less 8 % for clearance. A rule of thumb."""
    return 0.7 * draught * 0.92


def shaft_depth(draught_aft: float, diameter: Real) -> Real:
    """Depth of a shaft whose blade tips clear the keel line by 2.5 % of D, as in Holtrop and Mennen's example."""
    return draught_aft - 0.525 * diameter
