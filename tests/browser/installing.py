"""The extension as the tests install it, and what they do without a browser to install it in."""

import json
import os
import shutil
from pathlib import Path
from typing import NoReturn

import pytest

from tests.browser.chromium import EXTENSION

DEFAULT_SERVER = "http://127.0.0.1:8642"


def copy_extension(folder: Path, server_url: str, more_hosts: tuple[str, ...] = ()) -> Path:
    """Its default server becomes `server_url`, since a developer's own may be listening at the real default."""
    shutil.copytree(EXTENSION, folder)
    settings = (folder / "settings.js").read_text(encoding="utf-8")
    assert DEFAULT_SERVER in settings
    (folder / "settings.js").write_text(settings.replace(DEFAULT_SERVER, server_url), encoding="utf-8")
    manifest = json.loads((folder / "manifest.json").read_text())
    manifest["host_permissions"] += [f"https://{host}/*" for host in more_hosts]
    (folder / "manifest.json").write_text(json.dumps(manifest))
    return folder


def go_without(reason: str) -> NoReturn:
    if os.environ.get("CI"):
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)
