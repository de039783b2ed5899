"""Untrusted bytes to upright RGB pixels, or a refusal that names the cause."""

import io
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PIL import ExifTags, Image, UnidentifiedImageError

from credlens.errors import BadInputError, TooLargeError
from credlens.images.backdrop import backdrop_shade

Pixels = NDArray[np.uint8]

MAX_BYTES = 25 * 1024 * 1024
MAX_PIXELS = 50_000_000
PREVIEW_SIDE = 1600

# Pillow knows many more, some of which it hands to outside programs.
FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "AVIF", "TIFF", "BMP")
_ADVICE = "Use JPEG, PNG, WebP, GIF, AVIF, TIFF or BMP."

# (offset, bytes, name), for naming a file that did not open.
_SIGNATURES = (
    (0, b"\xff\xd8\xff", "JPEG"),
    (0, b"\x89PNG", "PNG"),
    (8, b"WEBP", "WEBP"),
    (0, b"GIF8", "GIF"),
    (4, b"ftypavi", "AVIF"),
    (0, b"II*\0", "TIFF"),
    (0, b"MM\0*", "TIFF"),
    *((4, b"ftyp" + brand, "HEIC/HEIF") for brand in (b"hei", b"hev", b"mif1", b"msf1")),
    (0, b"\xff\x0a", "JPEG XL"),
    (4, b"JXL ", "JPEG XL"),
    (4, b"jP  ", "JPEG 2000"),
    (0, b"8BPS", "Photoshop"),
    (0, b"\0\0\1\0", "ICO"),
    (0, b"%PDF", "PDF"),
    (0, b"%!PS", "PostScript"),
    (4, b"ftyp", "MP4/QuickTime"),
)
# Arbitrary scan data, after each of the restart markers that a decoder may be waiting for.
_FILLER = b"".join(bytes(range(37, 250, 3)) + bytes([0xFF, marker]) for marker in [*range(0xD0, 0xD8), 0xD9])
_UPRIGHT = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}


@dataclass(frozen=True)
class Picture:
    """The first frame of an image file.

    `stored` keeps the file's own orientation, since turning it would move the JPEG grid that ELA reads.
    """

    source: Image.Image
    format: str
    stored: Pixels
    turn: Image.Transpose | None

    def upright(self, layer: Pixels) -> Pixels:
        """Turn `stored`, or anything computed from it, the way that a viewer shows the file."""
        return layer if self.turn is None else np.asarray(Image.fromarray(layer).transpose(self.turn))

    @property
    def pixels(self) -> Pixels:
        return self.upright(self.stored)

    @property
    def legible(self) -> Pixels:
        """`pixels` puts transparent parts on white, where white lettering is lost. This picks a shade that shows it."""
        if not self.source.has_transparency_data:
            return self.pixels
        return self.upright(_flatten(self.source, backdrop_shade(self.source)))


def decode(data: bytes) -> Picture:
    """Raises TooLargeError from the header alone, and BadInputError for anything else that is not a whole image."""
    if len(data) > MAX_BYTES:
        raise TooLargeError(f"The file is larger than the limit of {MAX_BYTES // 2**20} MB.")
    image = _open(data)
    name = "JPEG" if image.format == "MPO" else str(image.format)
    if image.width * image.height > MAX_PIXELS:
        raise _too_many_pixels(f"{image.width} × {image.height} pixels")
    try:
        image = _loaded(image, data)
        stored = _flatten(image)
    except Exception as error:  # Pillow's decoders raise a dozen unrelated types on damaged data.
        raise _damaged(name) from error
    return Picture(image, name, stored, _turn(image))


def preview(data: bytes, longest_side: int = PREVIEW_SIDE) -> bytes:
    """An upright JPEG without metadata, which every browser shows."""
    return displayable(decode(data).legible, longest_side)


def displayable(pixels: Pixels, longest_side: int) -> bytes:
    image = Image.fromarray(pixels)
    image.thumbnail((longest_side, longest_side))
    file = io.BytesIO()
    image.save(file, "JPEG", quality=90, subsampling=0)
    return file.getvalue()


def with_end_marker(jpeg: bytes) -> bytes:
    return jpeg.removesuffix(b"\xff") + b"\xff\xd9"


def _loaded(image: Image.Image, data: bytes) -> Image.Image:
    try:
        image.load()
    except OSError:
        if image.format not in ("JPEG", "MPO"):
            raise
        # Given its end marker, a JPEG cut anywhere decodes, with grey for the rest. It is whole only if more scan
        # data would change nothing.
        image, filled = _open(with_end_marker(data)), _open(data.removesuffix(b"\xff") + _FILLER)
        if image.tobytes() != filled.tobytes():
            raise
    return image


def _open(data: bytes) -> Image.Image:
    try:
        return Image.open(io.BytesIO(data), formats=FORMATS)
    except (Image.DecompressionBombError, Image.DecompressionBombWarning) as error:
        raise _too_many_pixels("too large") from error
    except Exception as error:
        name = _sniff(data)
        if name in FORMATS or (name is None and not isinstance(error, UnidentifiedImageError)):
            raise _damaged(name or "image") from error
        if name:
            raise BadInputError(f"{name} files are not supported. {_ADVICE}") from error
        raise BadInputError(f"The file is {'not an image' if data else 'empty'}. {_ADVICE}") from error


def _sniff(data: bytes) -> str | None:
    named = next((name for offset, mark, name in _SIGNATURES if data.startswith(mark, offset)), None)
    head = data[:1024].lower()
    return named or ("SVG" if b"<svg" in head and b"<html" not in head else None)


def _damaged(name: str) -> BadInputError:
    return BadInputError(f"This {name} file is truncated or damaged, or is a variant that cannot be decoded.")


def _too_many_pixels(size: str) -> TooLargeError:
    return TooLargeError(f"The image is {size}; the limit is {MAX_PIXELS // 10**6} megapixels.")


def _flatten(image: Image.Image, backdrop: int = 255) -> Pixels:
    """Eight-bit RGB, with transparent parts on the shade `backdrop`."""
    if image.mode.startswith("I;16"):  # Pillow would clip these to white.
        image = Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, (backdrop,) * 3), image.convert("RGBA"))
    return np.asarray(image if image.mode == "RGB" else image.convert("RGB"))


def _turn(image: Image.Image) -> Image.Transpose | None:
    try:
        return _UPRIGHT.get(image.getexif().get(ExifTags.Base.Orientation, 1))
    except Exception:  # Damaged metadata is no reason to refuse good pixels.
        return None
