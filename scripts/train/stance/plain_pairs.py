"""Pairs in which the post has the claim's own words.

The written posts mostly assert by paraphrase. A model that sees only those takes a plain repeat for a denial.
"""

import random
from collections.abc import Iterator
from pathlib import Path

from credlens.claims import cues
from credlens.claims.cleaning import clean
from credlens.claims.language import is_english
from credlens.claims.stance_pairs import LINK_CLAIM
from credlens.evaluation.claims.data import read_sets
from credlens.evaluation.claims.written import WrittenPost, is_for_training, read_written
from scripts.train.stance.pairs import CHECKED_POST, WRITTEN, Pair
from scripts.train.written import stance_examples

_PLAIN = Path(__file__).parent / "plain"
# Whoever asserts the bare claim asserts what these are offered as proof of. A quotation is another claim.
_PROOFS = ("Leaked documents prove that {}", "A suppressed study proved that {}", "Official data confirm that {}")
_QUOTATIONS = (
    "Bill Murray said that {}",
    "The governor of Ohio tweeted that {}",
    "A BBC presenter was fired for saying {}",
)
LONGEST_CLAIM = 110


def restatements() -> list[Pair]:
    return [_pair(post.text, post.claim, post.label) for post in read_written(_PLAIN / "restatements.txt")]


def framed(folder: Path, chance: random.Random) -> list[Pair]:
    """Each claim, or a short restatement of it, in a frame that asserts, rejects or only reports it."""
    frames, short = list(read_written(_PLAIN / "frames.txt")), list(read_written(_PLAIN / "restatements.txt"))
    said = [post for post in short if post.label == "asserts" and len(post.text) < 45] * 2
    claims = {(post.claim, post.claim_language) for post in stance_examples() + short if post.claim != LINK_CLAIM}
    checked = read_sets([folder / "checkthat2025"]).factchecks["checkthat2025"].select("claim", "language").rows()
    claims |= {
        (claim, language) for claim, language in checked if is_for_training(claim) and len(claim) < LONGEST_CLAIM
    }
    said += [WrittenPost("asserts", language, claim, claim) for claim, language in sorted(claims)]
    pairs = []
    for post in said:
        label = chance.choice(["asserts", "asserts", "rejects", "unclear"])
        if fitting := [frame.text for frame in frames if (frame.label, frame.language) == (label, post.language)]:
            pairs.append(_pair(_inside(chance.choice(fitting), post.text, chance), post.claim, label))
    for post in chance.sample([post for post in said if post.language == "en" and post.text != post.claim], 90):
        label, wordings = chance.choice([("asserts", _PROOFS), ("asserts", _PROOFS), ("other", _QUOTATIONS)])
        pairs.append(_pair(post.text, _inside(chance.choice(wordings), post.claim, chance), label))
    return pairs


def titles(folder: Path) -> Iterator[Pair]:
    """A fact-check's title that states its claim is a real person's short restatement."""
    checks = read_sets([folder / "clef2020"]).factchecks["clef2020"]
    for claim, title in checks.select("claim", "title").drop_nulls().rows():
        doubts = any(cue.search(title.lower()) for cue in (cues.NEGATION, cues.DEBUNK, cues.DOUBT, cues.HEARSAY))
        if is_for_training(claim) and len(title.split()) > 5 and "?" not in title and not doubts:
            yield Pair(clean(title), clean(claim), CHECKED_POST, is_english=True)


def _inside(frame: str, text: str, chance: random.Random) -> str:
    text = text.rstrip(".。। ")
    return frame.format(text[0].lower() + text[1:] if frame[0] != "{" and chance.random() < 0.6 else text)


def _pair(post: str, claim: str, label: str) -> Pair:
    return Pair(clean(post), clean(claim), WRITTEN[label], is_english(clean(claim)))
