"""Long ids that passed through a spreadsheet, which keeps 15 digits of a number and writes zeros for the rest."""

from collections.abc import Sequence

from credlens.errors import BadInputError
from credlens.ingest.source import Source

KEPT_DIGITS = 15
_LEAST_ZEROS = 6
_TIMES_CHANCE = 50
"""So many zeros are not chance, if they are in half of the long ids, or in this many times the expected number."""
_MEND = "take the ids from the original file, or open it with that column as text"


class Rounding:
    """Watches one column. Rounded ids get a warning, and a refusal where two rows have come to share a key."""

    def __init__(self, source: Source, name: str, is_key: bool) -> None:
        self._source, self._name, self._is_key = source, name, is_key
        self._seen: set[str] = set()

    def check(self, cells: Sequence[str], lines: Sequence[int]) -> None:
        if max(map(len, cells)) <= KEPT_DIGITS:
            return
        ids = (cell.strip().removesuffix(".0") for cell in cells)
        long = [(id_, line) for id_, line in zip(ids, lines, strict=True) if len(id_) > KEPT_DIGITS and id_.isdigit()]
        long = long if self._is_key else list(dict(long).items())
        rounded = [(id_, line) for id_, line in long if not id_[KEPT_DIGITS:].strip("0")]
        zeros = sum(len(id_) - KEPT_DIGITS for id_, _ in rounded)
        expected = sum(10.0 ** (KEPT_DIGITS - len(id_)) for id_, _ in long)
        enough = max(2, min(len(long) / 2, _TIMES_CHANCE * expected))
        if not self._seen and (len(rounded) < enough or zeros < _LEAST_ZEROS):
            return
        told = f"{self._name} was rounded to {KEPT_DIGITS} digits by a spreadsheet"
        self._source.note(f"{told}, so it will not match the platform's ids: {_MEND}")
        for id_, line in rounded if self._is_key else ():
            if id_ in self._seen:
                raise BadInputError(f"line {line}: {told}, and two rows now share {id_}: {_MEND}")
            self._seen.add(id_)
