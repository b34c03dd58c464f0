"""Commands used with the patient in the room."""

import sys
from typing import Annotated

import typer

from rarsite.cli.declaring import command
from rarsite.cli.output import REHEARSAL, labelled, table, tell
from rarsite.cli.results_text import patient_change_lines
from rarsite.cli.session import Distinct, OptionalReason, PatientId, Reason, Session, Unblinded
from rarsite.errors import InputError, UnavailableError, VerificationError
from rarsite.reports.analysis_words import ARM_COLUMNS, arm_rows
from rarsite.reports.ledger_words import minute
from rarsite.text import clean_id, counted
from rarsite.trial.disclosure.patients import Patient
from rarsite.trial.disclosure.status import Status
from rarsite.trial.enrolment.enrolling import Enrolment

Undo = Annotated[bool, typer.Option("--undo", help="Take back a note made by mistake.")]


@command("enroll", "Coordinators")
@command("enrol", None)
def enroll(
    session: Session,
    patient: PatientId,
    site: Annotated[str | None, typer.Option(metavar="S", help="The enrolling site.")] = None,
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first.")] = False,
    distinct: Distinct = False,
    manual: Annotated[
        str | None,
        typer.Option(
            metavar="ARM", help="The arm, or kit's code, given outside the system; needs --reason."
        ),
    ] = None,
    reason: OptionalReason = None,
) -> None:
    """Allocate a patient to an arm. Also spelled enrol.

    If you are unsure whether it went through, repeat it: the first allocation comes back.

    Example: `rarsite enroll LON-001 --site LON`
    """
    if (manual is None) != (reason is None):
        raise InputError("--manual and --reason go together. Give both, or neither.")
    with session.open() as trial:
        if not yes and sys.stdin is not None and sys.stdin.isatty():
            _confirm(trial.status(), {"Patient": clean_id(patient), "Site": site, "Manual": manual})
        if manual is not None and reason is not None:
            enrolment = trial.enroll_manually(
                patient, manual, site=site, reason=reason, distinct=distinct
            )
        else:
            enrolment = trial.enroll(patient, site=site, distinct=distinct)
    session.show(enrolment, _receipt(enrolment))


def _confirm(status: Status, typed: dict[str, str | None]) -> None:
    if status.rehearsal:
        tell(REHEARSAL)
    pairs = [("Trial", status.trial), *((label, text) for label, text in typed.items() if text)]
    for line in labelled(pairs):
        tell(line)
    question = "An allocation cannot be taken back. Enrol this patient? [y/N] "
    print(question, end="", file=sys.stderr, flush=True)
    if sys.stdin.readline().strip().lower() not in ("y", "yes"):
        raise InputError("Cancelled. Nobody was enrolled.")


def _receipt(enrolment: Enrolment) -> list[str]:
    opening = (
        f"REPEAT: {enrolment.patient} was already enrolled. This is the first allocation."
        if enrolment.repeated
        else f"Enrolled {enrolment.patient} in {enrolment.trial}."
    )
    pairs = [
        ("Arm", f"{enrolment.arm_label} ({enrolment.arm})")
        if enrolment.arm
        else ("Kit", enrolment.kit or "none"),
        ("Site", enrolment.site or "none"),
        ("Number", f"{enrolment.sequence}{', allocated manually' if enrolment.manual else ''}"),
        ("Time", minute(enrolment.enrolled_at)),
        ("Receipt", enrolment.ledger_hash),
    ]
    notes = (
        enrolment.first_kit and f"The pharmacy has replaced the first kit, {enrolment.first_kit}.",
        enrolment.withdrawn and "This patient has WITHDRAWN.",
        enrolment.flagged and "This patient is FLAGGED as enrolled in error.",
    )
    return [opening, *labelled(pairs), *(note for note in notes if note)]


@command("withdraw", "Coordinators")
def withdraw(session: Session, patient: PatientId, reason: Reason, undo: Undo = False) -> None:
    """Note that a patient withdrew. They keep their arm and stay in the analysis.

    Example: `rarsite withdraw LON-001 --reason "Moved abroad"`
    """
    with session.open() as trial:
        change = trial.withdraw(patient, reason=reason, undo=undo)
    session.show(change, patient_change_lines(change))


@command("flag", "Coordinators")
def flag(session: Session, patient: PatientId, reason: Reason, undo: Undo = False) -> None:
    """Note an enrolment in error. The patient keeps their arm and stays in the analysis.

    Example: `rarsite flag LON-001 --reason "Under 18 at consent"`
    """
    with session.open() as trial:
        change = trial.flag(patient, reason=reason, undo=undo)
    session.show(change, patient_change_lines(change))


@command("unblind", "Coordinators")
def unblind(session: Session, patient: PatientId, reason: Reason) -> None:
    """Show one patient's arm at once, in an emergency. It is logged and reported.

    Example: `rarsite unblind LON-001 --reason "Anaphylaxis; treatment depends on it"`
    """
    try:
        with session.open() as trial:
            found = trial.unblind(patient, reason=reason)
    except (UnavailableError, VerificationError) as error:
        raise type(error)(
            f"{error} If it cannot wait, ask the pharmacy: it has each kit's arm."
        ) from None
    lines = [
        f"{found.patient} was allocated {found.arm_label} ({found.arm}).",
        *([f"Check that their kit is {found.kit}."] if found.kit else []),
        "This has been logged. Tell only those who need it to treat the patient.",
    ]
    session.show(found, lines)


@command("status", "Coordinators")
def status(session: Session, unblinded: Unblinded = False, reason: OptionalReason = None) -> None:
    """Show the trial's progress, pooled over arms.

    Example: `rarsite status`
    """
    with session.open() as trial:
        now = trial.status(unblinded=unblinded, reason=reason)
    pairs = [
        ("Enrolled", f"{now.enrolled:,} of {now.size:,}"),
        (
            "Outcomes",
            f"{now.with_outcome:,} known, {now.pending:,} pending, {now.missing:,} missing",
        ),
        ("Notes", f"{now.withdrawn:,} withdrawn, {now.flagged:,} flagged"),
        ("Ledger", now.ledger_hash),
    ]
    lines = [f"{now.trial} is {now.state}.", *labelled(pairs)]
    if now.control and now.treatment:
        lines += ["", "UNBLINDED. This look has been logged."]
        lines += table(ARM_COLUMNS, arm_rows(now.control, now.treatment))
        lines += [f"The target share on {now.treatment.label} is now {now.target:.1%}."]
    session.show(now, lines)


@command("patients", "Coordinators")
def patients(
    session: Session,
    pending: Annotated[
        bool, typer.Option("--pending", help="Only those awaiting an outcome, by site.")
    ] = False,
) -> None:
    """List the patients, without their arms.

    Example: `rarsite patients --pending`
    """
    with session.open() as trial:
        found = trial.patients(pending=pending)
    rows = [
        (
            row.sequence,
            row.patient,
            row.site,
            minute(row.enrolled_at),
            row.outcome
            + ("" if row.days_pending is None else f" for {counted(row.days_pending, 'day')}"),
            _notes(row),
        )
        for row in found.patients
    ]
    header = "Number", "Patient", "Site", "Enrolled", "Outcome", "Notes"
    total = counted(len(rows), "patient") + (" awaiting an outcome" if pending else "")
    session.show(found, [*(table(header, rows) if rows else []), f"{found.trial}: {total}."])


def _notes(patient: Patient) -> str:
    marks = [mark for mark in ("withdrawn", "flagged") if getattr(patient, mark)]
    return ", ".join([f"kit {patient.kit}", *marks] if patient.kit else marks)
