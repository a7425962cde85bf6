"""Tables on screen."""

import csv
import io
import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QLocale, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont, QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QTableView

from gui.widgets.basic import tooltip
from models.language.display import Display
from models.report.grid import Grid, Shown, to_grid
from models.results import Table, Worksheet

_Index = QModelIndex | QPersistentModelIndex
# As plain numbers: data() runs for every role of every cell painted, and Qt's enums are slow to look up.
_TEXT, _FONT, _ALIGNMENT, _TOOLTIP = (
    role.value
    for role in (
        Qt.ItemDataRole.DisplayRole,
        Qt.ItemDataRole.FontRole,
        Qt.ItemDataRole.TextAlignmentRole,
        Qt.ItemDataRole.ToolTipRole,
    )
)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_PADDING, _WIDEST, _NARROWEST_TEXT = 16, 620, 130  # pixels
_GIVE = 6  # of the padding, before a table scrolls sideways
_LONGEST_HEADING = 44  # letters
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+([.,][0-9]+)?(e[-+]?[0-9]+)?")

Cells = Callable[[int, int], str]  # the text at a row and a column


def for_clipboard(display: Display) -> Display:
    """A spreadsheet reads by the system's decimal mark, whatever Baling shows: under a point, 0,405 is 405."""
    return replace(display, decimal_mark="," if QLocale.system().decimalPoint() == "," else ".")


