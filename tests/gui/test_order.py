"""From an overloaded engine to the paper that a propeller shop gets."""

from dataclasses import replace

import ezdxf
import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox

from gui.paper.output import write_pdf
from models.analysis import Analysis
from models.language.display import Display
from models.language.text import tr
from models.projects import storage
from models.projects.examples import example
from models.report.front import Paragraph, Passage
from models.report.order import order_sheet
from tests.gui.pdf import pages_of
from tests.gui.test_report_choice import toggling
from tests.gui.user import press


def choosing(choices, then):
    def plan(dialog):
        for path, value in choices.items():
            box = dialog.findChild(QComboBox, path)
            for _ in range(box.findData(value)):
                QTest.keyClick(box, Qt.Key.Key_Down)
        press(dialog, then)

    return plan


def test_the_overloaded_yanmar_leads_to_a_gearbox_its_pitch_a_shaft_check_and_a_printed_order(
    user, tmp_path, monkeypatch
):
    user.example("fishing_boat_engine", "drive")
    user.document.switch_to(2)
    assert "engine overloaded" in user.verdict
    user.show(user.page.panel.tables, "Stock gearboxes")
    press(user.page, "Use this gearbox")
    assert "overloaded" not in user.verdict
    user.type("shaft.diameter_mm", "1.5 in")
    assert "shaft too thin" in user.verdict
    user.type("shaft.diameter_mm", "50")
    assert "shaft too thin" not in user.verdict

    path = tmp_path / "printed.pdf"
    monkeypatch.setattr(QPrintDialog, "exec", lambda dialog: dialog.printer().setOutputFileName(str(path)) or 1)
    user.tab("propeller")
    user.will(choosing({"propeller.hand": "left", "propeller.tolerance_class": "II"}, "Print…"))
    press(user.page, "Order sheet…")
    assert user.value("propeller.tolerance_class") == "II"
    page, overleaf = pages_of(path)
    assert "Blade offsets" in overleaf
    for text in (
        "Engine Yanmar 4JH5E",
        "Gearbox Advance MA125 Gear ratio 4.050",
        "Propeller rpm at MCR 740.7",  # 3000 / 4.05
        "Work Repitch Number off 1 Hand Left-handed",
        "Material ____",
        "Seen from aft",
        "Diameter 610.0 mm Diameter 24.02 in Pitch 595.5 mm Pitch 23.44 in",
        "Shaft, as fitted 50.0 mm Shaft, least by rule",
        "Mean pitch of the propeller ±1 % 6.0",
        "this propeller is smaller",
        "The propeller cavitates",
        "not class approval. Blade thickness by class rule is not checked.",
        "Checked by",
    ):
        assert text in page
    assert "overloaded" not in page


def test_the_print_and_excel_dialogs_offer_it(user, tmp_path):
    user.example("ferry_propeller_repair")
    user.document.switch_to(1)
    for keys, then, name in (("Ctrl+P", "Save as PDF…", "a.pdf"), ("Ctrl+E", "Save as Excel…", "a.xlsx")):
        user.will(toggling(user, ["order_sheet"], then))
        user.will_choose(tmp_path / name)
        user.keys(keys)
    assert "Diameter 900.0 830.0 -70.0 mm" in pages_of(tmp_path / "a.pdf")[0]
    sheet = load_workbook(tmp_path / "a.xlsx")["Propeller order sheet"]
    rows = [[value for value in row if value is not None][:5] for row in sheet.iter_rows(values_only=True)]
    assert pytest.approx(["Diameter", 900, 830, -70, "mm"]) in rows
    assert not user.document.modified


def test_warnings_that_have_no_room_run_on_and_are_not_lost(qapp, tmp_path):
    sheet = order_sheet(Analysis(example("ferry_propeller_repair")), 1)
    many = Passage(tr("Warnings"), [Paragraph("", f"Warning {number}.") for number in range(60)])
    write_pdf(replace(sheet, passages=[sheet.passages[0], many]), Display(), path := tmp_path / "a.pdf")
    first, second, _ = pages_of(path)
    assert "not class approval" in first and "Checked by" in second
    assert all(f"Warning {number}." in f"{first} {second}" for number in range(60))


def test_the_drawing_goes_out_as_dxf(user, tmp_path):
    user.example("ferry_propeller_repair", "propeller")
    user.document.switch_to(1)
    user.will_choose(tmp_path / "blade")
    press(user.page, "Export the drawing as DXF…")
    sizes = [each.get_measurement() for each in ezdxf.readfile(tmp_path / "blade.dxf").modelspace().query("DIMENSION")]
    assert max(sizes) == pytest.approx(830)


def test_it_never_replaces_a_project(user, tmp_path):
    user.example("ferry_propeller_repair", "propeller")
    storage.save(example("tender_nozzle"), path := tmp_path / "a.pdf")
    before = path.read_bytes()
    user.will("Save as PDF…", "OK")
    user.will_choose(path)
    press(user.page, "Order sheet…")
    assert path.read_bytes() == before and "It is a Baling project" in user.told[0]


@pytest.mark.parametrize("command", ["Order sheet…", "Export the drawing as DXF…"])
def test_without_a_propeller_she_is_told_what_to_enter(user, command):
    user.keys("Ctrl+N")
    user.tab("propeller")
    user.will("OK")
    press(user.page, command)
    assert user.told[0].startswith("First enter: ")
