"""The rehearsed record: it verifies, it comes back from a backup, and an edit is caught."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from rarsite.rehearsal.checks import Check, attempt, equal
from rarsite.rehearsal.running import Rehearsal
from rarsite.trial.opening import open_trial
from rarsite.upkeep.backups import backup, restore

_OUTCOME = (
    "UPDATE patients SET outcome = CASE outcome WHEN 'success' THEN 'failure' ELSE 'success' END "
    "WHERE sequence = 1"
)
_LEDGER = "UPDATE ledger SET actor = 'someone else' WHERE number = 2"


def record_checks(rehearsal: Rehearsal, folder: Path) -> Iterator[Check]:
    trial, copy = rehearsal.trial, folder / "backup.db"

    def verified() -> str:
        found = trial.verify()
        return (
            f"Passes, with {found.allocations:,} allocations"
            if found.ok
            else found.problems[0].message
        )

    def restored() -> tuple[str, bool]:
        head, patients = trial.status().ledger_hash, trial.patients().patients
        backup(rehearsal.file, copy)
        restore(
            copy, new := folder / "restored.db", unverified=False, reason="Evidence", user="demo"
        )
        with open_trial(new) as again:
            ok, same = again.verify(head=head).ok, again.patients().patients == patients
        return (
            f"{'Passes' if ok else 'FAILS'}, with {'the same' if same else 'OTHER'} patients",
            ok and same,
        )

    yield equal(
        "The rehearsal is verified",
        f"Passes, with {len(rehearsal.patients):,} allocations",
        verified,
    )
    yield attempt(
        "A backup is restored, and verified against the last receipt",
        "Passes, with the same patients",
        restored,
    )
    editing = partial(_edited, rehearsal.file, folder / "edited.db")
    yield attempt(
        "An outcome is changed in the database", "Verification fails", partial(editing, _OUTCOME)
    )
    yield attempt(
        "An entry is changed in the ledger",
        "The database refuses",
        partial(editing, _LEDGER, guarded=True),
    )
    yield attempt(
        "The same, with that guard removed", "Verification fails", partial(editing, _LEDGER)
    )


def _edited(file: Path, copy: Path, edit: str, *, guarded: bool = False) -> tuple[str, bool]:
    shutil.copyfile(file, copy)
    with closing(sqlite3.connect(copy, isolation_level=None)) as connection:
        triggers = connection.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'")
        for (name,) in () if guarded else triggers.fetchall():
            connection.execute(f"DROP TRIGGER {name}")
        try:
            connection.execute(edit)
        except sqlite3.IntegrityError as error:
            return f"The database refuses: {error}", guarded
    with open_trial(copy) as trial:
        found = trial.verify()
    if found.ok:
        return "Verification PASSES", False
    return f"Verification fails: {found.problems[0].message}", not guarded
