"""Whether the parts clear each other, by the envelopes of their models, over the whole travel."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.geometry.boxes import Box
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement, Placement

_TOUCHING_MM = 1e-6
_ALONG = 0
_ACROSS = 1


class _Clash(NamedTuple):
    """Two parts that collide. `second` belongs further along +X or +Y than `first`."""

    first: Placement
    second: Placement

    @property
    def is_across_rails(self) -> bool:
        """True if a part of rail 1 meets one of rail 2."""
        return self.first.rail == 1 and self.second.rail == 2

    @property
    def is_on_one_rail(self) -> bool:
        """True if both belong to the same rail."""
        return self.first.rail is not None and self.first.rail == self.second.rail

    @property
    def is_between_neighbours(self) -> bool:
        """True if both belong to one rail and travel together."""
        return self.is_on_one_rail and self.first.travel == self.second.travel

    @property
    def names(self) -> str:
        """Both, as a sentence starts."""
        name = self.first.name
        return f"{name[:1].upper()}{name[1:]} and {self.second.name}"

    def overlap_mm(self, direction: int) -> float:
        """How far `second` must move along X or Y, which is `direction` 0 or 1, to come clear."""
        return self.first.box.high[direction] - self.second.box.low[direction]


def rate_fit(result: Result, arrangement: Arrangement) -> Rating:
    """Answers the topic of fit for `arrangement`, without repeating what `result` has found."""
    rating = Rating(duty=result.duty)
    guide = result.duty.axis.guide
    clashes = _clashes(arrangement, guide.overtravel_mm)
    rating.answer("fit", "holds", "The parts clear each other over the stroke and overtravel.")
    for blocker in _in_the_way_of_the_table(arrangement, guide.overtravel_mm)[:1]:
        message = f"The table runs into the {blocker.name}. Move the drive, or take a longer screw."
        rating.answer("fit", "fails", message, "layout", code="parts-collide")
    if fault := next(_drive_against_plates(arrangement, guide.overtravel_mm), None):
        rating.answer("fit", "fails", fault, "layout", code="parts-collide")
        rating.suggest("drive", "y_mm", 0)
    across = [clash for clash in clashes if clash.is_across_rails]
    if across:
        _ask_for_spacing(rating, "rail_spacing_mm", across, _ACROSS, code="rails-too-close")
    along = [clash for clash in clashes if clash.is_between_neighbours]
    is_spacing_named = any(each.code == "bracket-too-close" for each in result.guide.findings)
    if along and not is_spacing_named:
        _ask_for_spacing(rating, "carriage_spacing_mm", along, _ALONG, code="bearings-too-close")
    others = [each for each in clashes if not (each.is_across_rails or each.is_between_neighbours)]
    if result.status("fit") == "fails":
        # A shaft that the family has found too short runs its bearings into its end blocks.
        others = [clash for clash in others if not clash.is_on_one_rail]
    if others:
        is_drive = others[0].first.rail is None
        advice = "Give them more room."
        if is_drive:
            advice = "Move the drive, or widen the rails' spacing."
        message = f"{others[0].names} collide. {advice}"
        rating.answer("fit", "fails", message, "layout", code="parts-collide")
        if others[0].first.drive:
            rating.suggest("drive", "y_mm", 0)
    return rating


def _in_the_way_of_the_table(arrangement: Arrangement, overtravel_mm: float) -> list[Placement]:
    """The standing parts of a drive that reach above the table's face, where it passes."""
    standing = [each for each in arrangement.placements if each.drive and not each.travel]
    if not standing:
        return []
    table = Box.around(each.box for each in arrangement.on_table)
    face_z = arrangement.table_frame.origin[2]
    start = table.low[0] - overtravel_mm + _TOUCHING_MM
    end = table.high[0] + arrangement.stroke_mm + overtravel_mm - _TOUCHING_MM
    return [
        each
        for each in standing
        if each.box.high[2] > face_z + _TOUCHING_MM
        and each.box.high[0] > start
        and each.box.low[0] < end
        and each.box.high[1] > table.low[1]
        and each.box.low[1] < table.high[1]
    ]


