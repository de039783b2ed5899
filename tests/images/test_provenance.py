import csv
import io
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import c2pa
import pytest
from PIL import ExifTags, Image, PngImagePlugin

from credlens.errors import BadInputError
from credlens.images.credentials import read_credentials, summarise
from credlens.images.decoding import decode
from credlens.images.examine import examine
from credlens.images.metadata import xmp_fields
from credlens.images.provenance import read_provenance
from tests.images.pictures import landscape, saved
from tests.shared_data import SHARED, needs_shared

PIXELS = landscape(0, 48, 32)
SOURCE_TYPES = "http://cv.iptc.org/newscodes/digitalsourcetype/"


def provenance(data):
    return read_provenance(data, decode(data))


def xmp(attributes):
    return (
        '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
        '<rdf:Description rdf:about="" xmlns:dcterms="http://purl.org/dc/terms/" '
        f'xmlns:ext="http://iptc.org/std/Iptc4xmpExt/2008-02-29/" {attributes}/></rdf:RDF></x:xmpmeta>'
    ).encode()


def exif(**tags):
    data = Image.Exif()
    data.update({ExifTags.Base[name]: value for name, value in tags.items()})
    return data


@pytest.fixture
def listener():
    """A loopback address, and the paths that were requested of it."""
    requested = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            requested.append(self.path)
            self.send_error(404)

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", requested
        server.shutdown()


def test_an_address_named_inside_the_image_is_never_requested(listener, monkeypatch):
    address, requested = listener
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.setenv(name, "127.0.0.1")
    data = saved(PIXELS, xmp=xmp(f'dcterms:provenance="{address}/manifest.c2pa"'))

    found = examine(data, fast=True).findings.provenance
    assert requested == []
    assert found.credentials == "none"
    assert "not fetched" in found.manifest.notes[0]

    # The library, left to itself, does request it: so the silence above is our doing.
    with pytest.raises(c2pa.C2paError):
        c2pa.Reader("image/jpeg", io.BytesIO(data))
    assert requested == ["/manifest.c2pa"]


def test_missing_metadata_is_no_evidence():
    found = provenance(saved(PIXELS))
    assert (found.credentials, found.ai_generated, found.metadata, found.manifest.problems) == ("none", False, [], [])


def test_the_camera_and_the_place_are_read():
    data = exif(Make="Acme", Model="Snap\x01 2")
    data.get_ifd(ExifTags.IFD.GPSInfo).update({1: "S", 2: (33.0, 30.0, 0.0), 3: "E", 4: (151.0, 15.0, 0.0)})
    fields = {field.name: field.value for field in provenance(saved(PIXELS, exif=data)).metadata}
    assert fields == {"Camera maker": "Acme", "Camera": "Snap 2", "Position": "-33.50000, 151.25000"}


def test_an_iptc_credit_is_read():
    record = b"\x1c\x02\x6e\x00\x0bWire Agency"
    block = b"Photoshop 3.0\x008BIM\x04\x04\0\0" + len(record).to_bytes(4) + record
    plain = saved(PIXELS)
    (field,) = provenance(plain[:2] + b"\xff\xed" + (len(block) + 2).to_bytes(2) + block + plain[2:]).metadata
    assert (field.source, field.name, field.value) == ("IPTC", "Credit", "Wire Agency")


@pytest.mark.parametrize(
    ("kind", "generated", "marks"),
    [
        ("trainedAlgorithmicMedia", True, 1),
        ("compositeWithTrainedAlgorithmicMedia", False, 1),
        ("digitalCapture", False, 0),
    ],
)
def test_only_a_wholly_generated_source_type_counts_as_generated(kind, generated, marks):
    found = provenance(saved(PIXELS, xmp=xmp(f'ext:DigitalSourceType="{SOURCE_TYPES}{kind}"')))
    assert (found.ai_generated, len(found.generator_marks)) == (generated, marks)


def test_a_caption_that_names_a_generator_is_no_mark():
    assert provenance(saved(PIXELS, exif=exif(Software="Midjourney"))).ai_generated
    assert not provenance(saved(PIXELS, exif=exif(ImageDescription="The founder of Midjourney speaks"))).ai_generated


def test_generation_settings_in_a_png_are_a_mark():
    chunks = PngImagePlugin.PngInfo()
    chunks.add_text("parameters", "a cat\nSteps: 20, Sampler: Euler, Seed: 1")
    assert provenance(saved(PIXELS, "PNG", pnginfo=chunks)).ai_generated


def test_xmp_that_defines_entities_is_not_read():
    assert list(xmp_fields('<a City="Oslo"/>')) == [("City", "Oslo")]
    assert list(xmp_fields('<!DOCTYPE a [<!ENTITY e "Oslo">]><a City="&e;"/>')) == []


@pytest.mark.parametrize(
    ("failure", "state"),
    [
        ("signingCredential.untrusted", "intact"),
        ("signingCredential.expired", "intact"),
        ("assertion.dataHash.mismatch", "broken"),
        ("claimSignature.mismatch", "broken"),
    ],
)
def test_only_changed_content_breaks_credentials(failure, state):
    store = {"active_manifest": "m", "manifests": {"m": {}}, "validation_status": [{"code": failure}]}
    assert summarise(store).state == state


def test_a_trust_list_without_certificates_is_refused():
    with pytest.raises(BadInputError, match="PEM"):
        read_credentials(saved(PIXELS), "JPEG", "not a certificate")


@needs_shared
def test_real_files_say_what_their_publishers_describe():
    folder = SHARED / "images" / "provenance"
    states = {"c2pa-intact": "intact", "c2pa-ai": "intact", "c2pa-broken": "broken"}
    for row in csv.DictReader((folder / "labels.csv").read_text().splitlines()):
        found = provenance((folder / row["file"]).read_bytes())
        assert found.credentials == states.get(row["label"], "none"), row
        assert found.ai_generated == (row["label"] in ("c2pa-ai", "generator-metadata")), row
        assert found.metadata or row["label"] not in ("camera-metadata", "editor-metadata"), row
