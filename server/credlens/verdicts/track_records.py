"""How often each kind of verdict proved right on public data. docs/methods/ gives each measurement."""

_CLOSE_FACTCHECK = "In tests on public data, a match this close was the right fact-check 97 times in 100."
_LIKE_THE_LABELLED = "on stories like those that the model learned from. On a new kind of story it is right less often."

TRACK_RECORDS = {
    "factcheck.false": _CLOSE_FACTCHECK,
    "factcheck.mixed": _CLOSE_FACTCHECK,
    "factcheck.true": _CLOSE_FACTCHECK,
    "factcheck.resembles": "In tests on public data, a match this loose was the right fact-check 82 times in 100.",
    "headline.corroborated": "In tests on public data, so close a headline agreed with the post 97 times in 100.",
    "headline.disputed": "In tests on public data, such a headline did contradict the post about 8 times in 10.",
    "model.editing": "On public test sets, 76 of 81 such images were edited. In a feed, fewer will be.",
    "story.low": f"In tests on public data this was right 98 times in 100, {_LIKE_THE_LABELLED}",
    "story.high": f"In tests on public data this was right 97 times in 100, {_LIKE_THE_LABELLED}",
    "account.low": "On two public data sets, this level held for the account's other links 97 and 90 times in 100.",
    "account.mixed": "On two public data sets, this level held for the account's other links 79 and 53 times in 100.",
    "account.high": "On two public data sets, this level held for the account's other links 96 and 98 times in 100.",
}
