"""Image bytes to ELA, CredNN, signs of editing, provenance, text and look-alikes."""

import os

# Unless this is set before it is imported, onnxruntime keeps a device id and reports usage to its maker.
os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
