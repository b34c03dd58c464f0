"""What can be tried of Windows without it."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest

from rarsite.store.location import on_a_share, parse_location
from rarsite.store.sqlite import file_uri
from tests.support import ROOT, write_design

PATHS = {
    r"\\server\share\my trial #1 100%?.db": True,
    r"\\?\UNC\server\share\t.db": True,
    r"\\?\C:\trials\t.db": False,
    r"C:\trials\é.db": False,
}


@pytest.mark.parametrize("name", PATHS)
def test_sqlite_is_handed_the_very_name(name):
    """Here a backslash is an ordinary character, so the file's name shows what SQLite opened."""
    with closing(sqlite3.connect(file_uri(PureWindowsPath(name)), uri=True)) as connection:
        connection.execute("CREATE TABLE t (x)")
    assert os.listdir() == [name]
    assert on_a_share(PureWindowsPath(name)) == PATHS[name]


@pytest.mark.parametrize("name", [r"C:\trials\t.db", "C:/trials/t.db", "c://trials/t.db", "D:t.db"])
def test_a_drive_is_not_taken_for_a_url(name):
    assert parse_location(name) == Path(name).absolute()


def test_a_database_on_a_share_works_and_warns(cli, tmp_path):
    share = f"/{tmp_path}"  # the form //server/share, which here leads to the same folder
    for line in (f"create {write_design()}", "enroll P1 --json", "backup local.db"):
        assert cli(line, "--db", f"{share}/t.db").err.count("network share") == 1
    assert cli("backup --db t.db", f"{share}/copy.db").err == ""
    assert cli("restore --db new.db", f"{share}/copy.db").err == ""


WITHOUT_POSIX = """
import os, shlex, signal, sys, types
# Other people's packages choose their ways by the real platform, so they load first.
import matplotlib.figure, multiprocessing.connection, openpyxl, scipy.stats, sqlalchemy, typer
for name in '''fork getuid geteuid getgid chown fchown fchmod fdatasync uname sched_getaffinity
        killpg setsid statvfs O_DIRECTORY O_NOFOLLOW O_NONBLOCK O_CLOEXEC'''.split():
    vars(os).pop(name, None)
for name in "SIGPIPE SIGHUP SIGKILL SIGALRM SIGUSR1 SIGWINCH alarm pthread_sigmask".split():
    vars(signal).pop(name, None)
sys.modules["fcntl"] = sys.modules["termios"] = sys.modules["resource"] = None
os.environ["USERNAME"] = "nurse"
real_open = os.open
def open_ignoring_modes(path, flags, mode=0o777, **more):
    if os.path.isdir(path):
        raise PermissionError(13, "Permission denied")
    return real_open(path, flags, 0o666, **more)
os.open = open_ignoring_modes
import rarsite.parallel
rarsite.parallel.sys = types.SimpleNamespace(platform="win32")
from rarsite.cli.main import main
for line in sys.argv[1:]:
    assert main(shlex.split(line)) == 0, line
"""


@pytest.mark.deep
def test_a_trial_runs_without_posix_functions_signals_or_modes():
    lines = [
        *("--help", f"create {write_design()}", "enroll P1", "outcome P1 1", "backup b.db"),
        *("restore b.db --db c.db", "export a.csv", "export a.csv", "close --reason r"),
        *("lock", "analyze --report r.html", "simulate --size 20 --rates 0.5,0.6 --trials 50"),
    ]
    command = [sys.executable, "-c", WITHOUT_POSIX, *lines]
    ran = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr


def test_the_manual_is_frank_about_windows():
    readme = (ROOT / "README.md").read_text()
    assert "untried on Windows" in readme
    assert "```powershell" in readme
    assert "Windows it takes its folder's permissions" in (ROOT / "docs/operations.md").read_text()


def test_the_manuals_postgresql_url_checks_the_server():
    page = (ROOT / "docs/operations.md").read_text()
    url = page.partition("export RARSITE_DB='")[2].partition("'")[0]
    assert parse_location(url).query == {"sslmode": "verify-full"}
