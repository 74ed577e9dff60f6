"""How bad and doubtful input is reported."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Bad input. The message names the cause and the fix."""


class MissingLength(InputError):
    """An order code names a part that is cut to length, and gives none."""


class WrongRail(InputError):
    """A bearing cannot run on the rail or shaft that the axis names."""


class RailTooShort(InputError):
    """The rail that the axis names is too short. `longer` is the code of one that serves."""

    longer: str

    @classmethod
    def by(cls, length_mm: float, needed_mm: float, longer: str) -> "RailTooShort":
        """For a rail of `length_mm`, where `needed_mm` are needed, which the code `longer` has."""
        error = cls(
            f"The rail in runs_on is {round(needed_mm - length_mm, 2):g} mm too short: it has "
            f"{length_mm:g} mm, and this axis needs {round(needed_mm, 2):g} mm. Take {longer}, or "
            "shorten the stroke, the overtravel or the bearings' spacing."
        )
        error.longer = longer
        return error


class InputWarning(UserWarning):
    """Input that was used, but deserves a look."""


def quoted(text: object, limit: int = 60) -> str:
    """Returns a user's `text` for a message: escaped, and cut off after `limit` characters."""
    shown = repr(text)
    return shown if len(shown) <= limit else shown[:limit] + "…"


def suggestion(word: str, known: Iterable[str]) -> str:
    """Returns a sentence that offers the `known` word nearest to `word`, or else all of them."""
    known_words = list(known)
    # Most often it is a key without its unit, such as stroke for stroke_mm.
    completions = [other for other in known_words if other.startswith(word.lower() + "_")]
    nearest = completions or get_close_matches(word.lower(), known_words, n=1)
    if nearest:
        return f"Did you mean {nearest[0]}?"
    return f"Use one of: {', '.join(known_words)}."
