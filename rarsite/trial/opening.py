"""Creating a trial, and finding one in a database."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import func, select

from rarsite.allocation.draw import commitment, new_seed
from rarsite.allocation.settings import version_for
from rarsite.design.design import Design
from rarsite.errors import Command, InputError, Option, RefusedError
from rarsite.store import statements
from rarsite.store.database import Database
from rarsite.store.location import DEFAULT_DATABASE, Location
from rarsite.store.tables import seeds, trials
from rarsite.text import clean_text, fold, quoted, suggestion
from rarsite.trial.api import Trial
from rarsite.trial.core import entries
from rarsite.trial.core.act import renew_seals
from rarsite.trial.core.creation import Created
from rarsite.trial.core.request import LocalTrial
from rarsite.trial.core.roles import Actor
from rarsite.trial.core.state import MemoryState


def check_live(design: Design) -> None:
    target = design.allocation.target
    if target.endswith("-wald"):
        raise InputError(
            f"The target {target} is for comparison in planning only: with the Wald test its "
            f"type-I error reaches 82%. Use {target.replace('-wald', '-score')} in a live trial."
        )


def create_trial(
    design: Design,
    db: Location = DEFAULT_DATABASE,
    *,
    seed: str | None = None,
    user: str | None = None,
) -> Trial:
    """Open a new trial, and the database if there is none. A `seed` makes it a rehearsal."""
    from rarsite.store.migrate import ensure_schema  # Alembic is slow to import

    check_live(design)
    actor = Actor.local(user)
    secret = new_seed() if seed is None else clean_text(seed, "The seed")
    created = Created(design.to_stored(), version_for(design), commitment(secret), seed is not None)
    database = Database(db, create=True)
    with _closed_on_error(database), database.transaction(write=True) as connection:
        ensure_schema(database, connection)
        if connection.scalar(select(trials.c.id).where(trials.c.name_key == fold(design.name))):
            raise RefusedError(
                f"{database.name} already holds a trial named {quoted(design.name)}.",
                "Give the design another name, or use another {}.",
                Option("db"),
            )
        trial_id = (connection.scalar(select(func.max(trials.c.id))) or 0) + 1
        row = MemoryState(created.founding(), secret).as_row() | {"id": trial_id, "entries": 1}
        statements.insert(connection, trials, [row])
        statements.insert(connection, seeds, [{"trial_id": trial_id, "seed": secret}])
        entries.insert(
            connection, trial_id, [created.entry(1, entries.GENESIS, actor, entries.now())]
        )
        renew_seals(connection, trial_id)
    return Trial(LocalTrial(database, trial_id, actor))


def open_trial(
    db: Location = DEFAULT_DATABASE, trial: str | None = None, *, user: str | None = None
) -> Trial:
    """The trial named `trial`, or the only one in the database."""
    actor = Actor.local(user)
    database = Database(db)
    with _closed_on_error(database):
        return Trial(LocalTrial(database, _choose(trial_names(database), trial), actor))


def trial_names(database: Database) -> dict[int, str]:
    with database.transaction(write=False) as connection:
        database.require_current(connection)
        rows = connection.execute(select(trials.c.id, trials.c.name).order_by(trials.c.id))
        return {row.id: row.name for row in rows}


def _choose(names: dict[int, str], wanted: str | None) -> int:
    found = [key for key, name in names.items() if wanted is None or fold(name) == fold(wanted)]
    if len(found) == 1:
        return found[0]
    if not names:
        raise InputError("The database holds no trial.", "Open one with {}.", Command("create"))
    problem = (
        "The database holds several trials."
        if wanted is None
        else f"There is no trial {quoted(wanted)}.{suggestion(wanted, names.values())}"
    )
    choices = ", ".join(names.values())
    raise InputError(problem, "Choose with {} or RARSITE_TRIAL from: {}.", Option("trial"), choices)


@contextmanager
def _closed_on_error(database: Database) -> Iterator[None]:
    try:
        yield
    except BaseException:
        database.close()
        raise
