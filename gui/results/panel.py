"""The results of one subject: charts above, tables below, and what is missing."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea, QSplitter, QVBoxLayout, QWidget

from gui.context import Context
from gui.results.panes import ChartPane, Entry, TablePane
from gui.widgets import plain_label
from models.analysis import findings_of
from models.fields.subjects import Subject
from models.results import Chart, Table, Worksheet
from models.studies.registry import STUDIES, Study
from models.text import Text, tr


class ResultsPanel(QScrollArea):
    """On a very low screen it scrolls, and so keeps its charts legible."""

    def __init__(self, subject: Subject, context: Context) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._context, self._studies = context, [study for study in STUDIES if study.subject is subject]
        # A study that is being worked out again keeps its titles, so that the tabs do not jump; never its numbers.
        self._titles: dict[Study, list[tuple[Text, bool]]] = {}
        self.charts, self.tables = ChartPane(context), TablePane(context)
        self._split = QSplitter(Qt.Orientation.Vertical)
        self._split.addWidget(self.charts)
        self._split.addWidget(self.tables)
        self._split.setSizes([6000, 4200])
        self._empty = plain_label()
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._empty.setMargin(20)
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._split)
        layout.addWidget(self._empty)
        self.setWidget(page)

    def refresh(self) -> None:
        live, text = self._context.results, self._context.text
        charts: list[Entry[Chart]] = []
        tables: list[Entry[Table | Worksheet]] = []
        outcomes = [live.outcome(study) for study in self._studies]
        for study, outcome in zip(self._studies, outcomes, strict=True):
            if outcome is None:
                charts += [Entry(title, None) for title, is_chart in self._titles.get(study, ()) if is_chart]
                tables += [Entry(title, None) for title, is_chart in self._titles.get(study, ()) if not is_chart]
                continue
            shown = [result for result in outcome.results if isinstance(result, Chart | Table | Worksheet)]
            self._titles[study] = [(result.title, isinstance(result, Chart)) for result in shown]
            charts += [Entry(result.title, result) for result in shown if isinstance(result, Chart)]
            tables += [Entry(result.title, result) for result in shown if not isinstance(result, Chart)]
        waiting = text(tr("Stopped before this was worked out.") if live.stopped else tr("Calculating…"))
        self.charts.show_entries(charts, waiting)
        self.tables.show_entries(tables, waiting)
        self._split.setVisible(bool(charts or tables))
        self._empty.setVisible(not (charts or tables))
        if not (charts or tables):
            reasons = [text(finding.message) for finding in findings_of(filter(None, outcomes))]
            nothing = (
                waiting if None in outcomes else text(tr("Nothing can be shown until the errors below are mended."))
            )
            self._empty.setText("\n\n".join(reasons[:5]) or nothing)
