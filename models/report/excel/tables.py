"""One table to a sheet, so that its header can be frozen and repeated in print."""

from openpyxl.worksheet.worksheet import Worksheet

from models.report.excel import cells
from models.report.grid import ESTIMATED_MARK, Grid, Shown

_HEADER_ROW = 3
_WIDEST = 46
_PORTRAIT_WIDTH = 100


def write_table(sheet: Worksheet, caption: str, grid: Grid) -> bool:
    """Returns whether it needs a landscape page."""
    widths = [_width(grid, column) for column in range(len(grid.headers))]
    widths[0] += max(50 - sum(widths), 0)  # room for the caption and the note
    cells.set_widths(sheet, widths)
    across = range(1, len(widths) + 1)
    cells.paragraph(sheet, 1, across, caption, cells.CAPTION)
    for column, header in enumerate(grid.headers, 1):
        cell = cells.put(sheet, _HEADER_ROW, column, header.lines, cells.BOLD)
        cell.alignment, cell.fill, cell.border = cells.CENTRE, cells.SHADE, cells.RULED
    tallest = max(cells.lines_needed(h.lines, w - 2) for h, w in zip(grid.headers, widths, strict=True))
    sheet.row_dimensions[_HEADER_ROW].height = 15 * min(tallest, 8) + 4
    for row, values in enumerate(grid.rows, _HEADER_ROW + 1):
        for column, (shown, header) in enumerate(zip(values, grid.headers, strict=True), 1):
            value = shown.text if shown.number is None else shown.number
            cell = cells.put(sheet, row, column, value, cells.ESTIMATED if shown.estimated else None)
            cell.alignment, cell.border = cells.RIGHT if header.numeric else cells.INDENTED, cells.RULED
            if shown.number is not None:
                cell.number_format = _format(shown)
    for row, text in enumerate(filter(None, (grid.note, grid.key)), _HEADER_ROW + len(grid.rows) + 2):
        cells.paragraph(sheet, row, across, text, cells.SMALL)
    sheet.freeze_panes = f"A{_HEADER_ROW + 1}"
    sheet.print_title_rows = f"{_HEADER_ROW}:{_HEADER_ROW}"
    return sum(widths) > _PORTRAIT_WIDTH


def _width(grid: Grid, column: int) -> float:
    header = grid.headers[column]
    words = max(map(len, header.lines.split()), default=0)
    content = max(len(row[column].marked) for row in grid.rows)
    return min(max(words, content, min(len(header.text), 13), 4), 22 if header.numeric else _WIDEST) + (
        3 if header.numeric else 4
    )


def _format(shown: Shown) -> str:
    digits = "0.000E+00" if shown.decimals is None else "0." + "0" * shown.decimals if shown.decimals else "0"
    return f'{digits}"{ESTIMATED_MARK}"' if shown.estimated else digits
