"""Commands that plan a trial."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from rarsite.cli.caller import Caller, Report
from rarsite.cli.declaring import command
from rarsite.cli.options import option, switch
from rarsite.cli.output import labelled, paragraph, table, tell
from rarsite.cli.plan_options import (
    RATES_HELP,
    DesignFile,
    PlanOptions,
    RunOptions,
    ScopeOptions,
    Size,
    level_warnings,
    one_plan,
    parse_rates,
    plans_from,
    size_of,
)
from rarsite.cli.progress import watched_pool
from rarsite.errors import InputError
from rarsite.exchange.design_file import read_design, read_uncalibrated
from rarsite.exchange.tables_out import write_csv, write_table
from rarsite.exchange.writing import optional_file
from rarsite.planning.cautions import percent
from rarsite.planning.plan import fitted, usual_target, without_adapting
from rarsite.planning.results import Scenario, Simulation
from rarsite.planning.simulation import run_studies, simulator
from rarsite.planning.sizing import find_size
from rarsite.reports import planning_looks as looks
from rarsite.reports import planning_words as words
from rarsite.reports.calibration_words import scope_in_words
from rarsite.reports.planning_table import csv_rows


@command("simulate", "Statisticians", ())
def simulate(
    caller: Caller,
    options: PlanOptions,
    run: RunOptions,
    rates: Annotated[list[str], option("P0,P1", RATES_HELP)],
    design_file: DesignFile = None,
    size: Size = None,
    exact: Annotated[bool, switch("--exact", "Enumerate instead, up to size 400.")] = False,
    csv: Annotated[Path | None, option("FILE", "Write a .csv file, or - to print CSV.")] = None,
    report: Report = None,
) -> None:
    """Compute a design's error rates, power and benefit to patients.

    Repeat --rates and --target to compare scenarios and designs.

    Example: `rarsite simulate --size 68 --rates 0.635,0.893 --exact`
    """
    design = read_design(design_file) if design_file else None
    size = size_of(design, size)
    printing_csv = str(csv) == "-"
    if printing_csv and caller.json:
        raise InputError("Only one of --json and --csv - can be printed. Give --csv a file name.")
    plans, pairs = plans_from(options, design), [parse_rates(text) for text in rates]
    plans = [fitted(plan, pairs)[0] for plan in plans]
    for_people = bool(report) or not (caller.json or csv)
    has_usual = any(plan.allocation.target == usual_target(plan) for plan in plans)
    comparator = without_adapting(plans[0]) if for_people and not has_usual else None
    with (
        optional_file(report, ".html", ".htm") as report_draft,
        optional_file(None if printing_csv else csv, ".csv") as csv_draft,
        watched_pool(run.workers) as pool,
    ):
        appendix = None
        if report_draft:
            from rarsite.reports.planning_report import Appendix  # Matplotlib is slow to import

            appendix = Appendix(design, plans, pairs)
        shown = run_studies(
            size,
            pairs,
            plans,
            simulator(run.trials, run.seed, pool),
            exact=exact,
            thorough=for_people,
            comparator=comparator,
            visit=appendix.add if appendix else None,
        )
        shown = replace(shown, warnings=level_warnings(design_file, size, plans) + shown.warnings)
        asked = words.without_comparator(shown, len(plans), len(pairs))
        if appendix and report_draft:
            report_draft.write_text(appendix.render(shown), encoding="utf-8")
        if csv_draft:
            write_table(csv_draft, *csv_rows(asked))
    if printing_csv:
        write_csv(sys.stdout, *csv_rows(asked))
        for warning in asked.warnings:
            tell(f"Warning: {warning}")
        return
    written = [f"Wrote {path}." for path in (csv, report) if path]
    caller.show(asked, [*_simulation_lines(shown), *written])


def _simulation_lines(result: Simulation) -> list[str]:
    peaks = (words.worst_in_words(curve, result) for curve in result.type_one_curves)
    worst = [line for peak in peaks for line in paragraph(peak)]
    return [
        *paragraph(words.settings_in_words(result.scenarios[0])),
        *paragraph(words.method_in_words(result)),
        "",
        *table(words.columns(result), map(words.scenario_cells, result.scenarios)),
        "",
        *paragraph(words.legend(result)),
        *_stopping_lines(result.scenarios),
        *(["", *worst] if worst else []),
        *_warnings(result.warnings),
    ]


def _stopping_lines(scenarios: Sequence[Scenario]) -> list[str]:
    if not (monitoring := scenarios[0].monitoring):
        return []
    legend = paragraph(looks.stopping_legend(monitoring, scenarios[0]))
    return ["", *table(*looks.stopping_table(scenarios, monitoring)), "", *legend]


def _warnings(warnings: Iterable[str]) -> list[str]:
    return [line for warning in warnings for line in ["", *paragraph(warning, "Warning: ")]]


@command("sample-size", "Statisticians", ())
def sample_size(
    caller: Caller,
    options: PlanOptions,
    run: RunOptions,
    rates: Annotated[str, option("P0,P1", RATES_HELP)],
    power: Annotated[float, option("X", "The power wanted, such as 0.8.")],
    covering: ScopeOptions,
    design_file: DesignFile = None,
    calibrate: Annotated[
        bool, switch("--calibrate", "Give each size the level that is calibrated for it.")
    ] = False,
) -> None:
    """Find the size that reaches a power, and that size's type-I error.

    Example: `rarsite sample-size --rates 0.635,0.893 --power 0.8`
    """
    design = (read_uncalibrated if calibrate else read_design)(design_file) if design_file else None
    plan = one_plan(plans_from(options, design), "sample-size")
    if not calibrate and covering != ScopeOptions():
        raise InputError("--range and --guard go with --calibrate. Add that, or leave them out.")
    with watched_pool(run.workers) as pool:
        scope, simulating = (
            covering.scope() if calibrate else None,
            simulator(run.trials, run.seed, pool),
        )
        found = find_size(parse_rates(rates), power, plan, simulating, scope)
    if not (calibrate or plan.nominal_alpha):
        found = replace(found, warnings=level_warnings(design_file, None, [plan]) + found.warnings)
    worst, scenario = found.worst_type_one, found.scenario
    earlier = f" Size {found.first_size:,} reaches it too, but a later size falls short again."
    pairs = [
        ("Size", f"{found.size:,} patients"),
        *_stopping_pairs(scenario),
        (
            "Power",
            f"{percent(found.power, found.power_se)} at rates "
            f"{words.rates_in_words(scenario.rates)}"
            + ", for the best treatment"
            * bool(scenario.treatments),
        ),
        (
            "Type-I error",
            f"{percent(found.type_one, digits=2)} at {words.null_in_words(scenario)} "
            f"{scenario.p0:g}; at worst "
            f"{percent(worst.value, worst.se, 2)}, at {worst.rate:.3f}"
            f"{words.futility_ignored(scenario)}",
        ),
        *([("Covers", scope_in_words(found.calibration))] if found.calibration else []),
        ("Which size", found.criterion + (earlier if found.first_size < found.size else "")),
        ("Design", f"{plan.allocation.target}. {words.settings_in_words(scenario)}"),
        ("Method", words.method_in_words(found)),
    ]
    caller.show(found, [*labelled(pairs), *_warnings(found.warnings)])


def _stopping_pairs(scenario: Scenario) -> list[tuple[str, str]]:
    if not scenario.monitoring:
        return []
    cells = looks.stopping_cells(scenario, scenario.monitoring)
    return list(zip(looks.STOPPING_COLUMNS, cells, strict=True))
