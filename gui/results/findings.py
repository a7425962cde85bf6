"""The findings, folded to one line, with the progress of what is still being worked out."""

from collections import Counter
from collections.abc import Collection

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QProgressBar, QVBoxLayout, QWidget

from gui.results.phrases import MARKS, Phrase, Phrases
from gui.state.context import Context
from gui.widgets.basic import icon_button, offer_buttons, quiet_label, show_offer, tool_button
from gui.widgets.icons import icon
from models.language.text import Text, notation, tr
from models.play import findings_in_play
from models.results import Finding, Level, Offer

_MOST_LINES = 9


def _counted(level: Level, count: int) -> Text:
    if level == "error":
        return tr("1 error") if count == 1 else tr("{count} errors", count=count)
    if level == "warning":
        return tr("1 warning") if count == 1 else tr("{count} warnings", count=count)
    return tr("1 note") if count == 1 else tr("{count} notes", count=count)


class FindingsList(QWidget):
    field_chosen = Signal(object)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.findings: list[Finding] = []
        self._complete = False
        self.line, self.list = Phrases(), QListWidget(self)
        self._others = quiet_label()
        self._others.setWordWrap(False)
        self._progress = QProgressBar(textVisible=False)
        self._progress.setFixedSize(60, 6)
        self._stop = tool_button(flat=True)
        self._stop.setObjectName("stop")
        self._stop.clicked.connect(self._stop_or_resume)
        self.toggle = icon_button("chevron-up", context.text(tr("Show")))
        self.toggle.clicked.connect(lambda: self.unfold(self.list.isHidden()))
        self._buttons = offer_buttons(self, context, tr("Apply this"), self._offer)
        self.list.setWordWrap(True)
        self.list.setSpacing(1)
        self.list.setAccessibleName(context.text(tr("Findings")))
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemClicked.connect(self._go)
        self.list.itemActivated.connect(self._go)
        self.list.currentRowChanged.connect(self._show_line)
        self.list.hide()
        top = QHBoxLayout()
        top.setContentsMargins(6, 0, 0, 0)
        top.setSpacing(6)
        top.addWidget(self.line, 1)
        for widget in (self._progress, self._stop, *self._buttons, self._others, self.toggle):
            top.addWidget(widget)
        height = self.toggle.sizeHint().height()
        top.addStrut(height)
        for widget in (self._stop, *self._buttons):
            widget.setFixedHeight(height)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 1, 0, 1)
        layout.setSpacing(1)
        layout.addLayout(top)
        layout.addWidget(self.list)
        self._show_line()

    def refresh(self, said: Collection[Finding] = ()) -> None:
        """Without those that the tab has `said` itself."""
        live, text = self._context.results, self._context.text
        outcomes = live.own_outcomes()
        in_play = findings_in_play(live.analysis, self._context.document.index, filter(None, outcomes), live.subject)
        findings = [finding for finding in in_play if finding not in said]
        self._complete = None not in outcomes
        if findings != self.findings:
            self._fill(findings)
        done, wanted = live.progress()
        self._progress.setUpdatesEnabled(False)  # or it has the whole window painted at once, half refreshed
        self._progress.setRange(0, wanted)
        self._progress.setValue(done)
        self._progress.setUpdatesEnabled(True)
        self._progress.setVisible(done < wanted and not live.stopped)
        self._stop.setVisible(done < wanted)
        self._stop.setText(text(tr("Resume") if live.stopped else tr("Stop")))
        self._show_line()

    def unfold(self, shown: bool = True) -> None:
        self.list.setVisible(shown)
        self.toggle.setText(self._context.text(tr("Hide") if shown else tr("Show")))
        self.toggle.setIcon(icon("chevron-down" if shown else "chevron-up"))
        if shown:
            self._fit()
            self.list.setFocus()
        self._show_line()

    def mousePressEvent(self, _event: QMouseEvent) -> None:
        self.unfold(self.list.isHidden() and bool(self.findings))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.unfold(False)
        else:
            super().keyPressEvent(event)

    def _fill(self, findings: list[Finding]) -> None:
        self.findings = findings
        self.list.clear()
        for finding in findings:
            QListWidgetItem(icon(MARKS[finding.level], finding.level), self._context.text(finding.message), self.list)
        if not self.list.isHidden():
            self._fit(least=self.list.height())  # while she types it may grow, but does not bob

    def _fit(self, least: int = 0) -> None:
        metrics, width = self.fontMetrics(), max(self.width() - 80, 1)
        lines = sum(1 + metrics.horizontalAdvance(self._context.text(f.message)) // width for f in self.findings)
        wanted = min(max(lines, 1), _MOST_LINES) * (metrics.lineSpacing() + 4) + 6
        self.list.setFixedHeight(min(max(wanted, least), self.window().height() // 4))

    def _show_line(self) -> None:
        text, folded = self._context.text, self.list.isHidden()
        others: list[Text] = []
        if self.findings:
            first, counts = self.findings[0], Counter(finding.level for finding in self.findings)
            tally, *others = (_counted(level, count) for level, count in counts.items())
            rest = first.message if folded else tr("Click one to go to its field.")
            phrase = Phrase(text(notation("{tally}: {rest}", tally=tally, rest=rest)), first.level, marked=True)
        else:
            phrase = Phrase(text(tr("No findings") if self._complete else tr("No findings so far")), "note")
        self.line.show_phrases([phrase])
        self._others.setText("  ".join(f"+ {text(other)}" for other in others))
        self.toggle.setVisible(bool(self.findings) or not folded)
        show_offer(self._buttons, self._context, self._offer())

    def _offer(self) -> Offer | None:
        row = -1 if self.list.isHidden() else self.list.currentRow()
        return self.findings[row].offer if 0 <= row < len(self.findings) else None

    def _go(self, item: QListWidgetItem) -> None:
        if field := self.findings[self.list.row(item)].field:
            self.field_chosen.emit(field)

    def _stop_or_resume(self) -> None:
        live = self._context.results
        if live.stopped:
            live.resume()
        else:
            live.stop()
