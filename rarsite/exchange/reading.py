"""The one place where a user's file becomes bytes, and bytes become text."""

import codecs
import re
from pathlib import Path
from typing import BinaryIO

from rarsite.errors import InputError

MB = 1_000_000

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def too_large(name: str, limit: int) -> InputError:
    return InputError(
        f"{name} is larger than the limit of {limit // MB:,} MB. Give a smaller file."
    )


def read_stream(stream: BinaryIO, name: str, limit: int) -> bytes:
    data = stream.read(limit + 1)
    if len(data) > limit:
        raise too_large(name, limit)
    return data


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if path.stat().st_size > limit:
            raise too_large(str(path), limit)
        with path.open("rb") as file:
            return read_stream(file, str(path), limit)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None


def decode_text(data: bytes, name: str) -> str:
    """Text with \\n line endings, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # Ctrl-Z is the end-of-file mark of old Windows tools.
            text = text.lstrip("\ufeff").removesuffix("\x1a")
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(
        f"{name} is not text in UTF-8, UTF-16 or Windows-1252, or it is damaged. "
        "Save it again as UTF-8."
    )


def decode_start(data: bytes, name: str) -> str:
    """The text that a file starts with, though it may be cut short or have garbled letters."""
    text = data.decode(_encodings(data)[0], "replace")
    if "\0" in text:
        raise InputError(f"{name} is not text, or it is damaged. Save it again as UTF-8.")
    return text


def require_plain_code_page(data: bytes, name: str) -> None:
    """Refuse a file whose text would be garbled, not rejected, if read as Windows-1252."""
    if _encodings(data)[-1] != "cp1252" or data.decode(errors="ignore").encode() == data:
        return
    # Western words have few accents in a row; a UTF-8 pair means that encodings were mixed.
    found = re.search(rb"[\x80-\xff]{4}|[\xc2\xc3][\x80-\xbf]", data)
    if found:
        line = data.count(b"\n", 0, found.start()) + 1
        raise InputError(
            f"{name} is not in UTF-8, and line {line} does not look like Windows-1252 either, so "
            "its letters cannot be read with certainty. Save it again as UTF-8."
        )


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    start = data[:2000]
    if 8 * start.count(0) > len(
        start
    ):  # UTF-16 without a mark: every other byte of Latin text is zero
        return ("utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le",)
    return "utf-8", "cp1252"
