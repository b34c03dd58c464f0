import os
import shlex
import shutil
import tempfile
import uuid
from datetime import timedelta

import pytest
from hypothesis import settings

from rarsite import create_trial
from rarsite.cli.main import main
from rarsite.store.database import Database
from rarsite.store.migrate import migrate
from rarsite.trial.core import entries
from tests.postgres import name_of, throwaway_postgres
from tests.serving import serving
from tests.support import Ran, make_design
from tests.tiers import deep, left_out

MEMORY = "/dev/shm"

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=deep(30, 200)
)
settings.load_profile("seeded")
# Or each process that a test starts would compile the package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.hookimpl(tryfirst=True)
def pytest_configure(config):
    """Keep the tests' files in memory if there is room: flushing is most of a SQLite commit."""
    roomy = os.access(MEMORY, os.W_OK) and shutil.disk_usage(MEMORY).free > 2e9
    if roomy and not config.option.basetemp:
        folder = tempfile.TemporaryDirectory(prefix="rarsite-", dir=MEMORY)
        config.add_cleanup(folder.cleanup)
        config.option.basetemp = folder.name


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    # Last, so that a test which is asked for alone is the first in its file.
    omitted = set(left_out(items))
    config.hook.pytest_deselected(items=[item for item in items if item in omitted])
    items[:] = [item for item in items if item not in omitted]


def pytest_report_header():
    return deep("tier: quick (DEEP_TESTS=1 runs the deep one)", "tier: deep")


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
def postgres_server():
    with throwaway_postgres() as server:
        server.set_flushing(False)
        yield server


@pytest.fixture
def postgres(postgres_server):
    return postgres_server


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """One server for many tests, each of which adds a trial of its own to the database."""
    folder = tmp_path_factory.mktemp("server")
    db = str(folder / "served.db")
    create_trial(make_design(), db).__exit__()
    with serving(db, folder) as running:
        yield running


def migrated(db):
    with Database(db, create=True) as database, database.transaction(write=True) as connection:
        migrate(connection)
    return db


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    return migrated(str(tmp_path_factory.mktemp("template") / "template.db"))


@pytest.fixture(scope="session")
def postgres_template(postgres_server):
    return name_of(migrated(postgres_server.new_database()))


@pytest.fixture(params=["sqlite", "postgresql"])
def database_kind(request):
    return request.param


@pytest.fixture
def new_db(request, database_kind, tmp_path):
    """Gives places where a database can be created from nothing, on each kind in turn."""
    if database_kind == "sqlite":
        yield lambda: str(tmp_path / f"{uuid.uuid4().hex}.db")
        return
    with request.getfixturevalue("postgres").lending() as borrow:
        yield borrow


@pytest.fixture
def db(request, database_kind, new_db):
    """A database with the current schema and no trial, on each kind in turn."""
    if database_kind == "sqlite":
        yield shutil.copy(request.getfixturevalue("sqlite_template"), new_db())
        return
    template = request.getfixturevalue("postgres_template")
    with request.getfixturevalue("postgres").lending(template) as borrow:
        yield borrow()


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
def hours(monkeypatch):
    """Sets the time of later acts, in hours from the start of 2030."""

    def move_to(hour):
        at = entries.after("2030-01-01T00:00:00.000000Z", timedelta(hours=hour))
        monkeypatch.setattr(entries, "now", lambda: at)

    move_to(0)
    return move_to


@pytest.fixture
def clock(monkeypatch):
    """Sets the day on which later acts happen."""
    real = entries.now
    return lambda day: monkeypatch.setattr(entries, "now", lambda: day + real()[10:])
