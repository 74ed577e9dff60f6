"""The stock length that gives a screw enough thread, and keeps it off the bottom of its hole."""

import math
from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.structure.screw_joints import Screw

# The preferred lengths of ISO 4762, which has each thread from about 1.5 d to 10 d.
_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, *range(20, 70, 5), *range(70, 160, 10), *range(160, 601, 20))
_UNDER_THE_HEAD = 0.8  # the least plate that a counterbore leaves, in diameters
_HEAD_SUNK_MM = 0.4
_NEARLY_IN_A_PART = 0.7
_NEARLY = 0.95  # of the engagement; enough, where a longer screw would stand out of the plate


class Length(NamedTuple):
    """In mm. The grip lies between the head and the start of the thread that holds."""

    length: float
    grip: float
    engaged: float
    counterbore: float = 0  # its depth in the plate
    cautions: tuple[str, ...] = ()


def stock_lengths(d: float) -> list[float]:
    return [length for length in _LENGTHS if length >= 1.5 * d]


def into_plate(
    screw: Screw, grip: float, needed: float, thickness: float, printed: float = 0
) -> Length:
    """The printed length if it serves, or else the shortest that does."""
    reach = min(needed, thickness) - 1e-6
    stock = stock_lengths(screw.d)
    length = next((each for each in stock if each - grip >= reach), stock[-1])
    if length - grip > thickness + 1e-6:
        length = next((each for each in stock if each - grip >= _NEARLY * reach), length)
    if printed - grip >= reach and (printed - grip <= thickness or printed < length):
        length = printed
    engaged, cautions = min(length - grip, thickness), []
    if thickness < needed - 1e-6 or engaged < _NEARLY * needed - 1e-6:
        cautions.append(
            f"Too little thread: {_mm(engaged)} of the {_mm(needed)} needed. Take a thicker plate."
        )
    if (beyond := length - grip - thickness) > 1e-6:
        cautions.append(f"The screws stand {_mm(beyond)} out of the plate's far side.")
    return Length(length, grip, engaged, 0, tuple(cautions))


def into_part(
    screw: Screw, thickness: float, passed: float, depth: float, wanted: float, least: float
) -> Length:
    """Through the plate, and `passed` mm more, into a thread `depth` deep.

    A counterbore makes up the step between two lengths, and sinks the head if the plate allows.
    """
    d, most = screw.d, depth - math.ceil(screw.pitch) / 2
    wanted, thinnest = min(wanted, most), min(_UNDER_THE_HEAD * d, thickness)
    stock = stock_lengths(d)
    usual = [each for each in stock if each <= max(10 * d, passed + 5 * d)]

    def left_under_head(length: float, thickest: float) -> float | None:
        plate = min(thickest, length - passed - wanted)
        plate = max(plate, thinnest)
        fits = plate <= thickest and wanted - 1e-6 <= length - passed - plate <= most + 1e-6
        return plate if fits else None

    def counterbored(thickest: float) -> Length | None:
        for length in reversed(usual):
            if (plate := left_under_head(length, thickest)) is not None:
                return _judged(length, plate + passed, thickness - plate, least)
        return None

    if found := counterbored(thickness - d - _HEAD_SUNK_MM):
        return found
    # A counterbore that cannot sink the head is not worth a little more thread.
    enough = max(least, _NEARLY_IN_A_PART * wanted)
    if plain := [each for each in usual if enough <= each - passed - thickness <= most]:
        return _judged(plain[-1], thickness + passed, 0, least)
    if found := counterbored(thickness):
        return found
    # The plate is too thin to make up the step.
    short = [each for each in stock if least <= each - passed - thinnest <= most]
    if short:
        return _judged(short[-1], thinnest + passed, thickness - thinnest, least)
    length = next((each for each in stock if each - passed - thickness >= wanted), stock[-1])
    washers = length - passed - thickness - wanted
    caution = (
        f"The screws bottom in their holes unless {_mm(washers)} of washers lie under each head. "
        "Fit those, or take a thicker plate."
    )
    found = _judged(length, length - wanted, 0, least)
    return found._replace(cautions=(caution, *found.cautions))


def _judged(length: float, grip: float, counterbore: float, least: float) -> Length:
    engaged, cautions = length - grip, []
    if engaged < least - 1e-6:
        cautions.append(
            f"Too little thread: the part's hole allows {_mm(engaged)} of the {_mm(least)} "
            "needed. Ask the maker for the torque."
        )
    return Length(length, grip, engaged, counterbore, tuple(cautions))


def _mm(value: float) -> str:
    return f"{format_plain(value, 2)} mm"
