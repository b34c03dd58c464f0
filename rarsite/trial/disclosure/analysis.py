"""Interim looks and the final analysis."""

import platform
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from importlib.metadata import version

from rarsite.design import RERUN_TESTS
from rarsite.inference.comparison import adjusted, compare, score_test
from rarsite.inference.design_tests import Recorded, Reruns, design_test
from rarsite.inference.reruns import Enrol, Timeline
from rarsite.inference.results import Comparison, RerunTest
from rarsite.inference.statistics import adjusted_z
from rarsite.parallel import Crew
from rarsite.text import counted, fold
from rarsite.trial.core.counts import Counts
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import decode
from rarsite.trial.disclosure.analysis_results import (
    FinalReport,
    FirstAnalysis,
    Participant,
    SiteCounts,
    TrialAnalysis,
)
from rarsite.trial.disclosure.course import Course, timeline_of
from rarsite.trial.disclosure.status import by_arm
from rarsite.trial.disclosure.subgroups import subgroups, table_of
from rarsite.trial.ledger.audit import AuditEntry, concealed
from rarsite.trial.ledger.findings import Findings
from rarsite.trial.ledger.snapshot import Snapshot
from rarsite.version import __version__

# The kinds of entry that every analysis lists, and those that the report adds.
_NOTABLE = ("look", "unblind", "manual", "unlock", "unverified", "resize", "restore")
_REPORTED = (
    *_NOTABLE,
    "lock",
    "flag",
    "amend",
    "swap",
    "discard",
    "replace",
    "hold",
    "write-off",
    "site-close",
    "site-open",
)
_NOT_RUN = RerunTest(None, None, 0, None)
_RESIZED = (
    "The size was changed after an unblinded look. That can raise the type-I error, and no test "
    "here allows for it."
)
_INTERIM = (
    "This is an unadjusted interim look, not the trial's result. Its p-value and intervals allow "
    "neither for repeated looks nor for outcomes still to come."
)


@dataclass(frozen=True)
class Disclosure:
    """The last of the `events` is this look itself."""

    snapshot: Snapshot
    findings: Findings
    course: Course
    events: list[AuditEntry]

    @classmethod
    def of(cls, snapshot: Snapshot, findings: Findings, added: Sequence[Entry]) -> "Disclosure":
        notable = [entry for entry in (*snapshot.entries, *added) if entry.kind in _REPORTED]
        events = [concealed(entry, decode(entry)) for entry in notable]
        return cls(snapshot, findings, Course.recorded(snapshot, findings), events)

    def interim(self) -> TrialAnalysis:
        found, _ = self._compare(self.course.timeline, None)
        return self._analysis(_without_verdict(found), interim=True)

    def final(self, crew: Crew) -> tuple[TrialAnalysis, tuple[int, ...]]:
        """The analysis, and the re-randomization distribution."""
        course = self.course
        now, histogram = self._compare(course.timeline, crew)
        analysis = self._analysis(now, interim=False)
        if corrected := course.corrections_after_a_look():
            number = counted(corrected, "correction")
            note = f"The ledger has {number} of outcomes after an unblinded look."
            analysis = replace(analysis, notes=(*analysis.notes, note))
        if changed := course.corrected_levels():
            note = (
                f"A level or site was later corrected for {counted(changed, 'patient')}. "
                "Allocation and analysis keep what was given at enrolment."
            )
            analysis = replace(analysis, notes=(*analysis.notes, note))
        if any(event.details.get("after_look") == "yes" for event in self.events):
            analysis = replace(analysis, notes=(*analysis.notes, _RESIZED))
        place = course.first_disclosure()
        if place is not None:
            timeline = timeline_of(course.history[:place])
            then = now if timeline == course.timeline else self._compare(timeline, crew)[0]
            first = FirstAnalysis(**vars(then), disclosed=concealed(*course.history[place]))
            analysis = replace(analysis, first_analysis=first)
        return analysis, histogram

    def report(self, crew: Crew) -> FinalReport:
        analysis, histogram = self.final(crew)
        return FinalReport(
            **self.snapshot.heading,
            analysis=analysis,
            design=self.course.design.to_stored(),
            seed=self.snapshot.seed,
            seed_commitment=str(self.snapshot.trial["seed_commitment"]),
            verification=self.findings.result(self.snapshot.heading),
            entry=self.events[-1],
            events=tuple(self.events[:-1]),
            participants=tuple(
                Participant(
                    row.arm,
                    row.target,
                    row.outcome,
                    row.withdrawn_reason is not None,
                    row.flagged_reason is not None,
                    row.manual,
                )
                for row in self.course.patients
            ),
            sites=self._sites(),
            subgroups=tuple(subgroups(self.course)),
            rerandomization_histogram=histogram,
            software={"rarsite": __version__, "Python": platform.python_version()}
            | {name: version(name) for name in ("NumPy", "SciPy", "SQLAlchemy")},
        )

    def _compare(self, timeline: Timeline, crew: Crew | None) -> tuple[Comparison, tuple[int, ...]]:
        """Without a `crew`, the design-based tests are not run."""
        course, design, name = self.course, self.course.design, self.course.design.outcome.name
        alpha, adjust_for = design.analysis.alpha, design.analysis.adjust_for
        arms = by_arm(design, course.counts(timeline)[0])
        plain = score_test(*arms, alpha).statistic
        strata = [table_of(counts) for counts in course.counts(timeline, adjust_for).values()]
        reruns = dict.fromkeys(RERUN_TESTS, Reruns(_NOT_RUN, _NOT_RUN, ()))
        if crew and plain is not None:
            layout, places = course.levels.places()
            placed = [
                e._replace(place=places.get(e.patient)) if isinstance(e, Enrol) else e
                for e in timeline
            ]
            observed = float(adjusted_z(strata)) if adjust_for else plain
            trial = Recorded(design, course.rule, layout, placed, observed, plain)
            reruns = {
                test: design_test(test, trial, self.snapshot.seed, crew) for test in RERUN_TESTS
            }
        tests = {test: done.unadjusted for test, done in reruns.items()}
        found = compare(*arms, name, alpha, design.analysis.test, tests)
        if adjust_for and plain is not None:
            tests = {test: done.test for test, done in reruns.items()}
            found = adjusted(found, strata, adjust_for, name, tests)
        return found, reruns["rerandomization"].histogram

    def _analysis(self, found: Comparison, *, interim: bool) -> TrialAnalysis:
        if self.findings.problems:
            source = "ledger" if self.course.history else "tables, as the ledger is broken"
            note = f"The trial fails verification. These figures come from the {source}."
            found = replace(found, notes=(note, *found.notes))
        return TrialAnalysis(
            **self.snapshot.heading,
            **vars(found),
            interim=interim,
            verified=not self.findings.problems,
            outcome_name=self.course.design.outcome.name,
            # No final analyses, so that repeating one gives the same result; no stock checks.
            events=tuple(
                event
                for event in self.events[:-1]
                if event.kind in _NOTABLE
                and (
                    event.kind != "look"
                    or event.details.get("what") not in ("analysis", "report", "kits")
                )
            ),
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


def _without_verdict(found: Comparison) -> Comparison:
    note = "An interim look has no verdict, and does not run the design-based tests."
    return replace(
        found,
        conclusion=_INTERIM.replace("an unadjusted", "an") if found.adjusted_for else _INTERIM,
        reject=None,
        better=None,
        score=replace(found.score, reject=None),
        missing_outcomes=None,
        notes=(*found.notes, note),
        unadjusted=found.unadjusted and _without_verdict(found.unadjusted),
    )
