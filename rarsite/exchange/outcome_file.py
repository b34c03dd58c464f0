"""Reads a data manager's file into rows of ID and value. The trial says what a value means."""

import hashlib
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from rarsite.errors import InputError
from rarsite.exchange.columns import Header, find_header, plain
from rarsite.exchange.delimited import text_grids
from rarsite.exchange.grid import MAX_BYTES, MAX_ROWS, Boolean, Grid, tidy, too_many
from rarsite.exchange.reading import read_bytes, read_stream
from rarsite.text import MAX_LABEL, listed, printable, quoted, suggestion
from rarsite.trial.importing import OutcomeFile, OutcomeRow

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_outcomes(
    source: str | os.PathLike[str] | BinaryIO,
    *,
    id_column: str | None = None,
    outcome_column: str | None = None,
    outcome_name: str = "outcome",
    events: Sequence[str] = (),
    sheet: str | None = None,
) -> OutcomeFile:
    """Read CSV, TSV or .xlsx. A column headed `outcome_name` is an obvious one for the outcome."""
    if isinstance(source, str | os.PathLike):
        name = printable(Path(source).name)[:MAX_LABEL]
        data = read_bytes(Path(source), MAX_BYTES)
    else:
        name = "standard input"
        data = read_stream(source, name, MAX_BYTES)
    header = find_header(_grids(data, name, sheet), name, id_column, outcome_column, outcome_name)
    rows = _rows(header, name)
    chosen = _chosen_events(header, name, [event for event, _ in rows], events)
    return OutcomeFile(
        file=name,
        sha256=hashlib.sha256(data).hexdigest(),
        sheet=header.grid.sheet,
        id_column=header.titles[header.patient],
        outcome_column=header.titles[header.outcome],
        events=tuple(chosen.values()),
        rows=tuple(
            replace(row, fault="it has an outcome but no event")
            if chosen and not event and row.value
            else row
            for event, row in rows
            if not event or plain(event) in chosen or row.fault
        ),
    )


def _grids(data: bytes, name: str, sheet: str | None) -> list[Grid]:
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            f"{name} is an old .xls file, or has a password. Save it as .xlsx or CSV, without one."
        )
    if not data.startswith(b"PK\x03\x04"):
        if sheet is not None:
            raise InputError(f"{name} is a text file, and has no sheets. Leave out --sheet.")
        return text_grids(data, name)

    from rarsite.exchange.workbook import sheet_grids  # openpyxl is slow to import

    grids = sheet_grids(data, name)
    titles = [grid.sheet or "" for grid in grids]
    if sheet is not None:
        grids = [grid for grid in grids if plain(grid.sheet or "") == plain(sheet)]
        if not grids:
            raise InputError(f"{name} has no sheet {quoted(sheet)}. Choose from: {listed(titles)}.")
    return grids


def _rows(header: Header, name: str) -> list[tuple[str, OutcomeRow]]:
    """Each row that is not empty, with its event."""
    width, is_text = len(header.titles), header.grid.sheet is None
    found: list[tuple[str, OutcomeRow]] = []
    widths, overlong = set(), []
    last = header.row + MAX_ROWS
    # Counting first is several times quicker than reading up to the limit.
    if header.grid.most_rows > last and any(number > last for number, _ in header.grid.rows()):
        raise too_many(name, MAX_ROWS, "rows")
    for number, cells in header.grid.rows():
        if number <= header.row or not "".join(cells).strip():
            continue
        widths.add(len(cells))
        if is_text and len(cells) > width:
            overlong.append((len(found), any(map(tidy, cells[width:]))))
        cells += [""] * (width - len(cells))
        value = cells[header.outcome]
        row = OutcomeRow(
            number, tidy(cells[header.patient]), tidy(value), isinstance(value, Boolean)
        )
        found.append(("" if header.event is None else tidy(cells[header.event]), row))
    # A delimiter at the end of every line is harmless. On some lines only, it shows a shift.
    for place, filled in overlong:
        if filled or len(widths) > 1:
            fault = (
                f"it has more cells than the header's {width}, so its values may have shifted. "
                "Put quotes around any cell that holds the delimiter"
            )
            found[place] = found[place][0], replace(found[place][1], fault=fault)
    return found


def _chosen_events(
    header: Header, name: str, column: Sequence[str], asked: Sequence[str]
) -> dict[str, str]:
    """The events to take, by their plain form."""
    if isinstance(asked, str):
        asked = [asked]
    if asked and header.event is None:
        raise InputError(
            f"{name} has no column of events, such as redcap_event_name. Leave out --event."
        )
    present = {plain(event): event for event in dict.fromkeys(column) if event}
    choice = f"Choose with --event, once for each, from: {listed(present.values())}."
    if not asked and len(present) > 1:
        raise InputError(
            f"{name} holds several events, and an early visit must not pass for the primary "
            f"outcome. {choice}"
        )
    for event in asked:
        if plain(event) not in present:
            hint = suggestion(event, present.values())
            raise InputError(f"{name} has no event {quoted(event)}.{hint} {choice}")
    return {plain(event): present[plain(event)] for event in asked} or present
