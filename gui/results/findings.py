"""The findings list, with the progress of what is still being worked out."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QProgressBar, QVBoxLayout, QWidget

from gui.context import Context
from gui.widgets import offer_buttons, plain_label, show_offer, tone, tool_button
from models.report.summary import LEVELS
from models.results import Finding, Offer
from models.text import tr


class FindingsList(QWidget):
    field_chosen = Signal(object)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.findings: list[Finding] = []
        self._heading = plain_label(wrap=False)
        self._progress = QProgressBar(textVisible=False)
        self._progress.setMaximumSize(120, 10)
        self._stop = tool_button(flat=True)
        self._stop.setObjectName("stop")
        self._stop.clicked.connect(self._stop_or_resume)
        self._buttons = offer_buttons(self, context, tr("Apply this"), self._offer)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setAccessibleName(context.text(tr("Findings")))
        self.list.setMinimumHeight(30)
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemClicked.connect(self._go)
        self.list.itemActivated.connect(self._go)
        self.list.currentRowChanged.connect(self._show_offer)
        top = QHBoxLayout()
        top.addWidget(self._heading, 1)
        for widget in (*self._buttons, self._progress, self._stop):
            top.addWidget(widget)
        self._heading.setMinimumHeight(max(self._buttons[0].sizeHint().height(), self._stop.sizeHint().height()))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 0, 4, 2)
        layout.setSpacing(0)
        layout.addLayout(top)
        layout.addWidget(self.list)

    def refresh(self) -> None:
        live, text = self._context.results, self._context.text
        outcomes = live.own_outcomes()
        # What other tabs lack is said there, and would crowd out the warnings here.
        relevant = (o if o.study.subject is live.subject else replace(o, missing=()) for o in outcomes if o)
        findings = live.analysis.findings(self._context.document.index, relevant)
        if findings != self.findings:
            self._fill(findings)
        done, wanted = live.progress()
        self._progress.setRange(0, wanted)
        self._progress.setValue(done)
        self._progress.setVisible(done < wanted and not live.stopped)
        self._stop.setVisible(done < wanted)
        self._stop.setText(text(tr("Resume") if live.stopped else tr("Stop")))
        serious = sum(finding.level != "note" for finding in findings)
        heading = (
            tr("Findings: {count} to look at. Click one to go to its field.", count=serious)
            if serious
            else tr("Findings")
        )
        self._heading.setText(text(tr("Findings so far") if None in outcomes else heading))

    def _fill(self, findings: list[Finding]) -> None:
        self.findings, text = findings, self._context.text
        self.list.clear()
        for finding in findings:
            item = QListWidgetItem(f"{text(LEVELS[finding.level])}: {text(finding.message)}", self.list)
            item.setForeground(QColor(tone(finding.level)))
        self._show_offer()

    def _offer(self) -> Offer | None:
        row = self.list.currentRow()
        return self.findings[row].offer if 0 <= row < len(self.findings) else None

    def _show_offer(self) -> None:
        show_offer(self._buttons, self._context, self._offer())

    def _go(self, item: QListWidgetItem) -> None:
        if field := self.findings[self.list.row(item)].field:
            self.field_chosen.emit(field)

    def _stop_or_resume(self) -> None:
        live = self._context.results
        if live.stopped:
            live.resume()
        else:
            live.stop()
