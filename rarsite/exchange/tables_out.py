"""Tables that spreadsheets, R and pandas read as they are."""

import csv
import dataclasses
import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TextIO

from rarsite.exchange.columns import means_something
from rarsite.text import FORMULA_STARTS
from rarsite.trial.core.request import APPENDED, BY_KEY

Rows = Iterable[Sequence[object]]


def write_csv(file: TextIO, header: Sequence[str], rows: Rows) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(header)
    writer.writerows([_csv_cell(value) for value in row] for row in rows)


def _csv_cell(value: object) -> object:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, dict):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, str) and value.startswith(FORMULA_STARTS):
        return f"'{value}"
    return value


def write_table(path: Path, header: Sequence[str], rows: Rows) -> None:
    if path.suffix.lower() == ".xlsx":
        from rarsite.exchange.workbook import write_workbook  # openpyxl is slow to import

        write_workbook(path, header, rows)
        return
    write_csv(file := io.StringIO(), header, rows)
    text = file.getvalue()
    # Without a byte-order mark Excel garbles accents. Plain ASCII needs none, so it gets none.
    path.write_bytes(text.encode("utf-8" if text.isascii() else "utf-8-sig"))


def write_records(
    path: Path, kind: type, records: Sequence[object], *, unblinded: bool, rehearsal: bool
) -> None:
    """One column per field of `kind`. The fields with a default are the concealed ones.

    Those with metadata come last, so that no column of an earlier release moves.
    """
    fields = dataclasses.fields(kind)
    shown = (item for item in fields if unblinded or item.default is dataclasses.MISSING)
    first = [item.name for item in shown if not item.metadata]
    last = [item.name for item in fields if item.metadata == APPENDED]
    keyed = [
        (item.name, key)
        for item in fields
        if item.metadata == BY_KEY
        for key in (records and getattr(records[0], item.name)) or ()
    ]
    taken = {"rehearsal", *(item.name for item in fields)}
    titles = [
        f"{name}_{key}"
        if name != "factors" or key.lower() in taken or means_something(key)
        else key
        for name, key in keyed
    ]
    rows = (
        [
            *(getattr(record, name) for name in first),
            rehearsal,
            *(getattr(record, name) for name in last),
            *(getattr(record, name)[key] for name, key in keyed),
        ]
        for record in records
    )
    write_table(path, [*first, "rehearsal", *last, *titles], rows)
