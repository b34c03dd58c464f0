"""What events read and change. An act has it from the database, and replay in memory."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import timedelta
from functools import cache, cached_property
from itertools import compress
from operator import add
from typing import Any, Literal

from rarsite.allocation.arms import chances_after, targets_after
from rarsite.allocation.settings import RULES, Rule
from rarsite.design.design import Design
from rarsite.design.labels import MOST_ARMS
from rarsite.errors import Command, RefusedError, VerificationError
from rarsite.text import fold
from rarsite.trial.core import records
from rarsite.trial.core.counts import COLUMNS, Counts, Vectors, outcome_change
from rarsite.trial.core.entries import after, canonical
from rarsite.trial.core.records import WITH_ID, PatientRecord
from rarsite.trial.core.register import K, R, Register, Shape

Phase = Literal["open", "paused", "closed", "locked"]


class Objection(VerificationError):
    """An entry does not follow from those before it.

    None may quote an arm, a count, a probability or a draw: anyone may run `verify`.
    """

    def __str__(self) -> str:
        return f"The entry was not written, for {self.cause}. Tell the trial's administrator."


def require(condition: object, objection: str) -> None:
    if not condition:
        raise Objection(objection)


@dataclass(frozen=True)
class Founding:
    """What the first entry fixed. `stored_design` is the design as that entry spells it."""

    design: Design
    stored_design: dict[str, Any]
    rule_version: int
    seed_commitment: str
    rehearsal: bool

    @cached_property
    def rule(self) -> Rule:
        return RULES[self.rule_version](self.design.allocation)

    def as_row(self) -> dict[str, object]:
        return {
            "name": self.design.name,
            "name_key": fold(self.design.name),
            "design": canonical(self.stored_design),
            "rule_version": self.rule_version,
            "seed_commitment": self.seed_commitment,
            "rehearsal": self.rehearsal,
        }


@dataclass
class Progress(Counts):
    """The columns of the trial's own row that change.

    Three are entries' numbers, or 0: the first and last locks that were not undone, and the last
    disclosure of results. `planned_look` is the place in the plan of the latest look that was made.

    The last `waiting` patients are still in follow-up, the first of them until `next_due`. The
    counts by arm leave out their outcomes.

    `dropped` has a bit for each arm, and `last_drop` is the number of patients at the latest drop.
    """

    size: int = 0
    state: Phase = "open"
    ever_locked: bool = False
    first_lock: int = 0
    last_lock: int = 0
    last_disclosure: int = 0
    planned_look: int = 0
    stopped: bool = False
    missing: int = 0
    withdrawn: int = 0
    flagged: int = 0
    waiting: int = 0
    waiting_known: int = 0
    waiting_missing: int = 0
    next_due: str | None = None
    dropped: int = 0
    last_drop: int = 0

    @classmethod
    def from_row(cls, row: Mapping[str, Any]) -> "Progress":
        counts = [row[column] for column in COLUMNS]
        n, m, s = (counts[first : first + MOST_ARMS] for first in range(0, len(counts), MOST_ARMS))
        return cls(n, m, s, **{item.name: row[item.name] for item in fields(cls)[3:]})

    def as_row(self) -> dict[str, object]:
        row = vars(self) | dict(zip(COLUMNS, self.n + self.m + self.s, strict=True))
        del row["n"], row["m"], row["s"]
        return row

    @property
    def due(self) -> int:
        """Patients fall due in order, so this many are."""
        return self.enrolled - self.waiting

    def record(self, patient: PatientRecord, new: str | None) -> None:
        self.missing += (new == "missing") - (patient.outcome == "missing")
        if patient.sequence <= self.due:
            self.change_outcome(patient.arm, patient.outcome, new)
        else:
            self.change_waiting(patient.outcome, new)

    def change_waiting(self, old: str | None, new: str | None) -> None:
        self.waiting_known += outcome_change(old, new)[0]
        self.waiting_missing += (new == "missing") - (old == "missing")

    @property
    def ended(self) -> bool:
        """Whether enrolment is over for good."""
        return self.ever_locked or self.stopped


def are_targets(targets: Sequence[float], arms: int) -> bool:
    return len(targets) == arms and 0 < targets[0] < 1 and min(targets) >= 0 and max(targets) < 1


@cache
def _unset_bits(bits: int, count: int) -> tuple[bool, ...]:
    return tuple(not bits >> place & 1 for place in range(count))


class State(ABC):
    """`seed` is None in the replay of a trial whose seed is lost, and draws then go unchecked."""

    founding: Founding
    design: Design
    seed: str | None
    progress: Progress

    def __init__(self) -> None:
        self.registers: list[Register[Any, Any]] = []
        self.patients = self._kept(records.PATIENTS)
        self.tallies = self._kept(records.TALLIES)
        self.sites = self._kept(records.SITES)
        self.accounts = self._kept(records.ACCOUNTS)
        self.shipments = self._kept(records.SHIPMENTS)
        self.kits = self._kept(records.KITS)

    def _kept(self, shape: Shape[K, R]) -> Register[K, R]:
        self.registers.append(register := self._register(shape))
        return register

    @abstractmethod
    def _register(self, shape: Shape[K, R]) -> Register[K, R]: ...

    def as_row(self) -> dict[str, object]:
        return self.founding.as_row() | self.progress.as_row()

    def patient(self, sequence: int) -> PatientRecord:
        record = self.patients.get(sequence)
        if record is None:
            raise Objection("its patient had not been enrolled")
        return record

    def patient_named(self, patient: str) -> PatientRecord | None:
        key = fold(patient)
        found = self.patients.find(WITH_ID, key)
        return record if found and (record := self.patient(found[0])).patient_key == key else None

    def everyone(self) -> Iterator[PatientRecord]:
        return self.patients.each(range(1, self.progress.enrolled + 1))

    def begin_follow_up(self, at: str) -> None:
        """For the patient who has just been enrolled."""
        if span := self.design.outcome.follow_up_span:
            self.progress.waiting += 1
            self.progress.next_due = self.progress.next_due or after(at, span)

    def pass_time(self, at: str) -> None:
        """Count the outcomes of those who are due by then. A lock stops the clock."""
        now = self.progress
        if now.next_due is None or at < now.next_due or now.state == "locked":
            return
        span, now.next_due = self.design.outcome.follow_up_span or timedelta(), None
        for patient in self._from(now.due + 1):
            if (ends := after(patient.enrolled_at, span)) > at:
                now.next_due = ends
                break
            now.waiting -= 1
            now.change_waiting(patient.outcome, None)
            now.change_outcome(patient.arm, None, patient.outcome)

    def _from(self, first: int) -> Iterator[PatientRecord]:
        """Fetched in growing batches, for usually only one or two are wanted."""
        batch, end = 4, self.progress.enrolled + 1
        while first < end:
            yield from self.patients.each(range(first, min(first + batch, end)))
            first, batch = first + batch, min(4 * batch, 4096)

    @property
    def is_open(self) -> tuple[bool, ...]:
        """For each arm, that it has not been dropped."""
        return _unset_bits(self.progress.dropped, len(self.design.arms.names))

    @property
    def open_arms(self) -> list[str]:
        return list(compress(self.design.arms.names, self.is_open))

    @property
    def dropped_arms(self) -> tuple[str, ...]:
        return tuple(arm for arm in self.design.arms.names if arm not in self.open_arms)

    def targets_after(self, counts: Vectors) -> list[float]:
        """The next patient's, by the trial's own rule."""
        rule, now, (n, m, s) = self.founding.rule, self.progress, counts
        enrolled = sum(n)
        if (updated := max(enrolled - enrolled % rule.update_every, now.last_drop)) < enrolled:
            targets = self.patient(updated + 1).target_by_arm
            require(are_targets(targets, len(n)), "the target of its group is impossible")
            return targets
        return targets_after(rule, now.size, m, s, self.is_open)

    def chances_after(
        self, n: Sequence[int], targets: Sequence[float], levels: Sequence[str]
    ) -> list[float]:
        """Their chance of each arm. `levels` are theirs, of those that are balanced."""
        alike = [0] * MOST_ARMS
        for tally in self.tallies.each(levels) if levels else ():
            alike = list(map(add, alike, tally.n))
        return chances_after(self.founding.rule, targets, n, alike, self.is_open)

    def require_not_ended(self, consequence: str) -> None:
        if self.progress.ended:
            how, remedy = ("stopped", ()) if self.progress.stopped else ("locked", self._undoing())
            raise RefusedError(
                f"{self.design.name} has been {how}, so {consequence}. Its enrolment has ended for "
                "good.",
                *remedy,
            )

    def _undoing(self) -> tuple[()] | tuple[str, Command]:
        """The remedy for a lock made by mistake, while there is one."""
        if self.progress.last_disclosure > self.progress.first_lock:
            return ()
        return "If the lock was a mistake, the statistician can run {}.", Command(
            "unlock", "--undo"
        )

    def require_unlocked(self) -> None:
        if self.progress.state == "locked":
            raise RefusedError(
                f"{self.design.name} is locked, so its data cannot change.",
                "The statistician can reopen them with {}.",
                Command("unlock", "--reason ..."),
            )


class MemoryState(State):
    def __init__(self, founding: Founding, seed: str | None) -> None:
        super().__init__()
        self.founding, self.design, self.seed = founding, founding.design, seed
        self.progress = Progress(size=self.design.size)

    def _register(self, shape: Shape[K, R]) -> Register[K, R]:
        return Register(shape)
