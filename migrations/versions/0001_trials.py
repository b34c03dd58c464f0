"""Trials, seeds, patients and the ledger."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "trials",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        *_required(sa.Text(), "name", "name_key", "design", "seed_commitment", "state"),
        *_required(sa.Boolean(), "rehearsal", "ever_locked"),
        *_required(sa.Integer(), "rule_version", "entries", "n0", "n1", "m0", "m1", "s0", "s1"),
        sa.UniqueConstraint("name_key", name="trials_name"),
    )
    op.create_table("seeds", _trial_id(), *_required(sa.Text(), "seed"))
    op.create_table(
        "patients",
        _trial_id(),
        sa.Column("sequence", sa.Integer, primary_key=True),
        *_required(sa.Text(), "patient", "patient_key", "enrolled_at", "arm"),
        *_required(sa.Integer(), "entry"),
        sa.Column("outcome_entry", sa.Integer),
        *_required(sa.Double(), "target", "probability"),
        *_required(sa.Boolean(), "manual"),
        *(
            sa.Column(name, sa.Text)
            for name in ("site", "outcome", "outcome_at", "withdrawn_reason", "flagged_reason")
        ),
        sa.CheckConstraint("arm IN ('control', 'treatment')", name="patients_arm"),
        sa.CheckConstraint("outcome IN ('success', 'failure', 'missing')", name="patients_outcome"),
    )
    op.create_index("patients_by_key", "patients", ["patient_key", "trial_id"], unique=True)
    op.create_table(
        "ledger",
        _trial_id(),
        sa.Column("number", sa.Integer, primary_key=True),
        *_required(sa.Integer(), "version"),
        *_required(
            sa.Text(), "at", "actor", "login", "kind", "payload", "previous", "salt", "hash"
        ),
    )
    op.create_index("ledger_by_kind", "ledger", ["kind", "trial_id", "number"])
    if op.get_bind().dialect.name == "sqlite":
        _protect_on_sqlite("ledger", "trial_id = NEW.trial_id AND number = NEW.number")
        _protect_on_sqlite("seeds", "trial_id = NEW.trial_id")
    else:
        _protect_on_postgresql("ledger", "seeds")


def _trial_id() -> sa.Column[int]:
    return sa.Column("trial_id", sa.Integer, sa.ForeignKey("trials.id"), primary_key=True)


def _required(kind: sa.types.TypeEngine[Any], *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names]


def _protect_on_sqlite(table: str, same_row: str) -> None:
    refuse = f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
    op.execute(f"CREATE TRIGGER {table}_no_update BEFORE UPDATE ON {table} {refuse}")
    op.execute(f"CREATE TRIGGER {table}_no_delete BEFORE DELETE ON {table} {refuse}")
    # INSERT OR REPLACE deletes the old row without firing the delete trigger.
    op.execute(
        f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} "
        f"WHEN EXISTS (SELECT 1 FROM {table} WHERE {same_row}) {refuse}"
    )


def _protect_on_postgresql(*tables: str) -> None:
    op.execute(
        "CREATE FUNCTION rarsite_append_only() RETURNS trigger LANGUAGE plpgsql AS $$ "
        "BEGIN RAISE EXCEPTION USING MESSAGE = TG_TABLE_NAME || ' is append-only'; END $$"
    )
    for table in tables:
        op.execute(
            f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "FOR EACH STATEMENT EXECUTE FUNCTION rarsite_append_only()"
        )
