"""The steps of a replay that concern sites, accounts and kits."""

from bisect import bisect_left

from rarsite.allocation.draw import pick
from rarsite.design import ARMS
from rarsite.text import fold
from rarsite.trial.core import payloads
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.replay import Replay, Values, require


def site_added(replay: Replay, entry: Entry, added: payloads.SiteAdded) -> None:
    require(fold(added.site) not in replay.sites, "its site was already there")
    replay.sites[fold(added.site)] = added.as_row()


def user_added(replay: Replay, entry: Entry, added: payloads.UserAdded) -> None:
    replay.accounts[entry.number] = added.as_row(entry)


def revoked(replay: Replay, entry: Entry, revocation: payloads.Revoked) -> None:
    require(revocation.account in replay.accounts, "its account does not exist")
    replay.accounts[revocation.account]["revoked"] = True


def kits_created(replay: Replay, entry: Entry, created: payloads.KitsCreated) -> None:
    rows = created.as_rows(entry)
    for row in rows:
        require(row["kit"] not in replay.kits, "it repeats a kit's code")
        replay.kits[row["kit"]] = row
    if not created.held:
        _shelve(replay, rows)


def kits_released(replay: Replay, entry: Entry, release: payloads.KitsReleased) -> None:
    held = [
        row
        for row in replay.kits.values()
        if (row["shipment"], row["state"]) == (release.shipment, "held")
    ]
    require(held, "its shipment was not on hold")
    _shelve(replay, held)


def kit_discarded(replay: Replay, entry: Entry, discard: payloads.KitDiscarded) -> None:
    state = replay.kits.get(discard.kit, {}).get("state")
    require(state in ("held", "available"), "its kit was not there to discard")
    _take(replay, discard.kit, "damaged", None)


def kit_replaced(replay: Replay, entry: Entry, change: payloads.KitReplaced) -> None:
    patient = replay.changeable(change.sequence, change.patient)
    require(patient["kit"] == change.old, "its old kit is not the one on record")
    _dispense(replay, patient, change.new, f"replace:{change.old}")
    replay.kits[change.old]["state"] = "damaged"
    patient["kit"] = change.new


def first_kit(replay: Replay, patient: Values) -> None:
    """Check the kit that a new patient was given, if the trial has kits."""
    if patient["manual"]:
        if patient["kit"] is not None:
            _dispense(replay, patient, patient["kit"], None)
    elif replay.design.blinding == "double":
        stocked = all(replay.shelves[patient["site"], arm] for arm in ARMS)
        require(stocked, "its site was out of kits of an arm")
        _dispense(replay, patient, patient["kit"], f"kit:{patient['sequence']}")
    else:
        require(patient["kit"] is None, "it gives a kit in an open trial")


def _dispense(replay: Replay, patient: Values, kit: str, label: str | None) -> None:
    row = replay.kits.get(kit, {})
    require(
        (row.get("state"), row.get("arm")) == ("available", patient["arm"]),
        "its kit was not in stock, or is not of the patient's arm",
    )
    if label is not None and replay.seed is not None:
        shelf = replay.shelves[patient["site"], patient["arm"]]
        drawn = shelf and shelf[pick(replay.seed, label, len(shelf))]
        require(kit == drawn, "its kit is not the one that the seed gives")
    _take(replay, kit, "used", patient["sequence"])


def _shelve(replay: Replay, rows: list[Values]) -> None:
    for row in rows:
        row["state"] = "available"
        replay.shelves[row["site"], row["arm"]].append(row["kit"])
    for shelf in {(row["site"], row["arm"]) for row in rows}:
        replay.shelves[shelf].sort()


def _take(replay: Replay, kit: str, state: str, sequence: int | None) -> None:
    row = replay.kits[kit]
    if row["state"] == "available":
        shelf = replay.shelves[row["site"], row["arm"]]
        del shelf[bisect_left(shelf, kit)]
    row.update(state=state, sequence=sequence)
