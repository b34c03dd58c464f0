"""Who acts, and in which role."""

import getpass
import unicodedata
from dataclasses import dataclass
from typing import Literal, get_args

from rarsite.errors import ForbiddenError
from rarsite.text import MAX_ID, clean_text, printable
from rarsite.trial.core.records import AccountRecord

Role = Literal["coordinator", "data-manager", "statistician", "monitor", "pharmacist", "on-call"]
Roles = tuple[Role, ...]

ROLES: Roles = get_args(Role)
COORDINATOR: Roles = ("coordinator",)
DATA_MANAGER: Roles = ("data-manager",)
STATISTICIAN: Roles = ("statistician",)
MONITOR: Roles = ("monitor",)
PHARMACIST: Roles = ("pharmacist",)
ON_CALL: Roles = ("on-call",)
# No account has this: it takes direct access to the database.
ADMINISTRATOR: Roles = ()

BY_TOKEN = "token:"


def a_holder_of(role: str) -> str:
    return "someone on call" if role in ON_CALL else f"a {role}"


def require_role(role: str, roles: Roles) -> None:
    if role not in roles:
        whom = " or ".join(map(a_holder_of, roles)) or "the trial's administrator"
        raise ForbiddenError(f"{a_holder_of(role).capitalize()} may not do this.", f"Ask {whom}.")


@dataclass(frozen=True)
class Actor:
    """One with an `account` is held to its role and site. One without has the database itself."""

    name: str
    login: str
    account: AccountRecord | None = None

    @classmethod
    def local(cls, user: str | None) -> "Actor":
        login = _login_name()
        return cls(login if user is None else clean_text(user, "The user name", MAX_ID), login)

    @classmethod
    def with_token(cls, account: AccountRecord) -> "Actor":
        return cls(account.name, f"{BY_TOKEN}{account.role}", account)

    @property
    def site(self) -> str | None:
        return self.account.site if self.account else None


def _login_name() -> str:
    try:
        name = getpass.getuser()
    except (ImportError, KeyError, OSError):  # Windows has no `pwd`, and a container no names
        return "unknown"
    # The name comes from the environment. Without a colon it cannot pass for an account's login.
    return printable(unicodedata.normalize("NFKC", name)).replace(":", "_")[:MAX_ID]
