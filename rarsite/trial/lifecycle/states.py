"""Moving a trial between open, paused, closed and locked."""

from dataclasses import replace
from typing import cast

from rarsite.errors import RefusedError
from rarsite.store.tables import patients
from rarsite.text import clean_reason, counted, optional_reason
from rarsite.trial.core.act import Act
from rarsite.trial.core.payloads import MOVES, Moved, State
from rarsite.trial.core.results import StateChange
from rarsite.trial.ledger.snapshot import Snapshot, verify_first
from rarsite.trial.outcomes.recording import write_outcomes


def move(act: Act, kind: str, reason: str) -> StateChange:
    reason = clean_reason(reason)
    changed = _needs_move(act, kind)
    if changed:
        _log_move(act, kind, reason)
    return _result(act, changed)


def lock(act: Act, reason: str | None, unverified: bool) -> StateChange:
    reason = optional_reason(reason)
    if not _needs_move(act, "lock"):
        return _result(act, changed=False)
    verified = not verify_first(act, Snapshot.take(act), "lock", unverified, reason).problems
    pending = act.connection.execute(act.select(patients).where(patients.c.outcome.is_(None))).all()
    if pending and reason is None:
        raise RefusedError(
            f"{act.row.name} has {counted(len(pending), 'outcome')} pending ('rarsite patients "
            "--pending' lists them). Record them, or lock with --reason to declare them missing."
        )
    write_outcomes(act, [(row, "missing", reason) for row in pending])
    _log_move(act, "lock", reason)
    return replace(_result(act, changed=True), declared_missing=len(pending), verified=verified)


def _needs_move(act: Act, kind: str) -> bool:
    """False if the move was already made, so that repeating a command is safe."""
    name = act.row.name
    starts, end = MOVES[kind]
    if kind == "unlock" and not act.row.ever_locked:
        raise RefusedError(f"{name} is {act.state}, not locked, so there is nothing to unlock.")
    if act.state == end:
        return False
    if kind == "lock" and act.state not in starts:
        raise RefusedError(
            f"{name} is still {act.state}, and locking ends enrolment for good. If that is what "
            "you want, run 'rarsite close --reason ...' first."
        )
    if kind == "resume" and act.row.ever_locked:
        raise RefusedError(f"{name} has been locked, so its enrolment has ended for good.")
    if kind == "resume" and act.counts.enrolled >= act.design.size:
        raise RefusedError(f"{name} is full, so its enrolment cannot be resumed.")
    if act.state not in starts:
        raise RefusedError(
            f"{name} is {act.state}, and '{kind}' needs a trial that is {' or '.join(starts)}."
        )
    return True


def _log_move(act: Act, kind: str, reason: str | None) -> None:
    end = MOVES[kind][1]
    act.log(kind, Moved(cast(State, act.state), end, reason))
    act.state = end


def _result(act: Act, changed: bool) -> StateChange:
    return StateChange(
        **act.heading,
        changed=changed,
        ledger_hash=act.head,
        state=act.state,
        declared_missing=0,
    )
