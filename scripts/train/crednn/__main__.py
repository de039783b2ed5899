"""Train CredNN on labelled folders. What the labels cannot teach is kept from the shipped weights."""

import argparse
import sys
from pathlib import Path
from typing import Any

import numpy as np
import onnx
from safetensors.numpy import load_file, save_file

from credlens.errors import BadInputError, CredlensError
from credlens.evaluation.images.exposure import EXPOSURE_FILE, Exposure, shipped_exposure
from credlens.evaluation.images.fitting import TASKS, fit_fusion, fit_head
from credlens.evaluation.images.folders import as_served, labelled_folders
from credlens.evaluation.images.samples import measure
from credlens.images.crednn import NETWORK_FILE, WEIGHTS, Network
from credlens.images.decoding import decode
from credlens.images.network_input import network_input
from credlens.images.tampering import FUSION_FILE, shipped_fusion
from scripts.train.crednn.backbone import imagenet_weights
from scripts.train.crednn.corpus import Corpus, masked_forgery, pixels_of, read_corpus
from scripts.train.crednn.export import quantised_branches, with_heads

_CALIBRATION_IMAGES = 64


def main() -> None:
    parser = argparse.ArgumentParser("python -m scripts.train.crednn", description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, help="each with a labels.csv, or a subfolder for each label")
    parser.add_argument("--out", type=Path, default=WEIGHTS, help="by default, over the shipped weights")
    parser.add_argument("--steps", type=int, default=3600, help="of fine-tuning the ELA branch")
    parser.add_argument("--branch", type=Path, help="keeps the fine-tuned ELA branch, and is reused if it exists")
    arguments = parser.parse_args()
    try:
        train(read_corpus(labelled_folders(arguments.folders)), arguments.out, arguments.steps, arguments.branch)
    except CredlensError as error:
        sys.exit(str(error))


def train(corpus: Corpus, out: Path, steps: int, checkpoint: Path | None) -> None:
    if corpus.taught:
        model, earlier = _new_branches(corpus, steps, checkpoint), Exposure(branch=[], anything=[])
    else:
        model, earlier = onnx.load(WEIGHTS / NETWORK_FILE), shipped_exposure()
    network = Network(model.SerializeToString())
    samples = [one for name, held in corpus.folders.items() for image in held for one in measure(name, image, network)]
    taught = frozenset(earlier.branch) | {image.digest for image in corpus.taught}
    heads = {name: head for name, task in TASKS.items() if (head := fit_head(samples, task))}
    fusion = fit_fusion(samples, taught)
    if corpus.taught and (len(heads) < len(TASKS) or not fusion):
        raise BadInputError("A new ELA branch needs everything on it refitted: give folders with every kind of label.")
    if not heads and not fusion:
        raise BadInputError("There are too few images with known labels, such as fake and real, to train anything.")

    out.mkdir(parents=True, exist_ok=True)
    onnx.save(with_heads(model, heads), out / NETWORK_FILE)
    (out / FUSION_FILE).write_text((fusion or shipped_fusion()).model_dump_json(indent=1) + "\n", "utf-8")
    anything = sorted({*earlier.anything, *(sample.digest for sample in samples)})
    (out / EXPOSURE_FILE).write_text(Exposure(branch=sorted(taught), anything=anything).model_dump_json(), "utf-8")
    print(f"Fitted {', '.join([*heads, *['fusion'] * bool(fusion)])} on {len(samples):,} images; wrote {out}.")
    print("`credlens evaluate images` on the same folders gives the held-out figures.")


def _new_branches(corpus: Corpus, steps: int, checkpoint: Path | None) -> Any:
    start = imagenet_weights()
    if checkpoint and checkpoint.exists():
        ela = load_file(checkpoint)
    else:
        from scripts.train.crednn import ela_branch  # Here, so that refitting the heads needs no PyTorch.

        photos = [pixels_of(image) for image in corpus.taught if image.label != "tampered"]
        forged = [masked for image in corpus.taught if image.label == "tampered" and (masked := masked_forgery(image))]
        ela = ela_branch.train(start, photos, forged, steps)
        if checkpoint:
            save_file(ela, checkpoint)
    images = [image for folder in corpus.folders.values() for image in folder]
    chosen = np.random.default_rng(0).permutation(len(images))[:_CALIBRATION_IMAGES]
    return quantised_branches(ela, start, [network_input(decode(as_served(pixels_of(images[row])))) for row in chosen])


if __name__ == "__main__":
    main()
