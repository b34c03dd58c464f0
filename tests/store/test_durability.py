import os
import resource
import subprocess
from pathlib import Path

import pytest

from rarsite import UnavailableError, create_trial, open_trial
from rarsite.trial.ledger.disclosures import log_disclosure
from tests import stress
from tests.postgres import name_of
from tests.support import RARSITE, dump, make_design, run_patients, sql, without_roots_rights
from tests.tiers import deep


@pytest.mark.slow
def test_racing_processes_allocate_each_patient_once(db):
    stress.race(db, deep(60, 160))


def test_processes_create_trials_in_a_new_database_at_once(db):
    stress.create_together(db, 5)


def test_a_killed_writer_loses_nothing_that_it_showed(db):
    stress.crash(db, deep(4, 15))


def full_disk():
    resource.setrlimit(resource.RLIMIT_FSIZE, (6000, 6000))


def read_only():
    os.chmod("rarsite.db", 0o400)
    without_roots_rights()


@pytest.mark.parametrize(("trouble", "remedy"), [(full_disk, "room"), (read_only, "writable")])
def test_a_file_that_cannot_be_written_shows_no_arm_and_can_be_retried(cli, trouble, remedy):
    create_trial(make_design()).__exit__()
    before = dump("rarsite.db")
    command = [*RARSITE, "enroll", "P1", "--yes"]
    ran = subprocess.run(command, preexec_fn=trouble, capture_output=True, text=True)
    assert (ran.returncode, ran.stdout) == (5, "")
    assert remedy in ran.stderr
    Path("rarsite.db").chmod(0o600)
    assert dump("rarsite.db") == before
    assert cli("enroll P1 --json").json["sequence"] == 1
    cli("verify")


def test_a_truncated_file_is_reported(cli):
    create_trial(make_design()).__exit__()
    os.truncate("rarsite.db", 9000)
    assert "restore a backup" in cli("status", code=5).err


def test_a_postgresql_restart_is_reported_and_survived(cli, postgres):
    db = postgres.new_database()
    with create_trial(make_design(), db) as trial:
        first = trial.enroll("P1")
        with pytest.raises(UnavailableError, match="repeating the command is safe"):  # noqa: PT012, SIM117
            with trial._place.act() as act:
                log_disclosure(act, "status", None)
                postgres.server.stop()
        try:
            assert "running and reachable" in cli("enroll P2 --db", db, code=5).err
        finally:
            postgres.server.start()
        assert trial.enroll("P2").sequence == 2
        assert trial.verify(head=first.ledger_hash).entries == 3


def test_a_read_only_postgresql_is_reported(cli, postgres):
    db = postgres.new_database()
    create_trial(make_design(), db).__exit__()
    postgres.execute(f"ALTER DATABASE {name_of(db)} SET default_transaction_read_only = on")
    assert "accepts writes" in cli("enroll P1 --db", db, code=5).err
    with open_trial(db) as trial:
        assert trial.verify().entries == 1


def test_passwords_never_appear(cli, postgres):
    socket = postgres.new_database().partition("?")[2]
    for url in (
        f"postgresql://postgres:hunter2@/absent?{socket}",
        f"postgresql://postgres@/absent?{socket}&password=hunter2",
        f"postgresql://postgres:hunter2@/postgres?{socket}&nonsense=1",
        f"postgresql://postgres:hunter2@/postgres?{socket}&port=x",
        f"postgresql://postgres:x@hunter2@/postgres?{socket}",
        f"postgresql:/postgres:hunter2@/postgres?{socket}",
        f"mysql://postgres:hunter2@/postgres?{socket}",
    ):
        for line in ("status --db", "backup b.db --json --db", "status", "create"):
            ran = cli(line, url, code=None)
            assert ran.code in (2, 5)
            assert "hunter2" not in ran.out + ran.err, (line, url)


def test_postgresql_settings_cannot_fail_an_honest_trial(cli, postgres):
    db = postgres.new_database()
    postgres.execute(f"ALTER DATABASE {name_of(db)} SET extra_float_digits = 0")
    with create_trial(make_design(), db) as trial:
        run_patients(trial, 8)
        assert trial.verify().ok
    postgres.execute("CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0")
    with pytest.raises(UnavailableError, match="UTF8"):
        create_trial(make_design(), db.replace(name_of(db), "latin"))


def test_output_that_cannot_be_written_is_reported(cli):
    create_trial(make_design()).__exit__()
    with open("/dev/full", "w") as full:
        command = [*RARSITE, "enroll", "P1", "--yes"]
        ran = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (ran.returncode, ran.stderr.count("\n")) == (5, 1)
    assert cli("enroll P1 --json").json["repeated"]


@pytest.mark.parametrize("column", ["n0", "entries"])
def test_text_in_place_of_a_number_is_reported(cli, column):
    create_trial(make_design()).__exit__()
    sql("rarsite.db", f"UPDATE trials SET {column} = 'x'")
    cli("enroll P1", code=4)
    cli("verify", code=4)
