"""Seals, shipments, closed sites, factors, planned looks, a changing size, signing in, and lists.

New values come from the ledger, so that an edit to another table is not copied. An entry that
cannot be read is passed over, and verification reports it.
"""

import json
from collections import Counter
from collections.abc import Iterator
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "seals", _trial_id(), sa.Column("name", sa.Text, primary_key=True), *_required("digest")
    )
    op.add_column(
        "sites", sa.Column("closed", sa.Boolean, nullable=False, server_default=sa.false())
    )
    op.add_column("patients", sa.Column("factors", sa.Text))
    op.create_table(
        "tallies",
        _trial_id(),
        sa.Column("level", sa.Text, primary_key=True),
        *(sa.Column(count, sa.Integer, nullable=False) for count in ("n0", "n1")),
    )
    _add_supply()
    _add_progress()
    _add_people()
    _add_counts()
    _add_indexes()


def _add_supply() -> None:
    shipments = op.create_table(
        "shipments",
        _trial_id(),
        sa.Column("entry", sa.Integer, primary_key=True),
        *_required("shipment", "site"),
        sa.Column("lot", sa.Text),
        sa.Column("expires", sa.Text),
    )
    rows = [
        {"trial_id": trial, "entry": number}
        | {key: str(made.get(key)) for key in ("shipment", "site")}
        for trial, number, made in _entries("kits")
    ]
    op.bulk_insert(shipments, rows)
    op.create_index("kits_by_shipment", "kits", ["entry"])
    op.add_column("kits", sa.Column("reason", sa.Text))
    for kind, key in (("discard", "kit"), ("replace", "old")):
        for trial, _, loss in _entries(kind):
            _run(
                "UPDATE kits SET reason = :reason WHERE trial_id = :trial AND kit = :kit",
                reason=str(loss.get("reason")),
                trial=trial,
                kit=str(loss.get(key)),
            )


def _add_progress() -> None:
    for name in ("size", "first_lock", "last_lock", "last_look", "planned_look"):
        op.add_column("trials", sa.Column(name, sa.Integer, nullable=False, server_default="0"))
    op.add_column(
        "trials", sa.Column("stopped", sa.Boolean, nullable=False, server_default=sa.false())
    )
    for trial, _, created in _entries("create"):
        design = created.get("design")
        if isinstance(design, dict) and design.get("size") in range(100_001):
            _run("UPDATE trials SET size = :size WHERE id = :id", size=design["size"], id=trial)
    for trial, number, _ in _entries("lock"):
        _run("UPDATE trials SET last_lock = :n WHERE id = :id", n=number, id=trial)
        _run("UPDATE trials SET first_lock = last_lock WHERE first_lock = 0")
    for trial, number, look in _entries("look"):
        if look.get("what") != "kits":
            _run("UPDATE trials SET last_look = :n WHERE id = :id", n=number, id=trial)


def _add_people() -> None:
    op.add_column("accounts", sa.Column("expires", sa.Text))
    op.create_table(
        "logins",
        *_whole("trial_id", "account", key=True),
        *_optional("email", "invitation_hash", "invited_at", "password_hash"),
        *_optional("totp_secret", "last_used"),
        sa.Column("last_code_step", sa.Integer),
    )
    _run("INSERT INTO logins (trial_id, account) SELECT trial_id, entry FROM accounts")
    op.create_table(
        "sessions",
        sa.Column("key_hash", sa.Text, primary_key=True),
        *_whole("trial_id", "account"),
        *_required("started_at", "seen_at", "came_from"),
    )
    op.create_table(
        "failures",
        sa.Column("name_hash", sa.Text, primary_key=True),
        *_whole("count"),
        *_required("at"),
    )
    op.create_table("postmarks", *_whole("trial_id", key=True), *_whole("entry"))
    op.create_table(
        "messages",
        *_whole("trial_id", "account", key=True),
        sa.Column("topic", sa.Text, primary_key=True),
        *_required("subject", "body", "queued_at"),
        *_whole("attempts"),
        *_optional("next_try", "error", "sent_at"),
    )
    op.create_index("messages_to_try", "messages", ["next_try"])


def _add_counts() -> None:
    for name, kind, value in (
        ("missing", "outcome", "missing"),
        ("withdrawn", "withdraw", True),
        ("flagged", "flag", True),
    ):
        op.add_column("trials", sa.Column(name, sa.Integer, nullable=False, server_default="0"))
        counts = Counter[int]()
        for trial, _, change in _entries(kind):
            counts[trial] += (change.get("new") == value) - (change.get("old") == value)
        for trial, count in counts.items():
            _run(f"UPDATE trials SET {name} = :n WHERE id = :id", n=count, id=trial)


def _add_indexes() -> None:
    payload, field = """replace(payload, '"sequence":"', '')""", """'"sequence":'"""
    if op.get_bind().dialect.name == "sqlite":
        key = "patient_key"
        number = f"substr({payload}, instr({payload}, {field}) + 11, 9)"
        subject = f"CAST(CAST({number} AS INTEGER) AS TEXT)"
    else:
        key = "patient_key text_pattern_ops"
        number = f"substr(split_part({payload}, {field}, 2), 1, 9)"
        subject = f"split_part(translate({number}, '}} ', ','), ',', 1)"
    in_blocks = f"(sequence / 512), trial_id, {key}"
    for index in (
        f"patients_by_block ON patients ({in_blocks})",
        f"patients_by_site ON patients (site, {in_blocks})",
        f"pending_by_block ON patients ({in_blocks}) WHERE outcome IS NULL",
        f"pending_by_site ON patients (site, {in_blocks}) WHERE outcome IS NULL",
        "ledger_by_deed ON ledger ((actor || '\t' || login || '\t' || kind), trial_id, number)",
        f"ledger_by_subject ON ledger ({subject}, trial_id)",
    ):
        op.get_bind().exec_driver_sql(f"CREATE INDEX {index}")


def _entries(kind: str) -> Iterator[tuple[int, int, dict[str, Any]]]:
    query = "SELECT trial_id, number, payload FROM ledger WHERE kind = :kind ORDER BY number"
    for trial, number, text in _run(query, kind=kind).all():
        try:
            payload = json.loads(text)
        except (TypeError, ValueError):
            continue
        if isinstance(payload, dict):
            yield trial, number, payload


def _run(statement: str, **values: object) -> sa.CursorResult[*tuple[Any, ...]]:
    return op.get_bind().execute(sa.text(statement), values)


def _trial_id() -> sa.Column[int]:
    return sa.Column("trial_id", sa.Integer, sa.ForeignKey("trials.id"), primary_key=True)


def _required(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def _optional(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text) for name in names]


def _whole(*names: str, key: bool = False) -> list[sa.Column[int]]:
    return [
        sa.Column(name, sa.Integer, nullable=False, primary_key=key, autoincrement=False)
        for name in names
    ]
