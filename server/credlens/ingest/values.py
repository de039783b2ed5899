"""One cell's text to its value, as people and spreadsheets spell them. Each raises ValueError with the cause."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import TypeVar

from credlens.identity import MAX_ID_LENGTH

Value = TypeVar("Value")

MISSING = frozenset({"", "-", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "\\n", "unknown"})
_LARGEST_COUNT = 2**62
_GROUPED = re.compile(r"[1-9]\d{0,2}([,.' ])\d{3}(?:\1\d{3})*(?:[.,]0{1,2})?")
_LISTED = re.compile(r"[\x00-\x20,;|\[]")
_ROUNDED_ID = re.compile(r"\d(?:[.,]\d+)?[eE]\+\d\d")


def shown(cell: str) -> str:
    """A cell as a message quotes it: short, and with nothing that a terminal would obey."""
    return repr(cell if len(cell) <= 60 else cell[:60] + "…")


def text(cell: str) -> str | None:
    if not cell.isascii():
        # Lone surrogates come from JSON escapes, and no database stores them.
        cell = unicodedata.normalize("NFC", cell).encode("utf-8", "replace").decode()
    return cell.replace("\0", "").strip() or None


def identifier(cell: str) -> str | None:
    if cell.isascii() and cell.isalnum() and len(cell) <= MAX_ID_LENGTH:
        return cell
    value = text(cell)
    if value is None:
        return None
    if len(value) > MAX_ID_LENGTH:
        raise ValueError(f"is longer than the limit of {MAX_ID_LENGTH} characters")
    if _ROUNDED_ID.fullmatch(value):
        raise ValueError(f"{shown(value)} was rounded by a spreadsheet: export the column as text")
    # A data frame writes whole numbers as 12.0 once their column has a gap.
    return value[:-2] if value.endswith(".0") and value[:-2].isdigit() else value


def links(cell: str) -> str | None:
    """Addresses, space-separated however they were listed."""
    if cell.isascii() and not _LISTED.search(cell):
        return cell
    if cell.startswith("["):
        cell = re.sub(r"""^\[|\]$|["'],?""", " ", cell)
    return " ".join(re.sub(r"[,;|]\s*(?=https?://)", " ", text(cell) or "").split()) or None


def number(cell: str) -> float | None:
    plain = unicodedata.normalize("NFKC", cell).strip()
    if plain.lower() in MISSING:
        return None
    try:
        value = float(plain.replace(",", "."))
    except ValueError:
        value = math.nan
    if not math.isfinite(value) or "_" in plain:
        raise ValueError(f"{shown(cell)} is not a number")
    return value


def count(cell: str) -> int | None:
    if cell.isascii() and cell.isdigit() and len(cell) < 18:
        return int(cell)
    plain = unicodedata.normalize("NFKC", cell).strip()
    if _GROUPED.fullmatch(plain):  # A count has no fraction, so 1,234 and 1.234 both mean 1234.
        plain = re.sub(r"\D", "", re.sub(r"[.,]0{1,2}$", "", plain))
    value = number(plain)
    if value is not None and not (value.is_integer() and 0 <= value < _LARGEST_COUNT):
        raise ValueError(f"{shown(cell)} is not a count")
    return None if value is None else int(value)


def between(least: float, most: float) -> Callable[[str], float | None]:
    def parse(cell: str) -> float | None:
        value = number(cell)
        if value is not None and not least <= value <= most:
            raise ValueError(f"{shown(cell)} is outside {least:g}..{most:g}")
        return value

    return parse


def one_of(meanings: Mapping[str, Value | None]) -> Callable[[str], Value | None]:
    def parse(cell: str) -> Value | None:
        if cell in meanings:
            return meanings[cell]
        word = (text(cell) or "").lower()
        if word not in meanings and word not in MISSING:
            raise ValueError(f"{shown(cell)} is not one of {', '.join(meanings)}")
        return meanings.get(word)

    return parse


flag = one_of(
    dict.fromkeys(["1", "1.0", "true", "t", "yes", "y", "wahr", "vrai"], True)
    | dict.fromkeys(["0", "0.0", "false", "f", "no", "n", "falsch", "faux"], False)
)
