"""Stopping a trial for good. Its latest look, if it had one, is then its verdict."""

from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Listed, Open, Reason
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.roles import STATISTICIAN
from rarsite.trial.core.state import State, require
from rarsite.trial.lifecycle.drops import require_outcomes_to_come
from rarsite.trial.lifecycle.schedule import due
from rarsite.trial.lifecycle.states import StateChange


class Stopped(Event, frozen=True):
    """The reason is concealed, for it will say what the look found."""

    kind = "stop"
    roles = STATISTICIAN
    listed = Listed.WITH_THE_RESULT

    look: Open[int]
    reason: Concealed[Reason]

    def check(self, state: State, entry: Entry) -> None:
        now = state.progress
        state.require_not_ended("there is nothing left to stop")
        self._check_look(state)
        require_outcomes_to_come(state, now.known)
        require(self.look == now.planned_look, "its look is not the latest")

    def _check_look(self, state: State) -> None:
        require(self.look and not due(state), "it does not rest on the look that was last due")

    def apply(self, state: State, entry: Entry) -> None:
        state.progress.state, state.progress.stopped = "closed", True

    def words(self) -> str:
        return f"trial stopped after look {self.look}" if self.look else "trial stopped"


class StoppedAtAnyTime(Stopped, frozen=True):
    """Its `look` is 0 if none had been made."""

    version = 2

    def _check_look(self, state: State) -> None:
        """Patients' safety cannot wait for one."""


def stop_now(act: Act, reason: str) -> Stopped:
    act.state.pass_time(act.at)
    now = act.state.progress
    if not now.ended:  # stricter than the entry's check, which is released
        require_outcomes_to_come(act.state, now.known + now.missing)
    kind = Stopped if now.planned_look and not due(act.state) else StoppedAtAnyTime
    return kind(now.planned_look, reason)


class StopRequest(Request[StateChange]):
    roles = Stopped.roles

    reason: str

    def run(self, trial: LocalTrial) -> StateChange:
        with trial.act() as act:
            now = act.state.progress
            if not now.stopped:
                act.record(stop_now(act, self.reason))
            return StateChange(
                **act.receipt,
                state=now.state,
                declared_missing=0,
                stopped_at_look=now.planned_look,
            )
