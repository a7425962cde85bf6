"""One editor for each kind of field."""

import base64
from collections.abc import Sequence
from typing import Any, cast

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QFocusEvent, QImage, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QPlainTextEdit, QPushButton, QWidget

from gui.charts.figure import as_png
from gui.files.file_choice import path_to_read
from gui.forms import entry
from gui.forms.slots import Slot
from gui.state.context import Context
from gui.state.refusals import Refused
from gui.widgets.basic import Chooser, button, guarded
from models.fields.conditions import NAME
from models.fields.general import TITLE
from models.fields.kinds import Choice
from models.language.numbers import NumberError
from models.language.text import Words, tr
from models.projects import files

_LOGO = QSize(600, 400)
_CHOICE = 165  # pixels: the longest option that fits beside its label


class Editor(QWidget):
    """Shows the document's value and commits a new one. `control` is the widget that takes the keys."""

    remarked = Signal()
    wide = False  # it needs the form's whole width, under its label

    def __init__(self, slot: Slot, context: Context, control: QWidget) -> None:
        super().__init__()
        self.slot, self.field, self.context, self.control = slot, slot.field, context, control
        self.problem: Words = ""  # why what is typed here is not in the project
        self.hint: Words = ""
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(0, 0, 0, 0)
        self.row.addWidget(control)
        control.setObjectName(self.field.path)
        control.setAccessibleName(context.text(self.field.label))

    def refresh(self) -> None:
        raise NotImplementedError

    def commit(self, value: Any) -> None:
        self.slot.commit(value)

    def remark(self, *, problem: Words = "", hint: Words = "") -> None:
        if (problem, hint) != (self.problem, self.hint):
            self.problem, self.hint = problem, hint
            self.remarked.emit()


class Line(QLineEdit):
    def event(self, event: QEvent) -> bool:
        # With nothing typed, Undo and Redo are the project's and not this line's.
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride and not self.isModified():
            keys = QKeySequence.StandardKey
            if event.matches(keys.Undo) or event.matches(keys.Redo):
                return False
        return super().event(event)


class _FieldLine(Line):
    escaped = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._stand_ins: Sequence[str] = ()

    def stand_in(self, wordings: Sequence[str]) -> None:
        """In grey: the first of these that fits."""
        if wordings != self._stand_ins:
            self._stand_ins = wordings
            self._fit()

    def _fit(self) -> None:
        wordings = self._stand_ins
        fitting = (text for text in wordings if self.fontMetrics().horizontalAdvance(text) <= self.width() - 10)
        self.setPlaceholderText(next(fitting, wordings[-1] if wordings else ""))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)


class LineEditor(Editor):
    """For numbers, lists and names. Qt's spin boxes would read 2.5 as 25 under an Indonesian locale."""

    def __init__(self, slot: Slot, context: Context) -> None:
        self._line = _FieldLine()
        super().__init__(slot, context, self._line)
        self.wide = self.field in (TITLE, NAME)
        self._seen: tuple[object, Any, Refused | None] | None = None
        self._line.editingFinished.connect(self._finish)
        self._line.escaped.connect(self._show_stored)

    def refresh(self) -> None:
        value, refused = self.slot.value, self.slot.refused
        if refused and refused.over != value:  # an undo or an offer has overtaken it
            self._show_stored()
            return
        if (self.slot.place, value, refused) != self._seen:
            self._seen = self.slot.place, value, refused
            self._line.setText(refused.text if refused else entry.to_text(self.field, value, self.context.display))
            self._line.setCursorPosition(0)
            self.remark(problem=refused.reason if refused else "")
        self._line.stand_in(() if value not in (None, []) else self._stand_ins())

    def _show_stored(self) -> None:
        self.slot.accept()
        self._seen = None
        self.refresh()

    def _stand_ins(self) -> list[str]:
        field, display = self.field, self.context.display
        if field.default is not None:
            return [entry.to_text(field, field.default, display)]
        estimate = self.slot.estimate()
        return entry.wordings(field, estimate, display) if estimate else []

    def _finish(self) -> None:
        if not self._line.isModified():
            return  # what is shown in another unit may be rounded, and must not be stored
        self._line.setModified(False)
        text = self._line.text()
        try:
            value, hint = entry.from_text(self.field, text, self.context.display)
        except NumberError as error:
            self.slot.refuse(Refused(text, error.reason, self.slot.value))
            self.refresh()
            return
        self.commit(value)
        self._show_stored()
        self.remark(hint=hint)


