"""The order sheet of one variant, from the results of its study."""

from dataclasses import replace

from models.analysis import Analysis, or_refusal
from models.cancellation import Checkpoint, carry_on, watched_by
from models.fields.topics import ORDER
from models.language.text import Refusal, tr
from models.report.contents import Item, Section, title_block
from models.report.front import Paragraph, Passage
from models.report.sheet import Sheet
from models.report.summary import LEVELS, summarise
from models.results import Chart, Finding, Table, Worksheet
from models.ship.propeller import propeller
from models.studies.registry import DRAWING, OFFSETS, ORDER_SHEET, SECTIONS
from models.studies.summary import order


def order_sheet(analysis: Analysis, index: int, checkpoint: Checkpoint = carry_on) -> Sheet:
    """Refused while she has no propeller, entered or suggested."""
    case = analysis.cases[index]
    with watched_by(checkpoint):
        or_refusal(lambda: propeller(case))
    outcome = analysis.outcome(index, ORDER_SHEET, checkpoint)
    own = outcome.of_kind(Finding)
    if failure := next((finding for finding in own if finding.level == "error"), None):
        raise Refusal(failure.message)
    tables = [result for result in outcome.results if isinstance(result, Table | Worksheet)]
    tables[0] = replace(tables[0], note="")  # it has room of its own here
    grave = [f for f in summarise(analysis, index, checkpoint).shown if f.level != "note" and f not in own]
    warnings = [Paragraph("", words) for words in order.cautions(case)]
    warnings += [Paragraph(LEVELS[f.level] if f.level == "error" else "", f.message) for f in (*own, *grave)]
    drawing = analysis.outcome(index, DRAWING, checkpoint)
    drawn = [
        Item(0, result)
        for study in (SECTIONS, OFFSETS)
        for result in analysis.outcome(index, study, checkpoint).results
        if isinstance(result, Chart | Table)
    ]
    notes = [order.PRELIMINARY, *(f.message for f in drawing.of_kind(Finding) if f not in grave)]
    block = title_block(analysis)
    return Sheet(
        ORDER.title,
        replace(block, details=[(tr("Variant"), case.name), *block.details]),
        drawing.of_kind(Chart),
        [tables[:2], tables[2:]],
        [Passage(tr("Notes"), [Paragraph("", note) for note in notes]), Passage(tr("Warnings"), warnings)],
        [Section(tr("Sections and offsets"), drawn)] if drawn else [],
    )
