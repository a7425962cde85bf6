"""The water and the hull of a case."""

import math
from dataclasses import replace

from calc import estimators
from calc.hull import Hull, lengthened
from calc.resistance import oortmerssen
from calc.resistance.hollenbach import Hollenbach
from calc.water import Water
from models import units
from models.fields import general, propulsion, resistance, steering
from models.fields import hull as fields
from models.ship.case import Case, Estimate, Missing, impossible, stage
from models.text import amount, notation, tr


@stage
def water(case: Case) -> Water:
    return Water(case.number(general.DENSITY), case.number(general.VISCOSITY))


def fullness_given(case: Case) -> bool:
    """Otherwise the block coefficient is a guess."""
    return case.has(fields.DISPLACEMENT) or case.has(fields.BLOCK)


def box_volume(case: Case) -> float:
    case.need(fields.LWL, fields.BEAM, fields.DRAUGHT)
    return case.number(fields.LWL) * case.number(fields.BEAM) * case.number(fields.DRAUGHT)


@stage
def block(case: Case) -> float:
    """Before lengthening. A given displacement wins over a given coefficient."""
    volume = case.given(fields.DISPLACEMENT)
    if volume is None:
        coefficient = case.optional(fields.BLOCK)
        if coefficient is None:
            raise Missing(fields.SHIP_TYPE)  # the least that will do
        return coefficient
    coefficient = volume / box_volume(case)
    if coefficient > 1 + 1e-9:
        message = tr(
            "The displacement of {volume} is more than length × beam × draught: the block coefficient would be "
            "{block}, and cannot pass 1. Check those four values.",
            volume=amount(volume, units.CUBIC_METRE),
            block=coefficient,
        )
        raise impossible(message, fields.DISPLACEMENT)
    return coefficient


@stage
def prismatic(case: Case) -> float:
    coefficient = block(case) / case.number(fields.MIDSHIP)
    if coefficient > 1 + 1e-9:
        message = tr(
            "The prismatic coefficient CB / CM would be {value}, and cannot pass 1. Check the displacement and the "
            "midship coefficient.",
            value=coefficient,
        )
        raise impossible(message, fields.MIDSHIP)
    return coefficient


@stage
def _form(case: Case) -> Hull:
    """Before lengthening, with NaN for a wetted surface that is not given."""
    case.need(box_volume, block)
    appendages = case.columns(fields.APPENDAGES)
    areas, factors = appendages[fields.APPENDAGE_AREA], appendages[fields.APPENDAGE_FORM_FACTOR]
    bulb, entrance = case.number(fields.BULB_AREA), case.given(fields.ENTRANCE_ANGLE)
    form = Hull(
        length=case.number(fields.LWL),
        length_pp=case.number(fields.LPP),
        beam=case.number(fields.BEAM),
        draught=case.number(fields.DRAUGHT),
        volume=block(case) * box_volume(case),
        midship=block(case) / prismatic(case),
        waterplane=case.number(fields.WATERPLANE),
        lcb=100 * case.number(fields.LCB),
        wetted_surface=case.given(fields.WETTED_SURFACE) or math.nan,
        trim=case.number(fields.TRIM),
        entrance_angle=None if entrance is None else math.degrees(entrance),
        bulb_area=bulb,
        bulb_height=case.number(fields.BULB_HEIGHT) if bulb else 0.0,
        transom_area=case.number(fields.TRANSOM_AREA),
        stern=case.number(fields.STERN),
        appendage_area=float(areas.sum()),
        appendage_form_factor=float(areas @ factors / areas.sum()) if areas.any() else 1.0,
    )
    if abs(float(form.trim)) >= 2 * form.draught:
        raise impossible(
            tr("The trim is twice the draught or more, which lifts one end out of the water."), fields.TRIM
        )
    section = form.beam * form.draught * form.midship
    for field, area in ((fields.TRANSOM_AREA, form.transom_area), (fields.BULB_AREA, bulb)):
        if area > section * (1 + 1e-9):
            message = tr(
                "{label} is {area}, more than the whole midship section of {section}.",
                label=field.label,
                area=amount(area, units.SQUARE_METRE),
                section=amount(section, units.SQUARE_METRE),
            )
            raise impossible(message, field)
    return form


@stage
def original_hull(case: Case) -> Hull:
    """Before any parallel body is added."""
    return _with_surface(case, _form(case), 0.0)


@stage
def hull(case: Case) -> Hull:
    insert = case.number(fields.INSERT_LENGTH)
    return _with_surface(case, lengthened(_form(case), insert), insert) if insert else original_hull(case)


def _with_surface(case: Case, form: Hull, insert: float) -> Hull:
    if case.has(fields.WETTED_SURFACE):
        return form
    surface = surface_estimate(case, form, insert).value
    if not surface > 0:
        raise Missing(fields.WETTED_SURFACE)
    return replace(form, wetted_surface=surface)


def surface_estimate(case: Case, form: Hull, insert: float) -> Estimate:
    """By the resistance method's own formula where it has one, since its regression was made with it."""
    method = case.value(resistance.METHOD)
    if method == "van_oortmerssen":
        formula = notation("3.223 ∇^(2/3) + 0.5402 LD ∇^(1/3)")
        return Estimate(oortmerssen.wetted_surface(form), "van Oortmerssen (1971)", formula)
    if method == "hollenbach":
        return Estimate(hollenbach(case, form, insert).wetted_surface, "Hollenbach (1998)", "k Lpp (B + 2T)")
    formula = notation("L (2T + B) √CM (0.453 + 0.4425 CB - 0.2862 CM - 0.003467 B/T + 0.3696 CWP) + 2.38 ABT/CB")
    return Estimate(estimators.wetted_surface_holtrop(form), "Holtrop & Mennen (1982)", formula)


def hollenbach(case: Case, form: Hull, insert: float) -> Hollenbach:
    rudders, brackets, bossings, thrusters = (
        case.number(field)
        for field in (steering.RUDDERS, resistance.BRACKETS, resistance.BOSSINGS, resistance.THRUSTERS)
    )
    return Hollenbach(
        form,
        water(case),
        surface_length=case.number(resistance.SURFACE_LENGTH) + insert,
        diameter=likely_diameter(case),
        twin=case.number(propulsion.COUNT) > 1,
        ballast=case.value(resistance.BALLAST),
        fittings=(rudders, brackets, bossings, thrusters),
        frontal_area=case.number(resistance.FRONTAL_AREA),
    )


def likely_diameter(case: Case) -> float:
    """The propeller's diameter, or before one is chosen the largest that fits."""
    diameter = case.given(propulsion.DIAMETER) or case.optional(propulsion.MAX_DIAMETER)
    if diameter is None:
        raise Missing(propulsion.DIAMETER)
    return diameter


def length(case: Case) -> float | None:
    """The waterline length with any parallel body, for a Froude number that needs no more of the hull."""
    given = case.given(fields.LWL)
    return None if given is None else given + case.number(fields.INSERT_LENGTH)
