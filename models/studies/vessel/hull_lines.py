"""The lines of a worksheet for the hull as it is calculated, each with its formula and source."""

from dataclasses import replace

from calc.hull import Hull
from models import quantities as q
from models.fields import hull as fields
from models.fields.kinds import Number
from models.language import units
from models.language.text import Words, tr
from models.results import Line, Quantity
from models.ship.case import Case
from models.ship.hull import fullness_given, hull, original_hull, volume_given, water

PRISMATIC = Quantity(tr("Prismatic coefficient"), "CP")


def calculated_lines(case: Case) -> list[Line]:
    shape, density, guessed = hull(case), water(case).density, not fullness_given(case)
    added = density * (shape.volume - original_hull(case).volume)
    weighed = case.has(fields.TONNES) and not case.has(fields.DISPLACEMENT) and not added
    lines = [
        _line(case, fields.LWL, shape, "length", "Lwl + l"),
        replace(_line(case, fields.DISPLACEMENT, shape, "volume", "∇ + l B T CM"), estimated=(guessed,)),
        q.DISPLACEMENT.line(
            density * shape.volume, *(("", q.ENTERED) if weighed else ("ρ ∇", q.DEFINITION)), estimated=guessed
        ),
        q.DISPLACEMENT.named(tr("Added by lengthening"), "δΔ").line(added, "ρ l B T CM", q.DEFINITION),
        _line(case, fields.WETTED_SURFACE, shape, "wetted_surface", "S + l (B + 2T) √CM"),
        replace(_line(case, fields.BLOCK, shape, "block", "∇ / (Lwl B T)"), estimated=(guessed,)),
        PRISMATIC.line(shape.prismatic, "CB / CM", q.DEFINITION, estimated=guessed or not case.has(fields.MIDSHIP)),
        _line(case, fields.WATERPLANE, shape, "waterplane", "(CWP Lwl + l) / (Lwl + l)"),
        _line(case, fields.LCB, replace(shape, lcb=shape.lcb * units.PERCENT.size), "lcb", "LCB Lwl / (Lwl + l)"),
        Quantity(tr("Length over beam"), "L/B").line(shape.length / shape.beam, "Lwl / B", q.DEFINITION),
        Quantity(tr("Beam over draught"), "B/T").line(shape.beam / shape.draught, "B / T", q.DEFINITION),
    ]
    if added:
        return [*lines, _line(case, fields.LPP, shape, "length_pp", "Lpp + l")]
    return [line for line in lines if line.quantity.symbol != "δΔ"]


def _line(case: Case, field: Number, shape: Hull, attribute: str, lengthened: str) -> Line:
    overruled = field is fields.BLOCK and volume_given(case)
    estimate = None if case.has(field) and not overruled else case.estimate(field)
    formula: Words = estimate.formula if estimate else ""
    source = estimate.source if estimate else q.ENTERED
    # An estimated surface is estimated again on the longer hull.
    if case.number(fields.INSERT_LENGTH) and not (estimate and field is fields.WETTED_SURFACE):
        formula, source = lengthened, tr("Parallel body")
    line = Quantity.from_field(field).line(getattr(shape, attribute), formula, source, estimated=bool(estimate))
    return replace(line, values=(case.stored(field),), entered=True) if source == q.ENTERED else line
