"""Writing cells, and setting a sheet up for print."""

import math
import re
from collections.abc import Sequence

from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

TITLE, CAPTION, BOLD = (
    Font(name="Calibri", size=16, bold=True),
    Font(name="Calibri", size=12, bold=True),
    Font(name="Calibri", size=11, bold=True),
)
SMALL, ESTIMATED = (
    Font(name="Calibri", size=9, color="555555"),
    Font(name="Calibri", size=11, italic=True, color="7A5200"),
)
LINK = Font(name="Calibri", size=11, color="0B5394", underline="single")
SHADE = PatternFill("solid", start_color="E3EAF2")
_RULE = Side(style="thin", color="B0B0B0")
RULED = Border(left=_RULE, right=_RULE, top=_RULE, bottom=_RULE)
LEFT = Alignment(horizontal="left", vertical="top", wrap_text=True)
INDENTED = Alignment(horizontal="left", vertical="top", wrap_text=True, indent=1)
RIGHT = Alignment(horizontal="right", vertical="top", wrap_text=True)
CENTRE = Alignment(horizontal="center", vertical="center", wrap_text=True)
_LONGEST_TEXT, _TALLEST_ROW = 32_000, 409
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as "A"
_SIDE_MARGIN, _END_MARGIN = 0.6, 0.75  # inches
_A4 = (595, 842)  # points
_POINTS_A_LETTER = 5.6  # of a column's width; it varies a little with the system's fonts


def put(sheet: Worksheet, row: int, column: int, value: str | float, font: Font | None = None) -> Cell:
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)
    if isinstance(value, str):
        cell.value = _ESCAPE.sub("_x005F_", value)[:_LONGEST_TEXT] or None
        cell.data_type = "s" if value else "n"  # or openpyxl would make a formula of =1+1, and an error of #N/A
        if value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # so that it stays text when the cell is edited, too
    else:
        cell.value = value
    if font:
        cell.font = font
    return cell


def set_widths(sheet: Worksheet, widths: Sequence[float]) -> None:
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width


def lines_needed(text: str, width: float) -> int:
    return sum(max(math.ceil(1.05 * len(line) / width), 1) for line in text.split("\n"))


def paragraph(sheet: Worksheet, row: int, columns: range, text: str, font: Font | None = None) -> Cell:
    """Wrapped text across some columns. Excel does not size merged rows by itself."""
    cell = put(sheet, row, columns[0], text, font)
    cell.alignment = LEFT
    if len(columns) > 1:
        sheet.merge_cells(start_row=row, end_row=row, start_column=columns[0], end_column=columns[-1])
    size = (font.sz if font else None) or 11
    width = sum(sheet.column_dimensions[get_column_letter(column)].width for column in columns) * 11 / size
    height = min(1.36 * size * lines_needed(text, width) + 2, _TALLEST_ROW)
    sheet.row_dimensions[row].height = max(height, sheet.row_dimensions[row].height or 0)
    return cell


def printable(*, landscape: bool) -> tuple[float, float]:
    """A page's width in letters, and its height in points."""
    width, height = reversed(_A4) if landscape else _A4
    return (width - 144 * _SIDE_MARGIN) / _POINTS_A_LETTER, height - 144 * _END_MARGIN


def set_up_page(sheet: Worksheet, heading: str, footing: str) -> None:
    """A4 upright, one page wide."""
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.paperSize = 9
    sheet.page_setup.orientation = "portrait"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    sheet.page_margins.left = sheet.page_margins.right = _SIDE_MARGIN
    sheet.page_margins.top = sheet.page_margins.bottom = _END_MARGIN
    sheet.page_margins.header = sheet.page_margins.footer = 0.4
    assert sheet.oddHeader is not None and sheet.oddFooter is not None
    # An ampersand starts a code in a header, and Excel refuses one of more than 255 characters.
    # openpyxl makes a code of &[Page], even after a doubled ampersand.
    sheet.oddHeader.left.text = " ".join(heading.split())[:80].replace("&[", "& [").replace("&", "&&")
    sheet.oddFooter.left.text = footing
    sheet.oddFooter.right.text = "&P / &N"
