"""The water and the hull of a case."""

import math
from collections.abc import Callable
from dataclasses import replace

from calc import estimators
from calc.hull import Hull, lengthened, one_of
from calc.water import Water
from models.fields import general, propulsion, resistance
from models.fields import hull as fields
from models.fields.kinds import Field
from models.language import units
from models.language.text import amount, notation, tr
from models.methods.automatic import method_at_rest
from models.methods.declaration import Ship
from models.methods.registry import METHODS
from models.ship.case import Case, Estimate, Missing, attempt, impossible, stage
from models.ship.kind import boat_type, hulls, is_automatic, usual_form
from models.ship.same_hull import hull_stage

_USUAL_FORM_FACTOR = 2.5  # of an appendage allowance; it only divides the allowance into an area and a factor
LOADING = (fields.DRAUGHT, fields.TRIM, fields.DISPLACEMENT, fields.TONNES, fields.INSERT_LENGTH)


@hull_stage
def water(case: Case) -> Water:
    return Water(case.number(general.DENSITY), case.number(general.VISCOSITY))


@stage
def as_built(case: Case) -> Case:
    """The same ship at the base's length and loading. What is fitted to her is estimated there, and so stays."""
    if not (case.differs(*LOADING) and (case.base.has(fields.DRAUGHT) or case.base.has(fields.DEPTH))):
        return case
    loading: dict[Field, object] = {field: case.base.stored(field) for field in LOADING}
    if case.differs(fields.LOA, fields.LWL, fields.LPP, fields.BEAM, fields.HULLS, fields.DEMIHULL_BEAM):
        loading |= {fields.DISPLACEMENT: None, fields.TONNES: None}  # the base's is that of another hull
    same = all(case.stored(field) == value for field, value in loading.items())
    return case if same else case.changed(loading)


def given_volume(case: Case) -> float | None:
    mass = None if case.has(fields.DISPLACEMENT) else case.given(fields.TONNES)
    return case.given(fields.DISPLACEMENT) if mass is None else mass / water(case).density


def volume_given(case: Case) -> bool:
    return case.has(fields.DISPLACEMENT) or case.has(fields.TONNES)


def fullness_given(case: Case) -> bool:
    """Otherwise the block coefficient is a guess."""
    return volume_given(case) or case.has(fields.BLOCK)


def fullness_known(case: Case) -> bool:
    """Given, or taken over from a base ship for whom it is."""
    return fullness_given(case) or volume_given(case.base)


def waterline_beam(case: Case) -> float:
    """Of her hulls added together."""
    beam = case.number(fields.BEAM)
    if hulls(case) == 1:
        return beam
    if 2 * case.number(fields.DEMIHULL_BEAM) >= beam:
        raise impossible(tr("Two hulls of this beam leave no gap between them."), fields.DEMIHULL_BEAM)
    return 2 * case.number(fields.DEMIHULL_BEAM)


def box_volume(case: Case) -> float:
    case.need(fields.LWL, fields.BEAM, fields.DRAUGHT)
    return case.number(fields.LWL) * waterline_beam(case) * case.number(fields.DRAUGHT)


def draught_aft(case: Case) -> float:
    return case.number(fields.DRAUGHT) + case.number(fields.TRIM) / 2


@stage
def block(case: Case) -> float:
    """Before lengthening. A given displacement wins over a given coefficient."""
    volume = given_volume(case)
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
        raise impossible(message, fields.DISPLACEMENT if case.has(fields.DISPLACEMENT) else fields.TONNES)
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


def listed_appendages(case: Case) -> tuple[float, float]:
    """Their wetted area, and that weighted by their form factors."""
    areas, factors = case.columns(fields.APPENDAGES).values()
    return float(areas.sum()), float(areas @ factors)


def has_own_appendages(case: Case) -> bool:
    """The base's list takes the place of the allowance. Without one, what a variant lists is added to that."""
    return listed_appendages(case.base)[0] > 0


