"""A row of titles over one chart or one table at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QMenu, QSizePolicy, QStackedWidget, QToolButton, QVBoxLayout, QWidget

from gui.charts.view import ChartView
from gui.files import pictures
from gui.results.tables import GridView
from gui.state.context import Context
from gui.widgets.basic import action, icon_button, offer_buttons, plain_label, quiet_label, tooltip
from gui.widgets.icons import icon
from gui.widgets.titles import Titles
from models.language.text import Text, tr
from models.results import Chart, Offer, Table, Worksheet

R = TypeVar("R", bound=Chart | Table | Worksheet)
_ANY_HEIGHT = 16777215  # Qt's own maximum


@dataclass(frozen=True)
class Entry(Generic[R]):
    """A result, or only the title of one that is being worked out again."""

    title: Text
    result: R | None


class _Pane(QWidget, Generic[R]):
    def __init__(self, context: Context, view: QWidget) -> None:
        super().__init__()
        self.context, self._view = context, view
        self._entries: Sequence[Entry[R]] = ()
        self._wanted: Text | None = None
        self.shown: R | None = None
        self.titles = Titles(context)
        self.titles.chosen.connect(self._choose)
        self.enlarge = icon_button("maximize-2")
        self.top = QHBoxLayout()
        self.top.setSpacing(2)
        self.top.addWidget(self.titles, 1)
        self.top.addWidget(self.enlarge)
        self._waiting = plain_label(wrap=False)
        self._waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._stack = QStackedWidget()
        self._stack.addWidget(view)
        self._stack.addWidget(self._waiting)
        self.note = quiet_label()
        self.foot = QHBoxLayout()
        self.foot.setSpacing(6)
        self.foot.addWidget(self.note, 1)
        self._body = QWidget()
        body, layout = QVBoxLayout(self._body), QVBoxLayout(self)
        for each in (body, layout):
            each.setContentsMargins(0, 0, 0, 1)
            each.setSpacing(2)
        body.addWidget(self._stack, 1)
        body.addLayout(self.foot)
        layout.addLayout(self.top)
        layout.addWidget(self._body, 1)
        self.enlarge.hide()

    @property
    def title_in_sight(self) -> Text | None:
        return self._entries[self.titles.current].title if self._entries and not self._body.isHidden() else None

    def take_room(self, *, folded: bool, whole: bool, shared: bool) -> None:
        """Folded, it shows its titles alone."""
        self._body.setVisible(not folded)
        self.setMaximumHeight(self.top.sizeHint().height() + 1 if folded else _ANY_HEIGHT)
        self.titles.mark_chosen(marked=not folded)
        tip = self.context.text(tr("Show both chart and table") if whole else tr("Give this the whole pane"))
        self.enlarge.setIcon(icon("minimize-2" if whole else "maximize-2"))
        self.enlarge.setToolTip(tooltip(tip))
        self.enlarge.setAccessibleName(tip)
        self.enlarge.setVisible(shared)

    def show_entries(self, entries: Sequence[Entry[R]], waiting: str) -> None:
        titles = [entry.title for entry in entries]
        if titles != [entry.title for entry in self._entries]:
            current = titles.index(self._wanted) if self._wanted in titles else 0
            self.titles.show_titles([self.context.text(title) for title in titles], current)
        self._entries = entries
        self._waiting.setText(waiting)
        self.setVisible(bool(entries))
        self._show_current()

    def present(self, result: R | None) -> None:
        raise NotImplementedError

    def _choose(self, index: int) -> None:
        self._wanted = self._entries[index].title
        self._show_current()

    def _show_current(self) -> None:
        result = self._entries[self.titles.current].result if self._entries else None
        if result is not self.shown:
            self.shown = result
            self.present(result)
            self.note.setMaximumHeight(_ANY_HEIGHT if self.note.text() else 0)
        self._stack.setCurrentWidget(self._waiting if result is None else self._view)


class ChartPane(_Pane[Chart]):
    print_requested = Signal()

    def __init__(self, context: Context) -> None:
        self.view = ChartView(context.display, settings=context.settings)
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        super().__init__(context, self.view)
        menu = QMenu(self)
        for label, command in (
            (tr("Copy as PNG"), lambda: pictures.copy_png(self.view.shown, context)),
            (tr("Copy as SVG"), lambda: pictures.copy_svg(self.view.shown, context)),
            (tr("Save as PNG or SVG…"), lambda: pictures.save(self, self.view.shown, context)),
            (tr("Print or save as PDF…"), self.print_requested.emit),
            (tr("Reset zoom"), self.view.reset_zoom),
        ):
            menu.addAction(action(self, context, label, command))
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(lambda at: menu.popup(self.view.mapToGlobal(at)))
        self._more = icon_button("ellipsis", context.text(tr("Diagram")))
        self._more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._more.setMenu(menu)
        self.top.insertWidget(1, self._more)

    def present(self, result: Chart | None) -> None:
        self._more.setEnabled(result is not None)
        if result is not None:
            self.view.show_chart(result)
        self.note.setText(self.context.text(result.note if result else ""))


class TablePane(_Pane[Table | Worksheet]):
    def __init__(self, context: Context) -> None:
        self.view = GridView()
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        super().__init__(context, self.view)
        self._menu: object = None
        self._buttons = offer_buttons(self, context, tr("Use"), self._offer)
        for each in self._buttons:
            self.foot.addWidget(each)
        self._copy = icon_button(
            "copy", context.text(tr("Copy")), tip=context.text(tr("Copy the whole table, to paste into a spreadsheet."))
        )
        self._copy.clicked.connect(lambda: self.view.copy(everything=True))
        self.top.insertWidget(1, self._copy)
        self.view.selectionModel().currentChanged.connect(self._enable)

    def present(self, result: Table | Worksheet | None) -> None:
        offers = result.offers if isinstance(result, Table) else ()
        self._copy.setEnabled(result is not None)
        if result is not None:
            rows = GridView.SelectionBehavior.SelectRows
            self.view.setSelectionBehavior(rows if offers else GridView.SelectionBehavior.SelectItems)
            grid = self.view.show_result(result, self.context.display)
            self.note.setText(" ".join(filter(None, (grid.note, grid.key if isinstance(result, Worksheet) else ""))))
            for each in self._buttons:
                each.setVisible(any(offers))
        else:
            self.note.clear()
        if isinstance(result, Table) and result.offer_label and any(offers):
            self._buttons[0].setText(self.context.text(result.offer_label))
            # The user's choice stands only while the same things are on offer.
            menu = result.suggested, [offer and offer.name for offer in offers]
            if menu != self._menu or self._offer() is None:
                self._menu = menu
                self.view.selectRow(result.suggested or next(row for row, offer in enumerate(offers) if offer))
        self._enable()

    def take_room(self, *, folded: bool, whole: bool, shared: bool) -> None:
        super().take_room(folded=folded, whole=whole, shared=shared)
        self._copy.setVisible(not folded)

    def fit_every_row(self) -> None:
        self.view.hold_every_row()
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def _offer(self) -> Offer | None:
        offers = self.shown.offers if isinstance(self.shown, Table) else ()
        row = self.view.currentIndex().row()
        return offers[row] if 0 <= row < len(offers) else None

    def _enable(self) -> None:
        for each in self._buttons:
            each.setEnabled(self._offer() is not None)
