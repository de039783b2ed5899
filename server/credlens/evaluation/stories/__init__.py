"""Every story method side by side, on stories whose labels were held out."""

from itertools import count

from credlens.evaluation.report import Cell, Table
from credlens.evaluation.stories import splits
from credlens.evaluation.stories.communities import community_tables
from credlens.evaluation.stories.figures import level_figures, method_figures
from credlens.evaluation.stories.methods import MAJORITY, STORY_SCORE, Answers, Methods
from credlens.evaluation.stories.splits import Split
from credlens.progress import Progress, unwatched
from credlens.scoring.activity import FAKE, REAL, Activity, Floats, Labels
from credlens.scoring.senad.folds import MIN_LABELS, has_enough_labels
from credlens.scoring.stories.views import FIRST_POSTS, View

EARLY_VIEWS = {View.FIRST_POSTS: f"from the first {FIRST_POSTS} posts", View.FIRST_HOUR: "from the first hour"}
COMMUNITY_LABELLERS = (STORY_SCORE, "F1–F9, neural network")  # Ours, and the paper's.


def evaluate(activity: Activity, progress: Progress = unwatched) -> list[Table]:
    """A table for each split, then the levels that readers would see, SENAD's parts, and the communities."""
    label = activity.label
    if not has_enough_labels(label):
        note = f"Evaluation was skipped: it needs {MIN_LABELS} stories labelled fake and {MIN_LABELS} labelled real."
        return [Table("Stories", [], _counts(label), [note])]
    progress("Reading how the stories spread", None)
    methods = Methods.of(activity)
    random = splits.at_random(activity)
    harder = [
        splits.by_claim(activity, methods.views.characters),
        splits.by_time(activity),
        splits.by_event(activity),
    ]
    done, total = count(), sum(len(split.folds) for split in (random, *harder))

    def on_fold() -> None:
        progress("Scoring held-out stories", next(done) / total)

    by_view = methods.answer(random.folds, list(View), on_fold)
    whole = by_view[View.WHOLE]
    results = [(random.name, whole, [random.note])]
    results += [(f"{random.name}, {name}", by_view[view], []) for view, name in EARLY_VIEWS.items()]
    results += [
        (split.name, methods.answer(split.folds, [View.WHOLE], on_fold)[View.WHOLE], [split.note])
        for split in harder
        if split.folds
    ]
    levels = [{"split": name, **_levels(label, answers)} for name, answers, _ in results]
    progress("Measuring SENAD's parts and the communities", None)
    return [
        *(_comparison(f"Stories: {name}", label, answers, answers.lean, notes) for name, answers, notes in results),
        Table("Stories: the levels shown", levels, _counts(label), [split.note for split in harder if not split.folds]),
        _senad_parts(methods, random, whole),
        *community_tables(activity, methods.bot_score, {name: whole.lean[name] for name in COMMUNITY_LABELLERS}),
    ]


def _comparison(title: str, label: Labels, answers: Answers, leans: dict[str, Floats], notes: list[str]) -> Table:
    asked = answers.asked
    fake, majority = label[asked] == FAKE, answers.lean[MAJORITY][asked]
    rows: list[dict[str, Cell]] = [
        {"method": method, **method_figures(fake, lean[asked], majority)} for method, lean in leans.items()
    ]
    return Table(title, rows, _counts(label[asked]), notes)


def _levels(label: Labels, answers: Answers) -> dict[str, Cell]:
    asked = answers.asked
    return level_figures(
        label[asked] == FAKE, answers.lean[STORY_SCORE][asked], answers.low[asked], answers.high[asked]
    )


def _senad_parts(methods: Methods, split: Split, answers: Answers) -> Table:
    activity, senad = methods.activity, methods.views.senad
    note = (
        f"Accounts with a profile: {len(activity.profiles):,} of {activity.n_accounts:,}. "
        f"Follows: {len(activity.follower):,}. Engagements that a bias rule explains: {int(senad.biased.sum()):,}."
    )
    leans = methods.senad_by_parts(split.folds)
    return _comparison(f"SENAD part by part: {split.name}", activity.label, answers, leans, [note])


def _counts(label: Labels) -> dict[str, int]:
    return {"fake": int((label == FAKE).sum()), "real": int((label == REAL).sum())}
