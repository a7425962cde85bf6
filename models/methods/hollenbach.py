"""Hollenbach (1998), the mean curve, for merchant ships."""

from dataclasses import replace

from calc.resistance.hollenbach import Hollenbach
from models.fields import hull, propulsion, steering
from models.fields.kinds import Flag, Number
from models.language.text import tr
from models.methods.declaration import Method, Resistance, Ship
from models.methods.parts import friction_and_residuary

_SOURCE = "Hollenbach (1998)"
SURFACE_LENGTH = replace(
    hull.LWL,
    path="hull.los_m",
    label=tr("Length over the wetted hull"),
    symbol="Los",
    help=tr("From the aft end of the waterline to the foremost point under water, bulb included."),
)
BALLAST = Flag(
    "resistance.ballast",
    tr("Ballast draught"),
    tr("Takes Hollenbach's coefficients for a single screw in ballast."),
    default=False,
)
BRACKETS = Number(
    "hull.shaft_brackets",
    tr("Shaft brackets"),
    tr("How many. They count for twin screws only."),
    possible=(0, 8),
    usual=(0, 2),
    whole=True,
    default=0,
)
BOSSINGS = replace(BRACKETS, path="hull.bossings", label=tr("Bossings"))
THRUSTERS = replace(BRACKETS, path="hull.thrusters", label=tr("Side thrusters"), usual=(0, 4))


def _method(ship: Ship) -> Hollenbach:
    number = ship.inputs.number
    return Hollenbach(
        ship.hull(),
        ship.water,
        surface_length=number(SURFACE_LENGTH) + float(ship.hull().length) - number(hull.LWL),
        diameter=ship.diameter(),
        twin=number(propulsion.COUNT) > 1,
        ballast=ship.inputs.value(BALLAST),
        fittings=(number(steering.RUDDERS), number(BRACKETS), number(BOSSINGS), number(THRUSTERS)),
        frontal_area=number(hull.FRONTAL_AREA) / number(hull.HULLS),
    )


def _resistance(ship: Ship) -> Resistance:
    method = _method(ship)
    return friction_and_residuary(
        ship,
        method.components,
        method.limits,
        method.length,
        source=_SOURCE,
        residuary="CR ½ ρ V² B T / 10",
        allowance="½ ρ V² S CA + 0.8 × ½ ρa V² AV",
    )


HOLLENBACH = Method(
    "hollenbach",
    "Hollenbach",
    _SOURCE,
    _resistance,
    preference=70,
    inputs=(SURFACE_LENGTH, BALLAST, BRACKETS, BOSSINGS, THRUSTERS, hull.FRONTAL_AREA),
    leaves_out=(hull.ENTRANCE_ANGLE, hull.TRANSOM_AREA, hull.STERN),
    surface=lambda ship: (_method(ship).wetted_surface, "k Lpp (B + 2T)"),
    range_verified=False,
    reads_diameter=True,
)
