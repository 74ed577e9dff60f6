"""Reads and decodes a user's file."""

import codecs
import locale
import warnings
from pathlib import Path

from linear_cad.base.errors import InputError, InputWarning

# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, largest_mb: int) -> bytes:
    limit = largest_mb * 2**20
    too_large = InputError(f"{path} is larger than the limit of {largest_mb} MB. Split or thin it.")
    try:
        if path.stat().st_size > limit:
            raise too_large
        with path.open("rb") as stream:
            content = stream.read(path.stat().st_size or limit + 1)  # a pipe has no size
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    if len(content) > limit:
        raise too_large
    return content


def read_text(path: Path, largest_mb: int) -> str:
    return decode(read_bytes(path, largest_mb), path)


def decode(content: bytes, path: Path) -> str:
    """Text with plain line ends."""
    try:
        text = content.decode(_marked_encoding(content))
    except UnicodeDecodeError:
        text = _from_code_page(content, path)
    if "\0" in text:
        raise InputError(f"{path} is not a text file. Save it as UTF-8 text.")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")


def _marked_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:200]
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8"


def _from_code_page(content: bytes, path: Path) -> str:
    # Short files hold too few letters to detect a code page. Digits and codes are the same in
    # all of them, so only names can come out wrong.
    system = locale.getencoding().lower()
    encoding = system if system.startswith("cp") and system != "cp65001" else "cp1252"
    warnings.warn(
        f"{path} is not UTF-8 and was read as {encoding}. If names look wrong, save it as UTF-8.",
        InputWarning,
        stacklevel=2,
    )
    return content.decode(encoding, errors="replace")
