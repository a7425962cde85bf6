"""Excel, PDF and print, from the window."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from gui.charts.axes import as_chosen
from gui.dialogs.order import OrderOptions
from gui.dialogs.print_options import PrintChoice, PrintOptions
from gui.dialogs.sections import ExcelOptions
from gui.files.file_choice import path_to_write
from gui.files.project_files import project_name
from gui.paper import output
from gui.paper.layout import Diagram
from gui.state.background import with_progress
from gui.state.context import Context
from gui.widgets.basic import guarded, run_dialog
from models.analysis import or_refusal
from models.cancellation import Cancelled, Checkpoint
from models.fields import general
from models.fields.topics import ORDER
from models.language.text import Words, tr
from models.report.contents import assemble, title_block
from models.report.dxf import write_dxf
from models.report.order import order_sheet
from models.report.summary import summarise
from models.results import Chart
from models.ship.casting import screw
from models.ship.propeller import propeller
from models.studies.registry import MATCHING_DIAGRAM

T = TypeVar("T")
_PREPARING = tr("Preparing the report…")


class Exports(QObject):
    written = Signal(object)  # the path

    def __init__(self, owner: QWidget, context: Context) -> None:
        super().__init__(owner)
        self._owner, self._context = owner, context

    @property
    def _window(self) -> QWidget:
        return self._owner.window()

    def to_excel(self) -> None:
        options = ExcelOptions(self._window, self._context)
        if run_dialog(options):
            self._save_workbook(order=options.order.isChecked())

    def order_sheet(self) -> None:
        or_refusal(lambda: propeller(self._context.results.case))
        options = OrderOptions(self._window, self._context)
        if not run_dialog(options):
            return
        if options.target == "excel":
            self._save_workbook(order=True)
        else:
            self._put_on_paper(PrintChoice(options.target, "A4", None, [], all_variants=False, order=True))

    def to_dxf(self) -> None:
        case, title = self._context.results.case, self._context.document.project.value(0, general.TITLE) or ""
        or_refusal(lambda: screw(case))
        if path := path_to_write(
            self._window, self._context, f"{project_name(self._context)} - {case.name}", {".dxf": "DXF"}
        ):
            with suppress(Cancelled):
                self._wait(lambda _: write_dxf(case, self._context.display, path, title))
                self.written.emit(path)

    def _stem(self, *, order: bool, chart: Chart | None = None) -> str:
        parts: list[Words] = [ORDER.title, self._context.results.case.name] if order else [chart.title] if chart else []
        return " - ".join([project_name(self._context), *map(self._context.text, parts)])

    def _save_workbook(self, *, order: bool) -> None:
        analysis, index, display = self._context.results.analysis, self._context.document.index, self._context.display
        path = path_to_write(self._window, self._context, self._stem(order=order), {".xlsx": tr("Excel workbooks")})
        if path is None:
            return

        def write(check: Checkpoint) -> None:
            from models.report.excel import write_workbook  # openpyxl is slow to import

            content = order_sheet(analysis, index, check) if order else assemble(analysis, checkpoint=check)
            write_workbook(content, display, path, check)

        with suppress(Cancelled):
            self._wait(write)
            self.written.emit(path)

    def to_paper(self, shown: Chart | None, *, prefer_shown: bool = False) -> None:
        """Ask what to print, then preview it, print it or save it as PDF."""
        analysis, index = self._context.results.analysis, self._context.document.index
        matching = analysis.outcome(index, MATCHING_DIAGRAM).of_kind(Chart)
        charts = [*matching, *([shown] if shown and not any(shown is chart for chart in matching) else [])]
        options = PrintOptions(self._window, self._context, charts, shown if prefer_shown else None)
        if run_dialog(options):
            self._put_on_paper(options.choice())

    def _put_on_paper(self, choice: PrintChoice) -> None:
        if choice.chart:
            choice = replace(choice, chart=as_chosen(choice.chart, self._context.settings))
        path = None
        if choice.target == "pdf":
            stem = self._stem(order=choice.order, chart=choice.chart)
            path = path_to_write(self._window, self._context, stem, {".pdf": "PDF"})
            if path is None:
                return
        with suppress(Cancelled):
            content = self._wait(lambda checkpoint: self._content(choice, checkpoint))
            if path:
                self._wait(lambda check: output.write_pdf(content, self._context.display, path, choice.paper, check))
                self.written.emit(path)
            else:
                self._print(content, choice)

    def _wait(self, work: Callable[[Checkpoint], T]) -> T:
        return with_progress(self._window, self._context.display, _PREPARING, work)

    def _content(self, choice: PrintChoice, checkpoint: Checkpoint) -> output.Content:
        analysis, index = self._context.results.analysis, self._context.document.index
        if choice.order:
            return order_sheet(analysis, index, checkpoint)
        if choice.chart is None:
            return assemble(analysis, choice.topics, None if choice.all_variants else index, checkpoint)
        summary = summarise(analysis, index, checkpoint)
        warnings = [finding for finding in summary.shown if finding.level != "note"]
        return Diagram(choice.chart, title_block(analysis, index), summary.verdict(self._context.display), warnings)

    def _print(self, content: output.Content, choice: PrintChoice) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrintPreviewDialog

        from gui.paper import printing

        display = self._context.display
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageLayout(output.page_layout(content, choice.paper))
        printer.setDocName(project_name(self._context))

        def send_whole() -> None:
            printing.send(output.lay_out(content, display, printer.pageLayout()), printer)

        if choice.target == "preview":
            preview = QPrintPreviewDialog(printer, self._window)
            paint = guarded(self._window, self._context, send_whole)
            preview.paintRequested.connect(lambda _printer: paint())
            preview.resize(self._window.size() * 0.9)
            run_dialog(preview)
        elif run_dialog(QPrintDialog(printer, self._window)):
            layout = printer.pageLayout()
            pages = self._wait(lambda checkpoint: output.lay_out(content, display, layout, checkpoint))
            QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:
                printing.send(pages, printer)
            finally:
                QGuiApplication.restoreOverrideCursor()
