"""What a page is made of. Only the templates write HTML, so users' text stays text."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple
from urllib.parse import urlencode

Tone = Literal["plain", "hint", "done", "warning", "large", "code"]


class Part:
    """`parts.html` has a macro of each subclass's name."""


@dataclass(frozen=True)
class Text(Part):
    text: str
    tone: Tone = "plain"


@dataclass(frozen=True)
class Heading(Part):
    text: str


@dataclass(frozen=True)
class Facts(Part):
    pairs: Sequence[tuple[str, str]]


class Link(NamedTuple):
    text: str
    href: str


@dataclass(frozen=True)
class Links(Part):
    links: Sequence[Link]


@dataclass(frozen=True)
class Table(Part):
    """A cell is text, or a list of links."""

    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[str | list[Link]]]


@dataclass(frozen=True)
class Picture(Part):
    source: str
    description: str


@dataclass(frozen=True)
class Chart(Part):
    """A line through `points`, which run from 0 to 1 both ways, with the labels of its axes."""

    description: str
    points: Sequence[tuple[float, float]]
    first: str
    last: str
    top: str


# What is false is left out.
Parts = Sequence[Part | Literal[False, "", 0] | None]


@dataclass(frozen=True)
class View:
    """With `later`, the page is sent at once, and those parts follow when they are ready.

    A page of no account says itself if it concerns a `rehearsal`.
    """

    title: str
    parts: Parts
    status: int = 200
    later: Callable[[], Parts] | None = None
    rehearsal: bool = False

    def after(self, warning: str, status: int) -> "View":
        return replace(self, parts=[Text(warning, "warning"), *self.parts], status=status)


class Redirect(NamedTuple):
    """`key` replaces the one in the browser's cookie."""

    to: str
    key: str | None = None


class Download(NamedTuple):
    name: str
    content: bytes


Reply = View | Redirect | Download


def address(path: str, /, **query: object) -> str:
    given = {name: value for name, value in query.items() if value not in (None, "")}
    return f"{path}?{urlencode(given)}" if given else path
