"""Help, errors and tables on a real terminal of a given width."""

import os
import pty
import re
import subprocess
import termios
from contextlib import suppress

import pytest

from rarsite import create_trial
from rarsite.cli.commands import declared
from rarsite.cli.wrapping import fitted, wrap
from tests.support import RARSITE, flat, make_design, run_patients


def on_terminal(width, *words):
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, width))
    environment = {name: value for name, value in os.environ.items() if name != "COLUMNS"}
    streams = {"stdin": subprocess.DEVNULL, "stdout": terminal, "stderr": terminal}
    with subprocess.Popen([*RARSITE, *words], env=environment, **streams):
        os.close(terminal)
        shown = b""
        with suppress(OSError):  # how Linux says that the program has ended
            while more := os.read(screen, 4096):
                shown += more
    os.close(screen)
    return shown.decode().splitlines()


@pytest.mark.deep
@pytest.mark.parametrize("width", [40, 60, 80])
def test_no_word_is_broken_or_lost(cli, width):
    with create_trial(make_design(), seed="rehearsal") as trial:
        run_patients(trial, 3)
        trial.withdraw("P1", reason="Moved abroad to live with family, and asked for no contact")
    for line in ("--help", "enroll --help", "enroll P1", "outcome P1 perhaps", "audit", "patients"):
        shown = on_terminal(width, *line.split())
        assert [row for row in shown if len(row) > width and " " in row] == []
        piped = cli(line, code=None)
        # A table in blocks gives its titles a colon.
        words = {word.rstrip(":") for word in " ".join(shown).split()}
        assert {word.rstrip(":") for word in (piped.out + piped.err).split()} - words <= {"Notes"}


def test_a_path_stays_whole_and_a_pipe_gets_one_line(cli, tmp_path):
    path = str(tmp_path / "My Clinical Trials" / "the first trial.db")
    assert f"{path}." in on_terminal(40, "status", "--db", path)
    assert cli("status --db", path, code=5).err.count("\n") == 1


@pytest.mark.parametrize(
    "whole", [r"C:\Users\Jo Smith\My Trials\a list.csv", "f" * 64, "'rarsite kits release S1'"]
)
def test_what_may_be_copied_is_not_split(whole):
    for width in range(30, 80):
        lines = fitted(f"Some words come before {whole} and some more words come after it.", width)
        assert any(whole in line for line in lines)
        assert all(len(line) <= width or line == whole for line in lines)


def test_a_hash_gives_up_its_indent_to_fit():
    assert wrap("f" * 64, 70, "Receipt:  ") == ["Receipt:", "f" * 64]


def test_no_help_names_a_type(cli):
    names = {each.name for each in declared()}
    for name in {"", *names, *(name.split()[0] for name in names)}:
        shown = cli(f"{name} --help").out
        assert shown.startswith(f"Usage: rarsite {name}")
        assert not re.search(r"<\w+>|…|`|\b(None|False)\b(?!\.)", shown), name


def test_help_gives_defaults_variables_and_what_is_required(cli):
    shown = flat(cli("withdraw --help").out)
    assert shown.startswith("Usage: rarsite withdraw [OPTIONS] PATIENT")
    assert "--reason R Why; kept in the ledger. Required." in shown
    assert "Variable: RARSITE_DB." in shown
    assert "enrolments. From 0 to 100,000. Default: 0." in flat(cli("simulate --help").out)


def test_the_shared_help_avoids_jargon(cli):
    assert not re.search(r"(?i)\b(act|look|head|seed)s?\b", cli("kits status --help").out)
