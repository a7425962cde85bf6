"""Reports and diagrams as PDF, on a printer that writes a file, and as pictures."""

import base64
import errno
import re
from dataclasses import replace
from datetime import date
from functools import cache, partial
from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QColor, QFontDatabase, QImage, QPageRanges
from PySide6.QtPrintSupport import QPrinter

from gui.charts.figure import as_image, as_png, as_svg, legend_height
from gui.paper import output, printing
from gui.paper.layout import Diagram
from gui.paper.pages import Lettering
from models import __version__
from models import quantities as q
from models.analysis import Analysis
from models.cancellation import Cancelled
from models.fields import general, propulsion, topics
from models.language.display import Display
from models.language.text import Refusal, notation, tr
from models.projects.examples import EXAMPLES, example
from models.projects.project import Project
from models.report.contents import Item, Section, assemble, title_block
from models.report.plot import to_plot
from models.results import Axis, Chart, Line, Series, Table, Worksheet
from models.studies.registry import MATCHING_DIAGRAM
from tests.gui.pdf import pages_of, words_of
from tests.support import cancelling_after, failed_write

pytestmark = pytest.mark.usefixtures("qapp")

EN = Display()
SIGNED = {general.YARD: "Dok & Co", general.JOB: "J-042", general.PREPARED: "Ayu", general.CHECKED: "Budi"}
A4, A3 = (595, 842), (842, 1191)  # points


@cache
def analysis(name="coaster_propellers"):
    return Analysis(example(name).edited(0, SIGNED))


def diagram(of=None):
    of = of or analysis()
    return Diagram(of.outcome(0, MATCHING_DIAGRAM).of_kind(Chart)[0], title_block(of, 0), "The verdict")


def report_of(*sections):
    parts = [Section(notation(f"Part {n}"), [Item(n, result)]) for n, result in enumerate(sections, 1)]
    return replace(assemble(analysis(), ()), sections=parts)


@pytest.fixture
def pdf(tmp_path):
    def write(content, paper="A4"):
        output.write_pdf(content, EN, tmp_path / "out.pdf", paper)
        return tmp_path / "out.pdf"

    return write


def sizes_of(path):
    boxes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", path.read_bytes())
    return [(round(float(width)), round(float(height))) for width, height in boxes]


def bitmaps_in(path):
    return path.read_bytes().count(b"/Subtype /Image")


def squeezed(text):
    return "".join(text.split())


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_examples_report_is_whole(pdf, name):
    report = assemble(analysis(name))
    path = pdf(report)
    assert set(sizes_of(path)) == {A4}
    assert bitmaps_in(path) == 0
    pages = pages_of(path)
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
    for text in (*SIGNED.values(), f"Baling {__version__}", *example(name).names):
        assert text in pages[0]
    everything = squeezed("".join(pages))
    for number, section in enumerate(report.sections, 1):
        heading = f"{number} {EN.text(section.title)}"
        listed = int(re.search(rf"{EN.text(section.title)} on page (\d+)", pages[0])[1])
        assert squeezed(heading + EN.text(section.items[0].caption)) in squeezed(pages[listed - 1])
        assert [item for item in section.items if squeezed(EN.text(item.caption)) not in everything] == []
    assert max(right for _, _, right, _ in words_of(path)) < A4[0] - 30


@pytest.mark.parametrize("language", ["en", "id"])
def test_the_lengthening_takes_at_most_twelve_pages(tmp_path, language):
    path = tmp_path / "out.pdf"
    output.write_pdf(assemble(Analysis(example("coaster_lengthening", language))), Display.usual(language), path)
    assert 6 < len(sizes_of(path)) <= 12


@pytest.mark.parametrize("language", ["en", "id"])
@pytest.mark.parametrize("name", EXAMPLES)
def test_the_answer_is_one_page_with_every_sentence_and_each_warning_shown_or_counted(tmp_path, name, language):
    report, display, path = assemble(analysis(name), ()), Display.usual(language), tmp_path / "out.pdf"
    output.write_pdf(report, display, path)
    (page,) = pages_of(path)
    front = report.front
    texts = [p.text for passage in (front.changed, front.conclusion) for p in passage.paragraphs]
    texts += [front.tables[0].title, front.figures[0].title, *SIGNED.values()]
    assert [text for text in map(display.text, texts) if squeezed(text) not in squeezed(page)] == []
    left = [p for p in front.warnings.paragraphs if squeezed(display.text(p.text)) not in squeezed(page)]
    if left:
        assert name == "fishing_boat_engine"
        assert display.text(tr("… and {count} more, in the report.", count=len(left))) in page


def test_the_desktops_font_changes_no_page(qapp, pdf):
    report, usual = assemble(analysis("ferry_propeller_repair"), ()), qapp.font()
    before = pages_of(pdf(report))
    qapp.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    try:
        assert qapp.font().family() != usual.family()
        assert pages_of(pdf(report)) == before
    finally:
        qapp.setFont(usual)


