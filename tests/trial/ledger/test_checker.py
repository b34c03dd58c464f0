"""The manual's own checker, which is in R."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from rarsite import create_trial
from rarsite.exchange.archive_file import write_archive
from tests.support import DOSES, ROOT, followed_for, make_design


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("Rscript"), reason="Install R, with jsonlite and openssl.")
@pytest.mark.parametrize(
    ("several", "span", "rule"),
    [
        (
            True,
            "3 hours",
            {"target": "bayesian", "tempering": 1, "min_share": 0.2, "update_every": 4},
        ),
        (
            True,
            None,
            {"smoothing": 1, "control_share": 0.4, "min_share": 0.19, "balance": ["site"]},
        ),
        (True, None, {"target": "equal", "burn_in_per_arm": 5}),
        (False, "3 hours", {"target": "bayesian", "tempering": 0.7, "min_share": 0.3}),
        (False, "3 hours", {"smoothing": 1}),
        (False, None, {"smoothing": 1, "balance": ["site"]}),
        (False, None, {"target": "rshir-odds", "update_every": 3}),
        (False, None, {"target": "equal", "control_share": 0.25}),
    ],
)
def test_it_replays_a_trial(hours, several, span, rule):
    (program,) = re.findall(r"```r\n(.*?)```", (ROOT / "docs/ledger.md").read_text(), re.S)
    Path("check.R").write_text(program)
    keys = {"size": 30, "allocation": rule, "outcome": followed_for(span)}
    with create_trial(make_design(**keys, **{"arms": DOSES} if several else {}), seed="s") as trial:
        for number in range(30):
            hours(number)
            trial.enroll(f"P{number}", site=("LON", "MAN")[number % 3 > 0])
            trial.record_outcome(f"P{number}", int(number % 5 > 1))
            if several and number == 13:
                trial.drop("Middle", reason="Harm")
        trial.lock()
        write_archive(Path("archive.json"), trial.archive())
    assert "Replayed 30 allocations" in subprocess.check_output(["Rscript", "check.R"], text=True)
