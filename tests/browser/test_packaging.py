"""The zips for the two stores."""

import json
import re
import shutil
from posixpath import dirname, join, normpath
from zipfile import ZipFile

import pytest

from scripts.package_extension import EXTENSION, package


def manifest_in(path):
    with ZipFile(path) as archive:
        return json.loads(archive.read("manifest.json"))


def test_each_store_gets_a_small_zip_with_only_its_own_manifest_keys(tmp_path):
    zips = package(EXTENSION, tmp_path)
    chrome, firefox = manifest_in(zips["chrome"]), manifest_in(zips["firefox"])

    assert chrome["background"].keys() == {"service_worker", "type"}
    assert firefox["background"].keys() == {"scripts", "type"}
    assert chrome.keys() ^ firefox.keys() == {"minimum_chrome_version", "browser_specific_settings"}
    assert all(path.stat().st_size < 100_000 for path in zips.values())


@pytest.mark.parametrize("store", ["chrome", "firefox"])
def test_every_module_that_is_imported_is_in_the_zip(tmp_path, store):
    with ZipFile(package(EXTENSION, tmp_path)[store]) as archive:
        names = set(archive.namelist())
        sources = {name: archive.read(name).decode() for name in names if name.endswith(".js")}
    imported = {
        normpath(join(dirname(name), target))
        for name, source in sources.items()
        for target in re.findall(r'^import .* from "(.+)";', source, re.MULTILINE)
    }

    assert len(imported) > 30
    assert imported <= names


def test_the_same_source_gives_the_same_bytes_whatever_litter_lies_beside_it(tmp_path):
    copy = shutil.copytree(EXTENSION, tmp_path / "copy", copy_function=shutil.copyfile)
    (copy / ".DS_Store").write_text("litter")
    (copy / "settings.js~").write_text("litter")

    assert package(copy, tmp_path / "a")["chrome"].read_bytes() == package(EXTENSION, tmp_path)["chrome"].read_bytes()
