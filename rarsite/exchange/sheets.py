"""Reads the cells of an .xlsx file. Of its styles it reads only number formats and checkboxes.

General readers refuse a workbook for a flaw in a style, or return an error cell as a blank.
"""

import codecs
import io
import posixpath
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import BinaryIO, NamedTuple, NoReturn, cast
from urllib.parse import unquote
from xml.etree.ElementTree import Element, XMLPullParser
from xml.parsers import expat
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS

from rarsite.errors import InputError, RarsiteError
from rarsite.exchange.grid import (
    HEADER_WITHIN,
    MAX_BYTES,
    MAX_COLUMNS,
    MAX_ROWS,
    Boolean,
    Doubtful,
    Grid,
    Rows,
    too_many,
)
from rarsite.exchange.number_formats import hides, number_text
from rarsite.exchange.reading import too_large
from rarsite.exchange.sheet_layout import Layout, column_number, row_number
from rarsite.text import quoted

UNCALCULATED = "(a formula with no saved result; open and save the file in Excel)"
# How Excel stores a control character, and an underscore that would look like the start of one.
_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f]|005[Ff])_")
_TRUE = ("1", "true")
_CHECKBOX = (
    "its cell is a checkbox, which holds FALSE even when nobody has answered. Use a column in "
    "which "
    "the outcome is typed, and is blank until it is known"
)
_UNSEEN = (
    "its cell looks empty but holds {}, which a number format or the sheet's options hide. Show it "
    "if it is the outcome, and otherwise clear the cell"
)


def sheet_grids(data: bytes, name: str) -> list[Grid]:
    with _reading(name):
        archive = ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > MAX_BYTES:
            raise too_large(f"{name}, unpacked,", MAX_BYTES)
        book, grids = _Book(archive, name), []
        for title, part, hidden in book.sheets:
            xml = archive.read(part)  # searching is far quicker than parsing
            if xml.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
                xml = xml.decode("utf-16").encode()
            most = xml.count(b"</row>") + xml.count(b":row>")
            if most > MAX_ROWS + HEADER_WITHIN:
                raise too_many(name, MAX_ROWS, "rows")
            grids.append(Grid(title, partial(book.rows, part, Layout.of(xml)), most, hidden=hidden))
        return grids


def first_rows(file: BinaryIO, name: str, count: int) -> list[list[list[str]]]:
    """The top of each sheet, hidden or not, in a workbook of any size."""
    with _reading(name), ZipFile(file) as archive:
        book = _Book(archive, name)
        return [
            [row for _, row in islice(book.rows(part, Layout()), count)]
            for _, part, _ in book.sheets
        ]


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except RarsiteError:
        raise
    except Exception:  # a damaged archive or XML can raise almost anything
        raise InputError(
            f"{name} is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV."
        ) from None


class _Style(NamedTuple):
    number_format: str = ""
    checkbox: bool = False


_PLAIN = _Style()


