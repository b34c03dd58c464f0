"""The audit trail, and verification."""

from dataclasses import replace

from rarsite.reports.ledger_words import AUDIT_COLUMNS, audit_row, entry_in_words, verified_facts
from rarsite.server.pages.forms import PATIENT, Answers, Field, Form, choice
from rarsite.server.pages.listing import PER_PAGE, listing
from rarsite.server.pages.parts import Facts, Parts, Reply, Table, Text, View
from rarsite.server.pages.visit import Visit, page
from rarsite.trial.core.event import KINDS
from rarsite.trial.ledger.audit import AuditRequest
from rarsite.trial.ledger.findings import receipt_start
from rarsite.trial.ledger.verification import VerifyRequest

_HEAD = Field(
    "head",
    "A receipt",
    hint="Optional. Its first 16 characters or more, to check that it is still in the record.",
    clean=receipt_start,
)


@page("/audit", "Audit trail", AuditRequest.roles, "audit", menu=True)
def audit(visit: Visit) -> Reply:
    def fetch(filters: Answers, start: int | None) -> tuple[Table, int | None]:
        trail = visit.trial.audit(
            patient=filters.get("patient"),
            actor=filters.get("actor"),
            kind=filters.get("kind"),
            start=start,
            limit=PER_PAGE,
        )
        rows = list(map(audit_row, trail.entries))
        return Table("Entries, newest first", AUDIT_COLUMNS, rows), trail.next_start

    filters = [
        replace(PATIENT, if_empty=None),
        Field("actor", "Who did it"),
        choice("kind", "Kind", sorted({kind for kind, _ in KINDS})),
    ]
    return listing(visit, filters, fetch, "No entry was found.")


@page("/verify", "Verify the record", VerifyRequest.roles, "verify", menu=True, slow=True)
def verify(visit: Visit) -> Reply:
    def verified(head: str | None) -> Parts:
        found = visit.trial.verify(head=head)
        receipt = " The receipt is in the ledger." if head else ""
        failed = f"{found.trial} FAILS verification. Tell the trial statistician at once."
        return [
            Text(f"{found.trial} passes verification.{receipt}", "done")
            if found.ok
            else Text(failed, "warning"),
            *(Text(problem.message) for problem in found.problems),
            *(Text(warning, "warning") for warning in found.warnings),
            Facts(verified_facts(found)),
            *(Text(entry_in_words(entry)) for entry in found.manual),
        ]

    form = Form("/verify", "Verify", [_HEAD], visit.values)
    if visit.posted:
        with form.catching(role=visit.role):
            head = form.answers().get("head")
            return View(visit.page.title, [], later=lambda: verified(head))
    about = "This replays every allocation and checks that nothing was altered. It shows no arm."
    return View(visit.page.title, [Text(about), form], form.status)
