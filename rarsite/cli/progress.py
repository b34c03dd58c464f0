"""Progress of a long computation, on standard error."""

import logging
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from rarsite.cli.output import tell
from rarsite.parallel import WorkerPool

QUIET_SECONDS = 1


_LOG = logging.getLogger("rarsite")


class _Telling(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(record.getMessage())


class Meter:
    """One line that updates on a terminal; elsewhere, a new line now and then.

    It also passes on the library's word that it is compiling.
    """

    def __init__(self) -> None:
        self._terminal = sys.stderr.isatty()
        self._due = time.monotonic() + QUIET_SECONDS
        self._width = 0
        self._telling = _Telling()

    def __call__(self, what: str, done: float) -> None:
        if time.monotonic() < self._due:
            return
        line = f"{what}: {done:.0%}"
        self._due = time.monotonic() + (0.2 if self._terminal else 3)
        if self._terminal:
            self._width = max(self._width, len(line))
            print(f"\r{line:{self._width}}", end="", file=sys.stderr, flush=True)
        else:
            print(line, file=sys.stderr, flush=True)

    def __enter__(self) -> Self:
        _LOG.setLevel(logging.INFO)
        _LOG.addHandler(self._telling)
        # So that a terminated run, like an interrupted one, leaves no draft of a file behind.
        self._on_term = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
        return self

    def __exit__(self, *_: object) -> None:
        signal.signal(signal.SIGTERM, self._on_term)
        _LOG.removeHandler(self._telling)
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)


@contextmanager
def watched_pool(workers: int | None) -> Iterator[WorkerPool]:
    with Meter() as meter, WorkerPool(workers, progress=meter) as pool:
        yield pool
