"""Where a screw or a belt lies beside the guide, and the spacers that this takes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, X, add, scale
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.model.arrangement import Arrangement, Placement, UprightPlate
from linear_cad.model.mounting import OrderLine

CLEARANCE_MM = 2  # between parts that move against each other
_TALL_SPACERS = 3  # times the guide's height
_THINNEST_SPACER_MM = 0.05
_FURTHEST_MM = 250  # from the base or the table, that a bracket or a clamp is made for


class Room(NamedTuple):
    """What a guide leaves to a drive, in mm. x counts from the middle of the stroke."""

    middle_x: float  # the table's centre at mid-stroke, in the frame of the axis
    half_travel: float  # half of the stroke, and one overtravel
    half_sweep: float  # how far the table's ends reach
    half_length: float  # how far any part of the guide reaches
    free_half_width: float  # between the two rails' parts; 0 for one rail
    half_width: float  # over all parts
    table_z: float
    contact_z: float
    moving_kg: float  # of the guide's parts that ride on the table
    has_reliefs: bool  # in the base, over its whole length, for parts that travel

    @classmethod
    def beside(cls, guide: Arrangement, overtravel_mm: float) -> "Room":
        """The room beside `guide`, whose table may run `overtravel_mm` beyond its stroke."""
        start_x, _, contact_z = guide.load_origin.origin
        middle_x = start_x + guide.stroke_mm / 2
        half_travel = guide.stroke_mm / 2 + overtravel_mm
        parts: list[Placement | UprightPlate] = [*guide.placements, *guide.upright_plates]
        table = Box.around(each.box for each in parts if each.travel == 1)
        whole = Box.around(each.box for each in parts)
        half_sweep = half_travel + max(start_x - table.low[0], table.high[0] - start_x)
        inner_edges = [max(each.box.low[1], -each.box.high[1]) for each in parts]
        return cls(
            middle_x=middle_x,
            half_travel=half_travel,
            half_sweep=half_sweep,
            half_length=max(half_sweep, middle_x - whole.low[0], whole.high[0] - middle_x),
            free_half_width=max(0, min(inner_edges)),
            half_width=max(-whole.low[1], whole.high[1]),
            table_z=guide.table_frame.origin[2],
            contact_z=contact_z,
            moving_kg=guide.moving_mass_kg,
            has_reliefs=table.low[2] <= 0,
        )


class Needs(NamedTuple):
    """The room that a drive needs about its line of force, in mm."""

    height: float  # above the base
    drop: float  # under the table's face
    half_width: float  # of what lies beside the guide's parts
    feet_half_width: float  # of what stands on the base, even beyond the guide's ends


class Place(NamedTuple):
    """Where a drive's line of force lies, in mm. z counts from the base."""

    room: Room
    ys: tuple[float, ...]  # of each drive
    z: float
    table_z: float
    sunk_mm: float  # how far the seats of its standing parts lie under the base's face
    is_turned: bool  # the motor stands at +X

    @property
    def table_raised_mm(self) -> float:
        """The thickness of the spacers between the guide's bearings and the table."""
        return round(self.table_z - self.room.table_z, 3)

    @property
    def free_half_width(self) -> float:
        """From the line of force to the nearest part of the guide, across."""
        y = abs(self.ys[-1])
        return max(self.room.free_half_width - y, y - self.room.half_width)

    def as_the_guide_feels(self, duty: Duty) -> Duty:
        """`duty` with its line of force here."""
        return duty.driven_at(self.ys[-1], round(self.z - self.room.contact_z, 6))

    def frame(self, number: int) -> Frame:
        """That of drive `number`, from 1: at mid-stroke on its line, with the motor at −X."""
        origin = (self.room.middle_x, self.ys[number - 1], self.z)
        return Frame(origin, x=scale(X, -1) if self.is_turned else X)

    def start_x(self, stroke_mm: float) -> float:
        """The table's centre at the start of `stroke_mm`, in the frame of a drive."""
        return stroke_mm / 2 if self.is_turned else -stroke_mm / 2

    def figures(self) -> dict[str, Figure]:
        """The place, for the report."""
        figures = {
            "y": Figure(self.ys[-1], "mm", "derived", "from the middle of the guide"),
            "height_above_base": Figure(self.z, "mm", "derived", "of the line of force"),
            "table_above_base": Figure(self.table_z, "mm", "derived", "its mounting face"),
        }
        if self.table_raised_mm:
            reason = "the drive is higher than the guide"
            figures["table_spacers"] = Figure(self.table_raised_mm, "mm", "derived", reason)
        return figures


def place_drive(room: Room, needs: Needs, axis: Axis) -> Place:
    """The place that `axis` states, or else the lowest in the `room` that meets the `needs`.

    Where the drive is higher than the guide, the table is raised on spacers.

    Raises:
        InputError: A stated height leaves the drive no room, or is out of its mounts' reach.
    """
    drive = axis.drive
    if not drive.z_mm:
        z = needs.height
    elif axis.guide.positions_from == "contacts":
        z = room.contact_z + drive.z_mm
    elif -drive.z_mm >= needs.drop:
        z = room.table_z + drive.z_mm
    else:
        raise InputError(
            f"[drive]: this drive lies at least {format_plain(needs.drop)} mm under the table's "
            f"face. Set z_mm to {format_plain(-needs.drop)} or less, or leave it out."
        )
    if max(z, room.table_z - z) > _FURTHEST_MM:
        raise InputError(
            f"[drive]: at this z_mm the drive lies more than {_FURTHEST_MM} mm from the base or "
            "from the table, which no mount of ours spans. Bring z_mm nearer to 0."
        )
    motor_at = drive.motor_at or ("end" if axis.guide.mounting == "vertical" else "start")
    return Place(
        room=room,
        ys=_across(room, needs, drive.y_mm, drive.count),
        z=round(z, 6),
        table_z=round(max(room.table_z, z + needs.drop), 6),
        sunk_mm=round(max(0, needs.height - z), 3),
        is_turned=motor_at == "end",
    )


