"""Breaking lines between words, before a terminal breaks them in the middle of one."""

import os
import re
import sys
import unicodedata
from collections.abc import Iterator
from typing import TextIO

UNLIMITED = sys.maxsize

# A path goes on past a space if a word soon after it holds a slash or a file's ending.
_PATH = (
    r"['(]?(?:[A-Za-z]:|~|\.\.?)?[\\/][^ ]*"
    r"(?:(?<![.,:;'])(?<!\.db)(?: [^ \\/.,:;]+){0,3}? [^ \\/:]+(?:[\\/]|\.[a-z])[^ ]*)*"
)
_WORD = re.compile(f"( *)({_PATH}|[^ ]+)")
_COMMAND_OR_WORD = re.compile(f"( *)('rarsite [^']*'[^ ]*|(?<=: )rarsite .*|{_PATH}|[^ ]+)")


def columns(stream: TextIO) -> int:
    """A terminal's width. Anywhere else a line may be searched, so it has no limit."""
    try:
        found = os.get_terminal_size(stream.fileno()).columns
    except (AttributeError, OSError, ValueError):
        return UNLIMITED
    stated = os.environ.get("COLUMNS", "")
    return (int(stated) if stated.isdecimal() else 0) or found or 80


def span(text: str) -> int:
    """The columns that the text fills."""
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text)


def wrap(text: str, width: int, first: str = "") -> list[str]:
    """Lines that start with `first` and then hang under it.

    A hash or a path that is too long gets a line to itself. The terminal folds that line without
    adding a line break, so it can still be copied.
    """
    indent = " " * span(first)
    lines, line = [], first
    for gap, word in _pieces(text, width - len(indent)):
        if span(line + gap + word) <= width:
            line += gap + word
            continue
        if line.strip():
            lines.append(line.rstrip())
        line = indent + word if span(indent + word) <= width else word
    return [*lines, line] if text.strip() else []


def _pieces(text: str, room: int) -> Iterator[tuple[str, str]]:
    """Each word with the spaces before it. A command to type counts as one, if it fits a line."""
    for gap, piece in _COMMAND_OR_WORD.findall(text):
        yield from [(gap, piece)] if span(piece) <= room else _WORD.findall(gap + piece)


def fitted(line: str, width: int) -> list[str]:
    """The line itself if it fits, or else wrapped at its own indent."""
    if span(line) <= width:
        return [line]
    text = line.lstrip(" ")
    return wrap(text, width, line.removesuffix(text))
