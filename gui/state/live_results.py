"""Keeps the results in step with the document: what is quick and on show at once, the rest in the background."""

from collections.abc import Collection

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from gui.state.background import Job
from gui.state.document import Document
from models.analysis import Analysis, Outcome, verdicts_of
from models.cancellation import Checkpoint
from models.fields.kinds import Field
from models.fields.subjects import OVERVIEW, Subject
from models.play import still_to_enter
from models.ship.case import Case
from models.studies.registry import STUDIES, SWEEP_ON_SHOW, Study, studies_on

_HEAD_START_MS = 40  # lets the window repaint before another thread wants the interpreter


class LiveResults(QObject):
    """Views only ever read `analysis`, which is always that of the present project: nothing stale can be asked for."""

    changed = Signal()  # the project or the variant is another
    progressed = Signal()  # more is known of the same one
    _stepped = Signal(object)  # with the analysis that has gained by it

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self.subject = document, OVERVIEW
        self.analysis = Analysis(document.project)
        self.stopped = False
        self.out_of_sight: Collection[Study] = ()  # of the tab on show; after an edit these wait for the background
        self._job: Job | None = None
        self._timer = QTimer(self, singleShot=True, interval=_HEAD_START_MS)
        self._timer.timeout.connect(self._start)
        self._stepped.connect(self._pass_on, Qt.ConnectionType.QueuedConnection)
        document.changed.connect(self._follow)

    @property
    def case(self) -> Case:
        return self.analysis.cases[self._document.index]

    def outcome(self, study: Study) -> Outcome | None:
        return self.analysis.known(self._document.index, study)

    def own_outcomes(self) -> list[Outcome | None]:
        """Those that give the variant its verdict and findings; None for one that is still to come."""
        return [self.outcome(study) for study in self.analysis.own_studies(self._document.index) if study.of != "all"]

    def lacking(self) -> tuple[Field, ...]:
        """The fewest fields that a first answer still needs."""
        outcomes = [outcome for outcome in self.own_outcomes() if outcome and outcome.study.verdict]
        return () if verdicts_of(outcomes) else still_to_enter(outcomes)

    def progress(self) -> tuple[int, int]:
        wanted = self._wanted()
        return sum(self.outcome(study) is not None for study in wanted), len(wanted)

    def look_at(self, subject: Subject) -> None:
        self.subject, self.out_of_sight = subject, ()
        self.resume()

    def resume(self) -> None:
        self._restart()
        self.progressed.emit()

    def stop(self) -> None:
        self._halt()
        self.stopped = True
        self.progressed.emit()

    def close(self) -> None:
        self._halt()
        if self._job:
            self._job.wait()

    def _follow(self) -> None:
        if self.analysis.project is not self._document.project:
            self.analysis = Analysis(self._document.project, self.analysis)
        self._restart()
        self.changed.emit()

    def _pass_on(self, analysis: Analysis) -> None:
        if analysis is self.analysis:  # an edit may have overtaken it
            self.progressed.emit()

    def _halt(self) -> None:
        self._timer.stop()
        if self._job:
            self._job.cancel()

    def _restart(self) -> None:
        self._halt()
        self.stopped = False
        on_show = [study for study in studies_on(self.subject) if study not in self.out_of_sight]
        for study in STUDIES:
            if not study.slow and (study.verdict or study in on_show):
                self.analysis.outcome(self._document.index, study)
        self._timer.start()

    def _wanted(self) -> list[Study]:
        """The most urgent first."""
        wanted = [study for study in STUDIES if study.of != "all" or study.subject is self.subject]
        wanted += [SWEEP_ON_SHOW] * (SWEEP_ON_SHOW.subject is self.subject)
        return sorted(wanted, key=lambda study: (study.subject is not self.subject, not study.verdict))

    def _start(self) -> None:
        if self._job and self._job.running:  # it stops at its next checkpoint
            self._timer.start()
            return
        analysis, index = self.analysis, self._document.index
        pending = [study for study in self._wanted() if self.outcome(study) is None]

        def work(checkpoint: Checkpoint) -> None:
            for study in pending:
                analysis.outcome(index, study, checkpoint)
                if study.slow or study is pending[-1]:
                    self._stepped.emit(analysis)

        if pending:
            self._job = Job(work)
            self._job.start()
        else:
            self.progressed.emit()
