import threading

import pytest
from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QTextBrowser

from gui.dialogs.help import Help
from models.fields.resistance import SEA_MARGIN
from models.results import Chart
from models.ship import suggestion
from models.studies.propeller import best_propeller as study
from tests.gui.user import hover, press

COASTER = "coaster_lengthening"


@pytest.fixture
def slow_optimiser(monkeypatch):
    """Holds the search for the best propeller until it is let go, and notes its threads."""
    release, threads = threading.Event(), []

    def held(*arguments):
        threads.append(threading.current_thread())
        release.wait(20)
        return suggestion.search_among(*arguments)

    monkeypatch.setattr(study, "search_among", held)
    release.threads = threads
    yield release
    release.set()


def test_slow_work_is_off_the_interface_thread_and_its_old_result_is_never_shown(user, slow_optimiser):
    slow_optimiser.set()
    user.example(COASTER, "propeller")
    tables = user.page.panel.tables
    before = user.show(tables, "Best propeller").model().index(2, 3).data()
    slow_optimiser.clear()
    user.type("drive.gear_ratio", "3")
    user.tab("propeller")
    user.qtbot.waitUntil(lambda: len(slow_optimiser.threads) > 1)
    assert (tables.shown, tables.view.isVisible()) == (None, False)
    assert "likely" not in user.verdict
    slow_optimiser.set()
    assert user.show(tables, "Best propeller").model().index(2, 3).data() != before
    assert threading.main_thread() not in slow_optimiser.threads


def test_the_chart_in_sight_follows_an_edit_at_once_and_the_one_behind_it_soon_after(user):
    def known():
        outcomes = filter(None, user.window.results.own_outcomes())
        return {chart.title.message for outcome in outcomes for chart in outcome.of_kind(Chart)}

    user.example(COASTER)
    charts, titles = user.page.panel.charts, ["Matching diagram", "Speed against power"]
    for margin, (in_sight, behind) in ((20, titles), (25, titles[::-1])):
        user.show(charts, in_sight)
        before = charts.shown
        user.document.edit("edit", {SEA_MARGIN: margin})
        assert charts.shown.title.message == in_sight
        assert charts.shown is not before
        assert behind not in known()
        user.settle()
        assert behind in known()


def test_background_work_can_be_stopped_and_resumed(user, slow_optimiser):
    user.example(COASTER, "propeller")
    user.qtbot.waitUntil(lambda: bool(slow_optimiser.threads))
    press(user.window.workspace.findings, "Stop")
    slow_optimiser.set()
    user.qtbot.waitUntil(lambda: not slow_optimiser.threads[0].is_alive())
    assert "likely" not in user.verdict
    press(user.window.workspace.findings, "Resume")
    user.settle()
    assert "likely" in user.verdict


def test_a_finding_leads_to_its_field(user):
    user.example("ferry_propeller_repair", "fuel")
    user.settle()
    findings = user.window.workspace.findings
    row = [finding.code for finding in findings.findings].index("thrust_impossible")
    assert not findings.list.isVisible()
    press(findings, "Show")
    item = findings.list.item(row)
    assert "These figures cannot all be true" in item.text()
    findings.list.scrollToItem(item)
    QTest.mouseClick(
        findings.list.viewport(), Qt.MouseButton.LeftButton, pos=findings.list.visualItemRect(item).center()
    )
    assert QApplication.focusWidget().objectName() == "design_speed_kn"


def test_the_cursor_reads_out_both_axes(user):
    user.example(COASTER)
    user.settle()
    view = user.page.panel.charts.view
    with user.qtbot.waitSignal(view.pointed, check_params_cb=bool) as read:
        hover(view.viewport(), QPoint(300, 100))
    assert "Engine rpm" in read.args[0]
    assert "Brake power" in read.args[0]


def test_a_table_is_copied_with_its_headers_and_no_formula(user):
    user.example(COASTER, "compare")
    user.document.apply("rename", user.document.project.renamed(1, "=1+1"))
    user.show(user.page.panel.tables, "At the service rating")
    press(user.page.panel.tables, "Copy")
    header, base, variant, _ = (line.split("\t") for line in QApplication.clipboard().text().splitlines())
    assert (header[:2], base[0], variant[0]) == (["Variant", "BHP (kW)"], "As built", " =1+1")


def test_language_and_units_change_what_is_shown_but_not_what_is_stored(user):
    def choose(dialog):
        for key, value in (
            ("language", "id"),
            ("units/power", "PS"),
            ("units/propeller_length", "in"),
            ("theme", "dark"),
        ):
            box = dialog.findChild(QComboBox, key)
            box.setCurrentIndex(box.findData(value))
        press(dialog, "OK")

    user.example(COASTER)
    stored = user.document.project
    user.will(choose)
    user.keys("Ctrl+,")
    assert "10,7 kn" in user.verdict
    assert "In service" not in user.verdict
    assert user.page.panel.charts.view.shown.y.title.endswith("(PS)")
    assert user.page.panel.charts.view.has_curves()
    line = user.control("propeller.diameter_m")
    assert line.text() == "101,5748"
    user.keys("Tab")
    assert user.document.project is stored
    user.type("propeller.diameter_m", "100")
    assert user.value("propeller.diameter_m") == 2.54


@pytest.mark.parametrize("locale", ["id_ID"])
def test_the_language_follows_the_system(user):
    assert (user.window.context.display.language, user.window.context.display.decimal_mark) == ("id", ",")


@pytest.mark.parametrize("locale", ["en_US", "id_ID"])
def test_every_tab_fits_a_small_laptop_at_150_per_cent(user):
    user.example("fishing_boat_engine")
    for number in range(10):
        user.keys(f"Ctrl+{number}")
        user.settle()
        least = user.window.minimumSizeHint()
        assert (least.width() <= 1366 / 1.5, least.height() <= 768 / 1.5 - 60) == (True, True), (number, least)


def test_building_a_tab_opens_no_stray_window_that_would_take_the_keys(user):
    shown = []

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Show and watched.isWidgetType() and watched.isWindow():
                shown.append(type(watched).__name__)
            return False

    QApplication.instance().installEventFilter(watcher := Watcher())
    user.example("fishing_boat_engine")
    for number in range(10):
        user.keys(f"Ctrl+{number}")
    QApplication.instance().removeEventFilter(watcher)
    assert shown == []


def test_help_opens_the_manual(user):
    user.keys("F1")
    assert "Tutorial" in user.window.findChild(Help).findChild(QTextBrowser).toPlainText()


def test_a_table_that_changed_while_folded_opens_with_room_for_its_text(user):
    user.example("coaster_lengthening")
    tables = user.page.panel.tables
    assert not tables.view.isVisible()
    user.type("interaction.relative_rotative_efficiency", "1.01")
    view = user.show(tables, "Operating points")
    assert view.isVisible()
    model, width = view.model(), view.fontMetrics().horizontalAdvance
    assert view.horizontalHeader().length() == view.viewport().width()
    assert all(view.columnWidth(column) > width(model.index(0, column).data()) for column in range(model.columnCount()))
