"""Everything that an image's own bytes can tell, in one call."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from scipy.special import expit

from credlens.images.copy_move import copy_candidates
from credlens.images.crednn import shipped_network, tone_of
from credlens.images.decoding import decode
from credlens.images.findings import ImageFindings
from credlens.images.fingerprint import fingerprint_pixels
from credlens.images.provenance import read_provenance
from credlens.images.tampering import reason_to_abstain, shipped_fusion
from credlens.images.text import read_text


@dataclass(frozen=True)
class Examined:
    findings: ImageFindings
    fingerprint: bytes


def examine(data: bytes, *, fast: bool = False, trust_anchors: str | None = None) -> Examined:
    """Safe to call from any thread. Raises BadInputError for a file that is refused.

    `fast` reads no text and abstains on editing, which cannot be judged without the slow search for copies.
    `trust_anchors` holds the PEM certificates of trusted Content Credentials signers.
    """
    picture = decode(data)
    pixels = picture.pixels
    height, width = pixels.shape[:2]
    # Reading the text takes as long as all the rest, so it runs alongside.
    with ThreadPoolExecutor(1) as reader:
        text = None if fast else reader.submit(read_text, picture.legible)
        reading = shipped_network().read(picture)
        abstention, editing = reason_to_abstain(width, height, reading.heads["graphic"]), None
        if fast:
            abstention = abstention or "not_checked"
        if not abstention:
            editing = shipped_fusion().judge(reading, copy_candidates(pixels))
        fingerprint, provenance = fingerprint_pixels(pixels), read_provenance(data, picture, trust_anchors)
    findings = ImageFindings(
        format=picture.format,
        width=width,
        height=height,
        crednn=_chance(reading.heads["rumour"]),
        tone=tone_of(reading.heads["positive"]),
        positivity=_chance(reading.heads["positive"]),
        tampering=editing.tampering if editing else None,
        abstention=abstention,
        copy_move=editing.copy_move if editing else None,
        pasted_region=editing.pasted_region if editing else None,
        provenance=provenance,
        text=text.result() if text else None,
    )
    return Examined(findings, fingerprint)


def _chance(logit: float) -> float:
    return round(float(expit(logit)), 4)
