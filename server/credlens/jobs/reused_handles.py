"""X's files name authors by handle, and the store may know that handle as another account's."""

from collections.abc import Iterable, Iterator

from credlens.records import Account, Alias, Batch, Post, Record
from credlens.store import aliases
from credlens.store.database import Connection


def under_lasting_ids(connection: Connection, batches: Iterable[Batch]) -> Iterator[Batch]:
    """Names such authors by the ids that came before them. Each batch is stored before the next is asked for."""
    ids: dict[str, str] = {}
    for batch in batches:
        yield batch._replace(records=[_named(record, ids) for record in batch.records]) if ids else batch
        if isinstance(batch.records[0], Alias):
            pairs = {(one.alias, one.target) for one in batch.records if isinstance(one, Alias) and one.platform == "x"}
            others = aliases.newcomers(connection, "x", pairs)
            rightful = {handle for _, handle in pairs - others}
            ids = {handle: lasting for lasting, handle in others if handle not in rightful}


def _named(record: Record, ids: dict[str, str]) -> Record:
    if isinstance(record, Post | Account) and record.platform == "x" and record.account_id in ids:
        return record._replace(account_id=ids[record.account_id])
    return record
