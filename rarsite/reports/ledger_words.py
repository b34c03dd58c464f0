"""Ledger entries in plain words."""

from rarsite.text import minute
from rarsite.trial.ledger.audit import AuditEntry
from rarsite.trial.ledger.findings import Verification

AUDIT_COLUMNS = ("Entry", "Time (UTC)", "Actor", "Kind", "What")


def audit_row(entry: AuditEntry) -> tuple[str, ...]:
    parts = (
        entry.patient,
        entry.old and f"{entry.old} -> {entry.new}",
        *(f"{key}: {value}" for key, value in entry.details.items()),
        entry.reason and f"reason: {entry.reason}",
        entry.payload,
    )
    what = "; ".join(part for part in parts if part)
    return str(entry.number), entry.at[:19].replace("T", " "), entry.actor, entry.kind, what


def verified_facts(result: Verification) -> list[tuple[str, str]]:
    return [
        ("Entries", f"{result.entries:,}"),
        ("Allocations replayed", f"{result.allocations:,}"),
        ("Manual allocations", f"{len(result.manual):,}"),
        ("Head", result.head),
    ]


def entry_in_words(entry: AuditEntry) -> str:
    words = f"Entry {entry.number}, {minute(entry.at)}, {entry.phrase}, by {entry.actor}"
    return f"{words}: {entry.reason}" if entry.reason else words
