import random

import pytest

from credlens.errors import BadInputError
from credlens.evaluation.topics import evaluate
from tests.claims.models import WordEncoder

WORDS = {
    "politics": "senate vote election minister party campaign",
    "science": "planet vaccine study gene laboratory telescope",
    "other": "cake holiday puppy beach wedding guitar",
}


def texts(topic, count):
    chance = random.Random(count)
    return ["The " + " ".join(chance.sample(WORDS[topic].split(), 4)) for _ in range(count)]


def write(path, lines):
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join(lines), encoding="utf-8")


@pytest.mark.parametrize("topics", [["politics", "science"], ["science"]])
@pytest.mark.parametrize("encoder", [WordEncoder(), None])
def test_separate_topics_are_learnt_and_everyday_posts_get_none(topics, encoder, tmp_path):
    write(
        tmp_path / "news/topics.csv",
        ["text,topic", *(f"{text},{topic}" for topic in topics for text in texts(topic, 40))],
    )
    write(tmp_path / "everyday/posts.csv", ["text", *texts("other", 30)])
    write(tmp_path / "everyday_topical/posts.csv", ["text", *texts("politics", 30)])
    trained, _ = evaluate([tmp_path], encoder)
    news, everyday = trained.rows[:2]
    assert (trained.counts["science"], trained.counts["crime"], trained.counts["everyday"]) == (40, 0, 30)
    assert news["accuracy"].low < news["accuracy"].value == 1
    assert everyday["everyday_given_a_topic"].value == 0


def test_random_labels_are_not_learnt_from_the_held_out_fold(tmp_path):
    chance = random.Random(0)
    rows = [f"The word{n} and the word{n} twice,{chance.choice(['crime', 'science'])}" for n in range(100)]
    write(tmp_path / "topics.csv", ["text,topic", *rows, *rows])
    assert evaluate([tmp_path], WordEncoder())[0].rows[0]["accuracy"].value < 0.7


def test_a_few_texts_are_measured_with_the_shipped_model_and_an_abstention_is_wrong(tmp_path):
    rows = ["Police arrest a suspect after a robbery,Crime", "警察が容疑者を逮捕,crime", "A late goal,sport"]
    write(tmp_path / "topics.csv", ["text,topic", *rows])
    (table,) = evaluate([tmp_path], None)
    assert (table.rows[0]["accuracy"].value, table.rows[0]["abstained"].value) == (0.5, 0.5)
    assert "unknown topic: 1" in " ".join(table.notes)


def test_a_folder_without_topics_is_explained(tmp_path):
    with pytest.raises(BadInputError, match="No table with a text and a topic"):
        evaluate([tmp_path], None)
