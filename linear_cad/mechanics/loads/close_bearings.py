"""Bearings that stand close together on a rail carry less than their number suggests.

THK prints two corrections for bearings that touch: a contact factor on the ratings, and a lever for
moments that is shorter than their spacing. Both fade out by 1.5 lengths, on straight lines that are
our own. For a maker who prints neither, THK's are borrowed.
"""

from typing import Literal, NamedTuple

import numpy as np

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.series_rules import Facts, series_rule
from linear_cad.mechanics.verdict.rating import GuideRating

# Between the centres of two bearings, in their lengths.
_TOUCHING = 1.2
_APART = 1.5


class Correction(NamedTuple):
    """A factor, and whether it rests on another maker's figure."""

    factor: float = 1
    is_borrowed: bool = False

    @property
    def unborrowed(self) -> float:
        """The factor by the maker's own figures alone."""
        return 1 if self.is_borrowed else self.factor


def apply_contact_factor(rating: GuideRating, facts: Facts, length_mm: float) -> Correction:
    """f_C on C and C0, for bearings of `length_mm`. It is recorded in `rating` if it is under 1.

    The `facts` of the series list it for two, three and four bearings.
    """
    guide = rating.duty.axis.guide
    rule = series_rule(facts, "contact factors")
    if not all(0 < each <= 1 for each in rule.numbers):
        raise InputError(
            f"The contact factors {facts['contact factors']!r} of a table must lie between 0 and "
            "1. Write them like 0.81, 0.72, 0.66."
        )
    lengths_apart = guide.carriage_spacing_mm / length_mm
    if guide.carriages_per_rail == 1 or lengths_apart >= _APART:
        return Correction()
    touching = rule.numbers[min(guide.carriages_per_rail - 2, len(rule.numbers) - 1)]
    factor = round(float(np.interp(lengths_apart, (_TOUCHING, _APART), (touching, 1))), 3)
    whose = f"{rule.lender}'s, as this maker prints none" if rule.lender else "the maker's"
    source = (
        f"the contact factor for {guide.carriages_per_rail} bearings that touch is {touching:g} "
        f"({whose}), and rises to 1 at {_APART} lengths apart"
    )
    is_printed = factor == touching and not rule.lender
    rating.use("f_C", Figure(factor, "-", "printed" if is_printed else "derived", source))
    message = f"The ratings count {factor:g} times: {source}."
    rating.add_finding("note", "contact factor", message, code="contact-factor")
    return Correction(factor, bool(rule.lender))


def apply_pair_factor(
    rating: GuideRating, moment: str, lever_mm: float, length_mm: float, is_borrowed: bool
) -> Correction:
    """The factor on a `moment` that neighbours take as a pair of forces: spacing / lever.

    Where bearings of `length_mm` touch, their outer balls take most of the moment, so that only
    `lever_mm` counts, which `is_borrowed` or printed. A factor above 1 is recorded in `rating`.
    """
    guide = rating.duty.axis.guide
    spacing = guide.carriage_spacing_mm
    apart = _APART * length_mm
    if guide.carriages_per_rail == 1 or spacing >= apart:
        return Correction()
    lever = float(np.interp(spacing, (length_mm, apart), (lever_mm, apart)))
    if lever >= spacing:
        return Correction()
    whose = "THK's figure, as this maker prints none," if is_borrowed else "the maker's figure"
    rule = f"spacing / lever = {spacing:g} / {lever:.4g}, from {whose} for two that touch"
    factor = round(spacing / lever, 3)
    rating.use(f"factor on {moment}", Figure(factor, "-", "derived", rule))
    message = f"The bearings stand so close that {moment} counts {factor:g} times: {rule}."
    rating.add_finding("note", "close pair", message, code="close-pair")
    return Correction(factor, is_borrowed)


def borrowed_lever_mm(kind: Literal["carriage", "bushing"], length_mm: float) -> float:
    """The lever of two bearings of this `kind` and `length_mm` that touch, by THK's figures."""
    return series_rule({}, f"pair lever of a {kind}").numbers[0] * length_mm
