import os
import shlex

import pytest
from hypothesis import settings

from rarsite import create_trial
from rarsite.cli.main import main
from tests.support import Ran, make_design

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    for name in [name for name in os.environ if name.startswith("RARSITE_")]:
        monkeypatch.delenv(name)


@pytest.fixture
def db(tmp_path):
    """Where a database can be created."""
    return str(tmp_path / "rarsite.db")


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
