"""What a drive orders beside its modelled parts."""

from collections.abc import Iterator
from dataclasses import replace

from linear_cad.axis.drive_sections import Drive
from linear_cad.base.numbers import format_plain
from linear_cad.model.mounting import OrderLine
from linear_cad.model.part import Part
from linear_cad.toolkit import screw_lengths
from linear_cad.toolkit.fastening import USUAL_CLASS
from linear_cad.toolkit.joints import screw_of

_ENGAGED_IN_DIAMETERS = 2  # in aluminium


def unplaced_motor(motor: Part | None, drive: Drive) -> Iterator[OrderLine]:
    """The lines for a `motor` whose mount is the user's, and for any gear of `drive`."""
    if motor:
        line = OrderLine.of(motor, drive.count)
        yield replace(line, description=f"{line.description}; its mount is your own")
    if drive.ratio != 1:
        description = "Your own choice, with any coupling that it needs"
        yield OrderLine(f"Gear, {format_plain(drive.ratio)}:1", drive.count, description)


def screws_line(
    thread: str, grip_mm: float, depth_mm: float, count: int, purpose: str
) -> OrderLine:
    """The line for `count` screws of this `thread` and `purpose`, between two parts of a drive.

    They pass through `grip_mm`, into `depth_mm` of thread in aluminium, and do not bottom.
    """
    screw = screw_of(thread, USUAL_CLASS).in_part("aluminium")
    longest = grip_mm + min(depth_mm, _ENGAGED_IN_DIAMETERS * screw.d)
    stock = screw_lengths.stock_lengths(screw.d)
    length = max((each for each in stock if each <= longest), default=stock[0])
    engaged = length - grip_mm
    screw = screw.in_plate("aluminium", engaged)
    return OrderLine(
        f"ISO 4762 {thread}x{format_plain(length)} - {USUAL_CLASS}",
        count,
        f"Socket head screw, {purpose}; length derived, {format_plain(engaged, 1)} mm engaged",
        material=f"class {USUAL_CLASS}",
        torque_nm=screw.wrench_nm,
        torque_origin="derived",
    )


def with_warning(part: Part, warning: str) -> Part:
    """`part` with one more `warning`, which its drawing and the check then carry."""
    return replace(part, warnings=[*part.warnings, warning])
