"""Train one stance model's adapter, for `claims/weights/`. It needs the `train` extra and `credlens collect model`.

python -m scripts.train.stance english|multilingual TEXT_FOLDER CHECKPOINT_FILE

A run that was stopped goes on from its checkpoint.
"""

import random
import sys
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch

from credlens.claims.encoder import Encoder, load_encoder
from credlens.claims.models import ENGLISH_STANCE, MULTILINGUAL_STANCE
from credlens.claims.stance_pairs import pair_tokens
from credlens.inference.conversion import convert
from credlens.inference.models import HubModel
from credlens.inference.network import Network
from scripts.train.stance.model import Deberta, Tensor
from scripts.train.stance.near_misses import nearest_in_meaning, swapped
from scripts.train.stance.pairs import Credit, Pair, public_pairs, roughened, written_pairs
from scripts.train.stance.plain_pairs import framed, restatements, titles

BATCH, WARM_UP, CHECKPOINT_EVERY = 16, 30, 50
NO_MODEL = "The sentence model is missing: run `credlens collect model`."
Batch = list[tuple[list[int], Credit]]


@dataclass(frozen=True)
class Recipe:
    layers: int
    frozen: int
    epochs: int
    rate: float
    public: dict[str, int]
    """How many pairs of each source are read, once each."""


RECIPES = {
    "english": Recipe(
        *(12, 2, 3, 6e-4),
        {"headlines": 700, "clef2020": 330, "checkthat2025": 270, "everyday_topical": 800}
        | {"clef2020, wrong claim": 250, "checkthat2025, wrong claim": 150, "written, wrong claim": 400},
    ),
    # The last three of its twelve layers add a third to the time, and nothing that a linear probe can find.
    "multilingual": Recipe(
        *(9, 3, 2, 4e-4),
        {"headlines": 200, "checkthat2025": 800, "everyday_multilingual": 600, "everyday_topical": 100}
        | {"checkthat2025, wrong claim": 400, "written, wrong claim": 300},
    ),
}


def epochs_of(name: str, folder: Path, chance: random.Random) -> Iterator[list[Pair]]:
    recipe, english_only = RECIPES[name], name == "english"
    sources = public_pairs(folder)
    chatter = [pair.post for pair in sources["everyday_topical"][-800:] if len(pair.post) < 110]
    public: list[Pair] = []
    for source, count in recipe.public.items():
        pairs = [pair for pair in sources[source] if pair.is_english or not english_only]
        public += chance.sample(pairs, min(count, len(pairs))) if pairs[0].credit[3] == 0 else pairs[:count]
    chance.shuffle(public)
    for epoch in range(recipe.epochs):
        # English teaches the multilingual model too, but is not what it will read, so it sees less of it.
        written = [
            roughened(pair, chatter if pair.is_english else (), chance)
            for place, pair in enumerate(written_pairs())
            if (pair.is_english if english_only else not pair.is_english or place % 4 != epoch)
        ]
        yield written + public[epoch :: recipe.epochs]


def plain_round(name: str, folder: Path, earlier: list[Pair], encoder: Encoder, chance: random.Random) -> list[Pair]:
    """Plain repeats, among enough of the earlier pairs that nothing is forgotten."""
    plain = restatements() + framed(folder, chance) + list(titles(folder))[:250]
    english, others = ([pair for pair in plain if pair.is_english == wanted] for wanted in (True, False))
    if name == "english":
        again = [pair for pair in framed(folder, chance) if pair.is_english]
        misses = swapped(380, chance) + nearest_in_meaning(folder, encoder, 620)
        return [roughened(pair, (), chance) for pair in english + again[::2] + misses] + chance.sample(earlier, 1700)
    return [roughened(pair, (), chance) for pair in others + chance.sample(english, 650)] + chance.sample(earlier, 800)


def batches_of(pairs: list[Pair], network: Network, chance: random.Random) -> list[Batch]:
    examples = [(pair_tokens(network, pair.post, pair.claim), pair.credit) for pair in pairs]
    chance.shuffle(examples)
    return [examples[start : start + BATCH] for start in range(0, len(examples), BATCH)]


def loss_of(model: Deberta, batch: Batch) -> Tensor:
    """Short and long texts run apart, to spare attention most of its padding."""
    ordered, loss = sorted(batch, key=lambda example: len(example[0])), torch.zeros(())
    for part in filter(None, (ordered[: BATCH * 2 // 3], ordered[BATCH * 2 // 3 :])):
        texts, credits = zip(*part, strict=True)
        loss = loss - ((model.logits(texts).softmax(1) * torch.tensor(credits)).sum(1) + 1e-3).log().sum()
    return loss / BATCH


def train(model: Deberta, batches: Sequence[Batch], rate: float, checkpoint: Path) -> None:
    pooler = [tensor for name, tensor in model.trained.items() if name.startswith("pooler")]
    others = [tensor for name, tensor in model.trained.items() if not name.startswith("pooler")]
    optimiser, done = torch.optim.AdamW([{"params": others}, {"params": pooler}]), 0
    if checkpoint.exists():
        done, tensors, state = torch.load(checkpoint)
        optimiser.load_state_dict(state)
        for name, tensor in tensors.items():
            model.trained[name].data.copy_(tensor.data)
    started, losses = time.monotonic(), []
    for step in range(done + 1, len(batches) + 1):
        for group, share in zip(optimiser.param_groups, (1, 0.3), strict=True):
            group["lr"] = share * rate * min(step / WARM_UP, 1.02 - step / len(batches))
        loss = loss_of(model, batches[step - 1])
        loss.backward()
        torch.nn.utils.clip_grad_norm_(model.trained.values(), 1.0)
        optimiser.step()
        optimiser.zero_grad()
        losses.append(loss.item())
        if step % CHECKPOINT_EVERY == 0 or step == len(batches):
            torch.save((step, model.trained, optimiser.state_dict()), checkpoint)
            recent = np.mean(losses[-CHECKPOINT_EVERY:])
            print(f"{step}/{len(batches)}: loss {recent:.3f}, {time.monotonic() - started:.0f} s", flush=True)


def main(name: str, folder: Path, checkpoint: Path) -> None:
    torch.set_num_threads(1)
    torch.manual_seed(0)
    recipe, chance = RECIPES[name], random.Random(0)
    shipped = ENGLISH_STANCE if name == "english" else MULTILINGUAL_STANCE
    encoder = load_encoder() or sys.exit(NO_MODEL)
    convert(base := HubModel(shipped.name))
    network = Network(base.folder)
    epochs = list(epochs_of(name, folder, chance))
    batches = [batch for pairs in epochs for batch in batches_of(pairs, network, chance)]
    earlier = [pair for pairs in epochs for pair in pairs]
    plain = plain_round(name, folder, earlier, encoder, chance)
    print(f"{len(earlier):,} pairs, and then {len(plain):,}")
    model = Deberta(shipped.name, recipe.layers, recipe.frozen)
    model.add_adapter(["entailment", "contradiction", "neutral", "neutral"])
    train(model, batches, recipe.rate, checkpoint)
    train(
        model, batches_of(plain, network, chance), recipe.rate * 0.6, checkpoint.with_name(f"{checkpoint.name}.plain")
    )
    sample = [text for batch in batches[-12:] for text, _ in batch]
    assert shipped.adapter
    np.savez_compressed(shipped.adapter, **model.adapter(), **model.input_sizes(sample))


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in RECIPES:
        sys.exit(__doc__)
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
