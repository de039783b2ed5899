"""When a feed's items were published. feedparser's own dates are guesses: to it, a zone that it lacks is UTC."""

import re
from collections.abc import Sequence

from credlens.ingest.fields import Json, text_at
from credlens.ingest.source import Source
from credlens.ingest.times import parse_time, shows_day_first

_FIELDS = ("published", "updated")
# How months begin in English, Portuguese, Spanish, French, German, Italian and Greek.
_MONTHS = {
    "JAN": "JAN|JÄN|ENE|GEN|ΙΑΝ",
    "FEB": "FEB|FEV|FÉV|ΦΕΒ",
    "MAR": "MAR|MÄR|MRZ|Μ[ΑΆ]Ρ",
    "APR": "APR|ABR|AVR|ΑΠΡ",
    "MAY": "MAY|MAI|MAG|Μ[ΑΆ][ΙΪΊ]",
    "JUN": "JUN|JUIN|GIU|ΙΟ[ΥΎ]Ν",
    "JUL": "JUL|JUIL|LUG|ΙΟ[ΥΎ]Λ",
    "AUG": "AUG|AGO|AOÛ|AOU|Α[ΥΎ]Γ",
    "SEP": "SEP|SET|ΣΕΠ",
    "OCT": "OCT|OUT|OKT|OTT|ΟΚΤ",
    "NOV": "NOV|ΝΟ[ΕΈ]",
    "DEC": "DEC|DEZ|DIC|DÉC|ΔΕΚ",
}
_MONTH = re.compile(r"\b(?:" + "|".join(f"(?P<{name}>{starts})" for name, starts in _MONTHS.items()) + r")[^\W\d]*\.?")
# A weekday in any language, "10 de junio", Drupal's dash, and a zone's name after its offset.
_NOISE = re.compile(r"^[^\d,]+,|\bDE\b|\bETC/| [-|](?= )|(?<=[ \d][+-]\d{4}) [A-Z]+$|(?<=[+-]\d\d:\d\d) [A-Z]+$")
_KOREAN = re.compile(r"(\d{4})[년.-] ?(\d+)[월.-] ?(\d+)[일.]? (?:(오전|오후) )?([\d:]+)")


def dates_of(entries: Sequence[Json], source: Source) -> list[float | None]:
    """An item whose date cannot be read is kept without one, and `source` gets a note."""
    day_first = source.options.day_first
    orders = {shows_day_first(_plain(entry, field)) for entry in entries for field in _FIELDS} - {None}
    if day_first is None and len(orders) == 1:
        day_first = orders.pop()
    dates, faults = [], []
    for entry in entries:
        date, fault = None, None
        for field in _FIELDS:
            try:
                date = date or parse_time(_plain(entry, field), day_first)
            except ValueError as error:
                fault = fault or error
        dates.append(date)
        if fault and date is None:
            faults.append(fault)
    if faults:
        source.note(f"items kept without their date: {len(faults):,} ({faults[0]})")
    return dates


def _plain(entry: Json, field: str) -> str:
    written = " ".join((text_at(entry, field) or "")[:200].upper().split())
    if not written.isascii() and (korean := _KOREAN.fullmatch(written)):
        half = {"오전": "AM", "오후": "PM"}.get(korean[4], "")
        return f"{korean[1]}/{korean[2]}/{korean[3]} {korean[5]} {half} KST"
    return _MONTH.sub(lambda month: month.lastgroup or "", _NOISE.sub("", written)).strip()
