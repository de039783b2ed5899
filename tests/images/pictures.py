"""Pictures that the tests draw for themselves."""

import io

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont


def landscape(seed, width=384, height=256):
    """Coloured noise at every scale, which has the statistics of a photo and never repeats."""
    random = np.random.default_rng(seed)
    total = np.zeros((height, width, 3), np.float32)
    for cell in (2, 4, 8, 16, 32, 64):
        shape = height // cell + 2, width // cell + 2
        noise = random.normal(size=(*shape, 1)) + 0.3 * random.normal(size=(*shape, 3))
        total += cell**0.3 * cv2.resize(noise.astype(np.float32), (width, height), interpolation=cv2.INTER_CUBIC)
    return np.clip(120 + 9 * total, 0, 255).astype(np.uint8)


def with_copy(pixels, mirrored=False):
    """The square at x 30..110, y 40..120, pasted again at x 243..323, y 141..221."""
    forged, patch = pixels.copy(), pixels[40:120, 30:110]
    forged[141:221, 243:323] = patch[:, ::-1] if mirrored else patch
    return forged


def text_card(*lines):
    image = Image.new("RGB", (640, 360), "white")
    ImageDraw.Draw(image).multiline_text((30, 30), "\n".join(lines), "black", ImageFont.load_default(32), spacing=24)
    return np.asarray(image)


def saved(pixels, image_format="JPEG", **options):
    file = io.BytesIO()
    (pixels if isinstance(pixels, Image.Image) else Image.fromarray(pixels)).save(file, image_format, **options)
    return file.getvalue()


def opened(data):
    return np.asarray(Image.open(io.BytesIO(data)).convert("RGB"))


def xmp(attributes):
    return (
        '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
        '<rdf:Description rdf:about="" xmlns:dcterms="http://purl.org/dc/terms/" '
        f'xmlns:ext="http://iptc.org/std/Iptc4xmpExt/2008-02-29/" {attributes}/></rdf:RDF></x:xmpmeta>'
    ).encode()
