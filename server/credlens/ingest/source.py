"""A file on its way in: unpacked and decoded as it streams, with what there is to say about it."""

import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import IO, cast

from credlens.errors import BadInputError, TooLargeError
from credlens.identity import DEFAULT_PLATFORM
from credlens.ingest.encoding import STRAY_BYTES, guess_encoding, known_encoding, marked_encoding

HEAD_CHARACTERS = 64 * 1024
MAX_LINE_CHARACTERS = 16 * 1024 * 1024
MAX_PACKING_RATIO = 500
SHOWN_FAULTS = 20
_CHUNK_BYTES = 1024 * 1024
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or an Excel workbook: unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an old Excel workbook: save the sheet as CSV",
    b"%PDF": "a PDF",
    b"\x89PNG": "an image: list it in a table of known images",
    b"\xff\xd8\xff": "an image: list it in a table of known images",
}


class UnknownFormatError(BadInputError):
    """A file of no kind that credlens reads. In a folder, such a file is passed over."""


@dataclass(frozen=True)
class Options:
    """What a file cannot say of itself."""

    platform: str = DEFAULT_PLATFORM
    encoding: str | None = None
    day_first: bool | None = None
    publishers: tuple[str, ...] = ()
    """Fact-checkers to trust beyond the listed ones."""


class Source:
    def __init__(self, path: Path, options: Options | None = None) -> None:
        self.path = path
        self.options = options or Options()
        self.notes: list[str] = []
        self.faults: list[str] = []
        self.rejected = 0
        self._file: IO[bytes] | None = None

    def note(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)

    def reject(self, line: int | None, cause: str) -> None:
        """Record a row that cannot be read. The rest of the file goes on."""
        self.rejected += 1
        if len(self.faults) < SHOWN_FAULTS:
            self.faults.append(f"line {line}: {cause}" if line else cause)

    @contextmanager
    def unreported(self) -> Iterator[None]:
        """For a look ahead, whose bad rows the real reading will meet again."""
        rejected, faults = self.rejected, list(self.faults)
        try:
            yield
        finally:
            self.rejected, self.faults = rejected, faults

    @property
    def done(self) -> float:
        """The share of the file that has been read."""
        return self._file.tell() / max(self._size, 1) if self._file and not self._file.closed else 1.0

    @cached_property
    def head(self) -> str:
        """The start of the text, from which formats recognise their files."""
        with self.text() as text:
            return text.read(HEAD_CHARACTERS)

    @contextmanager
    def binary(self) -> Iterator[IO[bytes]]:
        outer = self._file
        try:
            with self.path.open("rb") as file:
                self._file = file
                packed = file.peek(2).startswith(b"\x1f\x8b")
                with gzip.GzipFile(fileobj=file) if packed else file as stream:
                    yield cast("IO[bytes]", stream)
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise BadInputError(f"the gzip file is cut short or damaged ({error})") from None
        except OSError as error:
            raise BadInputError(f"cannot be read: {error.strerror or error}") from None
        finally:
            self._file = outer

    @contextmanager
    def text(self) -> Iterator[IO[str]]:
        encoding = self._encoding
        errors = STRAY_BYTES if encoding.startswith("utf-8") else "strict"
        try:
            with self.binary() as stream, io.TextIOWrapper(stream, encoding, errors) as text:
                yield text
        except UnicodeError as error:
            raise BadInputError(f"the text is not valid {encoding} ({error}); name another with --encoding") from None

    def lines(self) -> Iterator[str]:
        with self.text() as text:
            number = 0
            while line := text.readline(MAX_LINE_CHARACTERS):
                number += 1
                if len(line) == MAX_LINE_CHARACTERS:
                    raise TooLargeError(f"line {number} is longer than the limit of 16 million characters")
                yield line

    @cached_property
    def _size(self) -> int:
        return self.path.stat().st_size

    @cached_property
    def _encoding(self) -> str:
        with self.binary() as stream:
            start = stream.read(1024)
        if not start.strip():
            raise UnknownFormatError("the file is empty")
        if marked := marked_encoding(start):
            return marked
        for magic, kind in _NOT_TEXT.items():
            if start.startswith(magic):
                raise UnknownFormatError(f"this is {kind}")
        if sum(byte < 9 for byte in start) > max(4, len(start) // 100):
            raise UnknownFormatError("this is not a text file")
        if self.options.encoding:
            return known_encoding(self.options.encoding)
        encoding, note = guess_encoding(self._chunks())
        if note:
            self.note(note)
        return encoding

    def _chunks(self) -> Iterator[bytes]:
        with self.binary() as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                if stream.tell() > 32 * _CHUNK_BYTES + MAX_PACKING_RATIO * self.done * self._size:
                    raise TooLargeError(f"it unpacks to over {MAX_PACKING_RATIO} times its size, which is the limit")
                yield chunk
