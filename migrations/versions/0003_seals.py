"""Shipments and seals."""

import json

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "seals", _trial_id(), sa.Column("name", sa.Text, primary_key=True), *_required("digest")
    )
    shipments = op.create_table(
        "shipments",
        _trial_id(),
        sa.Column("entry", sa.Integer, primary_key=True),
        *_required("shipment", "site"),
    )
    op.bulk_insert(shipments, _shipments())
    op.create_index("kits_by_shipment", "kits", ["entry"])


def _shipments() -> list[dict[str, object]]:
    """From the ledger, so that an edit to the table of kits is not copied."""
    rows = []
    made = sa.text("SELECT trial_id, number, payload FROM ledger WHERE kind = 'kits'")
    for trial_id, number, text in op.get_bind().execute(made):
        try:
            payload = json.loads(text)
            named = {key: str(payload[key]) for key in ("shipment", "site")}
        except (KeyError, TypeError, ValueError):  # which verification reports
            continue
        rows.append({"trial_id": trial_id, "entry": number, **named})
    return rows


def _trial_id() -> sa.Column[int]:
    return sa.Column("trial_id", sa.Integer, sa.ForeignKey("trials.id"), primary_key=True)


def _required(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]
