"""Completes the guides of a shortlist with a drive and a motor each."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.drive_sections import Drive, DriveKind, Motor
from linear_cad.axis.sections import Axis
from linear_cad.base.numbers import format_margin, format_rounded
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.result import Result
from linear_cad.toolkit.sizes import DriveSize
from linear_cad.workflows.changes import changed_axis, passes_with
from linear_cad.workflows.check import rate
from linear_cad.workflows.drives.search import DriveSearch, Train, drive_sizes, why_not_motor
from linear_cad.workflows.selection import judgement
from linear_cad.workflows.selection.choices import (
    ChosenPart,
    ConditionalOffer,
    Recommendation,
    Smaller,
)
from linear_cad.workflows.technologies import DRIVE_KINDS, MOTOR_MERITS, DriveJob, Job

GuideOffers = Callable[[Axis], Sequence[Recommendation]]
_MOST_OFFERS = 3
_MOST_ROUNDS = 3  # of choosing the guide again, for the place that the drive has taken


class WholeAxes(NamedTuple):
    """The offers, best first, and the reason for each kind of drive that is in none."""

    offers: list[Recommendation]
    passed_over: dict[str, str]


def guide_alone(axis: Axis) -> Axis:
    """`axis` with no drive and no motor, but with the drive's line of force."""
    drive = axis.drive
    line = Drive(y_mm=drive.y_mm, z_mm=drive.z_mm, count=drive.count)
    return replace(axis, drive=line, motor=None)


def whole_axes(duty: Duty, guides: Sequence[Recommendation], offers_for: GuideOffers) -> WholeAxes:
    """For `duty`: each kind of drive in question, on the best of `guides`.

    Where no motor of ours will do, guide and drive are offered for one of the user's.
    `offers_for` gives the guides for another axis, where the drive's place overloads the first.
    """
    axis = _with_open_kinds(duty.axis)
    found = _with_each_kind(duty.restated(axis), guides, offers_for)
    if found.offers or not (axis.motor and axis.motor.kind):
        return found
    unpowered = replace(axis, motor=replace(axis.motor, kind=None, part=None))
    without_motor = _with_each_kind(duty.restated(unpowered), guides, offers_for)
    offers: list[Recommendation] = [_for_own_motor(offer) for offer in without_motor.offers]
    return without_motor._replace(offers=offers) if offers else found


def _for_own_motor(offer: Recommendation) -> ConditionalOffer:
    drive = offer.as_offered.drive_rating
    assert drive
    peak_nm = drive.peak_torque_nm
    message = (
        f"No motor in our tables will do. The drive needs up to {format_rounded(peak_nm, 3)} Nm "
        f"and {format_rounded(drive.top_rpm, 3)} 1/min, and has an inertia of "
        f"{format_rounded(1e4 * drive.shaft.inertia_kg_m2, 3)} kg·cm². Enter a larger motor in "
        "your own table to have it checked."
    )
    if not isinstance(offer, ConditionalOffer):
        offer = ConditionalOffer(**vars(offer), needs=[], changes=[], to_confirm=[])
    needs = [*offer.needs, "a motor of your own"]
    return replace(offer, needs=needs, to_confirm=[*offer.to_confirm, message])


def _with_each_kind(
    duty: Duty, guides: Sequence[Recommendation], offers_for: GuideOffers
) -> WholeAxes:
    if not guides:
        return WholeAxes([], {})
    drive = duty.axis.drive
    job = DriveJob.of(duty)
    if drive.kind != "any":
        return _on_the_first_that_passes(guides, drive.kind, duty, offers_for)
    guide = guides[0]
    if guide.result.drive_rating:  # it comes with a rack
        with_rack = _attempted([(guide, None)], duty, offers_for)
        if with_rack.offers:
            return with_rack
    unsuited = {kind: job.why_unsuited(kind) for kind in job.kinds() if job.why_unsuited(kind)}
    suited = [(guide, kind) for kind in job.kinds() if kind not in unsuited]
    found = _attempted(suited, duty, offers_for)
    if not found.offers and not guide.result.drive_rating:
        found = found._replace(offers=_with_rack(duty, offers_for))
    named = {DRIVE_KINDS[kind].name: why for kind, why in unsuited.items()}
    return WholeAxes(found.offers, found.passed_over | named)


