"""What someone asks of a trial. The library, the server and its client all pass these."""

import gc
from abc import abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar, Generic, Protocol, TypeVar

import msgspec

from rarsite.store.database import Database
from rarsite.trial.core.act import Act, acting
from rarsite.trial.core.roles import Actor, Roles, require_role

if TYPE_CHECKING:
    from rarsite.parallel import OnProgress

Answer = TypeVar("Answer", covariant=True)


class Request(msgspec.Struct, Generic[Answer], forbid_unknown_fields=True):
    """Its fields are its arguments, and `roles` are the accounts that may make it."""

    roles: ClassVar[Roles]

    @abstractmethod
    def run(self, trial: "LocalTrial") -> Answer: ...


class Performer(Protocol):
    """A database or a server."""

    def perform(
        self,
        request: Request[Answer],
        workers: int | None = None,
        progress: "OnProgress | None" = None,
    ) -> Answer: ...

    def close(self) -> None: ...


@dataclass(frozen=True)
class LocalTrial:
    """One actor's way to one trial in a database. Nothing commits after the `deadline`."""

    database: Database
    trial_id: int
    actor: Actor
    deadline: float | None = None
    workers: int | None = None
    progress: "OnProgress | None" = None

    def perform(
        self,
        request: Request[Answer],
        workers: int | None = None,
        progress: "OnProgress | None" = None,
    ) -> Answer:
        if self.actor.account:
            require_role(self.actor.account.role, request.roles)
        return request.run(replace(self, workers=workers, progress=progress))

    @contextmanager
    def act(self, *, write: bool = True) -> Iterator[Act]:
        """One transaction."""
        with (
            self.database.transaction(write=write, deadline=self.deadline) as connection,
            acting(connection, self.trial_id, self.actor, self.database.memo, write=write) as act,
        ):
            yield act

    def close(self) -> None:
        self.database.close()


@contextmanager
def in_bulk() -> Iterator[None]:
    """For work on every entry or patient. It makes no cycles, and seeking them takes a third."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()
