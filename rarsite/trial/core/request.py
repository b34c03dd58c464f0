"""What someone asks of a trial, and gets. The library, the server and its client pass these."""

import gc
from abc import abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from typing import TYPE_CHECKING, ClassVar, Generic, Protocol, TypeVar, get_type_hints

import msgspec

from rarsite.documents import Document
from rarsite.errors import SAFE_TO_REPEAT, UncertainError
from rarsite.store.database import Database
from rarsite.text import clean_reason
from rarsite.trial.core.act import Act, acting
from rarsite.trial.core.roles import Actor, Roles, require_role

if TYPE_CHECKING:
    from rarsite.parallel import OnProgress

Answer = TypeVar("Answer", covariant=True)
_hints: Callable[[type], dict[str, object]] = cache(get_type_hints)

# A field whose column, in a file, comes after those of earlier releases.
APPENDED = {"appended": True}
# A mapping that has a column there for each of its keys.
BY_KEY = {"by key": True}


class Result(Document):
    """A field that defaults to None is left out of JSON while it is None, as if concealed."""

    trial: str
    rehearsal: bool


class Change(Result):
    """`changed` is false when the trial was already as asked, and nothing was written."""

    changed: bool
    ledger_hash: str


class Request(msgspec.Struct, Generic[Answer], forbid_unknown_fields=True):
    """Its fields are its arguments, and `roles` are the accounts that may make it."""

    roles: ClassVar[Roles]

    @abstractmethod
    def run(self, trial: "LocalTrial") -> Answer: ...

    def how_to_find_out(self) -> str:
        """Whether it was done, after a failure that leaves that unknown."""
        return SAFE_TO_REPEAT


class Performer(Protocol):
    """A database or a server."""

    def perform(
        self,
        request: Request[Answer],
        workers: int | None = None,
        progress: "OnProgress | None" = None,
    ) -> Answer: ...

    def close(self) -> None: ...


class Watcher(Protocol):
    """It is told of each act that writes."""

    def begin(self, act: Act) -> None:
        """The trial is locked, and nothing has been decided. To raise is to stop the act."""

    def committed(self) -> None: ...


@dataclass(frozen=True)
class LocalTrial:
    """One actor's way to one trial in a database. Nothing commits after the `deadline`."""

    database: Database
    trial_id: int
    actor: Actor
    deadline: float | None = None
    workers: int | None = None
    progress: "OnProgress | None" = None
    watcher: Watcher | None = None

    def perform(
        self,
        request: Request[Answer],
        workers: int | None = None,
        progress: "OnProgress | None" = None,
    ) -> Answer:
        if self.actor.account:
            require_role(self.actor.account.role, request.roles)
        place = replace(self, workers=workers, progress=progress)
        try:
            return _with_clean_reason(request).run(place)
        except UncertainError as error:
            raise UncertainError(error.cause, request.how_to_find_out()) from None

    @contextmanager
    def act(self, *, write: bool = True) -> Iterator[Act]:
        """One transaction."""
        with (
            self.database.transaction(write=write, deadline=self.deadline) as connection,
            acting(connection, self.trial_id, self.actor, self.database.memo, write=write) as act,
        ):
            if write and self.watcher:
                self.watcher.begin(act)
            yield act
        if write and self.watcher:
            self.watcher.committed()

    def close(self) -> None:
        self.database.close()


def _with_clean_reason(request: Request[Answer]) -> Request[Answer]:
    reason = getattr(request, "reason", None)
    optional = reason is None and ("reason", str) not in _hints(type(request)).items()
    if optional or not getattr(request, "unblinded", True):  # which logs nothing
        return request
    return msgspec.structs.replace(request, reason=clean_reason(reason))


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
