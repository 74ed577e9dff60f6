"""The tables and list items of a Markdown page, as plain cells."""

import html
import re

from linear_cad.inputs.grid import Record

_RULE = re.compile(r"(?=.*\|)(?=.*-)[ \t|:-]+")
_ITEM = re.compile(r"\s*(?:[-*+]|\d+[.)])\s+(?:\[[ xX]\]\s+)?(\S.*)")
_LINK = re.compile(r"!?\[([^\[\]]*)\]\((?:[^()]|\([^()]*\))*\)")
_TAG = re.compile(r"</?[a-zA-Z][^<>]*>")
_STRUCK_OUT = re.compile(r"~~[^~]*~~")
_EMPHASIS = re.compile(r"\*\*|`|(?<!\w)[*_]+(?=\w)|(?<=\w)[*_]+(?!\w)")


def has_table(text: str) -> bool:
    return any(map(_RULE.fullmatch, text.split("\n")))


def tables_and_items(text: str) -> tuple[list[list[Record]], list[Record]]:
    """Each table with its heading row, and the items of the page's lists."""
    lines = re.sub(r"(?s)<!--.*?(?:-->|\Z)", lambda c: "\n" * c[0].count("\n"), text).split("\n")
    tables: list[list[Record]] = []
    items: list[Record] = []
    in_table = False
    for number, (line, following) in enumerate(zip(lines, [*lines[1:], ""], strict=True), 1):
        if _RULE.fullmatch(line):
            continue
        starts = "|" in line and _RULE.fullmatch(following) and not in_table
        if starts or (line.lstrip().startswith("|") and not in_table):
            tables.append([])
            in_table = True
        in_table = in_table and "|" in line
        if in_table:
            cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|"))
            tables[-1].append((number, [_plain(cell) for cell in cells]))
        elif item := _ITEM.fullmatch(line):
            items.append((number, [_plain(item[1])]))
    return tables, items


def _plain(cell: str) -> str:
    text = _TAG.sub(" ", _LINK.sub(r"\1", _STRUCK_OUT.sub("", cell)))
    return " ".join(html.unescape(re.sub(r"\\(\W)", r"\1", _EMPHASIS.sub("", text))).split())
