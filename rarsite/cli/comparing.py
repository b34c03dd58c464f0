"""The command that chooses a design."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from rarsite.cli.caller import Caller, Report
from rarsite.cli.declaring import command
from rarsite.cli.design_writing import PLACEHOLDERS, saving
from rarsite.cli.options import option
from rarsite.cli.output import paragraph, table
from rarsite.cli.plan_options import (
    RATES_HELP,
    Conditions,
    DesignFile,
    RunOptions,
    ScopeOptions,
    Size,
    parse_rates,
    plans_from,
    size_of,
)
from rarsite.cli.progress import watched_pool
from rarsite.design.allocation import Allocation
from rarsite.exchange.design_file import read_uncalibrated
from rarsite.exchange.writing import optional_file
from rarsite.planning.candidates import Bench, variant
from rarsite.planning.comparing import LOSS, choose
from rarsite.planning.plan import fitted
from rarsite.planning.simulation import simulator
from rarsite.reports import choice_words as words
from rarsite.reports.planning_words import conditions_in_words, method_in_words, rates_in_words

_REPLACED = "Its rule and its test are the recommended ones, not your file's."


@command("compare", "Statisticians", ())
def compare(
    caller: Caller,
    conditions: Conditions,
    covering: ScopeOptions,
    run: RunOptions,
    rates: Annotated[str, option("P0,P1", RATES_HELP)],
    design_file: DesignFile = None,
    size: Size = None,
    loss: Annotated[
        float, option("X", "The power that you would give up; 0.02 is 2 points.")
    ] = LOSS,
    write: Annotated[
        Path | None,
        option("FILE", "Save the recommended design, to a new .toml."),
    ] = None,
    report: Report = None,
) -> None:
    """Find the design with the most successes that holds its level and keeps its power.

    Example: `rarsite compare --size 68 --rates 0.635,0.893 --write design.toml`
    """
    design = read_uncalibrated(design_file) if design_file else None
    size, pair = size_of(design, size), parse_rates(rates)
    (plan,) = plans_from(conditions, design, test="score", nominal_alpha=None)
    plan, _ = fitted(plan, [pair])
    with (
        saving(write, design_file, in_place=False) as saved,
        optional_file(report, ".html", ".htm") as report_draft,
        watched_pool(run.workers) as pool,
    ):
        bench = Bench(size, pair, covering.scope(), simulator(run.trials, run.seed, pool))
        choice = choose(bench, plan, loss)
        if saved:
            best = choice.recommended
            chosen = variant(plan, Allocation(**best.allocation), best.test)
            remark = (
                f"Recommended by 'rarsite compare' for the rates {rates_in_words(choice.rates)}."
            )
            chosen = replace(chosen, nominal_alpha=best.nominal_alpha)
            saved.write(size, chosen, bench.scope, run.seed, remark)
        if report_draft:
            from rarsite.reports.choice_report import render_choice  # Matplotlib is slow to import

            report_draft.write_text(render_choice(choice), encoding="utf-8")
    looks = choice.monitoring
    lines = [
        *paragraph(f"{words.question_in_words(choice)} {conditions_in_words(choice)}"),
        *(line for text in words.ranking_in_words(choice) for line in paragraph(text)),
        *paragraph(method_in_words(choice)),
        "",
        *table(words.columns(choice), words.rows(choice)),
        *(["", *table(*words.stopping_table(choice, looks))] if looks else []),
        "",
        *paragraph(words.legend(choice)),
        "",
        *paragraph(choice.advice),
        *paragraph(words.price_in_words(choice)),
        *(line for warning in choice.warnings for line in paragraph(warning, "Warning: ")),
        *(f"Wrote {path}." for path in (report, write) if path),
        *(paragraph(_REPLACED if design else PLACEHOLDERS) if write else []),
    ]
    caller.show(choice, lines)
