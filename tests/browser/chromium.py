"""Finds Chromium, and starts it cut off from everything but loopback."""

import os
import shutil
from pathlib import Path

from playwright.sync_api import BrowserContext, Playwright

EXTENSION = Path(__file__).resolve().parents[2] / "extension"
FLAGS = [
    "--host-resolver-rules=MAP pictures.example 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]


def find_chromium(playwright: Playwright) -> str | None:
    """Not Google Chrome, which no longer loads an extension from the command line."""
    if chosen := os.environ.get("CREDLENS_CHROMIUM"):
        return shutil.which(chosen)
    return next(
        filter(None, map(shutil.which, ["chromium", "chromium-browser", playwright.chromium.executable_path])), None
    )


def launch(playwright: Playwright, chromium: str, profile: Path, extension: Path | None) -> BrowserContext:
    loading = [f"--disable-extensions-except={extension}", f"--load-extension={extension}"] if extension else []
    return playwright.chromium.launch_persistent_context(
        profile, executable_path=chromium, headless=True, args=[*FLAGS, *loading], color_scheme="light", locale="en-GB"
    )
