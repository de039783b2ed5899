"""A stored evaluation's cells as text, for the terminal and the console alike."""

from typing import Any


def columns_of(rows: list[dict[str, Any]]) -> list[str]:
    return list(dict.fromkeys(name for row in rows for name in row))


def cell_text(cell: Any) -> str:
    if isinstance(cell, dict):
        interval = "" if cell["low"] is None or cell["high"] is None else f" [{cell['low']:.3f}, {cell['high']:.3f}]"
        return cell_text(cell["value"]) + interval
    return "-" if cell is None else f"{cell:.3f}" if isinstance(cell, float) else str(cell)