def test_with_many_variants_page_one_counts_what_goes_on_the_next(pdf):
    project = example("coaster_lengthening")
    for n in range(9):
        project = project.with_variant(f"Pitch{n} " + "long " * 30).edited(
            3 + n, {propulsion.PITCH_RATIO: 0.65 + n / 500}
        )
    report = assemble(Analysis(project), [topics.VESSEL])
    first, *others = pages_of(pdf(report))
    assert all(text in first for text in ("more, on the next page.", "Matching diagram", "Seen by the owner"))
    everything = squeezed(first + "".join(others))
    assert all(squeezed(EN.text(p.text)) in everything for p in report.front.conclusion.paragraphs)
    (alone,) = pages_of(path := pdf(replace(report, sections=[])))
    assert "more, in the report." in alone
    assert max(bottom for *_, bottom in words_of(path)) < A4[1] - 30


def test_only_the_chosen_sections_are_printed(pdf):
    text = " ".join(pages_of(pdf(assemble(analysis(), [topics.MATCHING]))))
    assert "Rough hull Service rating 10.21 619.1" in text
    assert "Figure 1. Matching diagram" in text
    assert "Resistance by speed" not in text
    assert "Open water" not in text


@pytest.mark.parametrize(("paper", "size"), [("A4", A4), ("A3", A3)])
def test_a_diagram_is_one_sheet_with_its_title_block(pdf, paper, size):
    path = pdf(diagram(), paper)
    assert sizes_of(path) == [size[::-1]]
    assert bitmaps_in(path) == 0
    (page,) = pages_of(path)
    wanted = ("KM Khatulistiwa-8", "Yanmar Z280-ST", "1 × B4-70", date.today().isoformat(), f"Baling {__version__}")
    for text in (*wanted, *SIGNED.values(), "The verdict", "10.21 kn"):
        assert text in page


def test_the_logo_is_the_only_bitmap(pdf):
    logo = QImage(60, 30, QImage.Format.Format_RGB32)
    logo.fill(QColor("navy"))
    project = example("coaster_propellers").edited(0, {general.LOGO: base64.b64encode(as_png(logo)).decode()})
    assert bitmaps_in(pdf(diagram(Analysis(project)))) == 1


def test_a_users_text_stays_text_and_on_the_page(pdf):
    project = example("coaster_propellers").renamed(0, "=1+1").renamed(1, "P/D [0.74] {0}\x07").renamed(2, "W" * 400)
    project = project.edited(0, {general.TITLE: "<b>A &amp; B</b>", general.YARD: "long " * 200})
    path = pdf(assemble(Analysis(project), [topics.MATCHING, topics.COMPARE]))
    pages = pages_of(path)
    assert all("<b>A &amp; B</b>" in page for page in pages)
    assert "Matching diagram: =1+1" in " ".join(pages)
    assert "Matching diagram: P/D [0.74] {0}" in " ".join(pages)
    assert all(left > 45 and right < A4[0] - 30 and bottom < A4[1] - 30 for left, _, right, bottom in words_of(path))


def test_an_empty_project_gives_one_page(pdf):
    (page,) = pages_of(pdf(assemble(Analysis(Project()))))
    assert "No answer yet" in page


@pytest.mark.parametrize("rows", range(58, 68))
def test_a_long_table_repeats_its_header_and_leaves_no_lone_row(pdf, rows):
    table = Table(notation("Long"), [q.KT.cells(f"row{n}" for n in range(rows))])
    pages = pages_of(pdf(report_of(table)))[1:]
    assert re.findall(r"row(\d+)", " ".join(pages)) == [str(n) for n in range(rows)]
    assert all("KT row" in page and len(re.findall(r"row\d", page)) >= 3 for page in pages)


def test_a_wide_worksheet_repeats_formula_and_source_in_each_part(pdf):
    line = Line(q.KT, tuple(1000.0 + n for n in range(30)), "a/b", "Origin")
    sheet = Worksheet(notation("Wide"), [line], heads=tuple(f"Ship{n}" for n in range(30)))
    text = pages_of(pdf(report_of(sheet)))[1]
    assert re.findall(r"\b10\d\d\b", text) == [str(1000 + n) for n in range(30)]
    assert text.count("Table 1. Wide") == text.count("a/b") == text.count("Origin") > 1


def file_printer(path, content):
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFormat(QPrinter.OutputFormat.PdfFormat)
    printer.setOutputFileName(str(path))
    printer.setResolution(1200)
    printer.setPageLayout(output.page_layout(content))
    return printer


def test_a_printer_at_1200_dpi_gives_the_same_page(pdf, tmp_path):
    path = tmp_path / "printed.pdf"
    printing.send(output.lay_out(diagram(), EN, output.page_layout(diagram())), file_printer(path, diagram()))
    assert bitmaps_in(path) == 0
    assert words_of(path) == [pytest.approx(box, abs=1) for box in words_of(pdf(diagram()))]


