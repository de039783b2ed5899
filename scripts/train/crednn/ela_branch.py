"""Fine-tunes the ELA branch to mark pasted regions. The only step that needs PyTorch."""

import math
import time
from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from numpy.random import Generator
from torch.nn import functional

from credlens.images.decoding import Pixels
from credlens.images.network_input import ELA_AREA, ela_input
from credlens.images.resizing import resize
from scripts.train.crednn.backbone import DEVIATION, ELA_STAGES, ELA_STRIDE, MEAN, Weights, blocks
from scripts.train.crednn.forgeries import Masked, cut_out, find_subject, splice, untouched, with_history

BATCH = 16
CROP = 128
PEAK_RATE = 8e-4
# Of the crops: untouched photos, then real forgeries; the rest are scripted.
UNTOUCHED_SHARE, REAL_SHARE = 0.35, 0.25


def train(start: Weights, photos: Sequence[Pixels], forged: Sequence[Masked], steps: int) -> Weights:
    """Masks supervise every cell of the feature map, which teaches far more for each image than one label does."""
    random = np.random.default_rng(0)
    objects = [thing for thing in (*map(cut_out, forged), *map(find_subject, photos)) if thing]
    print(f"ELA branch: {len(photos)} photos, {len(forged)} masked forgeries, {len(objects)} objects", flush=True)
    weights = _initial(start)
    learned = [values.requires_grad_() for name, values in weights.items() if "running" not in name]
    optimiser = torch.optim.AdamW(learned, weight_decay=0.02, fused=True)
    fast_bfloat = torch.ops.mkldnn._is_mkldnn_bf16_supported()
    losses = []
    for step in range(steps):
        optimiser.param_groups[0]["lr"] = PEAK_RATE * min((step + 1) / 40, (1 + math.cos(math.pi * step / steps)) / 2)
        crops, masks = zip(*(_example(photos, forged, objects, random) for _ in range(BATCH)), strict=True)
        layers = torch.from_numpy((np.stack(crops) - MEAN) / DEVIATION).permute(0, 3, 1, 2)
        with torch.autocast("cpu", torch.bfloat16, enabled=fast_bfloat):
            logits = _forward(weights, layers)
        loss = _loss(logits.float(), torch.from_numpy(np.stack(masks)[:, None] / np.float32(255)))
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        losses.append(loss.item())
        if (step + 1) % 50 == 0:
            print(f"step {step + 1}: loss {np.mean(losses[-50:]):.3f}, {time.process_time():.0f} s", flush=True)
    return {name: values.detach().contiguous().numpy() for name, values in weights.items()}


def _initial(start: Weights) -> dict[str, Any]:
    weights = {name: values for name, values in start.items() if not name.startswith(("layer4", "fc"))}
    first = weights["conv1.weight"]
    weights["conv1.weight"] = np.concatenate([first, 0.1 * first.mean(1, keepdims=True)], 1)
    weights["pasted.weight"] = np.zeros((1, 256, 1, 1), np.float32)
    weights["pasted.bias"] = np.array([-2], np.float32)
    tensors = {name: torch.tensor(values) for name, values in weights.items()}
    return {name: t.to(memory_format=torch.channels_last) if t.ndim == 4 else t for name, t in tensors.items()}


def _forward(weights: dict[str, Any], layers: Any) -> Any:
    def convolve(values: Any, kernel: str, norm: str, stride: int = 1) -> Any:
        filters = weights[f"{kernel}.weight"]
        values = functional.conv2d(values, filters, stride=stride, padding=filters.shape[-1] // 2)
        statistics = (weights[f"{norm}.{part}"] for part in ("running_mean", "running_var", "weight", "bias"))
        return functional.batch_norm(values, *statistics, training=True, momentum=0.02)

    values = functional.max_pool2d(convolve(layers, "conv1", "bn1", 2), 3, 2, 1).relu()
    for block, stride in blocks(ELA_STAGES):
        inner = convolve(values, f"{block}.conv1", f"{block}.bn1", stride).relu()
        if stride > 1:
            values = convolve(values, f"{block}.downsample.0", f"{block}.downsample.1", stride)
        values = (values + convolve(inner, f"{block}.conv2", f"{block}.bn2")).relu()
    return functional.conv2d(values, weights["pasted.weight"], weights["pasted.bias"])


def _loss(logits: Any, masks: Any) -> Any:
    # A cell's receptive field is centred on its first pixel, hence the padding.
    cover = functional.avg_pool2d(masks, ELA_STRIDE + 1, ELA_STRIDE, ELA_STRIDE // 2, count_include_pad=False)
    cells = (4 * cover).clamp(max=1)
    # An image is judged by its worst cells, so one false alarm in a clean crop must cost as much as a miss.
    worst = logits.flatten(1).topk(3).values.mean(1)
    entropy = functional.binary_cross_entropy_with_logits
    return entropy(logits, cells) + 0.25 * entropy(worst, cells.flatten(1).amax(1))


def _example(
    photos: Sequence[Pixels], forged: Sequence[Masked], objects: Sequence[Masked], random: Generator
) -> tuple[Pixels, Pixels]:
    draw, host = random.random(), photos[int(random.integers(len(photos)))]
    if draw < UNTOUCHED_SHARE:
        image = untouched(host)
    elif forged and draw < UNTOUCHED_SHARE + REAL_SHARE:
        image = forged[int(random.integers(len(forged)))]
    else:
        image = splice(host, objects, random)
    # Cutting the window first spares the history and ELA of pixels that the network would not see.
    zoom = 1 if random.random() < 0.4 else random.uniform(0.85, 1.5)
    side = (CROP + 8) * math.sqrt(image.mask.size / ELA_AREA) * zoom
    image = with_history(_window(image, min(round(side), *image.mask.shape), random), random)
    if CROP <= min(image.mask.shape) <= CROP + 8:  # A small image reaches the network without resampling.
        return ela_input(image.pixels[:CROP, :CROP], CROP * CROP), image.mask[:CROP, :CROP]
    layers = ela_input(image.pixels, CROP * CROP)
    return resize(layers, CROP, CROP), resize(image.mask, CROP, CROP)


def _window(image: Masked, side: int, random: Generator) -> Masked:
    """A square near the pasted region; in an untouched photo, near a strong edge, where false alarms arise."""
    rows, columns = np.nonzero(image.mask[::4, ::4])
    if not len(rows):
        edges = np.abs(np.diff(image.pixels[::4, ::4, 1].astype(np.int16)))
        rows, columns = np.nonzero(edges >= random.uniform(0, 0.6) * edges.max())
    pick = random.integers(len(rows))
    corner = 4 * np.array([rows[pick], columns[pick]]) - random.integers(side // 6, side * 5 // 6, 2)
    top, left = np.clip(corner, 0, np.array(image.mask.shape) - side)
    box = np.s_[top : top + side, left : left + side]
    return Masked(image.pixels[box], image.mask[box])
