"""Writes Excel's .xlsx files."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.utils import get_column_letter


def write_workbook(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    book = Workbook(write_only=True)
    sheet = book.create_sheet("patients")
    sheet.freeze_panes = "A2"
    for column, title in enumerate(header, 1):
        width = 28 if title.endswith(("_at", "_reason")) else 14
        sheet.column_dimensions[get_column_letter(column)].width = width

    def cell(value: object) -> object:
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, value)
        # Typed and formatted as text, so that it is no formula and keeps its zeros when edited.
        text.data_type, text.number_format = "s", "@"
        return text

    sheet.append(list(header))
    for row in rows:
        sheet.append([cell(value) for value in row])
    book.save(path)
