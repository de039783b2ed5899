"""credlens: how far to trust a post, an account or an image, and why."""

import os

__version__ = "0.1.0"

# Unless these are set before they are imported, two libraries report usage to their makers.
os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
