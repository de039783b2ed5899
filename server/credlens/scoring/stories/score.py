"""Every story method in one call, as a refresh runs them."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from credlens.scoring.activity import FAKE, NONE, REAL, Activity, Floats
from credlens.scoring.senad.engagements import Engagements
from credlens.scoring.senad.equations import bands
from credlens.scoring.senad.folds import MIN_LABELS, has_enough_labels
from credlens.scoring.senad.model import Senad, Variant, account_scores
from credlens.scoring.senad.timelines import timelines
from credlens.scoring.stories.judgement import Judgement
from credlens.scoring.stories.records import sharing_records
from credlens.scoring.stories.repeats import Repeats
from credlens.scoring.stories.signals import KNOWN_CLAIM
from credlens.scoring.stories.structure import structure
from credlens.scoring.stories.views import View, Views


@dataclass(frozen=True, eq=False)
class StoryScores:
    """Scores run from 0 to 100, higher is more credible, and null means that there is no signal."""

    stories: pl.DataFrame
    """A row for each of the activity's stories, by story_id:

    - score, level (`low`, `high`, `unknown`) and unknown_because (`labels` too few, `new`, `unsure`)
    - score_first_posts, score_first_hour: the score from the story's beginning alone
    - sharers_score, wording_score, spread_score: each family of signals alone
    - pull_sharers, pull_wording, pull_spread: each family's part of the score's log odds, negative towards fake
    - similar_story_id, similar_label, similarity: the labelled story with the closest title, if any is close
    - senad, senad_band, senad_printed
    - sharers, sharers_with_record, sharers_of_fakes, sharers_mostly_fake, sharers_mostly_real: accounts, counted by
      the other labelled stories that they shared
    - f1_… to f9_…
    """
    accounts: pl.DataFrame
    """A row for each of the activity's accounts: account_id, senad, senad_base, and the labelled stories that it
    posted or reshared, as fake_shared and real_shared."""
    timelines: pl.DataFrame
    """story_id, posts (so far), delay (seconds since the first post), senad: a few points a story."""
    notes: list[str]


def score_stories(activity: Activity, bot_score: Floats | None = None) -> StoryScores:
    """Score stories and their sharers. `bot_score`, by default the imported one, feeds F8 and F9 only."""
    bot_score = activity.imported_bot_score if bot_score is None else bot_score
    engagements = Engagements.of(activity)
    views = Views.of(activity, engagements)
    judged, senad = Judgement.of(views, activity.label), views.senad
    senad_score = senad.story_scores(judged.pushes[Variant.DISTANCE])
    base, authenticity = account_scores(activity, engagements, senad, judged.constants[Variant.DISTANCE], senad_score)
    story_records, account_records = sharing_records(activity, engagements)
    stories = pl.DataFrame(
        [
            activity.story_ids,
            *_stack_columns(activity, judged),
            *_similar_columns(activity, judged.signals.repeats),
            pl.Series("senad", senad_score),
            pl.Series("senad_band", bands(senad_score), pl.String),
            pl.Series("senad_printed", senad.story_scores(judged.pushes[Variant.PRINTED])),
            *story_records,
            *structure(activity, engagements, bot_score),
        ]
    ).fill_nan(None)
    accounts = pl.DataFrame(
        [activity.account_ids, pl.Series("senad", authenticity), pl.Series("senad_base", base), *account_records]
    ).fill_nan(None)
    return StoryScores(
        stories=stories,
        accounts=accounts,
        timelines=timelines(activity.story_ids, senad.joins, judged.pushes[Variant.DISTANCE]),
        notes=_notes(activity, engagements, senad, stories),
    )


def _stack_columns(activity: Activity, judged: Judgement) -> pl.DataFrame:
    stack, now = judged.stack, View.WHOLE
    score, low, high = 100 * (1 - stack.fake_chance), stack.low[now], stack.high[now]
    too_few_labels = np.full(activity.n_stories, not has_enough_labels(activity.label))
    reason = np.select([too_few_labels, judged.signals.familiar[now]], ["labels", "unsure"], "new")
    columns = {
        "score": score[now],
        "level": np.select([low, high], ["low", "high"], "unknown"),
        "unknown_because": pl.Series(reason).set(pl.Series(low | high), None),
        "score_first_posts": score[View.FIRST_POSTS],
        "score_first_hour": score[View.FIRST_HOUR],
        **{f"{family}_score": 100 * (1 - chance[now]) for family, chance in stack.alone.items()},
        **{f"pull_{family}": -pull[now] for family, pull in stack.pull.items()},
    }
    return pl.DataFrame(columns)


def _similar_columns(activity: Activity, repeats: Repeats) -> pl.DataFrame:
    repeated = repeats.similarity[:, 0] >= KNOWN_CLAIM
    similar = pl.Series(np.where(repeated, repeats.story[:, 0], NONE)).replace(NONE, None)
    columns = {
        "similar_story_id": activity.story_ids.gather(similar),
        "similar_label": pl.Series(np.where(activity.label == FAKE, "fake", "real")).gather(similar),
        "similarity": np.where(repeated, repeats.similarity[:, 0], np.nan),
    }
    return pl.DataFrame(columns)


def _notes(activity: Activity, engagements: Engagements, senad: Senad, stories: pl.DataFrame) -> list[str]:
    if not activity.n_stories:
        return ["Story scores were skipped: there are no stories."]
    notes = []
    if not has_enough_labels(activity.label):
        fake, real = (activity.label == FAKE).sum(), (activity.label == REAL).sum()
        notes.append(
            f"Story levels were skipped, and scores are rough: fitting needs {MIN_LABELS} stories labelled fake and "
            f"{MIN_LABELS} labelled real, and there are {fake:,} and {real:,}."
        )
    else:
        if new := (stories["unknown_because"] == "new").sum():
            notes.append(f"Stories left unknown because their sharers and claim are new: {new:,}.")
        if "low" not in stories["level"]:
            notes.append("No story is low: held-out labels do not show the story score to be precise enough for that.")
    if senad.clusters is None:
        notes.append("SENAD's base score was skipped, and accounts start at 50: there are too few profiles.")
    elif not len(activity.follower):
        notes.append("Coreness comes from replies and reshares: there are no follows.")
    if undated := int(np.isnan(engagements.delay).sum()):
        notes.append(f"Posts left out of their story's timing because they have no time: {undated:,}.")
    return notes
