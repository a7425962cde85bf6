"""The results of the Overview: the ship, her before and after, and the matching diagram."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QVBoxLayout, QWidget

from gui.results.empty import EmptyState, waiting_words
from gui.results.panel import Panel
from gui.results.panes import ChartPane, Entry
from gui.state.context import Context
from gui.widgets.basic import quiet_label
from models.fields.resistance import METHOD
from models.fields.subjects import MATCHING, OVERVIEW
from models.language.text import tr
from models.results import Chart, Worksheet
from models.ship.kind import is_measured
from models.studies.registry import BEFORE_AND_AFTER, MATCHING_DIAGRAM, SIDE_VIEW

_SIDE_BY_SIDE = 800  # pixels; in less, the diagram goes under the table


class OverviewPanel(Panel):
    def __init__(self, context: Context) -> None:
        super().__init__(OVERVIEW, context)
        self.ship, self.no_diagram = ChartPane(context), EmptyState(MATCHING, context)
        self.ship.print_requested.connect(self.charts.print_requested)
        self.no_diagram.field_wanted.connect(self.empty.field_wanted)
        self._no_ship = quiet_label()
        self._no_ship.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._no_ship.setMargin(20)
        self._brief: Worksheet | None = None
        self.charts.note.hide()  # the Matching tab has it
        left, page = QVBoxLayout(), QWidget()
        left.setSpacing(0)
        left.addWidget(self.ship, 1)
        left.addWidget(self._no_ship, 1)
        left.addWidget(self.tables)
        self._layout = QBoxLayout(QBoxLayout.Direction.LeftToRight, page)
        self._layout.setContentsMargins(0, 0, 0, 2)
        self._layout.setSpacing(8)
        self._layout.addLayout(left)
        for widget in (self.charts, self.no_diagram, self.empty):
            self._layout.addWidget(widget, 10)
        self.setWidget(page)

    def refresh(self) -> None:
        live, waiting = self._context.results, waiting_words(self._context)
        outcomes = side, brief, matching = [live.outcome(s) for s in (SIDE_VIEW, BEFORE_AND_AFTER, MATCHING_DIAGRAM)]
        for pane, outcome in ((self.ship, side), (self.charts, matching)):
            charts = outcome.of_kind(Chart)[:1] if outcome else []
            pane.show_entries([Entry(chart.title, chart) for chart in charts], waiting)
        sheet = next(iter(brief.of_kind(Worksheet)), None) if brief else None
        if sheet is None or sheet is not self._brief:
            self._show_brief(sheet)
        anything = any(pane.shown for pane in (self.ship, self.tables, self.charts))
        self._explain_no_ship(shown=anything and not self.ship.shown)
        self._layout.setStretch(0, 11 * anything)
        for state, shown in ((self.empty, not anything), (self.no_diagram, anything and not self.charts.shown)):
            state.setVisible(shown)
            if shown:
                state.explain(outcomes[2:] if anything else outcomes)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        wide, directions = self.width() >= _SIDE_BY_SIDE, QBoxLayout.Direction
        self._layout.setDirection(directions.LeftToRight if wide else directions.TopToBottom)
        self.charts.setMinimumHeight(0 if wide else self.height())

    def _explain_no_ship(self, *, shown: bool) -> None:
        case = self._context.results.case
        words = tr("Enter her length, beam and draught to see her from the side.")
        if is_measured(case):
            words = tr(
                "Her resistance is given on the Resistance tab ({method}). {more}",
                method=case.option(METHOD),
                more=words,
            )
        self._no_ship.setText(self._context.text(words))
        self._no_ship.setVisible(shown)

    def _show_brief(self, sheet: Worksheet | None) -> None:
        """The variants' names are in the picture above it, and would crowd it."""
        self._brief = sheet
        if sheet:
            heads = (tr("Before"), tr("After"), *sheet.heads[2:]) if sheet.heads[1:] else (tr("Value"),)
            sheet = replace(sheet, heads=heads)
        self.tables.show_entries([Entry(sheet.title, sheet)] if sheet else [], "")
        self.tables.fit_every_row()
