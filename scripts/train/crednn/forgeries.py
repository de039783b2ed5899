"""Forgeries that a script makes, and the random JPEG history that both classes then go through."""

import string
from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.random import Generator
from PIL import Image, ImageDraw, ImageFont

from credlens.images.decoding import Pixels
from credlens.images.ela import resave
from credlens.images.resizing import resize, shrink


@dataclass(frozen=True)
class Masked:
    """Pixels, and a mask that is 255 where they were pasted or are to be cut out."""

    pixels: Pixels
    mask: Pixels


def untouched(pixels: Pixels) -> Masked:
    return Masked(pixels, np.zeros(pixels.shape[:2], np.uint8))


def cut_out(image: Masked) -> Masked | None:
    """The masked object alone, unless it is a speck or most of the picture."""
    if not 0.01 < np.mean(image.mask > 0) < 0.5:
        return None
    left, top, width, height = cv2.boundingRect(image.mask)
    box = np.s_[top : top + height, left : left + width]
    return Masked(image.pixels[box], image.mask[box])


def find_subject(pixels: Pixels) -> Masked | None:
    """The largest thing in the middle of a photo, by GrabCut, outlined about as well as a hasty forger would."""
    small = shrink(pixels, 112)
    rows, columns = small.shape[:2]
    labels = np.zeros((rows, columns), np.uint8)
    middle = (columns // 7, rows // 10, columns * 5 // 7, rows * 8 // 10)
    cv2.setRNGSeed(0)
    cv2.grabCut(small, labels, middle, np.zeros((1, 65)), np.zeros((1, 65)), 2, cv2.GC_INIT_WITH_RECT)
    count, parts, statistics, _ = cv2.connectedComponentsWithStats(labels & 1)
    if count < 2:
        return None
    largest = (parts == 1 + statistics[1:, cv2.CC_STAT_AREA].argmax()).astype(np.uint8) * 255
    smooth = cv2.GaussianBlur(resize(largest, pixels.shape[1], pixels.shape[0]), (0, 0), 2)
    return cut_out(Masked(pixels, (smooth > 140).astype(np.uint8) * 255))


def splice(host: Pixels, objects: Sequence[Masked], random: Generator) -> Masked:
    """Paste one of the objects at a random size and place, with a random edge and exposure."""
    thing = objects[int(random.integers(len(objects)))]
    rows, columns = host.shape[:2]
    fit = min(rows / thing.mask.shape[0], columns / thing.mask.shape[1])
    scale = min(fit * random.uniform(0.25, 0.8), random.uniform(0.9, 1.4))
    width, height = thing.mask.shape[1] * scale, thing.mask.shape[0] * scale
    colour, outline = resize(thing.pixels, width, height), resize(thing.mask, width, height)
    if random.random() < 0.5:
        colour, outline = colour[:, ::-1], outline[:, ::-1]
    top, left = random.integers(rows - outline.shape[0] + 1), random.integers(columns - outline.shape[1] + 1)
    box = np.s_[top : top + outline.shape[0], left : left + outline.shape[1]]
    feathered = cv2.GaussianBlur(outline / np.float32(255), (0, 0), random.uniform(0.2, 1.3), borderType=0)
    alpha = feathered[..., None]
    # Forgers match the light of the scene, to a degree.
    matched = colour + random.uniform(0, 0.5) * (host[box].mean((0, 1)) - colour[outline >= outline.max()].mean(0))
    forged = untouched(host.copy())
    forged.pixels[box] = np.clip(alpha * matched + (1 - alpha) * host[box], 0, 255).round()
    forged.mask[box] = outline
    return forged


def with_history(image: Masked, random: Generator) -> Masked:
    """Mirror, recolour, resize, crop and resave at random, whatever the label, so that save settings teach nothing."""
    pixels, mask = image.pixels, image.mask
    if random.random() < 0.5:
        pixels, mask = pixels[:, ::-1], mask[:, ::-1]
    gains = random.uniform(0.75, 1.2) * random.uniform(0.92, 1.08, 3)
    saturation = random.uniform(0.5, 1.2) if random.random() < 0.95 else 0.0
    mixing = gains[:, None] * (saturation * np.eye(3) + (1 - saturation) / 3)
    pixels = np.asarray(cv2.transform(np.ascontiguousarray(pixels), mixing), np.uint8)
    if random.random() < 0.08:
        pixels = _watermarked(pixels, random)
    if random.random() < 0.35:
        sharpening = random.uniform(-0.8, 1.0)
        soft = cv2.GaussianBlur(pixels, (0, 0), random.uniform(0.6, 1.5))
        pixels = np.asarray(cv2.addWeighted(pixels, 1 + sharpening, soft, -sharpening, 0), np.uint8)
    if random.random() < 0.4:
        pixels = resave(pixels, int(random.integers(65, 98)))
    if random.random() < 0.5:
        scale = random.uniform(0.75, 1.8)
        width, height = pixels.shape[1] * scale, pixels.shape[0] * scale
        pixels, mask = resize(pixels, width, height), resize(mask, width, height)
    top, left = random.integers(8, size=2)
    return Masked(resave(pixels[top:, left:], int(random.integers(65, 95))), mask[top:, left:])


def _watermarked(pixels: Pixels, random: Generator) -> Pixels:
    """A credit line is pasted too, but it is no forgery."""
    image = Image.fromarray(pixels)
    words = "".join(random.choice(list(string.ascii_letters + "  .0123"), int(random.integers(4, 16))))
    font = ImageFont.load_default(max(8, int(image.height * random.uniform(0.06, 0.2))))
    ink = str(random.choice(["white", "white", "black", "yellow", "red"]))
    place = image.width * random.uniform(0, 0.6), image.height * random.uniform(0, 0.9)
    ImageDraw.Draw(image).text(place, words, ink, font, stroke_width=int(random.integers(2)))
    return np.asarray(image)
