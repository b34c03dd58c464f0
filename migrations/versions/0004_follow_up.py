"""Outcomes that wait for their follow-up to end."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.execute("ALTER TABLE trials RENAME COLUMN last_look TO last_disclosure")
    for name in ("waiting", "waiting_known", "waiting_missing"):
        op.add_column("trials", sa.Column(name, sa.Integer, nullable=False, server_default="0"))
    op.add_column("trials", sa.Column("next_due", sa.Text))
