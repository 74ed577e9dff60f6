"""Whether the verdict rests on a figure that we inferred, or that our errata doubt."""

from collections.abc import Callable

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.checklist import SEVERITY, TOPICS
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.result import Result

_RATED_TOPICS = [topic for topic, rule in TOPICS.items() if rule.uses_ratings]
_HALVINGS = 8


def rate_data(result: Result, rate_doubting: Callable[[float], Result]) -> Rating:
    """Answers the topic of data for `result`.

    `rate_doubting` rates its components again, with each doubted figure moved a share, from 0 to
    1, of the way to its least favourable value.
    """
    rating = Rating(duty=result.duty)
    figures = result.figures
    doubted = {
        symbol: figure
        for symbol, figure in figures.items()
        if figure.doubt and figure.doubt.worst is not None
    }

    def turns_verdict(share: float) -> bool:
        again = rate_doubting(share)
        return any(
            SEVERITY[again.status(topic)] > max(SEVERITY[result.status(topic)], SEVERITY["holds"])
            for topic in _RATED_TOPICS
        )

    if not doubted:
        reason = "No rating that counts is inferred or in doubt."
        if any(figure.origin == "user" for figure in figures.values()):
            reason += " Your own figures are taken as given."
        rating.answer("data", "holds", reason)
    elif result.verdict_on(*_RATED_TOPICS) == "fail":
        reason = f"It fails even with {_values(doubted, 0)}, which is in doubt."
        rating.answer("data", "holds", reason)
    elif not turns_verdict(1):
        reason = (
            f"In doubt: {_values(doubted, 0)}. The verdict is the same with {_values(doubted, 1)}."
        )
        rating.answer("data", "holds", reason)
    else:
        message = _where_it_turns(doubted, _last_safe_share(turns_verdict))
        rating.answer("data", "unverified", message, "doubted rating", code="rating-in-doubt")
    return rating


def _last_safe_share(turns_verdict: Callable[[float], bool]) -> float:
    safe = 0.0
    unsafe = 1.0
    for _ in range(_HALVINGS):
        middle = (safe + unsafe) / 2
        if turns_verdict(middle):
            unsafe = middle
        else:
            safe = middle
    return safe


def _where_it_turns(doubted: dict[str, Figure], safe_share: float) -> str:
    evidence = dict.fromkeys(figure.doubt.reason for figure in doubted.values() if figure.doubt)
    return (
        f"The verdict rests on {_values(doubted, 0)}. "
        f"It holds as far as {_values(doubted, safe_share)}, "
        f"but {_values(doubted, 1)} is credible too. {' '.join(evidence)} "
        "Ask the maker, and enter the figure in your own table."
    )


def _values(figures: dict[str, Figure], share: float) -> str:
    """Such as "C = 3,250 N and C0 = 2,900 N", each moved by `share` towards its worst."""
    values = []
    for symbol, figure in figures.items():
        number = format_rounded(figure.doubted_by(share), 3)
        values.append(f"{symbol} = {Figure(number, figure.unit, figure.origin)}")
    return " and ".join(values)
