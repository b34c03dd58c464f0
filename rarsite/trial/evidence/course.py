"""The course of a trial, as its analysis needs it: who got what, and what was known when."""

import json
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from itertools import accumulate, zip_longest
from typing import TypeVar, cast

from msgspec.structs import replace

from rarsite.allocation.settings import Rule, latest_rule
from rarsite.design.design import Design
from rarsite.design.factors import SITE
from rarsite.design.labels import ARM_NUMBERS, PENDING
from rarsite.errors import InputError, VerificationError
from rarsite.inference.reruns import Enrol, Report, Timeline
from rarsite.text import fold
from rarsite.trial.core.counts import Counts, outcome_change
from rarsite.trial.core.entries import Entry, after
from rarsite.trial.core.event import Event
from rarsite.trial.core.records import PatientRecord
from rarsite.trial.core.replay import History, Replay
from rarsite.trial.core.state import State
from rarsite.trial.enrolment.allocation import Allocated
from rarsite.trial.evidence.levels import Levels
from rarsite.trial.ledger.disclosures import Disclosed
from rarsite.trial.ledger.findings import Findings
from rarsite.trial.ledger.snapshot import Snapshot
from rarsite.trial.lifecycle.drops import Dropped
from rarsite.trial.lifecycle.locking import Locked, LockUndone, Unlocked, settled
from rarsite.trial.lifecycle.resizing import Resized
from rarsite.trial.outcomes.recording import OutcomeChanged
from rarsite.trial.views.failures import failures_recorded

E = TypeVar("E", bound=Event)


@dataclass(frozen=True)
class Course:
    """`history` is empty if the ledger is broken. `readable` then has what is left of it.

    The last patients may be `uncounted`, as not yet due. Their outcomes are then left out.
    """

    design: Design
    rule: Rule
    seed: str
    size: int
    patients: Sequence[PatientRecord]
    timeline: Timeline
    history: History
    levels: Levels
    readable: History
    waiting: Sequence[int] = ()
    uncounted: int = 0
    failures_recorded: dict[str, int] | None = None

    @classmethod
    def replayed(cls, replay: Replay, seed: str | None = None) -> "Course":
        state, history = cast(State, replay.state), replay.history
        enrolled = (
            (e.sequence, e.site, e.levels()) for _, e in history if isinstance(e, Allocated)
        )
        patients, due = list(state.everyone()), state.progress.due
        if state.progress.state == "locked" and all(settled(patients, history)[due:]):
            due = len(patients)
        return cls(
            state.design,
            state.founding.rule,
            state.seed or seed or "",
            state.progress.size,
            patients[:due] + list(map(_uncounted, patients[due:])),
            timeline_of(history, [*replay.waiting, len(patients) - due]),
            history,
            Levels(state.design, enrolled),
            history,
            replay.waiting,
            len(patients) - due,
            failures_recorded(state.design, patients),
        )

    @classmethod
    def recorded(cls, snapshot: Snapshot, findings: Findings) -> "Course":
        """From the ledger, or from the tables if the ledger is broken and that was overridden."""
        replay, state = findings.replay, findings.replay.state
        if state and replay.whole and not replay.objections:
            return cls.replayed(replay, snapshot.seed)
        try:
            design = (
                state.design if state else Design.from_dict(json.loads(snapshot.trial["design"]))
            )
        except (InputError, TypeError, ValueError):
            raise VerificationError(
                "Neither the ledger nor the tables hold a readable design.", "Restore a backup."
            ) from None
        levels = Levels(design, ((p.sequence, p.site, p.levels or {}) for p in snapshot.patients))
        rule = state.founding.rule if state else latest_rule(design.allocation)
        return cls(
            design,
            rule,
            snapshot.seed,
            state.progress.size if state else design.size,
            snapshot.patients,
            _timeline_by_clock(snapshot.patients, design.outcome.follow_up_span or timedelta()),
            (),
            levels,
            replay.history,
        )

    def events(self, kind: type[E]) -> list[tuple[Entry, E]]:
        return [(entry, event) for entry, event in self.readable if isinstance(event, kind)]

    @property
    def treatments(self) -> range:
        return range(1, len(self.design.arms.names))

    @cached_property
    def drops(self) -> dict[int, Dropped]:
        return {ARM_NUMBERS[event.arm]: event for _, event in self.events(Dropped)}

    def as_it_stood(self, entries: int) -> "Course":
        return Course.replayed(Replay([entry for entry, _ in self.history[:entries]], self.seed))

    def timeline_through(self, entry: int) -> Timeline:
        return timeline_of(self.history[:entry], self.waiting[:entry])

    def timeline_at(self, entry: int, known: int) -> Timeline:
        """Without a history, it is the nearest that the tables come to it."""
        if self.history:
            return self.timeline_through(entry)
        totals = accumulate(0 if isinstance(e, Enrol) else int(e.outcomes) for e in self.timeline)
        return self.timeline[: bisect_right(list(totals), known)]

    def counts(self, timeline: Timeline, names: Sequence[str] = ()) -> dict[int, Counts]:
        """For each combination of the levels of `names`, as `Levels.joint` numbers them."""
        arms, joint = {row.sequence: row.arm for row in self.patients}, self.levels.joint(names)
        found: dict[int, Counts] = defaultdict(Counts)
        for event in timeline:
            counts, arm = found[joint[event.patient]], arms[event.patient]
            if isinstance(event, Enrol):
                counts.allocate(arm)
            else:
                counts.add_outcomes(arm, int(event.outcomes), int(event.successes))
        return found

    def corrected_levels(self) -> int:
        """How many patients now have another level, or site, than the analysis uses."""
        names = [*self.design.factors, *([SITE] if self.design.uses_site else [])]
        now = {row.sequence: {SITE: row.site or ""} | (row.levels or {}) for row in self.patients}
        return sum(
            any(fold(given.get(name, "")) != fold(now[sequence].get(name, "")) for name in names)
            for sequence, given in self.levels.of.items()
        )

    def corrections_after_a_disclosure(self) -> int:
        places = (place for place, (_, event) in enumerate(self.history) if _shows_results(event))
        later = self.history[next(places, len(self.history)) :]
        undoings = {entry.at for entry, event in later if isinstance(event, LockUndone)}
        return sum(
            isinstance(event, OutcomeChanged) and event.old != PENDING and entry.at not in undoings
            for entry, event in later
        )

    def first_disclosure(self) -> int | None:
        """The place in `history` of the first since a lock, if the data were then reopened."""
        locked = False
        for place, (_, event) in enumerate(self.history):
            if isinstance(event, Locked | LockUndone):
                locked = isinstance(event, Locked)
            elif locked and _shows_results(event):
                later = (event for _, event in self.history[place:])
                return (
                    place if any(isinstance(e, Unlocked | OutcomeChanged) for e in later) else None
                )
        return None


