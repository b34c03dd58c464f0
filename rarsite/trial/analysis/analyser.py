"""Interim analyses and the final analysis."""

import platform
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from importlib.metadata import version

from rarsite.design.design import Design
from rarsite.inference.comparison import without_verdict
from rarsite.inference.conclusions import summary_in_words
from rarsite.inference.results import Comparison
from rarsite.text import fold
from rarsite.trial.analysis.cautions import cautions_on, notes_on
from rarsite.trial.analysis.results import (
    AnalysisFacts,
    AnyAnalysis,
    AnyFinalReport,
    FinalReport,
    FirstAnalysis,
    FirstComparisons,
    MultiArmAnalysis,
    MultiArmReport,
    ReportFacts,
    SiteCounts,
    TrialAnalysis,
)
from rarsite.trial.analysis.subgroups import subgroups
from rarsite.trial.analysis.verdicts import ending_in_words, verdict_of
from rarsite.trial.core.counts import Counts, by_arm
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import KINDS, Event, Listed, decode
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.evidence import Evidence, Rerunner
from rarsite.trial.ledger.audit import AuditEntry, concealed
from rarsite.trial.ledger.findings import Findings
from rarsite.trial.ledger.snapshot import Snapshot
from rarsite.trial.lifecycle.drops import Dropped
from rarsite.trial.lifecycle.ending import ending_of
from rarsite.trial.monitoring.stopping import Stopped
from rarsite.trial.views.conduct import Participant
from rarsite.version import __version__

_INTERIM = (
    "This is an unadjusted interim analysis, not the trial's result. Its p-value and intervals "
    "allow neither for repeated looks nor for outcomes still to come."
)