class ChoiceEditor(Editor):
    def __init__(self, slot: Slot, context: Context) -> None:
        field = cast(Choice, slot.field)
        self._box, self._options = Chooser(), field.options
        super().__init__(slot, context, self._box)
        if field.default is None:
            self._box.addItem(context.text(tr("(not given)")), None)
        for key, label in field.options.items():
            self._box.addItem(context.text(label), key)
        self.wide = max(self.fontMetrics().horizontalAdvance(context.text(o)) for o in field.options.values()) > _CHOICE
        self._box.activated.connect(self._choose)

    def refresh(self) -> None:
        self._box.setCurrentIndex(max(self._box.findData(self._chosen), 0))
        if self.field.default is None:
            usual = self.context.results.case.changed({self.field: None}).value(self.field)
            words = tr("({option}, estimated)", option=self._options[usual]) if usual else tr("(not given)")
            self._box.setItemText(0, self.context.text(words))
        self._box.show_grey(grey=self.slot.value is None)

    @property
    def _chosen(self) -> Any:
        return self.slot.value or self.field.default

    def _choose(self) -> None:
        if self._box.currentData() != self._chosen:
            self.commit(self._box.currentData())


class FlagEditor(Editor):
    def __init__(self, slot: Slot, context: Context) -> None:
        self._box = QCheckBox()
        super().__init__(slot, context, self._box)
        self._box.clicked.connect(self.commit)

    def refresh(self) -> None:
        self._box.setChecked(bool(self.context.results.case.value(self.field)))


class _Notes(QPlainTextEdit):
    left = Signal()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.left.emit()
        super().focusOutEvent(event)


class NotesEditor(Editor):
    def __init__(self, slot: Slot, context: Context, lines: int) -> None:
        self._notes = _Notes()
        super().__init__(slot, context, self._notes)
        self._notes.setTabChangesFocus(True)
        self._notes.setFixedHeight((lines + 2) * self.fontMetrics().lineSpacing())
        self._notes.left.connect(self._finish)

    def refresh(self) -> None:
        text = self.context.text(self.slot.value or "")
        if not self._notes.document().isModified() and text != self._notes.toPlainText():
            self._notes.setPlainText(text)

    def _finish(self) -> None:
        if self._notes.document().isModified():
            self._notes.document().setModified(False)
            self.commit(self._notes.toPlainText().strip() or None)


class PictureEditor(Editor):
    def __init__(self, slot: Slot, context: Context) -> None:
        choose = QPushButton(context.text(tr("Choose…")))
        super().__init__(slot, context, choose)
        choose.clicked.connect(guarded(self, context, self._choose))
        self._remove = button(self, context, tr("Remove"), lambda: self.commit(None))
        self.row.addWidget(self._remove)

    def refresh(self) -> None:
        self._remove.setEnabled(bool(self.slot.value))

    def _choose(self) -> None:
        path = path_to_read(self, self.context, tr("Pictures"), "*.png *.jpg *.jpeg *.bmp *.svg")
        if path is None:
            return
        image = QImage.fromData(files.read_bytes(path))
        if image.isNull():
            raise files.unreadable(path, tr("It is not a picture."))
        if image.width() > _LOGO.width() or image.height() > _LOGO.height():
            image = image.scaled(_LOGO, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
        self.commit(base64.b64encode(as_png(image)).decode("ascii"))
