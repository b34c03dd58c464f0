"""What is told, to whom, in which words. None may hold an arm, a reason, an outcome or advice."""

from collections.abc import Iterator
from dataclasses import dataclass

from rarsite.text import counted, fold, minute
from rarsite.trial.access.sites import all_sites
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import decode
from rarsite.trial.core.records import AccountRecord
from rarsite.trial.core.roles import COORDINATOR, MONITOR, PHARMACIST, STATISTICIAN, Roles
from rarsite.trial.enrolment.allocation import Allocated, AllocatedManually
from rarsite.trial.lifecycle.schedule import due
from rarsite.trial.supply.dispensing import Stock
from rarsite.trial.supply.stock import unused_shipments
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
    state.pass_time(act.at)
    if look := due(state):
        text = f"Planned look {look} is due. Sign in to make it, or run 'rarsite look'."
        yield Notice(f"{STANDING}look {look}", STATISTICIAN, f"look {look} is due", text)
    if state.design.blinding == "double" and state.progress.state in ("open", "paused"):
        for site in all_sites(state):
            if not site.closed:
                yield from _low_stock(act, site.site)
                yield from _expiry(act, site.site)


def _low_stock(act: Act, site: str) -> Iterator[Notice]:
    stock = Stock(act.state, site, act.day)
    if stock.short:
        text = f"{site} is short of kits, and cannot enrol until it has more."
        yield Notice(f"{STANDING}short {site}", PHARMACIST, f"{site} is short of kits", text)
    elif stock.low:
        text = f"{site} is low on kits, and may soon be unable to enrol. Send it more."
        yield Notice(f"{STANDING}low {site}", PHARMACIST, f"{site} is low on kits", text)


def _expiry(act: Act, site: str) -> Iterator[Notice]:
    for each in unused_shipments(act.state, site, act.day):
        if each.expires_within_notice(act.day):
            word, verb = ("expired", "expired") if each.expired else ("expiring", "expires")
            kits = counted(each.available + each.held + each.expired, "unused kit")
            text = (
                f"Shipment {each.shipment} at {site} {verb} after {each.expires}, and has "
                f"{kits}. An expired kit is not allocated."
            )
            topic = f"{STANDING}{word} {each.shipment}"
            yield Notice(topic, PHARMACIST, f"{word} kits at {site}", text)
