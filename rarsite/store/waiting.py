"""How long a transaction may wait. A deadline is a time on the `time.monotonic()` clock."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

# The longest single wait, however far off the deadline is.
WAIT_SECONDS: float = 60


class OutOfTimeError(Exception):
    def __str__(self) -> str:
        return "the time allowed ran out"


def time_left(deadline: float | None) -> float:
    """The seconds until the deadline. Raises if it has passed."""
    left = math.inf if deadline is None else deadline - time.monotonic()
    if left <= 0:
        raise OutOfTimeError
    return left


def longest_wait(deadline: float | None) -> float:
    return min(time_left(deadline), WAIT_SECONDS)


@contextmanager
def holding(places: threading.Semaphore, deadline: float | None) -> Iterator[None]:
    if not places.acquire(timeout=longest_wait(deadline)):
        raise OutOfTimeError
    try:
        yield
    finally:
        places.release()
