"""Reads the tables and list items of a Markdown page as plain cells."""

import html
import re
from typing import NamedTuple

from linear_cad.inputs.grid import Record

_RULE = re.compile(r"(?=.*\|)(?=.*-)[ \t|:-]+")  # the |---|--:| under a table's headings
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_ITEM = re.compile(r"\s*(?:[-*+]|\d+[.)])\s+(?:\[[ xX]\]\s+)?(?P<text>\S.*)")
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_LINK = re.compile(r"!?\[(?P<label>[^\[\]]*)\]\((?:[^()]|\([^()]*\))*\)")
_TAG = re.compile(r"</?[a-zA-Z][^<>]*>")
_STRUCK_OUT = re.compile(r"~~[^~]*~~")
_EMPHASIS = re.compile(r"\*\*|`|(?<!\w)[*_]+(?=\w)|(?<=\w)[*_]+(?!\w)")
_ESCAPED = re.compile(r"\\(?P<sign>\W)")


class Page(NamedTuple):
    """What a Markdown page lists."""

    tables: list[list[Record]]  # each with its row of headings
    items: list[Record]  # of its bulleted and numbered lists, one cell each


def has_table(text: str) -> bool:
    """True if `text` has the line of dashes that stands under the headings of a table."""
    return any(_RULE.fullmatch(line) for line in text.split("\n"))


def read_page(text: str) -> Page:
    """Returns the tables and list items of the Markdown in `text`, numbered by their lines."""
    lines = _without_comments(text).split("\n")
    next_lines = [*lines[1:], ""]
    page = Page(tables=[], items=[])
    in_table = False
    for index, line in enumerate(lines):
        if _RULE.fullmatch(line):
            continue
        if "|" not in line:
            in_table = False
        elif not in_table and _starts_a_table(line, next_lines[index]):
            page.tables.append([])
            in_table = True
        if in_table:
            cells = _CELL_BORDER.split(line.strip().removeprefix("|"))
            page.tables[-1].append((index + 1, [_plain_text(cell) for cell in cells]))
        elif item := _ITEM.fullmatch(line):
            page.items.append((index + 1, [_plain_text(item["text"])]))
    return page


def _without_comments(text: str) -> str:
    """A comment's line ends stay, so that the other lines keep their numbers."""
    return _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)


def _starts_a_table(line: str, next_line: str) -> bool:
    return line.lstrip().startswith("|") or bool(_RULE.fullmatch(next_line))


def _plain_text(cell: str) -> str:
    """Returns what a reader sees of a cell, less what is struck out."""
    text = _STRUCK_OUT.sub("", cell)
    text = _LINK.sub(r"\g<label>", text)
    text = _TAG.sub(" ", text)
    text = _EMPHASIS.sub("", text)
    text = _ESCAPED.sub(r"\g<sign>", text)
    return " ".join(html.unescape(text).split())
