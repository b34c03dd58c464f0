"""Runs batches of work on several cores. Results come back in order, so cores never change them.

The work is compiled code that releases the GIL, so threads will do.
"""

import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Executor, Future, ThreadPoolExecutor
from typing import Self, TypeVar

from rarsite.design.checks import check_whole

T = TypeVar("T")
OnProgress = Callable[[str, float], None]

# Arrays of this many trials stay in the processor's cache.
BATCH = 12_500

_WORKER = threading.local()


def batch_sizes(total: int, most: int) -> tuple[int, Iterator[int]]:
    """How many batches make up `total`, and their nearly equal sizes."""
    count = -(-total // max(most, 1))
    count += count % 2 if 1 < count < total else 0  # so that no core is left with one over
    return count, (total // count + (index < total % count) for index in range(count))


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def stop_if_unwanted() -> None:
    """For a long job to call often. A thread cannot be killed, and Ctrl-C must not wait for it."""
    if (dismissed := getattr(_WORKER, "dismissed", None)) and dismissed.is_set():
        raise CancelledError


class WorkerPool:
    """The caller's `executor`, or threads of its own."""

    def __init__(
        self,
        workers: int | None = None,
        executor: Executor | None = None,
        progress: OnProgress | None = None,
    ) -> None:
        self._workers = cores() if workers is None else check_whole("workers", workers, 1, 1024)
        self._dismissed = threading.Event()
        self._own = ThreadPoolExecutor(
            self._workers, "rarsite", setattr, (_WORKER, "dismissed", self._dismissed)
        )
        self._executor = executor or self._own
        self.progress: OnProgress = progress or (lambda *_: None)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._dismissed.set()
        self._own.shutdown(cancel_futures=True)

    def run(self, what: str, jobs: Iterable[Callable[[], T]], count: int) -> Iterator[T]:
        """The results of `count` jobs, which an executor may have to pickle."""
        for done, result in enumerate(self._in_order(jobs), 1):
            self.progress(what, done / count)
            yield result

    def _in_order(self, jobs: Iterable[Callable[[], T]]) -> Iterator[T]:
        # Only a few jobs wait at a time, so memory does not grow with their number.
        most = 4 * max(self._workers, cores())
        waiting: deque[Future[T]] = deque()
        for job in jobs:
            waiting.append(self._executor.submit(job))
            if len(waiting) >= most:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
