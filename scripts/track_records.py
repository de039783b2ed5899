"""Write the numbers of the panel's track records, from what `credlens evaluate TASK --json` printed.

python -m scripts.track_records RESULTS.json...

The tasks are claims, stories, accounts and images. A kind of verdict that no file measures keeps its numbers.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from credlens.evaluation.claims.badges import ACCUSATIONS
from credlens.verdicts.track_records import MEASURED_FILE

# A share whose 95% interval is wider than this rests on too few cases to quote.
WIDEST_INTERVAL = 0.5
LEAST_IMAGES = 20


def figures(title: str, row: dict[str, Any]) -> Iterator[tuple[str, str, Any]]:
    """The kind of verdict, the data set and the figure, for what one row of a table measures."""
    data_set = title.partition(":")[0]
    if title == ACCUSATIONS:
        yield row["badge"], row["set"], row["spreading"]
    elif title == "Headlines: how often a stance is right" and row["method"] == "sentence model and words, 5-fold":
        if row["similarity"] == "0.8 up":
            yield "headline.corroborated", "headline pairs", row["agreement_right"]
            yield "headline.disputed", "headline pairs", row["dispute_right"]
    elif title.endswith("Stories: the levels shown") and row["split"] == "5-fold":
        yield from ((f"story.{level}", data_set, row[f"{level}_precision"]) for level in ("low", "high"))
    elif title.endswith("Levels, on held-out links") and row["evidence"] == "links and reshares":
        yield f"account.{row['shown']}", data_set, row[f"were_{row['shown']}"]
    elif title.startswith("Signs of editing, by the region drawn") and "shipped" not in title:
        yield "model.editing", f"{row['region']} regions", row["edited"] if row["images"] >= LEAST_IMAGES else None


def measured(tables: list[dict[str, Any]]) -> dict[str, dict[str, float]]:
    found: dict[str, dict[str, float]] = {}
    for table in tables:
        for basis, data_set, figure in (each for row in table["rows"] for each in figures(table["title"], row)):
            if figure and figure["high"] - figure["low"] <= WIDEST_INTERVAL:
                found.setdefault(basis, {})[data_set] = round(figure["value"], 3)
    return found


def main(files: list[Path]) -> None:
    found = measured([table for file in files for table in json.loads(file.read_bytes())["tables"]])
    stored = json.dumps(json.loads(MEASURED_FILE.read_bytes()) | found, indent=2, sort_keys=True)
    MEASURED_FILE.write_text(stored + "\n", encoding="utf-8")
    print(f"Written: {', '.join(found) or 'nothing'}")


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]] or sys.exit(__doc__))