def _drive_against_plates(arrangement: Arrangement, overtravel_mm: float) -> Iterator[str]:
    """Where a drive meets the guide's shoulders and brackets, or stands over its reliefs."""
    end = arrangement.stroke_mm + overtravel_mm
    of_guide = (each for each in arrangement.placements if not each.drive)
    in_reliefs = [each for each in of_guide if each.travel and each.box.low[2] < _TOUCHING_MM]
    for part in (each for each in arrangement.placements if each.drive):
        box = part.box_with_spacer
        for plate in arrangement.upright_plates:
            travel = part.travel - plate.travel
            shifts = (-travel * overtravel_mm, travel * end)
            if _meet_across(box, plate.box) and _meet_in_side_view(box, plate.box, shifts):
                yield f"The {part.name} runs into the {plate.name}. Move the drive."
        if not part.travel and part.is_on_plate and part.is_screwed_flat:
            for sunk in (each for each in in_reliefs if _meet_across(box, each.box)):
                yield (
                    f"The {part.name} stands over the base's relief for {sunk.name}. Move the "
                    "drive."
                )


def _meet_across(one: Box, other: Box) -> bool:
    return min(one.high[1], other.high[1]) - max(one.low[1], other.low[1]) > _TOUCHING_MM


def _ask_for_spacing(
    rating: Rating, key: str, clashes: list[_Clash], direction: int, *, code: str
) -> None:
    """Fails the fit, with the least value of `key` that parts the deepest of `clashes`."""
    spacing_mm = getattr(rating.duty.axis.guide, key)
    deepest = max(clashes, key=lambda each: (each.overlap_mm(direction), each.names))
    needed = math.ceil(10 * (spacing_mm + deepest.overlap_mm(direction)) - 1e-6) / 10
    message = (
        f"{deepest.names} overlap at {key} = {spacing_mm:g}. Give at least {format_plain(needed)}."
    )
    rating.answer("fit", "fails", message, "layout", code=code)
    rating.suggest("guide", key, needed)


def _clashes(arrangement: Arrangement, overtravel_mm: float) -> list[_Clash]:
    start = -overtravel_mm
    end = arrangement.stroke_mm + overtravel_mm
    by_rail = sorted(arrangement.placements, key=lambda each: each.rail or 0)
    return [
        _Clash(first, second)
        for first, second in combinations(by_rail, 2)
        if _collide(first, second, start, end)
    ]


def _collide(first: Placement, second: Placement, start: float, end: float) -> bool:
    """True if their envelopes overlap anywhere, as the table goes from `start` to `end`."""
    if first.rail == second.rail and (first.is_nested or second.is_nested):
        return False
    if first.drive and first.drive == second.drive:  # they are laid out to fit into each other
        return False
    is_with_drive = first.drive or second.drive
    one = first.box_with_spacer if is_with_drive else first.box
    other = second.box_with_spacer if is_with_drive else second.box
    if one.high[1] <= other.low[1] + _TOUCHING_MM:
        return False
    # Parts of rail 1 that lie wholly beyond those of rail 2 have passed through them.
    are_opposite = first.rail == 1 and second.rail == 2
    if other.high[1] <= one.low[1] + _TOUCHING_MM and not are_opposite:
        return False
    relative_travel = first.travel - second.travel
    return _meet_in_side_view(one, other, (relative_travel * start, relative_travel * end))


def _meet_in_side_view(one: Box, other: Box, shifts: tuple[float, float]) -> bool:
    """True if they overlap along X and Z, anywhere between the `shifts` of `one` along X."""
    if min(one.high[2], other.high[2]) - max(one.low[2], other.low[2]) <= _TOUCHING_MM:
        return False
    swept_low = one.low[0] + min(shifts)
    swept_high = one.high[0] + max(shifts)
    return min(swept_high, other.high[0]) - max(swept_low, other.low[0]) > _TOUCHING_MM
