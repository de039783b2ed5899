"""The cost of an image check, against the paper's two VGG16 passes: python -m scripts.bench.images [FOLDER...]

Folders of real images make the look-up's 100,000 fingerprints lifelike; without any, drawn pictures are used.
"""

import io
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import cv2
import numpy as np
import onnxruntime
from onnx import TensorProto, helper
from PIL import Image, ImageDraw, ImageFont

from credlens.evaluation.images.folders import labelled_folders, read_folder
from credlens.evaluation.images.reposts import cropped
from credlens.images.crednn import shipped_network
from credlens.images.decoding import Pixels, decode
from credlens.images.examine import examine
from credlens.images.fingerprint import KEYPOINTS, LAYOUT, fingerprint_pixels
from credlens.images.lookalikes import LookalikeIndex
from scripts.train.crednn.export import Graph

KNOWN = 100_000
QUERIES = 50
_VGG16_STAGES = ((64, 2), (128, 2), (256, 3), (512, 3), (512, 3))


def main() -> None:
    cv2.setNumThreads(1)
    photo = _drawn(0, 1224, 816)
    data, network, vgg = _jpeg(photo), shipped_network(), _vgg16()
    # Turn and turn about, so that a busy machine slows both alike.
    pairs = [(_cpu(lambda: network.read(decode(data))), _cpu(vgg) + _cpu(vgg)) for _ in range(8)][1:]
    ours, paper = (median(times) for times in zip(*pairs, strict=True))
    print(f"Decoding, ELA and CredNN on 1 megapixel: {ours:.0f} ms; two VGG16 passes: {paper:.0f} ms")
    print(f"  {paper / ours:.1f} times as fast")
    checks = {
        "A fast check": partial(examine, data, fast=True),
        "A full check": partial(examine, data),
        "A full check with six lines of text": partial(examine, _jpeg(_with_text(photo))),
    }
    for name, check in checks.items():
        cost = median(_cpu(check) for _ in range(3))
        print(f"{name}: {cost:.0f} ms, {cost / paper:.2f} of the VGG16 passes")
    _look_ups([Path(name) for name in sys.argv[1:]], ours)


def _look_ups(folders: list[Path], model_pass: float) -> None:
    files = [image.path for folder in labelled_folders(folders) for image in read_folder(folder)[0]]
    order = np.random.default_rng(0).permutation(len(files) or 400)

    def picture(place: int) -> Pixels:
        return decode(files[place].read_bytes()).pixels if files else _drawn(place, 384, 256)

    asked, others = order[:QUERIES], order[QUERIES:]
    stored = [fingerprint_pixels(picture(place)) for place in asked]
    stored += _crowd([fingerprint_pixels(picture(place)) for place in others], KNOWN - len(stored))
    index = LookalikeIndex(enumerate(stored))
    queries = [fingerprint_pixels(cropped(picture(place))) for place in asked]
    cost = median(_cpu(partial(index.find, query)) for query in queries)
    found = sum(any(match.key == key for match in index.find(query)) for key, query in enumerate(queries))
    print(f"A look-up among {len(index):,}: {cost:.1f} ms, {cost / model_pass:.2f} of the model pass")
    print(f"  {found} of {len(queries)} cropped copies found")


def _crowd(fingerprints: list[bytes], size: int) -> list[bytes]:
    """Fingerprints of no picture, whose codes are real ones, dealt out afresh with an eighth of their bits flipped."""
    random, real = np.random.default_rng(0), np.frombuffer(b"".join(fingerprints), LAYOUT)
    codes = real["codes"][np.arange(KEYPOINTS) < real["count"][:, None]]
    crowd = real[random.integers(len(real), size=size)]
    flips = np.bitwise_and.reduce(random.integers(2**64, size=(3, size, KEYPOINTS), dtype=np.uint64))
    crowd["codes"] = random.choice(codes, (size, KEYPOINTS)) ^ flips
    return [record.tobytes() for record in crowd]


def _vgg16() -> Callable[[], object]:
    """Its thirteen convolutions, without the dense layers. Random weights cost what trained ones do."""
    random, graph, values, channels = np.random.default_rng(0), Graph("vgg"), "pixels", 3
    for width, depth in _VGG16_STAGES:
        for _ in range(depth):
            filters = graph.constant(random.normal(0, (2 / 9 / channels) ** 0.5, (width, channels, 3, 3)))
            values, channels = graph.add("Relu", graph.add("Conv", values, filters, pads=[1] * 4)), width
        values = graph.add("MaxPool", values, kernel_shape=[2, 2], strides=[2, 2])
    model = graph.model([helper.make_tensor_value_info("pixels", TensorProto.FLOAT, [1, 3, 224, 224])], [values])
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(model.SerializeToString(), options)
    return partial(session.run, None, {"pixels": random.random((1, 3, 224, 224), np.float32)})


def _drawn(seed: int, width: int, height: int) -> Pixels:
    """Noise at every scale, as in a photo."""
    random = np.random.default_rng(seed)
    grains = {cell: random.standard_normal((height // cell, width // cell, 3), np.float32) for cell in (3, 9, 27, 81)}
    total = sum(cell**0.4 * cv2.resize(grain, (width, height)) for cell, grain in grains.items())
    return np.asarray(np.clip(120 + 8 * total, 0, 255), np.uint8)


def _with_text(photo: Pixels) -> Pixels:
    image = Image.fromarray(photo)
    lines = "\n".join(["Officials confirm the bridge will stay closed"] * 6)
    ImageDraw.Draw(image).text((60, 60), lines, "white", ImageFont.load_default(48), spacing=30, stroke_width=1)
    return np.asarray(image)


def _jpeg(pixels: Pixels) -> bytes:
    file = io.BytesIO()
    Image.fromarray(pixels).save(file, "JPEG", quality=85)
    return file.getvalue()


def _cpu(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return 1000 * (time.process_time() - started)


if __name__ == "__main__":
    main()
