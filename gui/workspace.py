"""The open project: the verdict, a tab for each subject, and the findings."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QTabWidget, QVBoxLayout, QWidget

from gui.context import Context, commit_typing
from gui.forms.form import Form
from gui.results.findings import FindingsList
from gui.results.panel import ResultsPanel
from gui.results.verdict import VerdictStrip
from gui.widgets import TabBar, literal
from models.fields.kinds import Field
from models.fields.subjects import SUBJECTS, Subject, home
from models.results import Chart


class Page(QSplitter):
    def __init__(self, subject: Subject, context: Context) -> None:
        super().__init__()
        self.form, self.panel = Form(subject, context), ResultsPanel(subject, context)
        self.addWidget(self.form)
        self.addWidget(self.panel)
        self.setChildrenCollapsible(False)
        self.setSizes([3150, 6850])


class Workspace(QWidget):
    """A tab is built when first shown, and only the one on show is kept up to date."""

    print_requested = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._pages: dict[Subject, Page] = {}
        self.verdict, self.findings, self.tabs = VerdictStrip(context), FindingsList(context), QTabWidget()
        self.tabs.setTabBar(TabBar())
        self.tabs.tabBar().setExpanding(False)
        for subject in SUBJECTS:
            holder = QWidget()
            QVBoxLayout(holder).setContentsMargins(0, 2, 0, 0)
            self.tabs.addTab(holder, literal(context.text(subject.title)))
        split = QSplitter(Qt.Orientation.Vertical)
        split.addWidget(self.tabs)
        split.addWidget(self.findings)
        split.setCollapsible(0, False)
        split.setSizes([8600, 1400])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(3, 0, 3, 0)
        layout.setSpacing(3)
        layout.addWidget(self.verdict)
        layout.addWidget(split, 1)
        self.tabs.currentChanged.connect(self._turn_to)
        self.findings.field_chosen.connect(self.go_to)
        context.document.replaced.connect(self._fold_forms)
        context.document.refusals.changed.connect(self.verdict.refresh)
        context.results.changed.connect(self._refresh)
        context.results.progressed.connect(self._refresh_results)

    @property
    def subject(self) -> Subject:
        return SUBJECTS[self.tabs.currentIndex()]

    @property
    def page(self) -> Page:
        if self.subject not in self._pages:
            self._pages[self.subject] = page = Page(self.subject, self._context)
            page.panel.charts.print_requested.connect(self.print_requested)
            layout = self.tabs.currentWidget().layout()
            assert layout is not None
            layout.addWidget(page)
            page.show()
        return self._pages[self.subject]

    @property
    def chart(self) -> Chart | None:
        return self.page.panel.charts.shown

    def show_subject(self, subject: Subject) -> None:
        commit_typing()
        if subject is self.subject:
            self._turn_to()
        self.tabs.setCurrentIndex(SUBJECTS.index(subject))

    def go_to(self, field: Field) -> None:
        subject = self.subject if field in self.subject.fields else home(field)
        if subject is not None:
            self.show_subject(subject)
            self.page.form.go_to(field)

    def _turn_to(self) -> None:
        self._context.results.look_at(self.subject)
        self.page.form.refresh()

    def _fold_forms(self) -> None:
        for page in self._pages.values():
            page.form.fold()

    def _refresh(self) -> None:
        self.page.form.refresh()
        self._refresh_results()

    def _refresh_results(self) -> None:
        self.page.panel.refresh()
        self.verdict.refresh()
        self.findings.refresh()
