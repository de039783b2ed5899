"""The one way out to the network: off when offline, and bounded in time and size."""

import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import requests
from requests.adapters import HTTPAdapter
from urllib3.exceptions import HTTPError, ReadTimeoutError

from credlens import __version__
from credlens.collect.public_hosts import PrivateAddressError, PublicOnly
from credlens.errors import CredlensError
from credlens.settings import Settings

MEGABYTE = 1024 * 1024
MAX_REPLY_BYTES = 20 * MEGABYTE
SLOWEST_BYTES_A_SECOND = 20_000


class ServiceError(CredlensError):
    """An outside service gave no usable answer. The message holds no address beyond the host, and so no key."""

    def __init__(self, message: str, status: int | None = None, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.headers = headers or {}


@dataclass(frozen=True)
class Download:
    path: Path
    validators: dict[str, str]
    """The headers that ask, next time, only for a changed copy."""
    url: str | None = None
    """Where it came from, after any redirects."""


class Client(requests.Session):
    def __init__(self, settings: Settings, private: Sequence[str] | None = None) -> None:
        """Given `private`, it reaches only public addresses and those origins."""
        super().__init__()
        if private is not None:
            for scheme in ("http://", "https://"):
                self.mount(scheme, PublicOnly())
            for origin in private:
                self.mount(f"{origin}/", HTTPAdapter())
        self.settings = settings
        self.max_redirects = 5
        # No address: CBC, for one, refuses user agents that hold one.
        self.headers["User-Agent"] = f"credlens/{__version__}"

    def resolve_redirects(self, *arguments: Any, **options: Any) -> Any:
        """Even when told not to follow a redirect, requests would read all of its body, without any limit."""
        return iter(()) if options.get("yield_requests") else super().resolve_redirects(*arguments, **options)

    @contextmanager
    def open(self, url: str, method: str = "GET", **options: Any) -> Iterator[requests.Response]:
        """A reply of any status, whose body has not been read."""
        refuse_offline(self.settings)
        try:
            host = urlsplit(url).hostname
        except ValueError:
            raise ServiceError("the address is malformed") from None
        try:
            with self.request(method, url, stream=True, timeout=self.settings.request_timeout, **options) as reply:
                yield reply
        except (requests.Timeout, ReadTimeoutError):
            raise ServiceError(f"{host} did not answer within {self.settings.request_timeout:g} s") from None
        except PrivateAddressError:
            raise ServiceError(f"{host} leads to a private address, which is not contacted") from None
        except requests.ConnectionError:
            raise ServiceError(f"{host} could not be reached") from None
        except (requests.RequestException, HTTPError, UnicodeError) as error:
            raise ServiceError(f"the reply from {host} was broken ({type(error).__name__})") from None

    def chunks(self, reply: requests.Response, limit: int = MAX_REPLY_BYTES) -> Iterator[bytes]:
        """The body as it arrives, given up on when it grows too large or only trickles."""
        host, started, size = urlsplit(reply.url).hostname, time.monotonic(), 0
        while chunk := reply.raw.read1(65536, decode_content=True):
            size += len(chunk)
            if size > limit:
                raise ServiceError(f"the reply from {host} is over the limit of {limit // MEGABYTE} MB")
            if time.monotonic() - started > self.settings.request_timeout + size / SLOWEST_BYTES_A_SECOND:
                raise ServiceError(f"{host} sends too slowly")
            yield chunk

    @contextmanager
    def download(
        self, url: str, validators: Mapping[str, str], limit: int = MAX_REPLY_BYTES
    ) -> Iterator[Download | None]:
        """The reply in a temporary file, or None where it has not changed since `validators` were given."""
        with tempfile.TemporaryDirectory(prefix="credlens-") as folder:
            path = Path(folder, "download")
            with self.open(url, headers=dict(validators)) as reply:
                if reply.status_code != 304:
                    expect_ok(reply)
                    with path.open("wb") as file:
                        file.writelines(self.chunks(reply, limit))
            pairs = (("If-None-Match", "ETag"), ("If-Modified-Since", "Last-Modified"))
            fresh = {asked: reply.headers[given] for asked, given in pairs if given in reply.headers}
            yield Download(path, fresh, reply.url) if path.exists() else None


def refuse_offline(settings: Settings) -> None:
    if settings.offline:
        raise ServiceError("CREDLENS_OFFLINE is set, so no request is made")


def expect_ok(reply: requests.Response) -> None:
    if reply.status_code != 200:
        message = f"{urlsplit(reply.url).hostname} answered with status {reply.status_code}"
        raise ServiceError(message, reply.status_code, reply.headers)
