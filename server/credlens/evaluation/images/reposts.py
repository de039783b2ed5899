"""What happens to a picture on its way from one post to the next."""

from collections.abc import Callable

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from credlens.images.decoding import Pixels
from credlens.images.resizing import resize

_CAPTION = "SHARE THIS BEFORE IT GOES"


def halved(pixels: Pixels) -> Pixels:
    return resize(pixels, pixels.shape[1] / 2, pixels.shape[0] / 2)


def cropped(pixels: Pixels, share: float = 0.1) -> Pixels:
    rows, columns = (int(side * share) for side in pixels.shape[:2])
    return pixels[rows : pixels.shape[0] - rows, columns : pixels.shape[1] - columns]


def mirrored(pixels: Pixels) -> Pixels:
    return np.ascontiguousarray(pixels[:, ::-1])


def captioned(pixels: Pixels) -> Pixels:
    """Words on a bar added above, and more across the foot of the picture itself."""
    bar = pixels.shape[0] // 5
    image = Image.fromarray(np.pad(pixels, [(bar, 0), (0, 0), (0, 0)], constant_values=255))
    font = ImageFont.load_default(max(8, min(image.width // 16, bar)))
    draw = ImageDraw.Draw(image)
    draw.text((image.width / 2, bar / 2), _CAPTION, "black", font, "mm")
    foot = image.width / 2, image.height - bar / 2
    draw.text(foot, _CAPTION, "white", font, "mm", stroke_width=2, stroke_fill="black")
    return np.asarray(image)


REPOSTS: dict[str, Callable[[Pixels], Pixels]] = {
    "half the size": halved,
    "a tenth cropped from each side": cropped,
    "a fifth cropped from each side": lambda pixels: cropped(pixels, 0.2),
    "mirrored": mirrored,
    "captioned": captioned,
    "cropped, mirrored and captioned": lambda pixels: captioned(mirrored(cropped(pixels))),
}
