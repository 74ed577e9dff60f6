"""Sets the two limits of a dimension one above the other, as ISO 129-1 does."""

import re
from dataclasses import replace
from typing import NamedTuple

from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.sheet import Text

LIMIT_SIZE = 0.7  # of the dimension's text
_LIMIT = r"([-+−]\d+(?:\.\d+)?|0)"
_WITH_LIMITS = re.compile(rf"(.*[ (]){_LIMIT} ?/ ?{_LIMIT}((?:[ )].*)?)")


class LimitText(NamedTuple):
    """A text with two limits, such as "B = 20 0/-0.1", in its pieces."""

    before: str
    upper: str
    lower: str
    after: str


def split_limits(text: str) -> LimitText | None:
    """Returns the pieces of `text`, with true minus signs, or None if it has no two limits."""
    match = _WITH_LIMITS.fullmatch(text)
    if not match:
        return None
    before, first, second, after = match.groups()
    lower, upper = sorted([first, second], key=lambda limit: float(limit.replace("−", "-")))
    return LimitText(before, upper.replace("-", "−"), lower.replace("-", "−"), after)


def stacked(text: Text) -> tuple[Text, ...]:
    """Returns pieces that fit where the centred `text` would; none if it has no two limits."""
    pieces = split_limits(text.text)
    if pieces is None:
        return ()
    before, upper, lower, after = pieces
    limit_size = LIMIT_SIZE * text.size
    limits_width = max(lettering.width(upper, limit_size), lettering.width(lower, limit_size))
    before_width = lettering.width(before, text.size)
    after_width = lettering.width(after, text.size)
    limits_start = (before_width - limits_width - after_width) / 2  # from the text's middle

    def limit_text(limit: str, up: float) -> Text:
        along = limits_start + 0.2
        if limit == "0":  # it has no sign, and lines up with the other's digits
            along += lettering.width("+", limit_size)
        return replace(text, at=text.offset(along, up), text=limit, size=limit_size, anchor=0)

    space = 0.6 if before.endswith(" ") else 0
    texts = [
        replace(text, at=text.offset(limits_start - space, 0), text=before.rstrip(), anchor=1),
        limit_text(upper, up=limit_size - 0.3),
        limit_text(lower, up=-0.3),
    ]
    if after:
        at = text.offset(limits_start + limits_width + 0.3, 0)
        texts.append(replace(text, at=at, text=after, anchor=0))
    return tuple(texts)
