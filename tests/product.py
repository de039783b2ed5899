"""credlens as a user meets it: its commands and its API, on a data folder of the test's own."""

import csv
import io
import json
import os
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import NamedTuple
from unittest import mock

from credlens.cli import main
from credlens.settings import load_settings
from credlens.store.database import Store
from credlens.web import create_app
from tests.postgres import free_port

ADMIN_TOKEN = "an-admin-token-for-tests"
AS_ADMIN = {"Authorization": f"Bearer {ADMIN_TOKEN}"}
RATINGS = "domain,score\nbad.example,10\nworse.example,4\nmiddling.example,50\ngood.example,90\nfine.example,80\n"


class Result(NamedTuple):
    code: int
    out: str
    err: str


class Product:
    def __init__(self, folder, monkeypatch, cleanup):
        self.folder = folder
        self._monkeypatch = monkeypatch
        self._cleanup = cleanup
        self._client = None

    def set(self, **settings):
        for name, value in settings.items():
            self._monkeypatch.setenv(f"CREDLENS_{name.upper()}", str(value))

    def file(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        content = content if isinstance(content, str | bytes) else json.dumps(content)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def attempt(self, *arguments):
        out, err = io.StringIO(), io.StringIO()
        code = 0
        with mock.patch("sys.argv", ["credlens", *map(str, arguments)]), redirect_stdout(out), redirect_stderr(err):
            try:
                main()
            except SystemExit as exit:
                code = exit.code or 0
        return Result(code, out.getvalue(), err.getvalue())

    def run(self, *arguments):
        result = self.attempt(*arguments)
        assert result.code == 0, result.err
        return result

    def load(self, content, *flags, name="table.csv"):
        return self.run("import", self.file(name, content), *flags)

    def export(self, what, key=None):
        rows = list(csv.DictReader(io.StringIO(self.run("export", what).out)))
        return {row[key]: row for row in rows} if key else rows

    def check(self, text):
        return json.loads(self.run("check", "text", text, "--json").out)

    def store(self):
        return self._cleanup.enter_context(Store(load_settings()))

    def rows(self, table):
        with self.store().read() as connection:
            return [row._asdict() for row in connection.exec_driver_sql(f"SELECT * FROM {table} ORDER BY 1, 2")]

    def new_client(self):
        app = create_app()
        self._cleanup.callback(app.extensions["credlens"].close)
        return app.test_client()

    @property
    def client(self):
        """The API, once it has had the moment that it takes to notice another process's writes."""
        if self._client:
            time.sleep(0.06)
        self._client = self._client or self.new_client()
        return self._client

    def annotate(self, *posts, platform="x", headers=None, **more):
        body = {"platform": platform, "posts": [{"id": str(n)} | post for n, post in enumerate(posts)]} | more
        reply = self.client.post("/api/v1/annotate", json=body, headers=headers)
        assert reply.status_code == 200, reply.text
        return reply.json["posts"]

    def verdict(self, platform="x", **post):
        return self.annotate(post, platform=platform)[0]["verdict"]

    def account(self, account_id, platform="x"):
        return self.client.get(f"/api/v1/accounts/{platform}/{account_id}").json["verdict"]

    @contextmanager
    def process(self, *arguments, **options):
        with (self.folder / "log").open("ab") as log:
            command = [sys.executable, "-m", "credlens", *map(str, arguments)]
            process = subprocess.Popen(command, stdout=log, stderr=log, env=os.environ, **options)
        try:
            yield process
        finally:
            process.kill()
            process.wait()

    @contextmanager
    def serving(self):
        """A real server: its address and its process."""
        url = f"http://127.0.0.1:{free_port()}"
        with self.process("serve", "--port", url.rpartition(":")[2]) as process:
            eventually(lambda: _answers(f"{url}/healthz"))
            yield url, process

    @property
    def log(self):
        return (self.folder / "log").read_text(encoding="utf-8")


def eventually(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return result


def _answers(url):
    try:
        urllib.request.urlopen(url, timeout=5).close()
    except OSError:
        return False
    return True
