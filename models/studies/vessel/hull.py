"""The hull as it is calculated, after any lengthening."""

from models import quantities as q
from models.fields import hull as fields
from models.language.text import tr
from models.results import Finding, Quantity, Worksheet, records
from models.ship.case import Case
from models.ship.hull import fullness_given, hull, original_hull
from models.studies.shared.common import Results
from models.studies.vessel.hull_lines import PRISMATIC, calculated_lines


def form(case: Case) -> Results:
    shape = hull(case)
    length, block = Quantity.from_field(fields.LWL), Quantity.from_field(fields.BLOCK)
    yield records(
        "hull",
        lwl_m=length(shape.length),
        displacement_m3=q.VOLUME(shape.volume),
        wetted_surface_m2=q.WETTED_SURFACE(shape.wetted_surface),
        block_coefficient=block(shape.block),
        prismatic_coefficient=PRISMATIC(shape.prismatic),
    )
    yield Worksheet(tr("Hull as calculated"), calculated_lines(case), aside=True)
    if not fullness_given(case):
        message = tr(
            "The block coefficient {block} is a guess, and so is all that follows from it. Enter the displacement.",
            block=float(original_hull(case).block),
        )
        yield Finding("note", "estimated_hull", message, fields.TONNES)