def _on_the_first_that_passes(
    guides: Sequence[Recommendation], kind: DriveKind | None, duty: Duty, offers_for: GuideOffers
) -> WholeAxes:
    """On the best of `guides`; and if that has needs, on the best that has none too."""
    plain = [each for each in guides if not isinstance(each, ConditionalOffer)][:1]
    in_question = [guides[0], *(each for each in plain if each is not guides[0])]
    return _attempted([(guide, kind) for guide in in_question], duty, offers_for)


def _with_rack(duty: Duty, offers_for: GuideOffers) -> list[Recommendation]:
    """Roller supports with their own rack, where the filters of `duty` allow those."""
    filters = duty.axis.select
    if filters.technology not in (None, "roller") or not Job.of(duty).is_long:
        return []
    rollers = offers_for(
        replace(guide_alone(duty.axis), select=replace(filters, technology="roller"))
    )
    return _attempted([(each, None) for each in rollers], duty, offers_for).offers


def _with_open_kinds(axis: Axis) -> Axis:
    """Where a kind is given for one of drive and motor, the other is chosen too, if it is open."""
    motor = axis.motor or Motor()
    drive = axis.drive
    if drive.kind and not (motor.part or motor.kind):
        axis = replace(axis, motor=replace(motor, kind="any"))
    if not drive.is_ours:
        axis = replace(axis, drive=replace(drive, kind="any"))
    return axis


def _attempted(
    attempts: Sequence[tuple[Recommendation, DriveKind | None]], duty: Duty, offers_for: GuideOffers
) -> WholeAxes:
    offers: list[Recommendation] = []
    passed_over: dict[str, str] = {}
    offered = set()
    for guide, kind in attempts:
        name = DRIVE_KINDS[kind].name if kind else "The drive"
        if len(offers) == _MOST_OFFERS or (name in passed_over and not offers):
            continue
        found = _with_drive(guide, kind, duty, offers_for)
        if isinstance(found, str):
            passed_over.setdefault(name, found)
        elif offers and name not in offered and isinstance(last := found[-1], ConditionalOffer):
            # A second-best kind that has needs of its own is no rival.
            drive = last.result.components["drive"].order_code
            passed_over[name] = f"{drive} would do, {last.condition}"
        else:
            offers += found[: _MOST_OFFERS - len(offers)]
            offered.add(name)
    return WholeAxes(
        offers, {name: why for name, why in passed_over.items() if name not in offered}
    )


def _with_drive(
    guide: Recommendation, kind: DriveKind | None, duty: Duty, offers_for: GuideOffers
) -> list[Recommendation] | str:
    """The offers on this `guide`, or why there are none."""
    for _ in range(_MOST_ROUNDS):
        needed = guide.changes if isinstance(guide, ConditionalOffer) else []
        axis = changed_axis(duty.axis, needed)
        search = DriveSearch(guide.result.part, duty.restated(axis), kind, rate)
        trains = search.best()
        if not trains:
            return search.why_none()
        if sound := [each for each in trains if _guide_still_does(guide, each.result)]:
            return [_offer(guide, train, search, duty) for train in sound]
        train = trains[0]
        unmended = changed_axis(
            train.result.duty.axis, [each.undone_in(duty.axis) for each in needed]
        )
        filters = replace(unmended.select, technology=guide.technology)
        others = offers_for(replace(guide_alone(unmended), select=filters))
        if not others:
            break
        guide = others[0]
    return "where it lies, it overloads the guide"


