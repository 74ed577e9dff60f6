"""docs/findings.md lists the code of every finding, and no other."""

import ast
import re

from tests.support import ROOT


def value_of_code(node):
    """What `node` gives to a keyword or a variable called code, if it is either."""
    if isinstance(node, ast.keyword) and node.arg == "code":
        return node.value
    if isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "") == "code":
        return node.value
    return None


def codes_in_the_source():
    codes = set()
    for path in (ROOT / "linear_cad").rglob("*.py"):
        text = path.read_text()
        if "code=" in text:
            values = map(value_of_code, ast.walk(ast.parse(text)))
            codes |= {each.value for each in values if isinstance(each, ast.Constant)}
    return codes


def test_each_code_is_listed_once():
    page = (ROOT / "docs/findings.md").read_text()
    listed = re.findall(r"^\| `([^`]+)` \|", page, re.MULTILINE)
    in_source = codes_in_the_source()
    assert sorted(in_source - set(listed)) == [], "Add these codes to docs/findings.md."
    assert sorted(listed) == sorted(in_source)