@pytest.mark.parametrize(
    ("ranges", "reverse", "copies", "collate", "expected"),
    [
        ("2-3", False, 1, True, "23"),
        ("4-99", False, 1, True, "45"),
        ("1,3-4,9", True, 1, True, "431"),
        ("1-2", False, 2, True, "1212"),
        ("1-2", True, 2, False, "2211"),
    ],
)
def test_a_printer_prints_the_pages_asked_for(tmp_path, ranges, reverse, copies, collate, expected):
    printer = file_printer(path := tmp_path / "printed.pdf", diagram())
    printer.setPageRanges(QPageRanges.fromString(ranges))
    printer.setPageOrder(QPrinter.PageOrder.LastPageFirst if reverse else QPrinter.PageOrder.FirstPageFirst)
    printer.setCopyCount(copies)
    printer.setCollateCopies(collate)
    printing.send(numbered_pages(), printer)
    assert "".join(re.findall(r"\d", " ".join(pages_of(path)))) == expected


def numbered_pages():
    return [[Lettering(12).set([number], 0, 0, 100)] for number in "12345"]


def test_copies_are_left_to_a_printer_that_makes_them(tmp_path):
    printer = file_printer(path := tmp_path / "printed.pdf", diagram())
    printer.setCopyCount(3)
    printer.supportsMultipleCopies = lambda: True
    printing.send(numbered_pages(), printer)
    assert re.findall(r"\d", " ".join(pages_of(path))) == list("12345")


def test_a_range_beyond_the_end_is_refused_and_prints_no_blank_page(tmp_path):
    printer = file_printer(path := tmp_path / "printed.pdf", diagram())
    printer.setFromTo(7, 9)
    with pytest.raises(Refusal) as refusal:
        printing.send(numbered_pages(), printer)
    assert "page 7-9, but the last page is 5" in EN.text(refusal.value.reason)
    assert not path.exists()


def test_a_plot_as_png_has_its_curves():
    image = QImage.fromData(as_png(as_image(to_plot(diagram().chart, EN), EN)))
    colours = {image.pixelColor(image.width() // 2, y).name() for y in range(image.height())}
    assert "#0072b2" in colours


def test_a_plot_as_svg_is_vectors_and_text():
    series = [Series("<b> & =1+1", [0, 1], [0, 1]), Series("b", [0, 1], [1, 0])]
    chart = Chart(notation("Test"), Axis(q.KT), Axis(q.KQ), series, "A note")
    svg = ElementTree.fromstring(as_svg(to_plot(chart, EN), EN))
    assert not svg.findall(".//{*}image")
    assert {"<b> & =1+1", "A note"} <= {text.text.strip() for text in svg.findall(".//{*}text")}
    assert any(group.get("stroke-dasharray", "none") != "none" for group in svg.iter())


def test_lines_end_at_the_frame_without_a_clip():
    zigzag = Series("", [-1, 0.2, 0.4, 0.6, 0.8, 3], [0.5, 0.5, 9, 0.5, 0.5, -1], style=0)
    past_a_corner = Series("", [-1, 0.2], [0.5, 2], style=0)
    chart = Chart(notation("Test"), Axis(q.KT, 0, 1), Axis(q.KQ, 0, 1), [zigzag, past_a_corner])
    svg = ElementTree.fromstring(as_svg(to_plot(chart, EN), EN))
    assert not svg.findall(".//{*}clipPath")
    frame = {key: float(svg.findall(".//{*}rect")[-1].get(key)) for key in ("x", "y", "width", "height")}
    lines = svg.findall(".//{*}g[@stroke='#0072b2']/{*}polyline")
    assert len(lines) == 2
    for point in " ".join(line.get("points") for line in lines).split():
        x, y = map(float, point.split(","))
        assert -0.01 < x - frame["x"] < frame["width"] + 0.01
        assert -0.01 < y - frame["y"] < frame["height"] + 0.01


def test_a_legend_leaves_room_for_the_plot():
    series = [Series(f"{n} " + "long name " * 20, [0, 1], [0, n]) for n in range(200)]
    assert legend_height(to_plot(Chart(notation("Test"), Axis(q.KT), Axis(q.KQ), series), EN), 680, 9) <= 400


@pytest.mark.parametrize(("step", "code"), [("replace", errno.EACCES), ("open", errno.EROFS), ("open", errno.ENOSPC)])
def test_a_failed_write_says_so_and_leaves_the_old_file_whole(tmp_path, step, code):
    write = partial(output.write_pdf, diagram(), EN)
    assert "old.pdf cannot be written" in failed_write(write, tmp_path / "old.pdf", step, code)


@pytest.mark.parametrize("allowed", [0, 1])
def test_cancelling_writes_nothing(tmp_path, allowed):
    with pytest.raises(Cancelled):
        output.write_pdf(diagram(), EN, tmp_path / "new.pdf", checkpoint=cancelling_after(allowed))
    assert list(tmp_path.iterdir()) == []
