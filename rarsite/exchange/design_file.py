"""The design file."""

import os
import re
import tomllib
from collections.abc import Iterable
from pathlib import Path

import tomli_w

from rarsite.design.design import Design
from rarsite.errors import Command, InputError
from rarsite.exchange.reading import MB, decode_text, read_bytes, require_plain_code_page
from rarsite.text import quoted


def read_design(path: str | os.PathLike[str]) -> Design:
    """Read and validate a TOML design file."""
    path = Path(path)
    data = read_bytes(path, MB)
    require_plain_code_page(data, str(path))
    text = decode_text(data, str(path))
    try:
        return Design.from_dict(tomllib.loads(text))
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid TOML: {error}.", *_hint(text, str(error))) from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def design_text(design: Design, remarks: Iterable[str]) -> str:
    """A design file that `read_design` reads back as this design."""
    keys = {key: value for key, value in design.to_stored().items() if value is not None}
    return "".join(f"# {remark}\n" for remark in remarks) + "\n" + tomli_w.dumps(keys)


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
