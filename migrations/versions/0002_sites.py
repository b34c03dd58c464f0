"""Sites, accounts and kits."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "sites", _trial_id(), sa.Column("site_key", sa.Text, primary_key=True), *_required("site")
    )
    op.create_table(
        "accounts",
        _trial_id(),
        sa.Column("entry", sa.Integer, primary_key=True),
        *_required("name", "role", "token_hash"),
        sa.Column("site", sa.Text),
        sa.Column("revoked", sa.Boolean, nullable=False),
        sa.UniqueConstraint("token_hash", name="accounts_token"),
    )
    op.create_table(
        "kits",
        _trial_id(),
        sa.Column("kit", sa.Text, primary_key=True),
        *_required("site", "shipment", "arm", "state"),
        sa.Column("entry", sa.Integer, nullable=False),
        sa.Column("sequence", sa.Integer),
    )
    op.create_index("kits_by_site", "kits", ["site", "state"])
    op.add_column("patients", sa.Column("kit", sa.Text))


def _trial_id() -> sa.Column[int]:
    return sa.Column("trial_id", sa.Integer, sa.ForeignKey("trials.id"), primary_key=True)


def _required(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]
