"""A file on its way in: unpacked and decoded as it streams, with what there is to say about it."""

import io
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import IO

from credlens.errors import BadInputError, TooLargeError
from credlens.identity import DEFAULT_PLATFORM
from credlens.ingest.encoding import STRAY_BYTES, guess_encoding, known_encoding, marked_encoding
from credlens.ingest.packing import FREE_BYTES, MAX_PACKING_RATIO, Member, explained, unpacked

HEAD_CHARACTERS = 64 * 1024
MAX_LINE_CHARACTERS = 16 * 1024 * 1024
SHOWN_FAULTS = 20
_CHUNK_BYTES = 1024 * 1024
_NOT_TEXT = {
    b"PK\x03\x04": "an Excel workbook, or a zip inside another archive: save the sheet as CSV, or unpack the outer one",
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
    kind: str | None = None
    """What to read the file as, whatever it looks like."""
    columns: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The column that holds each field, where it has another name."""


class Source:
    def __init__(
        self,
        path: Path,
        options: Options | None = None,
        archive: Mapping[Path, Member] | None = None,
        in_folder: bool = False,
    ) -> None:
        """A file in a zip has a path below the zip's own, which is its key in `archive`."""
        self.path = path
        self.archive = archive or {}
        self.in_folder = in_folder
        self.kind = ""
        """What it is being read as."""
        self.options = options or Options()
        self.has_stray_quotes = False
        """Its writer puts tabs between cells, and quotes nothing."""
        self.notes: list[str] = []
        self.faults: list[str] = []
        self.rejected = 0
        self.passed_over = 0
        """Items that are sound, but are private or hold nothing to store."""
        self._file: IO[bytes] | None = None

    def beside(self, name: str) -> "Source | None":
        """Another file of the same folder or zip, by its relative name."""
        path = self.path.parent / name
        if self.archive:
            path = self.path.parent / os.path.normpath(name)
            path = path if path in self.archive else Path(os.path.normpath(path))
        is_there = path in self.archive if self.archive else path.is_file()
        return Source(path, Options(encoding=self.options.encoding), self.archive, in_folder=True) if is_there else None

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
        outer, member = self._file, self.archive.get(self.path)
        # A zip's files share one allowance, and count by their size in the zip.
        free = FREE_BYTES / max(len(self.archive), 1)
        ratio = MAX_PACKING_RATIO * (member.info.compress_size / max(member.info.file_size, 1) if member else 1)
        try:
            with explained("zip"), member.open() if member else self.path.open("rb") as file:
                self._file = file
                with unpacked(file, lambda: free + ratio * file.tell()) as stream:
                    yield stream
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
        return self.archive[self.path].info.file_size if self.archive else self.path.stat().st_size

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
        if start[257:262] == b"ustar":
            raise UnknownFormatError("this is a tar archive: unpack it, and import the folder")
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
                yield chunk
