import ctypes
import os
import subprocess
from pathlib import Path

import pytest

from rarsite import create_trial
from tests.support import RARSITE, dump, make_design, sql


@pytest.mark.parametrize("code", [0, 4], ids=["verified", "unverified"])
def test_a_backups_folder_is_flushed_once_the_copy_has_its_name(cli, monkeypatch, code):
    create_trial(make_design()).__exit__()
    if code:
        sql("rarsite.db", "UPDATE trials SET n0 = 1")
    Path("copies").mkdir()
    flushed, fsync = [], os.fsync

    def watched(handle):
        fsync(handle)
        if os.path.samestat(os.fstat(handle), os.stat("copies")):
            flushed.append(os.listdir("copies"))

    monkeypatch.setattr("os.fsync", watched)
    cli("backup copies/b.db", code=code)
    (copy,) = Path("copies").glob("b.db*")
    assert flushed == [[copy.name]]


def test_a_folder_that_cannot_be_opened_still_takes_a_backup():
    def obey_file_modes():
        if os.geteuid() == 0:
            for right in (1, 2):  # CAP_DAC_OVERRIDE, CAP_DAC_READ_SEARCH
                ctypes.CDLL(None).prctl(24, right)  # PR_CAPBSET_DROP

    create_trial(make_design()).__exit__()
    Path("copies").mkdir(0o300)  # which fails to open just as every folder does on Windows
    ran = subprocess.run([*RARSITE, "backup", "copies/b.db"], preexec_fn=obey_file_modes)
    Path("copies").chmod(0o700)
    assert ran.returncode == 0
    assert dump("copies/b.db") == dump("rarsite.db")
