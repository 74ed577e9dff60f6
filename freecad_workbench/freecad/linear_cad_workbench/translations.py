"""The workbench's own strings in other languages. A model made them; no native speaker has.

They stand in a plain table, which needs none of Qt's tools to be built or corrected.
"""

from functools import cache
from pathlib import Path

TABLE = Path(__file__).with_name("translations.txt")
LANGUAGES = ("French", "German", "Italian")  # as FreeCAD names them


@cache
def translations() -> dict[str, dict[str, str]]:
    """By the English text, then by language."""
    lines = TABLE.read_text(encoding="utf-8").splitlines()
    rows = (line.replace("\\n", "\n").split(" | ") for line in lines if line and line[0] != "#")
    return {english: dict(zip(LANGUAGES, others, strict=True)) for english, *others in rows}


def in_every_language(text: str) -> list[str]:
    """To find it in a document, which may have been saved in another."""
    return [text, *translations()[text].values()]
