"""Tables that spreadsheets, R and pandas read as they are."""

import csv
import dataclasses
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TextIO

from rarsite.text import FORMULA_STARTS
from rarsite.trial.results import Export, ExportedPatient

Rows = Iterable[Sequence[object]]


def write_csv(file: TextIO, header: Sequence[str], rows: Rows) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(header)
    writer.writerows([_csv_cell(value) for value in row] for row in rows)


def _csv_cell(value: object) -> object:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, str) and value.startswith(FORMULA_STARTS):
        return f"'{value}"
    return value


def write_table(path: Path, header: Sequence[str], rows: Rows) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        write_csv(file, header, rows)


def write_export(path: Path, export: Export) -> None:
    columns = [
        item.name
        for item in dataclasses.fields(ExportedPatient)
        if export.unblinded or item.default is dataclasses.MISSING
    ]
    rows = (
        [*(getattr(patient, column) for column in columns), export.rehearsal]
        for patient in export.patients
    )
    write_table(path, [*columns, "rehearsal"], rows)
