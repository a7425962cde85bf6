from dataclasses import replace

from pytest import approx, mark

from benchmarks.validation.cases import columns
from calc.numeric import array
from calc.propeller.series import Ka19A, MeasuredSeries
from calc.propulsion.matching import speed_at_revolutions
from calc.propulsion.remedies import (
    cropped,
    revolutions_at_mcr,
    with_cropping,
    with_diameter,
    with_gear_ratio,
    with_pitch,
)
from calc.resistance.measured import ResistanceTable

CHANGES = {
    with_pitch: {"pitch_ratio"},
    with_diameter: {"diameter"},
    with_gear_ratio: {"gear_ratio"},
    with_cropping: {"diameter", "pitch_ratio", "area_ratio"},
}


def power_at_rated_rpm(plant, engine):
    return plant.run(speed_at_revolutions(plant, engine.rated)).brake_power


@mark.parametrize("ducted", [False, True])
@mark.parametrize(
    ("remedy", "mcr"), [(r, mcr) for r in CHANGES for mcr in (8e5, 25e5) if (r, mcr) != (with_cropping, 25e5)]
)
def test_each_remedy_absorbs_mcr_at_rated_rpm_and_changes_nothing_else(plant, engine, remedy, mcr, ducted):
    plant = plant.with_propeller(pitch_ratio=0.75, series=Ka19A() if ducted else plant.propeller.series)
    engine = replace(engine, mcr=mcr)
    mended = remedy(plant, engine)
    assert power_at_rated_rpm(mended, engine) == approx(mcr)
    before, after = (vars(each.propeller) | vars(each.drive) for each in (plant, mended))
    assert {name for name in before if name != "curves" and before[name] != after[name]} == CHANGES[remedy]


def test_cropping_keeps_the_pitch_in_metres_and_so_must_cut_more_than_a_new_propeller(plant, engine):
    cut, engine = cropped(plant, 2.3).propeller, replace(engine, mcr=8e5)
    assert cut.pitch_ratio * cut.diameter == approx(0.669 * 2.58)
    assert with_cropping(plant, engine).propeller.diameter < with_diameter(plant, engine).propeller.diameter


def test_cropping_cannot_load_a_light_engine_nor_pass_the_series_highest_pitch(plant, engine):
    assert with_cropping(plant, replace(engine, mcr=25e5)) is None
    assert with_cropping(plant.with_propeller(pitch_ratio=1.35), engine) is None


@mark.parametrize("remedy", CHANGES)
def test_there_is_none_for_an_engine_of_a_quite_different_speed(plant, engine, remedy):
    assert remedy(plant, replace(engine, rated=100.0 * engine.rated)) is None


def test_a_measured_propeller_can_be_scaled_but_not_repitched_or_cropped(plant, engine):
    plant = plant.with_propeller(series=MeasuredSeries(*columns("open_water_kp505")))
    assert (with_pitch(plant, engine), with_cropping(plant, engine)) == (None, None)
    assert power_at_rated_rpm(with_diameter(plant, engine), engine) == approx(engine.mcr)


@mark.parametrize(("remedy", "faster"), [(with_pitch, 0.9), (with_pitch, 1.2), (with_cropping, 1.1)])
def test_the_jump_over_a_hump_is_not_taken_for_a_remedy(plant, engine, remedy, faster):
    """One propeller just fails to push her over the hump and the next succeeds, so the rpm at MCR jumps."""
    table = ResistanceTable(array([2, 4, 5.2, 8, 12]), array([15e3, 90e3, 40e3, 60e3, 150e3]))
    plant = replace(plant, resistance=table)
    crest = plant.run(4.0)
    engine = replace(engine, mcr=1.03 * crest.brake_power, rated=faster * crest.engine_revolutions)
    mended = remedy(plant, engine)
    assert mended is None or revolutions_at_mcr(mended, engine) == approx(engine.rated)
