"""The commented design file that `rarsite template` writes, made from the keys."""

import json
import textwrap
import tomllib
from collections.abc import Iterator

from rarsite.design.design import Design
from rarsite.design.keys import Key, keys_of
from rarsite.exchange.level_remarks import remarks

_WIDTH, _COMMENTS_AT = 100, 32


def template_text() -> str:
    tie = remarks(
        template_design(), "rarsite calibrate design.toml --range 0.01,0.99 --guard 0.1 --seed 1"
    )
    opening = (
        "A rarsite design. It is frozen when the trial is created.",
        "For the rule and the test of Pin, Villar and Rosenberger, comment out smoothing and "
        "nominal_alpha.",
    )
    return "".join(f"# {line}\n" for line in (*opening, *tie)) + _keys_text()


def _keys_text() -> str:
    keys = keys_of(Design).values()
    tables = [key for key in keys if key.is_table or isinstance(key.default, dict)]
    lines = [""]
    for key in (*(key for key in keys if key not in tables), *tables):
        lines += _table(key) if key in tables else _setting(key, key.since == 1)
    return "\n".join(lines) + "\n"


def template_design() -> Design:
    return Design.from_dict(tomllib.loads(_keys_text()))


def _table(table: Key) -> Iterator[str]:
    yield ""
    yield from _commented(f"[{table.name}]", table, active=table.since == 1)
    if isinstance(table.example, dict):
        yield from (f"# {name} = {json.dumps(value)}" for name, value in table.example.items())
    for key in keys_of(table.type).values() if table.is_table else ():
        yield from _setting(key, key.since == table.since == 1)


def _setting(key: Key, usual: bool) -> Iterator[str]:
    value = next(each for each in (key.suggested, key.example, key.default) if each is not None)
    active = key.suggested is not None or (usual and key.example is None)
    return _commented(f"{key.name} = {json.dumps(value)}", key, active=active)


def _commented(line: str, key: Key, *, active: bool) -> Iterator[str]:
    start = f"{'' if active else '# '}{line}".ljust(_COMMENTS_AT - 2)
    rest = f"{'#':>{_COMMENTS_AT + 1}} "
    yield from textwrap.wrap(
        key.described,
        _WIDTH,
        initial_indent=f"{start}  # ",
        subsequent_indent=rest,
        break_on_hyphens=False,
    )
