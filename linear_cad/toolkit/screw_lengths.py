"""The stock length that gives a screw enough thread, and keeps it off the bottom of its hole.

All lengths are in mm. The rules are our own.
"""

import math
from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.structure.screws import Screw

# The preferred lengths of ISO 4762, which has each thread from about 1.5 d to 10 d.
_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, *range(20, 70, 5), *range(70, 160, 10), *range(160, 601, 20))
_SHORTEST_IN_DIAMETERS = 1.5
_LONGEST_IN_DIAMETERS = 10
_UNDER_THE_HEAD_IN_DIAMETERS = 0.8  # the least plate that a counterbore leaves
_HEAD_SUNK_MM = 0.4
# Shares of the wanted engagement that are enough:
_ENOUGH_IN_A_PART = 0.7  # where that spares a counterbore
_ENOUGH_IN_A_PLATE = 0.95  # where a longer screw would stand out of the plate
_ROUNDING_MM = 1e-6


class Length(NamedTuple):
    """A screw's length, and how it divides up."""

    length: float
    grip: float  # between the head and the start of the thread that holds
    engaged: float
    counterbore: float = 0  # its depth in the plate
    cautions: tuple[str, ...] = ()


def stock_lengths(d: float) -> list[float]:
    """Returns the lengths in which a screw of diameter `d` is sold, the shortest first."""
    return [length for length in _LENGTHS if length >= _SHORTEST_IN_DIAMETERS * d]


def into_plate(
    screw: Screw, grip: float, needed: float, thickness: float, printed: float | None = None
) -> Length:
    """Returns the length of a screw that passes through a part into a tapped plate.

    That is the printed length if it serves, or else the shortest that does.

    Args:
        screw: The screw, for its diameter.
        grip: From its head to the plate.
        needed: The engagement that the plate's material needs.
        thickness: Of the plate.
        printed: The length that the part's maker prints, if any.
    """
    reach = min(needed, thickness) - _ROUNDING_MM
    stock = stock_lengths(screw.d)
    length = next((each for each in stock if each - grip >= reach), stock[-1])
    if length - grip > thickness + _ROUNDING_MM:
        length = next((each for each in stock if each - grip >= _ENOUGH_IN_A_PLATE * reach), length)
    if printed and printed - grip >= reach:
        stays_inside = printed - grip <= thickness
        if stays_inside or printed < length:
            length = printed

    engaged = min(length - grip, thickness)
    standing_out = length - grip - thickness
    cautions = []
    if thickness < needed - _ROUNDING_MM or engaged < _ENOUGH_IN_A_PLATE * needed - _ROUNDING_MM:
        cautions.append(
            f"Too little thread: {_mm(engaged)} of the {_mm(needed)} needed. Take a thicker plate."
        )
    if standing_out > _ROUNDING_MM:
        cautions.append(f"The screws stand {_mm(standing_out)} out of the plate's far side.")
    return Length(length, grip, engaged, 0, tuple(cautions))


def into_part(
    screw: Screw, thickness: float, passed: float, depth: float, wanted: float, least: float
) -> Length:
    """Returns the length of a screw that passes through a plate into a part's own thread.

    A counterbore makes up the step between two lengths, and sinks the head if the plate allows.

    Args:
        screw: The screw, for its diameter and pitch.
        thickness: Of the plate.
        passed: What lies between the plate and the start of the thread, such as a spacer.
        depth: Of the thread.
        wanted: The engagement to aim for.
        least: The engagement below which the result carries a caution.
    """
    d = screw.d
    most = depth - math.ceil(screw.pitch) / 2  # the screw must not reach the thread's end
    wanted = min(wanted, most)
    thinnest = min(_UNDER_THE_HEAD_IN_DIAMETERS * d, thickness)
    stock = stock_lengths(d)
    longest_usual = max(_LONGEST_IN_DIAMETERS * d, passed + 5 * d)
    usual = [length for length in stock if length <= longest_usual]

    def counterbored(thickest: float) -> Length | None:
        """The longest screw that engages as wanted with at most `thickest` under its head."""
        for length in reversed(usual):
            under_head = max(min(thickest, length - passed - wanted), thinnest)
            engaged = length - passed - under_head
            if under_head <= thickest and wanted - _ROUNDING_MM <= engaged <= most + _ROUNDING_MM:
                return _checked(length, under_head + passed, thickness - under_head, least)
        return None

    if with_sunk_head := counterbored(thickness - d - _HEAD_SUNK_MM):
        return with_sunk_head

    # A counterbore that cannot sink the head is not worth a little more thread.
    enough = max(least, _ENOUGH_IN_A_PART * wanted)
    if plain := [length for length in usual if enough <= length - passed - thickness <= most]:
        return _checked(plain[-1], thickness + passed, 0, least)
    if with_proud_head := counterbored(thickness):
        return with_proud_head

    # The plate is too thin to make up the step.
    if short := [length for length in stock if least <= length - passed - thinnest <= most]:
        return _checked(short[-1], thinnest + passed, thickness - thinnest, least)
    too_long = next((each for each in stock if each - passed - thickness >= wanted), stock[-1])
    washers = too_long - passed - thickness - wanted
    caution = (
        f"The screws bottom in their holes unless {_mm(washers)} of washers lie under each head. "
        "Fit those, or take a thicker plate."
    )
    with_washers = _checked(too_long, too_long - wanted, 0, least)
    return with_washers._replace(cautions=(caution, *with_washers.cautions))


def _checked(length: float, grip: float, counterbore: float, least: float) -> Length:
    """Returns the Length, with a caution if it engages less than `least`."""
    engaged = length - grip
    cautions = []
    if engaged < least - _ROUNDING_MM:
        cautions.append(
            f"Too little thread: the part's hole allows {_mm(engaged)} of the {_mm(least)} needed. "
            "Ask the maker for the torque."
        )
    return Length(length, grip, engaged, counterbore, tuple(cautions))


def _mm(value: float) -> str:
    return f"{format_plain(value, 2)} mm"
