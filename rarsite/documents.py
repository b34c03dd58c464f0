"""Results as JSON-ready values."""

import dataclasses
from dataclasses import field
from functools import cache
from typing import Any, dataclass_transform


@dataclass_transform(frozen_default=True, kw_only_default=True, field_specifiers=(field,))
class Document:
    """Each subclass is a frozen dataclass, whose fields are keywords, and its keys in a file."""

    def __init_subclass__(cls) -> None:
        if cls.__module__.startswith("rarsite."):  # a user's subclass brings its own decorator
            dataclasses.dataclass(frozen=True, kw_only=True)(cls)


def to_document(value: Any) -> Any:
    """Plain dicts and lists. A field that defaults to None is left out while it is None.

    With the metadata `beside`, it is left out only while the field named there is None.
    """
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, list | tuple):
        return [to_document(item) for item in value]
    if isinstance(value, dict):
        return {key: to_document(item) for key, item in value.items()}
    kind: type = type(value)
    return {
        name: to_document(getattr(value, name))
        for name, needs in _fields(kind)
        if needs is None or getattr(value, needs) is not None
    }


@cache
def _fields(kind: type) -> list[tuple[str, str | None]]:
    return [
        (item.name, item.metadata.get("beside", item.name) if item.default is None else None)
        for item in dataclasses.fields(kind)
    ]