def _guide_still_does(guide: Recommendation, whole: Result) -> bool:
    """True if the drive's place costs the guide no doubt, no warning and none of its reserve."""
    alone = guide.as_offered
    open_before = {each.code for each in judgement.doubts(alone)}
    if not isinstance(guide, ConditionalOffer) or not guide.to_confirm:
        open_before = set()
    if whole.verdict == "fail" or {each.code for each in judgement.doubts(whole)} - open_before:
        return False
    if _warnings_of(whole.guide) - _warnings_of(alone.guide):
        return False
    before = judgement.least_reserve(alone).times
    return judgement.least_reserve(whole, with_displacement=False).times >= min(
        before, judgement.RESERVE
    )


def _warnings_of(rating: Rating) -> set[str]:
    return {finding.code for finding in rating.findings if finding.level == "warning"}


def _offer(guide: Recommendation, train: Train, search: DriveSearch, duty: Duty) -> Recommendation:
    whole = train.result
    reserves = judgement.reserves_text(whole)
    offer = Recommendation(
        whole,
        guide.variants,
        technology=guide.technology,
        reason=guide.reason.replace(judgement.reserves_text(guide.as_offered), reserves),
        next_size_down=guide.next_size_down,
        cautions=guide.cautions,
        chosen=_chosen_parts(train, search),
    )
    conditional = guide if isinstance(guide, ConditionalOffer) else None
    if not (conditional or train.settings):
        return offer
    changes = [*(conditional.changes if conditional else ()), *train.settings]
    as_it_stands = changed_axis(
        whole.duty.stated_axis, [each.undone_in(duty.axis) for each in changes]
    )
    remedies = [passes_with(changes)] if whole.verdict == "pass" else []
    needs = [*(conditional.needs if conditional else ()), *(each.need for each in train.settings)]
    result = rate(whole.part, duty.restated(as_it_stands))
    return ConditionalOffer(
        **vars(replace(offer, result=result, remedies=remedies)),
        needs=needs,
        changes=changes,
        to_confirm=conditional.to_confirm if conditional else [],
        with_changes=whole,
    )


def _chosen_parts(train: Train, search: DriveSearch) -> dict[str, ChosenPart]:
    chosen = {}
    drive = train.result.drive_rating
    motor = train.result.motor_rating
    assert drive
    if train.drive:
        reason = f"{DRIVE_KINDS[train.drive.kind].merit}; {_closest_limit(drive)}."
        smaller = _smaller_drive(train.drive, train, search)
        chosen["drive"] = ChosenPart(train.drive.part.order_code, reason, smaller)
    if train.motor and motor:
        own = train.motor
        reason = f"{MOTOR_MERITS[own.kind]}; {_closest_limit(motor)}."
        weaker = [
            each
            for each in search.motors_of_the_kind(drive)
            if each.kind == own.kind and each.torque_nm < 0.9 * own.torque_nm
        ]
        usual = [each for each in weaker if not each.is_unusual] or weaker
        smaller = None
        if usual:
            next_down = max(usual, key=lambda each: each.torque_nm)
            why = why_not_motor(next_down, drive) or "it is harder to get, or does not fit"
            smaller = Smaller(next_down.part.order_code, why)
        chosen["motor"] = ChosenPart(own.part.order_code, reason, smaller)
    return chosen


def _closest_limit(rating: Rating) -> str:
    loaded = [limit for limit in rating.limits if limit.unit != "teeth"]
    closest = min(loaded, key=lambda limit: limit.margin)
    margin = format_margin(closest.margin)
    return f"its closest limit is the {closest.topic}, with a margin of {margin}"


def _smaller_drive(own: DriveSize, train: Train, search: DriveSearch) -> Smaller | None:
    line = [
        each
        for each in drive_sizes(train.result.duty)
        if each.line == own.line and each.step < own.step
    ]
    if not line:
        return None
    smaller = max(line, key=lambda each: (each.step, -abs(each.lead_mm - own.lead_mm)))
    reason = search.why_not_drive(smaller, train.settings) or smaller.too_slender
    return Smaller(
        smaller.part.order_code, reason or "it needs a larger motor, or is harder to get"
    )
