"""The results of one subject: charts above, tables below, and what is missing."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QSplitter, QVBoxLayout, QWidget

from gui.results.empty import EmptyState, waiting_words
from gui.results.panes import ChartPane, Entry, TablePane
from gui.state.context import Context
from gui.widgets.basic import quiet_label
from models.fields.subjects import MATCHING, Subject
from models.language.text import Text
from models.play import commonplace
from models.results import Chart, Finding, Table, Worksheet
from models.studies.registry import Study, studies_on

# Pixels of height. In a lower panel the chart starts with the whole of it, and the tables are folded to their titles.
_ROOM_FOR_BOTH, _ROOM_FOR_BOTH_IN_MATCHING = 440, 740
_AROUND_TABLE = 55  # its titles and its note


class Panel(QScrollArea):
    """On a very low screen it scrolls, and so keeps its charts legible."""

    def __init__(self, subject: Subject, context: Context) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._context = context
        self.charts, self.tables, self.empty = ChartPane(context), TablePane(context), EmptyState(subject, context)

    @property
    def said(self) -> list[Finding]:
        return [] if self.empty.isHidden() else self.empty.said

    def refresh(self) -> None:
        raise NotImplementedError


class ResultsPanel(Panel):
    def __init__(self, subject: Subject, context: Context) -> None:
        super().__init__(subject, context)
        self._studies = studies_on(subject)
        self._room_for_both = _ROOM_FOR_BOTH_IN_MATCHING if subject is MATCHING else _ROOM_FOR_BOTH
        # A study that is being worked out again keeps its titles, so that the tabs do not jump; never its numbers.
        self._titles: dict[Study, list[tuple[Text, bool]]] = {}
        self._with_findings: set[Study] = set()  # never out of sight, or their findings would flicker
        self._whole: QWidget | None = None  # the pane that has the whole panel
        self._chosen = False  # by her, and so no longer by the height
        self._dragged = False
        self._arranged: tuple[object, ...] = ()
        self._split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._split.splitterMoved.connect(self._keep_sizes)
        for pane in (self.charts, self.tables):
            self._split.addWidget(pane)
            pane.enlarge.clicked.connect(partial(self._enlarge, pane))
            pane.titles.chosen.connect(partial(self._open, pane))
        self.remarks = quiet_label()
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self._split, 1)
        layout.addWidget(self.empty, 1)
        layout.addWidget(self.remarks)
        self.setWidget(page)

    def refresh(self) -> None:
        charts: list[Entry[Chart]] = []
        tables: list[Entry[Table | Worksheet]] = []
        outcomes = [self._context.results.outcome(study) for study in self._studies]
        for study, outcome in zip(self._studies, outcomes, strict=True):
            if outcome is None:
                charts += [Entry(title, None) for title, is_chart in self._titles.get(study, ()) if is_chart]
                tables += [Entry(title, None) for title, is_chart in self._titles.get(study, ()) if not is_chart]
                continue
            if outcome.of_kind(Finding):
                self._with_findings.add(study)
            shown = [result for result in outcome.results if isinstance(result, Chart | Table | Worksheet)]
            self._titles[study] = [(result.title, isinstance(result, Chart)) for result in shown]
            charts += [Entry(result.title, result) for result in shown if isinstance(result, Chart)]
            tables += [Entry(result.title, result) for result in shown if not isinstance(result, Chart)]
        waiting, anything = waiting_words(self._context), bool(charts or tables)
        self.charts.show_entries(charts, waiting)
        self.tables.show_entries(tables, waiting)
        self._split.setVisible(anything)
        self.empty.setVisible(not anything)
        if not anything:
            self.empty.explain(outcomes)
        self.remarks.setText(" ".join(map(self._context.text, commonplace(filter(None, outcomes)))))
        self.remarks.setVisible(anything and bool(self.remarks.text()))
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._arrange()

    def _keep_sizes(self) -> None:
        self._dragged = self._chosen = True
        self._arranged = (*self._arranged[:2], True)

    def _enlarge(self, pane: QWidget) -> None:
        self._whole, self._chosen = None if self._whole is pane else pane, True
        self._arrange()

    def _open(self, pane: QWidget, _index: int) -> None:
        if self._whole not in (None, pane):
            self._whole, self._chosen = None if self.height() >= _ROOM_FOR_BOTH else pane, True
        self._arrange()

    def _arrange(self) -> None:
        if not self._chosen:
            self._whole = self.charts if self.height() < self._room_for_both else None
        both = not (self.charts.isHidden() or self.tables.isHidden())
        whole = self._whole if both else None
        self.charts.note.setVisible(not both or whole is not None or self.charts.note.text() != self.tables.note.text())
        arranged = both, whole, self._dragged or self.height()
        if arranged != self._arranged:
            self._arranged = arranged
            self._share_room(whole, both=both)
        if self.isVisible():
            self._context.results.out_of_sight = self._out_of_sight()

    def _out_of_sight(self) -> set[Study]:
        seen = {(self.charts.title_in_sight, True), (self.tables.title_in_sight, False)}
        behind = {study for study, titles in self._titles.items() if titles and seen.isdisjoint(titles)}
        return behind - self._with_findings

    def _share_room(self, whole: QWidget | None, *, both: bool) -> None:
        for pane in (self.charts, self.tables):
            pane.take_room(folded=whole not in (None, pane), whole=whole is pane, shared=both)
        picture = self.charts.shown is not None and self.charts.shown.picture
        wanted = (self.tables.view.whole_height() + _AROUND_TABLE) / max(self.height(), 1)
        share = round(1e4 * min(max(wanted, 0.35), 0.6 if picture else 0.45))
        self._split.setSizes([10_000 - share, share])
