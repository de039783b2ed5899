from datetime import UTC, datetime, timedelta

import pytest
from werkzeug.wrappers import Response

from credlens.jobs.queue import schedule
from credlens.settings import load_settings
from tests.ingest.samples import HELPFUL, MISLEADING, notes, zipped

OLD_PHOTO = (1, 11, '"Today is 2011 &amp; rain: https://check.example/photo', HELPFUL, MISLEADING)
OTHERS = [(2, 12, "Unrated", "NEEDS_MORE_RATINGS", MISLEADING), (3, 13, "It is true", HELPFUL, "NOT_MISLEADING")]


def shown(product, platform="x"):
    answers = product.annotate(*({"id": str(post_id)} for post_id in (11, 12, 13)), platform=platform)
    return {answer["id"]: each for answer in answers for each in answer["verdict"]["evidence"]}


def publish(service, days_ago, *parts):
    day = datetime.now(UTC) - timedelta(days_ago)
    for number, rows in enumerate(parts):
        for name, content in notes(*rows).items():
            table = name.partition("-")[0]
            service.routes[f"/{day:%Y/%m/%d}/{table}/{table}-{number:05}.zip"] = zipped({name: content})
    return f"/{day:%Y/%m/%d}/notes/notes-00000.zip"


def test_only_helpful_notes_are_shown_and_a_new_copy_replaces_the_old(product, each_database):
    files = [product.file(f"{name}.zip", zipped({name: text})) for name, text in notes(OLD_PHOTO, *OTHERS).items()]
    assert shown(product) == {}
    assert product.run("import", *files).out == "Community Notes: 1 new helpful notes, 0 updated, 0 unchanged\n"
    assert "0 new helpful notes, 0 updated, 1 unchanged" in product.run("import", *reversed(files)).out
    [(post_id, evidence)] = shown(product).items()
    assert (post_id, evidence["url"]) == ("11", "https://check.example/photo")
    assert '"Today is 2011 & rain' in evidence["text"]
    assert (shown(product, "reddit"), product.rows("posts")) == ({}, [])

    product.load(zipped(notes((2, 12, "Rated now", HELPFUL, MISLEADING))))
    assert list(shown(product)) == ["12"]


@pytest.mark.parametrize(("given", "lacking"), [("notes", "noteStatusHistory"), ("noteStatusHistory", "notes")])
def test_half_of_a_download_is_refused_and_the_old_copy_stays(product, given, lacking):
    product.load(zipped(notes(OLD_PHOTO)))
    result = product.attempt("import", product.file("half.tsv", notes(*OTHERS)[f"{given}-00000.tsv"]))
    assert (result.code, len(product.rows("notes"))) == (1, 1)
    assert f"add {lacking}-00000" in result.err


def test_collecting_takes_every_part_of_the_latest_whole_day_once(product, service):
    del service.routes[publish(service, 1, OTHERS)]
    path = publish(service, 2, OTHERS, [OLD_PHOTO])
    assert "1 new helpful notes" in product.run("collect", "notes").out
    assert list(shown(product)) == ["11"]
    assert "unchanged" in product.run("collect", "notes").out
    assert len(service.asked(path)) == 1
    assert not list((product.folder / "home").glob(".notes-*"))


@pytest.mark.parametrize("reply", [Response("Later", 503), "<html>Log in</html>", b"PK\x03\x04cut", zipped({"a": "b"})])
def test_a_broken_part_leaves_the_last_good_copy(product, service, reply):
    product.load(zipped(notes(OLD_PHOTO)))
    service.routes[publish(service, 0, [OLD_PHOTO], OTHERS)] = reply
    assert product.attempt("collect", "notes").code == 1
    assert len(product.rows("notes")) == 1


def test_notes_are_collected_only_when_asked_for(product, service):
    assert "notes" not in schedule.intervals(load_settings(), product.store())
    assert "import them" in product.attempt("collect", "notes").err
    product.set(notes_every_hours=24)
    assert schedule.intervals(load_settings(), product.store())["notes"] == 24
