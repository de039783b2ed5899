"""Answers kept as JSON until the store changes, since a feed asks about the same posts again and again."""

import threading
from collections.abc import Callable, Sequence
from typing import TypeVar

from cachetools import FIFOCache
from pydantic import BaseModel

from credlens.verdicts.answers import AccountAnswer
from credlens.verdicts.judge import Judge
from credlens.verdicts.questions import AccountQuestion, Annotate

Asked = TypeVar("Asked", bound=BaseModel)

MAX_BYTES = 24 * 1024 * 1024


class AnswerCache:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._revision = ""
        self._answers: FIFOCache[int, bytes] = FIFOCache(MAX_BYTES, getsizeof=len)
        self._lock = threading.Lock()

    def annotate(self, asked: Annotate) -> bytes:
        """The JSON of an `Annotated`."""
        revision = self._judge.revision()
        with self._lock:
            if revision != self._revision:
                self._revision, self._answers = revision, FIFOCache(MAX_BYTES, getsizeof=len)
            # An answer given while the fact-checks load is a stopgap, and is not kept.
            answers = FIFOCache(MAX_BYTES, getsizeof=len) if self._judge.matcher.is_loading else self._answers

        def of_accounts(accounts: Sequence[AccountQuestion]) -> list[AccountAnswer]:
            reports = self._judge.accounts(asked.platform, accounts)
            return [AccountAnswer(id=report.id, verdict=report.verdict) for report in reports]

        scope = asked.platform
        posts = self._each(answers, f"{scope} post", asked.posts, lambda new: self._judge.posts(scope, new))
        accounts = self._each(answers, f"{scope} account", asked.accounts, of_accounts)
        return b'{"posts":[%b],"accounts":[%b],"revision":"%b"}' % (posts, accounts, revision.encode())

    def _each(
        self,
        answers: FIFOCache[int, bytes],
        scope: str,
        questions: Sequence[Asked],
        answer: Callable[[Sequence[Asked]], Sequence[BaseModel]],
    ) -> bytes:
        # The key is the whole question, so one client's version of a post never answers another's. Its hash is
        # salted anew in each process, and keeps no text in memory.
        keys = [hash((scope, item.__pydantic_serializer__.to_json(item, exclude_none=True))) for item in questions]
        with self._lock:
            found = {key: answers[key] for key in keys if key in answers}
        if new := {key: item for key, item in zip(keys, questions, strict=True) if key not in found}:
            fresh = dict(
                zip(new, (made.model_dump_json().encode() for made in answer(list(new.values()))), strict=True)
            )
            found |= fresh
            with self._lock:
                answers.update(fresh)
        return b",".join([found[key] for key in keys])
