"""Tables as makers, programs and trial crews lay them out. The numbers are made up."""

import json

import pytest

import main
from models.catalogues.engines import envelope_presets
from models.fields import propulsion
from models.importing import KINDS, TableError, read_rows, read_table, read_text
from models.language.display import Display
from models.results import Finding
from models.studies.drive import power
from models.studies.propeller import open_water
from models.studies.registry import STUDIES
from tests.support import DATA, Solved

KNOT = 1852 / 3600


def read(kind, text, block=None):
    remarks = []
    rows = read_rows(KINDS[kind], read_text(text), block=block, remarks=remarks)
    return {key: [row.get(key) for row in rows] for key in rows[0]}, " ".join(map(Display().text, remarks))


def refusal(kind, text, block=None):
    with pytest.raises(TableError) as caught:
        read(kind, text, block)
    return Display().text(caught.value.reason)


@pytest.mark.parametrize(
    "header",
    [
        "J;KT prop;KT duct;10KQ",
        "J;KTP;KTN;10KQ",
        "J;Ktp;Ktnozzle;10KQ",
        "J;KTprop;KTduct;10KQ",
        "J;KT screw;KT ring;10KQ",
        "J;KT prop;Nozzle;10KQ",
        "J;K_TP;K_TD;10 KQ",
        "J;KT_p;KT_n;10KQ",
        "J;KT baling-baling;KT nosel;10KQ",
        "J;Kt (propeller);Kt (Kort nozzle);10Kq",
        "J;KT;;10KQ\n;Propeller;Nozzle;",
        "J;Propeller thrust coefficient;Duct thrust coefficient;10KQ",
    ],
)
def test_the_ducts_thrust_is_added(header):
    columns, said = read("open-water", f"{header}\n0;0,25;0,26;0,44\n0,7;0,12;-0,02;0,25")
    assert columns["kt"] == [0.51, 0.1] and "plus the duct's" in said


@pytest.mark.parametrize("header", ["KTP,KTN,KTT", "KT prop,KT duct,KT", "KT daun,KT nozel,KT total", "Foo,KTN,KT"])
def test_the_ducts_thrust_is_not_counted_twice(header):
    assert read("open-water", f"J,{header},KQ\n0,0.25,0.26,0.51,0.044")[0]["kt"] == [0.51]


def test_a_propellers_thrust_alone_is_said_to_be_so():
    assert "thrust alone" in read("open-water", "J,KTP,Foo,KQ\n0,0.25,0.26,0.044")[1]


def test_a_plain_kt_beside_the_ducts_is_asked_about():
    text = "J,KT,KT duct,KQ\n0,0.25,0.26,0.044\n0.3,0.22,0.11,0.04"
    assert "2: KT + KT duct" in refusal("open-water", text)
    assert [read("open-water", text, block)[0]["kt"][0] for block in "12"] == [0.25, 0.51]


@pytest.mark.parametrize(
    "text",
    [
        "P/D,J,KT,10KQ\n0.8,0,0.34,0.4\n0.8,0.3,0.25,0.32\n1.0,0,0.43,0.62\n1.0,0.3,0.34,0.51",
        "J,Pitch ratio,KT,10KQ\n0,0.8,0.34,0.4\n0,1.0,0.43,0.62\n0.3,0.8,0.25,0.32\n0.3,1.0,0.34,0.51",
        "Baling-baling;J;KT;10KQ\nLama;0;0,34;0,4\n;0,3;0,25;0,32\nBaru;0;0,43;0,62\n;0,3;0,34;0,51",
        "J,KT,10KQ\n0,0.34,0.4\n0.3,0.25,0.32\n0,0.43,0.62\n0.3,0.34,0.51",
        "J,KT,10KQ\n0.1,0.31,0.38\n0.4,0.21,0.28\n\n0,0.43,0.62\n0.3,0.34,0.51",
        "J,KT,10KQ\nP/D = 0.8\n0,0.34,0.4\n0.3,0.25,0.32\nP/D = 1.0\n0,0.43,0.62\n0.3,0.34,0.51",
        "P/D,0.8\nJ,KT,10KQ\n0,0.34,0.4\n0.3,0.25,0.32\n\nP/D,1.0\nJ,KT,10KQ\n0,0.43,0.62\n0.3,0.34,0.51",
        "J,KT (P/D=0.8),10KQ (P/D=0.8),KT (P/D=1.0),10KQ (P/D=1.0)\n0,0.34,0.4,0.43,0.62\n0.3,0.25,0.32,0.34,0.51",
        "J,KT,10KQ,,J,KT,10KQ\n0,0.34,0.4,,0,0.43,0.62\n0.3,0.25,0.32,,0.3,0.34,0.51",
    ],
)
def test_two_propellers_are_asked_about(text):
    assert "--block" in refusal("open-water", text)
    assert read("open-water", text, "2")[0] == {"advance_ratio": [0, 0.3], "kt": [0.43, 0.34], "kq": [0.062, 0.051]}
    assert "no block “3”" in refusal("open-water", text, "3")


