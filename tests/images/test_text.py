import os
import socket
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

from credlens.images import text
from credlens.images.examine import examine
from tests.images.pictures import landscape, saved, text_card


def test_lines_are_read_in_order_with_no_connection_made(monkeypatch):
    for name in ("getaddrinfo", "create_connection"):
        monkeypatch.setattr(socket, name, lambda *address, **options: pytest.fail("a connection was opened"))
    text._engine.cache_clear()
    lines = ["The bridge is closed", "until 14 March"]
    assert text.read_text(text_card(*lines)).splitlines() == lines


@pytest.mark.parametrize("pixels", [landscape(0), np.zeros((1, 3000, 3), np.uint8)], ids=["photo", "sliver"])
def test_a_picture_without_words_has_no_text(pixels):
    assert text.read_text(pixels) == ""


@pytest.mark.parametrize(
    ("colours", "name"),
    [(["white", "white"], "PNG"), (["black", "gray"], "WEBP"), (["white", "black"], "GIF"), (["#ffffb080"] * 2, "PNG")],
)
def test_lettering_of_any_shade_is_read_on_a_transparent_background(colours, name):
    image, lines = Image.new("RGBA", (480, 160)), ["The bridge is closed", "until next spring"]
    for row, (line, colour) in enumerate(zip(lines, colours, strict=True)):
        ImageDraw.Draw(image).text((20, 20 + 70 * row), line, colour, ImageFont.load_default(40))
    assert examine(saved(image, name)).findings.text.splitlines() == lines


def test_the_model_runtime_keeps_no_usage_report(tmp_path):
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("ORT_", "XDG_"))}
    program = "import os, credlens.images.crednn; print(os.environ['ORT_DISABLE_TELEMETRY'])"
    output = subprocess.check_output([sys.executable, "-c", program], env=environment | {"HOME": str(tmp_path)})
    assert (output.strip(), list(tmp_path.rglob("*onnxruntime*"))) == (b"1", [])
