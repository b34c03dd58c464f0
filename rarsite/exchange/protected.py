"""The files that no output may replace, known by their content."""

import re
from collections.abc import Iterable
from pathlib import Path

from rarsite.errors import InputError
from rarsite.exchange.formats import ZIP
from rarsite.exchange.grid import HEADER_WITHIN
from rarsite.exchange.reading import MB, decode_start

_DATABASES = (b"SQLite format 3\0", b"PGDMP", b"--\n-- PostgreSQL database dump")
# Titles that only an export or an audit file has. What follows them is data, not a header.
_REPLACEABLE = ({"sequence", "enrolled_at"}, {"actor", "hash"})


def require_replaceable(path: Path) -> None:
    """Refuse a packing list, a database or a backup, and whatever might be one.

    Call it with no database open: closing any handle on a file drops SQLite's locks on it.
    """
    try:
        what = _protected_kind(path) if path.exists() else None
    except (OSError, InputError):
        what = "unreadable, so it may be a packing list or a database"
    if what:
        raise InputError(f"{path} is {what}, and is not overwritten. Choose another name.")


def _protected_kind(path: Path) -> str | None:
    if not path.is_file():  # opening a pipe would wait for ever
        return "not an ordinary file"
    tables: Iterable[Iterable[list[str]]]
    with path.open("rb") as file:
        start = file.read(MB)
        if start.startswith(_DATABASES):
            return "a database or a backup"
        if start.startswith(ZIP):
            from rarsite.exchange.sheets import first_rows  # openpyxl is slow to import

            tables = first_rows(file, str(path), HEADER_WITHIN)
        else:
            lines = decode_start(start, str(path)).splitlines()[:HEADER_WITHIN]
            # Not the importer's strict parsing: a stray quote must not hide the titles.
            tables = [(re.split(r"[,;\t|]", line) for line in lines)]
    return "a packing list" if any(map(_lists_kits, tables)) else None


def _lists_kits(rows: Iterable[list[str]]) -> bool:
    """Few titles are needed, as a pharmacy may have added, moved or deleted columns."""
    for row in rows:
        titles = {cell.strip('\ufeff" ').lower().replace(" ", "_") for cell in row}
        if "shipment" not in titles and any(marks <= titles for marks in _REPLACEABLE):
            return False
        if "kit" in titles and titles & {"shipment", "arm", "arm_label"}:
            return True
    return False
