import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton, QScrollArea

from models.fields import propulsion
from tests.gui.pdf import pages_of
from tests.gui.user import press

_KEYS = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return, "↓": Qt.Key.Key_Down, "⎋": Qt.Key.Key_Escape}


def strike(widget, keys):
    for key in keys:
        focused = widget.focusWidget()
        QTest.keyClick(focused, _KEYS[key]) if key in _KEYS else QTest.keyClicks(focused, key)


def typing(keys, look=None, then="\n"):
    def plan(dialog):
        dialog.activateWindow()
        for _ in range(500):  # qWaitForWindowActive is content with the dialog's parent
            if QApplication.activeWindow() is dialog:
                break
            QTest.qWait(10)
        strike(dialog, keys)
        if look:
            QTest.qWait(250)
            look(dialog)
        strike(dialog, then)
        assert not dialog.isVisible()

    return plan


def start_job(user, key):
    link = user.window.centralWidget().findChild(QPushButton, key)
    QTest.keyClick(link, Qt.Key.Key_Return)


def saved_answer(user, tmp_path):
    """The text of what Print / PDF saves if she only presses Enter."""
    user.will(typing(""))
    user.will_choose(tmp_path / "answer.pdf")
    user.keys("Ctrl+P")
    (page,) = pages_of(tmp_path / "answer.pdf")
    return page


def modify(user, keys, look=None, then="\n"):
    user.will(typing(keys, look, then))
    user.keys("Ctrl+M")


@pytest.mark.parametrize(
    ("locale", "words", "name"),
    [("en_US", "two inches", "Cropped by 2 in"), ("id_ID", "potong 2 inci", "Dipotong 2 in")],
)
def test_crop_the_ferrys_propeller_by_two_inches(user, tmp_path, words, name):
    user.will(typing("\t\t"), typing(words))
    start_job(user, "rework")
    user.qtbot.waitUntil(lambda: user.document.variant == name)
    assert (user.value("propeller.diameter_m"), user.value("propeller.pitch_m")) == (0.8492, 0.8802)
    assert 0.55 < user.value("propeller.area_ratio") < 0.55 * (0.9 / 0.8492) ** 2
    page = saved_answer(user, tmp_path)
    assert name in page and "8492" in page and "8802" not in page  # the pitch is no change
    user.keys("Ctrl+Z")
    assert name not in user.document.project.names and not user.document.modified


@pytest.mark.parametrize(
    ("locale", "words", "name", "speed"),
    [("en_US", "9.9", "Lengthened by 9.9 m", "10.4"), ("id_ID", "9,9", "Diperpanjang 9,9 m", "10,4")],
)
def test_lengthen_the_coaster(user, tmp_path, words, name, speed):
    def look(dialog):
        assert speed in dialog.preview.verdict.text() and dialog.name.text() == name
        assert not user.document.modified

    user.will(typing("\t\t"), typing(words, look))
    start_job(user, "lengthen")
    user.qtbot.waitUntil(lambda: user.document.variant == name)
    assert user.document.project.patches[1:] == ({"name": name, "hull": {"insert_length_m": 9.9}},)
    loss = "0.24 kn".replace(".", speed[2])
    assert speed in user.verdict and loss in user.verdict
    page = saved_answer(user, tmp_path)
    assert name in page and loss in page


def test_a_new_ship_is_offered_her_job_once_she_has_an_answer(user):
    def labels():
        return [each.text() for each in user.window.findChildren(QPushButton) if each.isVisible()]

    user.will(typing(""))
    start_job(user, "load")
    user.qtbot.waitUntil(lambda: user.window.workspace is not None)
    user.choose("hull.ship_type", "tug")
    for path, text in (("hull.lwl_m", "28"), ("hull.beam_m", "9"), ("hull.draught_m", "3.4")):
        user.type(path, text)
    user.qtbot.waitUntil(lambda: "Modify…" in labels())  # a tool bar shows its widgets when it is next laid out
    user.type("engine.mcr_kW", "900")
    user.will(typing("-40 cm"))
    press(user.window, "Next: Load or lighten…")
    assert (user.document.variant, user.value("hull.draught_m")) == ("Draught 3 m", 3)
    assert "Modify…" in labels()


def test_what_is_no_number_makes_no_variant_and_stays_to_be_mended(user):
    def look(dialog):
        assert "not a unit" in dialog.preview.verdict.text() and not dialog.preview.table.isVisible()
        assert dialog.focusWidget().text() == "2 kW"

    user.example("coaster_lengthening")
    modify(user, "↓↓\n2 kW\n", look, "⎋")
    assert not user.document.modified


def test_more_pitch_under_her_own_name(user):
    def rename(dialog):
        dialog.name.setFocus()
        dialog.name.selectAll()

    user.example("fishing_boat_engine")
    modify(user, "↓↓\n\t\t\t2 in more pitch", rename, "Coarser\n")
    assert (user.document.variant, user.value("propeller.pitch_m")) == ("Coarser", pytest.approx(0.61 * 0.91 + 0.0508))


def test_an_engine_is_typed_as_new_values(user):
    user.example("fishing_boat_engine")
    modify(user, "↓↓↓↓\n60 PS\t2600")
    assert (user.document.variant, user.value("engine.rated_rpm")) == ("Engine of 60 PS", 2600)


def test_a_catalogue_engine_may_keep_her_gearbox(user):
    def look(dialog):
        press(dialog, "Engine catalogue…")
        assert dialog.proposal.case.stored(propulsion.GEAR_RATIO) != 4.3
        press(dialog, "Keep her gearbox of 4.3:1")

    user.example("fishing_boat_engine")
    user.will(typing("↓↓↓↓\n", look), typing("4JH5E"))
    user.keys("Ctrl+M")
    assert "4JH5E" in user.document.variant
    assert (user.value("engine.mcr_kW"), user.value("drive.gear_ratio"), user.document.history.count()) == (
        39.6,
        4.3,
        1,
    )


def test_anything_else_is_found_by_name_and_a_variant_can_be_amended(user):
    user.example("coaster_lengthening")
    modify(user, "↓↓↓↓↓↓\nsea margin\n25")
    assert (user.document.variant, user.value("resistance.sea_margin_percent")) == ("Sea margin 25 %", 25)
    modify(user, "\n5", lambda dialog: press(dialog, "Change this variant"), "")
    assert (user.document.variant, user.value("hull.insert_length_m")) == ("Sea margin 25 %", 5)


@pytest.mark.parametrize("locale", ["en_US", "id_ID"])
def test_the_start_page_fits_a_laptop(user):
    page = user.window.centralWidget()
    assert isinstance(page, QScrollArea)
    assert (page.verticalScrollBar().maximum(), page.horizontalScrollBar().maximum()) == (0, 0)


def test_the_overview_is_typed_straight_down(user):
    user.keys("Ctrl+N")
    user.type("drive.gear_ratio", "2.62")
    strike(user.window, "2.58\t")
    assert user.value("propeller.diameter_m") == 2.58
