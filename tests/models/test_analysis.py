import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.propulsion.matching import speed_at_power
from models.analysis import Analysis
from models.cancellation import Cancelled, watched_by
from models.fields import resistance
from models.fields.registry import SHIP_FIELDS
from models.fields.subjects import COMPARE
from models.language.display import Display
from models.methods.registry import METHODS
from models.projects.examples import EXAMPLES, example
from models.report.grid import to_grid
from models.report.plot import to_plot
from models.results import Chart, Finding, Records, Table, Verdict, Worksheet
from models.ship.condition import TRIAL
from models.ship.plant import plant
from models.studies.registry import STUDIES
from tests.support import Solved, cancelling_after, changed, edits, words


@settings(max_examples=70)
@given(
    st.sampled_from(list(EXAMPLES)),
    st.sampled_from(list(resistance.METHOD.options)) | st.none(),
    st.lists(edits(wild=True), max_size=8),
)
def test_any_values_give_finite_numbers_or_findings(name, method, steps):
    project = example(name).without_variant(2).edited(0, dict(steps) | ({resistance.METHOD: method} if method else {}))
    solved = Solved(project)
    assert "internal_error" not in {finding.code for finding in solved.results(Finding)}
    json.dumps([records.rows for records in solved.results(Records)], allow_nan=False)
    grids = [to_grid(table, Display()) for table in solved.results(Table | Worksheet)]
    assert not {"nan", "inf", "-inf"} & {cell.text for grid in grids for row in grid.rows for cell in row}
    plots = [to_plot(chart, Display()) for chart in solved.results(Chart)]
    assert all(len(scale.ticks()) > 0 for plot in plots for scale in (plot.x, plot.y))
    assert all("–" not in words(part.message) for part in solved.results(Verdict))
    for field in SHIP_FIELDS:
        solved.analysis.cases[0].estimate(field)


def test_an_empty_project_only_says_what_it_needs():
    solved = Solved()
    assert solved.codes == {"missing_input"}
    assert "Waterline length, Beam, Draught, Ship type" in solved.says("missing_input")


def test_a_failing_study_is_logged_and_leaves_the_others_and_the_other_variants(monkeypatch, caplog):
    monkeypatch.setitem(METHODS, "holtrop_1982", replace(METHODS["holtrop_1982"], resistance=lambda ship: {}["broken"]))
    project = changed(example("coaster_lengthening"), 1, resistance__method="holtrop_1982")
    broken = Solved(project, 1)
    assert broken.finding("internal_error").level == "error"
    assert "KeyError" in caplog.text
    assert broken.row("hull")["lwl_m"] == pytest.approx(65.28)
    speeds = broken.table("Side by side")[0]
    assert (speeds["As built"], speeds["Parallel body 9.9 m"]) == (pytest.approx(10.66, abs=0.01), "–")


def test_an_edit_keeps_only_the_results_that_it_cannot_touch():
    first, study = Analysis(example("coaster_lengthening")), STUDIES[1]
    across = next(study for study in STUDIES if study.of == "all")
    for index in range(3):
        first.outcome(index, study)
    first.outcome(0, across)
    second = Analysis(changed(first.project, 1, hull__insert_length_m=5), first)
    assert [second.known(index, study) is not None for index in range(3)] == [True, False, True]
    assert second.known(0, across) is None
    third = Analysis(changed(first.project, hull__beam_m=13), first)
    assert [third.known(index, study) for index in range(3)] == [None] * 3


def test_a_cancelled_study_leaves_no_half_result():
    analysis = Analysis(example("coaster_lengthening"))
    study = next(study for study in STUDIES if study.subject is COMPARE and study.of == "all")
    with pytest.raises(Cancelled):
        analysis.outcome(0, study, cancelling_after(2))
    assert analysis.known(0, study) is None


@pytest.mark.parametrize("name", ["fishing_boat_engine", "tender_nozzle"])
def test_a_run_for_data_alone_loses_no_record_finding_or_lack(name):
    whole, brief = Analysis(example(name)), Analysis(example(name), data_only=True)
    spared = 0
    for study in STUDIES:
        full, cut = whole.outcome(0, study), brief.outcome(0, study)
        assert cut.missing == full.missing
        assert cut.of_kind(Records) == full.of_kind(Records)
        assert [f.code for f in cut.of_kind(Finding)] == [f.code for f in full.of_kind(Finding)]
        spared += len(full.results) - len(cut.results)
    assert spared > 5


def test_a_solver_can_be_cancelled_midway():
    case = Analysis(example("tug_and_barge")).cases[0]
    ship = plant(case, TRIAL)
    with watched_by(cancelling_after(1)), pytest.raises(Cancelled):
        speed_at_power(ship, 500e3)
