"""What someone who can write to the database might do."""

import hashlib
import json

from rarsite.store.database import Database
from rarsite.store.tables import ledger
from tests.support import dump, sql

HASHED = ("version", "number", "at", "actor", "login", "kind", "previous", "salt", "payload")


def documented_hash(entry):
    return hashlib.sha256("\n".join(str(entry[key]) for key in HASHED).encode()).hexdigest()


def rechain(rows):
    """What a forger does after an edit: renumber, relink and rehash."""
    previous = "0" * 64
    for number, row in enumerate(rows, 1):
        row.update(number=number, previous=previous)
        row["hash"] = previous = documented_hash(row)


def edit(row, **changes):
    row["payload"] = json.dumps(json.loads(row["payload"]) | changes)


def forge(db, change):
    rows = dump(db)["ledger"]
    change(rows)
    rechain(rows)
    with Database(db) as database, database.transaction(write=True) as connection:
        connection.execute(ledger.delete())
        connection.execute(ledger.insert(), rows)
    sql(db, f"UPDATE trials SET entries = {len(rows)}")
