"""What to print, on which paper, and where to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout, QGridLayout, QRadioButton, QVBoxLayout, QWidget

from gui.context import Context
from gui.paper.output import PAPERS
from gui.widgets import Chooser, button, button_row, literal
from models.fields.subjects import SUBJECTS, Subject
from models.results import Chart
from models.text import tr


@dataclass(frozen=True)
class PrintChoice:
    target: str  # "pdf", "preview" or "printer"
    paper: str
    chart: Chart | None  # None for the report
    subjects: list[Subject]
    all_variants: bool


class PrintOptions(QDialog):
    def __init__(self, parent: QWidget, context: Context, charts: Sequence[Chart], preferred: Chart | None) -> None:
        super().__init__(parent)
        text = context.text
        self.setWindowTitle(text(tr("Print or save as PDF")))
        self._target = ""
        layout = QVBoxLayout(self)
        self._charts = [(QRadioButton(literal(text(tr("One diagram: {title}", title=c.title)))), c) for c in charts]
        report = QRadioButton(text(tr("The report, with these sections:")))
        report.setObjectName("report")
        for radio in (*(radio for radio, _ in self._charts), report):
            layout.addWidget(radio)
        sections = QWidget()
        grid = QGridLayout(sections)
        grid.setContentsMargins(22, 0, 0, 6)
        self._sections = {subject: QCheckBox(literal(text(subject.title))) for subject in SUBJECTS}
        for place, (subject, box) in enumerate(self._sections.items()):
            box.setObjectName(subject.key)
            grid.addWidget(box, place % 4, place // 4)
        self._all = QCheckBox(text(tr("All variants, not only this one")))
        for box in (*self._sections.values(), self._all):
            box.setChecked(True)
        grid.addWidget(self._all, 4, 0, 1, 3)
        sections.setEnabled(False)
        report.toggled.connect(sections.setEnabled)
        first = next((radio for radio, chart in self._charts if chart is preferred or preferred is None), report)
        first.setChecked(True)
        self._paper = Chooser(4)
        self._paper.addItems(list(PAPERS))
        paper = QFormLayout()
        paper.addRow(text(tr("Paper")), self._paper)
        targets = {"pdf": tr("Save as PDF…"), "preview": tr("Preview…"), "printer": tr("Print…")}
        buttons = [button(self, context, label, partial(self._finish, target)) for target, label in targets.items()]
        layout.addWidget(sections)
        layout.addLayout(paper)
        layout.addWidget(button_row(context, self.reject, *buttons))
        buttons[0].setDefault(True)

    def choice(self) -> PrintChoice:
        chart = next((chart for radio, chart in self._charts if radio.isChecked()), None)
        subjects = [subject for subject, box in self._sections.items() if box.isChecked()]
        return PrintChoice(self._target, self._paper.currentText(), chart, subjects, self._all.isChecked())

    def _finish(self, target: str) -> None:
        self._target = target
        self.accept()
