"""What a confirmation shows of the thing that it concerns. None of it is an arm."""

from typing import Any

from rarsite.errors import RefusedError
from rarsite.server.pages.forms import error_in_words
from rarsite.server.pages.parts import Facts, Parts, Text
from rarsite.server.pages.visit import Visit
from rarsite.text import counted, minute
from rarsite.trial.core.act import Act
from rarsite.trial.core.records import KitRecord, PatientRecord
from rarsite.trial.enrolment.allocation import Allocated
from rarsite.trial.lifecycle.states import Closed, Paused
from rarsite.trial.supply.dispensing import state_in_words
from rarsite.trial.supply.holding import KitsHeld, out_of_use
from rarsite.trial.supply.shipments import packed_in, shipment_named


def _facts(act: Act, *pairs: tuple[str, str | None]) -> Facts:
    given = ((label, value) for label, value in pairs if value)
    return Facts([("Trial", act.heading["trial"]), *given])


def since(act: Act, kind: type[Any], **alike: str) -> list[tuple[str, str]]:
    """The latest such entry. It tells this hold or pause from an earlier one."""
    for entry, event in reversed(act.events(kind)):
        if all(getattr(event, name) == value for name, value in alike.items()):
            return [
                ("Since", f"{minute(entry.at)}, by {entry.actor} (entry {entry.number})"),
                ("Because", event.reason),
            ]
    return []


def patient_facts(act: Act, record: PatientRecord, *more: tuple[str, str | None]) -> Facts:
    return _facts(
        act,
        ("Patient ID", record.patient),
        ("Site", record.site),
        ("Enrolled", f"{minute(record.enrolled_at)}, as number {record.sequence}"),
        ("Kit", record.kit),
        ("Withdrawn", record.withdrawn_reason and "Yes"),
        ("Flagged", record.flagged_reason and "Yes"),
        *more,
    )


def kit_facts(act: Act, kit: KitRecord, holder: PatientRecord | None) -> Facts:
    whose = holder and f"{holder.patient}, enrolled on {minute(holder.enrolled_at)}"
    return _facts(
        act,
        ("Kit", kit.kit),
        ("Site", kit.site),
        ("State", state_in_words(kit.state)),
        ("Allocated to", whose or "Nobody"),
    )


def shipment_facts(visit: Visit, name: str) -> Facts:
    with visit.looking() as act:
        shipment = shipment_named(act.state, name)
        states = [str(kit.state) for kit in packed_in(act.state, shipment)]
        counts = {"In stock": "available", "On hold": "held", "With patients": "used"}
        return _facts(
            act,
            ("Shipment", shipment.shipment),
            ("Site", shipment.site),
            ("Lot", shipment.lot),
            ("Expires", shipment.expires),
            ("State", now := out_of_use(act).get(shipment.shipment)),
            *(since(act, KitsHeld, shipment=shipment.shipment) if now == "on hold" else ()),
            *((label, counted(states.count(state), "kit")) for label, state in counts.items()),
        )


def standing_of(visit: Visit) -> Parts:
    """The count is a hint, so that an enrolment meanwhile does not hold up a pause."""
    now, moves = visit.trial.status(), {"paused": Paused, "closed": Closed}
    with visit.looking() as act:
        by_hand = now.state in moves and not now.stopped and now.enrolled < now.size
        why = since(act, moves[now.state]) if by_hand else []
    count = Text(f"It has {now.enrolled:,} of {now.size:,} patients.", "hint")
    return [Facts([("Trial", now.trial), ("It is now", now.state), *why]), count]


def hindrance(visit: Visit) -> Text | None:
    """What would refuse any patient of this site now."""
    with visit.looking() as act:
        try:
            Allocated.admissible_site(act.state, None, act.actor.site, act.day)
        except RefusedError as error:
            why = error_in_words(error, visit.role)
            return Text(why, "warning")
    return None
