"""Memes and screenshots that a script makes, to teach the head that abstains on them."""

import string

import numpy as np
from numpy.random import Generator
from PIL import Image, ImageDraw, ImageFont, ImageOps

from credlens.images.decoding import Pixels


def meme(photo: Pixels, random: Generator) -> Pixels:
    """A photo with large words across it, or under a bar of text."""
    bar = int(photo.shape[0] * random.uniform(0.2, 0.45)) if random.random() < 0.5 else 0
    paper, ink = _theme(random)
    image = ImageOps.expand(Image.fromarray(photo), (0, bar, 0, 0), paper)
    draw = ImageDraw.Draw(image)
    if bar:
        size = int(image.width / random.uniform(14, 24))
        text = _words(random, max(1, int(bar / size / 1.4)), int(1.8 * image.width / size))
        draw.multiline_text((size / 2, size / 3), text, ink, ImageFont.load_default(size))
        return np.asarray(image)
    size = int(image.width / random.uniform(9, 14))
    for top, anchor in ((size / 4, "ma"), (image.height - size / 4, "md")):
        text = _words(random, int(random.integers(1, 3)), int(1.4 * image.width / size)).upper()
        for stroke, colour in ((size // 10 + 1, "black"), (size // 28, "white")):
            place, font = (image.width / 2, top), ImageFont.load_default(size)
            draw.multiline_text(
                place,
                text,
                "white",
                font,
                anchor,
                size // 5 - 2 * stroke,
                "center",
                stroke_width=stroke,
                stroke_fill=colour,
            )
    return np.asarray(image)


def screenshot(photo: Pixels, random: Generator) -> Pixels:
    """A column of posts: an avatar, a name, some lines, and now and then the photo."""
    paper, ink = _theme(random)
    image = Image.new("RGB", (int(random.integers(420, 800)), int(random.integers(320, 1000))), paper)
    draw = ImageDraw.Draw(image)
    size = int(random.integers(13, 28))
    font, picture, top = ImageFont.load_default(size), Image.fromarray(photo), size
    while top < image.height:
        image.paste(picture.resize((2 * size, 2 * size)), (size, top))
        draw.text((4 * size, top + size // 2), _words(random, 1, 18).title(), (40, 120, 220), font)
        lines = int(random.integers(1, 6))
        draw.multiline_text((size, top + 3 * size), _words(random, lines, int(1.8 * image.width / size)), ink, font)
        top += 4 * size + lines * (size + 4)
        if random.random() < 0.5:
            attached = ImageOps.contain(picture, (image.width - 2 * size, int(image.height * 0.6)))
            image.paste(attached, (size, top))
            top += attached.height + size
        draw.line((0, top, image.width, top), "grey")
        top += size
    return np.asarray(image)


def _theme(random: Generator) -> tuple[str, str]:
    return ("white", "black") if random.random() < 0.7 else ("#15191e", "white")


def _words(random: Generator, lines: int, length: int) -> str:
    letters = list(string.ascii_lowercase + "aeiout" * 2 + " " * 8)
    return "\n".join("".join(random.choice(letters, int(length * random.uniform(0.6, 1)))) for _ in range(lines))
