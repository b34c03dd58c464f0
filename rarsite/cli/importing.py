"""The command that takes outcomes from a file."""

import sys
from typing import Annotated

import typer

from rarsite.cli.declaring import command
from rarsite.cli.output import labelled, table
from rarsite.cli.session import Session
from rarsite.exchange.outcome_file import read_outcomes
from rarsite.reports.import_words import CHANGE_COLUMNS, change_rows, facts_of, summary_of


def _option(metavar: str, text: str) -> object:
    return typer.Option(metavar=metavar, help=text)


@command("import", "Data managers")
def import_file(
    session: Session,
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="CSV, TSV or .xlsx; - for standard input.")
    ],
    id_column: Annotated[str | None, _option("C", "The column of patient IDs.")] = None,
    outcome_column: Annotated[str | None, _option("C", "The column of outcomes.")] = None,
    event: Annotated[list[str] | None, _option("E", "The visit to take; may be repeated.")] = None,
    event_column: Annotated[str | None, _option("C", "The column of visits, or none.")] = None,
    sheet: Annotated[str | None, _option("NAME", "The workbook's sheet.")] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would change; record nothing.")
    ] = False,
    reason: Annotated[str | None, _option("R", "Why; needed if an outcome changes.")] = None,
) -> None:
    """Record the outcomes in a file: all of them, or none if any row is wrong.

    Importing a cumulative export again records only what is new.

    Example: `rarsite import export.csv --outcome-column alive_2y --dry-run`
    """
    with session.open() as trial:
        outcomes = read_outcomes(
            sys.stdin.buffer if file == "-" else file,
            id_column=id_column,
            outcome_column=outcome_column,
            outcome_name=trial.status().outcome_name,
            event_column=event_column,
            events=event or (),
            sheet=sheet,
        )
        result = trial.import_outcomes(outcomes, reason=reason, dry_run=dry_run)
    lines = [summary_of(result), *labelled(facts_of(result))]
    shown = [change for change in result.changes if dry_run or change.old != "pending"]
    if shown:
        lines += ["", *table(CHANGE_COLUMNS, change_rows(shown))]
    if dry_run and result.corrected and reason is None:
        lines += ["", "The corrections will need --reason."]
    session.show(result, lines)
