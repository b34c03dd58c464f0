import ctypes
import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, without_roots_rights

SIMULATE = "simulate --size 8 --rates 0.2,0.9 --trials 400 --target neyman-score --csv -"


def run_copy(**more):
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("NUMBA", "XDG"))}
    return subprocess.run(
        [sys.executable, "-m", "rarsite", *SIMULATE.split()],
        env=environment | {"HOME": str(Path("home").absolute()), "PYTHONPATH": "."},
        capture_output=True,
        text=True,
        check=True,
        **more,
    )


def copy_the_package():
    shutil.copytree(ROOT / "rarsite", "rarsite", ignore=shutil.ignore_patterns("__pycache__"))
    Path("home").mkdir()


@pytest.mark.deep
def test_compiled_code_is_kept_but_never_outlives_the_rule():
    copy_the_package()
    first, second = run_copy(), run_copy()
    assert "Compiling the allocation rule" in first.stderr
    assert ("Compiling" in second.stderr, second.stdout) == (False, first.stdout)
    rule = Path("rarsite/allocation/rule.py")
    rule.write_text(rule.read_text().replace("TIE = 1e-9", "TIE = 0.4"))
    assert run_copy().stdout != first.stdout


@pytest.mark.deep
def test_it_works_where_nothing_can_be_kept():
    copy_the_package()
    folders = [Path("home"), Path("rarsite/allocation")]
    for folder in folders:
        folder.chmod(0o555)
    try:
        ran = run_copy(preexec_fn=without_roots_rights)
    finally:
        for folder in folders:
            folder.chmod(0o755)
    assert "set NUMBA_CACHE_DIR" in ran.stderr
    assert "neyman-score" in ran.stdout


# Each loop has a cache file of its own, so that one process can meet many kinds of damage.
LOOPS = """
import logging
from rarsite.allocation.compiling import compiled
logging.basicConfig(level=logging.INFO)
"""
LOOP = """
@compiled
def loop_{k}(x):
    return x + {k}
print(loop_{k}(100))
"""


def run_loops(count, **more):
    if not Path("loops.py").exists():
        Path("loops.py").write_text(LOOPS + "".join(LOOP.format(k=k) for k in range(count)))
    environment = {"PYTHONPATH": str(ROOT), "NUMBA_CACHE_DIR": "cache", "XDG_CACHE_HOME": "cache"}
    ran = subprocess.run(
        [sys.executable, "-B", "loops.py"],  # a full disk would cut Python's own cache short
        env=os.environ | environment,
        capture_output=True,
        text=True,
        **more,
    )
    assert ran.stdout.split() == [str(100 + k) for k in range(count)], ran.stderr
    assert ran.returncode == 0
    return ran.stderr.count("Compiling"), ran.stderr.count("could not be kept")


def kept_files():
    return sorted(path for path in Path("cache").rglob("*") if path.is_file())


def zeroed(kept, start):
    return kept[:start] + bytes(64) + kept[start + 64 :]


def unable_to_read_everything():
    without_roots_rights()
    if os.geteuid() == 0:
        ctypes.CDLL(None).prctl(24, 2)  # PR_CAPBSET_DROP, CAP_DAC_READ_SEARCH


def test_damaged_files_are_compiled_again_and_replaced():
    damages = [
        lambda _: b"",
        lambda kept: kept[:5],
        lambda kept: kept[:32],
        lambda kept: kept[: len(kept) // 2],
        lambda kept: kept[:-1],
        lambda kept: kept[::-1],
        lambda kept: zeroed(kept, 0),
        lambda kept: zeroed(kept, 200),  # within the machine code, so it still unpickles
        lambda _: sound[-1],  # another loop's
    ]
    count = len(damages) + 2
    assert run_loops(count) == (1, 0)
    *files, unreadable, untouched = kept_files()
    sound = [path.read_bytes() for path in kept_files()]
    for path, damage in zip(files, damages, strict=True):
        path.write_bytes(damage(path.read_bytes()))
    unreadable.chmod(0)
    before = {path: path.stat().st_ino for path in kept_files()}
    assert run_loops(count, preexec_fn=unable_to_read_everything) == (1, 0)
    assert [path for path in kept_files() if path.stat().st_ino == before[path]] == [untouched]
    assert run_loops(count) == (0, 0)


def fill_the_disk():
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))


@pytest.mark.deep
def test_a_full_disk_costs_only_a_compile():
    assert run_loops(3, preexec_fn=fill_the_disk) == (1, 1)
    assert kept_files() == []
    assert run_loops(3) == (1, 0)
    kept_files()[0].write_bytes(b"")
    assert run_loops(3, preexec_fn=fill_the_disk) == (1, 1)


@pytest.mark.deep
def test_a_read_only_cache_costs_only_a_compile():
    run_loops(3)
    _sound, damaged, absent = kept_files()
    damaged.write_bytes(b"")
    absent.unlink()
    folders = [Path(), Path("cache"), damaged.parent]
    for folder in folders:
        folder.chmod(0o555)
    try:
        assert run_loops(3, preexec_fn=without_roots_rights) == (1, 1)
    finally:
        for folder in folders:
            folder.chmod(0o755)
