"""Importing a file: upload it, see what it would change, then confirm."""

import base64
import io
import re
import zlib
from dataclasses import replace

import msgspec

from rarsite.errors import InputError, Option
from rarsite.exchange.grid import MAX_BYTES
from rarsite.exchange.outcome_file import read_outcomes
from rarsite.remote.routes import BODY_LIMIT
from rarsite.reports.import_words import CHANGE_COLUMNS, change_rows, import_facts, import_in_words
from rarsite.server.pages.forms import REASON, Answers, Field, Form, form_page
from rarsite.server.pages.parts import Facts, Link, Links, Parts, Reply, Table, Text, View
from rarsite.server.pages.visit import Visit, page
from rarsite.trial.access.logins import hashed
from rarsite.trial.outcomes.importing import Import, ImportOutcomesRequest, OutcomeFile

_PATH = "/import"
_MOST_SHOWN = 500


def _instances(typed: str) -> list[int]:
    numbers = typed.replace(",", " ").split()
    if not all(each.isdecimal() and len(each) < 10 for each in numbers):
        raise InputError("Type a whole number, such as 2, or several.")
    return list(map(int, numbers))


def _lines(typed: str) -> list[str]:
    return [line for line in typed.splitlines() if line.strip()]


_OPTIONS = (
    Field("outcome-column", "Column of outcomes", hint="Its title, unless that is obvious."),
    Field("id-column", "Column of patient IDs", hint="Likewise."),
    Field(
        "review-column", "Column of reviews", hint="Only if a review of your own can reject a row."
    ),
    Field("complete-only", "Take only REDCap forms that are marked complete", kind="tick"),
    Field("event", "Visits to take", hint="One on each line.", kind="lines", on_demand=True),
    Field("event-column", "Column of visits", on_demand=True),
    Field(
        "instance",
        "Repeat to take",
        hint="Its number, such as 2, or several, such as 2 3.",
        clean=_instances,
        on_demand=True,
    ),
    Field(
        "blank", "Words for not yet known", hint="One on each line.", kind="lines", on_demand=True
    ),
    Field("sheet", "Sheet", on_demand=True),
)


@page(
    _PATH,
    "Import outcomes",
    ImportOutcomesRequest.roles,
    "import",
    menu=True,
    slow=True,
    body_limit=MAX_BYTES + BODY_LIMIT,
)
def upload(visit: Visit) -> Reply:
    if visit.posted and "rows" in visit.values:
        return _confirmed(visit, _unpacked(visit.values["rows"]))

    def do(given: Answers) -> Reply:
        name, content = visit.upload or ("", b"")
        file = read_outcomes(
            io.BytesIO(content),
            name=name,
            id_column=given.get("id-column"),
            outcome_column=given.get("outcome-column"),
            outcome_name=visit.design.outcome.name,
            event_column=given.get("event-column"),
            events=_lines(given.get("event", "")),
            sheet=given.get("sheet"),
            instance=_instances(given.get("instance", "")),
            blank=_lines(given.get("blank", "")),
            review_column=given.get("review-column"),
            complete_only="complete-only" in given,
        )
        found = visit.trial.import_outcomes(file, dry_run=True)
        return _preview(found, _confirmation(visit, file, found))

    hint = (
        "A browser forgets it, so choose it again." if visit.values else "CSV, TSV or a workbook."
    )
    fields = [Field("file", "File", "Choose a file.", hint, "file"), *_OPTIONS]
    before = [Text("Nothing is recorded until you have seen what the file would change.")]
    return form_page(visit, fields, "See what it would change", do, before=before)


def _confirmed(visit: Visit, file: OutcomeFile) -> View:
    found = visit.trial.import_outcomes(file, dry_run=True)
    form = _confirmation(visit, file, found)
    if found.changes and visit.values.get("seen") != form.hidden["seen"]:
        form.status = 409
        form.problem = (
            "Nothing was recorded, because outcomes have changed since you saw the list. "
            "Check it again."
        )
        return _preview(found, form)
    with form.catching(role=visit.role):
        visit.submission.still_as_shown = lambda: (
            visit.trial.import_outcomes(file, dry_run=True).changes == found.changes
        )
        done = visit.trial.import_outcomes(file, reason=form.answers().get("reason"))
        said = [Text(import_in_words(done), "done"), Facts(import_facts(done))]
        return View("Outcomes imported", [*said, Links([Link("Pending outcomes", "/pending")])])
    return _preview(found, form)


def _confirmation(visit: Visit, file: OutcomeFile, found: Import) -> Form:
    """The IDs and outcomes travel in the form, so no server has to keep the file."""
    rows = base64.urlsafe_b64encode(zlib.compress(msgspec.json.encode(file))).decode()
    hidden = {"rows": rows, "seen": hashed(repr(found.changes))}
    fields = [replace(REASON, label="Reason for the corrections")] if found.corrected else []
    return Form(_PATH, "Record these outcomes", fields, visit.values, hidden)


def _unpacked(rows: str) -> OutcomeFile:
    try:
        text = zlib.decompressobj().decompress(base64.urlsafe_b64decode(rows), 2 * MAX_BYTES)
        return msgspec.json.decode(text, type=OutcomeFile)
    except (ValueError, zlib.error, msgspec.DecodeError):
        raise InputError("The form arrived damaged.", "Upload the file again.") from None


def _on_a_page(warning: str) -> str:
    """A warning is plain text, which names options and commands as a terminal would."""
    for field in _OPTIONS:
        warning = warning.replace(f" {Option(field.name)}.", f" “{field.label}”.")
    return re.sub(r": 'rarsite outcome .*", ", under “Record an outcome”.", warning)


def _preview(found: Import, form: Form) -> View:
    # Corrections first, so that none is cut off by new outcomes.
    changes = sorted(found.changes, key=lambda change: change.old == "pending")
    shown = changes[: max(_MOST_SHOWN, found.corrected)]
    caption = "The changes" + (f": the first {len(shown):,}" if len(shown) < len(changes) else "")
    parts: Parts = [
        Text(import_in_words(found), "warning" if found.corrected else "plain"),
        *(Text(_on_a_page(warning), "warning") for warning in found.warnings),
        Facts([("File", found.file), *import_facts(found)]),
        *([Table(caption, CHANGE_COLUMNS, change_rows(shown)), form] if changes else []),
        Links([Link("Choose another file", _PATH)]),
    ]
    return View("Check the import", parts, form.status)
