"""A throwaway PgBouncer in transaction mode, reached through a socket in its own folder."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.postgres import TEMPORARY, name_of
from tests.store.holding import eventually

PASSWORD = "hunter2"


@contextmanager
def pgbouncer(db, **settings):
    """Gives the URL of `db` through the pooler."""
    program = shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")
    if program is None:
        pytest.skip("PgBouncer is not installed. On Debian: apt-get install pgbouncer")
    with tempfile.TemporaryDirectory(prefix="rarsite-pool-", dir=TEMPORARY) as folder:
        settings |= {
            "pool_mode": "transaction",
            "unix_socket_dir": folder,
            "auth_type": "scram-sha-256",
            "auth_file": f"{folder}/users",
        }
        if os.geteuid() == 0:  # it refuses to run as root, and must reach PostgreSQL's socket
            settings["user"] = Path(db.partition("host=")[2]).owner()
            shutil.chown(folder, settings["user"])
        lines = ["[databases]", f"* = {db.partition('?')[2]}", "[pgbouncer]"]
        lines += [f"{key} = {value}" for key, value in settings.items()]
        Path(folder, "users").write_text(f'"postgres" "{PASSWORD}"\n')
        Path(folder, "pool.ini").write_text("\n".join(lines))
        with subprocess.Popen([program, f"{folder}/pool.ini"]) as process:
            try:
                eventually(lambda: _listens(f"{folder}/.s.PGSQL.6432"))
                yield f"postgresql://postgres:{PASSWORD}@/{name_of(db)}?host={folder}&port=6432"
            finally:
                process.kill()


def _listens(path):
    with socket.socket(socket.AF_UNIX) as probe:
        return probe.connect_ex(path) == 0
