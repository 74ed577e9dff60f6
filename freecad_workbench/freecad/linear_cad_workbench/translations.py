"""The workbench's own strings in other languages. A model made them; no native speaker has.

They stand in a plain table, which needs none of Qt's tools to be built or corrected.
"""

from functools import cache
from pathlib import Path

TABLE = Path(__file__).with_name("translations.txt")
LANGUAGES = ("French", "German", "Italian")  # as FreeCAD names them


@cache
def translations() -> dict[str, dict[str, str]]:
    """Returns every translation by its English text, and then by its language."""
    table = {}
    for line in TABLE.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            english, *others = line.replace("\\n", "\n").split(" | ")
            table[english] = dict(zip(LANGUAGES, others, strict=True))
    return table


def in_every_language(text: str) -> list[str]:
    """Returns the English `text` and its translations, as a document may hold any of them."""
    return [text, *translations()[text].values()]