def _uncounted(row: PatientRecord) -> PatientRecord:
    return row if row.outcome == "missing" else replace(row, outcome=None)


def _shows_results(event: Event) -> bool:
    return isinstance(event, Disclosed) and event.shows_results


def timeline_of(history: History, waiting: Sequence[int]) -> list[Enrol | Report]:
    """An outcome is reported once its patient is due. `waiting` are not, after each entry.

    One more number may follow, for the time since the last entry.
    """
    events: list[Enrol | Report] = []
    early: dict[int, str] = {}
    size, enrolled, due, dropped = None, 0, 0, frozenset[int]()

    def report(patient: int, old: str, new: str) -> None:
        if any(change := outcome_change(old, new)):
            events.append(Report(patient, *change))

    for event, left in zip_longest((event for _, event in history), waiting):
        enrolled += isinstance(event, Allocated)
        while due < enrolled - left:
            if (due := due + 1) in early:
                report(due, PENDING, early.pop(due))
        if isinstance(event, Allocated):
            events.append(_enrol(event.sequence, event.arm, event.manual, size, dropped))
        elif isinstance(event, OutcomeChanged) and event.sequence <= due:
            report(event.sequence, event.old, event.new)
        elif isinstance(event, OutcomeChanged):
            early[event.sequence] = event.new
        elif isinstance(event, Resized):
            size = event.new
        elif isinstance(event, Dropped):
            dropped |= {ARM_NUMBERS[event.arm]}
    return events


def _enrol(
    sequence: int,
    arm: str,
    manual: bool,
    size: int | None = None,
    dropped: frozenset[int] = frozenset(),
) -> Enrol:
    return Enrol(sequence, ARM_NUMBERS[arm] if manual else None, size, dropped)


def _timeline_by_clock(patients: Sequence[PatientRecord], follow_up: timedelta) -> Timeline:
    timed: list[tuple[str, Enrol | Report]] = []
    enrolled_at = ""
    for row in patients:
        # Whatever the times say, patients keep their order and an outcome follows its enrolment.
        enrolled_at = max(enrolled_at, str(row.enrolled_at))
        timed.append((enrolled_at, _enrol(row.sequence, row.arm, row.manual)))
        change = outcome_change(PENDING, row.outcome)
        if any(change):
            due = after(enrolled_at, follow_up) if follow_up else enrolled_at
            timed.append((max(due, str(row.outcome_at)), Report(row.sequence, *change)))
    return [event for _, event in sorted(timed, key=lambda pair: pair[0])]
