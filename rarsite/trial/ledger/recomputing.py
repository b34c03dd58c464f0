"""Figures that take too long to check in every replay, which an enrolment may have to wait for."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from rarsite.trial.core import entries
from rarsite.trial.core.event import Event
from rarsite.trial.core.replay import Problem, Replay
from rarsite.trial.core.request import LocalTrial
from rarsite.trial.core.witness import stored_seed

# Says what is wrong with the entries of one kind, in a ledger that is otherwise sound.
Recheck = Callable[[Replay, int | None], Iterable[Problem]]
_RECHECKS: dict[str, Recheck] = {}


def rechecks(event: type[Event]) -> Callable[[Recheck], Recheck]:
    """Have verification work out this event's figures again, outside any transaction."""
    return partial(_RECHECKS.setdefault, event.kind)


def recomputed(
    replay: Replay, workers: int | None = None, instead: Mapping[str, Recheck] = {}
) -> list[Problem]:
    if not replay.sound:
        return []
    every = {**_RECHECKS, **instead}.values()
    return [problem for recheck in every for problem in recheck(replay, workers)]


def recompute_first(trial: LocalTrial, instead: Mapping[str, Recheck] = {}) -> list[Problem]:
    """For an act that verifies, before it takes the trial's lock. It may bring its own rechecks."""
    with trial.database.transaction(write=False, deadline=trial.deadline) as connection:
        if not any(entries.read_kind(connection, trial.trial_id, kind) for kind in _RECHECKS):
            return []
        ledger = entries.read_all(connection, trial.trial_id)
        seed = stored_seed(connection, trial.trial_id)
    return recomputed(Replay(ledger, seed), trial.workers, instead)
