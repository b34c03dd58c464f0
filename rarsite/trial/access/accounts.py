"""Who may use a trial through the server."""

import secrets
from dataclasses import replace
from datetime import timedelta
from typing import Any, cast

from msgspec import structs
from sqlalchemy import func, select

from rarsite.design.checks import check_choice, expiry_day
from rarsite.documents import Document
from rarsite.errors import Command, InputError, Option, RefusedError
from rarsite.store.tables import failures, logins, messages, people
from rarsite.text import MAX_ID, clean_text, fold, quoted, suggestion
from rarsite.trial.access.logins import (
    FAILURES_COUNT_FOR,
    change_login,
    clean_address,
    hashed,
    of_account,
    sign_out,
)
from rarsite.trial.access.sites import SITE, registered_site, require_spelling
from rarsite.trial.core.act import Act
from rarsite.trial.core.entries import Entry, ago
from rarsite.trial.core.event import Concealed, Event, Id, Listed, Name, Open, Reason
from rarsite.trial.core.records import ALL_ACCOUNTS, AccountRecord
from rarsite.trial.core.request import Change, LocalTrial, Request, Result
from rarsite.trial.core.roles import ADMINISTRATOR, ROLES, Role, a_holder_of
from rarsite.trial.core.state import Objection, State, require

INVITATION_LASTS = timedelta(hours=72)
_USE = "the token is to work"
# Starts what is kept in place of a token's hash, where there is none.
NO_TOKEN = "none:"


class User(Document):
    """`expires` is its token's last day, and `sign_in` says how far it is set up for a browser.

    `failed_sign_ins` are those of the last hour.
    """

    name: str
    role: str
    site: str | None
    revoked: bool
    expires: str | None = None
    email: str | None = None
    sign_in: str | None = None
    last_used: str | None = None
    has_token: bool = True
    failed_sign_ins: int = 0


class UserChange(User, Change):
    """`invitation` is a path on the server. The old password still opens `other_accounts`."""

    token: str | None = None
    invitation: str | None = None
    other_accounts: tuple[str, ...] | None = None


class UserList(Result):
    users: tuple[User, ...]


class UserAdded(Event, frozen=True):
    kind = "user"
    roles = ADMINISTRATOR
    listed = Listed.NOWHERE

    name: Open[Name]
    role: Open[Role]
    site: Open[Id | None]
    token_hash: Concealed[str]

    def check(self, state: State, entry: Entry) -> None:
        require_spelling(self.site, _site_for(state, self.role, self.site))
        if any(not account.revoked for account in _named(state, self.name)):
            raise RefusedError(
                f"{quoted(self.name)} already has an account.",
                "For a new role, revoke it first. For a new token, use {}.",
                Command("user token"),
            )

    def apply(self, state: State, entry: Entry) -> None:
        state.accounts.add(self.record(entry))

    def record(self, entry: Entry) -> AccountRecord:
        return AccountRecord(entry.number, self.name, self.role, self.site, self.token_hash)

    def words(self) -> str:
        return f"account added for {self.name}"


class UserAddedUntil(UserAdded, frozen=True):
    version = 2

    expires: Open[str]

    def check(self, state: State, entry: Entry) -> None:
        super().check(state, entry)
        require_unexpired(self.expires, entry.day)

    def record(self, entry: Entry) -> AccountRecord:
        return structs.replace(super().record(entry), expires=self.expires)


class Revoked(Event, frozen=True):
    kind = "revoke"
    roles = ADMINISTRATOR
    listed = Listed.NOWHERE

    account: Concealed[int]
    name: Open[Name]
    reason: Open[Reason | None]

    def check(self, state: State, entry: Entry) -> None:
        account = self._account(state)
        require(account.name == self.name and not account.revoked, "its account was not in use")

    def apply(self, state: State, entry: Entry) -> None:
        state.accounts.change(self._account(state), revoked=True)

    def _account(self, state: State) -> AccountRecord:
        account = state.accounts.get(self.account)
        if account is None:
            raise Objection("its account does not exist")
        return account

    def words(self) -> str:
        return f"account of {self.name} revoked"


class AddUserRequest(Request[UserChange]):
    roles = UserAdded.roles

    name: str
    role: str
    site: str | None = None
    email: str | None = None
    expires: str | None = None
    token: bool = True

    def run(self, trial: LocalTrial) -> UserChange:
        name = clean_text(self.name, "The user name", MAX_ID)
        check_choice("The role", self.role, ROLES)
        email = None if self.email is None else clean_address(self.email)
        expires, (token, kept) = last_day(self.expires, self.token), new_token(self.token)
        with trial.act() as act:
            added = (
                name,
                cast(Role, self.role),
                _site_for(act.state, self.role, self.site),
                kept,
            )
            entry = act.record(UserAddedUntil(*added, expires) if expires else UserAdded(*added))
            login = {"trial_id": act.trial_id, "account": entry.number, "email": email}
            act.connection.execute(logins.insert(), login)
            return replace(user_change(act, latest_named(act.state, name)), token=token)


