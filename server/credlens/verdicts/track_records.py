"""How often each kind of verdict proved right on public data. `python -m scripts.track_records` writes the numbers."""

import json
from pathlib import Path

MEASURED_FILE = Path(__file__).with_name("track_records.json")
"""By kind of verdict and data set: the share that was right."""

_ACCUSED = "In tests on real and made-up posts about false claims, {} in 100 with this badge were spreading one."
_STORY = (
    "In tests on public data this was right {} times in 100, on stories like those that the model learned from. "
    "On later stories, or a new kind, it is right less often."
)
_ACCOUNT = "In tests on public data, this level held for the account's other links {} times in 100."
_SENTENCES = {
    "factcheck.false": _ACCUSED,
    "factcheck.resembles": _ACCUSED,
    "headline.corroborated": "In tests on public data, so close a headline agreed with the post {} times in 100.",
    "headline.disputed": "In tests on public data, such a headline did contradict the post {} times in 100.",
    "model.editing": "In tests on public data, {} in 100 such images were edited. In a feed, fewer will be.",
    "story.low": _STORY,
    "story.high": _STORY,
    "account.low": _ACCOUNT,
    "account.mixed": _ACCOUNT,
    "account.high": _ACCOUNT,
}


def _span(shares: dict[str, float]) -> str:
    """From the worst data set to the best. No test shows that something is always right."""
    least, most = (min(round(100 * pick(shares.values())), 99) for pick in (min, max))
    return str(least) if least == most else f"{least} to {most}"


TRACK_RECORDS = {
    basis: _SENTENCES[basis].format(_span(shares)) for basis, shares in json.loads(MEASURED_FILE.read_bytes()).items()
}
