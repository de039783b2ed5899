"""The places where image files keep their XMP and their text."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from PIL import Image

_EXTENSION = b"http://ns.adobe.com/xmp/extension/\0"


def xmp_packets(image: Image.Image) -> Iterator[bytes | str]:
    chunks = text_chunks(image)
    yield image.info.get("xmp") or chunks.get("xml:com.adobe.xmp", "")
    for name in ("raw profile type xmp", "raw profile type app1"):
        # ImageMagick's form: a name, a length, and lines of hex. JPEG's own header may come first.
        with suppress(KeyError, IndexError, ValueError):
            profile = bytes.fromhex(chunks[name].split(maxsplit=2)[2])
            yield profile.removeprefix(b"http://ns.adobe.com/xap/1.0/\0")
    yield from _extended(image)


def text_chunks(image: Image.Image) -> dict[str, str]:
    """A PNG's text, by its name in lower case."""
    return {name.lower(): text for name, text in getattr(image, "text", {}).items() if isinstance(text, str)}


def _extended(image: Image.Image) -> Iterator[bytes]:
    """XMP that overflows a JPEG segment. Each piece has the packet's id, its length and the piece's offset."""
    pieces: dict[bytes, dict[bytes, bytes]] = defaultdict(dict)
    for _, segment in getattr(image, "applist", ()):
        if segment.startswith(_EXTENSION):
            piece = segment.removeprefix(_EXTENSION)
            pieces[piece[:32]][piece[36:40]] = piece[40:]
    return (b"".join(packet[offset] for offset in sorted(packet)) for packet in pieces.values())
