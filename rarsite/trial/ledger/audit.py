"""The ledger as people read it: who did what, when and why."""

from dataclasses import field, replace

from rarsite.design.checks import check_choice
from rarsite.design.factors import in_words
from rarsite.documents import Document
from rarsite.store.tables import trials
from rarsite.text import clean_id, fold
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import KINDS, Event, decode, fields_marked
from rarsite.trial.core.paging import Paging
from rarsite.trial.core.request import APPENDED, LocalTrial, Request, Result
from rarsite.trial.core.roles import DATA_MANAGER, MONITOR, STATISTICIAN
from rarsite.trial.ledger.audit_search import about_holders, latest
from rarsite.trial.ledger.disclosures import Disclosed, log_disclosure


class AuditEntry(Document):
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
    words: str = field(default="", metadata=APPENDED)

    @property
    def phrase(self) -> str:
        """An earlier release's server gives no words."""
        parts = self.kind, self.patient, self.details.get("what")
        return self.words or " ".join(str(part) for part in parts if part)


class AuditTrail(Result):
    """`next_start` is the `start` of the next page, if there is one."""

    unblinded: bool
    head: str
    entries: tuple[AuditEntry, ...]
    next_start: int | None = None


def concealed(entry: Entry, event: Event | None) -> AuditEntry:
    """The entry with its open fields alone."""
    shown: dict[str, object] = {"problem": "unreadable, so the trial fails verification"}
    if event is not None:
        shown = {name: getattr(event, name) for name in fields_marked(type(event), "open")}
    patient, old, new, reason = (
        None if (value := shown.pop(name, None)) is None else str(_plain(value))
        for name in ("patient", "old", "new", "reason")
    )
    return AuditEntry(
        number=entry.number if isinstance(entry.number, int) else 0,
        at=str(entry.at),
        actor=str(entry.actor),
        login=str(entry.login),
        kind=str(entry.kind),
        patient=patient,
        old=old,
        new=new,
        reason=reason,
        details={name: _plain(value) for name, value in shown.items() if value is not None},
        hash=str(entry.hash),
        words=event.words() if event else str(entry.kind),
    )


def _plain(value: object) -> str | int:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return in_words(value)
    return value if isinstance(value, int) else str(value)


class _Filtered(Request[AuditTrail]):
    patient: str | None = None
    actor: str | None = None
    kind: str | None = None
    start: int | None = None
    limit: int | None = None

    def trail(self, act: Act, *, unblinded: bool) -> AuditTrail:
        if self.kind is not None:
            check_choice("The kind", self.kind, sorted({kind for kind, _ in KINDS}))
        page, next_start = Paging.asked(self.start, self.limit), None
        shown = [(entry, concealed(entry, decode(entry))) for entry in self._candidates(act, page)]
        if self.patient is not None:
            # By number, so that entries made under an ID that was later amended are found too.
            key = fold(clean_id(self.patient))
            numbers = {
                r.details.get("sequence", 0) for _, r in shown if fold(r.patient or "") == key
            }
            numbers = numbers or {act.patient(self.patient).sequence}
            shown = [
                (entry, row)
                for entry, row in shown
                if numbers & {row.details.get("sequence"), row.details.get("other_sequence")}
            ]
        shown = [
            (entry, row)
            for entry, row in shown
            if self.kind in (None, row.kind)
            and (self.actor is None or fold(self.actor) in (fold(row.actor), fold(row.login)))
        ]
        if page:
            by_number = {row.number: (entry, row) for entry, row in shown}
            on_page, next_start = page.cut(by_number)
            shown = [by_number[number] for number in on_page]
        return AuditTrail(
            **act.heading,
            unblinded=unblinded,
            head=act.head,
            entries=tuple(
                replace(row, payload=str(entry.payload), salt=str(entry.salt)) if unblinded else row
                for entry, row in shown
            ),
            next_start=next_start,
        )

    def _candidates(self, act: Act, page: Paging | None) -> list[Entry]:
        if page is None:  # it relies on no other table, for a damaged trial needs it most
            return act.ledger()
        if self.patient is not None:
            return about_holders(act, fold(clean_id(self.patient)))
        return latest(act, page, self.actor, self.kind) + act.added


class AuditRequest(_Filtered):
    """Who did what, when and why. With a `limit` it is one page, the newest first."""

    roles = MONITOR + DATA_MANAGER + STATISTICIAN

    def run(self, trial: LocalTrial) -> AuditTrail:
        with trial.act(write=False) as act:
            return self.trail(act, unblinded=False)


class AuditUnblindedRequest(_Filtered):
    """Who did what, when and why, with the whole payloads. It is logged."""

    roles = Disclosed.roles

    reason: str | None = None

    def run(self, trial: LocalTrial) -> AuditTrail:
        with trial.act() as act:
            # It shows no row, and a damaged trial needs it most.
            act.tolerate_edits(except_in=[trials.c.entries])
            log_disclosure(act, "audit", self.reason)
            return self.trail(act, unblinded=True)
