"""Interim analyses and the final analysis."""

import platform
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from importlib.metadata import version

from rarsite.inference.comparison import without_verdict
from rarsite.inference.conclusions import failures_in_words
from rarsite.inference.results import Comparison
from rarsite.text import counted, fold
from rarsite.trial.analysis.results import FinalReport, FirstAnalysis, SiteCounts, TrialAnalysis
from rarsite.trial.analysis.subgroups import subgroups
from rarsite.trial.analysis.verdicts import verdict_of
from rarsite.trial.core.counts import Counts
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import KINDS, Event, Listed, decode
from rarsite.trial.evidence.course import Course
from rarsite.trial.evidence.evidence import Evidence, Rerunner
from rarsite.trial.evidence.timing import uneven_timing
from rarsite.trial.ledger.audit import AuditEntry, concealed
from rarsite.trial.ledger.findings import Findings
from rarsite.trial.ledger.snapshot import Snapshot
from rarsite.trial.lifecycle.ending import ending_of
from rarsite.trial.lifecycle.resizing import Resized, stale_level
from rarsite.trial.monitoring.stopping import Stopped
from rarsite.trial.views.conduct import Participant
from rarsite.trial.views.status import by_arm
from rarsite.version import __version__

_RESIZED = (
    "The size was changed after a disclosure of results. That can raise the type-I error, and no "
    "test here allows for it."
)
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

    def interim(self) -> TrialAnalysis:
        course = self.course
        found = Evidence(course, course.timeline).comparison(course.design.claim, {})
        return self._analysis(_as_interim(found), interim=True)

    def final(self) -> tuple[TrialAnalysis, tuple[int, ...]]:
        """The analysis, and the re-randomization distribution."""
        course = self.course
        now, histogram = verdict_of(course, self.rerunner)
        analysis = self._analysis(now, interim=False)
        if corrected := course.corrections_after_a_disclosure():
            number = counted(corrected, "correction")
            note = f"The ledger has {number} of outcomes after a disclosure of results."
            analysis = replace(analysis, notes=(*analysis.notes, note))
        if changed := course.corrected_levels():
            note = (
                f"A level or site was later corrected for {counted(changed, 'patient')}. "
                "Allocation and analysis keep what was given at enrolment."
            )
            analysis = replace(analysis, notes=(*analysis.notes, note))
        if any(event.after_look for _, event in course.events(Resized)):
            words = f"{analysis.conclusion} CAUTION: the size was changed after results were shown."
            analysis = replace(analysis, conclusion=words, notes=(*analysis.notes, _RESIZED))
        if course.design.analysis.nominal_alpha and course.size != course.design.size:
            analysis = replace(analysis, notes=(*analysis.notes, stale_level(course.design)))
        place = course.first_disclosure()
        if place is not None:
            then = verdict_of(course.as_it_stood(place), self.rerunner)[0]
            first = FirstAnalysis(**vars(then), disclosed=concealed(*course.history[place]))
            analysis = replace(analysis, first_analysis=first)
        return analysis, histogram

    def report(self) -> FinalReport:
        analysis, histogram = self.final()
        return FinalReport(
            **self.snapshot.heading,
            analysis=analysis,
            design=self.course.design.to_stored(),
            seed=self.snapshot.seed,
            seed_commitment=str(self.snapshot.trial["seed_commitment"]),
            verification=self.findings.result(self.snapshot.heading),
            entry=concealed(*self.events[-1]),
            events=self._listed(Listed.FINAL_REPORT),
            participants=tuple(map(Participant.of, self.course.patients)),
            sites=self._sites(),
            uncounted=self.course.uncounted,
            subgroups=tuple(subgroups(self.course)),
            rerandomization_histogram=histogram,
            software={"rarsite": __version__, "Python": platform.python_version()}
            | {name: version(name) for name in ("NumPy", "SciPy", "SQLAlchemy")},
        )

    def _analysis(self, found: Comparison, *, interim: bool) -> TrialAnalysis:
        if self.findings.problems:
            source = "ledger" if self.course.history else "tables, as the ledger is broken"
            note = f"The trial fails verification. These figures come from the {source}."
            found = replace(found, notes=(note, *found.notes))
        course = self.course
        notes = *found.notes, *uneven_timing(course), *_uncounted(course)
        if course.uncounted and course.failures_recorded:
            whole = found.all_outcomes or found
            failures = failures_in_words(course.failures_recorded, (whole.control, whole.treatment))
            words = f"{found.conclusion} Patients who were not yet due are left out. {failures}"
            found = replace(found, conclusion=words)
        ending = None if interim else ending_of(course.readable, course.patients, course.size)
        return TrialAnalysis(
            **self.snapshot.heading,
            **vars(replace(found, notes=notes)),
            ending=ending,
            failures_recorded=course.failures_recorded,
            stopped=bool(course.events(Stopped)),
            interim=interim,
            verified=not self.findings.problems,
            outcome_name=self.course.design.outcome.name,
            events=self._listed(Listed.ANALYSIS),
        )

    def _listed(self, where: Listed) -> tuple[AuditEntry, ...]:
        """One that cannot be read is listed too."""
        earlier = self.events[:-1]
        return tuple(
            _disclosed(at, event) for at, event in earlier if not event or event.is_listed(where)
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
            SiteCounts(site=names[key], control=control, treatment=treatment)
            for key, (control, treatment) in arms.items()
        )


def _uncounted(course: Course) -> Iterator[str]:
    if course.uncounted:
        yield (
            f"The follow-up of the last {counted(course.uncounted, 'patient')} had not ended, so "
            "none of their outcomes is counted: those known early are no fair sample. Any analysis "
            "of missing outcomes takes theirs as unknown, even where a failure is recorded."
        )


def _disclosed(entry: Entry, event: Event | None) -> AuditEntry:
    """Whoever may see the results may see why the trial stopped."""
    shown = concealed(entry, event)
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
