"""Commands that manage a double-blind trial's kits."""

from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Annotated

import typer

from rarsite.cli.asking import Yes, confirm, should_ask
from rarsite.cli.caller import Caller, OptionalReason, Reason, Unblinded
from rarsite.cli.declaring import command
from rarsite.cli.options import argument, option, switch
from rarsite.cli.output import paragraph, paragraphs, table, tell
from rarsite.errors import InputError
from rarsite.exchange.tables_out import write_records
from rarsite.exchange.writing import optional_file
from rarsite.reports import stock_words as words
from rarsite.text import quoted
from rarsite.trial.supply.stock import Kit, KitList

ShipmentName = Annotated[str, argument("SHIPMENT", "The shipment's name.")]
PackingList = Annotated[Path | None, option("FILE", "Write the list to a new .csv or .xlsx.")]


@command("kits create", "Pharmacists")
def create(
    caller: Caller,
    site: Annotated[str, option("CODE", "The site that they are for.")],
    each: Annotated[
        int | None,
        typer.Option("--each", "--per-arm", metavar="N", help="Kits of each arm that is open."),
    ] = None,
    arm: Annotated[
        list[str] | None, option("LABEL=N", "Kits of one arm, by its label or name. Repeat it.")
    ] = None,
    control: Annotated[int | None, option("N", "Kits of control, if the numbers differ.")] = None,
    treatment: Annotated[int | None, option("N", "Kits of treatment, likewise.")] = None,
    shipment: Annotated[str | None, option("NAME", "A name, which makes repeating safe.")] = None,
    hold: Annotated[bool, switch("--hold", "Keep them out of stock until 'kits release'.")] = False,
    lot: Annotated[str | None, option("TEXT", "The lot on the labels.")] = None,
    expires: Annotated[
        str | None, option("DATE", "The last day to give one out, YYYY-MM-DD.")
    ] = None,
    packing_list: PackingList = None,
) -> None:
    """Make kits with random codes, and their packing list, which only the pharmacy may see.

    Example: `rarsite kits create --site LON --each 20 --hold --packing-list lon.csv`
    """
    arms = _numbers(arm or ())
    if each is None and not arms and None in (control, treatment):
        raise InputError("Say how many: give --each (or --per-arm), or every arm's with --arm.")
    with _draft_of(packing_list) as draft:
        made = caller.open().create_kits(
            site,
            control=control,
            treatment=treatment,
            each=each,
            arms=arms or None,
            shipment=shipment,
            hold=hold,
            lot=lot,
            expires=expires,
        )
        listing = _listing(made, draft, packing_list)
    state = (
        f"Once they are on the site's shelf, run: rarsite kits release {made.shipment}"
        if made.held
        else "They are in stock, and can be allocated from now on."
    )
    caller.show(made, [words.made_in_words(made), state, *listing])


def _numbers(texts: Iterable[str]) -> dict[str, int]:
    """A label may itself hold an equals sign."""
    found: dict[str, int] = {}
    for text in texts:
        label, _, number = (part.strip() for part in text.rpartition("="))
        if not (label and number.isdecimal() and len(number) < 10) or label in found:
            raise InputError(f"--arm cannot be {quoted(text)}. Give each arm once, as LABEL=N.")
        found[label] = int(number)
    return found


def _draft_of(packing_list: Path | None) -> AbstractContextManager[Path | None]:
    return optional_file(packing_list, ".csv", ".xlsx", overwrite=False)


def _listing(found: KitList, draft: Path | None, file: Path | None) -> list[str]:
    warning = "It shows the arms: keep it from the sites."
    if draft:
        write_records(draft, Kit, found.kits, unblinded=True, rehearsal=found.rehearsal)
        return [f"Wrote the list to {file}. {warning}"]
    return [f"The list follows. {warning}", *table(*words.kit_table(found))]


@command("kits release", "Pharmacists")
def release(caller: Caller, shipment: ShipmentName) -> None:
    """Put a held shipment into stock, once it has reached its site or been cleared.

    Example: `rarsite kits release S1`
    """
    change = caller.open().release_kits(shipment)
    caller.show(change, [words.released_in_words(change)])


@command("kits hold", "Pharmacists")
def hold(caller: Caller, shipment: ShipmentName, reason: Reason) -> None:
    """Take a shipment's unused kits out of stock, until 'kits release'.

    Example: `rarsite kits hold S1 --reason "Fridge alarm"`
    """
    change = caller.open().hold_kits(shipment, reason=reason)
    caller.show(
        change, [words.held_in_words(change), *paragraphs(words.calls_in_words(change.to_call))]
    )


@command("kits discard", "Pharmacists")
def discard(caller: Caller, shipment: ShipmentName, reason: Reason, yes: Yes = False) -> None:
    """Write off a shipment's unused kits, for good.

    Example: `rarsite kits discard S1 --reason "Fridge failed"`
    """
    trial = caller.open()
    if should_ask(caller, yes):
        effect = f"This writes off every unused kit of the shipment {quoted(shipment)}, for good."
        confirm(paragraph(effect), "Write them off?", "'rarsite kits hold' can be taken back.")
    change = trial.discard_kits(shipment, reason=reason)
    caller.show(
        change,
        [words.discarded_in_words(change), *paragraphs(words.calls_in_words(change.to_call))],
    )


@command("kits status", "Pharmacists")
def status(caller: Caller, unblinded: Unblinded = False, reason: OptionalReason = None) -> None:
    """Show each site's stock, and warn where it is low or will expire within 30 days.

    Example: `rarsite kits status`
    """
    stock = caller.open().kit_stock(unblinded=unblinded, reason=reason)
    caller.show(stock, table(*words.stock_table(stock)))
    for warning in words.stock_warnings(stock):
        tell(f"Warning: {warning}")


@command("kits list", "Pharmacists")
def list_kits(
    caller: Caller,
    site: Annotated[str | None, option("CODE", "Only this site's.")] = None,
    packing_list: PackingList = None,
    reason: OptionalReason = None,
) -> None:
    """List the kits with their arms. This is logged.

    Example: `rarsite kits list --site LON`
    """
    with _draft_of(packing_list) as draft:
        found = caller.open().list_kits(site=site, reason=reason)
        listing = _listing(found, draft, packing_list)
    caller.show(found, listing)


@command("kits replace", "Pharmacists")
def replace(
    caller: Caller,
    kit: Annotated[str, argument("KIT", "The damaged or lost kit's code.")],
    reason: Reason,
) -> None:
    """Write off a damaged kit. Its patient, if it has one, gets another of the same arm.

    Example: `rarsite kits replace K123-4567 --reason "Vial cracked"`
    """
    change = caller.open().replace_kit(kit, reason=reason)
    caller.show(change, [words.replaced_in_words(change)])
