"""Run by Alembic, inside the transaction that the store opened."""

from alembic import context

from credlens.store.schema import metadata

context.configure(connection=context.config.attributes["connection"], target_metadata=metadata, render_as_batch=True)
context.run_migrations()