@stage
def _form(case: Case) -> Hull:
    """Before lengthening, with NaN for a wetted surface that is not given."""
    case.need(box_volume, block)
    area, drag_area = listed_appendages(case)
    bulb, entrance = case.number(fields.BULB_AREA), case.given(fields.ENTRANCE_ANGLE)
    if entrance is None and (usual_form(case).round_bilge or usual_form(case).entrance):
        entrance = case.number(fields.ENTRANCE_ANGLE)
    form = Hull(
        length=case.number(fields.LWL),
        length_pp=case.number(fields.LPP),
        beam=waterline_beam(case),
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
        appendage_area=area,
        appendage_form_factor=drag_area / area if area else 1.0,
    )
    if abs(float(form.trim)) >= 2 * form.draught:
        raise impossible(
            tr("The trim is twice the draught or more, which lifts one end out of the water."), fields.TRIM
        )
    section = form.beam * form.draught * form.midship
    for field, area in ((fields.TRANSOM_AREA, float(form.transom_area)), (fields.BULB_AREA, bulb)):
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
    return _with_surface(case, _form(case))


@hull_stage
def hull(case: Case) -> Hull:
    """The whole ship. A catamaran's beam, volume and areas are those of both hulls added together."""
    insert = case.number(fields.INSERT_LENGTH)
    form = _with_surface(case, lengthened(_form(case), insert)) if insert else original_hull(case)
    if has_own_appendages(case) or not is_automatic(case):
        return form
    built = attempt(original_hull, as_built(case)) or form
    drag_area = case.number(resistance.APPENDAGE_ALLOWANCE) * float(built.wetted_surface)
    if not drag_area:
        return form
    area = form.appendage_area + drag_area / _USUAL_FORM_FACTOR
    return replace(form, appendage_area=area, appendage_form_factor=(listed_appendages(case)[1] + drag_area) / area)


def one_hull(case: Case) -> Hull:
    return one_of(hull(case), hulls(case))


def ship(case: Case, whole: Callable[[Case], Hull] = hull) -> Ship:
    """What a resistance method may ask about one of her hulls."""
    count = hulls(case)

    def volume() -> float:
        lengthened = case.number(fields.INSERT_LENGTH) > 0
        return (
            float(whole(case).volume if lengthened else given_volume(case) or case.number(fields.DISPLACEMENT)) / count
        )

    def appendages() -> float:
        form = attempt(whole, case)
        return float(form.appendage_area * form.appendage_form_factor if form else listed_appendages(case)[1]) / count

    return Ship(
        inputs=case,
        water=water(case),
        type=boat_type(case),
        hull=lambda: one_of(whole(case), count),
        volume=volume,
        appendages=appendages,
        diameter=lambda: likely_diameter(case),
        spacing=case.number(fields.BEAM) - waterline_beam(case) / 2 if count > 1 else None,
        held=is_automatic(case),
    )


def _with_surface(case: Case, form: Hull) -> Hull:
    if case.has(fields.WETTED_SURFACE):
        return form
    surface = surface_estimate(case, form).value
    if not surface > 0:
        raise Missing(fields.WETTED_SURFACE)
    return replace(form, wetted_surface=surface)


def surface_estimate(case: Case, form: Hull) -> Estimate:
    """By the resistance method's own formula where it has one, since its regression was made with it."""
    one, method = ship(case, lambda _: form), METHODS.get(case.value(resistance.METHOD))
    if is_automatic(case):
        method = method_at_rest(one)
    if method and method.surface:
        surface, formula = method.surface(one)
        return Estimate(hulls(case) * surface, method.source, formula)
    formula = notation("L (2T + B) √CM (0.453 + 0.4425 CB - 0.2862 CM - 0.003467 B/T + 0.3696 CWP) + 2.38 ABT/CB")
    return Estimate(hulls(case) * estimators.wetted_surface_holtrop(one.hull()), "Holtrop & Mennen (1982)", formula)


def likely_diameter(case: Case) -> float:
    """The propeller's diameter, or before one is chosen the largest that fits."""
    diameter = case.given(propulsion.DIAMETER) or case.optional(propulsion.MAX_DIAMETER)
    if diameter is None:
        raise Missing(propulsion.DIAMETER)
    return diameter


def length(case: Case) -> float | None:
    """The waterline length with any parallel body, for a Froude number that needs no more of the hull."""
    original = case.optional(fields.LWL)
    return None if original is None else original + case.number(fields.INSERT_LENGTH)
