"""What the pharmacy is told, on the terminal and the pages alike."""

from collections.abc import Iterator, Mapping, Sequence

from rarsite.text import counted, in_a_row
from rarsite.trial.supply.dispensing import state_in_words
from rarsite.trial.supply.holding import GivenKit, ShipmentChange
from rarsite.trial.supply.replacement import Replacement
from rarsite.trial.supply.shipments import Shipment
from rarsite.trial.supply.stock import KitList, KitStock

Table = tuple[list[str], list[list[str]]]


def _without_empty_columns(columns: Mapping[str, Sequence[object]], always: int) -> Table:
    """The first few columns, and the others that hold something."""
    shown = {
        title: cells
        for place, (title, cells) in enumerate(columns.items())
        if place < always or any(cell is not None for cell in cells)
    }
    rows = zip(*shown.values(), strict=True)
    return list(shown), [["" if cell is None else str(cell) for cell in row] for row in rows]


def kit_table(found: KitList) -> Table:
    columns: dict[str, Sequence[object]] = {
        "Kit": [kit.kit for kit in found.kits],
        "Contents": [f"{kit.arm_label} ({kit.arm})" for kit in found.kits],
        "Site": [kit.site for kit in found.kits],
        "Shipment": [kit.shipment for kit in found.kits],
        "State": [state_in_words(kit.state) for kit in found.kits],
        "Patient": [kit.patient for kit in found.kits],
        "Lot": [kit.lot for kit in found.kits],
        "Expires": [kit.expires for kit in found.kits],
        "Reason": [kit.reason for kit in found.kits],
    }
    return _without_empty_columns(columns, always=6)


def stock_table(stock: KitStock) -> Table:
    sites = stock.sites
    columns: dict[str, Sequence[object]] = {
        "Site": [s.site for s in sites],
        "Stock": [
            "closed" if s.closed else "SHORT" if s.short else "LOW" if s.low else "enough"
            for s in sites
        ],
        "Kits": [s.available for s in sites],
        "On hold": [s.held for s in sites],
        "Control": [None if s.arms else s.control for s in sites],
        "Treatment": [s.treatment for s in sites],
        **{
            f"{label} ({'DROPPED' if arm in (stock.dropped or ()) else arm})": [
                (s.arms or {}).get(arm) for s in sites
            ]
            for arm, label in (stock.labels or {}).items()
        },
        "Expiring": [s.expiring or None for s in sites],
        "Expired": [s.expired or None for s in sites],
    }
    return _without_empty_columns(columns, always=4)


def stock_warnings(stock: KitStock) -> Iterator[str]:
    for site in stock.sites if stock.state in ("open", "paused") else ():
        if site.low:
            state = "cannot enrol until it gets more kits" if site.short else "is low on kits"
            yield f"{site.site} {state}."
        if site.expiring and not site.closed:
            kits = counted(site.expiring, "kit")
            yield f"{kits} at {site.site} will expire soon, the first after {site.expires}."


def made_in_words(made: Shipment) -> str:
    opening = "Made" if made.changed else "REPEAT: no new kits were made. This is"
    return f"{opening} shipment {made.shipment}: {counted(len(made.kits), 'kit')} for {made.site}."


def released_in_words(change: ShipmentChange) -> str:
    if not change.available:
        return (
            f"Shipment {change.shipment} has no usable kit: all are used, expired or written off."
        )
    state = "is now" if change.changed else "was already"
    return f"Shipment {change.shipment} {state} in stock at {change.site}."


def held_in_words(change: ShipmentChange) -> str:
    return f"Shipment {change.shipment} has {counted(change.held, 'kit')} on hold at {change.site}."


def discarded_in_words(change: ShipmentChange) -> str:
    state = "are now" if change.changed else "were already"
    return f"The unused kits of shipment {change.shipment} {state} written off at {change.site}."


def calls_in_words(given: Sequence[GivenKit]) -> Iterator[str]:
    for site in dict.fromkeys(each.site for each in given):
        theirs = (f"{each.patient} has {each.kit}" for each in given if each.site == site)
        yield (
            f"Call {site} now: {in_a_row(theirs)}. Each is from a shipment that is out of use, so "
            "its receipt warns until it is replaced."
        )


def replaced_in_words(change: Replacement) -> str:
    opening = f"{change.damaged} {'is now' if change.changed else 'was already'} written off."
    ending = f"Give {change.patient} the kit {change.kit}." if change.kit else "No patient had it."
    return f"{opening} {ending}"
