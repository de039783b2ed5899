import json

import pytest
from PIL import Image, ImageDraw, ImageFont
from urllib3 import encode_multipart_formdata

from credlens.demo import pictures
from credlens.store import images
from tests.product import AS_ADMIN

CLAIM = "Drinking hot salt water cures the flu virus"


def check(product, content, **form):
    body, media_type = encode_multipart_formdata({"image": ("no-suffix", content), **form})
    return product.client.post("/api/v1/images/check", data=body, content_type=media_type)


@pytest.mark.usefixtures("each_database")
def test_a_known_image_is_found_cropped_and_mirrored(product):
    product.file("known/photos/sky.jpg", pictures.red_sky_original())
    table = "file,label,url,note\nphotos\\sky.jpg,fake,https://check.example/sky,From 2019\nabsent.jpg,real,,\n"
    assert "line 3: absent.jpg: no such file" in product.load(table, name="known/list.csv").err
    assert "1 unchanged" in product.load(table, name="known/list.csv").out
    answer = check(product, pictures.red_sky(), fast="1").json
    assert (answer["verdict"]["level"], answer["verdict"]["evidence"][0]["url"]) == ("low", "https://check.example/sky")
    assert answer["seen_before"][0]["mirrored"]
    assert (answer["verdict"]["page"], product.rows("uploads")) == (None, [])


@pytest.mark.usefixtures("each_database")
def test_a_report_has_a_stable_address_until_its_upload_expires(product):
    first, again = (check(product, pictures.violet()).json for _ in range(2))
    page = first["verdict"]["page"]
    assert first == again
    assert (first["verdict"]["level"], first["provenance"]["ai_generated"], first["provenance"]["credentials"]) == (
        "mixed",
        True,
        "none",
    )
    assert "Marked as AI-made" in product.client.get(page).text
    drawn = {
        product.client.get(f"{page}/{name}").data
        for name in ("preview.jpg", "ela.jpg?quality=70", "ela.jpg?quality=95")
    }
    assert [content[:2] for content in drawn] == [b"\xff\xd8"] * 3
    with product.store().write() as connection:
        assert images.expire(connection, now=4e9) == 1
    assert product.client.get(page).status_code == 404
    assert product.rows("images") == []


def test_a_label_holds_for_lookalikes_and_keeps_the_upload(product):
    original = check(product, pictures.red_sky_original()).json
    assert check(product, pictures.red_sky(), fast="1").json["verdict"]["evidence"][0]["reason"] in (
        "seen_before.checked",
        "model.editing",
    )
    decision = {"subject": "image", "id": original["id"], "value": "fake", "note": "Old photo"}
    assert product.client.post("/api/v1/decisions", json=decision, headers=AS_ADMIN).status_code == 201
    assert check(product, pictures.red_sky(), fast="1").json["verdict"]["level"] == "low"
    with product.store().write() as connection:
        assert images.expire(connection, now=4e9) == 0


@pytest.mark.usefixtures("each_database")
def test_a_replica_finds_an_image_that_another_was_sent(product):
    assert check(product, pictures.red_sky(), fast="1").json["seen_before"] == []
    body, media_type = encode_multipart_formdata({"image": ("a", pictures.red_sky_original())})
    sent = product.new_client().post("/api/v1/images/check", data=body, content_type=media_type).json
    assert [seen["id"] for seen in check(product, pictures.red_sky(), fast="1").json["seen_before"]] == [sent["id"]]


def test_text_in_an_image_goes_through_the_claim_check(product):
    product.load(f"url,claim,rating\nhttps://check.example/salt,{CLAIM},False\n")
    shot = Image.new("RGB", (900, 200), "white")
    ImageDraw.Draw(shot).text((30, 80), CLAIM, "black", ImageFont.load_default(36))
    shot.save(path := product.folder / "shot.png")
    result = product.attempt("check", "image", product.file("notes.txt", "words"), path, "--json")
    refused, answer = map(json.loads, result.out.splitlines())
    assert (result.code, refused.keys()) == (1, {"file", "error"})
    assert (answer["verdict"]["level"], answer["verdict"]["evidence"][0]["kind"]) == ("low", "factcheck")


@pytest.mark.parametrize(
    ("content", "status", "cause"),
    [(b"%PDF-1.4", 422, "PDF"), (pictures.balloons()[:3000], 422, "JPEG"), (bytes(26 * 2**20), 413, "25 MB")],
    ids=["not an image", "truncated", "too large"],
)
def test_a_bad_upload_is_refused_with_its_cause(product, content, status, cause):
    reply = check(product, content)
    assert reply.status_code == status
    assert cause in reply.json["detail"]
