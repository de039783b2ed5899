"""Starts Firefox with the extension, and with every host name leading to one local TLS server."""

import json
import shutil
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from io import BufferedRWPair
from pathlib import Path
from typing import Any

from tests.browser.server_process import free_port

PATIENCE_SECONDS = 90


class Firefox:
    """Speaks Marionette, whose messages are `length:JSON`.

    Mozilla's client would bring sixteen packages, and imports a module that Python 3.13 dropped.
    """

    def __init__(self, stream: BufferedRWPair) -> None:
        self._stream = stream
        self._receive()  # Its greeting.

    def call(self, command: str, **parameters: object) -> Any:
        message = json.dumps([0, 1, command if ":" in command else f"WebDriver:{command}", parameters]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        if error:
            raise RuntimeError(f"{command}: {error['message']}")
        return result.get("value") if isinstance(result, dict) else result

    def find(self, selector: str, within_host: str | None = None) -> str:
        """An element's id, once it is there."""
        query = {"using": "css selector", "value": within_host or selector}
        [found] = self.call("FindElement", **query).values()
        if within_host:
            [root] = self.call("GetShadowRoot", id=found).values()
            [found] = self.call("FindElementFromShadowRoot", shadowRoot=root, **query | {"value": selector}).values()
        return str(found)

    def _receive(self) -> Any:
        length = b""
        while (digit := self._stream.read(1)).isdigit():
            length += digit
        return json.loads(self._stream.read(int(length)))


def until(attempt: Callable[[], Any]) -> Any:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < deadline:
        with suppress(ConnectionRefusedError):
            if outcome := attempt():
                return outcome
        time.sleep(0.1)
    raise AssertionError(f"still not so after {PATIENCE_SECONDS} seconds")


def find_firefox() -> str | None:
    return shutil.which("firefox-esr") or shutil.which("firefox")


@contextmanager
def launch(firefox: str, profile: Path, extension: Path, site_port: int) -> Iterator[Firefox]:
    port = free_port()
    preferences = {
        "marionette.port": port,
        "network.dns.forceResolve": "127.0.0.1",
        "network.socket.forcePort": f"443={site_port};80={site_port}",
        "network.trr.mode": 5,
        "network.proxy.type": 0,
        "media.peerconnection.enabled": False,
    }
    profile.mkdir()
    (profile / "user.js").write_text("".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in preferences.items()))
    command = [firefox, "--headless", "--marionette", "--no-remote", "--profile", str(profile)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            connection = until(lambda: socket.create_connection(("127.0.0.1", port), PATIENCE_SECONDS))
            with connection, connection.makefile("rwb") as stream:
                driver = Firefox(stream)
                driver.call("NewSession", acceptInsecureCerts=True, timeouts={"implicit": 30_000})
                driver.call("Addon:Install", path=str(extension), temporary=True)
                yield driver
        finally:
            process.terminate()
