"""Everything that an image's own bytes can tell, in one call."""

from dataclasses import dataclass

from credlens.images.decoding import decode
from credlens.images.findings import ImageFindings
from credlens.images.fingerprint import fingerprint_pixels
from credlens.images.provenance import read_provenance
from credlens.images.text import read_text


@dataclass(frozen=True)
class Examined:
    findings: ImageFindings
    fingerprint: bytes


def examine(data: bytes, *, fast: bool = False, trust_anchors: str | None = None) -> Examined:
    """Safe to call from any thread. Raises BadInputError for a file that is refused.

    `fast` leaves the text unread. `trust_anchors` holds the PEM certificates of trusted Content Credentials signers.
    """
    picture = decode(data)
    pixels = picture.pixels
    findings = ImageFindings(
        format=picture.format,
        width=pixels.shape[1],
        height=pixels.shape[0],
        crednn=None,
        tone=None,
        positivity=None,
        tampering=None,
        abstention="not_checked",
        copy_move=None,
        provenance=read_provenance(data, picture, trust_anchors),
        text=None if fast else read_text(pixels),
    )
    return Examined(findings, fingerprint_pixels(pixels))
