"""The ledger as people read it: who did what, when and why."""

from dataclasses import dataclass, replace

from rarsite.design import check_choice
from rarsite.text import clean_id, fold, optional_reason
from rarsite.trial.core import entries as ledger
from rarsite.trial.core import payloads
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.payloads import Payload
from rarsite.trial.core.results import Result

# A payload's key stays concealed unless it is listed here.
_OPEN_DETAILS = (
    *("sequence", "site", "what", "problem", "seed_commitment"),
    *("file", "sha256", "outcome_column", "name", "role", "shipment", "kit"),
)


@dataclass(frozen=True, kw_only=True)
class AuditEntry:
    """The salt goes only with the payload: with it, two guesses at the hash would give an arm."""

    number: int
    at: str
    actor: str
    login: str
    kind: str
    patient: str | None
    old: str | None
    new: str | None
    reason: str | None
    details: dict[str, str | int]
    hash: str
    payload: str | None = None
    salt: str | None = None


@dataclass(frozen=True, kw_only=True)
class AuditTrail(Result):
    unblinded: bool
    head: str
    entries: tuple[AuditEntry, ...]


def concealed(entry: Entry, payload: Payload | None) -> AuditEntry:
    details = {key: getattr(payload, key, None) for key in _OPEN_DETAILS}
    if payload is None:
        details["problem"] = "unreadable; run 'rarsite verify'"
    return AuditEntry(
        number=entry.number if isinstance(entry.number, int) else 0,
        at=str(entry.at),
        actor=str(entry.actor),
        login=str(entry.login),
        kind=str(entry.kind),
        patient=getattr(payload, "patient", None),
        old=_in_words(getattr(payload, "old", None)),
        new=_in_words(getattr(payload, "new", None)),
        reason=getattr(payload, "reason", None),
        details={key: value for key, value in details.items() if value is not None},
        hash=str(entry.hash),
    )


def _in_words(value: payloads.Identity | bool | str | None) -> str | None:
    if isinstance(value, payloads.Identity):
        return value.patient + (f" at {value.site}" if value.site else "")
    return ("yes" if value else "no") if isinstance(value, bool) else value


def audit(
    act: Act,
    patient: str | None,
    actor: str | None,
    kind: str | None,
    unblinded: bool,
    reason: str | None,
) -> AuditTrail:
    if kind is not None:
        check_choice("--kind", kind, tuple(payloads.KINDS))
    entries = ledger.read_all(act.connection, act.trial_id)
    if unblinded:
        entries.append(act.log_look("audit", optional_reason(reason)))
    shown = [
        (entry, concealed(entry, payloads.decode(entry.kind, entry.payload))) for entry in entries
    ]
    if patient is not None:
        # By number, so that entries made under an ID that was later amended are found too.
        key = fold(clean_id(patient))
        numbers = {row.details["sequence"] for _, row in shown if fold(row.patient or "") == key}
        numbers = numbers or {act.patient(patient).sequence}
        shown = [(entry, row) for entry, row in shown if row.details.get("sequence") in numbers]
    return AuditTrail(
        **act.heading,
        unblinded=unblinded,
        head=str(act.head),
        entries=tuple(
            replace(row, payload=str(entry.payload), salt=str(entry.salt)) if unblinded else row
            for entry, row in shown
            if kind in (None, row.kind)
            and (actor is None or fold(actor) in (fold(row.actor), fold(row.login)))
        ),
    )