class _Book:
    def __init__(self, archive: ZipFile, name: str) -> None:
        self._archive, self._name = archive, name
        self._parts = {part.replace("\\", "/").lower(): part for part in archive.namelist()}
        main, *_ = self._related("", "officeDocument", "xl/workbook.xml").values()
        worksheets = self._related(main, "worksheet")
        self.sheets = [
            (sheet.attrib["name"], worksheets[link], sheet.get("state", "visible") != "visible")
            for sheet in self._elements(main, "sheet")
            for key, link in sheet.items()
            if key.endswith("}id") and link in worksheets
        ]
        # A program that writes formulas without calculating them may save 0 as each result.
        self._stale = any(e.get("fullCalcOnLoad") in _TRUE for e in self._elements(main, "calcPr"))
        self._from_1904 = any(
            each.get("date1904") in _TRUE for each in self._elements(main, "workbookPr")
        )
        self._strings = [
            _string(item)
            for part in self._related(main, "sharedStrings", "xl/sharedstrings.xml").values()
            for item in self._elements(part, "si")
        ]
        self._styles = {
            str(number): style
            for part in self._related(main, "styles", "xl/styles.xml").values()
            for number, style in enumerate(self._cell_styles(part))
        }

    def rows(self, part: str, layout: Layout) -> Rows:
        with _reading(self._name):
            yield from layout.arranged(self._cells(part, layout))

    def _cells(self, part: str, layout: Layout) -> Iterator[tuple[int, dict[int, str]]]:
        """What is not empty, by column: a whole row at a time, or else each cell by itself."""
        number = 0
        for row in self._elements(part, "row"):
            number, column = row_number(row.get("r", ""), number + 1), 0
            namespace, texts = row.tag.removesuffix("row"), {}
            for cell in row.findall(namespace + "c"):
                place = cell.get("r", "")
                letters = place.rstrip("0123456789.")
                column = column_number(letters) or column + 1
                if not layout.in_order:
                    number = row_number(place[len(letters) :], number)
                if text := self._text(cell, namespace, layout):
                    if column > MAX_COLUMNS:
                        raise too_many(self._name, MAX_COLUMNS, "columns")
                    if layout.in_order:
                        texts[column] = text
                    else:
                        yield number, {column: text}
            if texts:
                yield number, texts

    def _text(self, cell: Element, namespace: str, layout: Layout) -> str:
        code, checkbox = self._styles.get(cell.get("s", "0"), _PLAIN)
        text = self._held(cell, namespace, code)
        if checkbox and isinstance(text, Boolean):
            return Doubtful(text, _CHECKBOX)
        if text and (";" in code or layout.hides_zeros):
            number = (
                float(cell.findtext(namespace + "v") or 1) if cell.get("t", "n") == "n" else None
            )
            if hides(code, number, zeros_hidden=layout.hides_zeros):
                return Doubtful(text, _UNSEEN.format(quoted(text)))
        return text

    def _held(self, cell: Element, namespace: str, code: str) -> str:
        kind, value = cell.get("t", "n"), cell.findtext(namespace + "v")
        if kind == "inlineStr" and (inline := cell.find(namespace + "is")) is not None:
            return _string(inline)
        if cell.find(namespace + "f") is not None:
            unsaved = value is None or (not value and kind != "str")
            if unsaved or (self._stale and value in ("0", "0.0") and kind in ("n", "str")):
                return UNCALCULATED
        if not value:
            return ""
        if kind == "n":
            return number_text(value, code, self._from_1904)
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return Boolean({"1": "TRUE", "0": "FALSE"}.get(value, value.upper()))
        return _unescaped(value)

    def _cell_styles(self, part: str) -> list[_Style]:
        codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        for own in self._elements(part, "numFmts"):
            codes |= {each.get("numFmtId", ""): each.get("formatCode", "") for each in own}
        return [
            _Style(
                codes.get(style.get("numFmtId", "0"), ""),
                any(each.tag.endswith("}xfComplement") for each in style.iter()),
            )
            for styles in self._elements(part, "cellXfs")
            for style in styles
        ]

    def _related(self, part: str, kind: str, usual: str = "") -> dict[str, str]:
        """The parts of one kind that `part` links to and that are there, by each link's ID."""
        folder, file = posixpath.split(part.replace("\\", "/"))
        links = self._parts.get(posixpath.join(folder, "_rels", f"{file}.rels").lower())
        found = {}
        for link in self._elements(links, "Relationship") if links else ():
            target = unquote(link.get("Target", "")).replace("\\", "/")
            path = posixpath.normpath(posixpath.join(folder, target)).lstrip("/").lower()
            if link.get("Type", "").endswith(f"/{kind}") and path in self._parts:
                found[link.attrib["Id"]] = self._parts[path]
        return found or ({"": self._parts[usual]} if usual in self._parts else {})

    def _elements(self, part: str, tag: str) -> Iterator[Element]:
        """In any namespace, since Strict Open XML has its own. Each is emptied once used."""
        guard, ending = expat.ParserCreate(), "}" + tag
        guard.StartDoctypeDeclHandler = _refuse_doctype
        parser: XMLPullParser[Element] = XMLPullParser()
        with self._archive.open(part) as file:
            while chunk := file.read(2**14):
                guard.Parse(chunk)
                parser.feed(chunk)
                for _, element in cast("Iterator[tuple[str, Element]]", parser.read_events()):
                    if element.tag.endswith(ending):
                        yield element
                        element.clear()
        parser.close()


def _refuse_doctype(*_: object) -> NoReturn:
    raise ValueError("it could declare entities that expand without end")


def _string(item: Element) -> str:
    """Plain text or its formatted runs, without the phonetic guide."""
    runs = (item, *(run for run in item if run.tag.endswith("}r")))
    return _unescaped("".join(t.text or "" for run in runs for t in run if t.tag.endswith("}t")))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text
