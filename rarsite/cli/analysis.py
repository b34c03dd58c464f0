"""The command that gives results."""

import re
from dataclasses import replace
from typing import Annotated, Any

from rarsite.cli.caller import Caller, OptionalReason, Report, Unverified
from rarsite.cli.declaring import command
from rarsite.cli.options import option, switch
from rarsite.cli.output import paragraph, paragraphs, table, tell
from rarsite.cli.progress import Meter
from rarsite.cli.reporting import show_with_report, write_report
from rarsite.design.keys import MAX_SIZE
from rarsite.errors import InputError
from rarsite.exchange.writing import optional_file
from rarsite.inference.comparison import analyze_counts, small_cell_warning
from rarsite.inference.results import Comparison
from rarsite.reports import analysis_words as words
from rarsite.reports import look_words
from rarsite.reports.ledger_words import entry_in_words
from rarsite.text import quoted
from rarsite.trial.analysis.results import AnyAnalysis, FirstComparisons, MultiArmAnalysis


@command("analyze", "Statisticians")
@command("analyse", None)
def analyze(
    caller: Caller,
    report: Report = None,
    interim: Annotated[
        bool,
        switch("--interim", "An unplanned analysis before the lock; needs --reason."),
    ] = False,
    unverified: Unverified = False,
    reason: OptionalReason = None,
    counts: Annotated[
        tuple[str, str] | None,
        option(
            "S0/N0 S1/N1",
            f"Successes/patients, control first; at most {MAX_SIZE:,} an arm. Needs no database.",
        ),
    ] = None,
    alpha: Annotated[
        float | None, option("X", "The level for --counts. Default: 0.05, or 0.025 with one side.")
    ] = None,
    sides: Annotated[int | None, option("N", "For --counts: 1 tests only benefit.")] = None,
    nominal_alpha: Annotated[float | None, option("X", "For --counts: a calibrated level.")] = None,
    margin: Annotated[
        float | None, option("X", "For --counts, with one side: not worse by more than this.")
    ] = None,
    measure: Annotated[str | None, option("WORD", "The margin's: difference or ratio.")] = None,
) -> None:
    """Run the final analysis of a locked trial. It is logged. Also spelled analyse.

    Example: `rarsite analyze --report report.html`
    """
    keys = {
        "alpha": alpha,
        "sides": sides,
        "nominal_alpha": nominal_alpha,
        "margin": margin,
        "measure": measure,
    }
    asked = {name: value for name, value in keys.items() if value is not None}
    if counts:
        if report or interim or unverified or reason is not None:
            raise InputError(
                "--counts uses no trial, so it takes only --json and options for the test, such as "
                "--alpha."
            )
        _show_counts(caller, counts, asked)
        return
    if asked:
        given = next(iter(asked)).replace("_", "-")
        raise InputError(
            f"The design fixes a trial's level and test. --{given} goes with --counts only."
        )
    if interim and report:
        raise InputError(
            "The report holds the seed, so an interim analysis has none. Leave it out."
        )
    with optional_file(report, ".html", ".htm") as draft, Meter() as meter:
        if draft:
            full = caller.open().final_report(unverified=unverified, reason=reason, progress=meter)
            write_report(draft, full)
            result = full.analysis
        else:
            result = caller.open().analyze(
                interim=interim,
                unverified=unverified,
                reason=reason,
                progress=meter,
            )
    show_with_report(caller, result, _analysis_lines(result), report)


def _show_counts(caller: Caller, counts: tuple[str, str], asked: dict[str, Any]) -> None:
    found = analyze_counts(*map(_fraction, counts), **asked)
    warning = small_cell_warning(found)
    notes = tuple(note for note in found.notes if note != warning)
    caller.show(found, comparison_lines(replace(found, notes=notes)))
    if warning:
        tell(f"Warning: {warning}")


def _fraction(text: str) -> tuple[int, int]:
    found = re.fullmatch(r"\s*([0-9]{1,9})\s*/\s*([0-9]{1,9})\s*", text)
    if found is None:
        raise InputError(
            f"{quoted(text)} is not successes/patients, in whole numbers of at most {MAX_SIZE:,}. "
            "Write --counts 48/80 56/70."
        )
    return int(found[1]), int(found[2])


def comparison_lines(result: Comparison) -> list[str]:
    missing, tested = result.missing_outcomes, result.score.statistic is not None
    plain, effects = result.unadjusted, words.effect_rows(result)
    agreement = "" if plain or result.looks else ", and agree with the score test"
    caveat = f"The intervals are large-sample ones{agreement}."
    blocks = [
        paragraph(result.conclusion),
        paragraph(result.disagreement or ""),
        result.looks and table(look_words.columns(result.looks), look_words.rows(result.looks)),
        table(words.ARM_COLUMNS, words.arm_rows(result.control, result.treatment)),
        tested and table(words.test_columns(result), words.rows_of_tests(result)),
        bool(effects) and [*table(words.effect_columns(result), effects), caveat],
        paragraph(words.stagewise_in_words(result) or ""),
        plain
        and [
            "Unadjusted, for comparison:",
            *table(words.test_columns(result), words.rows_of_tests(plain, deciding=False)),
        ],
        plain and table(words.effect_columns(plain), words.effect_rows(plain)),
        missing and paragraph(words.missing_in_words(result, missing)),
        missing and table(words.case_columns(result), words.case_rows(result, missing)),
        [line for note in result.notes for line in paragraph(note, "Note: ")],
        result.per_protocol and comparison_lines(result.per_protocol),
        result.all_outcomes and comparison_lines(result.all_outcomes),
    ]
    return [line for block in blocks if block for line in ("", *block)][1:]


def result_lines(result: Comparison | MultiArmAnalysis | FirstComparisons) -> list[str]:
    if isinstance(result, Comparison):
        return comparison_lines(result)
    rows = map(words.comparison_row, result.comparisons)
    lines = [*paragraph(result.conclusion), "", *table(words.COMPARISON_COLUMNS, rows)]
    lines += paragraphs(result.notes if isinstance(result, MultiArmAnalysis) else (), "Note: ")
    for each in result.comparisons:
        heading = f"== {each.treatment.label} ({each.arm}). {words.controls_in_words(each)}"
        lines += ["", *paragraph(heading), "", *comparison_lines(each)]
    return lines


def _analysis_lines(result: AnyAnalysis) -> list[str]:
    lines = result_lines(result)
    if result.interim:
        lines.insert(0, f"INTERIM ANALYSIS of '{result.outcome_name}'. It has been logged.")
    if result.events:
        lines += ["", "On the record:", *(f"  {entry_in_words(event)}" for event in result.events)]
    if first := result.first_analysis:
        heading = (
            f"The data were reopened after entry {first.disclosed.number} had disclosed the "
            "results. This was the FIRST ANALYSIS:"
        )
        lines += ["", *paragraph(heading), "", *result_lines(first)]
    return lines
