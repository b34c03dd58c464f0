import os
import shutil
import subprocess
import sys
from pathlib import Path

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


def test_compiled_code_is_kept_but_never_outlives_the_rule():
    copy_the_package()
    first, second = run_copy(), run_copy()
    assert "Compiling the allocation rule" in first.stderr
    assert ("Compiling" in second.stderr, second.stdout) == (False, first.stdout)
    rule = Path("rarsite/allocation/rule.py")
    rule.write_text(rule.read_text().replace("TIE = 1e-9", "TIE = 0.4"))
    assert run_copy().stdout != first.stdout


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
