"""The machinery that such a boat would carry, where hers is not entered: engine speed, gearbox and propeller."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc.numeric import Real
from calc.propeller import breakdown
from calc.propeller.series import MeasuredSeries, Propeller, Series, WageningenB
from calc.propulsion.best_propeller import Best, Constraints, best_propellers
from calc.propulsion.engine import Engine
from calc.propulsion.matching import Plant, Running, at_rest, speed_at_power
from calc.propulsion.towing import held_at
from models import cancellation
from models.fields import general, nozzle, shaft
from models.fields import propulsion as fields
from models.fields.kinds import Field
from models.language.text import tr
from models.results import Finding
from models.ship.case import Blocked, Case, Missing, attempt, stage
from models.ship.cavitation import burrill, shaft_pressure
from models.ship.condition import SERVICE
from models.ship.duty import duty
from models.ship.engine import engine
from models.ship.hull import likely_diameter
from models.ship.interaction import interaction
from models.ship.kind import boat_type
from models.ship.plant import bare_plant, plant_to_design
from models.ship.propeller import is_entered, propeller, stand_in
from models.ship.resistance import resistance

# Offered values are rounded, and must not land on the wrong side of the line.
_CAVITATION_MARGIN = 1.004
# Burrill's line falls to nothing at very high speed. Beyond this over the area ratio, only that and breakdown count.
_WORST_CAVITATION = 2.0
_PROPELLER_LIMITS = (
    fields.SERIES,
    fields.SCALE_CORRECTION,
    fields.BLADES,
    fields.AREA_RATIO,
    fields.DIAMETER,
    fields.MAX_DIAMETER,
    shaft.TO_HULL,
    shaft.TO_SOLE_PIECE,
    fields.SHAFT_DEPTH,
    fields.CAVITATION_LIMIT,
    fields.FREE_GEAR_RATIO,
    nozzle.DESIGN,
    nozzle.TOWING_SPEED,
)


@dataclass(frozen=True)
class Search:
    found: Best
    suggested: int  # the row

    @property
    def propeller(self) -> Propeller:
        return self.found.plant.propeller.member(self.suggested)

    @property
    def gear_ratio(self) -> float:
        return float(np.broadcast_to(self.found.plant.drive.gear_ratio, self.found.speed.shape)[self.suggested])


def keeps_engine(case: Case, *also: Field) -> bool:
    """Whether she is a variant with the base's engines, and as the base in these fields too."""
    power = fields.MCR if case.has(fields.MCR) or case.base.has(fields.MCR) else general.DESIGN_SPEED
    return not case.is_base and not case.differs(power, fields.COUNT, *also)


def keeps_propeller(case: Case) -> bool:
    """Whether she carries the propeller that was suggested for the base."""
    same = keeps_engine(case, fields.RATED_RPM, fields.GEAR_RATIO, *_PROPELLER_LIMITS)
    return same and not is_entered(case.base) and attempt(search, case.base) is not None


def usual_blades(case: Case, series: Series) -> list[int]:
    """Those of her type that the series has, the commonest first."""
    return [blades for blades in boat_type(case).blades if blades in series.area_ratios] or list(series.area_ratios)


def usual_area_ratio(case: Case, series: Series, blades: float) -> float:
    return float(np.clip(boat_type(case).area_ratio, *series.area_range(blades)))


def _design_duty(case: Case) -> float | None:
    """Without an engine she is designed for her design speed, running free."""
    return duty(case) if case.has(fields.MCR) else None


def _open_series(case: Case) -> Series:
    series = stand_in(case).series
    return WageningenB() if isinstance(series, MeasuredSeries) else series


@stage
def _usual_plant(case: Case) -> Plant:
    """In service, with her own propeller, or else the largest that fits at a usual pitch. No trial corrects it."""
    case.need(resistance, interaction, likely_diameter)
    if is_entered(case):
        shaped = propeller(case)
    else:
        series = _open_series(case)
        blades = usual_blades(case, series)[0]
        area_ratio, pitch_ratio = usual_area_ratio(case, series, blades), boat_type(case).pitch_ratio
        shaped = Propeller(series, blades, area_ratio, likely_diameter(case), pitch_ratio)
    clean = replace(bare_plant(case, shaped), pressure=None)
    return SERVICE.loads(case).on(clean)


