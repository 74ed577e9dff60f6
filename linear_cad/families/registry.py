"""Finds the family, and through it the part, that an order code names."""

import warnings
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from linear_cad.base.errors import InputError, InputWarning, quoted, suggestion
from linear_cad.catalog.library import Tables
from linear_cad.catalog.own import family_tables, own_folder
from linear_cad.families.drives.rack_and_pinion import RackAndPinion
from linear_cad.families.guides.ball_rail.rules import BallRailRules
from linear_cad.families.guides.cage_guide.rules import CageGuideRules
from linear_cad.families.guides.roller_guide.rules import RollerGuideRules
from linear_cad.families.guides.shaft_guide.rules import ShaftGuideRules
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Variant
from linear_cad.toolkit.roles import DriveRules, GuideRules
from linear_cad.toolkit.typed_codes import compact, not_sold_of_any, split_rexroth_number, tidy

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
    if name not in FAMILY_TYPES:
        raise InputError(f"There is no family {quoted(name)}. {suggestion(name, FAMILY_TYPES)}")
    return _family(name, family_tables(name))


@lru_cache(maxsize=8)
def _family(name: str, tables: Tables) -> Family:
    made = FAMILY_TYPES[name](tables)
    try:
        faults = list(made.cross_check()) if tables.have_own_rows else []
    except InputError as error:
        faults = [str(error)]
    for fault in faults:
        warnings.warn(fault, InputWarning, stacklevel=2)
    return made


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
    """One by one, so that a search reads no more tables than it must."""
    return map(family, [only] if only else FAMILY_TYPES)


def part(code: str | Part) -> Part:
    """The part that an order code names, such as "R0445 202 31, 771 mm"."""
    if isinstance(code, Part):
        return code
    if not isinstance(code, str) or not code.strip():
        raise InputError(f"{quoted(code)} is no order code. Give text such as 'R0442 212 01'.")
    text = tidy(code)
    # Nine digits may be anyone's number, so Rexroth's is the last guess.
    for spelling in (text, f"R{text}") if split_rexroth_number(f"R{text}") else (text,):
        for each in _in_order_of_asking(spelling):
            if found := each.parse(spelling):
                return found
    if faults := [fault for each in families() for fault in each.tables.faults]:
        raise InputError(f"{faults[0]} Until that is mended, {quoted(code)} cannot be found.")
    raise not_sold_of_any(text, ((each.part_number, each.row.table.kind) for _, each in search()))


def _in_order_of_asking(code: str) -> Iterator[Family]:
    """A family in which a user's own row has the code comes first; one with a fault comes last."""
    if own_folder() is None:
        return families()

    def rank(each: Family) -> int:
        try:
            return 0 if each.own_lookup(code) else 1
        except InputError:
            return 2

    return iter(sorted(families(), key=rank))


def search(
    text: str = "", only: str | None = None, maker: str | None = None
) -> list[tuple[Family, Variant]]:
    """The variants whose code holds `text`, or whose description holds each of its words."""
    tidied = tidy(text)
    code, words = compact(tidied), tidied.replace(",", " ").split()
    return [
        (each, variant)
        for each in families(only)
        for series in each.series
        for variant in series.variants
        if is_made_by(variant.row.table.maker, maker)
        and (
            not words
            or _names(variant, code)
            or _describes(f"{each.name} {each.title} {series.kind}", variant, words)
        )
    ]


def is_made_by(name: str, wanted: str | None) -> bool:
    return not wanted or wanted.strip().casefold() in name.casefold()


def require_maker(wanted: str | None) -> None:
    makers = (
        sorted(
            {
                series.variants[0].row.table.maker
                for each in families()
                for series in each.series
                if series.variants
            }
        )
        if wanted
        else []
    )
    if wanted and not any(is_made_by(name, wanted) for name in makers):
        raise InputError(f"There is no maker {quoted(wanted)}. Use one of: {', '.join(makers)}.")


def _names(variant: Variant, code: str) -> bool:
    codes = (variant.part_number, *variant.aliases)
    return len(code) > 2 and any(code in compact(known) for known in codes)


def _describes(context: str, variant: Variant, words: list[str]) -> bool:
    options = " ".join(variant.options.values())
    text = f"{context} {variant.row.table.maker} {variant.series} {variant.title} {options}".upper()
    known = {*text.split(), *text.translate(str.maketrans("(),/-", "     ")).split(), "SIZE"}
    # A size or a class letter must match whole; a word may be begun.
    return all(
        word in known or (len(word) > 2 and any(other.startswith(word) for other in known))
        for word in words
    )
