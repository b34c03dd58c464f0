import ctypes
import os
import pty
import re
import sys
from types import SimpleNamespace

import pytest

from rarsite import create_trial
from rarsite.cli import asking
from rarsite.cli.commands import declared
from rarsite.cli.output import REHEARSAL
from rarsite.errors import SAFE_TO_REPEAT
from tests.serving import staffed_trial
from tests.support import at_a_terminal, dump, flat, make_design, stock, write_design


@pytest.fixture
def local():
    with create_trial(make_design(size=24, patient_id_pattern="P[0-9]+"), seed="s") as trial:
        trial.enroll("P1")
        trial.enroll("P2")
        yield trial


@pytest.mark.slow
@pytest.mark.parametrize(("answer", "enrolled"), [("y\n", 3), ("\n", 2), ("no\n", 2)])
def test_on_a_terminal_enroll_asks_first(local, answer, enrolled):
    ran = at_a_terminal("enroll P3", answer)
    assert "Trial: T Patient: P3" in flat(ran.err)
    assert (ran.code, local.status().enrolled) == (0 if enrolled == 3 else 2, enrolled)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("line", "code"), [("enroll Q1", 2), ("enroll P1", 0), ("enroll P3 --manual x --reason r", 2)]
)
def test_a_bad_id_or_a_repeat_is_not_met_with_the_question(local, line, code):
    ran = at_a_terminal(line, "n\n")
    assert (ran.code, "taken back" in ran.err) == (code, False)


@pytest.mark.deep
def test_the_question_names_the_server_the_account_and_the_site(cli, server, monkeypatch):
    with staffed_trial(server.db) as (live, tokens):
        monkeypatch.setenv("RARSITE_SERVER", server.url)
        monkeypatch.setenv("RARSITE_TOKEN", tokens["MAN"])
        warning = flat(cli("create --seed practice", write_design()).err)
        assert f"will go to the trial at {server.url}, NOT to this one" in warning
        asked = flat(at_a_terminal("enroll P1", "n\n").err)
        assert f"Server: {server.url} Account: north Trial: {live.status().trial}" in asked
        assert "Site: MAN" in asked
        assert live.status().enrolled == 0


@pytest.mark.deep
def test_close_and_lock_state_the_consequences_and_ask(local):
    before = dump("rarsite.db")
    ran = at_a_terminal("close --reason r", "\n")
    assert (ran.code, "2 of 24 patients" in ran.err, dump("rarsite.db")) == (2, True, before)
    assert at_a_terminal("close --reason r", "y\n").code == 0
    assert "[y/N]" not in at_a_terminal("lock", "y\n").err
    ran = at_a_terminal("lock --reason 'Data freeze'", "n\n")
    assert "declare 2 pending outcomes MISSING - end enrolment FOR GOOD" in flat(ran.err)
    assert (ran.code, local.status().state) == (2, "closed")
    assert at_a_terminal("lock --reason r", "yes\n").code == 0


@pytest.mark.deep
@pytest.mark.parametrize("option", ["--yes", "--json"])
def test_a_script_is_never_asked_a_new_question(option):
    with create_trial(make_design(blinding="double")) as trial:
        trial.add_site("LON")
        stock(trial)
        assert at_a_terminal("kits discard S1 --reason r", "n\n").code == 2
        for line in ("kits discard S1", "close", "lock"):
            ran = at_a_terminal(f"{line} --reason r {option}", "n\n")
            assert (ran.code, ran.err) == (0, "")


@pytest.mark.parametrize("console", [0, 1])
def test_on_windows_only_a_console_is_a_terminal(monkeypatch, console):
    """There NUL says that it is a terminal, as this one does. Only the system can tell."""
    kernel = SimpleNamespace(GetStdHandle=lambda _: 7, GetConsoleMode=lambda *_: console)
    keyboard, terminal = pty.openpty()
    with open(terminal) as stdin, monkeypatch.context() as windows:
        windows.setattr(sys, "stdin", stdin)
        windows.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
        windows.setattr(sys, "platform", "win32")
        found = asking.at_a_terminal()
    os.close(keyboard)
    assert found == bool(console)


def test_without_the_pwd_module_a_patient_is_still_enrolled(cli, local, monkeypatch):
    monkeypatch.setitem(sys.modules, "pwd", None)
    for name in ("LOGNAME", "USER", "LNAME", "USERNAME"):
        monkeypatch.delenv(name, raising=False)
    cli("enroll P3")
    assert local.audit().entries[-1].login == "unknown"


@pytest.mark.slow
def test_nurses_and_pharmacists_are_spared_the_jargon(cli, blinded, db):
    kit = next(iter(stock(blinded)))
    names = [c.name for c in declared() if c.panel in ("Coordinators", "Pharmacists")]
    lines = [f"{name} --help" for name in names]
    lines += ["enroll P1 --site LON", "enroll P1 --site MAN", "enroll P2 --site MAN", "status"]
    lines += ["unblind P1 --reason r", f"unblind --kit {kit} --reason r", "flag P9 --reason r"]
    lines += ["kits list", "kits status --unblinded", "kits hold S1 --reason r", "patients"]
    said = [cli(line, "--db", db, code=None) for line in lines]
    text = " ".join([REHEARSAL, SAFE_TO_REPEAT, *(ran.out + ran.err for ran in said)])
    assert re.findall(r"(?i)\b(?:act|look|head|seed)s?\b", text) == []
