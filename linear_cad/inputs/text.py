"""Reads and decodes a user's file."""

import codecs
import locale
import warnings
from pathlib import Path

from linear_cad.base.errors import InputError, InputWarning

BYTES_PER_MB = 2**20

_SAMPLE_BYTES = 200  # of a file's start, from which UTF-16 without a mark is told
_DOS_END_OF_FILE = "\x1a"
# UTF-32 first: its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, largest_mb: int) -> bytes:
    """Returns the content of the file or pipe at `path`. More than `largest_mb` is refused."""
    limit = largest_mb * BYTES_PER_MB
    too_large = InputError(f"{path} is larger than the limit of {largest_mb} MB. Split or thin it.")
    try:
        size = path.stat().st_size
        if size > limit:
            raise too_large
        with path.open("rb") as stream:
            content = stream.read(size or limit + 1)  # a pipe has no size
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    if len(content) > limit:
        raise too_large
    return content


def read_text(path: Path, largest_mb: int) -> str:
    """Returns the text of the file at `path`. More than `largest_mb` is refused."""
    return decode(read_bytes(path, largest_mb), path)


def decode(content: bytes, path: Path) -> str:
    """Returns `content`, the bytes of the file at `path`, as text with plain line ends."""
    try:
        text = content.decode(_unicode_encoding(content))
    except UnicodeDecodeError:
        text = _from_code_page(content, path)
    if "\0" in text:
        raise InputError(f"{path} is not a text file. Save it as UTF-8 text.")
    text = text.lstrip("\ufeff").removesuffix(_DOS_END_OF_FILE)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _unicode_encoding(content: bytes) -> str:
    """Tells the encoding by its byte order mark, or by the zero bytes that UTF-16 has."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    sample = content[:_SAMPLE_BYTES]
    if sample.count(0) <= len(sample) / 4:
        return "utf-8"
    zeros_first = sample[::2].count(0)
    zeros_second = sample[1::2].count(0)
    return "utf-16-le" if zeros_second > zeros_first else "utf-16-be"


def _system_encoding() -> str:
    """Python 3.10 has only the call that answers "utf-8" whenever Python runs in UTF-8 mode."""
    if hasattr(locale, "getencoding"):
        return locale.getencoding()
    return locale.getpreferredencoding(do_setlocale=False)


def _from_code_page(content: bytes, path: Path) -> str:
    """Decodes with the system's Windows code page, or else the Western one, and warns.

    Short files hold too few letters to detect a code page. Digits and codes are the same in all
    of them, so only names can come out wrong.
    """
    system = _system_encoding().lower()
    is_code_page = system.startswith("cp") and system != "cp65001"  # that one is UTF-8
    encoding = system if is_code_page else "cp1252"
    warnings.warn(
        f"{path} is not UTF-8 and was read as {encoding}. If names look wrong, save it as UTF-8.",
        InputWarning,
        stacklevel=2,
    )
    return content.decode(encoding, errors="replace")