@stage
def design_power(case: Case) -> float:
    """Her MCR, or else roughly the one that the design speed needs."""
    if case.has(fields.MCR) or not case.has(general.DESIGN_SPEED):
        return case.number(fields.MCR)
    brake = _usual_plant(case).run(case.number(general.DESIGN_SPEED)).brake_power
    if np.isnan(brake):
        raise Missing(fields.MCR)
    return float(brake) / case.number(fields.SERVICE_RATING)


@stage
def usual_revolutions(case: Case) -> float:
    """Per second, at which her own or a usual propeller absorbs that power in her duty. NaN if it never does."""
    usual, held = _usual_plant(case), _design_duty(case)
    if held is not None:
        factors = replace(at_rest(), wake=usual.factors(held).wake) if held else at_rest()
        return float(held_at(usual, held, factors, lambda state: state.brake_power / design_power(case)).revolutions)
    return float(usual.run(speed_at_power(usual, design_power(case))).revolutions)


def _design_engine(case: Case) -> Engine:
    if case.has(fields.MCR):
        return engine(case)
    return Engine(design_power(case), case.number(fields.RATED_RPM), case.number(fields.SERVICE_RATING))


def _constraints(case: Case) -> Constraints:
    place, pressure, free = burrill(case), shaft_pressure(case), case.value(fields.FREE_GEAR_RATIO)

    def loading(shaped: Propeller, state: Running) -> Real:
        cancellation.check()
        share = np.minimum(place(shaped, state).loading, _WORST_CAVITATION / shaped.area_ratio)
        if shaped.series.breaks_down:  # whatever line she allows, the propeller should keep its thrust
            onset = breakdown.onset(shaped.blades, shaped.area_ratio)
            share = np.maximum(
                share, breakdown.loading(state.thrust, pressure(shaped.diameter), shaped.diameter) / onset
            )
        return np.where(np.isnan(share), 0, share * _CAVITATION_MARGIN)

    firm = case.has(fields.MAX_DIAMETER) or case.has(shaft.TO_HULL) or case.has(shaft.TO_SOLE_PIECE)
    largest = case.number(fields.MAX_DIAMETER) if free else case.optional(fields.MAX_DIAMETER) or np.inf
    if not firm:
        largest = max(largest, case.base.given(fields.DIAMETER) or 0)  # what she carries now evidently fits
    limits = Constraints(
        largest, loading, free, firm, least_area_ratio=boat_type(case).least_area_ratio, held=_design_duty(case)
    )
    if is_entered(case):
        return limits
    return replace(limits, diameter=case.given(fields.DIAMETER), area_ratio=case.given(fields.AREA_RATIO))


def search_among(case: Case, blades: Sequence[int] = ()) -> Search:
    """For each of these numbers of blades, or for all. What she has entered of an unfinished propeller is kept."""
    case.need(resistance, interaction, design_power)
    plant = plant_to_design(case)
    plant = replace(plant, propeller=replace(plant.propeller, series=_open_series(case)))
    if not case.value(fields.FREE_GEAR_RATIO):
        plant = plant.with_gear_ratio(case.number(fields.GEAR_RATIO))
    rows = tuple(blades or sorted({*plant.propeller.series.area_ratios, *_wanted_blades(case)}))
    found = best_propellers(plant, _design_engine(case), replace(_constraints(case), blades=rows))
    merit = np.where(np.isin(rows, _wanted_blades(case)), found.merit, np.nan)
    if np.isnan(merit).all():
        message = tr(
            "No propeller can be worked out: the resistance method gives no value at the speed that she would reach, "
            "or no propeller of this series lets the engine turn. Check the method and the gear ratio."
        )
        raise Blocked(Finding("note" if is_entered(case) else "warning", "no_propeller", message, fields.GEAR_RATIO))
    return Search(found, int(np.nanargmax(merit)))


def _wanted_blades(case: Case) -> list[int]:
    given = None if is_entered(case) else case.given(fields.BLADES)
    return [int(given)] if given else usual_blades(case, _open_series(case))


@stage
def search(case: Case) -> Search:
    """Among the numbers of blades that she would carry."""
    return search_among(case, _wanted_blades(case))


def suggested(case: Case) -> Search:
    """The search that gives her her propeller: the base's, unless the variant changes what that was chosen for."""
    return search(case.base if keeps_propeller(case) else case)
