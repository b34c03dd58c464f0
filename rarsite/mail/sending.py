"""Rounds of sending. No transaction is open while the SMTP server is spoken to."""

import logging
import smtplib
import threading

from rarsite.errors import InputError, UnavailableError
from rarsite.mail import outbox
from rarsite.mail.outbox import Letter
from rarsite.mail.relay import Relay, RelayRefusalError, checked_address, is_permanent
from rarsite.store.database import Database
from rarsite.text import counted, quoted
from rarsite.trial.core import entries

log = logging.getLogger(__name__)
# Someone is waiting at a terminal.
_TEST_SECONDS = 30


class Sender:
    """After a failure of the relay itself, no message is tried for a while, however new."""

    def __init__(self, database: Database, relay: Relay, stopping: threading.Event) -> None:
        self._database, self._relay, self._stopping = database, relay, stopping
        self._failures, self._resting_until = 0, ""

    def send_due(self) -> None:
        if entries.now() < self._resting_until:
            return
        letters = []
        for letter in outbox.due_letters(self._database):
            if letter.address:
                letters.append(letter)
            else:
                outbox.drop(self._database, letter)
        if not letters:
            return
        try:
            with self._relay.connect() as smtp:
                for letter in letters:
                    if self._stopping.is_set():
                        break
                    if outbox.claim(self._database, letter):
                        self._send(smtp, letter)
            self._failures = 0
        except OSError as error:
            why = _cannot_use(self._relay, error)
            log.warning("Mail: %s must wait. %s", counted(len(letters), "message"), why)
            # A few wrong logins in a row can lock the mailbox.
            locking = isinstance(error, smtplib.SMTPAuthenticationError) and is_permanent(error)
            pause = outbox.LONGEST_PAUSE if locking else outbox.pause_after(self._failures)
            self._failures, self._resting_until = self._failures + 1, entries.ago(-pause)
            outbox.note_failed(self._database, letters, why, claimed=False)

    def _send(self, smtp: smtplib.SMTP, letter: Letter) -> None:
        try:
            self._relay.send(smtp, letter)
        except Exception as error:  # whatever is wrong with this one must not hold up the others
            why, of_the_relay = self._relay.explain(error), _is_the_relays(error)
            final = not of_the_relay and (is_permanent(error) or isinstance(error, InputError))
            fate = "is given up" if final or letter.too_old else "will be tried again"
            log.warning("Mail: a message to %s %s. %s", quoted(letter.name), fate, why)
            outbox.note_failed(self._database, [letter], why, claimed=True, final=final)
            if of_the_relay:
                raise
        else:
            outbox.note_sent(self._database, letter)


def _is_the_relays(error: Exception) -> bool:
    answered = isinstance(error, smtplib.SMTPResponseException)
    return isinstance(error, RelayRefusalError) or (isinstance(error, OSError) and not answered)


def _cannot_use(relay: Relay, error: Exception) -> str:
    return f"Cannot use {relay.host}, port {relay.port}: {relay.explain(error)}"


def send_test(relay: Relay, address: str) -> None:
    checked_address(address)
    body = "This is a test. rarsite can send e-mail to this address.\n"
    letter = Letter(0, 0, "test", "rarsite: a test message", body, entries.now(), 0, None, address)
    try:
        with relay.connect(_TEST_SECONDS) as smtp:
            relay.send(smtp, letter)
    except OSError as error:
        remedy = "Check the address, the settings and the password."
        raise UnavailableError(f"{_cannot_use(relay, error).rstrip('.')}.", remedy) from None
