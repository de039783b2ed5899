"""Starts Firefox with the extension, and with every host name leading to one local TLS server."""

import json
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from marionette_driver.addons import Addons
from marionette_driver.marionette import Marionette

from tests.browser.server_process import free_port


def find_firefox() -> str | None:
    return shutil.which("firefox-esr") or shutil.which("firefox")


@contextmanager
def launch(firefox: str, profile: Path, extension: Path, site_port: int) -> Iterator[Marionette]:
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
            driver = Marionette("127.0.0.1", port=port)
            driver.raise_for_port(timeout=90)
            driver.start_session({"acceptInsecureCerts": True})
            try:
                Addons(driver).install(str(extension), temp=True)
                yield driver
            finally:
                driver.delete_session()
        finally:
            process.terminate()
