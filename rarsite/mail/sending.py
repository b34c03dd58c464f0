"""One round of sending. No transaction is open while the SMTP server is spoken to."""

import logging
import smtplib
import threading

from rarsite.mail import outbox
from rarsite.mail.outbox import Letter
from rarsite.mail.relay import Relay
from rarsite.store.database import Database
from rarsite.text import counted, quoted

log = logging.getLogger(__name__)


def send_due(database: Database, relay: Relay, stopping: threading.Event) -> None:
    letters = []
    for letter in outbox.due_letters(database):
        if letter.address:
            letters.append(letter)
        else:
            outbox.drop(database, letter)
    if not letters:
        return
    try:
        with relay.connect() as smtp:
            for letter in letters:
                if stopping.is_set() or smtp.sock is None:  # the rest go in the next round
                    break
                if outbox.claim(database, letter):
                    _send(database, relay, smtp, letter)
    except OSError as error:
        why = f"Cannot use {relay.host}, port {relay.port}: {relay.explain(error)}"
        log.warning("Mail: %s will be tried again. %s", counted(len(letters), "message"), why)
        outbox.note_failed(database, letters, why, claimed=False)


def _send(database: Database, relay: Relay, smtp: smtplib.SMTP, letter: Letter) -> None:
    try:
        relay.send(smtp, letter)
    except Exception as error:  # whatever is wrong with this one must not hold up the others
        why = relay.explain(error)
        log.warning("Mail: a message to %s will be tried again. %s", quoted(letter.name), why)
        outbox.note_failed(database, [letter], why, claimed=True)
    else:
        outbox.note_sent(database, letter)
