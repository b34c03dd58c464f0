"""Excel's .xlsx files, in and out."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from itertools import islice, repeat
from pathlib import Path
from typing import Any, BinaryIO

from openpyxl import Workbook, load_workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.utils import get_column_letter

from rarsite.errors import InputError, RarsiteError
from rarsite.exchange.grid import (
    HEADER_WITHIN,
    MAX_BYTES,
    MAX_COLUMNS,
    MAX_ROWS,
    Boolean,
    Grid,
    Rows,
    too_many,
)
from rarsite.exchange.reading import too_large

UNCALCULATED = "(a formula with no saved result; open and save the file in Excel)"


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter
            yield
    except RarsiteError:
        raise
    except Exception:  # a damaged archive or XML can make the reader raise almost anything
        raise InputError(
            f"{name} is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV."
        ) from None


def sheet_grids(data: bytes, name: str) -> list[Grid]:
    with _reading(name):
        has_formulas, most = _inspect(data, name)
        load = partial(load_workbook, read_only=True, keep_links=False)
        values = load(io.BytesIO(data), data_only=True)
        formulas = load(io.BytesIO(data)) if has_formulas else None
        # A program that writes formulas without calculating them may save 0 as each result.
        stale = b'fullCalcOnLoad="1"' in _part(data, "xl/workbook.xml")
        return [
            Grid(
                sheet.title,
                partial(_rows, name, sheet, formulas and formulas[sheet.title], stale),
                most,
                hidden=sheet.sheet_state != "visible",
            )
            for sheet in values.worksheets
        ]


def first_rows(file: BinaryIO, name: str, count: int) -> list[list[list[str]]]:
    """The top of each sheet, hidden or not, in a workbook of any size."""
    with _reading(name), closing(load_workbook(file, read_only=True, keep_links=False)) as book:
        return [
            [list(map(_text, cells)) for _, cells in islice(_cells(sheet), count)]
            for sheet in book.worksheets
        ]


def _part(data: bytes, name: str) -> bytes:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return archive.read(name) if name in archive.namelist() else b""


def _inspect(data: bytes, name: str) -> tuple[bool, int]:
    """Apply the limits before the slow parsing; say if there are formulas, and the most rows."""
    has_formulas, most = False, 0
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_BYTES:
            raise too_large(f"{name}, unpacked,", MAX_BYTES)
        for part in archive.infolist():
            if "worksheets/" in part.filename:
                with archive.open(part) as file:
                    xml = file.read(part.file_size)
                most = max(most, xml.count(b"</row>") + xml.count(b":row>"))
                if most > MAX_ROWS + HEADER_WITHIN:
                    raise too_many(name, MAX_ROWS, "rows")
                has_formulas |= any(tag in xml for tag in (b"<f>", b"<f ", b":f>", b":f "))
    return has_formulas, most


def _cells(sheet: Any) -> Iterator[tuple[int, Sequence[Any]]]:
    sheet.reset_dimensions()  # some programs state a size that leaves out most of the sheet
    # No real sheet is longer, and a false row number must not cost a billion empty rows.
    return (row for row in enumerate(islice(sheet.iter_rows(), 2**21), 1) if row[1])


def _rows(name: str, sheet: Any, formulas: Any, stale: bool) -> Rows:
    pairs = zip(_cells(sheet), _cells(formulas) if formulas else repeat((0, ())), strict=False)
    while True:
        with _reading(name):
            pair = next(pairs, None)
            if pair is None:
                return
            (number, cells), (_, written) = pair
            texts = [_text(cell) for cell in cells]
            for column, cell in enumerate(written):
                saved = cells[column]
                unsaved = saved.value is None or (stale and saved.value == 0)
                if cell.data_type == "f" and saved.data_type == "n" and unsaved:
                    texts[column] = UNCALCULATED
        if any(texts[MAX_COLUMNS:]):
            raise too_many(name, MAX_COLUMNS, "columns")
        if any(texts):
            yield number, texts


def _text(cell: Any) -> str:
    """The cell as Excel shows it, as far as that matters for an ID or an outcome."""
    value = cell.value
    if isinstance(value, bool):
        return Boolean(str(value).upper())
    if isinstance(value, int | float):
        if abs(value) >= 1e15:  # Excel has already lost its last digits
            return f"{value:.14E}"
        if value == int(value):
            padded = re.fullmatch("0+", cell.number_format or "")
            return str(int(value)).zfill(len(padded[0]) if padded else 0)
    return "" if value is None else str(value)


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
