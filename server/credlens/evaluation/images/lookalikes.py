"""How often a reposted picture is found among known ones, and how often a stranger is."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from credlens.evaluation.images.folders import LabelledImage, as_served, near_duplicates
from credlens.evaluation.images.reposts import REPOSTS
from credlens.evaluation.intervals import share
from credlens.evaluation.report import Cell, Table
from credlens.images.decoding import Pixels, decode
from credlens.images.fingerprint import fingerprint
from credlens.images.lookalikes import LookalikeIndex
from credlens.images.tampering import SMALLEST_SIDE
from credlens.progress import Progress

MOST_REPOSTED = 200


def lookalike_tables(images: Sequence[LabelledImage], progress: Progress) -> list[Table]:
    """Every image is known, and some are reposted. A match outside the repost's own group counts as false."""
    index = LookalikeIndex((row, fingerprint(image.path.read_bytes())) for row, image in enumerate(images))
    digests = np.array([image.digest for image in images], np.uint64)
    found: Counter[str] = Counter()
    wrong: Counter[str] = Counter()
    asked = 0
    chosen = np.random.default_rng(0).permutation(len(images))[:MOST_REPOSTED]
    for done, row in enumerate(chosen):
        progress("Looking up reposted images", done / len(chosen))
        pixels = decode(images[row].path.read_bytes()).pixels
        if min(pixels.shape[:2]) < SMALLEST_SIDE:
            continue
        asked += 1
        same = near_duplicates(images[row].digest, digests)
        for name, repost in REPOSTS.items():
            matches = _find(index, repost(pixels))
            found[name] += bool(same[matches].any())
            wrong[name] += any(images[match].group != images[row].group and not same[match] for match in matches)
    rows: list[dict[str, Cell]] = [
        {"repost": name, "found": share(found[name], asked), "matched_another_group": wrong[name]} for name in REPOSTS
    ]
    notes = [f"Nothing is trained here. Images under {SMALLEST_SIDE} pixels a side are not reposted."]
    return [Table("Seen before", rows, {"known": len(images), "reposted": asked}, notes)] if asked else []


def _find(index: LookalikeIndex[int], pixels: Pixels) -> list[int]:
    return [match.key for match in index.find(fingerprint(as_served(pixels)))]
