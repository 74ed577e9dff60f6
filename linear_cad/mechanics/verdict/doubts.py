"""Whether the verdict rests on a figure that we inferred, or that our errata doubt."""

from collections.abc import Callable

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.checklist import SEVERITY, Topic
from linear_cad.mechanics.verdict.result import Result

_RATED: tuple[Topic, ...] = (
    "life",
    "static safety",
    "load range",
    "speed",
    "acceleration",
    "bending",
    "drive",
)
_HALVINGS = 8


def check_data(result: Result, rate_doubting: Callable[[float], Result]) -> None:
    """`rate_doubting` rates again, with the doubted figures moved a share towards their worst."""
    doubted = {
        symbol: figure
        for symbol, figure in result.figures.items()
        if figure.doubt and figure.doubt.worst is not None
    }
    if not doubted:
        own = any(figure.origin == "user" for figure in result.figures.values())
        reason = "No rating that counts is inferred or in doubt."
        result.answer(
            "data", "holds", f"{reason} Your own figures are taken as given." if own else reason
        )
        return
    if result.verdict_on(*_RATED) == "fail":
        result.answer(
            "data", "holds", f"It fails even with {_values(doubted, 0)}, which is in doubt."
        )
        return

    def turns(share: float) -> bool:
        again = rate_doubting(share)
        return any(
            SEVERITY[again.status(topic)] > max(SEVERITY[result.status(topic)], SEVERITY["holds"])
            for topic in _RATED
        )

    if not turns(1):
        reason = (
            f"In doubt: {_values(doubted, 0)}. The verdict is the same with {_values(doubted, 1)}."
        )
        result.answer("data", "holds", reason)
        return
    safe, unsafe = 0.0, 1.0
    for _ in range(_HALVINGS):
        middle = (safe + unsafe) / 2
        safe, unsafe = (safe, middle) if turns(middle) else (middle, unsafe)
    evidence = dict.fromkeys(each.doubt.reason for each in doubted.values() if each.doubt)
    message = (
        f"The verdict rests on {_values(doubted, 0)}. It holds as far as {_values(doubted, safe)}, "
        f"but {_values(doubted, 1)} is credible too. {' '.join(evidence)} Ask the maker, and enter "
        "the figure in your own table."
    )
    result.answer("data", "unverified", message, "doubted rating")


def _values(figures: dict[str, Figure], share: float) -> str:
    return " and ".join(
        f"{symbol} = {Figure(format_rounded(each.doubted_by(share), 3), each.unit, each.origin)}"
        for symbol, each in figures.items()
    )
