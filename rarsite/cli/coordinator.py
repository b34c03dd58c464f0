"""Commands used with the patient in the room."""

from typing import Annotated

from rarsite.cli.caller import Caller, OptionalReason, PatientId, Reason, Report, Unblinded
from rarsite.cli.declaring import command
from rarsite.cli.options import argument, option, switch
from rarsite.cli.output import labelled, paragraph, paragraphs, table
from rarsite.cli.reporting import show_with_report, write_report
from rarsite.errors import InputError, UnavailableError, VerificationError
from rarsite.exchange.writing import optional_file
from rarsite.inference.conclusions import failures_in_words
from rarsite.reports import patient_words as words
from rarsite.reports.analysis_words import ARM_COLUMNS, arm_rows
from rarsite.reports.look_words import (
    follow_up_in_words,
    schedule_in_words,
    state_in_words,
    targets_in_words,
)
from rarsite.text import counted

Undo = Annotated[bool, switch("--undo", "Take back a note made by mistake.")]


@command("withdraw", "Coordinators")
def withdraw(caller: Caller, patient: PatientId, reason: Reason, undo: Undo = False) -> None:
    """Note that a patient withdrew. They keep their arm and stay in the analysis.

    Example: `rarsite withdraw LON-001 --reason "Moved abroad"`
    """
    change = caller.open().withdraw(patient, reason=reason, undo=undo)
    caller.show(change, [words.change_in_words(change)])


@command("flag", "Coordinators")
def flag(caller: Caller, patient: PatientId, reason: Reason, undo: Undo = False) -> None:
    """Note an enrolment in error, or a wrong kit. The patient stays in the analysis.

    Example: `rarsite flag LON-001 --reason "Under 18 at consent"`
    """
    change = caller.open().flag(patient, reason=reason, undo=undo)
    caller.show(change, [words.change_in_words(change)])


@command("unblind", "Coordinators")
def unblind(
    caller: Caller,
    reason: Reason,
    patient: Annotated[str | None, argument("PATIENT", "The patient's ID.")] = None,
    kit: Annotated[str | None, option("CODE", "Instead, the kit that they took.")] = None,
) -> None:
    """Show a patient's arm, or what a kit holds, in an emergency. It is logged and reported.

    Example: `rarsite unblind LON-001 --reason "Anaphylaxis; treatment depends on it"`
    """
    try:
        found = caller.open().unblind(patient, kit=kit, reason=reason)
    except (UnavailableError, VerificationError) as error:
        raise type(error)(
            f"{error} If it cannot wait, ask the pharmacy: it has each kit's arm."
        ) from None
    other_kit = "run 'rarsite unblind --kit CODE --reason ...' with the code on it."
    said = words.unblinding_in_words(found, other_kit, by_kit=kit is not None)
    caller.show(found, paragraphs([words.unblinding_warning(found), *said]))


@command("status", "Coordinators")
def status(
    caller: Caller,
    unblinded: Unblinded = False,
    reason: OptionalReason = None,
    report: Report = None,
) -> None:
    """Show the trial's progress, pooled over arms, and whether its committee is due to see results.

    Its report is the committee's open one, which any role may read.

    Example: `rarsite status`
    """
    if report and unblinded:
        raise InputError(
            "The report is pooled, so leave out --unblinded. For one by arm, use 'rarsite look'."
        )
    with optional_file(report, ".html", ".htm") as draft:
        if draft:
            full = caller.open().status_report()
            write_report(draft, full)
            now = full.status
        else:
            now = caller.open().status(unblinded=unblinded, reason=reason)
    schedule = schedule_in_words(now)
    facts = [
        ("Enrolled", f"{now.enrolled:,} of {now.size:,}"),
        (
            "Outcomes",
            f"{now.with_outcome:,} known, {now.pending:,} pending, {now.missing:,} missing",
        ),
        *([("Follow-up", due)] if (due := follow_up_in_words(now)) else []),
        ("Notes", f"{now.withdrawn:,} withdrawn, {now.flagged:,} flagged"),
        *([("Looks", schedule)] if schedule else []),
        ("Ledger", now.ledger_hash),
    ]
    lines = [state_in_words(now), *labelled(facts)]
    if now.arms:
        lines += ["", "UNBLINDED. This has been logged.", *table(ARM_COLUMNS, arm_rows(*now.arms))]
        if now.failures_recorded:
            failures = failures_in_words(now.failures_recorded, now.arms)
            lines += paragraph(f"Only the outcomes of patients who are due are counted. {failures}")
        lines += paragraph(targets_in_words(now))
    show_with_report(caller, now, lines, report)


@command("patients", "Coordinators")
def patients(
    caller: Caller,
    pending: Annotated[
        bool, switch("--pending", "Only those awaiting an outcome, by site.")
    ] = False,
) -> None:
    """List the patients, without their arms.

    Example: `rarsite patients --pending`
    """
    found = caller.open().patients(pending=pending)
    rows = [(each.sequence, *words.patient_row(each)) for each in found.patients]
    header = "Number", *words.PATIENT_COLUMNS
    total = counted(len(rows), "patient") + (" awaiting an outcome" if pending else "")
    caller.show(found, [*(table(header, rows) if rows else []), f"{found.trial}: {total}."])
