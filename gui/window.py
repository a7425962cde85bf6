"""The main window, which shows the start page or the open project."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtGui import QCloseEvent, QIcon
from PySide6.QtWidgets import QApplication, QMainWindow

from gui.dialogs.preferences import Preferences
from gui.files.project_files import ProjectFiles, project_name
from gui.files.recovery import Autosave
from gui.qt_messages import QtMessages
from gui.shell.menus import Menus
from gui.shell.start_page import StartPage
from gui.shell.workspace import Workspace
from gui.state.context import Context, commit_typing
from gui.state.document import Document
from gui.state.live_results import LiveResults
from gui.state.settings import Settings
from gui.widgets.basic import guarded, run_dialog
from gui.widgets.theme import apply_theme
from models.fields import general, subjects
from models.fields.subjects import SUBJECTS, Subject
from models.language.text import Text, tr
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
        self.setWindowIcon(QIcon(str(resource("icon.svg"))))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.statusBar().hide()
        self.statusBar().messageChanged.connect(lambda text: self.statusBar().setVisible(bool(text)))
        self.document.replaced.connect(self._show_project)
        self.document.status_changed.connect(self._show_status)
        self.document.changed.connect(self._show_status)
        self.autosave.failed.connect(lambda reason: self._say(tr("Autosave failed. {reason}", reason=reason)))
        self._build(None)
        queued = Qt.ConnectionType.QueuedConnection
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system_colours, queued)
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
        self._scheme = QApplication.styleHints().colorScheme()
        self.context = Context(self.document, self.results, self.settings, self.settings.display)
        self._qt_messages.spoken = self.context.display.language
        QApplication.removeTranslator(self._qt_messages)
        if self._qt_messages.spoken != "en":
            QApplication.installTranslator(self._qt_messages)
        self.files = ProjectFiles(self, self.context)
        self._build_menus()
        self.workspace = None
        if subject is None:
            start = StartPage(self.context, self.files, self.windowIcon())
            start.job_chosen.connect(self._menus.variants.lead_to)
            self.setCentralWidget(start)
        else:
            self._open_workspace(subject)
        self._show_status()

    def _build_menus(self) -> None:
        for old in self.findChildren(Menus):
            self.removeToolBar(old)
            old.deleteLater()
        self._menus = Menus(self, self.context, self.files)
        self.addToolBar(self._menus)
        self._menus.subject_chosen.connect(self._show_subject)
        self._menus.tab_stepped.connect(self._step_tab)
        self._menus.findings_chosen.connect(self._focus_findings)
        self._menus.print_chosen.connect(guarded(self, self.context, self._print))
        self._menus.preferences_chosen.connect(self._change_preferences)
        self._menus.exports.written.connect(lambda path: self._say(tr("Written: {path}", path=str(path))))

    def _open_workspace(self, subject: Subject) -> None:
        if self.workspace is None:
            self.workspace = Workspace(self.context, {subjects.PROPELLER: self._menus.ordering})
            self.workspace.print_requested.connect(guarded(self, self.context, partial(self._print, prefer_shown=True)))
            self.setCentralWidget(self.workspace)
            self.workspace.show()  # now, so that a field in it can take the focus
        self.workspace.show_subject(subject)

    def _show_project(self) -> None:
        """On the Overview; an empty one is ready for its first entry."""
        self._open_workspace(subjects.OVERVIEW)
        self._show_status()
        if self.workspace and self.results.lacking():
            self.workspace.go_to(general.TITLE)

    def _step_tab(self, by: int) -> None:
        if self.workspace:
            self._show_subject(SUBJECTS[(SUBJECTS.index(self.workspace.subject) + by) % len(SUBJECTS)])

    def _show_subject(self, subject: Subject) -> None:
        self._open_workspace(subject)
        first = next((field for field in subject.fields if self.results.case.uses(field)), None)
        if self.workspace and first:
            self.workspace.go_to(first)

    def _focus_findings(self) -> None:
        if self.workspace:
            self.workspace.findings.unfold()

    def _show_status(self) -> None:
        name = " ".join(project_name(self.context).replace("[*]", "[*][*]").split())[:120]
        self.setWindowTitle(f"{name}[*] – Baling" if self.workspace else "Baling[*]")
        if self.document.modified != self.isWindowModified():  # each call goes to the window system
            self.setWindowModified(self.document.modified)
        self._menus.show_project_commands(self.workspace is not None)

    def _print(self, *, prefer_shown: bool = False) -> None:
        if self.workspace:
            self._menus.exports.to_paper(self.workspace.chart, prefer_shown=prefer_shown)

    def _change_preferences(self) -> None:
        if run_dialog(Preferences(self, self.context)):
            self._rebuild()

    def _follow_system_colours(self) -> None:
        if QApplication.styleHints().colorScheme() != self._scheme:
            self._rebuild()

    def _rebuild(self) -> None:
        commit_typing()
        self._build(self.workspace.subject if self.workspace else None)

    def _say(self, message: Text) -> None:
        self.statusBar().showMessage(self.context.text(message), _MESSAGE_MS)
