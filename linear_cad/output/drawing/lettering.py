"""How much room text takes. Viewers pick their own font, so this errs on the wide side."""

import unicodedata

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


def width(text: str, size: float, bold: bool = False) -> float:
    def em(letter: str) -> float:
        return _WIDTHS.get(letter) or (1 if unicodedata.east_asian_width(letter) in "WF" else 0.78)

    return sum(map(em, text)) * size * (1.08 if bold else 1)


def wrapped(text: str, size: float, room: float) -> list[str]:
    lines = [""]
    for word in text.split():
        longer = f"{lines[-1]} {word}".strip()
        if lines[-1] and width(longer, size) > room:
            lines.append(word)
        else:
            lines[-1] = longer
    return lines


def runs_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)
