"""Ledger entries in plain words."""

from rarsite.trial.ledger.audit import AuditEntry


def minute(time: str) -> str:
    return f"{time[:10]} {time[11:16]} UTC"


def details_in_words(entry: AuditEntry) -> str:
    return "; ".join(f"{key}: {value}" for key, value in entry.details.items())


def event_name(entry: AuditEntry) -> str:
    what = entry.details.get("what")
    looks = {
        "interim": "interim look",
        "analysis": "final analysis",
        "report": "final report",
    }
    return {
        "look": looks.get(str(what), f"unblinded {what}"),
        "manual": f"manual allocation of {entry.patient}",
        "unblind": f"emergency unblinding of {entry.patient}",
        "unverified": f"{what} despite failed verification",
    }.get(entry.kind, entry.kind)


def entry_in_words(entry: AuditEntry) -> str:
    words = f"Entry {entry.number}, {minute(entry.at)}, {event_name(entry)}, by {entry.actor}"
    return f"{words}: {entry.reason}" if entry.reason else words
