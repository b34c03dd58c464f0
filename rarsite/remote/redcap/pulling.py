"""Turns a project's records into the table that its raw export would be, and reads that."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rarsite.errors import InputError, Option, UnavailableError
from rarsite.exchange.columns import (
    EVENT_COLUMN,
    ID_COLUMN,
    NO_COLUMN,
    OUTCOME_COLUMN,
    REVIEW_COLUMN,
    plain,
)
from rarsite.exchange.grid import Grid
from rarsite.exchange.outcome_file import outcomes_in
from rarsite.remote.redcap.api import Api
from rarsite.remote.redcap.dictionary import (
    Field,
    FormAtEvent,
    Settings,
    choices_of,
    field_named,
    one_line,
)
from rarsite.text import listed, quoted, suggestion
from rarsite.trial.outcomes.importing import OutcomeFile
from rarsite.trial.outcomes.projects import Project, usual_address

_EVENT = "redcap_event_name"
_REPEATS = "redcap_repeat_instrument", "redcap_repeat_instance"
_Record = dict[str, str | int | None]


def read_redcap(
    url: str,
    token: str | None,
    *,
    outcome_column: str,
    id_column: str | None = None,
    event_column: str | None = None,
    events: Sequence[str] = (),
    instance: int | Sequence[int] | None = None,
    blank: Sequence[str] = (),
    review_column: str | None = None,
    complete_only: bool = False,
) -> OutcomeFile:
    """Pull one field from the API at `url`. The IDs are the record IDs, or else `id_column`."""
    api = Api(url, token)
    settings = api.export("project", Settings)
    fields = api.export("metadata", list[Field])
    if not fields:
        raise UnavailableError("REDCap listed no fields.", "Nothing was recorded. Try again later.")
    outcome = field_named(fields, outcome_column, OUTCOME_COLUMN)
    patient = fields[0] if id_column is None else field_named(fields, id_column, ID_COLUMN)
    # Without the record ID, REDCap leaves out the events and the instances.
    asked = [fields[0], patient, outcome]
    planned: list[str] = []
    if event_column is not None and plain(event_column) not in (NO_COLUMN, _EVENT):
        asked.append(field_named(fields, event_column, EVENT_COLUMN))
    elif settings.has_events:
        planned = _events_with(api, outcome, [events] if isinstance(events, str) else events)
    if review_column is not None and plain(review_column) != NO_COLUMN:
        asked.append(field_named(fields, review_column, REVIEW_COLUMN))
    names, status = (
        list(dict.fromkeys(f.field_name for f in asked)),
        f"{outcome.form_name}_complete",
    )
    listing = {f"fields[{place}]": name for place, name in enumerate([*names, status])}
    records = api.export("record", list[_Record], type="flat", rawOrLabel="raw", **listing)
    project = Project(
        usual_address(api.address), int(settings.project_id), one_line(settings.project_title)
    )
    only = complete_only or outcome.fills_itself
    if only or all(status in record for record in records):  # else it is only for a warning
        names.insert(names.index(outcome.field_name) + 1, status)
    read = outcomes_in(
        [_grid(records, names + [_EVENT] * settings.has_events, planned)],
        f"REDCap project {project.id}",
        hashlib.sha256(json.dumps(records, separators=(",", ":")).encode()).hexdigest(),
        id_column=patient.field_name,
        outcome_column=outcome.field_name,
        outcome_name=outcome.field_name,
        event_column=event_column,
        events=events,
        instance=instance,
        blank=blank,
        review_column=review_column,
        complete_only=only,
    )
    warnings = *_warnings(project, settings, outcome), *read.warnings
    return replace(read, project=project, choices=choices_of(outcome, settings), warnings=warnings)


def _warnings(project: Project, settings: Settings, outcome: Field) -> Iterator[str]:
    if settings.in_production in (0, "0"):
        yield f"{project} is not in production. Check that it is not a copy for development."
    if outcome.fills_itself:
        yield (
            f"{quoted(outcome.field_name)} is calculated or has a default, so it can hold a value "
            "when nobody has answered. It is taken only from forms that are marked complete."
        )


def _events_with(api: Api, outcome: Field, asked: Sequence[str]) -> list[str]:
    """The events that collect the outcome. At any other it would be blank for ever."""
    mapping = api.export("formEventMapping", list[FormAtEvent])
    events = [item.unique_event_name for item in mapping if item.form == outcome.form_name]
    if not events:
        raise InputError(
            f"No event of the REDCap project collects {quoted(outcome.field_name)}.",
            "Check {}, or designate its form for an event.",
            OUTCOME_COLUMN,
        )
    for event in asked:
        if plain(event) not in map(plain, events):
            raise InputError(
                f"The REDCap project has no event {quoted(event)} that collects "
                f"{quoted(outcome.field_name)}.{suggestion(event, events)}",
                "Choose with {} from: {}.",
                Option("event"),
                listed(events),
            )
    return events


def _grid(records: list[_Record], needed: list[str], planned: list[str]) -> Grid:
    present = {name for record in records for name in record}
    titles = needed + [name for name in _REPEATS if name in present or not records]
    try:
        rows = [["" if record[t] is None else str(record[t]) for t in titles] for record in records]
    except KeyError as error:
        name = error.args[0]
        if name in present:
            raise UnavailableError(
                f"REDCap left {quoted(name)} out of some records.",
                "Nothing was recorded. Try again later.",
            ) from None
        raise InputError(
            f"REDCap left out {quoted(name)}, as it does when a token may not export a field.",
            "Give the token's user the Full Data Set export right for that form.",
        ) from None
    # An event counts before anyone reaches it, so that the first visit never looks like the only.
    rows += [[event if title == _EVENT else "" for title in titles] for event in planned]
    return Grid(None, lambda: enumerate([titles, *rows], 1), len(rows) + 1)
