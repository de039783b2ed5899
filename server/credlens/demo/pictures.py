"""The demo's pictures, drawn here: one with a copied part, one that is known, and one marked by a generator."""

import io
import random
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, PngImagePlugin

WIDTH, HEIGHT = 800, 450
Colour = tuple[int, int, int]


def _landscape(seed: int, zenith: Colour, horizon: Colour) -> Image.Image:
    chance, noise = random.Random(seed), np.random.default_rng(seed)
    down = np.linspace(0, 1.5, HEIGHT).clip(0, 1)[:, None, None]
    sky = np.broadcast_to(np.array(zenith) * (1 - down) + np.array(horizon) * down, (HEIGHT, WIDTH, 3))
    image = Image.fromarray(sky.astype(np.uint8))
    pen = ImageDraw.Draw(image)
    for ridge in range(4):
        line = 230 + 50 * ridge + np.convolve(noise.normal(0, 2.2, WIDTH + 8).cumsum(), np.ones(9) / 9, "valid")
        shade = np.array(horizon) * (0.6 - 0.14 * ridge) + (4, 22, 14)
        pen.polygon([(0, HEIGHT), *enumerate(line.tolist()), (WIDTH, HEIGHT)], tuple(shade.astype(int)))
        for _ in range(25 * ridge):
            x, size = chance.randrange(WIDTH), chance.uniform(3, 5 + 3 * ridge)
            y = line[x] + chance.uniform(0, 45)
            pen.polygon(
                [(x - size, y), (x + size, y), (x, y - size * chance.uniform(2, 3.5))],
                tuple((shade * chance.uniform(0.3, 1.5)).clip(0, 255).astype(int)),
            )
    grain = noise.normal(0, 4, (HEIGHT, WIDTH, 3))
    return Image.fromarray(
        (np.asarray(image.filter(ImageFilter.GaussianBlur(0.6))) + grain).clip(0, 255).astype(np.uint8)
    )


def _saved(image: Image.Image, kind: str = "JPEG", **options: Any) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, quality=88, **options)
    return file.getvalue()


@cache
def balloons() -> bytes:
    image, chance = _landscape(1, (70, 125, 200), (225, 215, 185)), random.Random(1)
    cloth, outline = Image.new("RGB", (110, 150), (215, 70, 50)), Image.new("L", (110, 150))
    for _ in range(140):
        x, y, size = chance.randrange(110), chance.randrange(150), chance.randint(3, 9)
        ImageDraw.Draw(cloth).ellipse(
            (x - size, y - size, x + size, y + size), chance.choice(["gold", "white", "navy", "firebrick", "teal"])
        )
    pen = ImageDraw.Draw(outline)
    pen.ellipse((2, 2, 108, 108), 255)
    pen.polygon([(14, 88), (96, 88), (63, 130), (47, 130)], 255)
    pen.rectangle((46, 135, 64, 148), 255)
    for place in ((110, 60), (350, 25), (585, 70)):
        image.paste(cloth.filter(ImageFilter.GaussianBlur(0.6)), place, outline)
    return _saved(image)


@cache
def red_sky_original() -> bytes:
    return _saved(_landscape(2, (110, 20, 25), (250, 150, 60)))


@cache
def red_sky() -> bytes:
    """The known picture again, cropped and mirrored."""
    with Image.open(io.BytesIO(red_sky_original())) as original:
        return _saved(original.crop((40, 25, WIDTH - 40, HEIGHT - 20)).transpose(Image.Transpose.FLIP_LEFT_RIGHT))


@cache
def violet() -> bytes:
    marks = PngImagePlugin.PngInfo()
    marks.add_text("parameters", "violet hills at night\nSteps: 20, Sampler: Euler, CFG scale: 7, Seed: 1")
    return _saved(_landscape(3, (25, 15, 70), (190, 130, 220)), "PNG", pnginfo=marks)


PICTURES: dict[str, Callable[[], bytes]] = {"balloons.jpg": balloons, "red-sky.jpg": red_sky, "violet.png": violet}
