"""Baling: arguments in, then the window or a headless run."""

import argparse
import json
import logging
import os
import sys
from collections.abc import Mapping, Sequence
from itertools import combinations
from pathlib import Path
from typing import TYPE_CHECKING

from models import __version__
from models.language.console import prepare_streams
from models.language.display import LANGUAGES, Display
from models.language.text import Refusal, Text, tr

if TYPE_CHECKING:
    from models.analysis import Analysis
    from models.report.contents import Report
    from models.report.sheet import Sheet

_ORDER_SUFFIXES = (".pdf", ".xlsx", ".dxf")
_COMMANDS = ("run", "table", "selftest")
_TABLE_KINDS = ("resistance", "model-test", "trial", "turning", "engine-curve", "open-water")


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 with results, 1 when a finding is an error, 2 when a file cannot be read or written."""
    prepare_streams()
    logging.getLogger().addHandler(logging.NullHandler())  # a failed study is a finding, never a traceback
    words = list(sys.argv[1:] if arguments is None else arguments)
    if not words or words[0] not in (*_COMMANDS, "-h", "--help", "--version"):
        words.insert(0, "open")
    options = _parser().parse_args(words)
    display = Display.usual(getattr(options, "language", "en"))
    try:
        status: int = options.command(options, display)
        sys.stdout.flush()
    except Refusal as refusal:
        return _fail(display.text(refusal.reason))
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        return _fail(display.text(tr("Baling failed unexpectedly: {error}", error=repr(error))))
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="baling", description="Ship speed and engine-propeller matching.")
    parser.add_argument("--version", action="version", version=f"Baling {__version__}")
    commands = parser.add_subparsers(metavar="[FILE] | COMMAND")
    window = commands.add_parser("open", prog="baling")
    window.add_argument("file", nargs="?", type=Path)
    window.set_defaults(command=_open)
    run = commands.add_parser("run", help="print a project's verdict and findings; needs no display")
    run.add_argument("file", type=Path)
    run.add_argument("--json", action="store_true", help="print all results as JSON instead")
    run.add_argument("--xlsx", type=Path, metavar="OUT", help="write the Excel workbook")
    run.add_argument("--pdf", type=Path, metavar="OUT", help="write the PDF report")
    run.add_argument(
        "--order",
        type=Path,
        metavar="OUT",
        help="write the propeller's order sheet: .pdf or .xlsx; or its drawing: .dxf",
    )
    run.add_argument("--variant", metavar="NAME", help="whose propeller --order is for; by default the base's")
    run.add_argument("--full", action="store_true", help="report every subject and finding, not only those in play")
    run.add_argument("--language", choices=LANGUAGES, default="en")
    run.set_defaults(command=_run)
    table = commands.add_parser("table", help="print the rows of a CSV, TSV, text, xlsx, xls or ods file as JSON")
    table.add_argument("kind", choices=_TABLE_KINDS)
    table.add_argument("file", type=Path)
    table.add_argument("--sheet", metavar="NAME", help="the workbook's sheet to read")
    table.add_argument("--block", metavar="NUMBER", help="which table or propeller, where the sheet holds several")
    table.set_defaults(command=_table)
    commands.add_parser("selftest", help="open the window, solve and draw an example").set_defaults(command=_selftest)
    return parser


def _open(options: argparse.Namespace, _display: Display) -> int:
    from gui import failed_start
    from gui.platform import require_qt

    with failed_start.reported():
        require_qt(window=True)
        from gui.application import open_window

        return open_window(options.file)


def _selftest(_options: argparse.Namespace, _display: Display) -> int:
    from gui.platform import require_qt

    require_qt(window=None)
    from gui.application import selftest

    print(selftest())
    return 0


def _run(options: argparse.Namespace, display: Display) -> int:
    from models.projects import storage

    project = storage.load(options.file)  # before the slow imports, so that a refusal comes at once
    _check_outputs({"--xlsx": options.xlsx, "--pdf": options.pdf, "--order": options.order})
    ordered = _ordered_variant(options, project.names)
    from models.analysis import Analysis
    from models.report import summary
    from models.report.contents import assemble

    analysis = Analysis(project, data_only=options.json and not (options.xlsx or options.pdf or options.order))
    if options.order:  # first, since it is refused for a ship without a propeller
        _write_order(analysis, ordered, display, options.order)
    summaries = summary.summarise_all(analysis, full=options.full)
    if options.json:
        print(json.dumps(summary.as_json(summaries, display), allow_nan=False))
    else:
        print(summary.as_text(summaries, display))
    report = assemble(analysis, full=options.full) if options.xlsx or options.pdf else None
    if report and options.xlsx:
        _write_workbook(report, display, options.xlsx)
    if report and options.pdf:
        _write_pdf(report, display, options.pdf)
    return int(any(finding.level == "error" for each in summaries for finding in each.findings))


def _check_outputs(paths: Mapping[str, Path | None]) -> None:
    """All of them, before any is written or anything is printed."""
    from models.projects import files

    named = [(option, path) for option, path in paths.items() if path]
    for _, path in named:
        files.spare_projects(path)
    for (one, first), (other, second) in combinations(named, 2):
        if files.same_file(first, second):
            raise files.unwritable(second, tr("{one} and {other} name the same file.", one=one, other=other))
    if (order := paths["--order"]) and order.suffix.lower() not in _ORDER_SUFFIXES:
        raise files.unwritable(order, tr("Its name must end in one of {suffixes}.", suffixes=_ORDER_SUFFIXES))


def _ordered_variant(options: argparse.Namespace, names: Sequence[str]) -> int:
    if options.variant is None:
        return 0
    if not options.order:
        raise Refusal(tr("--variant says whose propeller --order is for, so it needs --order."))
    if options.variant not in names:
        raise Refusal(tr("No variant is named “{name}”. There are: {names}.", name=options.variant, names=tuple(names)))
    return names.index(options.variant)


def _write_order(analysis: "Analysis", index: int, display: Display, path: Path) -> None:
    from models.fields.general import TITLE
    from models.report.dxf import write_dxf
    from models.report.order import order_sheet

    if path.suffix.lower() == ".dxf":
        write_dxf(analysis.cases[index], display, path, analysis.project.value(0, TITLE) or "")
    else:
        write = _write_pdf if path.suffix.lower() == ".pdf" else _write_workbook
        write(order_sheet(analysis, index), display, path)


def _write_workbook(content: "Report | Sheet", display: Display, path: Path) -> None:
    from models.report.excel import write_workbook

    write_workbook(content, display, path)


def _write_pdf(content: "Report | Sheet", display: Display, path: Path) -> None:
    from gui.platform import require_qt

    require_qt(window=False)
    from gui.paper.output import write_pdf_without_window

    write_pdf_without_window(content, display, path)


def _table(options: argparse.Namespace, display: Display) -> int:
    from models.importing import KINDS, read_table

    remarks: list[Text] = []
    print(json.dumps(read_table(KINDS[options.kind], options.file, options.sheet, options.block, remarks)))
    for remark in remarks:
        print("baling:", display.text(remark), file=sys.stderr)
    return 0


def _fail(message: str) -> int:
    print("baling:", *message.split(), file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main())
