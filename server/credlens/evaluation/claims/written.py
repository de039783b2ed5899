"""Model-written posts about claims, in the plain format of the stance examples and probes.

A line `claim LANGUAGE TOPIC | text` is followed by its posts, each as `LABEL LANGUAGE | text`.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from zlib import crc32

PROBES = Path(__file__).parent / "probes"


@dataclass(frozen=True)
class WrittenPost:
    label: str
    language: str
    text: str
    claim: str = ""
    claim_language: str = ""
    topic: str = ""


def read_written(*files: Path) -> Iterator[WrittenPost]:
    for file in files:
        claim = ("", "", "")
        for line in filter(None, file.read_text(encoding="utf-8").splitlines()):
            head, text = line.split(" | ", 1)
            label, language, *topic = head.split()
            if label == "claim":
                claim = (text, language, topic[0])
            else:
                yield WrittenPost(label, language, text, *claim)


def is_for_training(text: str) -> bool:
    """A third of a public set's claims and posts may teach the stance models. The rest measure them."""
    return crc32(text.encode()) % 3 == 0
