"""Who may use a trial through the server."""

import hashlib
import secrets
from dataclasses import dataclass
from typing import ClassVar, NamedTuple, cast

from sqlalchemy import bindparam, select

from rarsite.checks import check_choice
from rarsite.errors import Command, InputError, RefusedError
from rarsite.store.database import Database
from rarsite.store.tables import accounts, trials
from rarsite.text import MAX_ID, clean_text, fold, optional_reason, quoted, suggestion
from rarsite.trial.access.sites import SITE, registered_site, require_spelling
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Id, Name, Open, Reason
from rarsite.trial.core.records import ACCOUNTS, ALL_ACCOUNTS, AccountRecord
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.results import Change, Result
from rarsite.trial.core.roles import ADMINISTRATOR, ROLES, Actor, Role, Roles, a_holder_of
from rarsite.trial.core.state import Objection, State, require

_BY_TOKEN = (
    select(trials.c.id, trials.c.name, *(accounts.c[name] for name in ACCOUNTS.columns))
    .join_from(accounts, trials)
    .where(accounts.c.token_hash == bindparam("hash"), ~accounts.c.revoked)
)


@dataclass(frozen=True, kw_only=True)
class User:
    name: str
    role: str
    site: str | None
    revoked: bool


@dataclass(frozen=True, kw_only=True)
class UserChange(User, Change):
    token: str | None = None


@dataclass(frozen=True, kw_only=True)
class UserList(Result):
    users: tuple[User, ...]


class UserAdded(Event, frozen=True):
    kind: ClassVar[str] = "user"
    roles: ClassVar[Roles] = ADMINISTRATOR

    name: Open[Name]
    role: Open[Role]
    site: Open[Id | None]
    token_hash: Concealed[str]

    def check(self, state: State, entry: Entry) -> None:
        require_spelling(self.site, _site_for(state, self.role, self.site))
        if any(not account.revoked for account in _named(state, self.name)):
            raise RefusedError(
                f"{quoted(self.name)} already has an account.",
                "For a new token or role, revoke it first.",
            )

    def apply(self, state: State, entry: Entry) -> None:
        state.accounts.add(
            AccountRecord(entry.number, self.name, self.role, self.site, self.token_hash)
        )


class Revoked(Event, frozen=True):
    kind: ClassVar[str] = "revoke"
    roles: ClassVar[Roles] = ADMINISTRATOR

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


class AddUserRequest(Request[UserChange]):
    roles: ClassVar[Roles] = UserAdded.roles

    name: str
    role: str
    site: str | None = None

    def run(self, trial: LocalTrial) -> UserChange:
        name = clean_text(self.name, "The user name", MAX_ID)
        check_choice("The role", self.role, ROLES)
        token = f"rarsite_{secrets.token_hex(32)}"
        with trial.act() as act:
            site = _site_for(act.state, self.role, self.site)
            act.record(UserAdded(name, cast(Role, self.role), site, _hashed(token)))
            return UserChange(
                **act.receipt, **vars(_user(_named(act.state, name)[-1])), token=token
            )


class RevokeUserRequest(Request[UserChange]):
    roles: ClassVar[Roles] = Revoked.roles

    name: str
    reason: str | None = None

    def run(self, trial: LocalTrial) -> UserChange:
        name, reason = clean_text(self.name, "The user name", MAX_ID), optional_reason(self.reason)
        with trial.act() as act:
            found = _named(act.state, name)
            if not found:
                hint = suggestion(name, (account.name for account in _everyone(act.state)))
                raise InputError(
                    f"There is no user {quoted(name)}.{hint}",
                    "{} lists them.",
                    Command("user list"),
                )
            if not found[-1].revoked:
                act.record(Revoked(found[-1].entry, found[-1].name, reason))
            return UserChange(**act.receipt, **vars(_user(_named(act.state, name)[-1])))


class ListUsersRequest(Request[UserList]):
    roles: ClassVar[Roles] = ADMINISTRATOR

    def run(self, trial: LocalTrial) -> UserList:
        with trial.act(write=False) as act:
            return UserList(**act.heading, users=tuple(map(_user, _everyone(act.state))))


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


def _user(account: AccountRecord) -> User:
    return User(name=account.name, role=account.role, site=account.site, revoked=account.revoked)


def _hashed(token: str) -> str:
    # A token has 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(token.encode()).hexdigest()


class Bearer(NamedTuple):
    """What a token claims. Each act confirms the account again."""

    trial_id: int
    trial: str
    role: str
    actor: Actor


def authenticate(database: Database, token: str, deadline: float) -> Bearer | None:
    row = database.first_row(_BY_TOKEN, {"hash": _hashed(token)}, deadline=deadline)
    if row is None:
        return None
    account = AccountRecord(*row[2:])
    return Bearer(row[0], str(row[1]), account.role, Actor.with_token(account))
