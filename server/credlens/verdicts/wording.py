"""Numbers, dates, lists and addresses as the evidence writes them."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from urllib.parse import quote

from credlens.records import level_of


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def whole_score(score: float) -> int:
    """Rounded, but never across a cut: 39.6 is low, and must not read as 40."""
    return round(score) if level_of(round(score)) == level_of(score) else int(score)


def moment(seconds: float) -> datetime:
    # datetime.fromtimestamp refuses times before 1970 on Windows.
    return datetime(1970, 1, 1, tzinfo=UTC) + timedelta(seconds=seconds)


def day(seconds: float) -> str:
    return moment(seconds).date().isoformat()


def listing(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def page_of(*parts: str) -> str:
    """The path of a console page."""
    return "/" + "/".join(quote(part, safe="@:/") for part in parts)
