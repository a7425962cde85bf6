"""The editor of an input table, which copies to and pastes from a spreadsheet."""

from typing import Any, cast

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QStyledItemDelegate, QStyleOptionViewItem, QVBoxLayout, QWidget

from gui.dialogs.import_table import ImportDialog
from gui.files.file_choice import path_to_read
from gui.forms import entry
from gui.forms.editors import Editor, Line
from gui.forms.slots import Slot
from gui.results.tables import Cells, CopyingTable, for_clipboard
from gui.state.context import Context
from gui.state.refusals import Cell, Refused
from gui.widgets.basic import ask, button, guarded, run_dialog, tooltip
from gui.widgets.theme import tone
from models.fields.kinds import Flag, Number, Rows
from models.importing import Grid, read_file, read_text
from models.importing.vocabulary import FLAGS
from models.language.numbers import NumberError
from models.language.text import Refusal, Words, tr
from models.projects.project import MOST_ROWS

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_SCROLL_BAR = 18


class _Model(QAbstractTableModel):
    """The project's rows, and an empty one in which to type the next."""

    def __init__(self, editor: "RowsEditor", field: Rows) -> None:
        super().__init__(editor)
        self._editor, self._columns, self._display = editor, field.columns, editor.context.display
        self.rows: list[dict[str, Any]] = []

    def show(self, rows: list[dict[str, Any]]) -> None:
        """Without a reset, which would lose the cursor."""
        old, new = len(self.rows), len(rows)
        if new > old:
            self.beginInsertRows(QModelIndex(), old + 1, new)
        elif new < old:
            self.beginRemoveRows(QModelIndex(), new + 1, old)
        self.rows = rows
        if new > old:
            self.endInsertRows()
        elif new < old:
            self.endRemoveRows()
        self.dataChanged.emit(self.index(0, 0), self.index(new, len(self._columns) - 1))

    def rowCount(self, _parent: Index | None = None) -> int:
        return len(self.rows) + 1

    def columnCount(self, _parent: Index | None = None) -> int:
        return len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return (str(section + 1) if section < len(self.rows) else "+") if role == Role.DisplayRole else None
        column = self._columns[section]
        if role == Role.ToolTipRole:
            return tooltip(*entry.explanation(column, self._display))
        if role != Role.DisplayRole:
            return None
        name = self._display.text(column.label)
        name = name.replace(" ", "\n", 1) if len(self._columns) > 2 else name
        unit = self._display.symbol(column.unit) if isinstance(column, Number) else ""
        return f"{name}\n({unit})" if unit else name

    def flags(self, index: Index) -> Qt.ItemFlag:
        ticked = isinstance(self._columns[index.column()], Flag)
        return super().flags(index) | (Qt.ItemFlag.ItemIsUserCheckable if ticked else Qt.ItemFlag.ItemIsEditable)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        column, exists = self._columns[index.column()], index.row() < len(self.rows)
        value = self.rows[index.row()].get(column.path) if exists else None
        if isinstance(column, Flag):
            state = Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
            return state if role == Role.CheckStateRole and exists else None
        refused = self._editor.refused.get((index.row(), index.column()))
        if role in (Role.DisplayRole, Role.EditRole):
            return refused.text if refused else entry.to_text(column, value, self._display)
        if role == Role.ForegroundRole and (
            refused or (isinstance(column, Number) and value and not column.allows(value))
        ):
            return QColor(tone("error"))
        if role == Role.TextAlignmentRole and isinstance(column, Number):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def copied(self, row: int, place: int) -> str:
        if refused := self._editor.refused.get((row, place)):
            return refused.text
        column = self._columns[place]
        value = self.rows[row].get(column.path) if row < len(self.rows) else None
        if isinstance(column, Flag):
            return self._display.text(tr("yes")) if value else ""
        return entry.to_text(column, value, for_clipboard(self._display))

    def paste(self, index: Index, text: str) -> None:
        if text == self.copied(index.row(), index.column()):  # in a converted unit, reading it back would round it
            return
        if not isinstance(self._columns[index.column()], Flag):
            self.setData(index, text)
        elif text.casefold() in FLAGS:
            self.put({(index.row(), index.column()): FLAGS[text.casefold()] or None})
        else:
            raise Refusal(tr("“{text}” is neither yes nor no.", text=text))

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        column, place = self._columns[index.column()], (index.row(), index.column())
        hint: Words = ""
        if role == Role.CheckStateRole:
            stored = Qt.CheckState(value) == Qt.CheckState.Checked or None
        elif value == self.data(index):
            return False
        else:
            try:
                stored, hint = entry.from_text(column, value, self._display)
            except NumberError as error:
                self._editor.refuse(place, Refused(value, error.reason))
                return False
        self.put({place: stored})
        self._editor.report(hint)
        return True

    def put(self, values: dict[tuple[int, int], Any]) -> None:
        self._editor.accept(*values)
        rows = [*self.rows, {}]
        for (row, column), value in values.items():
            key = self._columns[column].path
            rows[row] = {k: v for k, v in rows[row].items() if k != key} if value is None else {**rows[row], key: value}
        while rows and not rows[-1]:
            rows.pop()
        self._editor.commit(rows[:MOST_ROWS] or None)


