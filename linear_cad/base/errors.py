"""How bad and doubtful input is reported."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Bad input. The message names the cause and the fix."""


class MissingLength(InputError):
    """An order code names a part that is cut to length, and gives none."""


class InputWarning(UserWarning):
    """Input that was used, but deserves a look."""


def quoted(text: object, limit: int = 60) -> str:
    """A user's value as a message repeats it: short, and with control characters escaped."""
    shown = repr(text)
    return shown if len(shown) <= limit else shown[:limit] + "…"


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or else all of them."""
    words = list(known)
    starts = [other for other in words if other.startswith(word.lower() + "_")]
    nearest = starts or get_close_matches(word.lower(), words, n=1)
    return f"Did you mean {nearest[0]}?" if nearest else f"Use one of: {', '.join(words)}."
