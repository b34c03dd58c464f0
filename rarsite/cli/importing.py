"""The command that takes outcomes from a file or from REDCap."""

import os
import sys
from typing import Annotated

import typer

from rarsite.cli.caller import Caller
from rarsite.cli.declaring import command
from rarsite.cli.options import argument, option, switch
from rarsite.cli.output import labelled, table, tell
from rarsite.errors import InputError
from rarsite.exchange.outcome_file import read_outcomes
from rarsite.reports import import_words as words
from rarsite.trial.outcomes.importing import Import


@command("import", "Data managers")
def import_file(
    caller: Caller,
    file: Annotated[
        str | None, argument("[FILE]", "CSV, TSV or a workbook; - for standard input.")
    ] = None,
    redcap: Annotated[
        str | None, option("URL", "REDCap's API, in place of FILE; needs RARSITE_REDCAP_TOKEN.")
    ] = None,
    id_column: Annotated[str | None, option("C", "The column of patient IDs.")] = None,
    outcome_column: Annotated[str | None, option("C", "The column of outcomes.")] = None,
    event: Annotated[list[str] | None, option("E", "The visit to take; may be repeated.")] = None,
    event_column: Annotated[str | None, option("C", "The column of visits, or none.")] = None,
    sheet: Annotated[str | None, option("NAME", "The workbook's sheet.")] = None,
    instance: Annotated[
        list[int] | None,
        typer.Option(metavar="N", min=1, help="The repeat instance to take; may be repeated."),
    ] = None,
    review_column: Annotated[
        str | None, option("C", "Another column whose review can reject a row, or none.")
    ] = None,
    complete_only: Annotated[
        bool, switch("--complete-only", "Take outcomes only from REDCap forms that are complete.")
    ] = False,
    blank: Annotated[
        list[str] | None, option("TEXT", "A word for not yet known; may be repeated.")
    ] = None,
    dry_run: Annotated[
        bool, switch("--dry-run", "Show what would change; record nothing.")
    ] = False,
    reason: Annotated[
        str | None, option("R", "Why; needed if an outcome or the project changes.")
    ] = None,
) -> None:
    """Record the outcomes in a file or REDCap: all, or none if any row is wrong.

    Importing a cumulative export again records only what is new.

    Example: `rarsite import export.csv --outcome-column alive_2y --dry-run`
    """
    trial = caller.open()
    if file is not None and redcap is None:
        outcomes = read_outcomes(
            sys.stdin.buffer if file == "-" else file,
            id_column=id_column,
            outcome_column=outcome_column,
            outcome_name=trial.status().outcome_name,
            event_column=event_column,
            events=event or (),
            sheet=sheet,
            instance=instance,
            blank=blank or (),
            review_column=review_column,
            complete_only=complete_only,
        )
    elif file is not None or redcap is None:
        raise InputError("Give either a FILE or --redcap URL. See 'rarsite import --help'.")
    elif outcome_column is None:
        raise InputError("--redcap needs --outcome-column, with the field's variable name.")
    elif sheet is not None:
        raise InputError("REDCap has no sheets. Leave out --sheet.")
    else:
        from rarsite.remote.redcap.pulling import read_redcap  # a file need not load HTTP

        outcomes = read_redcap(
            redcap,
            os.environ.get("RARSITE_REDCAP_TOKEN"),
            id_column=id_column,
            outcome_column=outcome_column,
            event_column=event_column,
            events=event or (),
            instance=instance,
            blank=blank or (),
            review_column=review_column,
            complete_only=complete_only,
        )
    result = trial.import_outcomes(outcomes, reason=reason, dry_run=dry_run)
    caller.show(result, _lines(result, explained=reason is not None))
    for warning in result.warnings:
        tell(f"Warning: {warning}")
    for warning in words.code_warnings(result.codes or ()):
        tell(warning)


def _lines(result: Import, *, explained: bool) -> list[str]:
    lines = [words.import_in_words(result), *labelled(words.import_facts(result))]
    if result.codes:
        lines += ["", *table(words.CODE_COLUMNS, words.code_rows(result.codes))]
    shown = [change for change in result.changes if result.dry_run or change.old != "pending"]
    if shown:
        lines += ["", *table(words.CHANGE_COLUMNS, words.change_rows(shown))]
    if result.corrected and not explained:
        lines += ["", "The corrections will need --reason."]
    if result.previous_project and not explained:
        lines += ["", "The change of project will need --reason."]
    return lines
