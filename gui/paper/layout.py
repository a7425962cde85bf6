"""The pages of a report, and the page of a single diagram."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QRectF, QSizeF

from gui.charts.figure import paint_figure
from gui.paper.figures import print_figures
from gui.paper.pages import RIGHT, Flow, Lettering, Page, rule
from gui.paper.tables import TablePrinter
from gui.paper.title_block import title_block
from models import __version__
from models.cancellation import Checkpoint
from models.display import Display
from models.report.contents import Report, TitleBlock
from models.report.grid import to_grid
from models.report.plot import to_plot
from models.report.summary import LEVELS, findings_to_report
from models.results import Chart, Finding
from models.text import tr

_FOOT = 26
_HEADING = 36


@dataclass(frozen=True)
class Diagram:
    chart: Chart
    block: TitleBlock
    verdict: str = ""
    warnings: Sequence[Finding] = ()


def diagram_page(diagram: Diagram, display: Display, size: QSizeF) -> list[Page]:
    """The warnings go with it, since the sheet may be all that its reader gets."""
    plot, flow = to_plot(diagram.chart, display), Flow(size)
    flow.text(plot.title, Lettering(18, bold=True))
    flow.text(diagram.verdict, Lettering(12), most=2)
    small = Lettering(9)
    notes = [plot.note, *(f"{display.text(LEVELS[f.level])}: {display.text(f.message)}" for f in diagram.warnings)]
    lines = small.lines("\n".join(filter(None, notes)), flow.width, 10)
    _, height = title_block(diagram.block, display, 0, 0, flow.width)
    foot = size.height() - height - 1
    below = foot - 6 - len(lines) * small.line
    box = QRectF(0, flow.y + 6, flow.width, below - flow.y - 12)
    flow.add(partial(paint_figure, plot=plot, box=box, display=display, pixels=12 if flow.width < 1200 else 15))
    flow.add(small.set(lines, 0, below, flow.width), *title_block(diagram.block, display, 1, foot, flow.width - 2)[0])
    return flow.pages


def report_pages(report: Report, display: Display, size: QSizeF, checkpoint: Checkpoint) -> list[Page]:
    body = Flow(size, bottom=_FOOT)
    tables = TablePrinter(body, display.text(tr("(continued)")))
    starts: list[tuple[str, int]] = []

    def open_section(title: str) -> None:
        starts.append((title, len(body.pages)))
        _heading(body, title)

    for number, section in enumerate(report.sections, 1):
        body.keep_with_next(_HEADING, partial(open_section, f"{number}  {display.text(section.title)}"))
        for item in section.items:
            checkpoint()
            if not isinstance(item.result, Chart):
                tables.print(display.text(item.caption), to_grid(item.result, display), by_variant=item.by_variant)
        print_figures(body, [item for item in section.items if isinstance(item.result, Chart)], display)
    front = _front(report, display, size, starts)
    pages = [*front.pages, *(page for page in body.pages if page)]
    small, top = Lettering(8), size.height() - _FOOT + 12
    job = "  ·  ".join(filter(None, (display.text(report.block.title), display.text(report.block.job))))
    for number, page in enumerate(pages, 1):
        count = display.text(tr("Page {number} of {count}", number=number, count=len(pages)))
        page += [
            rule(0, top - 3, body.width, 0.5),
            small.set(small.lines(job, body.width - 190, 1), 0, top, body.width),
            small.set([f"Baling {__version__}  ·  {count}"], 0, top, body.width, RIGHT),
        ]
    return pages


def _front(report: Report, display: Display, size: QSizeF, starts: Sequence[tuple[str, int]]) -> Flow:
    """Title block, verdicts, findings and contents."""
    flow, text, bold = Flow(size, bottom=_FOOT), Lettering(10), Lettering(10, bold=True)
    flow.text(display.text(tr("Speed and powering report")), Lettering(20, bold=True))
    strokes, height = title_block(report.block, display, 1, flow.y + 8, flow.width - 2)
    flow.add(*strokes)
    flow.y += height + 18
    flow.text(display.text(report.notes), text)
    flow.y += 12
    flow.keep_with_next(_HEADING, partial(_heading, flow, display.text(tr("Summary"))))
    for summary in report.summaries:
        flow.need(80)
        flow.text(display.text(summary.name), Lettering(12, bold=True), most=3)
        flow.text(summary.verdict(display), bold)
        for finding in findings_to_report(summary):
            flow.y += 2
            flow.need(3 * text.line)
            flow.add(
                (text if finding.level == "note" else bold).set([display.text(LEVELS[finding.level])], 0, flow.y, 70)
            )
            flow.text(display.text(finding.message), text, 76)
        flow.y += 10
    if starts:
        flow.need(40 + len(starts) * (text.line + 2))
        _heading(flow, display.text(tr("Contents")))
    for title, page in starts:
        flow.add(text.set([title], 0, flow.y, 260), text.set([str(len(flow.pages) + page)], 0, flow.y, 260, RIGHT))
        flow.y += text.line + 2
    return flow


def _heading(flow: Flow, title: str) -> None:
    flow.text(title, Lettering(15, bold=True))
    flow.add(rule(0, flow.y + 2, flow.width, 1.2))
    flow.y += 12
