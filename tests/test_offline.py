"""Offline, nothing connects. The system calls are watched, since a native library passes by Python's sockets."""

import shutil
import subprocess
import sys

import pytest

from tests.images.pictures import saved, text_card, xmp
from tests.images.signing import signed, web_identity
from tests.platforms import post_view, status
from tests.product import RATINGS

# Sending without connecting, as a DNS query may, names its address too.
CALLS = "connect,sendto,sendmsg,sendmmsg"
CLAIM = "The harbour bridge was sold to a bank"


def connections(log, *command):
    """The internet addresses that a program and its children try. Each try fails, so none is ever reached."""
    watch = ["strace", "-f", "-qq", "--seccomp-bpf", "-o", log, "-e", f"trace={CALLS}"]
    watch += ["-e", f"inject={CALLS}:error=ENETUNREACH"]
    result = subprocess.run([*watch, sys.executable, *command], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return [line for line in log.read_text().splitlines() if "AF_INET" in line]


@pytest.mark.skipif(not shutil.which("strace"), reason="strace is absent")
def test_offline_no_import_check_or_refresh_opens_a_connection(product, service):
    product.set(offline=1, newsapi_key="key", google_factcheck_key="key", expand_links=1)
    log, url = product.folder / "calls", service.url
    card = text_card(CLAIM)
    images = [
        product.file("set/identity.jpg", signed(saved(card), web_identity())),
        product.file("set/remote.jpg", saved(card, xmp=xmp(f'dcterms:provenance="{url}/manifest"'))),
    ]
    files = {
        "ratings.csv": RATINGS,
        "images.csv": f"file,label,url\nidentity.jpg,fake,{url}/a\nremote.jpg,real,{url}/b\n",
        "posts.csv": f"post_id,account_id,text,urls\n1,ann,{CLAIM},https://bit.ly/a\n2,bob,Look,https://bad.example/a\n",
        "checks.csv": f"url,claim,rating\nhttps://www.snopes.com/fact-check/bridge,{CLAIM},False\n",
        "feed.xml": f'<?xml version="1.0"?><!DOCTYPE rss SYSTEM "{url}/rss.dtd"><rss><channel><item>'
        "<title>Ferries return</title><link>https://good.example/ferries</link></item></channel></rss>",
        "bluesky.json": {"posts": [post_view(1)]},
        "mastodon.json": [status(1)],
    }
    commands = [
        ["import", *(product.file(f"set/{name}", content) for name, content in files.items())],
        ["refresh"],
        ["check", "text", f"{CLAIM} https://bit.ly/a"],
        ["check", "image", *images],
    ]
    for command in commands:
        assert connections(log, "-m", "credlens", *command) == [], command[:2]

    # The watch does see a native library that is left to itself.
    unguarded = "import c2pa, contextlib, sys\nwith contextlib.suppress(c2pa.C2paError): c2pa.Reader(sys.argv[1])"
    assert connections(log, "-c", unguarded, images[1])
