"""The workbook's sheets, in order."""

import io
import re
from collections.abc import Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.utils import quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from models import __version__, files
from models.analysis import Checkpoint, carry_on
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

_CHART_ROWS = 22  # of 15 points, which a chart's height takes
_Entry = tuple[str, str, str]  # section, caption, and where it is


def write_workbook(report: Report, display: Display, path: Path, checkpoint: Checkpoint = carry_on) -> None:
    book = Workbook()
    book.properties.creator = f"Baling {__version__}"
    summary = book.worksheets[0]
    summary.title = display.text(tr("Summary"))
    numbers = book.create_sheet(display.text(tr("Chart data")))
    data = ChartData(numbers)

    def set_up(sheet: Worksheet, *, landscape: bool = False) -> None:
        cells.set_up_page(sheet, display.text(report.block.title), f"Baling {__version__}", landscape=landscape)

    def new_sheet(name: str) -> Worksheet:
        allowed = re.sub(r"[\[\]:*?/\\']", "", name)[:31].strip()
        sheet: Worksheet = book.create_sheet(allowed, len(book.worksheets) - 1)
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
                set_up(sheet, landscape=write_table(sheet, caption, to_grid(item.result, display)))
                entries.append((title, caption, f"{quote_sheetname(sheet.title)}!A1"))
        if figures := [item for item in section.items if isinstance(item.result, Chart)]:
            sheet = new_sheet(display.text(tr("{section} figures", section=section.title)))
            set_up(sheet)
            entries += [(title, *entry) for entry in _write_figures(sheet, figures, data, display, checkpoint)]
    set_up(summary)
    set_up(numbers)
    cells.put(numbers, 1, 1, display.text(tr("The numbers behind the figures follow. They are not meant for print.")))
    numbers.print_area = "A1:H1"
    _write_summary(summary, report, entries, display)
    content = io.BytesIO()
    book.save(content)
    checkpoint()
    with files.replacing(path) as draft:
        draft.write_bytes(content.getvalue())


def _write_figures(
    sheet: Worksheet, figures: Sequence[Item], data: ChartData, display: Display, checkpoint: Checkpoint
) -> list[tuple[str, str]]:
    """Two to a page."""
    cells.set_widths(sheet, [97])
    places, row = [], 1
    for number, item in enumerate(figures, 1):
        checkpoint()
        assert isinstance(item.result, Chart)
        caption, plot = display.text(item.caption), to_plot(item.result, display)
        cells.paragraph(sheet, row, range(1, 2), caption, cells.CAPTION)
        sheet.add_chart(data.chart(caption, plot), f"A{row + 1}")
        for covered in range(row + 1, row + 1 + _CHART_ROWS):
            sheet.row_dimensions[covered].height = 15
        cells.paragraph(sheet, row + 1 + _CHART_ROWS, range(1, 2), plot.note, cells.SMALL)
        places.append((caption, f"{quote_sheetname(sheet.title)}!A{row}"))
        row += _CHART_ROWS + 2
        if number % 2 == 0 and number < len(figures):
            sheet.row_breaks.append(Break(id=row - 1))
    sheet.print_area = f"A1:A{row - 1}"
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
    heading(tr("Contents"))
    previous = ""
    for section, caption, place in entries:
        pair("" if section == previous else section, caption)
        previous = section
        link = cells.put(sheet, sheet.max_row, 2, caption, cells.LINK)
        link.hyperlink = Hyperlink(ref=link.coordinate, location=place)
