"""Commands that look after a whole database."""

from pathlib import Path
from typing import Annotated

from rarsite.cli.caller import Caller, OptionalReason, Unverified
from rarsite.cli.declaring import command
from rarsite.cli.options import argument, option
from rarsite.cli.output import paragraph, tell
from rarsite.errors import InputError
from rarsite.upkeep import backups
from rarsite.upkeep.backups import Copy


@command("backup", "Administrators", ("db",))
def backup(caller: Caller, file: Annotated[Path, argument("FILE", "A new file.")]) -> None:
    """Make a consistent, verified SQLite copy of the database, even while it is in use.

    The copy holds the seed and the arms, so guard it like the database.

    Example: `rarsite backup monday.db`
    """
    copy = backups.backup(caller.database, file)
    caller.show(copy, [f"Backed up {copy.database} to {file}.", *_trials(copy)])


@command("restore", "Administrators", ("db", "user"))
def restore(
    caller: Caller,
    file: Annotated[Path, argument("FILE", "A backup.")],
    unverified: Unverified = False,
    reason: OptionalReason = None,
) -> None:
    """Verify a backup and copy it into a new file or an empty database.

    Example: `rarsite restore monday.db --db restored.db`
    """
    if unverified and reason is None:
        raise InputError("--unverified needs --reason, which is kept in the ledger.")
    copy = backups.restore(
        file, caller.database, unverified=unverified, reason=reason, user=caller.user
    )
    advice = (
        "The restore has been logged. Pause each trial, check each site's latest receipts with "
        "'rarsite verify --head HASH', record what is missing, and give the sites their new "
        "receipts."
    )
    lines = [f"Restored {file} to {copy.database}.", *_trials(copy), *paragraph(advice)]
    caller.show(copy, lines)


@command("upgrade", "Administrators", ("db",))
def upgrade(
    caller: Caller,
    backup: Annotated[Path | None, option("FILE", "Where to put the backup.")] = None,
) -> None:
    """Back up the database, then bring its schema up to this release's.

    Example: `rarsite upgrade`
    """
    done = backups.upgrade(caller.database, backup)
    if done.backup is None:
        caller.show(done, [f"{done.database} is already up to date."])
        return
    caller.show(done, [f"Upgraded {done.database}. Its backup is {done.backup.file}."])
    if failure := backups.first_failure(done.backup):
        tell(f"Warning: before the upgrade, {failure}")


def _trials(copy: Copy) -> list[str]:
    return [
        f"{trial.trial}{' (REHEARSAL)' if trial.rehearsal else ''}: "
        f"{'verified' if trial.ok else 'UNVERIFIED'} to entry {trial.entries:,}, {trial.head}"
        for trial in copy.trials
    ]
