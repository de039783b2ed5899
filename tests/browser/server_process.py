"""A real `credlens serve`, in a process and a data folder of its own."""

import os
import socket
import subprocess
import sys
import time
from http.client import HTTPConnection
from pathlib import Path

from credlens.settings import Settings

START_SECONDS = 90


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port: int = probe.getsockname()[1]
    return port


def online_at(stand_in: str) -> dict[str, str]:
    """Variables for a server that is online, with nothing scheduled and each service under `stand_in`/its name."""
    names = Settings.model_fields.keys() - {"database_url"}
    services = {name: f"{stand_in}/{name.rpartition('_')[0]}" for name in names if name.endswith(("_url", "_feeds"))}
    schedules = {name: "0" for name in names if name.endswith("_every_hours")}
    chosen = services | schedules | {"offline": "0"}
    return {f"CREDLENS_{name.upper()}": value for name, value in chosen.items()} | {"HF_HUB_OFFLINE": "1"}


class ServerProcess:
    def __init__(self, home: Path, **variables: str) -> None:
        home.mkdir(parents=True, exist_ok=True)
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.home = home
        self.log = home / "serve.log"
        inherited = {
            name: value for name, value in os.environ.items() if not name.startswith(("CREDLENS_", "NEWSAPI_"))
        }
        self._environment = inherited | {"CREDLENS_HOME": str(home), "CREDLENS_OFFLINE": "1"} | variables
        self._process: subprocess.Popen[bytes] | None = None

    def run(self, *arguments: str | Path) -> str:
        """Run another credlens command on the same data folder, and return its output."""
        command = [sys.executable, "-m", "credlens", *arguments]
        done = subprocess.run(command, env=self._environment, capture_output=True, text=True, check=False)
        if done.returncode:
            raise RuntimeError(f"credlens {arguments[0]} failed:\n{done.stdout}{done.stderr}")
        return done.stdout

    def import_ratings(self, name: str, scores: dict[str, int]) -> None:
        table = self.home / f"{name}.csv"
        table.write_text("domain,score\n" + "".join(f"{domain},{score}\n" for domain, score in scores.items()))
        self.run("import", table)

    def start(self) -> None:
        """Return once it answers. After `stop`, it starts again at the same address."""
        if self._process:
            return
        command = [sys.executable, "-m", "credlens", "serve", "--port", str(self.port)]
        with self.log.open("ab") as log:
            self._process = subprocess.Popen(command, env=self._environment, stdout=log, stderr=log)
        deadline = time.monotonic() + START_SECONDS
        while not self._answers():
            if self._process.poll() is not None or time.monotonic() > deadline:
                self.stop()
                raise RuntimeError(f"credlens serve did not start:\n{self.log.read_text()}")
            time.sleep(0.05)

    def stop(self) -> None:
        if process := self._process:
            self._process = None
            process.terminate()
            try:
                process.wait(timeout=10)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()

    def _answers(self) -> bool:
        connection = HTTPConnection("127.0.0.1", self.port, timeout=5)
        try:
            connection.request("GET", "/healthz")
            return connection.getresponse().status == 200
        except OSError:
            return False
        finally:
            connection.close()