class RevokeUserRequest(Request[UserChange]):
    roles = Revoked.roles

    name: str
    reason: str | None = None

    def run(self, trial: LocalTrial) -> UserChange:
        with trial.act() as act:
            account = latest_named(act.state, self.name)
            if not account.revoked:
                act.record(Revoked(account.entry, account.name, self.reason))
                sign_out(act.connection, act.trial_id, account.entry, email=None)
            return user_change(act, account)


class SetEmailRequest(Request[UserChange]):
    roles = ADMINISTRATOR

    name: str
    email: str | None

    def run(self, trial: LocalTrial) -> UserChange:
        email = None if self.email is None else clean_address(self.email)
        with trial.act() as act:
            account = in_use(latest_named(act.state, self.name))
            changed = _users(act)[account.entry].email != email
            change_login(act.connection, act.trial_id, account.entry, email=email)
            if changed:  # what could not be sent to the old one is tried again
                lost = messages.c.sent_at.is_(None), messages.c.next_try.is_(None)
                own = of_account(messages, act.trial_id, account.entry)
                act.connection.execute(messages.update().where(own, *lost).values(next_try=act.at))
            return replace(user_change(act, account), changed=changed)


class ListUsersRequest(Request[UserList]):
    roles = ADMINISTRATOR

    def run(self, trial: LocalTrial) -> UserList:
        with trial.act(write=False) as act:
            return UserList(**act.heading, users=tuple(_users(act).values()))


def new_token(wanted: bool) -> tuple[str | None, str]:
    """And what is kept of it."""
    token = f"rarsite_{secrets.token_hex(32)}"
    return (token, hashed(token)) if wanted else (None, NO_TOKEN + secrets.token_hex(16))


def last_day(expires: str | None, has_token: bool) -> str | None:
    if expires is not None and not has_token:
        raise InputError(
            "Only a token expires, and there is none.", "Leave out {}.", Option("expires")
        )
    return None if expires is None else expiry_day(expires, _USE)


def require_unexpired(expires: str, day: str) -> None:
    if expiry_day(expires, _USE) < day:
        raise InputError(
            f"The token would already have expired, on {expires}.",
            "Check the date, and give it as {}.",
            Option("expires"),
        )


def latest_named(state: State, name: str) -> AccountRecord:
    name = clean_text(name, "The user name", MAX_ID)
    if found := _named(state, name):
        return found[-1]
    hint = suggestion(name, (account.name for account in _everyone(state)))
    raise InputError(
        f"There is no user {quoted(name)}.{hint}", "{} lists them.", Command("user list")
    )


def require_account(state: State, entry: int, name: str) -> None:
    account = in_use(latest_named(state, name))
    require((account.entry, account.name) == (entry, name), "its account is another")


def in_use(account: AccountRecord) -> AccountRecord:
    if account.revoked:
        raise RefusedError(
            f"The account of {quoted(account.name)} has been revoked.",
            "Open a new one with {}.",
            Command("user add"),
        )
    return account


def _site_for(state: State, role: str, site: str | None) -> str | None:
    if role == "coordinator":
        return registered_site(state, site)
    if site is not None:
        raise InputError(
            f"{a_holder_of(role).capitalize()} works across all sites.", "Leave out {}.", SITE
        )
    return None


def _everyone(state: State) -> list[AccountRecord]:
    return list(state.accounts.each(state.accounts.find(ALL_ACCOUNTS)))


def _named(state: State, name: str) -> list[AccountRecord]:
    return [account for account in _everyone(state) if fold(account.name) == fold(name)]


def _users(act: Act) -> dict[int, User]:
    recent = failures.c.person == logins.c.person, failures.c.at > ago(FAILURES_COUNT_FOR)
    failed = select(func.count()).where(*recent).scalar_subquery().label("failed")
    rows = act.connection.execute(
        select(logins, people.c.password_hash, people.c.totp_secret.label("app"), failed)
        .outerjoin(people, people.c.person == logins.c.person)
        .where(logins.c.trial_id == act.trial_id)
    )
    kept = {row.account: row._asdict() for row in rows}
    return {
        account.entry: User(
            name=account.name,
            role=account.role,
            site=account.site,
            revoked=account.revoked,
            expires=account.expires,
            email=login.get("email"),
            last_used=login.get("last_used"),
            sign_in=_sign_in(login),
            has_token=not (account.revoked or account.token_hash.startswith(NO_TOKEN))
            and (account.expires or act.day) >= act.day,
            failed_sign_ins=login.get("failed", 0),
        )
        for account in _everyone(act.state)
        for login in [kept.get(account.entry, {})]
    }


def _sign_in(login: dict[str, Any]) -> str | None:
    if login.get("password_hash"):
        return "password and code" if login["app"] else "password only"
    if login.get("invitation_hash"):
        return "invited" if login["invited_at"] > ago(INVITATION_LASTS) else "invitation expired"
    return None


def user_change(act: Act, account: AccountRecord) -> UserChange:
    return UserChange(**act.receipt, **vars(_users(act)[account.entry]))