class _Cells(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, _option: QStyleOptionViewItem, _index: Index) -> QWidget:
        return Line(parent)


class _View(CopyingTable):
    pasted = Signal()
    cleared = Signal()

    def copied(self) -> tuple[list[str], Cells]:
        return self.headings(), cast(_Model, self.model()).copied

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.pasted.emit()
        elif event.key() == Qt.Key.Key_Delete:
            self.cleared.emit()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The columns share the room, but scroll before a heading is cut."""
        super().resizeEvent(event)
        header = self.horizontalHeader()
        least = [header.sectionSizeHint(column) for column in range(header.count())]
        spare = max(self.viewport().width() - sum(least), 0) // len(least)
        for column, width in enumerate(least):
            self.setColumnWidth(column, width + spare)

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        """Enter goes on to the next cell, as Tab does, unless what was typed is marked as wrong."""
        wrong = self.currentIndex().data(Role.ForegroundRole) is not None
        entered = hint == QStyledItemDelegate.EndEditHint.SubmitModelCache and not wrong
        super().closeEditor(editor, QStyledItemDelegate.EndEditHint.EditNextItem if entered else hint)


class RowsEditor(Editor):
    def __init__(self, slot: Slot, context: Context) -> None:
        self._view, self._rows_field = _View(), cast(Rows, slot.field)
        super().__init__(slot, context, self._view)
        self._model = _Model(self, self._rows_field)
        self._marked: dict[Cell, Refused] = {}  # as the cells were last painted
        self._view.setModel(self._model)
        self._view.setItemDelegate(_Cells(self._view))
        self._view.pasted.connect(guarded(self, context, self._paste_here))
        self._view.cleared.connect(self._clear_cells)
        buttons = QHBoxLayout()
        for label, command in (
            (tr("Paste…"), self._paste),
            (tr("Import…"), self._import),
            (tr("Delete rows"), self._delete),
        ):
            buttons.addWidget(button(self, context, label, command))
        self.row.setDirection(QVBoxLayout.Direction.TopToBottom)
        self.row.addLayout(buttons)

    @property
    def refused(self) -> dict[Cell, Refused]:
        return self.context.document.refusals.at(self.context.document.variant, self.field)

    def refuse(self, cell: Cell, refused: Refused) -> None:
        self.context.document.refusals.keep(self.context.document.variant, self.field, cell, refused)
        self.report()

    def accept(self, *cells: Cell) -> None:
        """Forget the refused text of these cells, or with none named, of all."""
        self.context.document.refusals.drop(self.context.document.variant, self.field, *cells)

    def refresh(self) -> None:
        rows = self.context.document.value(self.field) or []
        if rows != self._model.rows:
            self._model.show(rows)
        self.report()
        shown = min(max(len(rows) + 1, 3), 9)
        header = self._view.horizontalHeader().sizeHint().height()
        self._view.setFixedHeight(header + shown * self._view.verticalHeader().defaultSectionSize() + _SCROLL_BAR)

    def report(self, hint: Words = "") -> None:
        problems = (
            tr("Row {row}: {reason}", row=cell[0] + 1, reason=refused.reason)
            for cell, refused in self.refused.items()
            if cell
        )
        self.remark(problem=next(problems, ""), hint=hint)
        if self.refused != self._marked:
            self._marked = dict(self.refused)
            self._view.viewport().update()

    def _clear_cells(self) -> None:
        self._model.put({(index.row(), index.column()): None for index in self._view.selectedIndexes()})
        self.report()

    def _delete(self) -> None:
        doomed = {index.row() for index in self._view.selectedIndexes()}
        self._replace([row for number, row in enumerate(self._model.rows) if number not in doomed])

    def _replace(self, rows: list[dict[str, Any]]) -> None:
        if len(rows) > MOST_ROWS:
            raise Refusal(tr("A list holds at most {most} values.", most=MOST_ROWS))
        self.accept()
        self.commit(rows or None)
        self.report()

    def _paste_here(self) -> None:
        text = QApplication.clipboard().text().strip()
        if text and not any(mark in text for mark in "\t\n;") and self._view.currentIndex().isValid():
            self._model.paste(self._view.currentIndex(), text)
        else:
            self._paste()

    def _paste(self) -> None:
        self._preview(read_text(QApplication.clipboard().text()))

    def _import(self) -> None:
        if path := path_to_read(self, self.context, tr("Tables"), "*.csv *.tsv *.txt *.xlsx *.xls *.ods"):
            self._preview(read_file(path))

    def _preview(self, grid: Grid) -> None:
        dialog = ImportDialog(self, self._rows_field, grid, self.context.display)
        if not run_dialog(dialog):
            return
        old, answer = self._model.rows, 0
        if old:
            question = tr("The table has {count} rows already.", count=len(old))
            answer = ask(self, self.context, question, (tr("Replace them"), tr("Add below them"), tr("Cancel")))
        if answer < 2:
            self._replace([*(old if answer else ()), *dialog.rows()])
