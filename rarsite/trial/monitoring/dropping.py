"""Dropping a treatment. To drop the last one is to stop."""

from rarsite.errors import Command, InputError
from rarsite.trial.core.request import Change, LocalTrial, Request
from rarsite.trial.lifecycle.drops import Dropped
from rarsite.trial.lifecycle.schedule import due
from rarsite.trial.monitoring.stopping import stop_now


class Drop(Change):
    """`remaining` are the other open treatments' labels. With none, the trial `stops`.

    Its verdict is that of `look`, or 0. `already` says that it had been dropped or stopped before.
    """

    state: str
    arm: str
    arm_label: str
    remaining: tuple[str, ...]
    stops: bool
    already: bool
    enrolled: int
    look: int
    due_look: int | None = None


class DropRequest(Request[Drop]):
    roles = Dropped.roles

    arm: str
    reason: str
    dry_run: bool = False

    def run(self, trial: LocalTrial) -> Drop:
        with trial.act(write=not self.dry_run) as act:
            state, now, arms = act.state, act.state.progress, act.state.design.arms
            if (arm := arms.named(self.arm)) == "control":
                raise InputError(
                    "Control cannot be dropped, for every treatment is compared with it.",
                    "To end the trial, use {}.",
                    Command("stop"),
                )
            state.pass_time(act.at)
            remaining = [each for each in state.open_arms[1:] if each != arm]
            already = arm in state.dropped_arms or (now.stopped and not remaining)
            if not already:
                drop = Dropped(now.planned_look, now.enrolled, arm, self.reason)
                event = drop if remaining else stop_now(act, self.reason)
                (act.check if self.dry_run else act.record)(event)
            return Drop(
                **act.receipt,
                state=now.state,
                arm=arm,
                arm_label=arms.label(arm),
                remaining=tuple(map(arms.label, remaining)),
                stops=not remaining,
                already=already,
                enrolled=now.enrolled,
                look=now.planned_look,
                due_look=due(state),
            )
