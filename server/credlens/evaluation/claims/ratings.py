"""How well fact-checkers' rating words are read."""

import polars as pl

from credlens.claims.ratings import classify_rating
from credlens.errors import BadInputError
from credlens.evaluation.intervals import share
from credlens.evaluation.report import Cell, Table

LABELS = ("false", "mixed", "true", "unrated")
LONGEST_LABEL = 4
_FORMS = {"label": "short labels", "sentence": "sentences"}


def rating_tables(table: pl.DataFrame) -> list[Table]:
    """`table` has a publisher's words as `rating`, what they mean as `label`, and perhaps their `form`."""
    if missing := [name for name in ("rating", "label") if name not in table.columns]:
        raise BadInputError(f"a table of rating words needs the column {missing[0]}")
    words = pl.col("rating").cast(pl.String).fill_null("")
    by_length = pl.when(words.str.count_matches(r"\S+") <= LONGEST_LABEL).then(pl.lit("label"))
    given = [pl.col("form").cast(pl.String)] if "form" in table.columns else []
    table = table.select(
        words,
        pl.col("label").cast(pl.String).str.strip_chars().str.to_lowercase(),
        form=pl.coalesce(*given, by_length, pl.lit("sentence")),
    )
    if strange := [label for label in table["label"].unique(maintain_order=True) if label not in LABELS]:
        raise BadInputError(f"a rating's label is one of {', '.join(LABELS)}, and {strange[0] or ''!r} is not")
    if table.is_empty():
        return []
    rows = [_row(str(form), part) for (form,), part in table.sort("form").group_by("form", maintain_order=True)]
    counts = {label: int((table["label"] == label).sum()) for label in LABELS}
    note = "The opposite is true read as false, or false as true. Each string counts once, however rare it is."
    return [Table("Rating words", rows, counts, [note])]


def _row(form: str, part: pl.DataFrame) -> dict[str, Cell]:
    pairs = [(label, classify_rating(words)) for words, label in part.select("rating", "label").iter_rows()]
    return {
        "form": _FORMS.get(form, form),
        "ratings": len(pairs),
        "read right": share(sum(label == read for label, read in pairs), len(pairs)),
        "read as the opposite": share(sum(set(pair) == {"true", "false"} for pair in pairs), len(pairs)),
        "left unrated": share(sum(read == "unrated" != label for label, read in pairs), len(pairs)),
    }
