"""Which languages the user reads."""

import locale
import os
import plistlib
import re
import sys
from contextlib import suppress
from pathlib import Path

_TAG = re.compile(r"([a-z]{2,3})(?:[-_.@].*)?", re.IGNORECASE)


def language_code(tag: str) -> str:
    """The language of a tag or a locale: pt for pt-BR or pt_BR.UTF-8."""
    if (match := _TAG.fullmatch(tag.strip())) is None:
        raise ValueError(f"{tag[:40]!r} is not a language code, such as en, es or pt-BR")
    return match[1].lower()


def default_languages() -> list[str]:
    """The system's language, where it names one, and English."""
    with suppress(ValueError):
        return list(dict.fromkeys([language_code(_system_locale()), "en"]))
    return ["en"]


def _system_locale() -> str:
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(name):
            return value.partition(":")[0]
    if sys.platform == "win32":
        import ctypes

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    # macOS sets no variable for a program that is started outside a terminal.
    with suppress(OSError, RuntimeError, LookupError):
        saved = Path.home() / "Library/Preferences/.GlobalPreferences.plist"
        return str(plistlib.loads(saved.read_bytes())["AppleLanguages"][0])
    return ""
