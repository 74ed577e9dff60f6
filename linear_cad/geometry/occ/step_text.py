"""The header and the strings of a STEP file, as ISO 10303-21 writes them."""

import re
from datetime import datetime

from linear_cad.base.text import one_line
from linear_cad.base.version import __version__

_LONGEST_HEADER_FIELD = 256  # characters


def step_header(written: bytes, name: str, author: str, company: str) -> bytes:
    """Returns the header, up to its schema, of the model `name` by `author` of `company`.

    Of the header `written` by OpenCascade, only the name of its processor is kept.
    """
    processor = re.search(rb"Open CASCADE STEP processor [\d.]+", written)
    now = datetime.now().astimezone().isoformat(timespec="seconds")
    fields = {
        b"name": _header_field(name),
        b"time": _header_field(now),
        b"author": _header_field(author),
        b"company": _header_field(company),
        b"processor": processor[0] if processor else b"",
        b"program": _header_field(f"Linear CAD {__version__}"),
    }
    return (
        b"ISO-10303-21;\n"
        b"HEADER;\n"
        b"FILE_DESCRIPTION(('%(name)b'),'2;1');\n"
        b"FILE_NAME('%(name)b','%(time)b',('%(author)b'),('%(company)b'),"
        b"'%(processor)b','%(program)b','');\n"
    ) % fields


def step_string(text: str) -> bytes:
    """Returns `text` as it stands between the quotes of a STEP string."""

    def as_hexadecimal(beyond_ascii: re.Match[str]) -> str:
        digits = beyond_ascii[0].encode("utf-16-be").hex().upper()
        return f"\\X2\\{digits}\\X0\\"

    escaped = text.replace("\\", "\\\\").replace("'", "''")
    return re.sub(r"[^ -~]+", as_hexadecimal, escaped).encode()


def _header_field(text: str) -> bytes:
    return step_string(one_line(text)[:_LONGEST_HEADER_FIELD])
