"""What is told, to whom, in which words. None may hold an arm, a reason, an outcome or advice."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from sqlalchemy import and_, func, select

from rarsite.store.tables import kits, shipments
from rarsite.text import counted, fold, minute
from rarsite.trial.access.sites import all_sites
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import decode
from rarsite.trial.core.records import UNUSED, AccountRecord
from rarsite.trial.core.roles import COORDINATOR, MONITOR, PHARMACIST, STATISTICIAN, Roles
from rarsite.trial.enrolment.allocation import Allocated, AllocatedManually
from rarsite.trial.lifecycle.schedule import due
from rarsite.trial.supply.dispensing import Stock
from rarsite.trial.supply.stock import LOW_STOCK, NOTICE
from rarsite.trial.views.unblinding import KitUnblinded, Unblinded

KINDS_TOLD = Allocated.kind, AllocatedManually.kind, Unblinded.kind
# Starts the topic of a condition, which unlike an entry can end and come again.
STANDING = "while "
TOLD_OF_CONDITIONS = PHARMACIST + STATISTICIAN


@dataclass(frozen=True)
class Notice:
    """An account that is bound to a site gets it only if that is its `site`."""

    topic: str
    roles: Roles
    subject: str
    text: str
    site: str | None = None

    def concerns(self, account: AccountRecord) -> bool:
        here = account.site is None or fold(account.site) == fold(self.site or "")
        return here and account.role in self.roles

    def worded(self, trial: str, rehearsal: bool) -> dict[str, str]:
        subject = f"{trial}: {self.subject}"
        body = f"{self.text}\n\nYou get this because you have an account in the trial {trial}.\n"
        if rehearsal:
            subject = f"[REHEARSAL] {subject}"
            body = f"REHEARSAL: this trial is for practice. Not for real patients.\n\n{body}"
        return {"subject": subject, "body": body}


def of_entry(entry: Entry) -> Notice | None:
    """A patient's ID stays out of the subject, which logs and locked screens show."""
    event, topic = decode(entry), f"entry {entry.number}"
    record = f"Recorded by {entry.actor} on {minute(str(entry.at))}, as entry {entry.number}."
    if isinstance(event, Allocated):
        how = ", by a manual allocation" if event.manual else ""
        text = f"Patient {event.patient} was enrolled at {event.site}{how}.\n{record}"
        return Notice(topic, COORDINATOR, f"enrolment at {event.site}", text, event.site)
    if entry.kind != Unblinded.kind:
        return None
    what = "A patient or a kit"  # even an entry that cannot be read is news
    if isinstance(event, Unblinded):
        what = f"Patient {event.patient}"
    elif isinstance(event, KitUnblinded):
        what = f"A kit of patient {event.patient}" if event.patient else f"Kit {event.kit}"
    text = f"{what} was unblinded in an emergency.\n{record}"
    return Notice(topic, MONITOR + STATISTICIAN, "emergency unblinding", text)


def of_conditions(act: Act) -> Iterator[Notice]:
    state = act.state
    if look := due(state):
        text = f"Planned look {look} is due. Sign in to make it, or run 'rarsite look'."
        yield Notice(f"{STANDING}look {look}", STATISTICIAN, f"look {look} is due", text)
    if state.design.blinding == "double" and state.progress.state in ("open", "paused"):
        sites = [site.site for site in all_sites(state) if not site.closed]
        yield from _low_stock(act, sites)
        yield from _expiry(act, sites)


def _low_stock(act: Act, sites: list[str]) -> Iterator[Notice]:
    for site in sites:
        stock = Stock(act.state, site, act.day)
        if stock.short:
            text = f"{site} is short of kits, and cannot enrol until it has more."
            yield Notice(f"{STANDING}short {site}", PHARMACIST, f"{site} is short of kits", text)
        elif min(map(len, stock.codes.values())) <= LOW_STOCK:
            text = f"{site} is low on kits, and may soon be unable to enrol. Send it more."
            yield Notice(f"{STANDING}low {site}", PHARMACIST, f"{site} is low on kits", text)


def _expiry(act: Act, sites: list[str]) -> Iterator[Notice]:
    limit = (date.fromisoformat(act.day) + NOTICE).isoformat()
    packed = and_(kits.c.trial_id == shipments.c.trial_id, kits.c.entry == shipments.c.entry)
    each = shipments.c.shipment, shipments.c.site, shipments.c.expires
    query = (
        select(*each, func.count())
        .join_from(shipments, kits, packed)
        .where(shipments.c.trial_id == act.trial_id, shipments.c.expires <= limit)
        .where(shipments.c.site.in_(sites), kits.c.state.in_(UNUSED))
        .group_by(*each)
    )
    for shipment, site, expires, count in act.connection.execute(query):
        word, verb = ("expired", "expired") if expires < act.day else ("expiring", "expires")
        text = (
            f"Shipment {shipment} at {site} {verb} after {expires}, and has "
            f"{counted(count, 'unused kit')}. An expired kit is not allocated."
        )
        yield Notice(f"{STANDING}{word} {shipment}", PHARMACIST, f"{word} kits at {site}", text)