def test_one_propeller_out_of_order_is_read_and_two_shuffled_are_warned_of():
    assert read("open-water", "J,KT,KQ\n0,0.34,0.04\n0.6,0.13,0.02\n0.2,0.28,0.035\n0.4,0.21,0.03")[1] == ""
    assert "more than one" in read("open-water", "J,KT,KQ\n0,0.34,0.04\n0,0.43,0.06\n0.3,0.25,0.03\n0.3,0.34,0.05")[1]


@pytest.mark.parametrize(("exponent", "warned"), [(1, False), (2, False), (2.5, True), (2.7, True), (3, True)])
def test_the_propellers_demand_is_warned_of(exponent, warned):
    lines = [f"{rpm};{round(600 * (rpm / 1800) ** exponent)}" for rpm in (1800, 1500, 1200, 900)]
    assert ("demand" in read("engine-curve", "\n".join(["Putaran (rpm);Daya (PK)", *lines]))[1]) == warned


@pytest.mark.parametrize(
    "text",
    [
        "Prop Demand Data\nrpm,kW\n1800,450\n1200,133\nMax Power Data\nrpm,kW\n1800,450\n1200,380",
        "rpm,Prop demand (kW),Max power (kW)\n1800,450,450\n1200,133,380",
        "Kurva;Putaran (rpm);Daya (kW)\nBeban;1800;450\nBeban;1200;133\nBatas;1800;450\nBatas;1200;380",
    ],
)
def test_the_limit_is_taken_beside_the_demand(text):
    assert read("engine-curve", text)[0]["power_kW"] == [450, 380]


@pytest.mark.parametrize(
    "text",
    [
        "Speed (kn),Fn,Savitsky Resist. (kN)\n0,0,--\n5,0.25,--\n15,0.75,8.3\n20,1,9.5",
        "Kecepatan (knot);Tahanan (kN)\n5;-\n15;8,3\n20;9,5\n25;-",
        "V (kn),Fn,RT (kN)\n15,0.75,8.3\n17,0.85,n/a\n20,1,9.5\n25,1.2,#N/A",
        "V (kn),Fn,RT (kN)\n5,0.25,\n15,0.75,8.3\n20,1,9.5",
        "DESIGN POINT\nV [kn],Rtot [N]\n20,9500\nRESISTANCE TABLE\nV [kn],Rtot [N]\n15,8300\n20,9500",
        "Titik desain\nVs (knot);RT (kN)\n18;9\n\nHasil hitungan\nNo;Vs (knot);RT (kN)\n1;15;8,3\n2;20;9,5",
        "Speed (kn),RT (kN)\n15,8.3\n20,9.5\n\nAt design speed:\nSpeed (kn),RT (kN)\n18,9",
    ],
)
def test_rows_that_are_not_the_curve_are_left_out_and_said(text):
    columns, said = read("resistance", text)
    assert columns == {"speed_kn": [15, 20], "resistance_kN": [8.3, 9.5]}
    assert "left out" in said or "is read" in said


def test_two_loading_conditions_are_asked_about():
    text = "Sarat (m);Vs (kn);RT (kN)\n2;8;20\n2;10;35\n3;8;26\n3;10;44"
    assert "2: Sarat (m) 3" in refusal("resistance", text)
    assert read("resistance", text, "2")[0]["resistance_kN"] == [26, 44]


@pytest.mark.parametrize(
    ("heading", "kilowatts"),
    [("PE (kW)", 1), ("Effective power [W]", 0.001), ("Daya efektif (PK)", 0.73549875), ("EHP", 0.74569987),
     ("EHP (kW)", 1), ("P_E kW", 1)],
)  # fmt: skip
def test_effective_power_gives_resistance(heading, kilowatts):
    columns, said = read("resistance", f"Vs (kn);{heading}\n0;0\n8;80\n10;190")
    assert columns["resistance_kN"] == pytest.approx([80 * kilowatts / 8 / KNOT, 190 * kilowatts / 10 / KNOT])
    assert "divided by the speed" in said


@pytest.mark.parametrize("heading", ["Power (kW)", "BHP", "PE service (kW)", "Daya poros (kW)", "Thrust (kN)"])
def test_no_other_power_gives_resistance(heading):
    assert "No heading" in refusal("resistance", f"Vs (kn);{heading}\n8;80\n10;190")


