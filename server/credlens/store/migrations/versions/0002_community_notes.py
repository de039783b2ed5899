"""Community Notes."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

ID = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")


def upgrade() -> None:
    op.create_table(
        "notes",
        sa.Column("note_id", ID, primary_key=True),
        sa.Column("post_id", ID, nullable=False, index=True),
        sa.Column("text", sa.Text()),
    )
