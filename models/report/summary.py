"""Each variant's verdict, findings and public tables: what `baling run` prints."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from models.analysis import Analysis, verdicts_of
from models.cancellation import Checkpoint, carry_on
from models.display import Display
from models.results import Finding, Records, Verdict
from models.text import tr

LEVELS = {"error": tr("Error"), "warning": tr("Warning"), "note": tr("Note")}


@dataclass(frozen=True)
class Summary:
    name: str
    verdicts: Sequence[Verdict]
    findings: Sequence[Finding]
    records: Sequence[Records]

    def verdict(self, display: Display) -> str:
        return "  |  ".join(display.text(part.message) for part in self.verdicts) or display.text(tr("No answer yet"))


def summarise(analysis: Analysis, index: int, checkpoint: Checkpoint = carry_on) -> Summary:
    outcomes = [analysis.outcome(index, study, checkpoint) for study in analysis.own_studies(index)]
    records = [table for outcome in outcomes for table in outcome.of_kind(Records)]
    return Summary(analysis.cases[index].name, verdicts_of(outcomes), analysis.findings(index, outcomes), records)


def summarise_all(analysis: Analysis) -> list[Summary]:
    return [summarise(analysis, index) for index in range(len(analysis.cases))]


def as_json(summaries: Sequence[Summary], display: Display) -> dict[str, Any]:
    variants = []
    for summary in summaries:
        tables: dict[str, list[dict[str, Any]]] = {}
        for table in summary.records:
            tables.setdefault(table.name, []).extend(dict(row) for row in table.rows)
        findings = [
            {
                "level": finding.level,
                "code": finding.code,
                "field": finding.field.path if finding.field else None,
                "message": _plain(display.text(finding.message)),
            }
            for finding in summary.findings
        ]
        variants.append({"name": summary.name, "tables": tables, "findings": findings})
    return {"variants": variants}


def as_text(summaries: Sequence[Summary], display: Display) -> str:
    blocks = []
    for summary in summaries:
        lines = [f"{display.text(summary.name)}: {summary.verdict(display)}"]
        lines += [f"  {display.text(LEVELS[f.level])} [{f.code}] {display.text(f.message)}" for f in summary.findings]
        blocks.append("\n".join(lines))
    return _plain("\n\n".join(blocks))


def _plain(text: str) -> str:
    return text.replace("\u00a0", " ")


def findings_to_report(summary: Summary) -> list[Finding]:
    """An owner need not read which forms were left empty, unless that is why there is no answer."""
    return [finding for finding in summary.findings if finding.code != "missing_input" or not summary.verdicts]
