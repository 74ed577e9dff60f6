"""Users' text, made safe to set in one line or to use as a file name."""

import re
import unicodedata

_WINDOWS_DEVICES = re.compile(r"(CON|PRN|AUX|NUL|COM\d|LPT\d)(\..*)?", re.IGNORECASE)


def one_line(text: str) -> str:
    """Without line breaks and control characters, which most file formats cannot hold."""
    printable = (" " if unicodedata.category(c) in ("Cc", "Cs", "Cn") else c for c in text)
    return " ".join("".join(printable).split())


def file_stem(text: str) -> str:
    """Valid on Windows, macOS and Linux."""
    stem = re.sub(r"[^\w.-]+", "_", text)[:100].strip("._-") or "part"
    return f"_{stem}" if _WINDOWS_DEVICES.fullmatch(stem) else stem


class FileNames:
    """Gives each text a stem of its own, also where letter case does not count."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def stem(self, text: str) -> str:
        wanted = stem = file_stem(text)
        number = 1
        while stem.casefold() in self._taken:
            number += 1
            stem = f"{wanted}_{number}"
        self._taken.add(stem.casefold())
        return stem
