"""Commands that record and correct data, and move the trial's state."""

from typing import Annotated

import typer

from rarsite.cli.declaring import command
from rarsite.cli.results_text import patient_change_lines
from rarsite.cli.session import Distinct, OptionalReason, PatientId, Reason, Session, Unverified
from rarsite.text import counted
from rarsite.trial.lifecycle.states import StateChange


@command("outcome", "Data managers")
def outcome(
    session: Session,
    patient: PatientId,
    value: Annotated[
        str,
        typer.Argument(
            metavar="VALUE", help="A value from the design, or success, failure, missing, pending."
        ),
    ],
    reason: OptionalReason = None,
) -> None:
    """Record a patient's outcome.

    Changing an outcome, or taking it back with the value pending, needs --reason.

    Example: `rarsite outcome LON-001 alive`
    """
    with session.open() as trial:
        result = trial.record_outcome(patient, value, reason=reason)
    if not result.changed:
        ending = ", as already recorded"
    else:
        ending = "" if result.previous == "pending" else f" (was {result.previous})"
    session.show(result, [f"{result.patient}, {result.outcome_name}: {result.outcome}{ending}."])


@command("amend", "Data managers")
def amend(
    session: Session,
    patient: PatientId,
    reason: Reason,
    new_id: Annotated[str | None, typer.Option("--id", metavar="NEW", help="The right ID.")] = None,
    site: Annotated[str | None, typer.Option(metavar="S", help="The right site.")] = None,
    distinct: Distinct = False,
) -> None:
    """Correct a mistyped ID or site. The arm stays.

    Example: `rarsite amend LON-010 --id LON-001 --reason "Digits swapped"`
    """
    with session.open() as trial:
        change = trial.amend(patient, new_id=new_id, site=site, reason=reason, distinct=distinct)
    lines = patient_change_lines(change)
    if site and change.kit:
        lines.append(
            f"If the kit {change.kit} is not at {change.site}, ask the pharmacy to replace it."
        )
    session.show(change, lines)


@command("pause", "Data managers")
def pause(session: Session, reason: Reason) -> None:
    """Stop enrolment for a while. Outcomes are still accepted.

    Example: `rarsite pause --reason "Safety review"`
    """
    with session.open() as trial:
        _show_state(session, trial.pause(reason=reason))


@command("resume", "Data managers")
def resume(session: Session, reason: Reason) -> None:
    """Reopen a paused trial, or a closed one that has room and was never locked.

    Example: `rarsite resume --reason "Committee advised to continue"`
    """
    with session.open() as trial:
        _show_state(session, trial.resume(reason=reason))


@command("close", "Data managers")
def close(session: Session, reason: Reason) -> None:
    """End enrolment early. Outcomes are still accepted.

    Example: `rarsite close --reason "Funding ended"`
    """
    with session.open() as trial:
        _show_state(session, trial.close_enrolment(reason=reason))


@command("lock", "Data managers")
def lock(
    session: Session,
    reason: Annotated[
        str | None, typer.Option(metavar="R", help="Why; declares any pending outcomes missing.")
    ] = None,
    unverified: Unverified = False,
) -> None:
    """Verify a closed trial and freeze its data. It discloses nothing.

    Example: `rarsite lock`
    """
    with session.open() as trial:
        _show_state(session, trial.lock(reason=reason, unverified=unverified))


@command("unlock", "Statisticians")
def unlock(session: Session, reason: Reason) -> None:
    """Let a locked trial's data be corrected. Enrolment stays closed.

    Example: `rarsite unlock --reason "Late death certificate"`
    """
    with session.open() as trial:
        _show_state(session, trial.unlock(reason=reason))


def _show_state(session: Session, change: StateChange) -> None:
    lines = [f"{change.trial} is {'now' if change.changed else 'already'} {change.state}."]
    if change.declared_missing:
        lines.append(f"{counted(change.declared_missing, 'pending outcome')} declared missing.")
    session.show(change, lines)
