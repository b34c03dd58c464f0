"""Outcomes that wait for their follow-up to end, and up to eight arms."""

import re

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

_TWO_ARMS = "arm IN ('control', 'treatment')"
_ANY_ARM = f"arm IN {('control', 'treatment', *(f'treatment{k}' for k in range(1, 8)))}"


def upgrade() -> None:
    op.execute("ALTER TABLE trials RENAME COLUMN last_look TO last_disclosure")
    _add_counts("trials", "waiting", "waiting_known", "waiting_missing", "dropped", "last_drop")
    op.add_column("trials", sa.Column("next_due", sa.Text))
    for table, counts in (("trials", "nms"), ("tallies", "n")):
        _add_counts(table, *(f"{count}{arm}" for count in counts for arm in range(2, 8)))
    for name in ("targets", "probabilities", "patient_runs"):
        op.add_column("patients", sa.Column(name, sa.Text))
    if op.get_bind().dialect.name == "sqlite":
        _rebuild_patients()
    else:
        op.drop_constraint("patients_arm", "patients")
        op.create_check_constraint("patients_arm", "patients", _ANY_ARM)
    _fill_runs()
    op.create_index("patients_by_runs", "patients", ["patient_runs", "trial_id"])


def _add_counts(table: str, *names: str) -> None:
    for name in names:
        op.add_column(table, sa.Column(name, sa.Integer, nullable=False, server_default="0"))


def _fill_runs() -> None:
    bind, runs = op.get_bind(), re.compile(r"[^\W\d_]+|[^\D0]\d*|0(?!\d)")
    stored = bind.exec_driver_sql("SELECT trial_id, sequence, patient_key FROM patients")
    rows = [{"t": t, "s": s, "runs": " ".join(runs.findall(str(key)))} for t, s, key in stored]
    if rows:
        fill = "UPDATE patients SET patient_runs = :runs WHERE trial_id = :t AND sequence = :s"
        bind.execute(sa.text(fill), rows)


def _rebuild_patients() -> None:
    """SQLite cannot change a constraint, and Alembic's copy would lose the expression indexes."""
    run = op.get_bind().exec_driver_sql
    own = "SELECT sql FROM sqlite_master WHERE tbl_name = 'patients' AND sql IS NOT NULL"
    table, *others = run(f"{own} ORDER BY type != 'table'").scalars()
    run("CREATE TABLE patients_before AS SELECT * FROM patients")
    run("DROP TABLE patients")
    run(table.replace(_TWO_ARMS, _ANY_ARM))
    run("INSERT INTO patients SELECT * FROM patients_before")
    run("DROP TABLE patients_before")
    for statement in others:
        run(statement)
