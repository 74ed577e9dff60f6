"""Users' text, made safe to set in one line or to use as a file name."""

import re
import unicodedata

_WINDOWS_DEVICES = re.compile(r"(CON|PRN|AUX|NUL|COM\d|LPT\d)(\..*)?", re.IGNORECASE)
_UNPRINTABLE_CATEGORIES = ("Cc", "Cs", "Cn")  # Unicode's control, surrogate and unassigned
_LONGEST_STEM = 100  # characters


def one_line(text: str) -> str:
    """Returns `text` without line breaks and control characters, which most formats cannot hold."""
    if not text.isprintable():
        text = "".join(
            " " if unicodedata.category(character) in _UNPRINTABLE_CATEGORIES else character
            for character in text
        )
    return " ".join(text.split())


def file_stem(text: str) -> str:
    """Returns `text` as a file name without a suffix, valid on Windows, macOS and Linux."""
    safe_text = re.sub(r"[^\w.-]+", "_", text)
    stem = safe_text[:_LONGEST_STEM].strip("._-") or "part"
    return f"_{stem}" if _WINDOWS_DEVICES.fullmatch(stem) else stem


class FileNames:
    """Gives each text a stem of its own, also where letter case does not count."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def stem(self, text: str) -> str:
        """Reserves and returns a stem for `text`. If that is taken, it adds _2, _3 and so on."""
        wanted = file_stem(text)
        stem = wanted
        number = 1
        while stem.casefold() in self._taken:
            number += 1
            stem = f"{wanted}_{number}"
        self._taken.add(stem.casefold())
        return stem
