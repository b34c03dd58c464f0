import asyncio
import time

import pytest

from rarsite import UnavailableError
from rarsite.server.queues import AT_ONCE, MOST_WAITING, Queues


def test_a_full_queue_refuses_its_own_kind_only_and_drains_in_order():
    queues, free, served = Queues(), asyncio.Event(), []

    async def act(name, seconds=20, trial=1, write=True, slow=False):
        async with queues.turn(trial, time.monotonic() + seconds, write=write, slow=slow):
            served.append(name)
            if isinstance(name, int):
                await free.wait()

    async def main():
        waiting = [asyncio.create_task(act(n)) for n in range(AT_ONCE + MOST_WAITING - 1)]
        await asyncio.sleep(0)
        with pytest.raises(UnavailableError, match="too long"):
            await act("late", seconds=0.01)
        waiting.append(asyncio.create_task(act(len(waiting))))  # in the place that it left
        await asyncio.sleep(0)
        with pytest.raises(UnavailableError, match="already waiting"):
            await act("one too many")
        await act("other", trial=2)
        await act("reader", write=False)
        await act("slow", slow=True)
        free.set()
        await asyncio.gather(*waiting)

    asyncio.run(main())
    first, rest = range(AT_ONCE), range(AT_ONCE, AT_ONCE + MOST_WAITING)
    assert served == [*first, "other", "reader", "slow", *rest]
