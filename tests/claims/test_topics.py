import pytest

from credlens.claims.items import Query
from credlens.claims.topics import TopicClassifier
from tests.claims.models import WordEncoder, index_of

EXAMPLES = {
    "Senate Republicans block the voting rights bill backed by Democrats": "politics",
    "Stocks fall as banks raise mortgage rates and investors fear for the economy": "economics",
    "Police arrest a suspect after a man is shot dead in a robbery": "crime",
    "Scientists find that a new vaccine cuts the risk of cancer": "science",
    "Happy birthday to my best friend, love you so much": "other",
    "The ten best chocolate cake recipes for the weekend": "other",
}


@pytest.mark.parametrize(("text", "topic"), EXAMPLES.items())
def test_a_plain_example_gets_its_topic_from_a_search_and_from_the_classifier(text, topic, either_encoder):
    assert TopicClassifier(either_encoder).classify([text]) == [topic]
    assert index_of([], either_encoder).search([Query(text)])[0].topic == topic


def test_with_another_sentence_model_the_words_decide():
    assert TopicClassifier(WordEncoder()).classify(list(EXAMPLES)) == list(EXAMPLES.values())


def test_no_texts_have_no_topics(either_encoder):
    assert TopicClassifier(either_encoder).classify([]) == []
