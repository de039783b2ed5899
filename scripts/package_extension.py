"""Builds the zips for the Chrome and Firefox stores into dist/: python -m scripts.package_extension"""

import json
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

ROOT = Path(__file__).resolve().parents[1]
EXTENSION = ROOT / "extension"
SHIPPED = {".css", ".html", ".js", ".json", ".png"}
# One manifest serves both browsers, but each store warns of the other's keys: one at the top, one in `background`.
FOREIGN_KEYS = {
    "chrome": ("browser_specific_settings", "scripts"),
    "firefox": ("minimum_chrome_version", "service_worker"),
}


def package(extension: Path, folder: Path) -> dict[str, Path]:
    """Each store's zip. The same source always gives the same bytes."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = (path for path in extension.rglob("[!.]*") if path.suffix in SHIPPED)
    files = {path.relative_to(extension).as_posix(): path.read_bytes() for path in paths}
    zips = {}
    for store, (top_key, background_key) in FOREIGN_KEYS.items():
        manifest = json.loads(files["manifest.json"])
        del manifest[top_key], manifest["background"][background_key]
        zips[store] = folder / f"credlens-{manifest['version']}-{store}.zip"
        _write(zips[store], files | {"manifest.json": json.dumps(manifest, indent=2).encode()})
    return zips


def _write(path: Path, files: dict[str, bytes]) -> None:
    with ZipFile(path, "w") as archive:
        for name, content in sorted(files.items()):
            entry = ZipInfo(name)  # Dated 1980, not now.
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, content, ZIP_DEFLATED, compresslevel=9)


def main() -> None:
    for path in package(EXTENSION, ROOT / "dist").values():
        print(f"{path.relative_to(ROOT)}  {path.stat().st_size / 1000:.0f} KB")


if __name__ == "__main__":
    main()
