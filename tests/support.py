import csv
import ctypes
import json
import os
import pty
import shlex
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import select

from rarsite import Design
from rarsite.store.database import Database
from rarsite.store.tables import metadata

ROOT = Path(__file__).parent.parent
RARSITE = [sys.executable, "-m", "rarsite"]


def reference(name):
    with (ROOT / "tests" / "reference" / f"{name}.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def design_keys(**changes):
    return {
        "name": "T",
        "size": 20,
        "arms": {"control": "Placebo", "treatment": "Drug"},
        "outcome": {
            "name": "Alive",
            "success": ["alive", "1"],
            "failure": ["dead", "0"],
            "missing": ["UNK", "-99"],
        },
        "analysis": {"reruns": 199},
    } | changes


DOSES = {"control": "Placebo", "treatments": ["Low", "Middle", "High"]}


def followed_for(span):
    return design_keys()["outcome"] | {"follow_up": span}


def add_outcomes(trial, control, treatment):
    """Enrols each arm's (successes, patients) by hand, with their outcomes."""
    number = trial.status().enrolled
    for arm, (successes, patients) in (("control", control), ("treatment", treatment)):
        for k in range(patients):
            trial.enroll_manually(f"P{(number := number + 1)}", arm, reason="As given")
            trial.record_outcome(f"P{number}", int(k < successes))


def make_design(**changes):
    return Design.from_dict(design_keys(**changes))


def write_design(path="design.toml", **changes):
    keys = design_keys(**changes)
    tables = {name: keys.pop(name) for name in list(keys) if isinstance(keys[name], dict)}

    def lines(table):
        return "".join(f"{key} = {json.dumps(value)}\n" for key, value in table.items())

    text = lines(keys) + "".join(f"[{name}]\n{lines(table)}" for name, table in tables.items())
    Path(path).write_text(text)
    return str(path)


def dump(db):
    """Every stored row, to show that a refused act changed nothing."""
    with Database(db) as database, database.transaction(write=False) as connection:
        return {
            name: [row._asdict() for row in connection.execute(select(t).order_by(*t.primary_key))]
            for name, t in metadata.tables.items()
        }


def entries(db, kind):
    return [json.loads(row["payload"]) for row in dump(db)["ledger"] if row["kind"] == kind]


def sql(db, *statements):
    with Database(db) as database, database.transaction(write=True) as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)


def flat(text):
    """Text without its line wrapping."""
    return " ".join(text.split())


@dataclass
class Ran:
    code: int
    out: str
    err: str

    @property
    def json(self):
        def refuse(word):
            raise AssertionError(f"{word} is not JSON")

        return json.loads(self.out, parse_constant=refuse)


def is_sqlite(db):
    return not db.startswith("postgresql")


def drop_triggers(db):
    if is_sqlite(db):
        acts = ("update", "delete", "replace")
        sql(db, *(f"DROP TRIGGER {t}_no_{act}" for t in ("ledger", "seeds") for act in acts))
    else:
        sql(db, "DROP FUNCTION rarsite_append_only CASCADE")


def run_patients(trial, count, start=0):
    """Enrols P1, P2, ... at two sites, each with an outcome, and returns their receipts."""
    receipts = []
    for number in range(start + 1, start + count + 1):
        receipts.append(trial.enroll(f"P{number}", site=("LON", "MAN")[number % 2]))
        trial.record_outcome(f"P{number}", int(number % 3 > 0))
    return receipts


def stock(trial, site="LON", control=10, treatment=10, **how):
    """Makes a shipment, and returns each kit's arm."""
    made = trial.create_kits(site, control=control, treatment=treatment, **how)
    return {kit.kit: kit.arm for kit in made.kits}


def at_a_terminal(line, typed, **environment):
    """Runs a command whose standard input is a real terminal."""
    keyboard, terminal = pty.openpty()
    try:
        os.write(keyboard, typed.encode())
        ran = subprocess.run(
            [*RARSITE, *shlex.split(line)],
            stdin=terminal,
            capture_output=True,
            text=True,
            env=os.environ | environment,
            timeout=60,
        )
    finally:
        os.close(keyboard)
        os.close(terminal)
    return Ran(ran.returncode, ran.stdout, ran.stderr)


def without_roots_rights():
    """For a new process: give up root's right to ignore file modes."""
    if os.geteuid() == 0:
        ctypes.CDLL(None).prctl(24, 1)  # PR_CAPBSET_DROP, CAP_DAC_OVERRIDE
