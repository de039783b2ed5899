"""Tables of accounts labelled `bot` or `human`."""

from collections.abc import Sequence
from pathlib import Path

import polars as pl

from credlens.errors import BadInputError
from credlens.frames import schema_of
from credlens.ingest.formats import files_in
from credlens.ingest.formats.own_tables import ACCOUNTS
from credlens.ingest.tables import read_table
from credlens.records import Account


def read_accounts(paths: Sequence[Path]) -> pl.DataFrame:
    """The profile columns, `label` and `group` of the given tables, and of each folder's `accounts.*`."""
    files = [file for path in paths for file in files_in(path) if file == path or file.name.startswith("accounts.")]
    if not files:
        raise BadInputError("no accounts table was found: name one, or a folder that holds accounts.csv")
    return pl.concat([_parsed(file) for file in files], how="diagonal")


def _parsed(file: Path) -> pl.DataFrame:
    table, types = read_table(file), schema_of(Account)
    if "label" not in table.columns:
        raise BadInputError(f"{file}: there is no label column, with bot or human in it")
    parsed = table.select(pl.col("label").str.to_lowercase(), pl.col("^group$"))
    for name, parse in ACCOUNTS.optional.items():
        if name in table.columns:
            try:
                values = [parse(cell) if cell else None for cell in table[name]]
            except ValueError as error:
                raise BadInputError(f"{file}: {name} {error}") from None
            parsed = parsed.with_columns(pl.Series(name, values, types[name]))
    return parsed
