"""One table to a sheet, so that its header can be frozen and repeated in print."""

import math

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from models.report.excel import cells
from models.report.grid import ESTIMATED_MARK, Grid, Shown

_HEADER_ROW = 3
_WIDEST = 46
_LINE = 15  # points
_SMALLEST_PRINT = 0.6  # of 11-point type


def write_table(sheet: Worksheet, caption: str, grid: Grid) -> None:
    widths = [_width(grid, column) for column in range(len(grid.headers))]
    widths[0] += max(50 - sum(widths), 0)  # room for the caption and the note
    cells.set_widths(sheet, widths)
    across = range(1, len(widths) + 1)
    cells.paragraph(sheet, 1, across, caption, cells.CAPTION)
    for column, header in enumerate(grid.headers, 1):
        cell = cells.put(sheet, _HEADER_ROW, column, header.lines, cells.BOLD)
        cell.alignment, cell.fill, cell.border = cells.CENTRE, cells.SHADE, cells.RULED
    _set_height(sheet, _HEADER_ROW, [header.lines for header in grid.headers], widths)
    for row, values in enumerate(grid.rows, _HEADER_ROW + 1):
        _set_height(sheet, row, [shown.text for shown in values], widths)
        for column, (shown, header) in enumerate(zip(values, grid.headers, strict=True), 1):
            value = shown.text if shown.number is None else shown.number
            cell = cells.put(sheet, row, column, value, cells.ESTIMATED if shown.estimated else None)
            cell.alignment, cell.border = cells.RIGHT if header.numeric else cells.INDENTED, cells.RULED
            if shown.number is not None:
                cell.number_format = _format(shown)
    for row, text in enumerate(filter(None, (grid.note, grid.key)), _HEADER_ROW + len(grid.rows) + 2):
        cells.paragraph(sheet, row, across, text, cells.SMALL)
    naming = 2 if grid.headers[1:] and grid.headers[1].repeats else 1  # the columns that say what a row is
    sheet.freeze_panes = f"{get_column_letter(naming + 1)}{_HEADER_ROW + 1}"
    sheet.print_title_rows = f"{_HEADER_ROW}:{_HEADER_ROW}"
    _fit_pages(sheet, sum(widths), naming)


def _set_height(sheet: Worksheet, row: int, texts: list[str], widths: list[float]) -> None:
    """Not every spreadsheet program makes room for wrapped text by itself."""
    first, *others = (cells.lines_needed(text, width - 1.5) for text, width in zip(texts, widths, strict=True))
    lines = max([min(first, 3), *others])  # a variant's name comes on every row, however long it is
    sheet.row_dimensions[row].height = _LINE * min(lines, 8)


def _fit_pages(sheet: Worksheet, width: float, naming: int) -> None:
    """Upright while the type stays legible, and shrunk a little where that saves a page with a few lines on it."""
    landscape = cells.printable(landscape=False)[0] / width < 1.15 * _SMALLEST_PRINT
    page_width, page_height = cells.printable(landscape=landscape)
    across = math.ceil(_SMALLEST_PRINT * width / page_width)
    scale = min(across * page_width / width, 1)
    height = sum(sheet.row_dimensions[row].height or _LINE for row in range(1, sheet.max_row + 1))
    down = math.ceil(height * max(0.72 * scale, _SMALLEST_PRINT) / (page_height - 2 * _LINE))
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = across, down
    if across > 1:
        sheet.print_title_cols = f"A:{get_column_letter(naming)}"


def _width(grid: Grid, column: int) -> float:
    header = grid.headers[column]
    words = max(map(len, header.lines.split()), default=0)
    content = max(len(row[column].marked) for row in grid.rows)
    return min(max(words, content, min(len(header.text), 13), 4), 22 if header.numeric else _WIDEST) + (
        3 if header.numeric else 4
    )


def _format(shown: Shown) -> str:
    digits = "0.000E+00" if shown.decimals is None else "0." + "0" * shown.decimals if shown.decimals else "0"
    digits = f"#,##{digits}" if shown.grouped else digits
    return f'{digits}"{ESTIMATED_MARK}"' if shown.estimated else digits
