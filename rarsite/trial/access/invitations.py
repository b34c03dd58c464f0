"""Inviting an account's owner to sign in from a browser."""

import base64
import secrets
from dataclasses import replace

from rarsite.trial.access.accounts import (
    UserChange,
    latest_named,
    require_account,
    user_change,
)
from rarsite.trial.access.logins import accounts_of, hashed, sign_out
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Listed, Name, Open
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.roles import ADMINISTRATOR
from rarsite.trial.core.state import State

PATH = "/invitation"


class Invited(Event, frozen=True):
    kind = "invite"
    roles = ADMINISTRATOR
    listed = Listed.NOWHERE

    account: Concealed[int]
    name: Open[Name]
    password_only: Open[bool]

    def check(self, state: State, entry: Entry) -> None:
        require_account(state, self.account, self.name)

    def apply(self, state: State, entry: Entry) -> None:
        """Its secrets are kept apart from the record."""

    def words(self) -> str:
        return f"{self.name} invited"


class InviteUserRequest(Request[UserChange]):
    roles = Invited.roles

    name: str
    password_only: bool = False

    def run(self, trial: LocalTrial) -> UserChange:
        key, totp = secrets.token_hex(32), base64.b32encode(secrets.token_bytes(20)).decode()
        with trial.act() as act:
            account = latest_named(act.state, self.name)
            act.record(Invited(account.entry, account.name, self.password_only))
            person = sign_out(
                act.connection,
                act.trial_id,
                account.entry,
                invitation_hash=hashed(key),
                invited_at=act.at,
                totp_secret=None if self.password_only else totp,
            )
            # In the query, which the server's log leaves out.
            path, others = f"{PATH}?key={key}", accounts_of(act.connection, person or "")
            still = tuple(each.words() for each in others) or None
            return replace(user_change(act, account), invitation=path, other_accounts=still)
