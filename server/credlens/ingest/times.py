"""A date in any common spelling, as seconds since 1970. A time with no zone is UTC."""

import re
import unicodedata
from datetime import UTC, datetime, timedelta, timezone, tzinfo

from credlens.ingest.values import MISSING, shown

EARLIEST = datetime(1800, 1, 1, tzinfo=UTC).timestamp()
LATEST = datetime(2200, 1, 1, tzinfo=UTC).timestamp()
_SPREADSHEET_EPOCH = datetime(1899, 12, 30, tzinfo=UTC).timestamp()
_DAY_AND_MONTH = re.compile(r"\s*(\d{1,2})([/.-])(\d{1,2})\2\d{2,4}(?!\d)")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?(?:[eE]\+?\d+)?")
_ZONES = {
    -10: "HST",
    -9: "AKST",
    -8: "PST AKDT",
    -7: "MST PDT",
    -6: "CST MDT",
    -5: "EST CDT COT PET",
    -4: "EDT AST BOT CLT VET",  # The Atlantic's AST, and not Arabia's.
    -3.5: "NST",
    -3: "ADT BRT ART CLST UYT",
    -2.5: "NDT",
    -2: "BRST",
    0: "UTC UT GMT Z WET",
    1: "BST CET MET MEZ WAT WEST",
    2: "CEST MEST MESZ EET CAT SAST",
    3: "EEST EAT IDT MSK TRT",
    3.5: "IRST",
    4: "GST",
    5: "PKT",
    5.5: "IST",  # India's, and not Ireland's or Israel's.
    5.75: "NPT",
    7: "ICT WIB",
    8: "AWST HKT MYT PHT SGT WITA",
    9: "JST KST WIT",
    9.5: "ACST",
    10: "AEST",
    10.5: "ACDT",
    11: "AEDT",
    12: "NZST",
    13: "NZDT",
}
_ZONE_HOURS = {name: hours for hours, names in _ZONES.items() for name in names.split()}
_SEASONAL_ZONES = {"ET": "New_York", "CT": "Chicago", "MT": "Denver", "PT": "Los_Angeles"}


class AmbiguousDateError(ValueError):
    """A date such as 03/04/2024, with nothing to say which number is the day."""


def parse_time(cell: str, day_first: bool | None = None) -> float | None:
    try:
        # All digits would be read as a compact ISO date, even where they are a count of seconds.
        seconds = _seconds(datetime.fromisoformat(cell)) if cell[4:5] == "-" else _spelled(cell, day_first)
    except AmbiguousDateError:
        raise
    except ValueError:
        seconds = _spelled(cell, day_first)
    if seconds is not None and not EARLIEST <= seconds < LATEST:
        raise ValueError(f"{shown(cell)} is not a date between 1800 and 2200")
    return seconds


def time_or_none(value: object) -> float | None:
    """A service's date, which is not worth losing its item over."""
    try:
        return parse_time(str(value)) if isinstance(value, str | int | float) else None
    except ValueError:
        return None


def shows_day_first(cell: str) -> bool | None:
    """Whether a date shows that its file writes days before months; None where it does not tell."""
    if not (match := _DAY_AND_MONTH.match(cell)):
        return None
    first, second = int(match[1]), int(match[3])
    return False if second > 12 else True if first > 12 or match[2] == "." else None


def _seconds(moment: datetime) -> float:
    return (moment if moment.tzinfo else moment.replace(tzinfo=UTC)).timestamp()


def _spelled(cell: str, day_first: bool | None) -> float | None:
    plain = unicodedata.normalize("NFKC", cell).replace("\0", "").strip()
    if plain.lower() in MISSING:
        return None
    if _NUMBER.fullmatch(plain) and not re.fullmatch(r"(19|20)\d{6}(\d{6})?", plain):
        return _counted(plain)
    if match := _DAY_AND_MONTH.match(plain):
        evident = shows_day_first(plain)
        if day_first is None and evident is None and int(match[1]) != int(match[3]):
            raise AmbiguousDateError(f"{shown(cell)} could be day/month or month/day")
        day_first = day_first if evident is None else evident
    return _written(plain, day_first=bool(match and day_first))


def _counted(plain: str) -> float:
    value = float(plain.replace(",", "."))
    if 20_000 <= value < 80_000:
        return round(_SPREADSHEET_EPOCH + value * 86_400)
    for per_second in (1, 1e3, 1e6, 1e9):
        if 1e8 <= value / per_second < LATEST:
            return value / per_second
    raise ValueError(f"{shown(plain)} is not a date")


def _written(plain: str, day_first: bool) -> float:
    from dateutil import parser

    # dateutil reads GMT+1 the POSIX way, as an hour behind; people mean an hour ahead.
    words = re.sub(r"\(.*\)$|(?:GMT|UTC)(?=[+-]\d)", "", plain[:100])
    words = re.sub(r"(\d+)年(\d+)月(\d+)日", r"\1-\2-\3 ", words)
    try:
        # Two different defaults show whether the text gave the whole date.
        one, other = (
            parser.parse(words, default=datetime(year, month, month, tzinfo=UTC), dayfirst=day_first, tzinfos=_zone)
            for year, month in ((2000, 1), (2004, 3))
        )
        if one == other:
            return _seconds(one)
    except (ValueError, ArithmeticError):
        pass
    raise ValueError(f"{shown(plain)} is not a date")


def _zone(name: str | None, offset: int | None) -> tzinfo:
    from dateutil import tz

    if offset is None and name in _SEASONAL_ZONES and (zone := tz.gettz(f"America/{_SEASONAL_ZONES[name]}")):
        return zone
    if offset is None and name and name not in _ZONE_HOURS:
        raise ValueError(name)
    return timezone(timedelta(seconds=_ZONE_HOURS.get(name or "UTC", 0) * 3600 if offset is None else offset))
