"""A real PostgreSQL server for the tests, started from the system's own programs."""

import itertools
import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest


def missing(what):
    """Something that the tests need is absent: a skip on a user's machine, a failure in CI."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} was not found")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Postgres:
    def __init__(self):
        found = [*sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"), reverse=True), shutil.which("pg_ctl")]
        self.pg_ctl = found[0] or missing("PostgreSQL")
        self.folder = Path(tempfile.mkdtemp(prefix="credlens-postgres-"))
        self.user = "postgres" if hasattr(os, "geteuid") and os.geteuid() == 0 else None  # It refuses to run as root.
        if self.user:
            shutil.chown(self.folder, self.user)
        self.port = free_port()
        self.names = (f"test{number}" for number in itertools.count())
        self._control("init", "-o", "--auth=trust --username=postgres --encoding=UTF8 --no-locale --no-sync")
        self.start()

    def start(self):
        options = f"-p {self.port} -h 127.0.0.1 -c unix_socket_directories= -c fsync=off"
        self._control("start", "--wait", "--log", self.folder / "log", "-o", options)

    def crash(self):
        self._control("stop", "--mode=immediate")

    def close(self):
        self.crash()
        shutil.rmtree(self.folder)

    def new_database(self):
        name = next(self.names)
        with psycopg.connect(self._url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self._url(name)

    def _url(self, name):
        return f"postgresql://postgres@127.0.0.1:{self.port}/{name}"

    def _control(self, *arguments):
        command = [self.pg_ctl, "-D", self.folder / "data", *arguments]
        subprocess.run(command, user=self.user, cwd=self.folder, check=True, stdout=subprocess.DEVNULL)
