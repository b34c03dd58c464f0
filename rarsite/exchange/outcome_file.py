"""Reads a data manager's file into rows of ID and value. The trial says what a value means."""

import hashlib
import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import BinaryIO

from rarsite.errors import InputError
from rarsite.exchange.columns import SHEET, Header, find_header, plain
from rarsite.exchange.delimited import text_grids
from rarsite.exchange.formats import ZIP, require_importable
from rarsite.exchange.grid import (
    MAX_BYTES,
    MAX_ROWS,
    Boolean,
    Covered,
    Disguised,
    Doubtful,
    Grid,
    as_seen,
    tidy,
    too_many,
)
from rarsite.exchange.reading import read_bytes, read_stream
from rarsite.exchange.row_names import RowNames
from rarsite.exchange.selection import (
    Line,
    chosen_events,
    in_events,
    instance_in,
    of_instance,
)
from rarsite.exchange.shifts import Shifts
from rarsite.exchange.standing import completed, reviewed
from rarsite.text import MAX_LABEL, clean_text, fold, listed, printable, quoted
from rarsite.trial.core.request import in_bulk
from rarsite.trial.outcomes.importing import OutcomeFile
from rarsite.trial.outcomes.reading import OutcomeRow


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
    instance: int | Sequence[int] | None = None,
    blank: Sequence[str] = (),
    review_column: str | None = None,
    complete_only: bool = False,
) -> OutcomeFile:
    """Read CSV, TSV or .xlsx. A column headed `outcome_name` is an obvious one for the outcome.

    `name` is what messages and the ledger call the file, in place of a path's or "standard input".
    `instance` chooses among the repeats of a form, and `blank` lists words for "not yet known".
    `review_column` can reject a row, and `complete_only` waits until a REDCap form is complete.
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
        review_column=review_column,
        complete_only=complete_only,
    )


@in_bulk()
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
    instance: int | Sequence[int] | None,
    blank: Sequence[str],
    review_column: str | None,
    complete_only: bool,
) -> OutcomeFile:
    """The outcomes in whichever grid has the columns, wherever the grids came from."""
    header = find_header(
        grids, name, id_column, outcome_column, outcome_name, event_column, review_column
    )
    blanks = tuple(clean_text(word, "A word for not yet known") for word in _several(blank))
    row_names, unread = RowNames(header), list[OutcomeRow]()
    lines = _lines(header, name, {fold(word) for word in blanks}, row_names, unread)
    other_reading = row_names.reading(name, ids_named=id_column is not None)
    asked = instance if isinstance(instance, Sequence) else () if instance is None else (instance,)
    instances, warnings = tuple(dict.fromkeys(asked)), list[str]()
    chosen = chosen_events(header, name, lines, _several(events))
    accepted, rejected = reviewed(header, in_events(lines, chosen), warnings)
    wanted = of_instance(header, name, accepted, instances)
    elsewhere = _answered(lines) - _answered(rejected) - _answered(wanted)
    return OutcomeFile(
        file=name,
        sha256=sha256,
        sheet=header.grid.sheet,
        id_column=header.titles[header.patient],
        outcome_column=header.titles[header.outcome],
        events=tuple(chosen.values()),
        instance=instances[0] if len(instances) == 1 else None,
        instances=instances if len(instances) > 1 else None,
        blanks=blanks,
        review_column=review_column,
        complete_only=complete_only,
        skipped=len(rejected),
        elsewhere=elsewhere,
        rows=tuple(line.row for line in completed(header, name, wanted, complete_only, warnings)),
        rejected=tuple(line.row.patient for line in rejected),
        unread=tuple(unread),
        other_reading=other_reading,
        warnings=tuple(warnings),
    )


def _answered(lines: Iterable[Line]) -> int:
    return sum(1 for line in lines if line.row.value)


def _several(texts: Sequence[str]) -> Sequence[str]:
    return [texts] if isinstance(texts, str) and texts else texts


def _grids(data: bytes, name: str, sheet: str | None) -> list[Grid]:
    require_importable(data, name)
    if not data.startswith(ZIP):
        if sheet is not None:
            raise InputError(f"{name} is a text file, and has no sheets.", "Leave out {}.", SHEET)
        return text_grids(data, name)

    from rarsite.exchange.sheets import sheet_grids  # openpyxl is slow to import

    grids = sheet_grids(data, name)
    if not grids:
        raise InputError(f"{name} has no sheet of cells.", "Save it again as .xlsx or CSV.")
    titles = [grid.sheet or "" for grid in grids]
    if sheet is not None:
        grids = [grid for grid in grids if plain(grid.sheet or "") == plain(sheet)]
        if not grids:
            raise InputError(f"{name} has no sheet {quoted(sheet)}. Choose from: {listed(titles)}.")
        return grids
    return [grid for grid in grids if not grid.hidden]  # what nobody sees may well be stale


def _lines(
    header: Header, name: str, blanks: set[str], row_names: RowNames, unread: list[OutcomeRow]
) -> list[Line]:
    """Each row that is not empty. What might be an outcome, and is in none, goes to `unread`."""
    last = header.row + MAX_ROWS
    # Counting first is several times quicker than reading up to the limit.
    if header.grid.most_rows > last and any(number > last for number, _ in header.grid.rows()):
        raise too_many(name, MAX_ROWS, "rows")
    found: dict[int, Line] = {}
    shifts = Shifts(header)
    event, instance, complete = header.event, header.instance, header.complete
    reviews = *header.reviews, *header.like_reviews
    for number, cells in header.grid.rows():
        if number < header.row and len(cells) > max(header.patient, header.outcome):
            above = tidy(cells[header.patient]), tidy(cells[header.outcome])
            unread.append(OutcomeRow(number, *above, fault="it lies above the titles"))
        if number <= header.row or not "".join(cells).strip():
            continue
        row_names.see(number, cells)
        if header.grid.delimiter:
            shifts.see(number, cells)
        cells = cells + [""] * (len(header.titles) - len(cells))
        patient, value = cells[header.patient], cells[header.outcome]
        text, boolean = tidy(value), isinstance(value, Boolean)
        if blanks and not boolean and fold(text) in blanks:
            text = ""
        shown = patient.shown if isinstance(patient, Disguised) else None
        row = OutcomeRow(number, tidy(patient), text, boolean, shown=shown)
        if text and header.grid.sheet is not None:
            read = (
                cells[k] for k in (header.outcome, header.patient, event, instance) if k is not None
            )
            if doubt := next((cell.why for cell in read if isinstance(cell, Doubtful)), None):
                row = replace(row, fault=doubt)
        if isinstance(value, Covered):
            why = f"its cell is part of the merge {value.merge}. Unmerge it, and fill in each"
            unread.append(OutcomeRow(number, row.patient, tidy(value.seen), fault=why))
        found[number] = Line(
            row,
            "" if event is None else tidy(cells[event]),
            "" if instance is None else instance_in(cells[instance]),
            tuple(as_seen(cells[k]) for k in reviews) if reviews else (),
            "" if complete is None else cells[complete],
        )
    unread += shifts.within_notes()
    values = cache(lambda: {x.row.patient: x.row.value for x in found.values() if x.row.value})
    for number, fault in shifts.faults(values):
        found[number] = Line(replace(found[number].row, fault=fault))
    return list(found.values())
