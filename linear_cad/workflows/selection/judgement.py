"""How a designer judges one checked part: its reserve, and which doubts a larger size is for."""

import math
from typing import NamedTuple

from linear_cad.base.numbers import format_margin
from linear_cad.mechanics.verdict.records import Finding
from linear_cad.mechanics.verdict.result import Result
from linear_cad.workflows.selection.trials import is_jointed

RESERVE = 1.5
_WITH_RESERVE = ("life", "static safety", "displacement")
_JOINTED = "The rails are jointed: no single piece of this size is long enough."
_RECALCULATE = "its screw joints recalculated"
# Doubts that a designer settles, rather than take a far larger part; by code, with what that needs.
_TO_SETTLE = {
    "side-slip": _RECALCULATE,
    "screw-lift-off": _RECALCULATE,
    "printed-screw-limit": _RECALCULATE,
    "plate-too-thin": _RECALCULATE,
    "plate-weakens-joint": _RECALCULATE,
    "screw-class": _RECALCULATE,
    "speed-borrowed": "the maker's word on the speed",
    "acceleration-borrowed": "the maker's word on the acceleration",
    "static-deceleration": "the maker's word on the emergency stop",
    "temperature-borrowed": "the maker's word on the temperature",
    "factor-unknown": "a factor from the maker",
    "feed-force-not-printed": "the rack's rating from the maker",
}


class Reserve(NamedTuple):
    """How many times a part reaches what is needed, on the topic where that is least."""

    topic: str
    times: float


def least_reserve(result: Result, with_displacement: bool = True) -> Reserve:
    """That of `result` on the guide's life and static safety, under every condition checked.

    The displacement counts too, unless `with_displacement` is false.
    """
    margins = _margins(result)
    if not with_displacement:
        margins.pop("displacement", None)
    reserves = (Reserve(topic, margin) for topic, margin in margins.items())
    return min(reserves, key=lambda each: each.times, default=Reserve("life", math.inf))


def reserves_text(result: Result) -> str:
    """The reserves of `result`, such as "with life 4.2 times what is needed"."""
    margins = {topic: each for topic, each in _margins(result).items() if math.isfinite(each)}
    margins.pop("displacement", None)  # the figures of a recommendation give it in µm
    times = [f"{topic} {format_margin(margin)} times" for topic, margin in margins.items()]
    return f"with {' and '.join(times)} what is needed" if times else "under no load"


def _margins(result: Result) -> dict[str, float]:
    margins: dict[str, float] = {}
    for topic in _WITH_RESERVE:
        if limits := [limit for limit in result.limits if limit.topic.startswith(topic)]:
            margins[topic] = min(limit.margin for limit in limits)
    return margins


def doubts(result: Result) -> list[Finding]:
    """The findings that leave `result` unverified."""
    return [finding for finding in result.findings if finding.level == "unverified"]


def need_of(finding: Finding) -> str:
    """What settles `finding` without a larger part, in a designer's words; empty if nothing."""
    return _TO_SETTLE.get(finding.code, "")


def why_too_weak(result: Result) -> str:
    """Why the part of `result` is the wrong one for the job, whatever is done; or else empty."""
    if result.verdict == "fail":
        return _cause(next(each for each in result.findings if each.level == "fail"), "fails")
    reserve = least_reserve(result)
    if reserve.times < RESERVE:
        times = math.floor(100 * reserve.times) / 100
        if reserve.topic == "displacement":
            return f"its stiffness is only {times:g} times what is needed"
        return f"its {reserve.topic} is only {times:g} times what is needed"
    for finding in doubts(result):
        if not need_of(finding):
            return _cause(finding, "is unverified")
    if any(each.code == "shaft-sag" and each.level == "warning" for each in result.findings):
        return "its shaft sags too far"
    return ""


def why_unverified(result: Result) -> str:
    """The first doubt of `result`, in a few words; empty if it has none."""
    return next((_cause(finding, "is unverified") for finding in doubts(result)), "")


def _cause(finding: Finding, verb: str) -> str:
    if finding.code == "rails-too-close":
        return "it is too wide for rail_spacing_mm"
    if finding.code in ("bearings-too-close", "bracket-too-close"):
        return "it is too long for carriage_spacing_mm"
    if finding.code == "no-anti-rotation":
        return "nothing keeps the table from turning about its shaft"
    if finding.code == "stiffness-not-printed":
        return "its stiffness is not printed"
    return f"it {verb} on {finding.topic}"


def warning_topics(result: Result) -> list[str]:
    """What the warnings of `result` are about. A joint in the rails counts as one."""
    topics = [finding.topic for finding in result.findings if finding.level == "warning"]
    return [*topics, "jointed rails"] if is_jointed(result) else topics


def misses_tolerance(result: Result) -> bool:
    """True if the accuracy class of `result` alone uses up its mounting tolerance."""
    return any(finding.code == "mounting-tolerance" for finding in result.findings)


def tolerance_caution(result: Result) -> str:
    """What to say if `result` is not known to meet its mounting tolerance; or else empty."""
    if misses_tolerance(result):
        return "No accuracy class of this size meets the mounting tolerance: allow for shims."
    is_known = "S1" in result.mounting_tolerances and "spread" in result.part.data
    if "accuracy" in result.part.options and result.duty.axis.guide.rails > 1 and not is_known:
        return "The tables do not tell whether its accuracy class meets the mounting tolerance."
    return ""


def cautions(result: Result) -> list[str]:
    """What a recommendation of `result` says beyond the warnings of its check."""
    return list(filter(None, (_JOINTED if is_jointed(result) else "", tolerance_caution(result))))
