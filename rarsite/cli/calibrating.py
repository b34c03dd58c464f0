"""The command that finds a design's nominal level."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from rarsite.cli.caller import Caller
from rarsite.cli.declaring import command
from rarsite.cli.design_writing import PLACEHOLDERS, other_conditions, saving
from rarsite.cli.options import option
from rarsite.cli.output import labelled, paragraphs
from rarsite.cli.plan_options import (
    RATES_HELP,
    DesignFile,
    PlanOptions,
    RunOptions,
    ScopeOptions,
    Size,
    one_plan,
    parse_rates,
    plans_from,
    size_of,
)
from rarsite.cli.progress import watched_pool
from rarsite.exchange.design_file import read_uncalibrated
from rarsite.planning.calibration import calibration
from rarsite.planning.plan import fitted
from rarsite.planning.simulation import simulator
from rarsite.reports.calibration_words import calibration_in_words


@command("calibrate", "Statisticians", ())
def calibrate(
    caller: Caller,
    options: PlanOptions,
    covering: ScopeOptions,
    run: RunOptions,
    design_file: DesignFile = None,
    size: Size = None,
    rates: Annotated[
        list[str] | None, option("P0,P1", f"{RATES_HELP} To see what the power becomes.")
    ] = None,
    write: Annotated[
        Path | None,
        option("FILE", "Save the design with its level, to a new .toml or to DESIGN itself."),
    ] = None,
) -> None:
    """Find the nominal_alpha at which the score test's error stays within alpha.

    Example: `rarsite calibrate design.toml --rates 0.635,0.893 --write design.toml`
    """
    design = read_uncalibrated(design_file) if design_file else None
    size, scope = size_of(design, size), covering.scope()
    plan = one_plan(plans_from(options, design, nominal_alpha=None), "calibrate")
    truths = [parse_rates(text) for text in rates or ()]
    plan = fitted(plan, truths)[0] if truths else plan
    with saving(write, design_file, in_place=True) as saved, watched_pool(run.workers) as pool:
        found = calibration(size, plan, truths, scope, simulator(run.trials, run.seed, pool))
        found = replace(found, warnings=found.warnings + other_conditions(design_file, plan, scope))
        if saved:
            saved.write(size, replace(plan, nominal_alpha=found.level), scope, run.seed)
    ending = f"Wrote {write}." if write else "To save the level in a design, add --write FILE."
    lines = [
        *labelled(calibration_in_words(found)),
        *paragraphs(found.warnings, "Warning: "),
        *paragraphs((ending, PLACEHOLDERS if write and not design else None)),
    ]
    caller.show(found, lines)
