"""What both steering models report: the measures of a turn, and a hull outside their range."""

from models.language import units
from models.language.text import tr
from models.results import Level, Quantity
from models.ship.case import Case

RATE = Quantity(tr("Rate of turn"), "r", units.DEGREE_PER_SECOND, 3)
TIME = Quantity(tr("Time"), "t", units.SECOND, 0)
HEADING = Quantity(tr("Heading"), "ψ", units.DEGREE)
ADVANCE = Quantity(tr("Advance"), "", units.DISTANCE_METRE)
TRANSFER = ADVANCE.named(tr("Transfer"))
TACTICAL_DIAMETER = ADVANCE.named(tr("Tactical diameter"))


def concern(case: Case) -> Level:
    """Steering is worked out for every ship, but warns only those who have asked about it."""
    return "warning" if case.data.get("steering") else "note"
