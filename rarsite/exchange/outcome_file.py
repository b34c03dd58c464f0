"""Reads a data manager's file into rows of ID and value. The trial says what a value means."""

import hashlib
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from rarsite.errors import InputError, Option
from rarsite.exchange.columns import EVENT_COLUMN, SHEET, Header, find_header, plain
from rarsite.exchange.delimited import text_grids
from rarsite.exchange.grid import MAX_BYTES, MAX_ROWS, Boolean, Grid, tidy, too_many
from rarsite.exchange.reading import read_bytes, read_stream
from rarsite.exchange.shifts import Shifts
from rarsite.text import MAX_LABEL, listed, printable, quoted, suggestion
from rarsite.trial.outcomes.importing import OutcomeFile
from rarsite.trial.outcomes.reading import OutcomeRow

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_outcomes(
    source: str | os.PathLike[str] | BinaryIO,
    *,
    name: str | None = None,
    id_column: str | None = None,
    outcome_column: str | None = None,
    outcome_name: str = "outcome",
    event_column: str | None = None,
    events: Sequence[str] = (),
    sheet: str | None = None,
    instance: int | None = None,
    blank: Sequence[str] = (),
) -> OutcomeFile:
    """Read CSV, TSV or .xlsx. A column headed `outcome_name` is an obvious one for the outcome.

    `name` is what messages and the ledger call the file, in place of a path's or "standard input".
    """
    usual = Path(source).name if isinstance(source, str | os.PathLike) else "standard input"
    name = printable((name or "").strip() or usual)[:MAX_LABEL]
    if isinstance(source, str | os.PathLike):
        data = read_bytes(Path(source), MAX_BYTES)
    else:
        data = read_stream(source, name, MAX_BYTES)
    return outcomes_in(
        _grids(data, name, sheet),
        name,
        hashlib.sha256(data).hexdigest(),
        id_column=id_column,
        outcome_column=outcome_column,
        outcome_name=outcome_name,
        event_column=event_column,
        events=events,
        instance=instance,
        blank=blank,
    )


def outcomes_in(
    grids: Sequence[Grid],
    name: str,
    sha256: str,
    *,
    id_column: str | None,
    outcome_column: str | None,
    outcome_name: str,
    event_column: str | None,
    events: Sequence[str],
    instance: int | None,
    blank: Sequence[str],
) -> OutcomeFile:
    """The outcomes in whichever grid has the columns, wherever the grids came from."""
    header = find_header(grids, name, id_column, outcome_column, outcome_name, event_column)
    rows = _rows(header, name)
    chosen = _chosen_events(header, name, [event for event, _ in rows], events)
    return OutcomeFile(
        file=name,
        sha256=sha256,
        sheet=header.grid.sheet,
        id_column=header.titles[header.patient],
        outcome_column=header.titles[header.outcome],
        events=tuple(chosen.values()),
        instance=instance,
        blanks=tuple(blank),
        rows=tuple(
            replace(row, fault="it has an outcome but no event")
            if chosen and not event and row.value and not row.fault
            else row
            for event, row in rows
            if not event or plain(event) in chosen
        ),
    )


def _grids(data: bytes, name: str, sheet: str | None) -> list[Grid]:
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            f"{name} is an old .xls file, or has a password. Save it as .xlsx or CSV, without one."
        )
    if not data.startswith(b"PK\x03\x04"):
        if sheet is not None:
            raise InputError(f"{name} is a text file, and has no sheets.", "Leave out {}.", SHEET)
        return text_grids(data, name)

    from rarsite.exchange.workbook import sheet_grids  # openpyxl is slow to import

    grids = sheet_grids(data, name)
    if not grids:
        raise InputError(
            f"{name} has no sheet that can be read. If it is a Strict Open XML file, save it as "
            "an ordinary Excel workbook."
        )
    titles = [grid.sheet or "" for grid in grids]
    if sheet is not None:
        grids = [grid for grid in grids if plain(grid.sheet or "") == plain(sheet)]
        if not grids:
            raise InputError(f"{name} has no sheet {quoted(sheet)}. Choose from: {listed(titles)}.")
        return grids
    return [grid for grid in grids if not grid.hidden]  # what nobody sees may well be stale


def _rows(header: Header, name: str) -> list[tuple[str, OutcomeRow]]:
    """Each row that is not empty, with its event."""
    last = header.row + MAX_ROWS
    # Counting first is several times quicker than reading up to the limit.
    if header.grid.most_rows > last and any(number > last for number, _ in header.grid.rows()):
        raise too_many(name, MAX_ROWS, "rows")
    found: dict[int, tuple[str, OutcomeRow]] = {}
    shifts = Shifts(header)
    for number, cells in header.grid.rows():
        if number <= header.row or not "".join(cells).strip():
            continue
        if header.grid.delimiter:
            shifts.see(number, cells)
        cells = cells + [""] * (len(header.titles) - len(cells))
        patient, value = cells[header.patient], cells[header.outcome]
        row = OutcomeRow(number, tidy(patient), tidy(value), isinstance(value, Boolean))
        found[number] = "" if header.event is None else tidy(cells[header.event]), row
    for number, fault in shifts.faults():
        found[number] = "", replace(found[number][1], fault=fault)
    return list(found.values())


def _chosen_events(
    header: Header, name: str, column: Sequence[str], asked: Sequence[str]
) -> dict[str, str]:
    """The events to take, by their plain form."""
    if isinstance(asked, str):
        asked = [asked]
    if asked and header.event is None:
        raise InputError(
            f"{name} has no obvious column of events.", "Name it with {}.", EVENT_COLUMN
        )
    present = {plain(event): event for event in dict.fromkeys(column) if event}
    choice = "Choose with {}, once for each, from: {}."
    parts = Option("event"), listed(present.values())
    if not asked and len(present) > 1:
        raise InputError(
            f"{name} holds several events, and an early visit must not pass for the primary "
            "outcome.",
            choice + " If that column does not hold visits, add {} none.",
            *parts,
            EVENT_COLUMN,
        )
    for event in asked:
        if plain(event) not in present:
            hint = suggestion(event, present.values())
            raise InputError(f"{name} has no event {quoted(event)}.{hint}", choice, *parts)
    return {plain(event): present[plain(event)] for event in asked} or present
