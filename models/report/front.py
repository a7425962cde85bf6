"""Page 1, which stands alone for the owner. Excel and paper both render it."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import TypeVar

from models import quantities as q
from models.analysis import Analysis
from models.cancellation import Checkpoint, watched_by
from models.language.text import Amount, Text, Value, Words, joined, notation, tr
from models.play import in_play
from models.report.joining import Shown, names_of, shared
from models.report.summary import LEVELS, Summary
from models.results import Chart, Column, Finding, Headline, Table, Worksheet
from models.ship.case import Case, strict_arithmetic
from models.studies.registry import STUDIES
from models.studies.shared.common import tolerant
from models.studies.shared.loading import loading
from models.studies.shared.measures import DESIGN_MCR, SERVICE_SPEED
from models.studies.summary import conclusion
from models.studies.vessel import side_view

R = TypeVar("R", bound=Shown)
_SAID_ABOVE = frozenset({"estimated_propeller"})  # findings that the conclusion has told already
# These only enlarge on the conclusion, so they come last, and are the first to be carried over from a full page.
_ENLARGED_ON = frozenset({"engine_overloaded", "engine_underloaded"})
_MOST_ABREAST = 4  # ships in the columns of a table, or values in one sentence


@dataclass(frozen=True)
class Paragraph:
    lead: Words  # whom it concerns; set in bold
    text: Words


@dataclass(frozen=True)
class Passage:
    heading: Text
    paragraphs: Sequence[Paragraph]


@dataclass(frozen=True)
class Front:
    """Of tables and of figures, the first is the answer, and the others are shown where there is room."""

    changed: Passage
    conclusion: Passage
    tables: Sequence[Table | Worksheet]
    figures: Sequence[Chart]
    warnings: Passage
    notes: Passage


def front_page(analysis: Analysis, indexes: Sequence[int], summaries: Sequence[Summary], check: Checkpoint) -> Front:
    """For these variants, whose summaries those are."""
    cases = [analysis.cases[index] for index in indexes]
    named = len(analysis.cases) > 1
    put_forward = list(_headlines(analysis, indexes, check))
    headlines = [(name, item.content) for name, item in put_forward]
    chief = {item.content.title for _, item in put_forward if item.chief and isinstance(item.content, Table)}
    told: dict[str, list[Text]] = {}
    for name, content in headlines:
        if isinstance(content, Text):
            told.setdefault(name, []).append(content)
    results = [(name, content) for name, content in headlines if not isinstance(content, Text)]
    offered = [_titled(result, names if named else "") for names, result in shared(results, len(cases))]
    charts = [result for result in offered if isinstance(result, Chart)]
    with watched_by(check), strict_arithmetic():
        ships = [(c.name, tolerant(conclusion.description if c.is_base else conclusion.changes, c)) for c in cases]
        said = {s.name: _sentences(case, s, told.get(s.name, [])) for case, s in zip(cases, summaries, strict=True)}
        table, diagram = conclusion.before_and_after(cases), conclusion.diagram(cases)
        figures = [diagram, *charts] if diagram else charts or list(islice(conclusion.needs(cases), 1))
        drawn = cases[min(1, len(cases) - 1)]
        if (picture := tolerant(side_view.picture, drawn)) and picture.series:
            figures.append(_titled(picture, drawn.name if named else ""))
    tables = [_upright(table) if len(cases) > _MOST_ABREAST else table] if table.lines else []
    tables += [result for result in offered if not isinstance(result, Chart)]
    findings = list(_once(summaries, named=named))
    return Front(
        Passage(
            tr("What was changed") if cases[1:] else tr("Ship"),
            [Paragraph(name if named else "", words) for name, words in ships if words],
        ),
        Passage(tr("Conclusion"), _paragraphs(said, told.get("", []), named=named)),
        sorted(tables, key=lambda each: each.title not in chief),
        figures,
        Passage(tr("Warnings"), [paragraph for level, paragraph in findings if level != "note"]),
        Passage(tr("Notes"), [paragraph for level, paragraph in findings if level == "note"]),
    )


def _titled(result: R, names: Words) -> R:
    return replace(result, title=notation("{title}: {of}", title=result.title, of=names)) if names else result


def _headlines(analysis: Analysis, indexes: Sequence[int], check: Checkpoint) -> Iterator[tuple[str, Headline]]:
    """What the studies in play put forward, with the variant that it concerns, if any."""
    playing = {topic for topic in {study.topic for study in STUDIES} if in_play(analysis, topic)}
    for study in (study for study in STUDIES if study.topic in playing):
        for index in indexes if study.of == "variant" else [0]:
            name = "" if study.of == "all" else analysis.cases[index].name
            yield from ((name, item) for item in analysis.outcome(index, study, check).of_kind(Headline))


def _sentences(case: Case, summary: Summary, headlines: Sequence[Text]) -> list[Text]:
    said = conclusion.sentences(case)
    if not said:
        parts = [part.message for part in summary.verdicts] or [tr("No answer yet")]
        return [notation("{parts}.", parts=joined(parts, "; ")), *headlines]
    said += headlines
    told = tolerant(loading, case) or ()
    if doubts := [part.message for part in summary.verdicts if part.tone == "bad" and part not in told]:
        said.append(tr("Take care: {doubts}.", doubts=joined(doubts, "; ")))
    return [*said, *filter(None, [tolerant(conclusion.suggestion, case)])]


def _paragraphs(said: dict[str, list[Text]], general: Sequence[Text], *, named: bool) -> list[Paragraph]:
    """One for each ship. Closing sentences that hold for all of them come once, after that."""
    common: list[Text] = []
    while len(said) > 1 and all(own[1:] for own in said.values()) and len({own[-1] for own in said.values()}) == 1:
        common[:0] = {own.pop() for own in said.values()}
    paragraphs = [Paragraph(name if named else "", joined(own, " ")) for name, own in said.items()]
    for lead, sentences in ((tr("All variants"), common), ("", general)):
        if sentences:
            paragraphs.append(Paragraph(lead, joined(sentences, " ")))
    return paragraphs


def _upright(sheet: Worksheet) -> Table:
    """A row for each ship, where they are too many for columns. Of the changes, it keeps that in the answer."""

    columns = []
    for line in sheet.lines:
        columns.append(Column(line.quantity, (line.values[0], *line.values[1::2])))
        if line.quantity in (SERVICE_SPEED, DESIGN_MCR) and len(columns) == 1:
            first, *others = columns[0].values
            decimals = line.quantity.finest or 0
            changes = (
                round(each, decimals) - round(first, decimals)
                if isinstance(each, float) and isinstance(first, float)
                else None
                for each in others
            )
            columns.append(Column(replace(line.quantity.named(tr("Change")), finest=decimals), (None, *changes)))
    return Table(sheet.title, [q.VARIANT.cells((sheet.heads[0], *sheet.heads[1::2])), *columns], sheet.note)


def _once(summaries: Sequence[Summary], *, named: bool) -> Iterator[tuple[str, Paragraph]]:
    """Findings that differ only in their numbers become one, with each variant's numbers in turn."""
    groups: dict[Hashable, dict[str, Finding]] = {}
    for summary in summaries:
        for finding in (finding for finding in summary.shown if finding.code not in _SAID_ABOVE):
            kind = (finding.level, finding.code, finding.field, _wording(finding.message))
            turn = 0
            while summary.name in groups.get((kind, turn), ()):
                turn += 1
            groups.setdefault((kind, turn), {})[summary.name] = finding
    for level in LEVELS:
        for group in sorted(groups.values(), key=lambda group: next(iter(group.values())).code in _ENLARGED_ON):
            if next(iter(group.values())).level == level:
                text = notation("{message}", message=_merged([finding.message for finding in group.values()]))
                if level == "error":
                    text = notation("{level}: {message}", level=LEVELS[level], message=text)
                yield level, Paragraph(names_of(tuple(group), len(summaries)) if named else "", text)


def _wording(value: Value) -> Hashable:
    """All of it but its numbers."""
    if isinstance(value, Text):
        return value.message, tuple(_wording(item) for _, item in value.values)
    if isinstance(value, tuple):
        return tuple(map(_wording, value))
    return value.unit if isinstance(value, Amount) else value if isinstance(value, str) else None


def _merged(values: Sequence[Value]) -> Value:
    """Of one wording."""
    first = values[0]
    if all(value == first for value in values):
        return first
    if isinstance(first, Text):
        each = zip(*(value.values for value in values if isinstance(value, Text)), strict=True)
        return replace(first, values=tuple((pairs[0][0], _merged([item for _, item in pairs])) for pairs in each))
    if isinstance(first, tuple):
        return tuple(map(_merged, zip(*(value for value in values if isinstance(value, tuple)), strict=True)))
    if len(values) <= _MOST_ABREAST + 1:
        return joined(values, " / ")
    ordered = sorted(values, key=_size)
    return tr("{low} to {high}", low=ordered[0], high=ordered[-1])


def _size(value: Value) -> float:
    return value.value if isinstance(value, Amount) else value if isinstance(value, int | float) else 0.0
