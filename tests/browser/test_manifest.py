"""What can be checked without a browser."""

import json
import re

from credlens import __version__
from tests.browser.chromium import EXTENSION

MANIFEST = json.loads((EXTENSION / "manifest.json").read_text())


def test_installing_asks_for_no_host_but_this_machine_and_the_three_sites_with_their_image_hosts():
    assert MANIFEST["permissions"] == ["activeTab", "contextMenus", "scripting", "storage"]
    assert MANIFEST["host_permissions"] == [
        "http://127.0.0.1/*",
        "https://pbs.twimg.com/*",
        "https://cdn.bsky.app/*",
        "https://*.redd.it/*",
    ]
    assert [script["matches"] for script in MANIFEST["content_scripts"]] == [
        ["https://x.com/*", "https://bsky.app/*", "https://*.reddit.com/*"]
    ]


def test_the_extension_has_the_servers_version():
    assert MANIFEST["version"] == __version__


def test_every_string_that_is_asked_for_exists():
    messages = json.loads((EXTENSION / "_locales/en/messages.json").read_text(encoding="utf-8"))
    source = "".join(
        path.read_text(encoding="utf-8") for path in EXTENSION.rglob("*") if path.suffix in (".js", ".html")
    )
    asked = set(re.findall(r'(?:\btext\(|\bsay\(|data-text=)"(\w+)"', source))

    assert len(asked) > 30
    assert asked - messages.keys() == set()
