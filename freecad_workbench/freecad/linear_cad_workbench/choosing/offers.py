"""The rows of Size and select. They are found in the background, so nothing here touches Qt."""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from linear_cad import Axis, InputError, Part, Result, check, select
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.workflows.changes import Change
from linear_cad.workflows.check import rate
from linear_cad.workflows.remedies import find_remedies
from linear_cad.workflows.selection.choices import Choice, ConditionalOffer
from linear_cad.workflows.selection.judgement import cautions
from linear_cad.workflows.selection.search import Progress, Selection
from linear_cad.workflows.selection.whole_axes import guide_alone
from linear_cad.workflows.technologies import TECHNOLOGIES

# Why a row is listed. A conditional part is the right one, but does not pass as it stands. The
# present one is in the axis now, and the chosen one is the user's pick.
Role = Literal["recommended", "conditional", "present", "chosen", ""]


@dataclass
class Offer:
    """One row: a rated part, and why it is listed."""

    choice: Choice
    role: Role = ""

    @property
    def code(self) -> str:
        """The order code of its part."""
        return self.choice.result.order_code

    @property
    def condition(self) -> str:
        """What its part needs, such as "with side stops"; empty if it is offered without."""
        return self.choice.condition if isinstance(self.choice, ConditionalOffer) else ""

    @property
    def changes(self) -> list[Change]:
        """The changes to the axis that come with its part."""
        return self.choice.changes if isinstance(self.choice, ConditionalOffer) else []


class PassedOver(NamedTuple):
    """A kind of guide that is not offered."""

    kind: str  # the English title of a technology, or the name of a family
    reason: str


@dataclass
class Offers:
    """All that one search found."""

    rows: list[Offer] = field(default_factory=list)
    has_all_sizes: bool = False
    remarks: list[str] = field(default_factory=list)  # to be read before anything is chosen
    passed_over: list[PassedOver] = field(default_factory=list)
    log_lines: list[str] = field(default_factory=list)  # about the measured cycle


def with_part(axis: Axis, code: str | None) -> Axis:
    """Returns `axis` with the part of this order `code`, or without a part for None."""
    return replace(axis, guide=replace(axis.guide, part=code))


def find_offers(axis: Axis, pinned: dict[str, Role], all_sizes: bool, progress: Progress) -> Offers:
    """Selects parts for an axis, and returns the rows to show.

    Args:
        axis: The load case.
        pinned: By order code, the role of each part that is listed whatever its verdict.
        all_sizes: Whether to list more than the recommended parts, which takes seconds.
        progress: Is told how far the search is.
    """
    selection = _guides_for(axis, progress)
    rows = [
        Offer(choice, "recommended" if choice.result.verdict == "pass" else "conditional")
        for choice in (*selection.conditional, *selection.recommended)
    ]
    rows = _with_the_drive(rows, axis, progress)
    remarks = [selection.condition] if selection.condition else []
    passed_over = [
        PassedOver(TECHNOLOGIES[name].name, why) for name, why in selection.passed_over.items()
    ]
    shortlist_length = len(rows)
    codes_on_top = {row.code for row in rows}

    if all_sizes:
        others = (*selection.candidates, *selection.unverified, *selection.nearest_misses)
        more = [Offer(choice) for choice in others if choice.result.order_code not in codes_on_top]
        rows += _with_the_drive(more, axis, progress)
        passed_over += [PassedOver(name, why) for name, why in selection.left_out.items()]

    # Pinned parts stand right below the recommended ones.
    for code, role in pinned.items():
        try:
            offer = offer_of(axis, code, role, rows)
        except InputError as error:
            remarks.append(f"{code}: {error}")
            continue
        if offer.code not in codes_on_top:
            codes_on_top.add(offer.code)
            rows = [row for row in rows if row.code != offer.code]
            rows.insert(shortlist_length, offer)

    log_lines = selection.log.lines() if selection.log else []
    return Offers(rows, all_sizes, remarks, passed_over, log_lines)


def _guides_for(axis: Axis, progress: Progress) -> Selection:
    """Selects guides, and never a drive or a motor, since only the guide is put into `axis`.

    Where none passes with the drive, those that would without it are listed, to show why.
    """
    leaves_a_choice = axis.drive.kind or (axis.motor and axis.motor.kind)
    if axis.drive.part and not leaves_a_choice:
        selection = select(axis, progress)
        if selection.offers:
            return selection
    is_driven = axis.drive.is_ours or axis.motor
    return select(guide_alone(axis) if is_driven else axis, progress)


def _with_the_drive(rows: list[Offer], axis: Axis, progress: Progress) -> list[Offer]:
    """Returns `rows`, each rated with the drive and the motor of `axis`, if it takes them.

    Raises InputError, with the first reason, if none does.
    """
    rated = []
    refusals = []
    for done, row in enumerate(rows):
        rated_for = row.choice.result.duty.stated_axis
        if rated_for.drive == axis.drive and rated_for.motor == axis.motor:
            rated.append(row)
            continue
        progress(done, len(rows))
        try:
            result = check(with_part(axis, row.code))
        except InputError as error:
            refusals.append(error)
            continue
        keeps_role = _faults(result) == _faults(row.choice.result)
        rated.append(Offer(_as_variant(result, row.choice), row.role if keeps_role else ""))
    if refusals and not rated:
        raise refusals[0]
    return rated


def offer_of(axis: Axis, code: str, role: Role, rows: list[Offer]) -> Offer:
    """Checks `axis` with the part `code`, and returns a row with this `role`.

    It offers the variants of its size if that is among the `rows`.
    """
    result = check(with_part(axis, code))
    for row in rows:
        # Reading the variants rates them, so only rows that may be of this size are asked.
        size = row.choice
        if _may_be_same_size(size.result, result) and result.order_code in size.variants:
            return Offer(_as_variant(result, size), role)
    return Offer(Choice(result, [result.order_code]), role)


def _as_variant(result: Result, size: Choice) -> Choice:
    """Returns `result` as a variant of `size`, with the needs of that if it has the same faults."""
    if isinstance(size, ConditionalOffer) and _faults(result) == _faults(size.result):
        return replace(size, result=result, remedies=[], reason="", cautions=cautions(result))
    return Choice(result, size.variants)


def _faults(result: Result) -> list[str]:
    return [each.message for each in result.findings if each.level in ("fail", "unverified")]


def _may_be_same_size(one: Result, other: Result) -> bool:
    return one.part.maker == other.part.maker and one.height_mm == other.height_mm


def remedies_of(result: Result, progress: Progress) -> list[str]:
    """Returns the single changes that make `result` pass. `progress` may cancel the search."""

    def rate_unless_cancelled(part: Part, duty: Duty) -> Result:
        progress(0, 0)
        return rate(part, duty)

    return [remedy.text for remedy in find_remedies(result, rate_unless_cancelled)]
