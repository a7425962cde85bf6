"""The verdict strip: the answer in one line, over every tab."""

import html

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel

from gui.context import Context
from gui.widgets import offer_buttons, show_offer, tone
from models.analysis import findings_of, verdicts_of
from models.results import Offer
from models.studies.registry import STUDIES
from models.text import Text, tr

_TONES = {"good": ("good", "✓ "), "bad": ("error", "⚠ ")}


class VerdictStrip(QFrame):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._offer: Offer | None = None
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.label = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.label.setObjectName("verdict")
        self._buttons = offer_buttons(self, context, tr("Use it"), lambda: self._offer)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 2, 4, 2)
        layout.addWidget(self.label, 1)
        for each in self._buttons:
            layout.addWidget(each)
        self.label.setMinimumHeight(self._buttons[0].sizeHint().height() + 4)

    def refresh(self) -> None:
        def part(text: str, name: str = "", mark: str = "") -> str:
            colour = f" style='color:{tone(name)}'" if name else ""
            return f"<span{colour}>{mark}{html.escape(text)}</span>"

        text = self._context.text
        outcomes = [outcome for outcome in self._context.results.own_outcomes() if outcome and outcome.study.verdict]
        verdicts, findings = verdicts_of(outcomes), findings_of(outcomes)
        parts = [part(text(verdict.message), *_TONES.get(verdict.tone, ())) for verdict in verdicts]
        if parts:
            parts[0] = f"<b><big>{parts[0]}</big></b>"
        errors = [finding for finding in findings if finding.level == "error"]
        if errors:
            parts.append(part(text(tr("an input is impossible") if parts else errors[0].message), *_TONES["bad"]))
        elif not parts:
            parts.append(part(text(self._next_step()), "note"))
        document = self._context.document
        if refused := document.refusals.labels(document.variant):
            parts.append(part(text(tr("without what is typed in: {fields}", fields=refused)), *_TONES["bad"]))
        self.label.setText(" &nbsp;|&nbsp; ".join(parts))
        self._offer = next((verdict.offer for verdict in verdicts if verdict.offer), None)
        show_offer(self._buttons, self._context, self._offer)

    def _next_step(self) -> Text:
        live = self._context.results
        lacking = [o.missing for o in live.own_outcomes() if o and o.study.verdict and o.missing]
        if not live.stopped and any(live.outcome(study) is None for study in STUDIES if study.verdict):
            return tr("Calculating…")
        if not lacking:
            return tr("No answer yet: see the findings.")
        return tr("For a first answer, enter: {fields}.", fields=tuple(field.label for field in min(lacking, key=len)))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self.refresh()
        super().changeEvent(event)
