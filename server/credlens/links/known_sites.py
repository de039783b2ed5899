"""The small tables in sites/, which say what rating lists do not."""

from functools import cache
from importlib.resources import files


def _rows(name: str) -> list[list[str]]:
    text = (files("credlens.links") / "sites" / f"{name}.txt").read_text(encoding="utf-8")
    return [words for line in text.splitlines() if (words := line.partition("#")[0].split())]


@cache
def listed(name: str) -> frozenset[str]:
    """Every entry of a table."""
    return frozenset(word for row in _rows(name) for word in row)


@cache
def aliases() -> dict[str, str]:
    """Each short or former domain, with the site that it stands for."""
    return {alias: site for site, *others in _rows("aliases") for alias in others}
