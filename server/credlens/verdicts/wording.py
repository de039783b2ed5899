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


def timestamp(seconds: float | None) -> str | None:
    return None if seconds is None else moment(seconds).isoformat(timespec="seconds").replace("+00:00", "Z")


def listing(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def quoted(text: str, longest: int = 240) -> str:
    """Somebody else's words, on one line and cut to length."""
    words = " ".join(text.split())
    return f"“{words if len(words) <= longest else words[: longest - 1].rstrip() + '…'}”"


def page_of(*parts: str) -> str:
    """The path of a console page."""
    return "/" + "/".join(quote(part, safe="@:/") for part in parts)
