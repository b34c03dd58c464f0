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


def event_name(entry: AuditEntry) -> str:
    what = entry.details.get("what")
    looks = {
        "planned": "planned look shown",
        "interim": "interim analysis",
        "analysis": "final analysis",
        "report": "final report",
    }
    site, shipment = entry.details.get("site"), entry.details.get("shipment")
    unblinded = [f"the kit {entry.details['kit']}"] if "kit" in entry.details else []
    unblinded += [entry.patient] if entry.patient else []
    backup_ends = minute(str(entry.details.get("backup_ends")))
    whose = "" if str(entry.new).startswith(str(entry.patient)) else f"{entry.patient}: "
    followed = ", after a disclosure of results" if entry.details.get("after_look") == "yes" else ""
    return {
        "look": looks.get(str(what), f"unblinded {what}"),
        "manual": f"manual allocation of {entry.patient}",
        "unblind": f"emergency unblinding of {', allocated to '.join(unblinded)}",
        "stop": f"trial stopped after look {entry.details.get('look')}",
        "unverified": f"{what} despite failed verification",
        "unlock": "lock undone" if "undo" in entry.details else "unlock",
        "resize": f"size changed from {entry.old} to {entry.new}{followed}",
        "restore": f"restore from a backup that ended {backup_ends}",
        "flag": f"{entry.patient} {'flagged' if entry.new == 'yes' else 'no longer flagged'}",
        "amend": f"{whose}{entry.old} corrected to {entry.new}",
        "discard": f"kit {entry.details.get('kit')} written off",
        "swap": f"IDs {entry.patient} and {entry.details.get('other')} exchanged",
        "replace": f"kit {entry.old} of {entry.patient} replaced by {entry.new}",
        "hold": f"shipment {shipment} held at {site}",
        "write-off": f"shipment {shipment} written off at {site}",
        "site-close": f"site {site} closed",
        "site-open": f"site {site} reopened",
    }.get(entry.kind, entry.kind)


def entry_in_words(entry: AuditEntry) -> str:
    words = f"Entry {entry.number}, {minute(entry.at)}, {event_name(entry)}, by {entry.actor}"
    return f"{words}: {entry.reason}" if entry.reason else words
