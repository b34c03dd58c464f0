"""How a key is declared. The template, the options, the manual and the reports read it here."""

import dataclasses
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, get_args

from msgspec import Meta

from rarsite.design.checks import check_choice, decoded_number, limits_in_words
from rarsite.documents import Document
from rarsite.text import in_a_row

MAX_SIZE = 100_000


@dataclass(frozen=True)
class Key:
    """`limits` are a number's, or the choices, or a function that cleans a value.

    `words` is what a report says once the key is set, given its value. `since` is the first
    version of the rule to know the key, and `newer` has any of its choices that came later.
    The template sets the key to what is `suggested`, or else has its `example` in a comment.
    """

    help: str
    limits: Meta | Collection[str] | Callable[[str, Any], object] | None = None
    words: Callable[[Any], str] | None = None
    since: int = 1
    newer: Mapping[str, int] = field(default_factory=dict)
    suggested: object = None
    example: object = None
    # These come from its field.
    name: str = ""
    type: Any = None
    default: object = None

    @property
    def is_table(self) -> bool:
        return dataclasses.is_dataclass(self.type)

    @property
    def number_type(self) -> Any:
        return int if int in (self.type, *get_args(self.type)) else float

    @property
    def described(self) -> str:
        if isinstance(self.limits, Meta):
            return f"{self.help} {limits_in_words(self.limits).capitalize()}."
        if isinstance(self.limits, Collection):
            return f"{self.help} One of {in_a_row(self.limits, 'or')}."
        return self.help

    def cleaned(self, value: object) -> object:
        if self.limits is None or value is self.default:
            return value
        if isinstance(self.limits, Meta):
            return decoded_number(self.name, value, self.number_type, self.limits)
        if callable(self.limits):
            return self.limits(self.name, value)
        check_choice(self.name, value, self.limits)
        return value


def key(default: Any, help: str, limits: Any = None, **more: Any) -> Any:
    """A field of a `Table`. Its default may be MISSING, or a class to call."""
    metadata = {"key": Key(help, limits, **more)}
    if isinstance(default, type):
        return field(default_factory=default, hash=default is not dict, metadata=metadata)
    return field(default=default, metadata=metadata)


def _declared(table: type) -> dict[str, Key]:
    return {
        item.name: dataclasses.replace(
            item.metadata["key"],
            name=item.name,
            type=item.type,
            default=item.default_factory() if callable(item.default_factory) else item.default,
        )
        for item in dataclasses.fields(table)
    }


keys_of: Callable[[type], dict[str, Key]] = cache(_declared)


class Table(Document):
    """A frozen dataclass of keys, which are checked when it is made."""

    def __post_init__(self) -> None:
        for name, each in keys_of(type(self)).items():
            self._settle(name, each.cleaned(getattr(self, name)))
        self._check_together()

    def _check_together(self) -> None:
        """What no key can check alone."""

    def _settle(self, name: str, value: object) -> None:
        object.__setattr__(self, name, value)


def set_keys(table: Table) -> Iterator[tuple[Key, Any]]:
    """Those that are not at their default, with their values. A table's own follow it."""
    for name, each in keys_of(type(table)).items():
        if (value := getattr(table, name)) != each.default:
            yield each, value
            yield from set_keys(value) if each.is_table else ()


def later_keys(table: Table, version: int = 1) -> dict[str, int]:
    """What is set that this version of the rule lacks, each with the version that it needs."""
    needs = {}
    for each, value in set_keys(table):
        needs[each.name] = each.since
        if each.newer and value in each.newer:
            needs[f"the {each.name} {value}"] = each.newer[value]
    return {what: since for what, since in needs.items() if since > version}


def sentences(table: Table) -> list[str]:
    return [each.words(value) for each, value in set_keys(table) if each.words]


def stored(table: Table) -> dict[str, Any]:
    """A later key is left out unless it is set, so that earlier checkers read all that they can."""
    return {
        name: stored(value) if each.is_table else value
        for name, each in keys_of(type(table)).items()
        if (value := getattr(table, name)) != each.default or each.since == 1
    }
