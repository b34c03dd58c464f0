"""The course of a trial, as its analysis needs it: who got what, and what was known when."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from rarsite.design import PENDING, Design
from rarsite.errors import InputError, VerificationError
from rarsite.inference.reruns import Enrol, Report, Timeline
from rarsite.trial.core.counts import Counts, outcome_change
from rarsite.trial.core.records import PatientRecord
from rarsite.trial.core.replay import History
from rarsite.trial.enrolment.allocation import Allocated
from rarsite.trial.ledger.findings import Findings
from rarsite.trial.ledger.snapshot import Snapshot
from rarsite.trial.outcomes.recording import OutcomeChanged


@dataclass(frozen=True)
class Course:
    design: Design
    patients: Sequence[PatientRecord]
    timeline: Timeline
    history: History

    @classmethod
    def recorded(cls, snapshot: Snapshot, findings: Findings) -> "Course":
        """From the ledger, or from the tables if the ledger is broken and that was overridden."""
        replay, state = findings.replay, findings.replay.state
        if state and replay.whole and not replay.objections:
            history = replay.history
            return cls(state.design, list(state.everyone()), timeline_of(history), history)
        try:
            design = (
                state.design if state else Design.from_dict(json.loads(snapshot.trial["design"]))
            )
        except (InputError, TypeError, ValueError):
            raise VerificationError(
                "Neither the ledger nor the tables hold a readable design.", "Restore a backup."
            ) from None
        return cls(design, snapshot.patients, _timeline_by_clock(snapshot.patients), ())

    def counts(self, timeline: Timeline) -> Counts:
        arms, counts = {row.sequence: row.arm for row in self.patients}, Counts()
        for event in timeline:
            if isinstance(event, Enrol):
                counts.allocate(arms[event.patient])
            else:
                counts.add_outcomes(arms[event.patient], int(event.outcomes), int(event.successes))
        return counts

    def _kinds(self) -> list[str]:
        # The pharmacy's looks show no outcomes, so they disclose no result.
        return [e.kind if getattr(p, "what", "") != "kits" else "" for e, p in self.history]

    def corrections_after_a_look(self) -> int:
        later = self.history[[*self._kinds(), "look"].index("look") :]
        return sum(isinstance(p, OutcomeChanged) and p.old != PENDING for _, p in later)

    def first_disclosure(self) -> int | None:
        """The place in `history` of the first look since a lock, if the data were then reopened."""
        kinds = self._kinds()
        if "lock" in kinds and "look" in kinds[kinds.index("lock") :]:
            place = kinds.index("look", kinds.index("lock"))
            if {"unlock", "outcome"} & set(kinds[place:]):
                return place
        return None


def timeline_of(history: History) -> Timeline:
    events: list[Enrol | Report] = []
    for _, payload in history:
        if isinstance(payload, Allocated):
            events.append(_enrol(payload.sequence, payload.arm, payload.manual))
        elif isinstance(payload, OutcomeChanged):
            change = outcome_change(payload.old, payload.new)
            if any(change):
                events.append(Report(payload.sequence, *change))
    return events


def _enrol(sequence: int, arm: str, manual: bool) -> Enrol:
    return Enrol(sequence, arm == "treatment" if manual else None)


def _timeline_by_clock(patients: Sequence[PatientRecord]) -> Timeline:
    timed: list[tuple[str, Enrol | Report]] = []
    enrolled_at = ""
    for row in patients:
        # Whatever the times say, patients keep their order and an outcome follows its enrolment.
        enrolled_at = max(enrolled_at, str(row.enrolled_at))
        timed.append((enrolled_at, _enrol(row.sequence, row.arm, row.manual)))
        change = outcome_change(PENDING, row.outcome)
        if any(change):
            timed.append((max(enrolled_at, str(row.outcome_at)), Report(row.sequence, *change)))
    return [event for _, event in sorted(timed, key=lambda pair: pair[0])]
