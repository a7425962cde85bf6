"""The kinds of modification, each declared once: what it asks for, and what follows from her answers."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass

from models.changes import plans
from models.changes.plans import Plan, Wish
from models.fields import hull, propulsion, voyage
from models.fields.kinds import Choice, Field, Number
from models.fields.subjects import OVERVIEW, SUBJECTS, Subject
from models.language.text import Text, Words, tr
from models.studies.shared.measures import BOLLARD_PULL, Measure


@dataclass(frozen=True, eq=False)
class Kind:
    key: str
    title: Text
    hint: Text
    asks: tuple[Field, ...]
    plan: Callable[[Wish], Plan]
    _: KW_ONLY
    icon: str
    example: str = ""  # with one, the start page offers it as a job
    question: Words = ""  # that the job answers
    by_change: bool = False  # she is likelier to type a change than a new value
    reduces: tuple[Field, ...] = ()  # a change without a sign is taken off these
    measures: tuple[Measure, ...] = ()  # compared besides the usual ones


LENGTHEN = Kind(
    "lengthen",
    tr("Lengthen"),
    tr("Parallel body is added amidships, at the same draught."),
    (hull.INSERT_LENGTH,),
    plans.lengthen,
    icon="move-horizontal",
    by_change=True,
    question=tr("What does added parallel body cost in speed and engine load?"),
    example="coaster_lengthening",
)
LOAD = Kind(
    "load",
    tr("Load or lighten"),
    tr("Type the draught or the displacement, and the other follows."),
    (hull.DRAUGHT, hull.TONNES, hull.TRIM),
    plans.load,
    icon="weight",
    question=tr("How does she run at another draught or displacement?"),
    example="coaster_lengthening",
)
REWORK = Kind(
    "rework",
    tr("Repitch or crop"),
    tr("A crop is taken off the diameter: the pitch stays, and the blade area follows."),
    (propulsion.DIAMETER, propulsion.PITCH, propulsion.AREA_RATIO),
    plans.rework,
    icon="scissors",
    by_change=True,
    question=tr("What does another pitch or a smaller diameter do to the engine?"),
    example="ferry_propeller_repair",
    reduces=(propulsion.DIAMETER,),
)
NEW_PROPELLER = Kind(
    "propeller",
    tr("New propeller"),
    tr("The best one for her engine is filled in. Type over any value, and the rest follow."),
    (propulsion.SERIES, *plans.BLADE),
    plans.new_propeller,
    icon="fan",
    question=tr("Which propeller is best for her engine, and what does it gain?"),
    example="coaster_propellers",
)
ENGINE = Kind(
    "engine",
    tr("Engine or gearbox"),
    tr("Type an engine or take one from the catalogue. Her propeller stays."),
    (*plans.RATING, propulsion.GEAR_RATIO, propulsion.ENGINE_NAME, voyage.SFOC, *plans.GEARING[1:]),
    plans.new_engine,
    icon="cog",
    question=tr("How fast is she with another engine, and which gear ratio suits?"),
    example="fishing_boat_engine",
)
NOZZLE = Kind(
    "nozzle",
    tr("Fit a nozzle"),
    tr("The best Ka propeller for her duty is filled in, no larger than hers."),
    (propulsion.DIAMETER, propulsion.PITCH, propulsion.BLADES),
    plans.nozzle,
    icon="cylinder",
    question=tr("What does a nozzle gain in pull, and cost in speed?"),
    example="tender_nozzle",
    measures=(BOLLARD_PULL,),
)
OTHER = Kind("other", tr("Something else"), tr("Choose each value that changes."), (), plans.other, icon="pencil")
KINDS = (LENGTHEN, LOAD, REWORK, NEW_PROPELLER, ENGINE, NOZZLE, OTHER)


def other_fields() -> list[tuple[Subject, Field]]:
    """Those that may be chosen under `OTHER`. Draught and displacement go together, and are left to `LOAD`."""
    listed = ((subject, field) for subject in SUBJECTS if subject is not OVERVIEW for field in subject.fields)
    own = (
        (subject, field) for subject, field in listed if isinstance(field, Number | Choice) and field.scope == "ship"
    )
    return [(subject, field) for subject, field in own if field not in (*LOAD.asks, hull.DISPLACEMENT)]