@dataclass(frozen=True)
class Analyser:
    """The last of the `events` is this disclosure itself."""

    snapshot: Snapshot
    findings: Findings
    course: Course
    events: list[tuple[Entry, Event | None]]
    rerunner: Rerunner

    @classmethod
    def of(
        cls, snapshot: Snapshot, findings: Findings, added: Sequence[Entry], rerunner: Rerunner
    ) -> "Analyser":
        kinds = {kind for (kind, _), event in KINDS.items() if Listed.FINAL_REPORT in event.listed}
        events = [(e, decode(e)) for e in (*snapshot.entries, *added) if e.kind in kinds]
        return cls(snapshot, findings, Course.recorded(snapshot, findings), events, rerunner)

    def interim(self) -> AnyAnalysis:
        course = self.course
        each = (Evidence(course, course.timeline, arm) for arm in course.treatments)
        found = [_as_interim(one.comparison(course.design.claim, {})) for one in each]
        return self._analysis(found, found[0].conclusion, interim=True)

    def final(self) -> tuple[AnyAnalysis, tuple[int, ...]]:
        """The analysis, and the re-randomization distribution."""
        course = self.course
        found, conclusion, histogram = self._verdicts(course)
        analysis = self._analysis(found, conclusion, interim=False)
        if (place := course.first_disclosure()) is None:
            return analysis, histogram
        then, conclusion, _ = self._verdicts(course.as_it_stood(place))
        disclosed = concealed(*course.history[place])
        if isinstance(analysis, TrialAnalysis):
            first = FirstAnalysis(**vars(then[0]), disclosed=disclosed)
            return replace(analysis, first_analysis=first), histogram
        every = FirstComparisons(conclusion=conclusion, comparisons=then, disclosed=disclosed)
        return replace(analysis, first_analysis=every), histogram

    def _verdicts(self, course: Course) -> tuple[tuple[Comparison, ...], str, tuple[int, ...]]:
        """With the conclusion of them all, and the distribution of a comparison that went on."""
        each = [verdict_of(course, arm, self.rerunner) for arm in course.treatments]
        found, histogram = (
            tuple(one for one, _ in each),
            next((h for c, h in each if c.dropped_at is None), ()),
        )
        if len(found) == 1:
            return found, found[0].conclusion, histogram
        stops = [f"The trial was stopped early (“{e.reason}”)." for _, e in course.events(Stopped)]
        summary = summary_in_words(found, course.design.outcome.name)
        return found, " ".join((summary, *(stops or ending_in_words(course)))), histogram

    def report(self) -> AnyFinalReport:
        (analysis, histogram), course = self.final(), self.course
        each = (Evidence(course, course.timeline, arm) for arm in course.treatments)
        facts = ReportFacts(
            **self.snapshot.heading,
            design=self.course.design.to_stored(),
            seed=self.snapshot.seed,
            seed_commitment=str(self.snapshot.trial["seed_commitment"]),
            verification=self.findings.result(self.snapshot.heading),
            entry=concealed(*self.events[-1]),
            events=self._listed(Listed.FINAL_REPORT),
            participants=tuple(map(Participant.of, self.course.patients)),
            sites=self._sites(),
            uncounted=self.course.uncounted,
            subgroups=tuple(group for one in each for group in subgroups(one)),
            rerandomization_histogram=histogram,
            software={"rarsite": __version__, "Python": platform.python_version()}
            | {name: version(name) for name in ("NumPy", "SciPy", "SQLAlchemy")},
        )
        if isinstance(analysis, TrialAnalysis):
            return FinalReport(**vars(facts), analysis=analysis)
        return MultiArmReport(**vars(facts), analysis=analysis)

    def _analysis(
        self, found: Sequence[Comparison], conclusion: str, *, interim: bool
    ) -> AnyAnalysis:
        course, design = self.course, self.course.design
        facts = AnalysisFacts(
            **self.snapshot.heading,
            ending=None if interim else ending_of(course.readable, course.patients, course.size),
            failures_recorded=course.failures_recorded,
            stopped=bool(course.events(Stopped)),
            interim=interim,
            verified=not self.findings.problems,
            outcome_name=design.outcome.name,
            events=self._listed(Listed.ANALYSIS),
        )
        source = "ledger" if course.history else "tables, as the ledger is broken"
        first = [f"The trial fails verification. These figures come from the {source}."] * (
            not facts.verified
        )
        last = notes_on(course, interim=interim)
        conclusion = " ".join((conclusion, *cautions_on(course, interim=interim)))
        if len(found) == 1:
            only = replace(found[0], conclusion=conclusion, notes=(*first, *found[0].notes, *last))
            return TrialAnalysis(**vars(facts), **vars(only))
        return MultiArmAnalysis(
            **vars(facts),
            **vars(design.claim),
            conclusion=conclusion,
            primary=design.analysis.test,
            reject=None if interim else any(each.reject for each in found),
            comparisons=tuple(found),
            notes=(*first, *last),
        )

    def _listed(self, where: Listed) -> tuple[AuditEntry, ...]:
        """One that cannot be read is listed too."""
        earlier = self.events[:-1]
        return tuple(
            _disclosed(at, event, self.course.design)
            for at, event in earlier
            if not event or event.is_listed(where)
        )

    def _sites(self) -> tuple[SiteCounts, ...]:
        counts: dict[str, Counts] = defaultdict(Counts)
        names: dict[str, str | None] = {}
        for row in self.course.patients:
            key = fold(str(row.site or ""))
            names.setdefault(key, row.site)
            counts[key].allocate(row.arm)
            counts[key].change_outcome(row.arm, None, row.outcome)
        arms = {key: by_arm(self.course.design, counts[key]) for key in sorted(counts)}
        return tuple(
            SiteCounts(site=names[key], control=control, treatments=tuple(others))
            if others[1:]
            else SiteCounts(site=names[key], control=control, treatment=others[0])
            for key, (control, *others) in arms.items()
        )


def _disclosed(entry: Entry, event: Event | None, design: Design) -> AuditEntry:
    """Whoever may see the results may see what was stopped or dropped, and why."""
    shown = concealed(entry, event)
    if isinstance(event, Dropped):
        words = shown.words.replace("a treatment", design.arms.label(event.arm))
        return replace(
            shown, words=words, reason=event.reason, details=shown.details | {"arm": event.arm}
        )
    return replace(shown, reason=event.reason) if isinstance(event, Stopped) else shown


def _as_interim(found: Comparison) -> Comparison:
    note = "An interim analysis has no verdict, and does not run the design-based tests."
    words = _INTERIM.replace("an unadjusted", "an") if found.adjusted_for else _INTERIM
    return replace(
        without_verdict(found, words),
        missing_outcomes=None,
        notes=(*found.notes, note),
        unadjusted=found.unadjusted and _as_interim(found.unadjusted),
    )
