"""How a designer judges one checked part: its reserve, and which doubts a larger size is for."""

import math
from typing import NamedTuple

from linear_cad.base.numbers import format_margin
from linear_cad.families import registry
from linear_cad.mechanics.verdict.records import Finding
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.workflows.remedies import RAIL_TOO_SHORT
from linear_cad.workflows.selection.trials import is_jointed

RESERVE = 1.5
_WITH_RESERVE = ("life", "static safety", "displacement")
_JOINTED = "The rails are jointed: no single piece of this size is long enough."
RECALCULATE = "its screw joints recalculated"
_MOST_OVERLOAD = 1.3  # of a screw joint's bound, which errs safe; no recalculation finds more
_JOINT_LIMITS = ("screw-lift-off", "printed-screw-limit")
_HOT_C = 60  # above it, a part may be chosen for the seals that it lacks
# Doubts that a designer settles, rather than take a far larger part; by code, with what that needs.
_TO_SETTLE = {
    "side-slip": RECALCULATE,
    "screw-lift-off": RECALCULATE,
    "printed-screw-limit": RECALCULATE,
    "plate-too-thin": RECALCULATE,
    "plate-weakens-joint": RECALCULATE,
    "screw-class": RECALCULATE,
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
    if any(each.code == "factor-unknown" for each in result.findings):
        margins.pop("life", None)  # it turns on that factor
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


def joint_overload(result: Result) -> float:
    """How many times the worst screw joint of `result` exceeds its bound on lift-off, or 1."""
    topics = {each.topic for each in doubts(result) if each.code in _JOINT_LIMITS}
    return max((1 / each.margin for each in result.limits if each.topic in topics), default=1)


def slips(result: Result) -> bool:
    """True if `result` lacks side stops that it needs."""
    return any(each.code == "side-slip" for each in result.findings)


def is_worth_recalculating(result: Result) -> bool:
    """True if the screw joints of `result` may well hold by a closer calculation than ours."""
    return joint_overload(result) <= _MOST_OVERLOAD and not slips(result)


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
    if finding.code in RAIL_TOO_SHORT:
        sentence = finding.message.partition(". ")[0]
        return sentence[0].lower() + sentence[1:]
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
    jointed = _JOINTED if is_jointed(result) else ""
    return list(filter(None, (jointed, tolerance_caution(result), _heat_caution(result))))


def _is_unsealed(part: Part) -> bool:
    family = registry.family(part.family)
    variant = family.variants.get(part.part_number)
    interface = family.interface(variant) if variant else None
    return interface is not None and interface.others.get("seals") == "none"


def _heat_caution(result: Result) -> str:
    environment = result.duty.axis.environment
    hottest_c = max(environment.temperature_c, environment.peak_temperature_c or -math.inf)
    grease_limit = result.part.data.get("grease_temperature_max")
    sentences = []
    if hottest_c > _HOT_C and _is_unsealed(result.part):
        sentences.append("It has no seals: shield it from dirt.")
    if grease_limit and hottest_c > float(grease_limit):
        sentences.append(
            f"The maker's grease ends at {grease_limit}: take one for {hottest_c:g} °C."
        )
    return " ".join(sentences)
