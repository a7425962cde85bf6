import pytest

from tests.support import Solved

COASTER = "coaster_lengthening"
HOLTROP = {
    "interaction__wake_method": "holtrop",
    "interaction__deduction_ratio": None,
    "interaction__deduction_method": None,
}


def simulated_runs():
    """The coaster as if she had 20 % more resistance and another wake than predicted."""
    real = Solved(COASTER, **HOLTROP, resistance__sea_margin_percent=20, interaction__wake_fraction=0.3)
    rows = real.rows("matching", condition="service")
    return [{key: row[key] for key in ("speed_kn", "engine_rpm", "brake_kW")} for row in rows]


def test_one_run_with_power_predicts_the_others_within_two_per_cent():
    runs = simulated_runs()
    before = Solved(COASTER, **HOLTROP, trial__runs=runs[2:3])
    after = Solved(before.project, trial__calibrate=True)
    for solved, close in ((before, False), (after, True)):
        predicted = [{key: row[key] for key in runs[0]} for row in solved.rows("matching", condition="trial")]
        assert (predicted == [pytest.approx(run, rel=0.02) for run in runs]) is close


def test_the_calibration_carries_to_every_variant():
    plain = Solved(COASTER, 1, trial__runs=simulated_runs())
    calibrated = Solved(plain.project, 1, trial__calibrate=True)
    factor = next(row["Value"] for row in plain.table("Calibration") if row["Symbol"] == "fR")
    assert calibrated.rows("resistance")[0]["trial_kN"] == pytest.approx(
        factor * plain.rows("resistance")[0]["trial_kN"]
    )
    assert "calibrated" in calibrated.codes - plain.codes


def test_an_excluded_run_leaves_the_fit_and_the_findings():
    runs = simulated_runs()
    wrong = {"speed_kn": 9, "engine_rpm": 600, "propeller_rpm": 260}
    with_it, without = (Solved(COASTER, **HOLTROP, trial__runs=[*runs, wrong | {"excluded": e}]) for e in (False, True))
    assert "gear ratio of 2.31 on a gearbox of 2.62" in with_it.says("trial_inconsistent")
    assert "trial_inconsistent" not in without.codes
    assert without.table("Calibration") == Solved(COASTER, **HOLTROP, trial__runs=runs).table("Calibration")
    assert abs(without.table("Predicted beside measured")[-1]["Residual rpm"]) > 10


def test_a_run_that_gives_no_thrust_is_a_finding():
    solved = Solved(COASTER, trial__runs=[{"speed_kn": 11, "engine_rpm": 100}], trial__calibrate=True)
    assert "No run can be used" in solved.says("trial_inconsistent")
    assert solved.rows("resistance") == Solved(COASTER).rows("resistance")
