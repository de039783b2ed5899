"""What the files under each label say of their own origin."""

from collections import defaultdict
from collections.abc import Sequence

from credlens.evaluation.images.folders import LabelledImage
from credlens.evaluation.report import Cell, Table
from credlens.images.decoding import decode
from credlens.images.findings import Provenance
from credlens.images.provenance import read_provenance


def provenance_table(images: Sequence[LabelledImage], notes: list[str]) -> Table:
    by_label: dict[str, list[Provenance]] = defaultdict(list)
    for image in images:
        data = image.path.read_bytes()
        by_label[image.label].append(read_provenance(data, decode(data)))
    rows: list[dict[str, Cell]] = [
        {
            "label": label,
            "credentials_intact": sum(one.credentials == "intact" for one in found),
            "credentials_broken": sum(one.credentials == "broken" for one in found),
            "marked_as_generated": sum(one.ai_generated for one in found),
            "with_metadata": sum(bool(one.metadata) for one in found),
        }
        for label, found in by_label.items()
    ]
    counts = {label: len(found) for label, found in by_label.items()}
    return Table("Provenance, of the files as they came", rows, counts, notes)
