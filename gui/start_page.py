"""The start page: a new project, recent files and the examples."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QCommandLinkButton,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QStyle,
    QVBoxLayout,
    QWidget,
)

from gui.context import Context
from gui.project_files import ProjectFiles
from gui.widgets import guarded, literal, plain_label
from models.examples import EXAMPLES
from models.text import Words, tr

_MOST_RECENT = 4
_STOCK_ICONS = {
    "new": QStyle.StandardPixmap.SP_FileIcon,
    "open": QStyle.StandardPixmap.SP_DirOpenIcon,
    "recent": QStyle.StandardPixmap.SP_FileDialogContentsView,
}


class StartPage(QScrollArea):
    def __init__(self, context: Context, files: ProjectFiles, icon: QIcon) -> None:
        super().__init__(widgetResizable=True)
        self._context, self._icon = context, icon
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        start, examples = QVBoxLayout(), QVBoxLayout()
        start.addWidget(self._heading(tr("Start"), 1.25))
        self._link(
            start, "new", tr("New project"), tr("Main dimensions, ship type and engine give a first answer"), files.new
        )
        self._link(start, "open", tr("Open…"), tr("A project that you saved"), files.choose_and_open)
        if recent := context.settings.recent[:_MOST_RECENT]:
            start.addWidget(self._heading(tr("Recent files"), 1.25))
        for path in recent:
            self._link(
                start, "recent", self._short(path.stem), self._short(str(path.parent)), partial(files.open, path)
            )
        examples.addWidget(self._heading(tr("Examples"), 1.25))
        for name, (title, description) in EXAMPLES.items():
            self._link(examples, name, title, description, partial(files.open_example, name))

        picture, banner = QLabel(), QHBoxLayout()
        picture.setPixmap(icon.pixmap(56, 56))
        words = QVBoxLayout()
        words.addWidget(self._heading("Baling", 2))
        words.addWidget(
            plain_label(context.text(tr("If we change this, how fast will she go, and will the engine take it?")))
        )
        banner.setSpacing(14)
        banner.addWidget(picture)
        banner.addLayout(words, 1)
        page = QWidget()
        grid = QGridLayout(page)
        grid.setHorizontalSpacing(24)
        grid.setVerticalSpacing(14)
        grid.addLayout(banner, 1, 1, 1, 2)
        for column, links in enumerate((start, examples), 1):
            links.setSpacing(2)
            links.addStretch()
            grid.addLayout(links, 2, column)
        for column, stretch in enumerate((1, 3, 3, 1)):
            grid.setColumnStretch(column, stretch)
        grid.setRowStretch(0, 1)
        grid.setRowStretch(3, 2)
        self.setWidget(page)

    def _short(self, text: str) -> str:
        return self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, 280)

    def _heading(self, text: Words, size: float) -> QLabel:
        label = plain_label(self._context.text(text))
        font = label.font()
        font.setPointSizeF(size * font.pointSizeF())
        font.setBold(True)
        label.setFont(font)
        return label

    def _link(
        self, column: QVBoxLayout, name: str, title: Words, description: Words, command: Callable[[], object]
    ) -> None:
        link = QCommandLinkButton(literal(self._context.text(title)), literal(self._context.text(description)))
        link.setObjectName(name)
        stock = _STOCK_ICONS.get(name)
        link.setIcon(self.style().standardIcon(stock) if stock else self._icon)
        link.setAutoDefault(True)  # so that Enter presses it
        link.clicked.connect(guarded(self, self._context, command), Qt.ConnectionType.QueuedConnection)
        column.addWidget(link)
