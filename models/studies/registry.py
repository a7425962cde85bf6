"""Every study, in the order in which its results are shown."""

from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from models.fields import topics as on
from models.fields.subjects import OVERVIEW, Subject
from models.fields.topics import Topic
from models.language.text import Text, tr
from models.results import Result
from models.studies.drive import engine_choice, gearbox_choice, power, shaft
from models.studies.propeller import best_propeller, cavitation, controllable_pitch, open_water, selection
from models.studies.propeller import drawing as propeller_drawing
from models.studies.resistance import curve, method_advice, towing_test, trust
from models.studies.sea_trial import full_throttle, trial, trial_runs
from models.studies.service import condition_charts, conditions, fuel, fuel_variants, round_trip
from models.studies.speed import answer, matching, operating_points, remedies, ships_like_her, uncertainty
from models.studies.steering import manoeuvres, turning
from models.studies.summary import compare, order, overview, what_if
from models.studies.towing import engine_for_pull, holding, nozzle, nozzle_momentum, pull
from models.studies.vessel import hull, inputs, side_view, stale


@dataclass(frozen=True, eq=False)
class Study:
    topic: Topic
    title: Text
    run: Callable[[Any], Iterable[Result]]
    _: KW_ONLY
    of: Literal["variant", "base", "all"] = "variant"  # with "all", `run` takes the cases; otherwise one case
    slow: bool = False  # the window runs it in the background
    verdict: bool = False  # it has a part in the verdict, which every tab shows

    @property
    def subject(self) -> Subject:
        return self.topic.subject


_RESISTANCE, _MATCHING, _CAVITATION = on.RESISTANCE.title, on.MATCHING.title, tr("Cavitation")
_CONTROLLABLE = tr("Controllable pitch")
MATCHING_DIAGRAM = Study(on.MATCHING, _MATCHING, matching.load_diagram)
GAIN = Study(on.MATCHING, _MATCHING, overview.gain, verdict=True)
_PARTICULARS = Study(on.VESSEL, tr("Hull"), inputs.vessel)
BEFORE_AND_AFTER = Study(on.OVERVIEW, _MATCHING, overview.before_and_after)
SIDE_VIEW = Study(on.VESSEL, tr("Hull"), side_view.side_view)
DRAWING = Study(on.DRAWING, propeller_drawing.TITLE, propeller_drawing.views)
SECTIONS = Study(on.DRAWING, propeller_drawing.TITLE, propeller_drawing.sections)
OFFSETS = Study(on.DRAWING, propeller_drawing.TITLE, propeller_drawing.tables, slow=True)
ORDER_SHEET = Study(on.ORDER, on.ORDER.title, order.sheet, slow=True)
# For its own tab alone, and so not among STUDIES: it has a sweep to show before she has chosen one.
SWEEP_ON_SHOW = Study(on.WHAT_IF, on.WHAT_IF.title, what_if.shown, slow=True)

