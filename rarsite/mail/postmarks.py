"""How far each trial's ledger has been read for mail, and whether mail is on."""

from sqlalchemy import Connection, func, select

from rarsite.store.database import Database
from rarsite.store.statements import insert_if_absent
from rarsite.store.tables import ledger, postmarks, trials

# No trial has this ID. While its row is there, a trial with no postmark is a new one.
ON = 0
LAST_ENTRY = (
    select(func.coalesce(func.max(ledger.c.number), 0))
    .where(ledger.c.trial_id == trials.c.id)
    .scalar_subquery()
)


def read_marks(connection: Connection) -> dict[int, int]:
    return {row.trial_id: row.entry for row in connection.execute(select(postmarks))}


def add_mark(connection: Connection, trial_id: int) -> bool:
    """Whether it was missing."""
    return insert_if_absent(connection, postmarks, {"trial_id": trial_id, "entry": 0})


def move_mark(connection: Connection, trial_id: int, old: int, new: int) -> bool:
    """False if another server moved it first. Otherwise no other can, until the commit."""
    add_mark(connection, trial_id)
    unmoved = postmarks.update().where(postmarks.c.trial_id == trial_id, postmarks.c.entry == old)
    return bool(connection.execute(unmoved.values(entry=new)).rowcount)


def turn_on(database: Database) -> None:
    """Pass over whatever was done while mail was off."""
    if _is_on(database):
        return
    with database.transaction(write=True) as connection:
        if add_mark(connection, ON):
            connection.execute(postmarks.delete().where(postmarks.c.trial_id != ON))
            ends = select(trials.c.id, LAST_ENTRY)
            connection.execute(postmarks.insert().from_select(["trial_id", "entry"], ends))


def turn_off(database: Database) -> bool:
    """Whether it was on. A server that is still running with mail undoes this."""
    if not _is_on(database):
        return False
    with database.transaction(write=True) as connection:
        connection.execute(postmarks.delete().where(postmarks.c.trial_id == ON))
    return True


def _is_on(database: Database) -> bool:
    with database.transaction(write=False) as connection:
        return ON in read_marks(connection)
