"""Figures that take too long to check in every replay, which an enrolment may have to wait for."""

from abc import abstractmethod
from collections.abc import Iterable

from rarsite.trial.core import entries
from rarsite.trial.core.event import KINDS, Event
from rarsite.trial.core.replay import Problem, Replay
from rarsite.trial.core.request import LocalTrial
from rarsite.trial.core.witness import stored_seed


class Computed(Event, frozen=True):
    """An event whose figures verification works out again, outside any transaction."""

    @classmethod
    @abstractmethod
    def recompute(cls, replay: Replay, workers: int | None) -> Iterable[Problem]:
        """What is wrong with the entries of this kind, in a ledger that is otherwise sound."""


def _kinds() -> list[type[Computed]]:
    return [kind for kind in KINDS.values() if issubclass(kind, Computed)]


def recomputed(replay: Replay, workers: int | None = None) -> list[Problem]:
    if not replay.sound:
        return []
    return [problem for kind in _kinds() for problem in kind.recompute(replay, workers)]


def recompute_first(trial: LocalTrial) -> list[Problem]:
    """For an act that verifies, before it takes the trial's lock."""
    with trial.database.transaction(write=False, deadline=trial.deadline) as connection:
        if not any(entries.read_kind(connection, trial.trial_id, each.kind) for each in _kinds()):
            return []
        ledger = entries.read_all(connection, trial.trial_id)
        seed = stored_seed(connection, trial.trial_id)
    return recomputed(Replay(ledger, seed), trial.workers)
