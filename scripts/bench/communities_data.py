"""A folder of posts.csv and stories.csv as an Activity, without the store's time and memory."""

from pathlib import Path

import polars as pl

from credlens.scoring.activity import Activity

CASCADES = Path(__file__).resolve().parents[3] / "shared" / "cascades"


def read_posts(folder: Path) -> pl.DataFrame:
    files = sorted(folder.glob("posts.csv*"))
    if not files:
        raise SystemExit(f"{folder} has no posts.csv")
    columns = ["post_id", "account_id", "created_at", "kind", "parent_id", "story_id"]
    posts = pl.read_csv(files[0], columns=columns, infer_schema=False)
    return posts.with_columns(pl.col("created_at").str.to_datetime(time_zone="UTC").dt.epoch("s").cast(pl.Float64))


def read_activity(folder: Path) -> Activity:
    posts = read_posts(folder)
    stories = [pl.read_csv(file, infer_schema=False) for file in sorted(folder.glob("stories.csv*"))]
    return Activity.from_frames(posts, stories=stories[0] if stories else None)
