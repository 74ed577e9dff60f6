"""How much room text takes. Viewers pick their own font, so this errs on the wide side."""

import unicodedata
from functools import cache

# Widths in em that Arial does not exceed, for letters that are narrower or wider than most.
_WIDTHS = {
    **dict.fromkeys("ijl'", 0.25),
    **dict.fromkeys(" .,:;/!ftI[]\\|", 0.29),
    **dict.fromkeys("()-r·*", 0.39),
    **dict.fromkeys("ckszvxyJ", 0.51),
    **dict.fromkeys("0123456789abdeghnopquL", 0.56),
    **dict.fromkeys("=×±−+<>µFTZ", 0.62),
    **dict.fromkeys("mMW%@…—ЖШЩЮжшщю", 1.02),
}
_USUAL_WIDTH = 0.78  # em
_EAST_ASIAN_WIDTH = 1  # em
_BOLD_FACTOR = 1.08


def width(text: str, size: float, bold: bool = False) -> float:
    """Returns the most that `text` is wide at the em `size`, plain or `bold`, in the same unit."""
    plain_width = sum(map(_letter_width, text)) * size
    return plain_width * _BOLD_FACTOR if bold else plain_width


def wrapped(text: str, size: float, room: float) -> list[str]:
    """Returns `text` broken at spaces into lines that fit the width `room` at the em `size`.

    A word that is too long gets a line of its own. There is always at least one line.
    """
    lines = [""]
    for word in text.split():
        longer = f"{lines[-1]} {word}".strip()
        if lines[-1] and width(longer, size) > room:
            lines.append(word)
        else:
            lines[-1] = longer
    return lines


def runs_right_to_left(text: str) -> bool:
    """Returns whether `text` has letters that are read from the right, as Hebrew ones are."""
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)


@cache
def _letter_width(letter: str) -> float:
    if letter in _WIDTHS:
        return _WIDTHS[letter]
    is_wide = unicodedata.east_asian_width(letter) in ("W", "F")
    return _EAST_ASIAN_WIDTH if is_wide else _USUAL_WIDTH