def _across(room: Room, needs: Needs, stated_y: float, count: int) -> tuple[float, ...]:
    """One drive lies between the rails if it fits there. Any other lies outside them."""
    half_width = max(needs.half_width, needs.feet_half_width if room.has_reliefs else 0)
    outside = math.ceil(room.half_width + CLEARANCE_MM + half_width)
    if count > 1:
        y = abs(stated_y) or outside
        return -y, y
    fits_between = room.free_half_width >= half_width + CLEARANCE_MM
    return (stated_y or (0 if fits_between else outside),)


def add_place_findings(rating: Rating, place: Place, noun: str) -> None:
    """Tells in `rating` what `place` asks of the designer. `noun` is "screw" or "belt"."""
    rating.details |= place.figures()
    if place.table_raised_mm:
        message = (
            f"The {noun} needs more height than the guide has. The table lies on spacers of "
            f"{format_plain(place.table_raised_mm)} mm, with its face "
            f"{format_plain(place.table_z)} mm above the base."
        )
        if place.table_raised_mm > _TALL_SPACERS * place.room.table_z:
            message += " Make them stiff sideways, or set the drive into the base with z_mm."
            rating.add_finding("warning", "layout", message, code="tall-spacers")
        else:
            rating.add_finding("note", "layout", message, code="table-on-spacers")
    if place.sunk_mm:
        message = (
            f"At this z_mm the {noun} stands {format_plain(place.sunk_mm)} mm lower than a flat "
            "base allows. The seats of its ends are your own, and the base's pattern has no holes "
            "for them. Leave z_mm out to put it on the base."
        )
        rating.add_finding("warning", "layout", message, code="drive-under-base")
    if len(place.ys) == 1 and place.ys[0] and not rating.duty.stated_axis.drive.y_mm:
        message = f"The {noun} lies beside the guide, at y = {format_plain(place.ys[0])} mm."
        rating.add_finding("note", "layout", message, code="drive-beside-guide")


def height_note(place: Place, line: str) -> str:
    """The note for the assembly drawing on `place`, whose `line` of force has this name."""
    ys = " and ".join(format_plain(y, 1) for y in place.ys)
    note = (
        f"The {line} lies at y = {ys} mm, {format_plain(place.z, 1)} mm above the base. The "
        f"table's face is {format_plain(place.table_z, 1)} mm above the base"
    )
    if place.table_raised_mm:
        note += f", on spacers of {format_plain(place.table_raised_mm, 2)} mm that are not drawn"
    return f"{note}."


def for_each_drive(place: Place, number: int, placements: Sequence[Placement]) -> list[Placement]:
    """`placements`, which are in the frame of a drive, as those of drive `number` at `place`."""
    frame = place.frame(number)
    suffix = f" {number}" if len(place.ys) > 1 else ""
    placed = [
        replace(
            each,
            name=each.name + suffix,
            frame=frame.place(each.frame),
            drive=number,
            is_on_plate=each.is_on_plate and (each.rides_on_table or not place.sunk_mm),
        )
        for each in placements
    ]
    return [each if each.rides_on_table else _on_its_spacer(each) for each in placed]


def _on_its_spacer(standing: Placement) -> Placement:
    if standing.is_on_plate and standing.is_screwed_flat:
        return replace(standing, spacer_mm=round(_seat_z(standing), 3))
    return standing


def spacer_lines(
    guide: Arrangement, place: Place, drive: Sequence[Placement]
) -> Iterator[OrderLine]:
    """The spacers that the table of `guide` and the parts of the `drive` at `place` need."""
    counts: dict[tuple[float, str], int] = {}

    def count(thickness_mm: float, placement: Placement, where: str) -> None:
        if thickness_mm >= _THINNEST_SPACER_MM and placement.is_screwed_flat:
            outline = " × ".join(format_plain(side, 1) for side in placement.box.size[:2])
            purpose = f"{outline} mm, {where} {placement.part.order_code}"
            key = (round(thickness_mm, 2), purpose)
            counts[key] = counts.get(key, 0) + 1

    for placement in guide.on_table:
        count(place.table_raised_mm, placement, "on")
    for placement in drive:
        count(placement.spacer_mm, placement, "on" if placement.rides_on_table else "under")
    for (thickness_mm, purpose), quantity in counts.items():
        description = (
            f"Your own make, of steel or aluminium: up to {purpose}, with clearance holes for its "
            "screws. Machine like spacers together, to one thickness within 0.01 mm"
        )
        yield OrderLine(f"Spacer, {format_plain(thickness_mm)} mm", quantity, description)


def _seat_z(placement: Placement) -> float:
    """The height of the lower end of its fixing holes."""
    heights = [
        placement.frame.point(add(holes.entries[0], scale(holes.direction, depth)))[2]
        for holes in placement.recipe.holes
        if holes.name == "fixing"
        for depth in (0, holes.depth)
    ]
    return min(heights, default=0)
