"""Where a hub model's files and its converted copy are on this machine. Nothing here downloads."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from zlib import crc32

from credlens.inference.network import checksum

SOURCE_FILES = ("config.json", "tokenizer.json", "model.safetensors")
LAYOUT = 1
"""Of a converted copy. With a new number, every model is converted again."""


@dataclass(frozen=True)
class HubModel:
    name: str
    adapter: Path | None = None
    """What we trained on top of it."""

    @property
    def folder(self) -> Path:
        """Beside the Hugging Face cache, so that every data folder shares one converted copy."""
        from huggingface_hub import constants

        return Path(constants.HF_ASSETS_CACHE, "credlens", f"{Path(self.name).name}-{self._version:08x}")

    @cached_property
    def _version(self) -> int:
        return crc32(f"{LAYOUT} {self.name} {self.adapter and checksum(self.adapter)}".encode())

    def sources(self, folder: Path | None = None) -> list[Path] | None:
        """The `SOURCE_FILES`, in the folder or else the Hugging Face cache. None where one is absent."""
        found = [path for file in SOURCE_FILES if (path := find_file(str(folder or self.name), file))]
        return found if len(found) == len(SOURCE_FILES) else None


def find_file(name: str, file: str) -> Path | None:
    """A model's file, in the named folder or the Hugging Face cache."""
    folder = Path(name).expanduser()
    if folder.is_dir():
        return folder / file if (folder / file).is_file() else None
    from huggingface_hub import try_to_load_from_cache

    try:
        cached = try_to_load_from_cache(name, file)
    except ValueError:  # Neither a folder nor a possible model name.
        return None
    return Path(cached) if isinstance(cached, str) else None
