import csv
import struct
import zlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image, ImageFile, ImageOps

from credlens.errors import BadInputError, TooLargeError
from credlens.images.decoding import FORMATS, MAX_BYTES, decode, preview
from credlens.images.ela import ela_image
from credlens.images.examine import examine
from tests.images.pictures import landscape, opened, saved
from tests.shared_data import SHARED, needs_shared

SMALL = {name: saved(landscape(0, 48, 32), name) for name in FORMATS}


@pytest.mark.parametrize("name", FORMATS)
def test_each_format_opens_under_its_name(name):
    picture = decode(SMALL[name])
    assert picture.format == name
    assert np.abs(picture.pixels.astype(int) - landscape(0, 48, 32)).mean() < 10


@pytest.mark.parametrize("name", FORMATS)
def test_a_truncated_file_is_refused_with_its_format(name):
    with pytest.raises(BadInputError, match=f"{name} file is truncated"):
        decode(SMALL[name][: len(SMALL[name]) * 2 // 3])


JPEGS = [
    saved(landscape(0, 48, 32), **options)
    for options in ({}, {"progressive": True}, {"restart_marker_blocks": 1}, {"optimize": True, "subsampling": 0})
]


@pytest.mark.parametrize("whole", JPEGS, ids=range(len(JPEGS)))
@pytest.mark.parametrize("lost", [1, 2])
def test_a_jpeg_that_lacks_only_its_end_marker_opens(whole, lost):
    assert np.array_equal(decode(whole[:-lost]).pixels, decode(whole).pixels)


@pytest.mark.parametrize("whole", JPEGS, ids=range(len(JPEGS)))
def test_a_jpeg_that_lacks_any_block_is_still_refused(whole):
    for end in range(whole.rindex(b"\xff\xda") + 2, len(whole) - 8):
        with pytest.raises(BadInputError, match="truncated"):
            decode(whole[:end])


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"<html><body><svg></svg></body></html>", "not an image"),
        (b'<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg"/>', "SVG files are not supported"),
        (b"%PDF-1.7 ...", "PDF"),
        (b"%!PS-Adobe-3.0 EPSF-3.0", "PostScript"),
        (b"\0\0\0\x18ftypheic\0\0\0\0", "HEIC"),
    ],
)
def test_what_is_no_supported_image_is_named(data, message):
    with pytest.raises(BadInputError, match=message):
        decode(data)


def test_a_file_past_the_limit_is_refused():
    with pytest.raises(TooLargeError, match="25 MB"):
        decode(SMALL["JPEG"].ljust(MAX_BYTES + 1, b"\0"))


@pytest.mark.parametrize("side", [7_100, 10_000, 60_000])
def test_too_many_pixels_are_refused_from_the_header(side, monkeypatch):
    header = b"IHDR" + struct.pack(">II", side, side) + SMALL["PNG"][24:29]
    data = SMALL["PNG"][:12] + header + struct.pack(">I", zlib.crc32(header)) + SMALL["PNG"][33:]
    monkeypatch.setattr(ImageFile.ImageFile, "load", lambda image: pytest.fail("the pixels were decoded"))
    with pytest.raises(TooLargeError, match="50 megapixels"):
        decode(data)


@pytest.mark.parametrize("name", ["JPEG", "PNG", "WEBP", "TIFF", "AVIF"])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_turned_image_is_shown_as_a_viewer_shows_it(name, orientation, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = orientation
    (file := tmp_path / "turned").write_bytes(saved(landscape(0, 48, 32), name, exif=exif))
    with file.open("rb") as stream, Image.open(stream) as image:
        shown = np.asarray(ImageOps.exif_transpose(image).convert("RGB"))
    assert np.array_equal(decode(file.read_bytes()).pixels, shown)


def test_transparent_parts_become_white():
    assert decode(saved(Image.new("RGBA", (4, 4), (0, 0, 0, 0)), "PNG")).pixels.min() == 255


def test_sixteen_bit_grey_keeps_its_shades():
    assert (decode(saved(np.full((4, 4), 0x8000, np.uint16), "PNG")).pixels == 128).all()


def test_the_preview_is_bounded_and_holds_no_metadata():
    exif = Image.Exif()
    exif[0x013B] = "A. Photographer"
    small = preview(saved(landscape(0), exif=exif), 96)
    assert opened(small).shape == (64, 96, 3)
    assert b"Photographer" not in small


@pytest.mark.filterwarnings("ignore::UserWarning")  # Pillow's, on damaged metadata.
@settings(max_examples=120)
@given(st.sampled_from(FORMATS), st.lists(st.tuples(st.integers(24, 400), st.integers(0, 255)), max_size=4))
def test_a_damaged_file_opens_or_is_refused(name, damage):
    data = bytearray(SMALL[name])
    for place, value in damage:
        data[place % len(data)] = value
    try:
        pixels = decode(bytes(data)).pixels
    except BadInputError as error:
        assert str(error).endswith(".")
    else:
        assert (pixels.dtype, pixels.shape[2]) == (np.uint8, 3)


@needs_shared
def test_every_real_format_gets_a_report_or_is_refused_by_name():
    folder, refused = SHARED / "images" / "formats", []
    for row in csv.DictReader((folder / "labels.csv").read_text().splitlines()):
        data, kind = (folder / row["file"]).read_bytes(), row["label"].split("-")[0].upper()
        try:
            found = examine(data, fast=True).findings
        except BadInputError as error:
            assert kind in str(error)
            refused.append(kind)
            continue
        assert found.format == kind
        assert 0 <= found.crednn <= 1
        assert opened(ela_image(data, longest_side=200)).shape == opened(preview(data, 200)).shape
        assert row["label"] != "jpeg-orientation" or found.width > found.height
    assert sorted(refused) in (["HEIC"], ["AVIF", "HEIC"])
