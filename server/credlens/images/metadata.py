"""The EXIF, XMP, IPTC and PNG fields that tell a fact-checker who made an image, with what, when and where."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Literal
from xml.etree import ElementTree

from PIL import ExifTags, Image, ImageFile, IptcImagePlugin

from credlens.images.findings import MetadataField
from credlens.images.packets import text_chunks, xmp_packets

Fields = Iterator[tuple[str, str]]

SOURCE_TYPE, SOFTWARE, CREDIT, COMMENT = "Source type", "Software", "Credit", "Comment"
AI_SYSTEM, AI_PROMPT, AIGC_LABEL = "AI system", "AI prompt", "AIGC label"

_EXIF = {
    "Make": "Camera maker",
    "Model": "Camera",
    "LensModel": "Lens",
    "DateTimeOriginal": "Taken",
    "DateTime": "Modified",
    "Software": SOFTWARE,
    "Artist": "Creator",
    "Copyright": "Copyright",
    "ImageDescription": "Description",
    "UserComment": COMMENT,
}
_XMP = {
    "CreatorTool": SOFTWARE,
    "softwareAgent": SOFTWARE,
    "CreateDate": "Created",
    "DateCreated": "Taken",
    "ModifyDate": "Modified",
    "creator": "Creator",
    "rights": "Copyright",
    "title": "Title",
    "description": "Description",
    "Headline": "Headline",
    "Credit": CREDIT,
    "City": "City",
    "Country": "Country",
    "DigitalSourceType": SOURCE_TYPE,
    "DigitalSourceFileType": SOURCE_TYPE,
    "AISystemUsed": AI_SYSTEM,
    "AISystemVersionUsed": "AI system version",
    "AIPromptInformation": AI_PROMPT,
    "AIPromptWriterName": "AI prompt writer",
    "AIGC": AIGC_LABEL,
}
_PNG = {"software": SOFTWARE, "aigc": AIGC_LABEL}
_IPTC = {
    5: "Title",
    55: "Taken",
    65: SOFTWARE,
    80: "Creator",
    90: "City",
    101: "Country",
    105: "Headline",
    110: CREDIT,
    115: "Source",
    116: "Copyright",
    120: "Description",
}
_LONGEST_VALUE = 1000
_MOST_FIELDS = 100
_LARGEST_XMP = 2**21


def read_metadata(image: Image.Image) -> list[MetadataField]:
    readers: dict[Literal["EXIF", "XMP", "IPTC", "PNG"], Fields] = {
        "EXIF": _exif(image),
        "XMP": (field for packet in xmp_packets(image) for field in xmp_fields(packet)),
        "IPTC": _iptc(image),
        "PNG": ((_PNG[name], text) for name, text in text_chunks(image).items() if name in _PNG),
    }
    found = []
    for source, fields in readers.items():
        # Pillow raises many unrelated types on damaged metadata. What was read up to there still stands.
        with suppress(Exception):
            for name, value in fields:
                found.append((source, name, _printable(value)))
    distinct = [MetadataField(source=s, name=name, value=value) for s, name, value in dict.fromkeys(found) if value]
    return distinct[:_MOST_FIELDS]


def xmp_fields(packet: bytes | str) -> Fields:
    """Known properties of an XMP packet, whether written as elements or as attributes."""
    text = packet if isinstance(packet, str) else packet.decode(errors="replace")
    text = text.replace("\0", "").strip()
    # XMP never has a document type, and one could define entities that expand without end.
    if len(text) > _LARGEST_XMP or "<!DOCTYPE" in text:
        return
    try:
        root = ElementTree.fromstring(text)
    except (ElementTree.ParseError, ValueError):
        return
    for element in root.iter():
        # An element's value is its text, or that of the items in its list, or the resource that it points to.
        texts = [(item.text or "").strip() for item in (element, *element.findall("*/{*}li"))]
        texts += [value for key, value in element.items() if key.endswith("}resource")]
        for key, value in ((element.tag, ", ".join(filter(None, texts))), *element.items()):
            if value and (name := _XMP.get(key.rpartition("}")[2])):
                yield name, value


def exif_comment(image: Image.Image) -> str:
    """The whole user comment, where generators keep their settings."""
    with suppress(Exception):
        return _decoded(image.getexif().get_ifd(ExifTags.IFD.Exif).get(ExifTags.Base.UserComment, ""))
    return ""


def _exif(image: Image.Image) -> Fields:
    exif = image.getexif()
    for tag, value in (*exif.items(), *exif.get_ifd(ExifTags.IFD.Exif).items()):
        if name := _EXIF.get(ExifTags.TAGS.get(tag, "")):
            yield name, _decoded(value)
    gps = exif.get_ifd(ExifTags.IFD.GPSInfo)
    if ExifTags.GPS.GPSLatitude in gps and ExifTags.GPS.GPSLongitude in gps:
        latitude = _degrees(gps[ExifTags.GPS.GPSLatitude], gps.get(ExifTags.GPS.GPSLatitudeRef))
        longitude = _degrees(gps[ExifTags.GPS.GPSLongitude], gps.get(ExifTags.GPS.GPSLongitudeRef))
        if abs(latitude) <= 90 and abs(longitude) <= 180 and (latitude or longitude):
            yield "Position", f"{latitude:.5f}, {longitude:.5f}"


def _iptc(image: Image.Image) -> Fields:
    if not isinstance(image, ImageFile.ImageFile):
        return
    for (record, number), value in (IptcImagePlugin.getiptcinfo(image) or {}).items():
        if record == 2 and number in _IPTC and value:
            yield _IPTC[number], ", ".join(map(_decoded, value if isinstance(value, list) else [value]))


def _degrees(parts: tuple[float, ...], hemisphere: str | None) -> float:
    degrees = sum(float(part) / 60**place for place, part in enumerate(parts))
    return -degrees if hemisphere in ("S", "W") else degrees


def _decoded(value: object) -> str:
    if not isinstance(value, bytes):
        return str(value)
    if value.startswith(b"UNICODE\0"):  # Writers disagree on the byte order; the zero bytes of Latin text show it.
        text = value[8:]
        return text.decode("utf-16-be" if text[::2].count(0) >= text[1::2].count(0) else "utf-16-le", "replace")
    value = value.removeprefix(b"ASCII\0\0\0")
    try:
        return value.decode()
    except UnicodeDecodeError:
        return value.decode("latin-1")


def _printable(value: str) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in value[:_LONGEST_VALUE]).split())
