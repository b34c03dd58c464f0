"""Each trial's requests wait here, where they hold neither a thread nor a connection."""

import asyncio
import time
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass, field
from weakref import WeakValueDictionary

from rarsite.errors import UnavailableError

# Two, so that one act is ready at the trial's lock when the other lets go of it.
AT_ONCE = 2
MOST_WAITING = 100


@dataclass
class _Queue:
    places: asyncio.Semaphore = field(default_factory=lambda: asyncio.Semaphore(AT_ONCE))
    members: int = 0


class Queues:
    """For one server, and its event loop only."""

    def __init__(self) -> None:
        self._queues: dict[tuple[int, bool, bool], _Queue] = {}

    @asynccontextmanager
    async def turn(
        self, trial_id: int, deadline: float, *, write: bool, slow: bool = False
    ) -> AsyncIterator[None]:
        """Wait, in order of arrival, until `deadline` on the `time.monotonic()` clock.

        Each kind of act has its own queue, so that reading goes on while the trial's lock is held,
        and an emergency never waits for an analysis.
        """
        key = trial_id, write, slow
        queue = self._queues.setdefault(key, _Queue())
        if queue.members >= AT_ONCE + MOST_WAITING:
            raise _dropped(trial_id, f"{MOST_WAITING} others were already waiting")
        queue.members += 1
        try:
            try:
                async with asyncio.timeout(deadline - time.monotonic()):
                    await queue.places.acquire()
            except TimeoutError:
                raise _dropped(trial_id, "it waited too long for its turn") from None
            try:
                yield
            finally:
                queue.places.release()
        finally:
            queue.members -= 1
            if not queue.members:
                del self._queues[key]


class Lanes:
    """Hashing a password takes 64 MB and a core.

    Each lane has one at a time, so that a flood from one address cannot crowd out the rest.
    """

    def __init__(self) -> None:
        self._hashing = asyncio.Semaphore(AT_ONCE)
        self._lanes: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()

    @asynccontextmanager
    async def turn(self, lane: str, deadline: float) -> AsyncIterator[None]:
        async with AsyncExitStack() as held:
            try:
                async with asyncio.timeout(deadline - time.monotonic()):
                    await held.enter_async_context(self._lanes.setdefault(lane, asyncio.Lock()))
                    await held.enter_async_context(self._hashing)
            except TimeoutError:
                raise UnavailableError("A sign-in waited too long for its turn.") from None
            yield


def _dropped(trial_id: int, why: str) -> UnavailableError:
    return UnavailableError(
        f"A request to trial number {trial_id} was dropped, because {why}. If this goes on, look "
        "for a program that is holding the database."
    )
