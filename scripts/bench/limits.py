"""Input past each stated limit, under a cap on memory and time, beside a small file: python -m scripts.bench.limits"""

import gzip
import io
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil
from PIL import Image

from scripts.bench.processes import environment

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

CAP_MEGABYTES, CAP_SECONDS = 1000, 30
POSTS = b"post_id,account_id,text\n"


def _inputs() -> Iterator[tuple[str, list[str], bytes]]:
    yield "a small table", ["import"], POSTS + b"1,ann,hello\n"
    yield "a gzip bomb", ["import"], gzip.compress(POSTS) + gzip.compress(b"\n" * 2**26) * 64
    yield "a zstd bomb", ["import"], zstd.compress(POSTS) + zstd.compress(b"\n" * 2**26) * 64
    with zipfile.ZipFile(bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(8):
            archive.writestr(f"{number}.csv", POSTS + b"\n" * 2**25)
    yield "a zip bomb", ["import"], bomb.getvalue()
    yield "a line without an end", ["import"], POSTS + b"1,ann," + b"a" * 10**8
    yield "a quote that never closes", ["import"], POSTS + b'1,ann,"' + b"word\n" * 10**7
    yield "a million columns", ["import"], b",".join(b"c%d" % n for n in range(10**6)) + b"\n1,2\n"
    yield "deeply nested JSON", ["import"], b'{"feed":' + b"[" * 10**6 + b"]" * 10**6 + b"}"
    laughs = b"".join(b'<!ENTITY e%d "%b">' % (n + 1, b"&e%d;" % n * 10) for n in range(10))
    item = b"<item><title>&e10;</title><link>https://a.example/1</link></item>"
    yield (
        "nested XML entities",
        ["import"],
        b'<?xml version="1.0"?><!DOCTYPE rss [<!ENTITY e0 "ha">%b]><rss version="2.0"><channel>%b</channel></rss>'
        % (laughs, item),
    )
    yield "a text of 5 million characters", ["check", "text", "--file"], b"word " * 10**6
    yield "a text at the limit", ["check", "text", "--file"], b"not a http://a.b/ www. " * 860
    yield "an image of 100 MB", ["check", "image"], b"\xff\xd8\xff" + bytes(10**8)
    Image.new("1", (30_000, 30_000)).save(huge := io.BytesIO(), "PNG")
    yield "an image of 900 megapixels", ["check", "image"], huge.getvalue()


def _capped(command: list[str], home: Path) -> tuple[float, float, str]:
    """Seconds, megabytes, and the first line of what it said. Past a cap it is killed."""
    started, peak = time.perf_counter(), 0.0
    with (
        tempfile.TemporaryFile("w+") as said,
        subprocess.Popen(command, env=environment(home), stdout=said, stderr=said) as child,
    ):
        while child.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, psutil.Process(child.pid).memory_info().rss / 2**20)
            if peak > CAP_MEGABYTES or time.perf_counter() - started > CAP_SECONDS:
                child.kill()
                return time.perf_counter() - started, peak, "KILLED"
            time.sleep(0.01)
        said.seek(0)
        return time.perf_counter() - started, peak, said.readline().strip()


def main() -> None:
    failed, small = False, 0.0
    with tempfile.TemporaryDirectory() as name:
        for title, arguments, content in _inputs():
            (file := Path(name, "input")).write_bytes(content)
            seconds, peak, said = _capped([sys.executable, "-m", "credlens", *arguments, str(file)], Path(name, "home"))
            small, failed = small or seconds, failed or said.startswith(("KILLED", "Traceback"))
            print(f"{title}: {seconds / small:.1f}× the time, {peak:.0f} MB. {said.replace(str(file), 'FILE')[:110]}")
    sys.exit(failed)


if __name__ == "__main__":
    main()
