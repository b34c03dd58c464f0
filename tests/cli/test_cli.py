import csv
import os
import pkgutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import rarsite.cli
from rarsite import __version__
from rarsite.cli.commands import declared
from rarsite.cli.declaring import DECLARED
from tests.support import dump, flat, write_design


@pytest.fixture
def created(cli):
    return cli("create", write_design(), "--seed", "rehearsal")


def test_create_says_what_counts_as_success(cli):
    died = {"name": "Died", "success": ["no"], "failure": ["yes"]}
    ran = cli("create", write_design(outcome=died, allocation={"convention": "pin2025"}))
    assert "the design counts no as SUCCESS" in flat(ran.out)
    assert "REHEARSAL" not in ran.out
    assert "pin2025" in ran.err


@pytest.mark.parametrize("extra", ["--dry-run", "--seed ''"])
def test_a_create_that_does_not_happen_leaves_no_database(cli, extra):
    cli(f"create {write_design()} {extra}", code=0 if "dry" in extra else 2)
    assert os.listdir() == ["design.toml"]


WALK = [
    (
        "enroll P1 --site LON",
        {"patient", "sequence", "repeated", "ledger_hash", "arm", "arm_label"},
    ),
    ("enrol P2", {"arm"}),
    ("outcome P1 0", {"patient", "outcome"}),
    ("amend P2 --id P3 --reason r", {"patient"}),
    ("withdraw P3 --reason r", {"patient"}),
    ("flag P3 --reason r", {"patient"}),
    ("status", {"state", "enrolled", "with_outcome", "pending"}),
    ("patients --pending", {"patients"}),
    ("pause --reason r", {"state"}),
    ("resume --reason r", {"state"}),
    ("close --reason r", {"state"}),
    ("lock --reason r", {"state"}),
    ("export out.csv", {"file"}),
    ("analyze", {"primary", "reject", "score"}),
    ("unlock --reason r", {"state"}),
]


def test_every_command_gives_its_json_keys(cli, created):
    for line, keys in WALK:
        document = cli(line, "--json").json
        assert keys <= set(document), line
        assert (document["trial"], document["rehearsal"]) == ("T", True)


def test_every_output_of_a_rehearsal_says_so(cli, created):
    assert created.out.startswith("REHEARSAL")
    for line, _ in WALK:
        assert cli(line).out.startswith("REHEARSAL"), line


@pytest.mark.parametrize(
    ("line", "code", "message"),
    [
        ("enroll", 2, "Missing argument"),
        ("enroll P1 --sight X", 2, "--site"),
        ("enrolll P1", 2, "enroll"),
        ("outcome nobody alive", 2, "No patient 'nobody'"),
        ("status --trial X", 2, "no trial 'X'"),
        ("template design.toml", 2, "already exists"),
        ("export rarsite.db", 2, ".csv"),
        ("export nowhere/a.csv --unblinded", 2, "Cannot write"),
        ("create absent.toml", 2, "Cannot read"),
        ("create design.toml", 3, "already holds"),
        ("lock", 3, "close"),
        ("enroll P1 --db typo.db", 5, "There is no database"),
        ("enroll P1 --db design.toml", 5, "not a database"),
    ],
)
def test_errors_have_a_message_and_an_exit_code(cli, created, line, code, message):
    before = dump("rarsite.db")
    ran = cli(line, code=code)
    assert message in ran.err
    assert ran.out == ""
    assert message in cli(line, "--json", code=code).json["error"]["message"]
    assert dump("rarsite.db") == before
    assert sorted(os.listdir()) == ["design.toml", "rarsite.db"]


@pytest.mark.parametrize("line", ["P1 -99 --json", "--json P1 -99", "P1 -99 --reason -1 --json"])
def test_a_negative_code_is_a_value_not_an_option(cli, created, line):
    cli("enroll P1")
    assert cli(f"outcome {line}").json["outcome"] == "missing"


def test_settings_come_from_options_then_variables(cli, monkeypatch):
    monkeypatch.setenv("RARSITE_DB", "other.db")
    monkeypatch.setenv("RARSITE_USER", "from-variable")
    monkeypatch.setenv("RARSITE_TRIAL", "B")
    monkeypatch.setenv("LOGNAME", "the-login")
    cli("create", write_design(name="A"))
    cli("create", write_design(name="B"))
    assert cli("status --json").json["trial"] == "B"
    assert cli("enroll P1 --trial A --user from-option --json").json["trial"] == "A"
    who = [(row["actor"], row["login"]) for row in dump("other.db")["ledger"][:2]]
    assert who == [("from-variable", "the-login"), ("from-option", "the-login")]


def test_export_adds_arms_only_when_asked(cli, created):
    arm = cli("enroll 007 --site LON --json").json["arm"]
    cli("outcome 007 dead")
    cli("export blind.csv")
    cli("export open.csv --unblinded")
    (blind,), (shown,) = (
        csv.DictReader(Path(name).read_text().splitlines()) for name in ("blind.csv", "open.csv")
    )
    assert (blind["patient"], blind["site"], blind["outcome"]) == ("007", "LON", "failure")
    assert not {"arm", "target", "probability"} & set(blind)
    assert (shown["arm"], shown["target"], shown["probability"]) == (arm, "0.5", "0.5")


def test_enroll_loads_nothing_heavy(created):
    script = "import sys; from rarsite.cli.main import main; main(['enroll', 'P1']); "
    ran = subprocess.run(
        [sys.executable, "-c", script + "print(*sys.modules)"],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
    )
    assert "Enrolled P1" in ran.stdout
    assert not {"numba", "numpy", "scipy", "alembic", "matplotlib", "starlette", "uvicorn"} & set(
        ran.stdout.split()
    )


def test_the_demo_runs_twice_with_the_same_result(cli):
    first, second = cli("demo --json").json, cli("demo --json").json
    assert first["database"] != second["database"]
    assert first["rerandomization"] == second["rerandomization"]
    assert "Final analysis of DEMO" in Path(first["report"]).read_text()
    status = cli("status --json --db", first["database"]).json
    assert (status["state"], status["with_outcome"]) == ("locked", 68)


def test_version(cli):
    assert cli("--version").out == f"rarsite {__version__}\n"


def test_every_declared_command_can_be_found_by_its_first_word():
    for module in pkgutil.iter_modules(rarsite.cli.__path__, "rarsite.cli."):
        import_module(module.name)
    assert [each.name for each in DECLARED if each not in declared(each.name.split()[0])] == []
