"""A modification worked out as a variant, before she accepts it."""

from dataclasses import dataclass
from functools import cached_property

from models.analysis import Analysis, Outcome, or_refusal, verdicts_of
from models.changes.consequences import Consequence, consequences
from models.changes.modifications import Kind
from models.changes.plans import Plan, Wish
from models.fields import topics
from models.fields.kinds import Number
from models.language.text import Refusal, Text, Words, tr
from models.play import findings_in_play
from models.projects.project import Changes, Project
from models.results import Finding, Verdict, Worksheet
from models.ship.case import Case, out_of_bounds, strict_arithmetic
from models.studies.registry import STUDIES
from models.studies.shared.measures import side_by_side
from models.studies.vessel.stale import TIES


@dataclass(frozen=True)
class Proposal:
    kind: Kind
    present: Analysis
    index: int  # of the ship that it starts from
    plan: Plan
    outdated: list[Consequence]
    answers: Changes  # what she typed in place of an outdated value
    label: str  # of the new variant, until she names it

    @cached_property
    def changes(self) -> Changes:
        return {**self.plan.changes, **{each.field: each.value for each in self.outdated}, **self.answers}

    @property
    def _unanswered(self) -> list[Consequence]:
        return [each for each in self.outdated if each.field not in self.answers]

    @property
    def name(self) -> Words:
        """A scaled resistance is stored like a measured one, so the name says so wherever it is printed."""
        scaled = any(each.scaled_resistance for each in self._unanswered)
        return tr("{name}, resistance scaled", name=self.plan.name) if scaled else self.plan.name

    @property
    def notes(self) -> list[Text]:
        return [*self.plan.notes, *(each.note for each in self._unanswered)]

    @property
    def is_empty(self) -> bool:
        project = self.present.project
        return all(value == project.value(self.index, field) for field, value in self.plan.changes.items())

    def project(self, name: str, *, in_place: bool = False) -> Project:
        """With the new variant last; or else with the variant that it starts from changed."""
        project = self.present.project
        index = self.index if in_place else len(project.names)
        project = (project if in_place else project.with_variant(name, self.index)).edited(index, self.changes)
        for tie in TIES:  # a value that was given again is hers, even where it is the same as before
            for field in set(tie.fields) & set(self.changes):
                project = project.confirmed(index, field)
        return project

    @cached_property
    def _analysis(self) -> Analysis:
        return Analysis(self.project(self.present.project.free_name(self.label)), self.present)

    @property
    def start(self) -> Case:
        return self.present.cases[self.index]

    @property
    def case(self) -> Case:
        return self.start if self.is_empty else self._analysis.cases[-1]

    def comparison(self) -> Worksheet:
        with strict_arithmetic():
            return side_by_side([self.start] if self.is_empty else [self.start, self.case], self.kind.measures)

    def verdicts(self) -> list[Verdict]:
        return verdicts_of(_quick(self._analysis, self._analysis.cases.index(self.case)))

    def warnings(self) -> tuple[list[Finding], list[Finding]]:
        """Those that the change brings, and those of a sort that she had before."""
        had = {(finding.code, finding.field) for finding in _warnings(self.present, self.index)}
        found = _warnings(self._analysis, self._analysis.cases.index(self.case))
        return [f for f in found if (f.code, f.field) not in had], [f for f in found if (f.code, f.field) in had]


def propose(kind: Kind, present: Analysis, wish: Wish, answers: Changes, label: str) -> Proposal:
    """`wish` starts from one of the present ships. Raises Refusal."""
    for field, value in {**wish.values, **answers}.items():
        if isinstance(field, Number) and not field.allows(value):
            raise Refusal(out_of_bounds(field, field, value).message)
    try:
        with strict_arithmetic():
            plan = or_refusal(lambda: kind.plan(wish))
            outdated = consequences(wish.start, plan.changes)
    except ArithmeticError:
        message = tr("{study}: the formulas have no real value for these inputs. Check them.", study=kind.title)
        raise Refusal(message) from None
    asked = {each.field: answers[each.field] for each in outdated if each.field in answers}
    return Proposal(kind, present, present.cases.index(wish.start), plan, outdated, asked, label)


def _quick(analysis: Analysis, index: int) -> list[Outcome]:
    """With the resistance, since a change may take her out of its method's range."""
    wanted = (study for study in STUDIES if study.verdict or study.topic is topics.RESISTANCE)
    return [analysis.outcome(index, study) for study in wanted if not study.slow]


def _warnings(analysis: Analysis, index: int) -> list[Finding]:
    return [each for each in findings_in_play(analysis, index, _quick(analysis, index)) if each.level != "note"]
