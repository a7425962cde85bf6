"""First estimates of what a yard's drawings often lack. Lengths in m, areas in m2."""

import math

import numpy as np

from calc.hull import Hull
from calc.numeric import Real, array, ramp


def block_townsin(froude: float) -> float:
    """CB = 0.70 + atan((23 - 100 Fn) / 4) / 8, for merchant ships at their design Froude number.

    Townsin's fit to the Watson-Gilfillan mean line: D. G. M. Watson (1998), Practical Ship Design, eq. 3.14.
    """
    return 0.70 + math.atan((23 - 100 * froude) / 4) / 8


def block_at_draught(block: float, waterplane: float, draught_ratio: float) -> float:
    """CB at another draught, taking the volume as a power of the draught whose slope is the waterplane area."""
    return block * math.pow(draught_ratio, max(waterplane / block - 1, 0))


def draught_at_volume(hull: Hull, volume: float) -> float:
    """The draught at which she displaces another volume in m3, by the law of `block_at_draught`."""
    return float(hull.draught * (volume / hull.volume) ** min(float(hull.block / hull.waterplane), 1))


def midship_kerlen(block: float) -> float:
    """CM = 1.006 - 0.0056 CB^-3.56, for merchant forms: Kerlen (1970).

    It would fall below CB for the finest hulls and pass 1 for a pontoon, so CB is held within 0.30-0.97, and CP
    is kept from falling below 0.45. Those guards are ours.
    """
    return min(max(1.006 - 0.0056 * math.pow(min(max(block, 0.30), 0.97), -3.56), block), block / 0.45)


def waterplane_schneekluth(block: float) -> float:
    """CWP = (1 + 2 CB) / 3, for average sections: Schneekluth and Bertram (1998)."""
    return (1 + 2 * block) / 3


def lcb_schneekluth(prismatic: float) -> float:
    """LCB = -13.5 + 19.4 CP, per cent of L forward of its middle: Schneekluth and Bertram (1998), for full ships.

    Our own guards keep it from the poles of Holtrop's formulas: CP is taken as 0.45 or more, and from CP 0.85 to
    0.90 the LCB returns to amidships, where a barge has it.
    """
    return (-13.5 + 19.4 * max(prismatic, 0.45)) * float(ramp(prismatic, 0.90, 0.85))


def entrance_round_bilge(length: float, beam: float) -> float:
    """Half angle of entrance in radians, tan iE = 1.32 B/L: that of the NPL parent hull (Bailey 1976), stretched."""
    return math.atan(1.32 * beam / length)


def wetted_surface_holtrop(hull: Hull) -> Real:
    """Wetted surface of the bare hull: Holtrop and Mennen (1982), over the range of their method.

    For a very flat or slack hull it would fall below the area of her waterplane, which is taken instead.

    In m2. The paper's example:

    >>> hull = Hull(205, 200, 32, 10, 37500, midship=0.98, waterplane=0.75, lcb=-0.75, wetted_surface=0, bulb_area=20)
    >>> round(float(wetted_surface_holtrop(hull)), 2)
    7381.45
    """
    form = 0.453 + 0.4425 * hull.block - 0.2862 * hull.midship - 0.003467 * hull.beam / hull.draught
    girth = (2 * hull.draught + hull.beam) * np.sqrt(hull.midship)
    surface = hull.length * girth * (form + 0.3696 * hull.waterplane) + 2.38 * hull.bulb_area / hull.block
    return array(np.maximum(surface, hull.waterplane * hull.length * hull.beam))


def rudder_area(length: float, draught: float, factors: float) -> float:
    """One side of the movable area in m2, from L and T in m: c1 c2 c3 c4 1.75 L T / 100, with `factors` the product.

    It is the guidance for seagoing ships in section 14 of Germanischer Lloyd's hull rules, cited from memory.
    """
    return factors * 1.75 * length * draught / 100


def largest_diameter(draught: float) -> float:
    """The largest propeller that usually fits: 0.7 T, less 8 % for clearance. A rule of thumb."""
    return 0.7 * draught * 0.92


def shaft_depth(draught_aft: float, diameter: Real, *, hanging: bool = False) -> Real:
    """Depth of a shaft whose blade tips clear the keel line by 2.5 % of D, as in Holtrop and Mennen's example.

    A `hanging` propeller reaches below the keel if it must, to stay 0.1 D under a bottom that is assumed to draw a
    quarter of the draught there.
    """
    depth = draught_aft - 0.525 * diameter
    return array(np.maximum(depth, 0.25 * draught_aft + 0.6 * diameter)) if hanging else depth


def usual_rated_speed(mcr: float) -> float:
    """Revolutions per second of a marine diesel of this power in W: our round figures, from 30 kW to 20 MW."""
    kilowatts, rpm = (30, 200, 700, 1500, 3000, 6000, 12_000), (2600, 2000, 1700, 1200, 750, 500, 120)
    return float(f"{np.interp(math.log(mcr / 1000), np.log(kilowatts), rpm):.2g}") / 60
