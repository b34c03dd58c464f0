"""A trial's sites."""

from dataclasses import dataclass

from rarsite.errors import ForbiddenError, InputError
from rarsite.store.tables import sites
from rarsite.text import clean_id, fold, listed, quoted
from rarsite.trial.core.act import Act
from rarsite.trial.core.payloads import SiteAdded
from rarsite.trial.core.results import Change, Result


@dataclass(frozen=True, kw_only=True)
class SiteChange(Change):
    site: str


@dataclass(frozen=True, kw_only=True)
class SiteList(Result):
    sites: tuple[str, ...]


def _registered(act: Act) -> dict[str, str]:
    return {row.site_key: row.site for row in act.find(sites)}


def add_site(act: Act, site: str) -> SiteChange:
    site = clean_id(site, "The site")
    known = _registered(act).get(fold(site))
    if known is None:
        added = SiteAdded(site)
        act.log("site", added)
        act.insert(sites, **added.as_row())
    return SiteChange(**act.heading, changed=not known, ledger_hash=act.head, site=known or site)


def list_sites(act: Act) -> SiteList:
    return SiteList(**act.heading, sites=tuple(sorted(_registered(act).values())))


def acting_site(act: Act, site: str | None) -> str | None:
    """The site that was typed, or the actor's own if they are bound to one."""
    own, site = act.actor.site, None if site is None else clean_id(site, "The site")
    if own is not None and site is not None and fold(site) != fold(own):
        raise ForbiddenError(f"Your account is for the site {quoted(own)}. Leave out --site.")
    return own or site


def known_site(act: Act, site: str | None) -> str | None:
    """The site's registered spelling. Until a trial has sites, any site or none will do."""
    known = _registered(act)
    return _among(known, site) if known else site


def registered_site(act: Act, site: str | None) -> str:
    return _among(_registered(act), site)


def _among(known: dict[str, str], site: str | None) -> str:
    found = None if site is None else known.get(fold(clean_id(site, "The site")))
    if found is None:
        problem = "A site is needed." if site is None else f"There is no site {quoted(site)}."
        choice = f"Give --site from: {listed(sorted(known.values()))}. " if known else ""
        raise InputError(f"{problem} {choice}An administrator adds one with 'rarsite site add'.")
    return found
