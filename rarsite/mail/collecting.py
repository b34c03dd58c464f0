"""Queuing messages for what is new in a trial. It reads first, and writes only if it must."""

import time
from collections import defaultdict
from dataclasses import dataclass, field

from sqlalchemy import Connection, select

from rarsite.mail import notices
from rarsite.mail.notices import Notice
from rarsite.mail.postmarks import LAST_ENTRY, ON, add_mark, move_mark, read_marks
from rarsite.store import statements
from rarsite.store.database import Database
from rarsite.store.tables import ledger, logins, messages, trials
from rarsite.trial.access.logins import IN_USE, Bearer, of_account
from rarsite.trial.core import entries
from rarsite.trial.core.act import acting
from rarsite.trial.core.entries import Entry
from rarsite.trial.core.records import AccountRecord
from rarsite.trial.core.roles import Actor

# A backlog is queued in parts, and a busy database is left for later, so that no act is held up.
_ENTRIES_AT_ONCE, _WRITING_SECONDS = 200, 2
_TRIALS = select(
    trials.c.id, trials.c.name, trials.c.rehearsal, trials.c.next_due, LAST_ENTRY
).order_by(trials.c.id)
_READERS = IN_USE.where(logins.c.email.is_not(None))


@dataclass(frozen=True)
class TrialSummary:
    """A trial at a glance. Until a summary differs from the last, there is nothing new to tell.

    Its `time` is the day, or the minute while patients are falling due with no entry to show it.
    """

    trial_id: int
    name: str
    rehearsal: bool
    last_entry: int
    time: str
    readers: frozenset[AccountRecord]
    mark: int = field(compare=False)


def survey(database: Database) -> list[TrialSummary]:
    readers, now = defaultdict(list), entries.now()
    with database.transaction(write=False) as connection:
        marks, rows = read_marks(connection), connection.execute(_TRIALS).all()
        for bearer in map(Bearer.of, connection.execute(_READERS)):
            readers[bearer.trial_id].append(bearer.account)
    if ON not in marks:
        with database.transaction(write=True) as connection:
            add_mark(connection, ON)
    return [
        TrialSummary(key, name, rehearsal, last, time, frozenset(readers[key]), marks.get(key, 0))
        for key, name, rehearsal, next_due, last in rows
        for time in [now[:16] if next_due and str(next_due) <= now else now[:10]]
    ]


def queue_entries(database: Database, summary: TrialSummary) -> bool:
    """Whether the postmark has reached the ledger's end. A damaged trial's state is not needed."""
    if summary.mark >= summary.last_entry:
        return True
    query = (
        select(*(ledger.c[name] for name in entries.FIELDS))
        .where(ledger.c.trial_id == summary.trial_id, ledger.c.kind.in_(notices.KINDS_TOLD))
        .where(ledger.c.number > summary.mark, ledger.c.number <= summary.last_entry)
        .order_by(ledger.c.number)
        .limit(_ENTRIES_AT_ONCE)
    )
    with database.transaction(write=False) as connection:
        new = [Entry(*row) for row in connection.execute(query)]
    end = new[-1].number if len(new) == _ENTRIES_AT_ONCE else summary.last_entry
    rows = [
        _row(summary, reader.entry, notice)
        for entry in new
        if (notice := notices.of_entry(entry))
        for reader in summary.readers
        if reader.entry < entry.number and notice.concerns(reader)
    ]
    with database.transaction(write=True, deadline=time.monotonic() + _WRITING_SECONDS) as writing:
        moved = move_mark(writing, summary.trial_id, summary.mark, end)
        if moved:
            statements.insert(writing, messages, rows)
    return moved and end == summary.last_entry


def queue_conditions(database: Database, summary: TrialSummary) -> bool:
    """Whether it is done. A condition's messages go when it ends, so its return is told anew."""
    readers = [reader for reader in summary.readers if reader.role in notices.TOLD_OF_CONDITIONS]
    if not readers:
        return True
    with (
        database.transaction(write=False) as connection,
        acting(connection, summary.trial_id, Actor.local(None), database.memo, write=False) as act,
    ):
        act.tolerate_edits()
        wanted = {
            (reader.entry, notice.topic): notice
            for notice in notices.of_conditions(act)
            for reader in readers
            if notice.concerns(reader)
        }
        if wanted.keys() == _standing(connection, summary, readers):
            return True
    with database.transaction(write=True, deadline=time.monotonic() + _WRITING_SECONDS) as writing:
        if not move_mark(writing, summary.trial_id, summary.last_entry, summary.last_entry):
            return False  # another server has seen further
        told = _standing(writing, summary, readers)
        for account, topic in told - wanted.keys():
            own = of_account(messages, summary.trial_id, account)
            writing.execute(messages.delete().where(own, messages.c.topic == topic))
        rows = [_row(summary, key[0], wanted[key]) for key in wanted if key not in told]
        statements.insert(writing, messages, rows)
    return True


def queue_for_person(connection: Connection, person: str, notice: Notice) -> None:
    """Once at each of their addresses, if mail is on."""
    if ON in read_marks(connection):
        theirs = _READERS.add_columns(trials.c.rehearsal).where(logins.c.person == person)
        for row in {row.email: row for row in connection.execute(theirs)}.values():
            message = _message(
                row.id, row.entry, notice.topic, notice.worded(row.trial, row.rehearsal)
            )
            statements.insert_if_absent(connection, messages, message)


def _standing(
    connection: Connection, summary: TrialSummary, readers: list[AccountRecord]
) -> set[tuple[int, str]]:
    query = select(messages.c.account, messages.c.topic).where(
        messages.c.trial_id == summary.trial_id,
        messages.c.account.in_([reader.entry for reader in readers]),
        messages.c.topic.startswith(notices.STANDING),
    )
    return {(account, topic) for account, topic in connection.execute(query)}


def _row(summary: TrialSummary, account: int, notice: Notice) -> dict[str, object]:
    words = notice.worded(summary.name, summary.rehearsal)
    return _message(summary.trial_id, account, notice.topic, words)


def _message(trial_id: int, account: int, topic: str, words: dict[str, str]) -> dict[str, object]:
    now = entries.now()
    return {
        "trial_id": trial_id,
        "account": account,
        "topic": topic,
        **words,
        "queued_at": now,
        "attempts": 0,
        "next_try": now,
    }