@pytest.mark.parametrize(
    "header",
    [
        "Kecepatan (knot);RPM ME PS;RPM ME SB;Daya PS (kW);Daya SB (kW)",
        "Speed (kn);Port engine rpm;Stbd engine rpm;Port power (kW);Stbd power (kW)",
        "Vs;Putaran mesin kiri;Putaran mesin kanan;Daya kiri (kW);Daya kanan (kW)",
        "Vs;RPM (P);RPM (S);kW P/S;kW S/B",
        "Vs;ME 1 rpm;ME 2 rpm;ME 1 kW;ME 2 kW",
        "Speed (kn);Engine rpm;;Power (kW);\n;PS;SB;PS;SB",
    ],
)
def test_port_and_starboard_are_averaged(header):
    columns, said = read("trial", f"{header}\n8,6;1430;1425;200;210")
    assert columns == {"speed_kn": [8.6], "engine_rpm": [1427.5], "brake_kW": [205]} and "mean" in said


def test_a_stopped_engine_is_not_averaged():
    assert "C2" in refusal("trial", "Vs,RPM port,RPM stbd\n7,1500,300")
    assert "C2" in refusal("trial", "Vs,RPM port,RPM stbd\n7,1500,")


@pytest.mark.parametrize(
    ("heading", "knots"),
    [("MPH", 0.868976), ("Boat mph", 0.868976), ("km/jam", 1 / 1.852), ("GPS km/h", 1 / 1.852), ("m/s", 1 / KNOT),
     ("kn", 1)],
)  # fmt: skip
def test_a_unit_is_heading_enough(heading, knots):
    assert read("trial", f"RPM,{heading},GPH\n1000,7,2.0")[0]["speed_kn"] == pytest.approx([7 * knots])


def test_knots_are_told_from_kilonewtons():
    assert read("resistance", "kN,kn\n20,8")[0] == {"speed_kn": [8], "resistance_kN": [20]}


@pytest.mark.parametrize(
    "text",
    [
        "rpm\tkW (hp)\n1800\t900 (1207)\n1500\t780 (1046)",
        "Putaran;Daya kW / PK\n1800;900 / 1224\n1500;780 / 1061",
        "Engine speed,Power [kW (bhp)]\n1800,900 (1207)\n1500,780 (1046)",
        "rpm,BHP (kW)\n1800,1207 (900)\n1500,1046 (780)",
        "rpm    kW (hp)\n1800   900 (1,207)\n1500   780 (1,046)",
        "rpm,Power\n1800,900 kW (1207 hp)\n1500,780 kW (1046 hp)",
    ],
)
def test_two_units_in_a_cell(text):
    assert read("engine-curve", text)[0]["power_kW"] == pytest.approx([900, 780], abs=0.1)


@pytest.mark.parametrize("heading", ["hp (kW)", "Power (kW)"])
def test_two_numbers_that_do_not_fit_their_heading_are_refused(heading):
    assert "Cell B" in refusal("engine-curve", f"rpm,{heading}\n1800,900 (1207)")


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_other_workbooks_and_their_sheets(ending, capsys):
    path = DATA / "tables" / f"two_sheets.{ending}"
    assert main.main(["table", "resistance", str(path)]) == 2
    assert "--sheet" in capsys.readouterr().err
    assert main.main(["table", "resistance", str(path), "--sheet", "Lain"]) == 2
    assert "Kosong, Penuh" in capsys.readouterr().err
    assert main.main(["table", "resistance", str(path), "--sheet", "penuh"]) == 0
    printed = capsys.readouterr()
    assert json.loads(printed.out) == [{"speed_kn": 8, "resistance_kN": 26.125}, {"speed_kn": 10, "resistance_kN": 44}]
    assert "assumed: Speed in kn" in printed.err
    assert read_table(KINDS["resistance"], path, "Kosong")[0]["resistance_kN"] == 20.5


def findings(run, **values):
    solved = Solved(engine__mcr_kW=450, engine__rated_rpm=1800, **values)
    study = next(study for study in STUDIES if study.run is run)
    return solved, {finding.code: finding for finding in solved.analysis.outcome(0, study).of_kind(Finding)}


def test_a_project_that_holds_the_demand_offers_to_clear_it():
    curve = [{"rpm": 1800, "power_kW": 450}, {"rpm": 1400, "power_kW": 212}, {"rpm": 1000, "power_kW": 77}]
    solved, found = findings(power.installed_engine, engine__limit_curve=curve)
    finding = found["propeller_demand_as_limit"]
    assert (finding.level, finding.offer.changes) == ("warning", {propulsion.LIMIT_CURVE: None})
    for preset in envelope_presets(solved.analysis.cases[0]):
        assert not findings(power.installed_engine, engine__limit_curve=preset.changes[propulsion.LIMIT_CURVE])[1]


@pytest.mark.parametrize(("again", "level"), [(0.43, "warning"), (0.342, "note")])
def test_a_project_that_holds_two_propellers(again, level):
    table = [{"advance_ratio": j, "kt": kt, "kq": 0.04} for j, kt in ((0, 0.34), (0.6, 0.13), (0, again))]
    _, found = findings(
        open_water.installed, propeller__series="table", propeller__diameter_m=2, propeller__table=table
    )
    assert found["repeated_points"].level == level
