"""What every evaluation returns, so that one printer serves them all."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Figure:
    """A measured value with its 95% interval, where one was estimated."""

    value: float
    low: float | None = None
    high: float | None = None


Cell = Figure | str | int | float | None


@dataclass(frozen=True)
class Table:
    """One comparison: usually a row a method. `counts` holds the size of each class."""

    title: str
    rows: list[dict[str, Cell]]
    counts: dict[str, int] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
