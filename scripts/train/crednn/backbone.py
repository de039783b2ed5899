"""The ImageNet ResNet-18 that both branches start from."""

from collections.abc import Iterator

import numpy as np
from huggingface_hub import hf_hub_download
from numpy.typing import NDArray
from safetensors.numpy import load_file

Weights = dict[str, NDArray[np.float32]]

REPOSITORY = "timm/resnet18.a1_in1k"
ELA_STAGES = 3
ELA_STRIDE = 16
# ImageNet's channel statistics, then those of the amplified error level.
MEAN = np.array([123.7, 116.3, 103.5, 16.0], np.float32)
DEVIATION = np.array([58.4, 57.1, 57.4, 24.0], np.float32)


def imagenet_weights() -> Weights:
    weights = load_file(hf_hub_download(REPOSITORY, "model.safetensors"))
    return {name: values for name, values in weights.items() if values.dtype == np.float32}


def blocks(stages: int) -> Iterator[tuple[str, int]]:
    """Each residual block's name and stride."""
    for stage in range(1, stages + 1):
        yield f"layer{stage}.0", 1 if stage == 1 else 2
        yield f"layer{stage}.1", 1
