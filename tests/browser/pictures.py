"""Invented pictures, each unlike any with another seed."""

import io
import random

from PIL import Image, ImageDraw, ImageFilter


def picture(seed: int, kind: str = "JPEG") -> bytes:
    chance = random.Random(seed)
    image = Image.new("RGB", (320, 200), "gray")
    for _ in range(60):
        corners = [(chance.randrange(-40, 360), chance.randrange(-40, 240)) for _ in range(3)]
        ImageDraw.Draw(image).polygon(corners, fill=tuple(chance.randrange(256) for _ in range(3)))
    file = io.BytesIO()
    image.filter(ImageFilter.GaussianBlur(0.8)).save(file, kind)
    return file.getvalue()
