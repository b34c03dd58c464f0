"""Moving a trial between open, paused, closed and locked."""

from dataclasses import dataclass
from typing import ClassVar

from rarsite.errors import REASON, Command, RefusedError
from rarsite.text import clean_reason, counted, optional_reason
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Open, Reason
from rarsite.trial.core.records import PatientRecord
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.results import Change
from rarsite.trial.core.roles import DATA_MANAGER, STATISTICIAN, Roles
from rarsite.trial.core.state import Phase, State, require
from rarsite.trial.ledger.verification import allow_override, verify_first
from rarsite.trial.outcomes.recording import set_outcome


@dataclass(frozen=True, kw_only=True)
class StateChange(Change):
    state: str
    declared_missing: int
    verified: bool | None = None


class Moved(Event, frozen=True):
    roles: ClassVar[Roles] = DATA_MANAGER
    starts: ClassVar[tuple[Phase, ...]]
    end: ClassVar[Phase]

    old: Open[Phase]
    new: Open[Phase]
    reason: Open[Reason | None]

    @classmethod
    def already_made(cls, state: State) -> bool:
        return state.progress.state == cls.end

    @classmethod
    def require_start(cls, state: State) -> None:
        if state.progress.state not in cls.starts:
            raise RefusedError(
                f"{state.design.name} is {state.progress.state}, and '{cls.kind}' needs a trial "
                f"that is {' or '.join(cls.starts)}."
            )

    def check(self, state: State, entry: Entry) -> None:
        self.require_start(state)
        now = state.progress.state
        require((self.old, self.new) == (now, self.end), f"it cannot follow from the state '{now}'")
        require(self.reason or self.end == "locked", "it has no reason")

    def apply(self, state: State, entry: Entry) -> None:
        state.progress.state = self.end


class Paused(Moved, frozen=True):
    kind: ClassVar[str] = "pause"
    starts: ClassVar[tuple[Phase, ...]] = ("open",)
    end: ClassVar[Phase] = "paused"


class Resumed(Moved, frozen=True):
    kind: ClassVar[str] = "resume"
    starts: ClassVar[tuple[Phase, ...]] = ("paused", "closed")
    end: ClassVar[Phase] = "open"

    @classmethod
    def require_start(cls, state: State) -> None:
        name = state.design.name
        if state.progress.ever_locked:
            raise RefusedError(f"{name} has been locked, so its enrolment has ended for good.")
        if state.progress.enrolled >= state.design.size:
            raise RefusedError(f"{name} is full, so its enrolment cannot be resumed.")
        super().require_start(state)


class Closed(Moved, frozen=True):
    kind: ClassVar[str] = "close"
    starts: ClassVar[tuple[Phase, ...]] = ("open", "paused")
    end: ClassVar[Phase] = "closed"


class Locked(Moved, frozen=True):
    kind: ClassVar[str] = "lock"
    starts: ClassVar[tuple[Phase, ...]] = ("closed",)
    end: ClassVar[Phase] = "locked"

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
        state.progress.ever_locked = True


class Unlocked(Moved, frozen=True):
    kind: ClassVar[str] = "unlock"
    roles: ClassVar[Roles] = STATISTICIAN
    starts: ClassVar[tuple[Phase, ...]] = ("locked",)
    end: ClassVar[Phase] = "closed"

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


def _pending(state: State) -> list[PatientRecord]:
    return [record for record in state.everyone() if record.outcome is None]


class _MoveRequest(Request[StateChange]):
    roles: ClassVar[Roles] = Moved.roles
    event: ClassVar[type[Moved]]

    reason: str

    def run(self, trial: LocalTrial) -> StateChange:
        reason = clean_reason(self.reason)
        with trial.act() as act:
            now = act.state.progress
            if not self.event.already_made(act.state):
                act.record(self.event(now.state, self.event.end, reason))
            return StateChange(**act.receipt, state=now.state, declared_missing=0)


class PauseRequest(_MoveRequest):
    """Stop enrolment for a while."""

    event: ClassVar[type[Moved]] = Paused


class ResumeRequest(_MoveRequest):
    """Reopen a paused trial, or a closed one that has room and was never locked."""

    event: ClassVar[type[Moved]] = Resumed


class CloseEnrolmentRequest(_MoveRequest):
    """End enrolment early. Outcomes are still accepted."""

    event: ClassVar[type[Moved]] = Closed


class UnlockRequest(_MoveRequest):
    """Let a locked trial's data be corrected. Enrolment stays closed."""

    roles: ClassVar[Roles] = Unlocked.roles
    event: ClassVar[type[Moved]] = Unlocked


class LockRequest(Request[StateChange]):
    """Verify a closed trial and freeze its data. A reason declares pending outcomes missing."""

    roles: ClassVar[Roles] = Locked.roles

    reason: str | None = None
    unverified: bool = False

    def run(self, trial: LocalTrial) -> StateChange:
        reason = optional_reason(self.reason)
        with trial.act() as act:
            allow_override(act, self.unverified, reason)
            if Locked.already_made(act.state):
                return StateChange(**act.receipt, state="locked", declared_missing=0)
            Locked.require_start(act.state)
            verified = not verify_first(act, "lock", self.unverified, reason)[1].problems
            missing = _pending(act.state) if reason else []
            for record in missing:
                set_outcome(act, record, "missing", reason)
            act.record(Locked("closed", "locked", reason))
            return StateChange(
                **act.receipt, state="locked", declared_missing=len(missing), verified=verified
            )
