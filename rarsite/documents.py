"""Results as JSON-ready values."""

import dataclasses
from functools import cache
from typing import Any


def to_document(value: Any) -> Any:
    """Plain dicts and lists. A field that defaults to None is left out while it is None."""
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, list | tuple):
        return [to_document(item) for item in value]
    if isinstance(value, dict):
        return {key: to_document(item) for key, item in value.items()}
    kind: type = type(value)
    return {
        name: to_document(item)
        for name, optional in _fields(kind)
        if (item := getattr(value, name)) is not None or not optional
    }


@cache
def _fields(kind: type) -> list[tuple[str, bool]]:
    return [(item.name, item.default is None) for item in dataclasses.fields(kind)]
