"""Outcomes that wait for their follow-up to end, eight arms, and one sign-in for a person."""

import re
import secrets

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
    _add_people()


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


def _texts(*names: str, key: bool = False, nullable: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, primary_key=key, nullable=nullable) for name in names]


def _add_people() -> None:
    """Each account that has a password becomes a person of its own. Sessions end."""
    before = op.get_bind().exec_driver_sql("SELECT * FROM logins").mappings().all()
    for table in ("logins", "sessions", "failures"):
        op.drop_table(table)
    own = "email", "invitation_hash", "invited_at", "totp_secret", "last_used", "person"
    logins = op.create_table(
        "logins",
        *(sa.Column(name, sa.Integer, primary_key=True) for name in ("trial_id", "account")),
        *_texts(*own, nullable=True),
    )
    people = op.create_table(
        "people",
        *_texts("person", key=True),
        *_texts("password_hash", "totp_secret", nullable=True),
        sa.Column("last_code_step", sa.Integer),
    )
    for row in before:
        login = {name: row.get(name) for name in logins.c.keys()}  # noqa: SIM118
        if row["password_hash"]:
            login |= {"person": secrets.token_hex(16), "totp_secret": None}
            kept = {name: row[name] for name in ("password_hash", "totp_secret", "last_code_step")}
            op.bulk_insert(people, [kept | {"person": login["person"]}])
        op.bulk_insert(logins, [login])
    op.create_table(
        "recovery_codes", *_texts("person", "code_hash", key=True), sa.Column("used_at", sa.Text)
    )
    op.create_table(
        "sessions",
        *_texts("key_hash", key=True),
        *_texts("person", "started_at", "seen_at", "came_from"),
    )
    op.create_table("browsers", *_texts("mark_hash", "person", key=True), *_texts("at"))
    op.create_table("failures", *_texts("id", key=True), *_texts("person", "allowance", "at"))
    op.create_index("failures_by_person", "failures", ["person"])
    op.create_table(
        "submissions",
        *_texts("form_hash", key=True),
        sa.Column("acted", sa.Boolean, nullable=False),
        *_texts("at"),
        sa.Column("reply", sa.Text),
    )
