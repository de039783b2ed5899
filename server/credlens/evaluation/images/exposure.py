"""Which images the shipped weights learnt from, so that a figure measured on them is never passed off as fair."""

from collections.abc import Sequence

from pydantic import BaseModel

from credlens.evaluation.images.samples import Sample
from credlens.images.crednn import WEIGHTS

EXPOSURE_FILE = "exposure.json"


class Exposure(BaseModel):
    """Perceptual hashes: of the images that fine-tuned the ELA branch, and of all that any weight was fitted on."""

    branch: list[int]
    anything: list[int]

    def warning(self, samples: Sequence[Sample]) -> list[str]:
        known = set(self.anything)
        if seen := sum(sample.digest in known for sample in samples):
            return [
                f"The shipped weights were trained on {seen:,} of these {len(samples):,} images, which flatters them."
            ]
        return []


def shipped_exposure() -> Exposure:
    return Exposure.model_validate_json((WEIGHTS / EXPOSURE_FILE).read_bytes())
