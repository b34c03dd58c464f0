"""A trial's sites."""

from typing import ClassVar

from rarsite.errors import Command, ForbiddenError, InputError, Option
from rarsite.text import clean_id, fold, listed, printable, quoted
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Event, Id, Listed, Open, Reason
from rarsite.trial.core.records import ALL_SITES, SiteRecord
from rarsite.trial.core.request import Change, LocalTrial, Request, Result
from rarsite.trial.core.roles import ADMINISTRATOR, DATA_MANAGER
from rarsite.trial.core.state import State, require

SITE = Option("site")


class SiteChange(Change):
    site: str
    closed: bool | None = None


class SiteList(Result):
    sites: tuple[str, ...]
    closed: tuple[str, ...]


class SiteAdded(Event, frozen=True):
    kind = "site"
    roles = ADMINISTRATOR
    listed = Listed.NOWHERE

    site: Open[Id]

    def check(self, state: State, entry: Entry) -> None:
        require(state.sites.get(fold(self.site)) is None, "its site was already there")

    def apply(self, state: State, entry: Entry) -> None:
        state.sites.add(SiteRecord(fold(self.site), self.site))

    def words(self) -> str:
        return f"site {self.site} added"


class AddSiteRequest(Request[SiteChange]):
    roles = SiteAdded.roles

    site: str

    def run(self, trial: LocalTrial) -> SiteChange:
        site = clean_id(self.site, "The site")
        with trial.act() as act:
            known = act.state.sites.get(fold(site))
            if known is None:
                act.record(SiteAdded(site))
            return SiteChange(**act.receipt, site=known.site if known else site)


class ListSitesRequest(Request[SiteList]):
    roles = ADMINISTRATOR

    def run(self, trial: LocalTrial) -> SiteList:
        with trial.act(write=False) as act:
            found = all_sites(act.state)
            closed = tuple(row.site for row in found if row.closed)
            return SiteList(**act.heading, sites=tuple(row.site for row in found), closed=closed)


class _SiteMoved(Event, frozen=True):
    roles = DATA_MANAGER
    closed: ClassVar[bool]

    site: Open[Id]
    reason: Open[Reason]

    def check(self, state: State, entry: Entry) -> None:
        require_spelling(self.site, registered_site(state, self.site))
        require(is_closed(state, self.site) != self.closed, "its site was already so")

    def apply(self, state: State, entry: Entry) -> None:
        if record := state.sites.get(fold(self.site)):
            state.sites.change(record, closed=self.closed)

    def words(self) -> str:
        return f"site {self.site} {'closed' if self.closed else 'reopened'}"


class SiteClosed(_SiteMoved, frozen=True):
    kind = "site-close"
    closed = True


class SiteOpened(_SiteMoved, frozen=True):
    kind = "site-open"
    closed = False


class _MoveSiteRequest(Request[SiteChange]):
    roles = _SiteMoved.roles
    event: ClassVar[type[_SiteMoved]]

    site: str
    reason: str

    def run(self, trial: LocalTrial) -> SiteChange:
        with trial.act() as act:
            site = registered_site(act.state, self.site)
            if is_closed(act.state, site) != self.event.closed:
                act.record(self.event(site, self.reason))
            return SiteChange(**act.receipt, site=site, closed=self.event.closed)


class CloseSiteRequest(_MoveSiteRequest):
    event = SiteClosed


class OpenSiteRequest(_MoveSiteRequest):
    event = SiteOpened


def is_closed(state: State, site: str | None) -> bool:
    record = None if site is None else state.sites.get(fold(site))
    return record is not None and record.closed


def all_sites(state: State) -> list[SiteRecord]:
    return sorted(state.sites.each(state.sites.find(ALL_SITES)), key=lambda row: row.site)


def acting_site(act: Act, site: str | None) -> str | None:
    """The site that was typed, or the actor's own if they are bound to one."""
    own, site = act.actor.site, None if site is None else clean_id(site, "The site")
    if own is not None and site is not None and fold(site) != fold(own):
        raise ForbiddenError(f"Your account is for the site {quoted(own)}.", "Leave out {}.", SITE)
    return own or site


def known_site(state: State, site: str | None) -> str | None:
    """The site's registered spelling. Until a trial has sites, any site or none will do."""
    found = None if site is None else state.sites.get(fold(site))
    if found:
        return found.site
    return registered_site(state, site) if state.sites.find(ALL_SITES) else site


def registered_site(state: State, site: str | None) -> str:
    found = state.sites.get(fold(printable(site))) if isinstance(site, str) else None
    if found is None:
        site = None if site is None else clean_id(site, "The site")
        known = listed(row.site for row in all_sites(state))
        cause = "A site is needed." if site is None else f"There is no site {quoted(site)}."
        remedy, add = "An administrator adds one with {}.", Command("site add")
        if known:
            raise InputError(cause, "Give {} from: {}. " + remedy, SITE, known, add)
        raise InputError(cause, remedy, add)
    return found.site


def require_spelling(site: str | None, registered: str | None) -> None:
    require(site == registered, "its site is not spelled as it was registered")
