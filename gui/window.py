"""The main window: menus, the tool bar, and the start page or the open project."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtGui import QAction, QCloseEvent, QIcon
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QSizePolicy, QToolBar, QWidget

from gui.context import Context
from gui.dialogs.help import Help
from gui.dialogs.preferences import Preferences
from gui.document import Document
from gui.exports import Exports
from gui.live_results import LiveResults
from gui.project_files import ProjectFiles, project_name
from gui.qt_messages import QtMessages
from gui.recovery import Autosave
from gui.settings import Settings
from gui.start_page import StartPage
from gui.theme import apply_theme
from gui.variants import VariantBar
from gui.widgets import action, ask, guarded, literal, run_dialog, tooltip
from gui.workspace import Workspace
from models import __version__
from models.examples import EXAMPLES
from models.fields import general, subjects
from models.fields.subjects import SUBJECTS, Subject
from models.results import Chart
from models.studies.registry import MATCHING_DIAGRAMS
from models.text import Text, Words, tr
from resources import resource

_MESSAGE_MS = 8000


class MainWindow(QMainWindow):
    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.settings, self.document = settings, Document(self)
        self.results = LiveResults(self.document)
        self.autosave = Autosave(self.document, settings.folder / "recovery")
        self.workspace: Workspace | None = None
        self._qt_messages = QtMessages(self)
        self._bar: QToolBar | None = None
        self.setWindowIcon(QIcon(str(resource("icon.svg"))))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.statusBar().hide()
        self.statusBar().messageChanged.connect(lambda text: self.statusBar().setVisible(bool(text)))
        self.document.replaced.connect(self._show_project)
        self.document.status_changed.connect(self._show_status)
        self.document.changed.connect(self._show_status)
        self.document.history.indexChanged.connect(self._show_history)
        self.autosave.failed.connect(lambda reason: self._say(tr("Autosave failed. {reason}", reason=reason)))
        self._build(None)
        self.resize(self.screen().availableSize().boundedTo(QSize(1366, 768)))
        self.restoreGeometry(QByteArray.fromHex(settings.get("geometry").encode()))

    def open(self, path: Path) -> None:
        guarded(self, self.context, partial(self.files.open, path))()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_leave():
            event.ignore()
            return
        self.settings.put("geometry", bytes(self.saveGeometry().toHex().data()).decode())
        self.autosave.discard()
        self.results.close()
        self.document.history.blockSignals(True)  # it clears itself when destroyed, with no one left to tell
        QApplication.removeTranslator(self._qt_messages)

    def _build(self, subject: Subject | None) -> None:
        """Everything that holds text, in the present language; with a subject, the project is shown on its tab."""
        apply_theme(self.settings.get("theme"))
        self.context = Context(self.document, self.results, self.settings, self.settings.display)
        self._qt_messages.spoken = self.context.display.language
        QApplication.removeTranslator(self._qt_messages)
        if self._qt_messages.spoken != "en":
            QApplication.installTranslator(self._qt_messages)
        self.files = ProjectFiles(self, self.context)
        self._build_commands()
        self.workspace = None
        if subject is None:
            self.setCentralWidget(StartPage(self.context, self.files, self.windowIcon()))
        else:
            self._open_workspace(subject)
        self._show_status()

    def _build_commands(self) -> None:
        if self._bar is not None:
            self.removeToolBar(self._bar)
            self._bar.deleteLater()  # and with it the actions and menus, which are its children
        self.menuBar().clear()
        self._bar = bar = QToolBar(self.context.text(tr("Tools")), movable=False)
        self.addToolBar(bar)
        exports, history, self._variants = Exports(bar, self.context), self.document.history, VariantBar(self.context)
        exports.written.connect(lambda path: self._say(tr("Written: {path}", path=str(path))))

        def command(label: Words, run: Callable[[], object], keys: str = "", short: Text | None = None) -> QAction:
            made = action(bar, self.context, label, run, keys)
            if short:
                made.setIconText(self.context.text(short))
                made.setToolTip(tooltip(f"{made.text()} ({keys.split()[0]})"))
                bar.addAction(made)
            return made

        def menu(title: Text, *entries: QAction | QMenu | None, top: bool = True) -> QMenu:
            made = QMenu(self.context.text(title), bar)
            for entry in entries:
                made.addSeparator() if entry is None else made.addMenu(entry) if isinstance(
                    entry, QMenu
                ) else made.addAction(entry)
            if top:
                self.menuBar().addMenu(made)
            return made

        new = command(tr("New project"), self.files.new, "Ctrl+N", tr("New"))
        load = command(tr("Open…"), self.files.choose_and_open, "Ctrl+O", tr("Open"))
        save = command(tr("Save"), self.files.save, "Ctrl+S", tr("Save"))
        save_as = command(tr("Save as…"), self.files.save_as, "Ctrl+Shift+S")
        bar.addSeparator()
        self._undo = command(tr("Undo"), history.undo, "Ctrl+Z", tr("Undo"))
        self._redo = command(tr("Redo"), history.redo, "Ctrl+Y Ctrl+Shift+Z", tr("Redo"))
        bar.addSeparator()
        excel = command(tr("Export to Excel…"), exports.to_excel, "Ctrl+E", tr("Excel"))
        self._to_paper = exports.to_paper
        paper = command(tr("Print or save as PDF…"), self._print, "Ctrl+P", tr("Print / PDF"))
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        bar.addWidget(gap)
        self._variant_place = bar.addWidget(self._variants)
        tabs = [
            command(subject.title, partial(self._show_subject, subject), f"Ctrl+{number % 10}")
            for number, subject in enumerate(SUBJECTS, 1)
        ]
        findings = command(tr("Findings"), self._focus_findings, "F6")
        self._recent = menu(tr("Recent files"), top=False)
        self._recent.aboutToShow.connect(self._list_recent)
        examples = (command(title, partial(self.files.open_example, name)) for name, (title, _) in EXAMPLES.items())
        menu(
            tr("&File"),
            new,
            load,
            self._recent,
            menu(tr("Examples"), *examples, top=False),
            None,
            save,
            save_as,
            None,
            excel,
            paper,
            None,
            command(tr("Quit"), self.close, "Ctrl+Q"),
        )
        menu(tr("&Edit"), self._undo, self._redo)
        variant_menu = menu(tr("V&ariant"), *self._variants.commands).menuAction()
        menu(tr("&View"), *tabs, findings, None, command(tr("Language and units…"), self._change_preferences, "Ctrl+,"))
        menu(
            tr("&Help"),
            command(tr("Manual"), lambda: Help(self, self.context).show(), "F1"),
            command(tr("About Baling"), self._about),
        )
        self._need_project = [save, save_as, excel, paper, variant_menu, findings, *tabs, *self._variants.commands[:3]]
        self._show_history()

    def _open_workspace(self, subject: Subject) -> None:
        if self.workspace is None:
            self.workspace = Workspace(self.context)
            self.workspace.print_requested.connect(partial(self._print, prefer_shown=True))
            self.setCentralWidget(self.workspace)
            self.workspace.show()  # now, so that a field in it can take the focus
        self.workspace.show_subject(subject)

    def _show_project(self) -> None:
        """At the matching diagram if there is one, and otherwise at the first field."""
        matched = self.results.analysis.outcome(0, MATCHING_DIAGRAMS).of_kind(Chart)
        self._open_workspace(subjects.MATCHING if matched else subjects.VESSEL)
        self._show_status()
        if self.workspace and not matched:
            self.workspace.go_to(general.TITLE)

    def _show_subject(self, subject: Subject) -> None:
        self._open_workspace(subject)
        if self.workspace:
            self.workspace.go_to(next(field for field in subject.fields if self.results.case.uses(field)))

    def _focus_findings(self) -> None:
        if self.workspace:
            self.workspace.findings.list.setFocus()

    def _show_status(self) -> None:
        name = " ".join(project_name(self.context).replace("[*]", "[*][*]").split())[:120]
        self.setWindowTitle(f"{name}[*] – Baling" if self.workspace else "Baling[*]")
        self.setWindowModified(self.document.modified)
        for command in self._need_project:
            command.setEnabled(self.workspace is not None)
        self._variant_place.setVisible(self.workspace is not None)

    def _show_history(self) -> None:
        history, text = self.document.history, self.context.text
        for command, possible, label in (
            (self._undo, history.canUndo(), tr("Undo: {step}", step=history.undoText())),
            (self._redo, history.canRedo(), tr("Redo: {step}", step=history.redoText())),
        ):
            command.setEnabled(possible)
            command.setText(literal(text(label)) if possible else command.iconText())

    def _list_recent(self) -> None:
        self._recent.clear()
        for path in self.settings.recent:
            self._recent.addAction(action(self._recent, self.context, str(path), partial(self.files.open, path)))
        if self._recent.isEmpty():
            self._recent.addAction(self.context.text(tr("None yet"))).setEnabled(False)

    def _print(self, *, prefer_shown: bool = False) -> None:
        if self.workspace:
            self._to_paper(self.workspace.chart, prefer_shown=prefer_shown)

    def _change_preferences(self) -> None:
        if run_dialog(Preferences(self, self.context)):
            self._build(self.workspace.subject if self.workspace else None)

    def _about(self) -> None:
        about = tr(
            "Baling {version}: ship speed and engine-propeller matching. Its results are estimates from published "
            "methods; read the findings before you order or cut. It uses Qt under the LGPL.",
            version=__version__,
        )
        ask(self, self.context, about, (tr("OK"),))

    def _say(self, message: Text) -> None:
        self.statusBar().showMessage(self.context.text(message), _MESSAGE_MS)
