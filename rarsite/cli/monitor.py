"""Commands that show the record and check it."""

from pathlib import Path
from typing import Annotated

import typer

from rarsite.cli.caller import Caller, OptionalReason, Unblinded
from rarsite.cli.declaring import command
from rarsite.cli.options import option
from rarsite.cli.output import labelled, paragraphs, table, tell
from rarsite.documents import to_document
from rarsite.errors import VerificationError
from rarsite.exchange.archive_file import verify_archive
from rarsite.exchange.tables_out import write_records
from rarsite.exchange.writing import optional_file
from rarsite.reports.ledger_words import AUDIT_COLUMNS, audit_row, entry_in_words, verified_facts
from rarsite.text import counted
from rarsite.trial.ledger.audit import AuditEntry


@command("verify", "Monitors")
def verify(
    caller: Caller,
    head: Annotated[str | None, option("HASH", "A receipt that must be in the ledger.")] = None,
    archive: Annotated[Path | None, option("FILE", "Check this archive, not a database.")] = None,
) -> None:
    """Check the ledger's chain, replay every allocation, and compare the tables.

    It discloses nothing that is concealed.

    Example: `rarsite verify`
    """
    if archive is not None:
        result = verify_archive(archive, head=head)
    else:
        result = caller.open().verify(head=head)
    manual = [f"  {entry_in_words(entry)}" for entry in result.manual]
    details = labelled(verified_facts(result))
    details[3:3] = manual
    for warning in result.warnings:
        tell(f"Warning: {warning}")
    if result.ok:
        found = " The receipt is in the ledger." if head is not None else ""
        caller.show(result, [f"{result.trial} passes verification.{found}", *details])
        return
    problems = paragraphs((problem.message for problem in result.problems), "- ")
    error = VerificationError(f"{result.trial} FAILS verification. {result.problems[0].message}")
    advice = "Pause enrolment, edit no table by hand, and tell the trial statistician."
    lines = [f"{result.trial} FAILS verification.", *problems, *details]
    caller.show(to_document(result) | error.document(), lines if archive else [*lines, advice])
    raise typer.Exit(error.exit_code)


@command("audit", "Monitors")
def audit(
    caller: Caller,
    patient: Annotated[str | None, option("ID", "Only this patient.")] = None,
    actor: Annotated[str | None, option("NAME", "Only this person.")] = None,
    kind: Annotated[str | None, option("K", "Only this kind, such as outcome or unblind.")] = None,
    csv: Annotated[Path | None, option("FILE", "Write a .csv file.")] = None,
    unblinded: Unblinded = False,
    reason: OptionalReason = None,
) -> None:
    """Show who did what, when (UTC) and why.

    Example: `rarsite audit --patient LON-001`
    """
    with optional_file(csv, ".csv") as draft:
        trail = caller.open().audit(
            patient=patient, actor=actor, kind=kind, unblinded=unblinded, reason=reason
        )
        if draft:
            write_records(
                draft, AuditEntry, trail.entries, unblinded=unblinded, rehearsal=trail.rehearsal
            )
    if csv is None:
        lines = table(AUDIT_COLUMNS, map(audit_row, trail.entries))
    else:
        lines = [f"Wrote {counted(len(trail.entries), 'row')} to {csv}."]
    caller.show(trail, [*lines, *(["UNBLINDED. This has been logged."] if unblinded else [])])
