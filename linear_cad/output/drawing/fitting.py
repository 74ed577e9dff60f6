"""Fits a text into the width of a field."""

from dataclasses import replace

from linear_cad.base.text import one_line
from linear_cad.output.drawing import lettering
from linear_cad.output.drawing.sheet import Text

FIELD_PADDING_MM = 1.2  # on either side of a field's text
SMALLEST_TEXT_MM = 2.3
_MOST_LETTERS = 300  # more than any field holds, and it bounds the time to cut a text short


def fitted(text: Text, room: float) -> Text:
    """Returns `text` set smaller, and at last cut short, until it is no wider than `room`."""
    words = one_line(text.text)[:_MOST_LETTERS]
    full_width = max(lettering.width(words, text.size, text.bold), 1)
    size = max(SMALLEST_TEXT_MM, text.size * min(1, room / full_width))
    while lettering.width(words, size, text.bold) > room + 1e-6:
        words = words[:-2] + "…"
    return replace(text, text=words, size=size)


def is_cut(text: str, width: float) -> bool:
    """Returns whether `text` is cut short in a field or a table's cell of this `width`."""
    room = width - 2 * FIELD_PADDING_MM
    return fitted(Text((0, 0), text), room).text != one_line(text)
