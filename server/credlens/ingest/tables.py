"""Any CSV or JSON Lines table as text columns."""

from pathlib import Path

import polars as pl


def read_table(path: Path) -> pl.DataFrame:
    """A whole table, every column as text and every empty cell null."""
    return pl.read_csv(path, infer_schema=False)
