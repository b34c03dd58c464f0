"""Making the look that is due. It is computed with no lock held, and shown only once logged."""

from dataclasses import dataclass
from functools import cached_property
from typing import cast

from rarsite.errors import REASON, Command, Option, RefusedError, VerificationError
from rarsite.trial.core.act import Heading
from rarsite.trial.core.counts import by_arm
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.replay import Problem, Replay
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.state import State
from rarsite.trial.ledger.disclosures import log_disclosure
from rarsite.trial.ledger.recomputing import rechecks
from rarsite.trial.ledger.snapshot import Snapshot
from rarsite.trial.lifecycle.schedule import due, next_due_at, planned
from rarsite.trial.monitoring.clock import TimeNoted
from rarsite.trial.monitoring.looks import LookMade
from rarsite.trial.monitoring.results import (
    AnyClosedReport,
    AnyLook,
    Look,
    LookFacts,
    MultiArmLook,
)
from rarsite.trial.views.failures import failures_recorded


@dataclass(frozen=True)
class LooksSoFar:
    """The looks so far, of which the last has just been disclosed."""

    heading: Heading
    snapshot: Snapshot
    replay: Replay
    looks: list[tuple[Entry, LookMade]]

    @cached_property
    def then(self) -> Replay:
        """The trial as it stood at the latest look."""
        through = self.looks[-1][1].through
        if through == len(self.replay.history):
            return self.replay
        return Replay(self.snapshot.entries[:through], self.snapshot.seed)

    def latest(self) -> AnyLook:
        from rarsite.trial.evidence.course import Course  # NumPy is slow to import
        from rarsite.trial.evidence.timing import uneven_timing

        (entry, made), state = self.looks[-1], cast(State, self.then.state)
        design = state.design
        facts = LookFacts(
            **self.heading,
            planned=len(planned(design, made.size)),
            test=design.analysis.test,
            adjusted_for=tuple(design.analysis.adjust_for),
            outcome_name=design.outcome.name,
            made_at=entry.at,
            made_by=entry.actor,
            ledger_hash=entry.hash,
            failures_recorded=failures_recorded(design, state.everyone()),
            warnings=tuple(uneven_timing(Course.replayed(self.then))),
        )
        first, *_ = comparisons = tuple(made.judged(design).values())
        if not design.arms.treatments:
            return Look(**vars(facts), **vars(first))
        shared = "look", "outcomes", "fraction", "boundary", "alpha_spent", "control"
        return MultiArmLook(
            **vars(facts),
            **{name: getattr(first, name) for name in shared},
            treatments=by_arm(design, made.counts())[1:],
            dropped=state.dropped_arms,
            comparisons=comparisons,
        )


class LookRequest(Request[AnyLook]):
    roles = LookMade.roles

    def run(self, trial: LocalTrial) -> AnyLook:
        return _look(trial).latest()


class LookReportRequest(Request[AnyClosedReport]):
    roles = LookMade.roles

    def run(self, trial: LocalTrial) -> AnyClosedReport:
        from rarsite.trial.monitoring.closed_report import closed_report

        shown = _look(trial)
        return closed_report(shown.latest(), shown.looks, shown.then)


def _look(trial: LocalTrial) -> LooksSoFar:
    while True:
        _note_the_time(trial)
        with trial.act(write=False) as act:
            _require_a_look(act.state)
            snapshot = Snapshot.take(act.connection, act.row)
        replay, new = _verified(trial, snapshot)
        state = cast(State, replay.state)
        with trial.act() as act:
            if _grounds(act.state) != _grounds(state):
                continue
            looks = [(entry, e) for entry, e in replay.history if isinstance(e, LookMade)]
            if new:
                looks.append((act.record(new), new))
            log_disclosure(act, "planned", None)
        return LooksSoFar(act.heading, snapshot, replay, looks)


def _note_the_time(trial: LocalTrial) -> None:
    """A look uses only the ledger, which may not yet show who has fallen due."""
    with trial.act(write=False) as act:
        before = act.state.progress.due
        act.state.pass_time(act.at)
        _require_a_look(act.state)
        if act.state.progress.due == before or not due(act.state):
            return
    with trial.act() as act:
        act.record(TimeNoted())


def _grounds(state: State) -> tuple[int, int, bool, int]:
    """If one of these changes during the reruns, they are for a look that is no longer due."""
    now = state.progress
    return now.planned_look, now.size, now.ended, now.dropped


def _verified(trial: LocalTrial, snapshot: Snapshot) -> tuple[Replay, LookMade | None]:
    """One set of reruns serves both the earlier looks' verification and the new look."""
    from rarsite.parallel import WorkerPool
    from rarsite.trial.evidence.evidence import Rerunner
    from rarsite.trial.monitoring.judging import judge_looks  # SciPy is slow to import

    findings = snapshot.check()
    made: list[LookMade] = []
    is_due = not findings.problems and due(cast(State, findings.replay.state)) is not None
    if not findings.problems:
        with WorkerPool(trial.workers, progress=trial.progress) as pool:
            findings.problems, made = judge_looks(findings.replay, Rerunner(pool), and_now=is_due)
    if findings.problems:
        raise VerificationError(
            f"{findings.failure()} No look was made.", "Run {} for the list.", Command("verify")
        )
    return findings.replay, made[-1] if is_due else None


@rechecks(LookMade)
def _recheck(replay: Replay, workers: int | None) -> list[Problem]:
    if not (replay.state and replay.state.progress.planned_look):
        return []
    from rarsite.parallel import WorkerPool
    from rarsite.trial.evidence.evidence import Rerunner
    from rarsite.trial.monitoring.judging import judge_looks  # SciPy is slow to import

    with WorkerPool(workers) as pool:
        return judge_looks(replay, Rerunner(pool))[0]


def _require_a_look(state: State) -> None:
    now, name = state.progress, state.design.name
    if now.planned_look or due(state):
        return
    unplanned = Command("analyze"), Option("interim"), REASON
    if not state.design.monitoring.looks:
        raise RefusedError(
            f"The design of {name} plans no looks.",
            "For the results with no verdict, use {} with {} and {}.",
            *unplanned,
        )
    if first := next_due_at(state):
        raise RefusedError(
            f"No look at {name} is due. The first needs {first:,} known outcomes"
            f"{' of patients who are due' * bool(state.design.outcome.follow_up)}, and there are "
            f"{now.known:,}.",
            "{} says when it is due.",
            Command("status"),
        )
    raise RefusedError(
        f"No look at {name} is due, for the final analysis has overtaken them all.",
        "Once the data are locked, run {}.",
        Command("analyze"),
    )
