"""Who may use a trial through the server."""

import hashlib
import secrets
from dataclasses import dataclass, replace
from typing import NamedTuple, cast, get_args

from sqlalchemy import bindparam, select

from rarsite.design import check_choice
from rarsite.errors import InputError, RefusedError
from rarsite.store.database import Database
from rarsite.store.tables import accounts, trials
from rarsite.text import MAX_ID, clean_text, fold, optional_reason, quoted, suggestion
from rarsite.trial.access.sites import registered_site
from rarsite.trial.core.act import Act, Actor, AnyRow
from rarsite.trial.core.payloads import Revoked, Role, UserAdded
from rarsite.trial.core.results import Change, Result

ROLES = get_args(Role)

_BY_TOKEN = (
    select(accounts, trials.c.name.label("trial"))
    .join(trials)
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


class Bearer(NamedTuple):
    """What a token proves."""

    trial_id: int
    trial: str
    account: int
    role: str
    actor: Actor


def _hashed(token: str) -> str:
    # A token has 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(token.encode()).hexdigest()


def _user(row: AnyRow) -> User:
    return User(name=row.name, role=row.role, site=row.site, revoked=row.revoked)


def _named(act: Act, name: str) -> list[AnyRow]:
    return [
        row for row in act.connection.execute(act.select(accounts)) if fold(row.name) == fold(name)
    ]


def add_user(act: Act, name: str, role: str, site: str | None) -> UserChange:
    name = clean_text(name, "The user name", MAX_ID)
    check_choice("--role", role, ROLES)
    if role == "coordinator":
        site = registered_site(act, site)
    elif site is not None:
        raise InputError(f"A {role} works across all sites. Leave out --site.")
    if any(not row.revoked for row in _named(act, name)):
        raise RefusedError(
            f"{quoted(name)} already has an account. For a new token or role, revoke it first."
        )
    token = f"rarsite_{secrets.token_hex(32)}"
    added = UserAdded(name, cast(Role, role), site, _hashed(token))
    act.insert(accounts, **added.as_row(act.log("user", added)))
    user = User(name=name, role=role, site=site, revoked=False)
    return UserChange(**act.heading, **vars(user), changed=True, ledger_hash=act.head, token=token)


def revoke_user(act: Act, name: str, reason: str | None) -> UserChange:
    reason, found = optional_reason(reason), _named(act, clean_text(name, "The user name", MAX_ID))
    if not found:
        hint = suggestion(name, (user.name for user in list_users(act).users))
        raise InputError(f"There is no user {quoted(name)}.{hint} 'rarsite user list' lists them.")
    row = found[-1]
    if not row.revoked:
        act.log("revoke", Revoked(row.entry, row.name, reason))
        act.update(accounts, {"entry": row.entry}, revoked=True)
    user = vars(replace(_user(row), revoked=True))
    return UserChange(**act.heading, **user, changed=not row.revoked, ledger_hash=act.head)


def list_users(act: Act) -> UserList:
    rows = act.connection.execute(act.select(accounts))
    return UserList(**act.heading, users=tuple(map(_user, rows)))


def authenticate(database: Database, token: str) -> Bearer | None:
    row = database.first_row(_BY_TOKEN, {"hash": _hashed(token)})
    if row is None:
        return None
    return Bearer(
        row.trial_id, row.trial, row.entry, row.role, Actor(row.name, f"token:{row.role}", row.site)
    )


def is_revoked(act: Act, account: int) -> bool:
    row = act.find(accounts, entry=account).first()
    return row is None or bool(row.revoked)
