"""Compressed files and zip archives, unpacked as they stream and never onto the disk."""

import bz2
import gzip
import io
import lzma
import re
import sys
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, NamedTuple

from credlens.errors import BadInputError, TooLargeError

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

MAX_PACKING_RATIO = 500
FREE_BYTES = 32 * 1024 * 1024
"""What any file may unpack to, however small it is."""
_BOMB = f"it unpacks to over {MAX_PACKING_RATIO} times its size, which is the limit"
_DAMAGE = (EOFError, zlib.error, lzma.LZMAError, zstd.ZstdError, zipfile.BadZipFile, NotImplementedError)
# Reddit's dumps are packed with --long=31, which a decoder refuses unless it is told to expect it.
_LONG_WINDOW: dict[int, int] = {zstd.DecompressionParameter.window_log_max: 31 if sys.maxsize > 2**32 else 30}
_CODECS: dict[str, tuple[bytes, Callable[[IO[bytes]], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "zstd": (rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18", lambda file: zstd.open(file, options=_LONG_WINDOW)),
    "bzip2": (rb"BZh\d1AY&SY", bz2.open),
    "xz": (rb"\xfd7zXZ\x00", lzma.open),
}


class Member(NamedTuple):
    """A file in an open zip archive."""

    archive: zipfile.ZipFile
    info: zipfile.ZipInfo

    def open(self) -> IO[bytes]:
        if self.info.flag_bits & 1:
            raise BadInputError("the zip archive has a password: unpack it first")
        # zipfile sets no limit on what the other methods unpack at a time.
        if self.info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise BadInputError("the zip archive is packed by a method other than deflate: unpack it first")
        try:
            return self.archive.open(self.info)
        except ValueError as error:
            raise zipfile.BadZipFile(error) from None


@contextmanager
def members_of(path: Path) -> Iterator[list[Member] | None]:
    """A zip archive's files. None for anything else, and for an office document, which is a zip too."""
    with explained("zip"), path.open("rb") as file:
        is_zip = file.read(4) in (b"PK\x03\x04", b"PK\x05\x06")
        try:
            archive = zipfile.ZipFile(path) if is_zip else None
        except ValueError as error:
            raise zipfile.BadZipFile(error) from None
    if archive is None:
        yield None
        return
    with archive:
        # A member never yields more than its stated size, so a bomb shows before any of it is read.
        if sum(info.file_size for info in archive.filelist) > FREE_BYTES + MAX_PACKING_RATIO * path.stat().st_size:
            raise TooLargeError(_BOMB)
        is_document = not {"[Content_Types].xml", "mimetype"}.isdisjoint(archive.namelist())
        files = [info for info in archive.filelist if info.filename and not info.filename.endswith(("/", "\\"))]
        yield None if is_document else [Member(archive, info) for info in files]


@contextmanager
def unpacked(file: IO[bytes], allowed: Callable[[], float]) -> Iterator[IO[bytes]]:
    """The file's content, compressed or not. `allowed` says how many bytes it may have given so far."""
    start = file.peek(10)  # type: ignore[attr-defined]
    name = next((name for name, (magic, _) in _CODECS.items() if re.match(magic, start)), None)
    if name is None:
        yield file
        return
    with explained(name), _CODECS[name][1](file) as stream:
        yield io.BufferedReader(_Guarded(stream, allowed), 64 * 1024)


@contextmanager
def explained(packing: str) -> Iterator[None]:
    try:
        yield
    except (*_DAMAGE, OSError) as error:
        # gzip and bzip2 report damage as an OSError with no number.
        if isinstance(error, OSError) and error.errno:
            raise BadInputError(f"cannot be read: {error.strerror}") from None
        raise BadInputError(f"the {packing} file is cut short or damaged ({error})") from None


class _Guarded(io.RawIOBase):
    def __init__(self, stream: io.BufferedIOBase, allowed: Callable[[], float]) -> None:
        self._stream, self._allowed, self._given = stream, allowed, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size = self._stream.readinto(buffer)
        self._given += size
        if self._given > self._allowed():
            raise TooLargeError(_BOMB)
        return size
