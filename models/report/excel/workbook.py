"""The workbook's sheets, in order."""

import io
import math
import re
from collections.abc import Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from models import __version__, files
from models.cancellation import Checkpoint, carry_on
from models.display import Display
from models.report.contents import Item, Report
from models.report.excel import cells
from models.report.excel.charts import ChartData
from models.report.excel.tables import write_table
from models.report.grid import to_grid
from models.report.plot import to_plot
from models.report.summary import LEVELS, findings_to_report
from models.results import Chart
from models.text import Words, tr

_ROW, _POINTS_A_CM = 15, 72 / 2.54
_Entry = tuple[str, str, str]  # section, caption, and where it is


def write_workbook(report: Report, display: Display, path: Path, checkpoint: Checkpoint = carry_on) -> None:
    book = Workbook()
    book.properties.creator = f"Baling {__version__}"
    summary = book.worksheets[0]
    summary.title = display.text(tr("Summary"))
    numbers = book.create_sheet(display.text(tr("Chart data")))
    data = ChartData(numbers)

    def set_up(sheet: Worksheet) -> None:
        cells.set_up_page(sheet, display.text(report.block.title), f"Baling {__version__}")

    def new_sheet(name: str) -> Worksheet:
        allowed = re.sub(r"[\[\]:*?/\\']", "", name)[:31].strip()
        sheet: Worksheet = book.create_sheet(allowed, len(book.worksheets) - 1)
        set_up(sheet)
        return sheet

    entries: list[_Entry] = []
    for section in report.sections:
        title = display.text(section.title)
        for item in section.items:
            checkpoint()
            if not isinstance(item.result, Chart):
                sheet, caption = (
                    new_sheet(f"{item.number} {display.text(item.result.title)}"),
                    display.text(item.caption),
                )
                write_table(sheet, caption, to_grid(item.result, display))
                entries.append((title, caption, f"{quote_sheetname(sheet.title)}!A1"))
        if figures := [item for item in section.items if isinstance(item.result, Chart)]:
            sheet = new_sheet(display.text(tr("{section} figures", section=section.title)))
            entries += [(title, *entry) for entry in _write_figures(sheet, figures, data, display, checkpoint)]
    set_up(summary)
    set_up(numbers)
    cells.put(numbers, 1, 1, display.text(tr("The numbers behind the figures follow. They are not meant for print.")))
    numbers.print_area = "A1:H1"
    if numbers.max_row == 1:
        book.remove(numbers)
    _write_summary(summary, report, entries, display)
    content = io.BytesIO()
    book.save(content)
    checkpoint()
    with files.replacing(path) as draft:
        draft.write_bytes(content.getvalue())


def _write_figures(
    sheet: Worksheet, figures: Sequence[Item], data: ChartData, display: Display, checkpoint: Checkpoint
) -> list[tuple[str, str]]:
    """As many to a page as fit whole, with their captions and notes."""
    page_width, page_height = cells.printable(landscape=False)
    across = range(1, 9)  # LibreOffice does not shrink a lone column to fit the page
    cells.set_widths(sheet, [(page_width + 2) / len(across)] * len(across))
    places, row, used = [], 1, 0.0
    for item in figures:
        checkpoint()
        assert isinstance(item.result, Chart)
        caption, plot = display.text(item.caption), to_plot(item.result, display)
        chart = data.chart(caption, plot)
        end = row + 1 + math.ceil(chart.height * _POINTS_A_CM / _ROW)
        cells.paragraph(sheet, row, across, caption, cells.CAPTION)
        sheet.add_chart(chart, f"A{row + 1}")
        for covered in range(row + 1, end):
            sheet.row_dimensions[covered].height = _ROW
        cells.paragraph(sheet, end, across, plot.note, cells.SMALL)
        height = sum(sheet.row_dimensions[own].height or _ROW for own in range(row, end + 1))
        if used and used + height > page_height:
            sheet.row_breaks.append(Break(id=row - 1))
            used = 0
        places.append((caption, f"{quote_sheetname(sheet.title)}!A{row}"))
        row, used = end + 1, used + height
    sheet.print_area = f"A1:{get_column_letter(across[-1])}{row - 1}"
    return places


def _write_summary(sheet: Worksheet, report: Report, entries: Sequence[_Entry], display: Display) -> None:
    cells.set_widths(sheet, [22, 78])
    both = range(1, 3)

    def pair(label: Words, text: Words) -> None:
        row = sheet.max_row + 1
        cells.paragraph(sheet, row, range(1, 2), display.text(label), cells.BOLD)
        cells.paragraph(sheet, row, range(2, 3), display.text(text))

    def heading(text: Words) -> None:
        cells.paragraph(sheet, sheet.max_row + 2, both, display.text(text), cells.CAPTION).fill = cells.SHADE

    cells.paragraph(sheet, 1, both, display.text(report.block.title), cells.TITLE)
    for label, text in report.block.details:
        pair(label, text)
    if report.notes:
        pair(tr("Notes"), report.notes)
    for summary in report.summaries:
        heading(summary.name)
        pair(tr("Verdict"), summary.verdict(display))
        for finding in findings_to_report(summary):
            pair(LEVELS[finding.level], finding.message)
    if entries:
        heading(tr("Contents"))
    previous = ""
    for section, caption, place in entries:
        pair("" if section == previous else section, caption)
        previous = section
        link = cells.put(sheet, sheet.max_row, 2, caption, cells.LINK)
        link.hyperlink = Hyperlink(ref=link.coordinate, location=place)
