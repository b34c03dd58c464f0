"""A trial's progress."""

from dataclasses import replace

from rarsite.inference.results import ArmCounts
from rarsite.trial.core.act import Act
from rarsite.trial.core.counts import by_arm
from rarsite.trial.core.request import LocalTrial, Request, Result
from rarsite.trial.core.roles import ROLES
from rarsite.trial.ledger.disclosures import Disclosed, log_disclosure
from rarsite.trial.lifecycle.ending import Ending, ending_now
from rarsite.trial.lifecycle.schedule import due, next_due_at
from rarsite.trial.views.failures import failures_recorded


class Status(Result):
    """With planned looks: the latest that was made, or 0, and the outcomes that the next needs.

    With a `follow_up`: the pending outcomes are `overdue` or `not_yet_due`, and of those that are
    known, only the `counted` are due. `ending` is how a lock now would find the trial.
    Several `treatments` have `targets`, in place of `treatment` and `target`.
    """

    state: str
    size: int
    blinding: str
    outcome_name: str
    enrolled: int
    with_outcome: int
    missing: int
    pending: int
    withdrawn: int
    flagged: int
    seed_commitment: str
    ledger_hash: str
    control: ArmCounts | None = None
    treatment: ArmCounts | None = None
    target: float | None = None
    look_due: bool = False
    stopped: bool = False
    latest_look: int | None = None
    next_look_at: int | None = None
    follow_up: str | None = None
    counted: int | None = None
    overdue: int | None = None
    not_yet_due: int | None = None
    ending: Ending | None = None
    due_look: int | None = None
    spending: str | None = None
    failures_recorded: dict[str, int] | None = None
    treatments: tuple[ArmCounts, ...] | None = None
    targets: dict[str, float] | None = None
    dropped: tuple[str, ...] | None = None

    @property
    def arms(self) -> tuple[ArmCounts, ...]:
        """None, unless it is unblinded."""
        return tuple(arm for arm in (self.control, self.treatment, *(self.treatments or ())) if arm)


class StatusRequest(Request[Status]):
    """Progress, pooled over arms."""

    roles = ROLES

    def run(self, trial: LocalTrial) -> Status:
        with trial.act(write=False) as act:
            act.tolerate_edits()  # nothing is built on it, and a damaged trial needs it most
            return pooled(act)


class StatusUnblindedRequest(Request[Status]):
    """Progress, with the results by arm. It is logged."""

    roles = Disclosed.roles

    reason: str | None = None

    def run(self, trial: LocalTrial) -> Status:
        with trial.act() as act:
            log_disclosure(act, "status", self.reason)
            state, status = act.state, pooled(act)
            names, (control, *others) = (
                state.design.arms.names,
                by_arm(state.design, state.progress),
            )
            targets = state.targets_after(state.progress.of(len(names)))
            failures = failures_recorded(state.design, state.everyone())
            status = replace(status, control=control, failures_recorded=failures)
            if len(names) == 2:
                return replace(status, treatment=others[0], target=targets[1])
            by_name = dict(zip(names, targets, strict=True))
            return replace(
                status, treatments=tuple(others), targets=by_name, dropped=state.dropped_arms
            )


def pooled(act: Act) -> Status:
    act.state.pass_time(act.at)
    design, now = act.state.design, act.state.progress
    known, follow_up = now.known + now.waiting_known, design.outcome.follow_up
    pending = now.enrolled - known - now.missing
    not_yet_due = now.waiting - now.waiting_known - now.waiting_missing
    return Status(
        **act.heading,
        state=now.state,
        size=now.size,
        blinding=design.blinding,
        outcome_name=design.outcome.name,
        enrolled=now.enrolled,
        with_outcome=known,
        missing=now.missing,
        pending=pending,
        withdrawn=now.withdrawn,
        flagged=now.flagged,
        seed_commitment=act.state.founding.seed_commitment,
        ledger_hash=act.head,
        look_due=due(act.state) is not None,
        stopped=now.stopped,
        latest_look=now.planned_look if design.monitoring.looks else None,
        next_look_at=next_due_at(act.state),
        follow_up=follow_up,
        counted=now.known if follow_up else None,
        overdue=pending - not_yet_due if follow_up else None,
        not_yet_due=not_yet_due if follow_up else None,
        ending=ending_now(act),
        due_look=due(act.state),
        spending=design.monitoring.spending if design.monitoring.looks else None,
    )
