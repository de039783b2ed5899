"""Converted models: absent, damaged and repaired. Each case runs in a process with a model cache of its own."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from credlens.claims.encoder import find_model
from credlens.claims.models import ENGLISH_STANCE

CLAIM = "Sleeping with onions in your socks cures pneumonia"
PARAPHRASE = "Put onions in your socks at night, it cures pneumonia!"


@pytest.fixture
def cache(encoder, product, tmp_path, monkeypatch):
    """Holds the sentence model, and a copy of the English stance model's downloads."""
    for file in (find_model()[0], ENGLISH_STANCE.sources()[0]):
        shutil.copytree(
            file.parents[2], tmp_path / "hub" / file.parents[2].name, ignore=shutil.ignore_patterns("blobs")
        )
    monkeypatch.setenv("HF_HUB_CACHE", str(tmp_path / "hub"))
    monkeypatch.setenv("HF_ASSETS_CACHE", str(tmp_path / "assets"))
    product.load(f"url,claim,rating\nhttps://checks.example/onions,{CLAIM},False\n")
    yield tmp_path
    for large in ("hub", "assets"):
        shutil.rmtree(tmp_path / large, ignore_errors=True)


def credlens(*arguments):
    return subprocess.run([sys.executable, "-m", "credlens", *arguments], capture_output=True, text=True, check=False)


def check(folder):
    (folder / "posts.txt").write_text(f"{CLAIM}\n{PARAPHRASE}\n")
    lines = credlens("check", "text", "--json", "--file", str(folder / "posts.txt")).stdout.splitlines()
    answers = [json.loads(line) for line in lines]
    return [answer["verdict"]["level"] for answer in answers], " ".join(answers[0]["notes"])


def halve(file):
    file.write_bytes(file.read_bytes()[: file.stat().st_size // 2])


def test_a_damaged_copy_is_converted_again_and_a_half_download_is_named(cache, monkeypatch):
    levels, notes = check(cache)
    assert levels == ["low", "low"]
    assert "multilingual stance model cannot be used, because it has not been downloaded" in notes

    (graph,) = cache.glob("assets/credlens/*/graph.onnx")
    halve(graph)
    assert check(cache)[0] == ["low", "low"]

    halve(graph)
    halve(next(cache.glob("hub/*deberta*/snapshots/*/model.safetensors")))
    levels, notes = check(cache)
    assert levels == ["low", "unknown"]
    assert "English stance model cannot be used, because its downloaded files are damaged or incomplete" in notes

    folder = cache / "models" / Path(ENGLISH_STANCE.name).name
    folder.parent.mkdir()
    folder.symlink_to(ENGLISH_STANCE.sources()[0].parent)
    monkeypatch.setenv("CREDLENS_MODEL_FOLDER", str(folder.parent))
    assert "CREDLENS_OFFLINE" in credlens("collect", "model").stderr  # The other two are still missing.
    assert check(cache)[0] == ["low", "low"]
