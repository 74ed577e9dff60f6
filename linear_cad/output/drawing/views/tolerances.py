"""Sets the two limits of a dimension one above the other, as ISO 129-1 does."""

import re
from dataclasses import replace

from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.sheet import Text

LIMIT_SIZE = 0.7  # of the dimension's text
_LIMIT = r"([-+−]\d+(?:\.\d+)?|0)"
_LIMITS = re.compile(rf"(.*[ (]){_LIMIT} ?/ ?{_LIMIT}((?:[ )].*)?)")


def split_limits(text: str) -> tuple[str, str, str, str] | None:
    """What stands before the limits, the upper, the lower, and what follows."""
    if not (found := _LIMITS.fullmatch(text)):
        return None
    lower, upper = sorted(found.group(2, 3), key=lambda limit: float(limit.replace("−", "-")))
    return found[1], upper.replace("-", "−"), lower.replace("-", "−"), found[4]


def stacked(text: Text) -> tuple[Text, ...]:
    """Pieces that fit where the centred `text` would; none if it has no two limits."""
    if not (pieces := split_limits(text.text)):
        return ()
    before, upper, lower, after = pieces
    size, small = text.size, LIMIT_SIZE * text.size
    limits = max(lettering.width(limit, small) for limit in (upper, lower))
    start = (lettering.width(before, size) - limits - lettering.width(after, size)) / 2

    def piece(words: str, along: float, up: float, size: float, anchor: float = 0) -> Text:
        x, y = text.at
        at = (x - up, y + along) if text.upright else (x + along, y + up)
        return replace(text, at=at, text=words, size=size, anchor=anchor)

    def limit(words: str, up: float) -> Text:
        # A zero has no sign, and lines up with the other's digits.
        sign = lettering.width("+", small) if words == "0" else 0
        return piece(words, start + 0.2 + sign, up, small)

    return (
        piece(before.rstrip(), start - (0.6 if before.endswith(" ") else 0), 0, size, anchor=1),
        limit(upper, small - 0.3),
        limit(lower, -0.3),
        *([piece(after, start + limits + 0.3, 0, size)] if after else []),
    )
