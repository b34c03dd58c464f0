"""Storage is the subject here, so a database starts from nothing and its commits reach a disk."""

import tempfile
from pathlib import Path

import pytest

from tests.postgres import TEMPORARY


@pytest.fixture(scope="session")
def disk():
    with tempfile.TemporaryDirectory(prefix="rarsite-", dir=TEMPORARY) as folder:
        yield folder


@pytest.fixture
def tmp_path(disk):
    return Path(tempfile.mkdtemp(dir=disk))


@pytest.fixture
def postgres(postgres):
    postgres.set_flushing(True)
    yield postgres
    postgres.set_flushing(False)


@pytest.fixture
def db(new_db):
    return new_db()
