"""What a file says about its own origin."""

from credlens.images.credentials import read_credentials
from credlens.images.decoding import Picture, with_end_marker
from credlens.images.findings import Provenance
from credlens.images.generators import generator_marks
from credlens.images.metadata import read_metadata


def read_provenance(data: bytes, picture: Picture, trust_anchors: str | None = None) -> Provenance:
    manifest = read_credentials(data, picture.format, trust_anchors)
    if manifest.state == "broken" and picture.format == "JPEG":
        # Losing the end marker on the way changes no content.
        mended = read_credentials(with_end_marker(data), picture.format, trust_anchors)
        manifest = mended if mended.state in ("intact", "trusted") else manifest
    metadata = read_metadata(picture.source)
    marks = generator_marks(picture.source, metadata, manifest)
    return Provenance(
        credentials=manifest.state,
        ai_generated=any(not mark.partial for mark in marks),
        generator_marks=marks,
        manifest=manifest,
        metadata=metadata,
    )
