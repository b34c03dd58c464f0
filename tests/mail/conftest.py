import logging

import pytest

from rarsite.mail.carrier import Carrier
from rarsite.store.database import Database
from tests.mail.smtp import mailbox


@pytest.fixture
def box():
    with mailbox() as opened:
        yield opened


@pytest.fixture
def start(box):
    """Does what starting a server does, and gives the poll that its thread would repeat."""
    opened = []

    def started(db="rarsite.db", relay=None):
        opened.append(Database(db))
        return Carrier(opened[-1], relay or box.relay()).poll

    yield started
    for database in opened:
        database.close()


@pytest.fixture
def log(caplog, monkeypatch):
    # A server that ran in this process has sent this log elsewhere.
    monkeypatch.setattr(logging.getLogger("rarsite.mail"), "propagate", True)
    return caplog
