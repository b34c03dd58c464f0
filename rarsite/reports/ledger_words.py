"""Ledger entries in plain words."""

from rarsite.trial.audit import AuditEntry


def minute(time: str) -> str:
    return f"{time[:10]} {time[11:16]} UTC"


def details_in_words(entry: AuditEntry) -> str:
    return "; ".join(f"{key}: {value}" for key, value in entry.details.items())


def entry_in_words(entry: AuditEntry) -> str:
    subject = entry.patient or entry.details.get("what") or entry.kind
    words = f"Entry {entry.number}, {minute(entry.at)}, {subject}, by {entry.actor}"
    return f"{words}: {entry.reason}" if entry.reason else words
