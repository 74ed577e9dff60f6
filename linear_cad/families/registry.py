"""Finds the family, and through it the part, that an order code names."""

import warnings
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from linear_cad.base.errors import InputError, InputWarning, quoted, suggestion
from linear_cad.catalog.library import Tables
from linear_cad.catalog.own import family_tables, own_folder
from linear_cad.catalog.part_numbers import number_forms
from linear_cad.families.drives.rack_and_pinion import RackAndPinion
from linear_cad.families.guides.ball_rail.rules import BallRailRules
from linear_cad.families.guides.cage_guide.rules import CageGuideRules
from linear_cad.families.guides.roller_guide.rules import RollerGuideRules
from linear_cad.families.guides.shaft_guide.rules import ShaftGuideRules
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Variant
from linear_cad.toolkit.roles import DriveRules, GuideRules
from linear_cad.toolkit.typed_codes import compact, not_sold_of_any, tidy

_SHORTEST_FRAGMENT = 3  # characters; a shorter part of a code or a word would match too much
_PUNCTUATION_TO_SPACES = str.maketrans("(),/-", "     ")

# Each by the name of the family that sells its parts.
GUIDE_TYPES: Mapping[str, type[GuideRules[Any]]] = {
    rules.family_type.name: rules
    for rules in (BallRailRules, ShaftGuideRules, RollerGuideRules, CageGuideRules)
}
DRIVE_TYPES: Mapping[str, type[DriveRules[Any]]] = {RackAndPinion.family_type.name: RackAndPinion}
FAMILY_TYPES: Mapping[str, type[Family]] = {
    name: rules.family_type for name, rules in (*GUIDE_TYPES.items(), *DRIVE_TYPES.items())
}


def family(name: str) -> Family:
    """Returns the family called `name`, on the tables that are now in use."""
    if name not in FAMILY_TYPES:
        raise InputError(f"There is no family {quoted(name)}. {suggestion(name, FAMILY_TYPES)}")
    return _family(name, family_tables(name))


@lru_cache(maxsize=8)
def _family(name: str, tables: Tables) -> Family:
    """Makes the family once for these tables, and warns of contradictions in a user's rows."""
    new_family = FAMILY_TYPES[name](tables)
    try:
        faults = list(new_family.cross_check()) if tables.have_own_rows else []
    except InputError as error:
        faults = [str(error)]
    for fault in faults:
        warnings.warn(fault, InputWarning, stacklevel=2)
    return new_family


def guide(name: str) -> GuideRules[Any]:
    """The rules by which the family with this `name` is rated as a guide."""
    return GUIDE_TYPES[name](family(name))


def drive_beside(name: str) -> DriveRules[Any] | None:
    """The rules of the drive that is sold with the guide family `name`, if there is one."""
    return DRIVE_TYPES[name](family(name)) if name in DRIVE_TYPES else None


def own_keys(name: str) -> list[str]:
    """The keys of the axis file, as section.key, that the family `name` reads and others do not."""
    roles = (GUIDE_TYPES, DRIVE_TYPES)
    return [key for types in roles if name in types for key in types[name].own_keys]


def families(only: str | None = None) -> Iterator[Family]:
    """Yields every family, or `only` the one of that name.

    They come one by one, so that a search reads no more tables than it must.
    """
    return map(family, [only] if only else FAMILY_TYPES)


def part(code: str | Part) -> Part:
    """Returns the part that an order `code` names, such as "R0445 202 31, 771 mm".

    A Part is returned as it is. For a code that is not sold, InputError offers the nearest.
    """
    if isinstance(code, Part):
        return code
    if not isinstance(code, str) or not code.strip():
        raise InputError(f"{quoted(code)} is no order code. Give text such as 'R0442 212 01'.")
    text = tidy(code)
    for spelling in _spellings(text):
        for seller in _in_order_of_asking(spelling):
            if named := seller.parse(spelling):
                return named
    if faults := [fault for each in families() for fault in each.tables.faults]:
        raise InputError(f"{faults[0]} Until that is mended, {quoted(code)} cannot be found.")
    sold = [(variant.part_number, variant.row.table.kind) for _, variant in search()]
    raise not_sold_of_any(text, sold)


def _spellings(text: str) -> Iterator[str]:
    """Yields the text, and then with a maker's letters in front where that makes a part number.

    Bare digits may be anyone's number, so those are the last guess.
    """
    yield text
    for form in number_forms():
        if form.read(form.letters + text):
            yield form.letters + text


def _in_order_of_asking(code: str) -> Iterator[Family]:
    """A family in which a user's own row has the code comes first; one with a fault comes last."""
    if own_folder() is None:
        return families()

    def rank(seller: Family) -> int:
        try:
            return 0 if seller.own_lookup(code) else 1
        except InputError:
            return 2

    return iter(sorted(families(), key=rank))


class SearchHit(NamedTuple):
    """A variant that `search` found, and the family that sells it."""

    family: Family
    variant: Variant


def search(text: str = "", only: str | None = None, maker: str | None = None) -> list[SearchHit]:
    """Returns the variants whose code holds `text`, or whose description holds each of its words.

    `only` keeps to the family of that name, and `maker` to the makers whose name holds it.
    """
    tidied = tidy(text)
    code = compact(tidied)
    words = tidied.replace(",", " ").split()
    hits = []
    for seller in families(only):
        for series in seller.series:
            context = f"{seller.name} {seller.title} {series.kind}"
            for variant in series.variants:
                if not is_made_by(variant.row.table.maker, maker):
                    continue
                if (
                    not words
                    or _code_holds(variant, code)
                    or _is_described(variant, context, words)
                ):
                    hits.append(SearchHit(seller, variant))
    return hits


def is_made_by(name: str, wanted: str | None) -> bool:
    """Whether a maker's `name` holds the text `wanted`, in any case. None wants any maker."""
    return not wanted or wanted.strip().casefold() in name.casefold()


def require_maker(wanted: str | None) -> None:
    """Raises InputError, and lists the makers, if `wanted` is given but names none of them."""
    if not wanted:
        return
    all_series = [series for seller in families() for series in seller.series if series.variants]
    makers = sorted({series.variants[0].row.table.maker for series in all_series})
    if not any(is_made_by(name, wanted) for name in makers):
        raise InputError(f"There is no maker {quoted(wanted)}. Use one of: {', '.join(makers)}.")


def _code_holds(variant: Variant, fragment: str) -> bool:
    if len(fragment) < _SHORTEST_FRAGMENT:
        return False
    return any(fragment in compact(code) for code in (variant.part_number, *variant.aliases))


def _is_described(variant: Variant, context: str, words: list[str]) -> bool:
    """Whether each of `words` stands in the variant's description, or in its `context`."""
    options = " ".join(variant.options.values())
    text = f"{context} {variant.row.table.maker} {variant.series} {variant.title} {options}".upper()
    known = {*text.split(), *text.translate(_PUNCTUATION_TO_SPACES).split(), "SIZE"}

    def is_known(word: str) -> bool:
        if len(word) < _SHORTEST_FRAGMENT:  # a size or a class letter must match whole
            return word in known
        return word in known or any(other.startswith(word) for other in known)

    return all(map(is_known, words))
