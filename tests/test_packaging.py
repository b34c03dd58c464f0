import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.support import ROOT


@pytest.mark.deep
def test_the_wheel_runs_a_trial_with_its_own_migrations():
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", Path.cwd()]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    (wheel,) = Path().glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall("site")
    script = (
        "from rarsite.cli.main import main; from rarsite.store.migrate import migrations_folder; "
        "print(migrations_folder()); raise SystemExit(main(['demo']))"
    )
    ran = subprocess.run([sys.executable, "-c", script], cwd="site", capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
    assert ran.stdout.startswith(str(Path("site/rarsite/_migrations").absolute()))
