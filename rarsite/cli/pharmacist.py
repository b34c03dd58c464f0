"""Commands that manage a double-blind trial's kits."""

from pathlib import Path
from typing import Annotated

import typer

from rarsite.cli.declaring import command
from rarsite.cli.output import table, tell
from rarsite.cli.session import OptionalReason, Reason, Session, Unblinded
from rarsite.errors import InputError
from rarsite.exchange.tables_out import write_records
from rarsite.exchange.writing import optional_file
from rarsite.text import counted
from rarsite.trial.supply.stock import Kit, KitList

PackingList = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Write the list to a new .csv or .xlsx.")
]


def _number(text: str) -> object:
    return typer.Option(metavar="N", help=text)


@command("kits create", "Pharmacists")
def create(
    session: Session,
    site: Annotated[str, typer.Option(metavar="CODE", help="The site that they are for.")],
    per_arm: Annotated[int | None, _number("Kits of each arm.")] = None,
    control: Annotated[int | None, _number("Kits of control, if the numbers differ.")] = None,
    treatment: Annotated[int | None, _number("Kits of treatment, likewise.")] = None,
    shipment: Annotated[
        str | None, typer.Option(metavar="NAME", help="A name, which makes repeating safe.")
    ] = None,
    hold: Annotated[
        bool, typer.Option("--hold", help="Keep them out of stock until 'kits release'.")
    ] = False,
    packing_list: PackingList = None,
) -> None:
    """Make kits with random codes, and their packing list, which only the pharmacy may see.

    Example: `rarsite kits create --site LON --per-arm 20 --hold --packing-list lon.csv`
    """
    control, treatment = (per_arm if number is None else number for number in (control, treatment))
    if control is None or treatment is None:
        raise InputError("Say how many: give --per-arm, or both --control and --treatment.")
    with (
        optional_file(packing_list, ".csv", ".xlsx", overwrite=False) as draft,
        session.open() as trial,
    ):
        made = trial.create_kits(
            site, control=control, treatment=treatment, shipment=shipment, hold=hold
        )
        listing = _listing(made, draft, packing_list)
    opening = "Made" if made.changed else "REPEAT: no new kits were made. This is"
    state = (
        f"Once they are on the site's shelf, run: rarsite kits release {made.shipment}"
        if made.held
        else "They are in stock, and can be allocated from now on."
    )
    what = f"shipment {made.shipment}: {counted(len(made.kits), 'kit')} for {made.site}"
    session.show(made, [f"{opening} {what}.", state, *listing])


def _listing(found: KitList, draft: Path | None, file: Path | None) -> list[str]:
    warning = "It shows the arms: keep it from the sites."
    if draft:
        write_records(draft, Kit, found.kits, unblinded=True, rehearsal=found.rehearsal)
        return [f"Wrote the list to {file}. {warning}"]
    rows = [
        (kit.kit, f"{kit.arm_label} ({kit.arm})", kit.site, kit.shipment, kit.state, kit.patient)
        for kit in found.kits
    ]
    header = "Kit", "Contents", "Site", "Shipment", "State", "Patient"
    return [f"The list follows. {warning}", *table(header, rows)]


@command("kits release", "Pharmacists")
def release(
    session: Session,
    shipment: Annotated[str, typer.Argument(metavar="SHIPMENT", help="The shipment's name.")],
) -> None:
    """Put a held shipment into stock, once it has reached its site.

    Example: `rarsite kits release S1`
    """
    with session.open() as trial:
        change = trial.release_kits(shipment)
    state = "is now" if change.changed else "was already"
    session.show(change, [f"Shipment {change.shipment} {state} in stock at {change.site}."])


@command("kits status", "Pharmacists")
def status(session: Session, unblinded: Unblinded = False, reason: OptionalReason = None) -> None:
    """Show each site's stock, and warn where it is low.

    Example: `rarsite kits status`
    """
    with session.open() as trial:
        stock = trial.kit_stock(unblinded=unblinded, reason=reason)
    header = ("Site", "Stock", "Kits", "On hold", "Control", "Treatment")[: 6 if unblinded else 4]
    rows = [
        (
            s.site,
            "SHORT" if s.short else "LOW" if s.low else "enough",
            s.available,
            s.held,
            s.control,
            s.treatment,
        )
        for s in stock.sites
    ]
    session.show(stock, table(header, [row[: len(header)] for row in rows]))
    for site in stock.sites:
        if site.low and stock.state in ("open", "paused"):
            state = "cannot enrol until it gets more kits" if site.short else "is low on kits"
            tell(f"Warning: {site.site} {state}.")


@command("kits list", "Pharmacists")
def list_kits(
    session: Session,
    site: Annotated[str | None, typer.Option(metavar="CODE", help="Only this site's.")] = None,
    packing_list: PackingList = None,
    reason: OptionalReason = None,
) -> None:
    """List the kits with their arms. The look is logged.

    Example: `rarsite kits list --site LON`
    """
    with (
        optional_file(packing_list, ".csv", ".xlsx", overwrite=False) as draft,
        session.open() as trial,
    ):
        found = trial.list_kits(site=site, reason=reason)
        listing = _listing(found, draft, packing_list)
    session.show(found, listing)


@command("kits replace", "Pharmacists")
def replace(
    session: Session,
    kit: Annotated[str, typer.Argument(metavar="KIT", help="The damaged or lost kit's code.")],
    reason: Reason,
) -> None:
    """Write off a damaged kit. Its patient, if it has one, gets another of the same arm.

    Example: `rarsite kits replace K123-4567 --reason "Vial cracked"`
    """
    with session.open() as trial:
        change = trial.replace_kit(kit, reason=reason)
    opening = f"{change.damaged} {'is now' if change.changed else 'was already'} written off."
    ending = f"Give {change.patient} the kit {change.kit}." if change.kit else "No patient had it."
    session.show(change, [f"{opening} {ending}"])