STUDIES = (
    Study(on.VESSEL, tr("Inputs"), inputs.check, verdict=True),
    BEFORE_AND_AFTER,
    SIDE_VIEW,
    _PARTICULARS,
    Study(on.VESSEL, tr("Hull"), hull.form),
    Study(on.RESISTANCE, _RESISTANCE, curve.by_speed),
    Study(on.RESISTANCE, _RESISTANCE, trust.ranges),
    Study(on.RESISTANCE, tr("Towing test"), towing_test.extrapolations),
    Study(on.METHODS, tr("Which method?"), method_advice.which_method, slow=True),
    Study(on.ENGINE, _MATCHING, power.matched),
    Study(on.ENGINE, tr("Power estimate"), power.estimate),
    Study(on.ENGINE, on.ENGINE.title, power.installed_engine),
    Study(on.ENGINE_CHOICE, tr("Engines that suit"), engine_choice.nearest, slow=True),
    MATCHING_DIAGRAM,
    Study(on.MATCHING, _MATCHING, matching.speed_against_power),
    DRAWING,
    SECTIONS,
    Study(on.NOZZLE, tr("Engine for the pull"), engine_for_pull.needed, verdict=True),
    Study(on.MATCHING, _MATCHING, answer.verdict, verdict=True),
    GAIN,
    Study(on.NOZZLE, tr("Pull"), pull.verdict, verdict=True),
    Study(on.PROPELLER, _CONTROLLABLE, controllable_pitch.verdict, verdict=True),
    Study(on.RESISTANCE, _RESISTANCE, trust.belief, verdict=True),
    Study(on.MATCHING, _MATCHING, operating_points.solved, verdict=True),
    Study(on.MATCHING, _MATCHING, operating_points.physical_limit, verdict=True),
    Study(on.MATCHING, _MATCHING, operating_points.known_power),
    Study(on.BEST_PROPELLER, tr("Best propeller"), best_propeller.best, slow=True),
    Study(on.VESSEL, tr("Inputs"), stale.inherited, verdict=True),
    Study(on.TRIAL, tr("Sea trial"), full_throttle.verdict, verdict=True),
    Study(on.TRIAL, tr("Sea trial"), trial.doubt, verdict=True),
    Study(on.PROPELLER, _CAVITATION, cavitation.at_operating_points, verdict=True),
    Study(on.REMEDIES, tr("Remedies"), remedies.cures, slow=True, verdict=True),
    Study(on.MATCHING, _MATCHING, matching.by_speed),
    Study(on.MATCHING, _MATCHING, matching.by_rpm, slow=True),
    Study(on.PROPELLER, _CONTROLLABLE, controllable_pitch.schedule, slow=True),
    Study(on.PROPELLER, tr("Open water"), open_water.curves),
    Study(on.PROPELLER, tr("Open water"), open_water.installed),
    Study(on.PROPELLER, _CAVITATION, cavitation.by_speed),
    Study(on.GEARBOXES, gearbox_choice.TITLE, gearbox_choice.stock, slow=True),
    Study(on.GEARBOXES, tr("Gearbox"), gearbox_choice.still_suits, verdict=True),
    Study(on.SHAFT, tr("Shaft"), shaft.worksheet),
    Study(on.SHAFT, tr("Shaft"), shaft.thickness, verdict=True),
    Study(on.SHAFT, tr("Tip clearance"), shaft.clearances, verdict=True),
    Study(on.SELECTION, tr("Bp-δ selection"), selection.bp_delta, slow=True),
    OFFSETS,
    ORDER_SHEET,
    Study(on.WHAT_IF, on.WHAT_IF.title, what_if.chosen, slow=True),
    Study(on.TRIAL, tr("Sea trial"), full_throttle.causes_and_cures, of="base", slow=True),
    Study(on.TRIAL, tr("Sea trial"), trial.gear_ratios, of="base"),
    Study(on.TRIAL, tr("Sea trial"), trial.sea_trial, of="base"),
    Study(on.TRIAL, tr("Sea trial"), trial_runs.corrections, of="base"),
    Study(on.TRIAL, tr("Sea trial"), trial_runs.left_out, of="base", slow=True),
    Study(on.CONDITIONS, on.CONDITIONS.title, conditions.solved, slow=True),
    Study(on.CONDITIONS, on.CONDITIONS.title, conditions.side_by_side, of="all", slow=True),
    Study(on.CONDITIONS, on.CONDITIONS.title, condition_charts.charts, slow=True),
    Study(on.CONDITIONS, on.CONDITIONS.title, holding.in_weather, slow=True),
    Study(on.CONDITIONS, on.CONDITIONS.title, conditions.as_entered),
    Study(on.NOZZLE, tr("Open against ducted"), nozzle.open_against_ducted, slow=True),
    Study(on.NOZZLE, tr("Open against ducted"), nozzle.headline, of="all", slow=True),
    Study(on.NOZZLE, tr("Bollard pull"), pull.bollard_pull),
    Study(on.NOZZLE, tr("Momentum worksheet"), nozzle_momentum.worksheet),
    Study(on.STEERING, tr("Nomoto's model"), turning.overlay, of="all", slow=True),
    Study(on.STEERING, tr("Nomoto's model"), turning.nomoto, slow=True),
    Study(on.STEERING, tr("Turning circle"), manoeuvres.course_stability),
    Study(on.STEERING, tr("Turning circle"), manoeuvres.by_mmg, slow=True),
    Study(on.FUEL, tr("Out and back"), round_trip.out_and_back, slow=True),
    Study(on.FUEL, on.FUEL.title, fuel_variants.charts, of="all", slow=True),
    Study(on.FUEL, on.FUEL.title, fuel.by_speed),
    Study(on.COMPARE, tr("Side by side"), compare.side_by_side, of="all", slow=True),
    Study(on.UNCERTAINTY, tr("How sure is it?"), uncertainty.speed_band, slow=True, verdict=True),
    Study(on.UNCERTAINTY, tr("How sure is it?"), answer.record, slow=True),
    Study(on.SHIPS_LIKE_HER, tr("Ships like her"), ships_like_her.nearest, slow=True),
    Study(on.UNCERTAINTY, tr("How sure is it?"), uncertainty.bands, of="all", slow=True),
)


def studies_on(subject: Subject) -> list[Study]:
    """Those whose results its tab shows. Particulars and order are for paper: on screen her form is beside them."""
    if subject is OVERVIEW:
        return [SIDE_VIEW, BEFORE_AND_AFTER, MATCHING_DIAGRAM]
    return [study for study in STUDIES if study.subject is subject and study not in (_PARTICULARS, ORDER_SHEET)]
