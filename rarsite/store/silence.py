"""A PostgreSQL connection that gives up on silence.

A relay or a firewall can stop forwarding and still answer keepalives, so the client keeps time.
"""

import time
from collections.abc import Callable, Generator
from typing import Any

import psycopg


class ImpatientConnection(psycopg.Connection[Any]):
    """`patience` gives the seconds for which the next reply may fail to make any progress."""

    patience: Callable[[], float]

    def wait(self, gen: Any, *args: Any, **options: Any) -> Any:
        return super().wait(self._timed(gen, self.patience()), *args, **options)

    def _timed(self, exchange: Generator[Any, Any, Any], limit: float) -> Generator[Any, Any, Any]:
        heard = time.monotonic()
        try:
            wanted = next(exchange)
            while True:
                if ready := (yield wanted):
                    heard = time.monotonic()
                elif time.monotonic() - heard > limit:
                    self.close()
                    raise psycopg.OperationalError(f"it did not answer for {limit:.0f} seconds")
                wanted = exchange.send(ready)
        except StopIteration as end:
            return end.value
