"""Moving a trial between open, paused and closed."""

from typing import ClassVar, Literal

from rarsite.errors import Command, RefusedError
from rarsite.store.tables import trials
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Listed, Open, Reason
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.core.roles import DATA_MANAGER
from rarsite.trial.core.state import Phase, State, require


class StateChange(Change):
    state: str
    declared_missing: int
    verified: bool | None = None
    pending_again: int | None = None
    may_resume: bool | None = None
    stopped_at_look: int | None = None


class Moved(Event, frozen=True):
    roles = DATA_MANAGER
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

    def words(self) -> str:
        return self.kind


class Paused(Moved, frozen=True):
    kind = "pause"
    starts = ("open",)
    end = "paused"
    listed = Listed.CLOSED_REPORT


class Resumed(Moved, frozen=True):
    kind = "resume"
    starts = ("paused", "closed")
    end = "open"
    listed = Listed.CLOSED_REPORT

    @classmethod
    def require_start(cls, state: State) -> None:
        name = state.design.name
        state.require_not_ended("it cannot be resumed")
        if state.progress.enrolled >= state.progress.size:
            raise RefusedError(
                f"{name} is full, so its enrolment cannot be resumed.",
                "The statistician can amend its size with {}.",
                Command("resize"),
            )
        super().require_start(state)


class Closed(Moved, frozen=True):
    kind = "close"
    starts = ("open", "paused")
    end = "closed"


class ClosedIndependently(Closed, frozen=True):
    """Whoever wrote it attests that those who decided had seen no results by arm."""

    version = 2

    independent: Open[Literal[True]]

    def words(self) -> str:
        return "close, attested as independent of the results"


class _MoveRequest(Request[StateChange]):
    roles = Moved.roles
    event: ClassVar[type[Moved]]

    reason: str

    def run(self, trial: LocalTrial) -> StateChange:
        with trial.act() as act:
            if self.event.end != "open":  # a trial whose counts were edited can still be stopped
                act.tolerate_edits(except_in=trials.c["state", "entries"])
            now = act.state.progress
            if not self.event.already_made(act.state):
                act.record(self.move(now.state))
            return StateChange(**act.receipt, state=now.state, declared_missing=0)

    def move(self, old: Phase) -> Moved:
        return self.event(old, self.event.end, self.reason)


class PauseRequest(_MoveRequest):
    event = Paused


class ResumeRequest(_MoveRequest):
    event = Resumed


class CloseEnrolmentRequest(_MoveRequest):
    event = Closed

    independent: bool = False

    def move(self, old: Phase) -> Moved:
        if self.independent is True:
            return ClosedIndependently(old, "closed", self.reason, True)
        return super().move(old)
