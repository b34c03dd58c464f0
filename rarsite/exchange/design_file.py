"""The design file."""

import os
import re
import tomllib
from collections.abc import Iterable, Mapping, MutableMapping
from pathlib import Path
from typing import Any

import tomlkit

from rarsite.design.design import Design
from rarsite.errors import Command, InputError
from rarsite.exchange.reading import MB, decode_text, read_bytes, require_plain_code_page
from rarsite.text import quoted


def text_of(path: Path) -> str:
    data = read_bytes(path, MB)
    require_plain_code_page(data, str(path))
    return decode_text(data, str(path))


def read_design(path: str | os.PathLike[str]) -> Design:
    """Read and validate a TOML design file."""
    return _parsed(text_of(Path(path)), path, keep_level=True)


def read_uncalibrated(path: Path) -> Design:
    """Without the nominal_alpha that is about to be replaced, which may no longer be valid."""
    return _parsed(text_of(path), path, keep_level=False)


def _parsed(text: str, path: object, *, keep_level: bool) -> Design:
    try:
        keys = tomllib.loads(text)
        if not keep_level and isinstance(keys.get("analysis"), dict):
            keys["analysis"].pop("nominal_alpha", None)
        return Design.from_dict(keys)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid TOML: {error}.", *_hint(text, str(error))) from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def design_text(design: Design, remarks: Iterable[str], original: str = "") -> str:
    """A file that `read_design` reads as this design. It keeps the comments of an `original`."""
    document = tomlkit.parse(original)
    before = _parsed(original, "The design", keep_level=False).to_stored() if original else {}
    before.get("analysis", {})["nominal_alpha"] = None  # so that any old one goes
    _amend(document, before, design.to_stored())
    return "".join(f"# {remark}\n" for remark in remarks) + "\n" + document.as_string().lstrip("\n")


def _amend(
    table: MutableMapping[str, Any], before: Mapping[str, Any], now: Mapping[str, Any]
) -> None:
    for name in before.keys() - now.keys():
        table.pop(name, None)
    for name, value in now.items():
        if value == before.get(name) or value is None:
            continue
        if isinstance(value, Mapping):
            table.setdefault(name, {})
            _amend(table[name], before.get(name, {}), value)
        else:
            table[name] = value


def _hint(text: str, message: str) -> tuple[str, *tuple[Command, ...]]:
    place = re.search(r"at line (\d+)", message)
    if place is None:
        return "Compare it with the file that {} writes.", Command("template")
    line = text.split("\n")[int(place[1]) - 1]
    if re.search("[“”‘’„]", line):
        remedy = 'Replace its curly quotes with straight ones (").'
    elif re.search("[\xa0\u200b\u202f\ufeff]", line):
        remedy = "It holds a non-breaking or invisible space; retype it."
    elif "\\" in line:
        remedy = "Put text that holds a backslash in single quotes."
    else:
        remedy = "Write key = value, with text in quotes and a point in decimals."
    return (f"The line is {quoted(line.strip())}. {remedy}",)
