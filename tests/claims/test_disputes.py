import re

import pytest

from credlens.claims.disputes import HINTS, disputes_link


@pytest.mark.parametrize(
    "text",
    [
        "This is fake news https://site.example/a",
        "This article is complete nonsense",
        "Wow. Total nonsense: https://site.example/a",
        "Don’t believe this",
        "This has been debunked",
        "None of this is true",
        "They are spreading misinformation again",
        "That site is lying again",
        "Esto es falso",
    ],
)
def test_a_post_that_calls_its_link_untrue_disputes_it(text):
    assert disputes_link(text)
    assert re.search(HINTS, text)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "Read this https://site.example/fake-news-is-false",
        "Climate change is a hoax https://site.example/a",
        "This is not fake news",
        "It is a lie that the earth is warming, read this",
        "The media says this is fake but it is true",
        "The fake news media won't show you this",
        "I can't believe this",
    ],
)
def test_a_post_that_stands_by_its_link_does_not(text):
    assert not disputes_link(text)
