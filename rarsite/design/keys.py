"""What the design's keys share."""

import dataclasses
from typing import Any

MAX_SIZE = 100_000
# A key that release 0.1 lacks. Stored only if used, so that its clients and checkers still read
# every design that they could run.
OPTIONAL = {"optional": True}


def options_used(section: Any) -> list[str]:
    return [
        item.name for item in dataclasses.fields(section) if item.metadata and is_set(section, item)
    ]


def is_set(section: object, item: dataclasses.Field[Any]) -> bool:
    default = item.default_factory() if callable(item.default_factory) else item.default
    return bool(getattr(section, item.name) != default)
