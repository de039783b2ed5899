import csv
import io
import json
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import c2pa
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import ExifTags, Image, PngImagePlugin

from credlens.errors import BadInputError
from credlens.images.credentials import read_credentials, summarise
from credlens.images.decoding import decode
from credlens.images.examine import examine
from credlens.images.metadata import xmp_fields
from credlens.images.provenance import read_provenance
from tests.images.pictures import landscape, saved, xmp
from tests.images.signing import SOURCE_TYPES, signed, web_identity
from tests.shared_data import SHARED, needs_shared

PIXELS = landscape(0, 48, 32)
GENERATED = f"{SOURCE_TYPES}trainedAlgorithmicMedia"


def provenance(data):
    return read_provenance(data, decode(data))


def exif(**tags):
    data = Image.Exif()
    data.update({ExifTags.Base[name]: value for name, value in tags.items()})
    return data


def png(name, text):
    chunks = PngImagePlugin.PngInfo()
    chunks.add_text(name, text, zip=True)
    return saved(PIXELS, "PNG", pnginfo=chunks)


def extension(length, offset, piece):
    return b"http://ns.adobe.com/xmp/extension/\0" + b"A" * 32 + length.to_bytes(4) + offset.to_bytes(4) + piece


def with_segments(*segments):
    plain = saved(PIXELS)
    return plain[:2] + b"".join(b"\xff\xe1" + (len(part) + 2).to_bytes(2) + part for part in segments) + plain[2:]


def acted(action, **fields):
    return {"assertions": [{"label": "c2pa.actions.v2", "data": {"actions": [{"action": action} | fields]}}]}


@pytest.fixture
def listener():
    """A loopback address, and the paths that were requested of it."""
    requested = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            requested.append(self.path)
            self.send_error(404)

        do_CONNECT = do_GET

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


def test_the_issuer_of_an_identity_inside_the_image_is_never_asked_for_its_key(listener, monkeypatch):
    # The library refuses an issuer on loopback, so the listener plays the proxy, and passes nothing on.
    address, requested = listener
    for name, value in {"all_proxy": address, "https_proxy": address, "no_proxy": "localhost"}.items():
        monkeypatch.setenv(name, value)
        monkeypatch.setenv(name.upper(), value)
    data = signed(saved(PIXELS), web_identity())

    def run(program):  # In a new process, since the library reads those variables only once.
        return subprocess.check_output([sys.executable, "-c", f"file = open(0, 'rb'); {program}"], input=data)

    ours = "from credlens.images.credentials import read_credentials as read; print(read(file.read(), 'JPEG').state)"
    assert (run(ours).strip(), requested) == (b"intact", [])

    run("import c2pa, io; c2pa.Reader('image/jpeg', io.BytesIO(file.read()))")
    assert set(requested) == {"issuer.example:443"}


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
    assert provenance(png("parameters", "a cat\nSteps: 20, Sampler: Euler, Seed: 1")).ai_generated


@pytest.mark.parametrize(("label", "generated"), [("1", True), (1, True), ("2", False), ("3", False), ("10", False)])
def test_chinas_label_counts_wherever_it_is_kept_but_only_when_it_is_sure(label, generated):
    fields = {"ContentProducer": "A studio", "Label": label}
    comment = Image.Exif()
    comment.get_ifd(ExifTags.IFD.Exif)[ExifTags.Base.UserComment] = json.dumps({"AIGC": json.dumps(fields)}).encode()
    files = [
        saved(PIXELS, "WEBP", xmp=xmp(f"ext:AIGC='{json.dumps(fields)}'")),
        saved(PIXELS, exif=comment),
        png("AIGC", json.dumps(fields, indent=2)),
        png("aigc", json.dumps({"AIGC": fields}, separators=(",", ":"))),
    ]
    assert [provenance(data).ai_generated for data in files] == [generated] * 4


@pytest.mark.parametrize(
    ("attributes", "generated"),
    [
        ('ext:AISystemUsed="Painter 3"', True),
        ('ext:AIPromptInformation="a cat"', True),
        (f'ext:AISystemUsed="Painter 3" ext:DigitalSourceType="{SOURCE_TYPES}compositeSynthetic"', False),
        (f'ext:AISystemUsed="Denoiser" ext:DigitalSourceType="{SOURCE_TYPES}digitalCapture"', False),
        ('ext:AISystemUsed=" "', False),
    ],
)
def test_iptcs_ai_fields_count_unless_the_source_type_says_less(attributes, generated):
    assert provenance(saved(PIXELS, xmp=xmp(attributes))).ai_generated == generated


@pytest.mark.parametrize(("tool", "generated"), [("DALL·E 3", True), ("NovelAI", True), ("GIMP 3.0", False)])
def test_software_in_a_png_counts_as_it_does_in_exif(tool, generated):
    assert provenance(png("Software", tool)).ai_generated == generated


@given(st.integers(20, 400), st.randoms())
def test_xmp_is_found_wherever_a_tool_has_moved_it(size, random):
    packet = xmp(f'ext:DigitalSourceType="{GENERATED}"')
    pieces = [extension(len(packet), start, packet[start : start + size]) for start in range(0, len(packet), size)]
    random.shuffle(pieces)
    profile = f"\nxmp\n{len(packet):8}\n" + packet.hex("\n", -size)
    files = [with_segments(*pieces), png("Raw profile type xmp", profile), png("XML:com.adobe.xmp", packet.decode())]
    assert all(provenance(data).ai_generated for data in files)


@given(st.text(max_size=40), st.binary(max_size=60))
def test_a_damaged_packet_is_no_mark_and_no_error(text, piece):
    files = [png(name, text) for name in ("Raw profile type xmp", "AIGC")]
    assert not any(provenance(data).generator_marks for data in [*files, with_segments(extension(9, 0, piece)[:-9])])


@pytest.mark.parametrize(
    ("manifest", "kind"),
    [
        (acted("c2pa.opened", parameters={"com.adobe.digitalSourceType": GENERATED}), "trained"),
        (acted("c2pa.placed", parameters={"com.adobe.digitalSourceType": GENERATED}), "composite"),
        ({"ingredients": [{"relationship": "parentOf", "digital_source_type": GENERATED}]}, "trained"),
        ({"ingredients": [{"relationship": "componentOf", "digital_source_type": GENERATED}]}, "composite"),
    ],
)
def test_credentials_say_generated_of_what_was_opened_but_not_of_what_was_placed(manifest, kind):
    [found] = summarise({"active_manifest": "m", "manifests": {"m": manifest}}).source_types
    assert found.startswith(kind)


def test_losing_its_end_marker_does_not_break_an_images_credentials_but_a_change_does():
    data = signed(saved(PIXELS, comment="before"))[:-2]
    assert [provenance(file).credentials for file in (data, data.replace(b"before", b"after!"))] == ["intact", "broken"]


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


@needs_shared
def test_the_known_cases_give_their_right_values(product):
    marked = ["aigc-label-xmp.png", "aigc-label-chunk.png", "raw-profile-xmp.png", "software-chunk.png"]
    marked += ["extended-xmp.jpg", "ai-system-used.jpg", "adobe-partner-model.jpg", "ai-ingredient.jpg"]
    files = [SHARED / "cases/files" / name for name in [*marked, "no-end-marker.jpg", "white-on-transparent.png"]]
    reports = [json.loads(line) for line in product.run("check", "image", *files, "--json").out.splitlines()]
    assert [report["provenance"]["ai_generated"] for report in reports] == [True] * 8 + [False] * 2
    assert " ".join(reports[-1]["text"].split()) == "EXAMPLETON TAP WATER TURNS HAIR GREEN"
