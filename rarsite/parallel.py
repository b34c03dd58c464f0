"""Runs batches of work on several cores. Results come back in order, so cores never change them."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from typing import Self, TypeVar

from rarsite.design import check_whole

T = TypeVar("T")
Progress = Callable[[str, float], None]

# Arrays of this many trials stay in the processor's cache.
BATCH = 12_500
# Below this many simulated allocations, starting processes takes longer than it saves.
_WORTH_SHARING = 4_000_000


def batch_sizes(total: int, most: int) -> tuple[int, Iterator[int]]:
    """How many batches make up `total`, and their nearly equal sizes."""
    count = -(-total // max(most, 1))
    count += count % 2 if 1 < count < total else 0  # so that no core is left with one over
    return count, (total // count + (index < total % count) for index in range(count))


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


class Crew:
    """The caller's `executor`, or processes of its own, started when first needed.

    Where it cannot fork, a new process reimports the main script and would rerun an unguarded
    one. So it then starts processes only if `workers` is given.
    """

    def __init__(
        self,
        workers: int | None = None,
        executor: Executor | None = None,
        progress: Progress | None = None,
    ) -> None:
        if workers is not None:
            check_whole("workers", workers, 1, 1024)
        self._forks = sys.platform == "linux" and threading.active_count() == 1
        self._workers = workers or (cores() if self._forks else 1)
        self._executor = executor
        self._own: ProcessPoolExecutor | None = None
        self.progress: Progress = progress or (lambda *_: None)

    def __enter__(self) -> Self:
        self._others = set(multiprocessing.active_children())
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        if self._own:
            if failure:  # as after Ctrl-C: do not wait for batches that nobody wants
                for worker in set(multiprocessing.active_children()) - self._others:
                    worker.terminate()
            self._own.shutdown()

    def run(
        self, what: str, jobs: Iterable[Callable[[], T]], count: int, allocations: int
    ) -> Iterator[T]:
        """The results of `count` picklable jobs, which simulate so many `allocations` in all."""
        executor = self._executor
        if executor is None and min(self._workers, count) > 1 and allocations >= _WORTH_SHARING:
            executor = self._own = self._own or ProcessPoolExecutor(
                self._workers,
                multiprocessing.get_context("fork" if self._forks else "spawn"),
                signal.signal,
                (signal.SIGINT, signal.SIG_IGN),
            )
        results = self._in_order(executor, jobs) if executor else (job() for job in jobs)
        for done, result in enumerate(results, 1):
            self.progress(what, done / count)
            yield result

    def _in_order(self, executor: Executor, jobs: Iterable[Callable[[], T]]) -> Iterator[T]:
        # Only a few jobs wait at a time, so memory does not grow with their number.
        most = 4 * max(self._workers, cores())
        waiting: deque[Future[T]] = deque()
        for job in jobs:
            waiting.append(executor.submit(job))
            if len(waiting) >= most:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
