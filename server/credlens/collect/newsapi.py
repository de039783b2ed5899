"""NewsAPI, through newsapi-python."""

import io
from collections.abc import Callable, Iterator
from datetime import UTC, datetime, timedelta
from typing import Any

import requests
from newsapi import NewsApiClient
from newsapi.newsapi_exception import NewsAPIException

from credlens.collect.http import Client, ServiceError
from credlens.ingest.fields import Json, count_at, objects_at, text_at
from credlens.ingest.formats.newsapi import headlines
from credlens.records import Headline

PAGE_SIZE = 100
MAX_PAGES = 3
SEARCH_DAYS = 28
"""The free plan refuses a search that reaches back over a month."""
_ADVICE = {
    "apiKeyInvalid": "NEWSAPI_KEY is not a valid key",
    "apiKeyDisabled": "NEWSAPI_KEY has been disabled",
    "apiKeyExhausted": "the key has no requests left",
    "rateLimited": "the key has made too many requests",
}


class NewsApiError(ServiceError):
    def __init__(self, code: str | None) -> None:
        # The service's own message is left out, since it may repeat the key.
        self.code = code if code and code.isalpha() and len(code) < 30 else "unexpectedError"
        super().__init__(f"NewsAPI refused: {_ADVICE.get(self.code, self.code)}")

    @property
    def is_throttle(self) -> bool:
        return self.code in ("rateLimited", "apiKeyExhausted")


class NewsApi:
    def __init__(self, client: Client, key: str, spend: Callable[[], None]) -> None:
        """`spend` is called before each request, and raises where the quota has no room for it."""
        self._api = NewsApiClient(key, session=_Rerouted(client))
        self._country = client.settings.newsapi_country.lower()
        self._spend = spend

    def top_headlines(self, category: str) -> Iterator[list[Headline]]:
        """A page at a time."""
        seen = 0
        for page in range(1, MAX_PAGES + 1):
            try:
                # Unless told otherwise the library adds language=en, which this endpoint does not list.
                reply = self._ask(
                    self._api.get_top_headlines, country=self._country, language=None, category=category, page=page
                )
            except NewsApiError as error:
                if error.code == "maximumResultsReached":
                    return
                raise
            yield list(headlines(reply, suffixed=True))
            seen += (size := len(objects_at(reply, "articles")))
            if not size or seen >= (count_at(reply, "totalResults") or 0):
                return

    def search(self, keywords: str) -> list[Headline]:
        since = (datetime.now(UTC) - timedelta(days=SEARCH_DAYS)).date().isoformat()
        reply = self._ask(self._api.get_everything, q=keywords, from_param=since, sort_by="relevancy")
        return list(headlines(reply, suffixed=False))

    def _ask(self, method: Callable[..., Any], **parameters: Any) -> Json:
        self._spend()
        try:
            reply = method(page_size=PAGE_SIZE, **parameters)
        except NewsAPIException as error:
            raise NewsApiError(text_at(error.get_exception(), "code")) from None
        except (requests.JSONDecodeError, RecursionError):
            raise ServiceError("NewsAPI's reply is not JSON") from None
        except (ValueError, TypeError) as error:
            raise ServiceError(f"NewsAPI cannot be asked this: {error}") from None
        if not isinstance(reply, dict) or reply.get("status") != "ok":
            raise NewsApiError(text_at(reply, "code"))
        return reply


class _Rerouted:
    """The library fixes its address and its timeout, so its requests are sent through the one client instead."""

    def __init__(self, client: Client) -> None:
        self._client = client

    def get(self, url: str, timeout: float, **options: Any) -> requests.Response:
        address = url.replace("https://newsapi.org", self._client.settings.newsapi_url.rstrip("/").removesuffix("/v2"))
        whole = requests.Response()
        with self._client.open(address, allow_redirects=False, **options) as reply:
            whole.status_code, whole.raw = reply.status_code, io.BytesIO(b"".join(self._client.chunks(reply)))
        return whole
