"""The queue of messages, which several servers may share. One that waits has a `next_try`."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from itertools import starmap

from sqlalchemy import ColumnElement, and_, func, select

from rarsite.documents import Document
from rarsite.store.database import Database
from rarsite.store.tables import accounts, logins, messages, trials
from rarsite.trial.access.logins import of_account
from rarsite.trial.core import entries

FIRST_PAUSE, LONGEST_PAUSE = timedelta(seconds=15), timedelta(minutes=15)
# Longer than one message's time-outs together. After it, its sender is taken to have died.
CLAIM_LASTS = timedelta(minutes=35)
GIVE_UP_AFTER = timedelta(days=5)  # RFC 5321, section 4.5.4.1
_AT_ONCE = 100

_ADDRESSED = messages.outerjoin(
    accounts,
    and_(accounts.c.trial_id == messages.c.trial_id, accounts.c.entry == messages.c.account),
).outerjoin(
    logins,
    and_(
        logins.c.trial_id == messages.c.trial_id,
        logins.c.account == messages.c.account,
        ~accounts.c.revoked,
    ),
)


@dataclass(frozen=True)
class Letter:
    """`address` is the account's present one, so correcting it saves what is waiting."""

    trial_id: int
    account: int
    topic: str
    subject: str
    body: str
    queued_at: str
    attempts: int
    name: str | None
    address: str | None

    @property
    def row(self) -> ColumnElement[bool]:
        own = of_account(messages, self.trial_id, self.account)
        return and_(own, messages.c.topic == self.topic, messages.c.queued_at == self.queued_at)

    @property
    def too_old(self) -> bool:
        return self.queued_at <= entries.ago(GIVE_UP_AFTER)

    @property
    def untouched(self) -> ColumnElement[bool]:
        """Its row, unless another server has tried it since it was read."""
        return and_(self.row, messages.c.attempts == self.attempts)


@dataclass(frozen=True)
class Unsent:
    trial: str
    user: str
    email: str | None
    subject: str
    queued_at: str
    attempts: int
    next_try: str | None
    error: str | None


class Outbox(Document):
    sent: int
    last_sent: str | None
    unsent: tuple[Unsent, ...]
    given_up: tuple[Unsent, ...] = ()


def due_letters(database: Database) -> list[Letter]:
    own = ("trial_id", "account", "topic", "subject", "body", "queued_at", "attempts")
    query = (
        select(*(messages.c[name] for name in own), accounts.c.name, logins.c.email)
        .select_from(_ADDRESSED)
        .where(messages.c.next_try <= entries.now())
        .order_by(messages.c.next_try)
        .limit(_AT_ONCE)
    )
    with database.transaction(write=False) as connection:
        return list(starmap(Letter, connection.execute(query)))


def claim(database: Database, letter: Letter) -> bool:
    """Whether this server, and no other, is to send it."""
    claimed = {"attempts": letter.attempts + 1, "next_try": entries.ago(-CLAIM_LASTS)}
    with database.transaction(write=True) as connection:
        taking = messages.update().where(letter.untouched).values(claimed)
        return bool(connection.execute(taking).rowcount)


def note_sent(database: Database, letter: Letter) -> None:
    sent = {"sent_at": entries.now(), "next_try": None, "error": None}
    with database.transaction(write=True) as connection:
        connection.execute(messages.update().where(letter.row).values(sent))


def pause_after(failures: int) -> timedelta:
    return min(FIRST_PAUSE * (1 << min(failures, 16)), LONGEST_PAUSE)


def note_failed(
    database: Database, letters: Iterable[Letter], error: str, *, claimed: bool, final: bool = False
) -> None:
    with database.transaction(write=True) as connection:
        for letter in letters:
            again = None if final or letter.too_old else entries.ago(-pause_after(letter.attempts))
            connection.execute(
                messages.update()
                .where(letter.row if claimed else letter.untouched)
                .values(attempts=letter.attempts + 1, next_try=again, error=error)
            )


def drop(database: Database, letter: Letter) -> None:
    with database.transaction(write=True) as connection:
        connection.execute(messages.delete().where(letter.untouched))


def read_outbox(database: Database) -> Outbox:
    own = ("subject", "queued_at", "attempts", "next_try", "error")
    waiting = (
        select(trials.c.name, accounts.c.name, logins.c.email, *(messages.c[name] for name in own))
        .select_from(_ADDRESSED.join(trials, trials.c.id == messages.c.trial_id))
        .where(messages.c.sent_at.is_(None))
        .order_by(messages.c.queued_at, *messages.primary_key)
    )
    done = select(func.count(messages.c.sent_at), func.max(messages.c.sent_at))
    with database.transaction(write=False) as connection:
        database.require_current(connection)
        sent, last_sent = connection.execute(done).one()
        unsent = tuple(Unsent(*row) for row in connection.execute(waiting))
    return Outbox(
        sent=sent,
        last_sent=last_sent,
        unsent=tuple(each for each in unsent if each.next_try),
        given_up=tuple(each for each in unsent if not each.next_try),
    )
