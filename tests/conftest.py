import os
import shlex
import uuid

import pytest
from hypothesis import settings

from rarsite import create_trial
from rarsite.cli.main import main
from rarsite.trial.core import entries
from tests.postgres import throwaway_postgres
from tests.serving import serving
from tests.support import Ran, make_design

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    for name in [name for name in os.environ if name.startswith("RARSITE_")]:
        monkeypatch.delenv(name)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", "No test may be skipped in CI."
    return report


@pytest.fixture(scope="session")
def postgres():
    with throwaway_postgres() as server:
        yield server


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """One server for many tests, each of which adds a trial of its own to the database."""
    folder = tmp_path_factory.mktemp("server")
    db = str(folder / "served.db")
    create_trial(make_design(), db).__exit__()
    with serving(db, folder) as running:
        yield running


@pytest.fixture(params=["sqlite", "postgresql"])
def new_db(request, tmp_path):
    """Gives places where a database can be created, on each kind in turn."""
    if request.param == "sqlite":
        yield lambda: str(tmp_path / f"{uuid.uuid4().hex}.db")
        return
    with request.getfixturevalue("postgres").lending() as borrow:
        yield borrow


@pytest.fixture
def db(new_db):
    return new_db()


@pytest.fixture
def trial(db):
    with create_trial(make_design(), db, seed="rehearsal", user="tester") as trial:
        yield trial


@pytest.fixture
def cli(capsys):
    """Runs a command line in this process, and checks its exit code."""

    def run(line, *more, code=0):
        capsys.readouterr()
        ran = Ran(main([*shlex.split(line), *map(str, more)]), *capsys.readouterr())
        assert code is None or ran.code == code, ran
        return ran

    return run


@pytest.fixture
def blinded(db):
    """A double-blind trial at LON and MAN, with no kits yet."""
    with create_trial(make_design(size=60, blinding="double"), db, seed="s") as trial:
        trial.add_site("LON")
        trial.add_site("MAN")
        yield trial


@pytest.fixture
def clock(monkeypatch):
    """Sets the day on which later acts happen."""
    real = entries.now
    return lambda day: monkeypatch.setattr(entries, "now", lambda: day + real()[10:])
