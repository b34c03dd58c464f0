"""Locking a trial's data, reopening them, and taking a lock back."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import pairwise, takewhile
from typing import Literal

from rarsite.design.labels import PENDING
from rarsite.errors import REASON, Command, Option, RefusedError
from rarsite.text import counted
from rarsite.trial.core import entries
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Listed, Open, decode
from rarsite.trial.core.records import PatientRecord
from rarsite.trial.core.replay import History
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.roles import STATISTICIAN
from rarsite.trial.core.state import State, require
from rarsite.trial.ledger.recomputing import recompute_first
from rarsite.trial.ledger.verification import allow_override, verify_first
from rarsite.trial.lifecycle.states import Moved, StateChange
from rarsite.trial.outcomes.recording import OutcomeChanged, set_outcome

_ONE_ACT = timedelta(seconds=0.2)


class Locked(Moved, frozen=True):
    kind = "lock"
    starts = ("closed",)
    end = "locked"

    @classmethod
    def require_start(cls, state: State) -> None:
        if state.progress.state in ("open", "paused"):
            raise RefusedError(
                f"{state.design.name} is still {state.progress.state}, and locking ends enrolment "
                "for good.",
                "If that is what you want, run {} first.",
                Command("close", "--reason ..."),
            )
        super().require_start(state)

    def check(self, state: State, entry: Entry) -> None:
        super().check(state, entry)
        if pending := _pending(state):
            raise RefusedError(
                f"{state.design.name} has {counted(len(pending), 'outcome')} pending.",
                "{} lists them. Record them, or lock with {} to declare them missing.",
                Command("patients", "--pending"),
                REASON,
            )

    def apply(self, state: State, entry: Entry) -> None:
        super().apply(state, entry)
        now = state.progress
        now.ever_locked, now.first_lock = True, now.first_lock or entry.number
        now.last_lock = entry.number


class LockedDeclaringNone(Locked, frozen=True):
    """For when outcomes recorded by hand, just before it, would pass for its own."""

    version = 2

    declared: Open[Literal[0]]


class LockedWithEnding(Locked, frozen=True):
    """A trial that it ends short spends less alpha, unless the end was `independent`.

    The `declared` entries just before it are its own.
    """

    version = 3

    declared: Open[int]
    independent: Open[bool]

    def check(self, state: State, entry: Entry) -> None:
        super().check(state, entry)
        require(0 <= self.declared <= state.progress.missing, "it miscounts what it declared")

    def words(self) -> str:
        return "lock" + ", attested as independent of the results" * self.independent


class Unlocked(Moved, frozen=True):
    kind = "unlock"
    roles = STATISTICIAN
    starts = ("locked",)
    end = "closed"
    listed = Listed.WITH_THE_RESULT

    @classmethod
    def already_made(cls, state: State) -> bool:
        return state.progress.ever_locked and super().already_made(state)

    @classmethod
    def require_start(cls, state: State) -> None:
        if state.progress.state not in cls.starts:
            raise RefusedError(
                f"{state.design.name} is {state.progress.state}, not locked, so there is nothing "
                "to unlock."
            )


class LockUndone(Unlocked, frozen=True):
    """It takes back every lock since the last disclosure of results, even one that was unlocked."""

    version = 2

    undo: Open[Literal["lock"]]

    @classmethod
    def require_start(cls, state: State) -> None:
        now = state.progress
        if not now.ever_locked:
            super().require_start(state)
        if now.last_disclosure > now.last_lock:
            raise RefusedError(
                f"Results of {state.design.name} were disclosed after the lock, or a restore lost "
                f"the record of that (entry {now.last_disclosure}), so it cannot be undone.",
                "To correct the data with enrolment still ended, leave out {}.",
                Option("undo"),
            )

    def apply(self, state: State, entry: Entry) -> None:
        super().apply(state, entry)
        now = state.progress
        now.ever_locked = now.last_disclosure > now.first_lock
        now.first_lock = now.last_lock = now.first_lock if now.ever_locked else 0

    def words(self) -> str:
        return "lock undone"


def _pending(state: State) -> list[PatientRecord]:
    return [record for record in state.everyone() if record.outcome is None]


class LockRequest(Request[StateChange]):
    roles = Locked.roles

    reason: str | None = None
    unverified: bool = False
    independent: bool = False

    def run(self, trial: LocalTrial) -> StateChange:
        reason, slow = self.reason, recompute_first(trial)
        with trial.act() as act:
            allow_override(act, self.unverified)
            if Locked.already_made(act.state):
                return StateChange(**act.receipt, state="locked", declared_missing=0)
            Locked.require_start(act.state)
            verified = not verify_first(act, "lock", self.unverified, reason, slow)[1].problems
            missing = _pending(act.state) if reason else []
            for record in missing:
                set_outcome(act, record, "missing", reason)
            last = entries.read_last(act.connection, act.trial_id)
            design, independent = act.state.design, self.independent is True
            if design.monitoring.looks or design.outcome.follow_up or independent:
                act.record(LockedWithEnding("closed", "locked", reason, len(missing), independent))
            elif not missing and last and _could_declare(last, reason, act.actor.name):
                act.record(LockedDeclaringNone("closed", "locked", reason, 0))
            else:
                act.record(Locked("closed", "locked", reason))
            return StateChange(
                **act.receipt, state="locked", declared_missing=len(missing), verified=verified
            )


class UnlockRequest(Request[StateChange]):
    roles = Unlocked.roles

    reason: str
    undo: bool = False

    def run(self, trial: LocalTrial) -> StateChange:
        with trial.act() as act:
            now, again = act.state.progress, None
            if self.undo:
                again = _undo(act, self.reason)
            elif not Unlocked.already_made(act.state):
                act.record(Unlocked(now.state, "closed", self.reason))
            return StateChange(
                **act.receipt,
                state=now.state,
                declared_missing=0,
                pending_again=again,
                may_resume=not now.ended and now.enrolled < now.size,
            )


def _undo(act: Act, reason: str) -> int:
    """Returns how many outcomes are pending again."""
    now, locks = act.state.progress, act.events(Locked)
    undone = max((entry.number for entry, _ in act.events(LockUndone)), default=0)
    if locks and undone > locks[-1][0].number:
        return 0
    since, ledger = max(undone, now.last_disclosure), act.ledger()
    act.record(LockUndone(now.state, "closed", reason, "lock"))
    declared = {
        number
        for entry, lock in locks
        if entry.number > since
        for number in _declarations(ledger, entry, lock)
    }
    records = [record for record in act.state.everyone() if record.outcome_entry in declared]
    for record in records:
        set_outcome(act, record, PENDING, reason)
    return len(records)


def settled(patients: Sequence[PatientRecord], history: History) -> list[bool]:
    """Whether each has an outcome, or was recorded as missing other than by a lock."""
    ledger = [entry for entry, _ in history]
    declared = {
        number
        for entry, event in history
        if isinstance(event, Locked)
        for number in _declarations(ledger, entry, event)
    }
    return [bool(row.outcome) and row.outcome_entry not in declared for row in patients]


def _declarations(ledger: list[Entry], entry: Entry, lock: Locked) -> list[int]:
    """The entries in which this lock declared outcomes missing. They come just before it."""
    if isinstance(lock, LockedWithEnding):
        return list(range(entry.number - lock.declared, entry.number))
    before = (earlier for earlier in reversed(ledger) if earlier.number < entry.number)
    found = list(takewhile(lambda each: _could_declare(each, lock.reason, entry.actor), before))
    if not found or isinstance(lock, LockedDeclaringNone):
        return []
    if found[0].at == entry.at:
        return [each.number for each in found if each.at == entry.at]
    # Release 0.1 timed each entry apart, but wrote them faster than one command follows another.
    times = [datetime.fromisoformat(each.at) for each in found]
    close = takewhile(lambda pair: pair[0] - pair[1] < _ONE_ACT, pairwise(times))
    return [each.number for each in found[: 1 + len(list(close))]]


def _could_declare(entry: Entry, reason: str | None, actor: str) -> bool:
    change = decode(entry)
    if reason is None or not isinstance(change, OutcomeChanged) or not entries.is_time(entry.at):
        return False
    return (change.old, change.new, change.reason, entry.actor) == (
        PENDING,
        "missing",
        reason,
        actor,
    )
