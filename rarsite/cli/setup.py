"""Commands that start a trial."""

import os
from pathlib import Path
from typing import Annotated

from rarsite.cli.caller import Caller
from rarsite.cli.declaring import command
from rarsite.cli.options import argument, option, switch
from rarsite.cli.output import labelled, paragraph, tell
from rarsite.exchange.design_file import read_design, text_of
from rarsite.exchange.level_remarks import stale_level
from rarsite.exchange.template import template_text
from rarsite.exchange.writing import new_file
from rarsite.reports.design_words import design_in_words, design_warnings
from rarsite.text import without_passwords
from rarsite.trial.opening import check_live, create_trial


@command("template", "Statisticians", ())
def template(caller: Caller, file: Annotated[Path, argument("FILE", "A new file.")]) -> None:
    """Write a commented design file to edit.

    Example: `rarsite template design.toml`
    """
    with new_file(file, overwrite=False) as draft:
        draft.write_text(template_text(), encoding="utf-8")
    caller.show({"file": str(file)}, [f"Wrote {file}. Edit it, then run: rarsite create {file}"])


@command("create", "Statisticians", ("db", "user"))
def create(
    caller: Caller,
    file: Annotated[Path, argument("DESIGN", "The design file.")],
    seed: Annotated[str | None, option("TEXT", "Your own seed, for a rehearsal only.")] = None,
    dry_run: Annotated[
        bool, switch("--dry-run", "Show the design in words; create nothing.")
    ] = False,
) -> None:
    """Open a trial. Its design is frozen from then on.

    Example: `rarsite create design.toml`
    """
    design = read_design(file)
    check_live(design)
    warnings = [*stale_level(text_of(file), design), *design_warnings(design)]
    if server := os.environ.get("RARSITE_SERVER"):
        warnings.append(
            "RARSITE_SERVER is set. 'create' ignores it, but 'enroll' and the rest will go to the "
            f"trial at {without_passwords(server)}, NOT to this one. To use this one, unset "
            "RARSITE_SERVER and RARSITE_TOKEN, or give --db to every command."
        )
    result = {"trial": design.name, "rehearsal": seed is not None, "created": not dry_run}
    lines = [f"Dry run: {design.name} was not created." if dry_run else f"Created {design.name}."]
    pairs = design_in_words(design)
    if not dry_run:
        with create_trial(design, caller.database, seed=seed, user=caller.user) as trial:
            status = trial.status()
        result |= {"seed_commitment": status.seed_commitment, "ledger_hash": status.ledger_hash}
        pairs += [("Seed commitment", status.seed_commitment), ("Receipt", status.ledger_hash)]
    check = (
        "Check before the first patient: the design counts "
        f"{' or '.join(design.outcome.success)} as SUCCESS, the result that is good for the "
        "patient. If that is the wrong way round, allocation and analysis will both be reversed."
    )
    lines += [*labelled(pairs), "", *paragraph(check)]
    rates = ",".join(f"P{arm}" for arm in range(len(design.arms.names)))
    lines += [
        "",
        f"For this design's error rates and power: rarsite simulate {file} --rates {rates}",
    ]
    if design.blinding == "double":
        lines.append("Before anyone can enrol: 'rarsite site add', then 'rarsite kits create'.")
    elif design.uses_site:
        lines.append("Register the sites with 'rarsite site add', so that a typo is refused.")
    caller.show(result | {"design": design.to_dict(), "warnings": warnings}, lines)
    for warning in warnings:
        tell(f"Warning: {warning}")