class CopyingTable(QTableView):
    """Ctrl+C copies the selection for a spreadsheet, with the headers when whole rows are taken."""

    def __init__(self) -> None:
        super().__init__()
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setCornerButtonEnabled(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setStyleSheet(
            "QHeaderView::section {background: palette(midlight); padding: 2px 3px; border: none;"
            "border-right: 1px solid palette(mid)}"
        )
        self.horizontalHeader().setMinimumSectionSize(10)
        self.verticalHeader().setMinimumSectionSize(10)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def copied(self) -> tuple[list[str], Cells]:
        """The headings and cells as written `for_clipboard`, never as they are shown."""
        raise NotImplementedError

    def headings(self) -> list[str]:
        model = self.model()
        return [model.headerData(column, Qt.Orientation.Horizontal) for column in range(model.columnCount())]

    def copy(self, *, everything: bool = False) -> None:
        model, chosen = self.model(), [] if everything else self.selectedIndexes()
        rows = sorted({index.row() for index in chosen}) or range(model.rowCount())
        columns = sorted({index.column() for index in chosen}) or range(model.columnCount())
        headings, cell = self.copied()
        lines = [[cell(row, column) for column in columns] for row in rows]
        if len(columns) == model.columnCount() and (len(rows) > 1 or everything):
            lines.insert(0, [" ".join(heading.split()) for heading in headings])
        text = io.StringIO()
        csv.writer(text, "excel-tab", lineterminator="\n").writerows([map(_inert, line) for line in lines if any(line)])
        QApplication.clipboard().setText(text.getvalue())


def _inert(text: str) -> str:
    """A spreadsheet would take a pasted =1+1 for a formula; after a space it is text."""
    number = _NEGATIVE_NUMBER.fullmatch(text)
    return f" {text}" if text.startswith(("=", "+", "-", "@")) and not number else text


class _GridModel(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.grid = Grid([], [], "", "")
        self._italic = QFont(parent.font())
        self._italic.setItalic(True)

    def show(self, grid: Grid) -> None:
        if (len(grid.rows), len(grid.headers)) == (self.rowCount(), self.columnCount()):  # keeps cursor and scroll
            old, self.grid = self.grid, grid
            if grid.headers != old.headers:
                self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(grid.headers) - 1)
            if (grid.headers, grid.rows) != (old.headers, old.rows):
                self.dataChanged.emit(self.index(0, 0), self.index(len(grid.rows) - 1, len(grid.headers) - 1))
        else:
            self.beginResetModel()
            self.grid = grid
            self.endResetModel()

    def rowCount(self, _parent: _Index | None = None) -> int:
        return len(self.grid.rows)

    def columnCount(self, _parent: _Index | None = None) -> int:
        return len(self.grid.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _TEXT) -> Any:
        wanted = role in (_TEXT, _TOOLTIP, _ALIGNMENT)
        if wanted and orientation == Qt.Orientation.Horizontal and section < self.columnCount():
            header = self.grid.headers[section]
            if role == _ALIGNMENT:
                return _RIGHT if header.numeric else _LEFT
            return _folded(header.text, header.unit) if role == _TEXT else tooltip(header.meaning or header.text)
        return None

    def data(self, index: _Index, role: int = _TEXT) -> Any:
        if role == _TEXT:
            return self.grid.rows[index.row()][index.column()].marked
        if role == _ALIGNMENT:
            return _RIGHT if self.grid.headers[index.column()].numeric else None
        if role == _FONT:
            return self._italic if self.grid.rows[index.row()][index.column()].estimated else None
        return tooltip(self.data(index)) if role == _TOOLTIP else None


def _folded(text: str, unit: str) -> str:
    """A heading on two lines at most."""
    text = text if len(text) <= _LONGEST_HEADING else text[: _LONGEST_HEADING - 1] + "…"
    whole = " ".join(f"{text} ({unit})".split() if unit else text.split())
    if len(text) <= 12:
        return f"{text}\n({unit})" if unit else text
    spaces = [place for place, letter in enumerate(whole) if letter == " "]
    middle = min(spaces, key=lambda place: abs(place - len(whole) / 2), default=len(whole))
    return f"{whole[:middle]}\n{whole[middle + 1 :]}".strip()


class GridView(CopyingTable):
    def __init__(self) -> None:
        super().__init__()
        self._model = _GridModel(self)
        self.setModel(self._model)
        self.verticalHeader().hide()
        self.setAlternatingRowColors(True)
        self.setWordWrap(True)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setMinimumHeight(90)
        self._natural: list[int] = []
        self._holding = False
        self._source: tuple[Table | Worksheet, Display] | None = None

    def show_result(self, result: Table | Worksheet, display: Display) -> Grid:
        self._source, grid = (result, display), to_grid(result, display)
        self._natural = []  # the view is resized while its model changes, and has nothing to fit until then
        self._model.show(grid)
        if self._holding or self.isVisible():  # a folded table waits until it is opened
            self._measure()
        return grid

    def whole_height(self) -> int:
        if not self._natural:
            self._measure()
        return self.verticalHeader().length() + self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth()

    def hold_every_row(self) -> None:
        """Be just so high that none is scrolled out of sight."""
        self._holding = True
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(self.whole_height())

    def copied(self) -> tuple[list[str], Cells]:
        if self._source is None:
            return [], lambda _row, _column: ""
        # Written anew, since only the result knows Baling's own numbers from those in a user's text.
        result, display = self._source[0], for_clipboard(self._source[1])
        grid = to_grid(result, display)

        def plain(cell: Shown) -> str:
            """Grouping, or the mark of an estimate, would make text of a number."""
            return cell.marked if cell.number is None else display.fixed(cell.number, cell.decimals)

        headings = [_folded(header.text, header.unit) for header in grid.headers]
        return headings, lambda row, column: plain(grid.rows[row][column])

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._natural:
            self._measure()

    def _measure(self) -> None:
        grid, width = self._model.grid, self.fontMetrics().horizontalAdvance
        for column, header in enumerate(grid.headers):
            longest = sorted(dict.fromkeys(row[column].marked for row in grid.rows), key=len)[-3:]
            texts = (*longest, *_folded(header.text, header.unit).split("\n"))
            self._natural.append(min(max(map(width, texts)) + _PADDING, _WIDEST))
        self._fit()

    def _fit(self) -> None:
        """The widest columns of text wrap, so that the numbers beside them stay in sight."""
        if not self._natural:
            return
        grid = self._model.grid
        wrapping = [column for column, header in enumerate(grid.headers) if not header.numeric]
        widths, cap = list(self._natural), _WIDEST
        while sum(widths) > self.viewport().width() and cap > _NARROWEST_TEXT:
            cap -= 10
            for column in wrapping:
                widths[column] = min(widths[column], cap)
        spare = self.viewport().width() - sum(widths)
        if spare > 0:
            widths = [width + spare * width // sum(widths) for width in widths]
            spare = self.viewport().width() - sum(widths)
        share, odd = divmod(spare, len(widths)) if spare > -_GIVE * len(widths) else (0, 0)
        widths = [width + share + (column < odd) for column, width in enumerate(widths)]
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)
        squeezed = [column for column in wrapping if widths[column] < self._natural[column] - _GIVE]
        metrics, least = self.fontMetrics(), self.verticalHeader().defaultSectionSize()
        for number, row in enumerate(grid.rows):
            boxes = (
                metrics.boundingRect(
                    0, 0, widths[column] - _PADDING // 2, 0, Qt.TextFlag.TextWordWrap, row[column].text
                )
                for column in squeezed
            )
            self.setRowHeight(number, min(max([least, *(box.height() + 6 for box in boxes)]), 4 * least))
        if self._holding:
            self.setFixedHeight(self.whole_height())
