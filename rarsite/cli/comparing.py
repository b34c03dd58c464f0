"""The command that chooses a design."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from rarsite.cli.caller import Caller, Report
from rarsite.cli.declaring import command
from rarsite.cli.options import option
from rarsite.cli.output import paragraph, table
from rarsite.cli.plan_options import (
    RATES_HELP,
    Conditions,
    DesignFile,
    RunOptions,
    Size,
    parse_rates,
    plans_from,
    size_of,
)
from rarsite.cli.progress import watched_pool
from rarsite.design.allocation import Allocation
from rarsite.design.design import Design
from rarsite.design.monitoring import Monitoring
from rarsite.exchange.design_file import design_text, read_design
from rarsite.exchange.template import template_design
from rarsite.exchange.writing import optional_file
from rarsite.planning.comparing import LOSS, choose
from rarsite.planning.results import DesignChoice
from rarsite.planning.simulation import simulator
from rarsite.reports import choice_words as words
from rarsite.reports.planning_words import conditions_in_words, method_in_words

_REPLACED = (
    "Its target, smoothing, update_every and test are the recommended ones, not your file's."
)
_PLACEHOLDERS = "Its name, arms and outcome are the template's: replace them with your own."


@command("compare", "Statisticians", ())
def compare(
    caller: Caller,
    conditions: Conditions,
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
    design = read_design(design_file) if design_file else None
    size, pair = size_of(design, size), parse_rates(rates)
    (plan,) = plans_from(conditions, design, test="rerandomization")
    with (
        optional_file(write, ".toml", overwrite=False) as design_draft,
        optional_file(report, ".html", ".htm") as report_draft,
        watched_pool(run.workers) as pool,
    ):
        choice = choose(size, pair, plan, loss, simulator(run.trials, run.seed, pool))
        if design_draft:
            design_draft.write_text(_recommended(choice, design), encoding="utf-8")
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
        *paragraph(choice.advice),
        *paragraph(words.price_in_words(choice)),
        *(line for warning in choice.warnings for line in paragraph(warning, "Warning: ")),
        *(f"Wrote {path}." for path in (report, write) if path),
        *(paragraph(_REPLACED if design else _PLACEHOLDERS) if write else []),
    ]
    caller.show(choice, lines)


def _recommended(choice: DesignChoice, given: Design | None) -> str:
    base = given or template_design()
    design = replace(
        base,
        size=choice.size,
        monitoring=choice.monitoring or Monitoring(),
        allocation=Allocation(**choice.recommended.allocation),
        analysis=replace(
            base.analysis,
            test=choice.recommended.test,
            alpha=choice.alpha,
            adjust_for=choice.recommended.adjust_for,
        ),
    )
    remarks = [f"Recommended by 'rarsite compare' for the rates {choice.p0:g} and {choice.p1:g}."]
    return design_text(design, remarks if given else [*remarks, _PLACEHOLDERS])
