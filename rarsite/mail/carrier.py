"""The thread that queues and sends a database's mail."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from rarsite.errors import RarsiteError, UnavailableError, UncertainError
from rarsite.mail.collecting import TrialSummary, queue_conditions, queue_entries, survey
from rarsite.mail.postmarks import turn_on
from rarsite.mail.relay import Relay
from rarsite.mail.sending import Sender
from rarsite.store.database import Database
from rarsite.text import quoted

log = logging.getLogger(__name__)

_POLL_SECONDS, _STOPPING_SECONDS = 1, 3
# Reading a damaged trial replays its ledger, which is too slow to repeat at every poll.
_DAMAGED_SECONDS = 300


class Carrier:
    """Whatever is done after one has been made will be told."""

    def __init__(self, database: Database, relay: Relay) -> None:
        self._database = database
        self._settled: dict[int, TrialSummary] = {}
        self._resting: dict[int, float] = {}
        self._troubles: dict[str, str] = {}
        self._stopping = threading.Event()
        self._sender = Sender(database, relay, self._stopping)
        self._thread = threading.Thread(target=self._run, name="mail", daemon=True)
        turn_on(database)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        """Let the message in hand be noted as sent, or it would go out twice."""
        self._stopping.set()
        self._thread.join(_STOPPING_SECONDS)

    def poll(self) -> None:
        """Queue what is new, and send what is due. It never raises."""
        with self._surviving("read the trials"):
            for summary in survey(self._database):
                if self._settled.get(summary.trial_id) != summary:
                    with self._surviving(f"follow {quoted(summary.name)}"):
                        self._follow(summary)
        with self._surviving("send"):
            self._sender.send_due()

    def _run(self) -> None:
        self.poll()
        while not self._stopping.wait(_POLL_SECONDS):
            self.poll()

    def _follow(self, summary: TrialSummary) -> None:
        caught_up = queue_entries(self._database, summary)
        if not caught_up or time.monotonic() < self._resting.get(summary.trial_id, 0):
            return
        try:
            if queue_conditions(self._database, summary):
                self._settled[summary.trial_id] = summary
        except Exception as error:
            if type(error) not in (
                UnavailableError,
                UncertainError,
            ):  # which is no fault of this trial's
                self._resting[summary.trial_id] = time.monotonic() + _DAMAGED_SECONDS
            raise

    @contextmanager
    def _surviving(self, task: str) -> Iterator[None]:
        """Log a failure, but not again at each poll while it lasts."""
        try:
            yield
        except Exception as error:
            if self._troubles.get(task) != str(error):
                unforeseen = not isinstance(error, RarsiteError)
                log.error("Mail: cannot %s. %s", task, error, exc_info=unforeseen)
            self._troubles[task] = str(error)
        else:
            self._troubles.pop(task, None)
