"""Files that cannot be imported, named for what they are, whatever they are called."""

import io
import re
import zipfile

from rarsite.errors import InputError
from rarsite.text import listed

ZIP = b"PK\x03\x04"
_SAVE = "Save it as .xlsx or CSV."
_UNPACK = "Unpack it, and import the file that holds the outcomes."
_BY_START = (
    (rb"\xd0\xcf\x11\xe0", "an old .xls file, or has a password", f"{_SAVE[:-1]}, without one."),
    (rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a", "a compressed archive", _UNPACK),
    (rb"%PDF-", "a PDF", "Export the data as .xlsx or CSV."),
    (rb"\$FL[23]@", "an SPSS data file", _SAVE),
    (rb"<stata_dta>", "a Stata data file", _SAVE),
    (
        rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table|meta)\b",
        "a web page or XML, which some programs export as .xls",
        f"Open it in a spreadsheet. {_SAVE}",
    ),
)
_BY_PART = {
    "content.xml": "an OpenDocument file, such as .ods",
    "xl/workbook.bin": "a binary .xlsb workbook",
    "index/document.iwa": "an Apple Numbers file",
    "word/document.xml": "a Word document",
}


def require_importable(data: bytes, name: str) -> None:
    for start, what, remedy in _BY_START:
        if re.match(start, data[:1000]):
            raise InputError(f"{name} is {what}.", remedy)
    if not data.startswith(ZIP):
        return
    try:
        parts = zipfile.ZipFile(io.BytesIO(data)).namelist()
    except Exception:  # whatever the damage, the workbook's reader reports it
        return
    known = {part.replace("\\", "/").lower() for part in parts}
    for part, what in _BY_PART.items():
        if part in known:
            raise InputError(f"{name} is {what}.", _SAVE)
    if known.isdisjoint(("[content_types].xml", "_rels/.rels")):
        raise InputError(f"{name} is a .zip archive of {listed(parts, 5)}.", _UNPACK)
