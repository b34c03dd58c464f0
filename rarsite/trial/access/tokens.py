"""Replacing or ending an account's token, and nothing else of it."""

from dataclasses import replace

from rarsite.trial.access.accounts import (
    NO_TOKEN,
    UserChange,
    in_use,
    last_day,
    latest_named,
    new_token,
    require_account,
    require_unexpired,
    user_change,
)
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.event import Concealed, Event, Listed, Name, Open
from rarsite.trial.core.request import LocalTrial, Request
from rarsite.trial.core.roles import ADMINISTRATOR
from rarsite.trial.core.state import State, require


class TokenChanged(Event, frozen=True):
    kind = "token"
    roles = ADMINISTRATOR
    listed = Listed.NOWHERE

    account: Concealed[int]
    name: Open[Name]
    ended: Open[bool]
    expires: Open[str | None]
    token_hash: Concealed[str]

    def check(self, state: State, entry: Entry) -> None:
        require_account(state, self.account, self.name)
        require(self.ended == self.token_hash.startswith(NO_TOKEN), "it misstates what it did")
        if self.expires is not None:
            require_unexpired(self.expires, entry.day)

    def apply(self, state: State, entry: Entry) -> None:
        if account := state.accounts.get(self.account):
            state.accounts.change(account, token_hash=self.token_hash, expires=self.expires)

    def words(self) -> str:
        return f"token of {self.name} {'ended' if self.ended else 'replaced'}"


class ChangeTokenRequest(Request[UserChange]):
    roles = TokenChanged.roles

    name: str
    end: bool = False
    expires: str | None = None

    def run(self, trial: LocalTrial) -> UserChange:
        expires, (token, kept) = last_day(self.expires, not self.end), new_token(not self.end)
        with trial.act() as act:
            account = in_use(latest_named(act.state, self.name))
            if not (self.end and account.token_hash.startswith(NO_TOKEN)):
                until = None if self.end else expires or account.expires
                act.record(TokenChanged(account.entry, account.name, self.end, until, kept))
            return replace(user_change(act, account), token=token)
