"""One request for a page, and the list of pages."""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from rarsite.design.design import Design
from rarsite.remote.routes import BODY_LIMIT
from rarsite.server.credentials import Keys
from rarsite.server.pages.parts import Part, Reply, Text, View
from rarsite.server.pages.submissions import Submission
from rarsite.server.sessions import Session
from rarsite.store.database import Database
from rarsite.trial.access.sites import all_sites
from rarsite.trial.api import Trial
from rarsite.trial.core.act import Act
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
    """To a page of one account."""

    place: LocalTrial
    submission: Submission

    @property
    def role(self) -> str:
        return self.place.actor.account.role if self.place.actor.account else ""

    def looking(self) -> AbstractContextManager[Act]:
        return self.place.act(write=False)

    @property
    def trial(self) -> Trial:
        return Trial(self.place)

    def may(self, roles: Roles) -> bool:
        return self.role in roles

    def done(self, news: str, *more: Part) -> View:
        """The page that says what its form did."""
        return View(self.page.title, [Text(news, "done"), *more])

    @cached_property
    def design(self) -> Design:
        with self.looking() as act:
            return act.state.design

    @cached_property
    def sites(self) -> list[SiteRecord]:
        with self.looking() as act:
            return all_sites(act.state)


@dataclass(frozen=True)
class Call(Sent):
    """To a page of no one account, such as signing in."""

    database: Database
    keys: Keys
    session: Session | None


class Page(NamedTuple):
    """`roles` are those of its request. It stands for the `commands` that a remedy may name.

    A `repeatable` one answers a form that has acted by running it again.
    """

    path: str
    title: str
    roles: Roles = ()
    menu: bool = False
    commands: tuple[str, ...] = ()
    slow: bool = False
    body_limit: int = BODY_LIMIT
    repeatable: bool = False


Handler = Callable[[Visit], Reply]
# In the order of the menu.
PAGES: dict[Page, Handler] = {}
OPEN_PAGES: dict[Page, Callable[[Call], Reply]] = {}


def page(
    path: str,
    title: str,
    roles: Roles,
    *commands: str,
    menu: bool = False,
    **options: Any,
) -> Callable[[Handler], Handler]:
    def declare(handler: Handler) -> Handler:
        PAGES[Page(path, title, roles, menu, commands, **options)] = handler
        return handler

    return declare


def open_page(page: Page) -> Callable[[Callable[[Call], Reply]], Callable[[Call], Reply]]:
    """It is `slow` if its form hashes a password."""
    return lambda handler: OPEN_PAGES.setdefault(page, handler)
