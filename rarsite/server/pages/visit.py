"""One request for a page, and the list of pages."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rarsite.design.design import Design
from rarsite.remote.routes import BODY_LIMIT
from rarsite.server.pages.parts import Part, Reply, Text, View
from rarsite.trial.access.sites import all_sites
from rarsite.trial.api import Trial
from rarsite.trial.core.records import SiteRecord
from rarsite.trial.core.request import LocalTrial
from rarsite.trial.core.roles import Roles


class Upload(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True)
class Sent:
    """A posted form's `values`, or else the query's."""

    page: "Page"
    posted: bool
    values: Mapping[str, str]
    upload: Upload | None


@dataclass(frozen=True)
class Visit(Sent):
    """By someone who is signed in."""

    place: LocalTrial

    @property
    def trial(self) -> Trial:
        return Trial(self.place)

    def may(self, roles: Roles) -> bool:
        return bool(self.place.actor.account and self.place.actor.account.role in roles)

    def done(self, news: str, *more: Part) -> View:
        """The page that says what its form did."""
        return View(self.page.title, [Text(news, "done"), *more])

    @cached_property
    def design(self) -> Design:
        with self.place.act(write=False) as act:
            return act.state.design

    @cached_property
    def sites(self) -> list[SiteRecord]:
        with self.place.act(write=False) as act:
            return all_sites(act.state)


class Page(NamedTuple):
    """`roles` are those of its request. It stands for the `commands` that a remedy may name."""

    path: str
    title: str
    roles: Roles = ()
    menu: bool = False
    commands: tuple[str, ...] = ()
    slow: bool = False
    body_limit: int = BODY_LIMIT


Handler = Callable[[Visit], Reply]
# In the order of the menu.
PAGES: dict[Page, Handler] = {}


def page(
    path: str,
    title: str,
    roles: Roles,
    *commands: str,
    menu: bool = False,
    slow: bool = False,
    body_limit: int = BODY_LIMIT,
) -> Callable[[Handler], Handler]:
    def declare(handler: Handler) -> Handler:
        PAGES[Page(path, title, roles, menu, commands, slow, body_limit)] = handler
        return handler

    return declare
