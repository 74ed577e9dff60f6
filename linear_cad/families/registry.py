"""Finds the family, and through it the part, that an order code names."""

import re
import warnings
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile
from typing import TYPE_CHECKING, Any, NamedTuple

from linear_cad.base.errors import InputError, InputWarning, quoted, suggestion
from linear_cad.base.lazy import ImportedOnUse
from linear_cad.catalog.library import Tables, shipped_catalogues
from linear_cad.catalog.makers import shipped_maker_words, words_of
from linear_cad.catalog.own import family_tables, own_folder
from linear_cad.catalog.part_numbers import number_forms
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Variant
from linear_cad.toolkit.typed_codes import compact, not_sold_of_any, tidy

if TYPE_CHECKING:
    from linear_cad.toolkit.roles import DriveRules, GuideRules, MotorRules

_SHORTEST_FRAGMENT = 3  # characters; a shorter part of a code or a word would match too much
_PUNCTUATION_TO_SPACES = str.maketrans("(),/-", "     ")
_NUMBER = r"\d+(?:\.\d+)?"
_WITH_UNIT = re.compile(rf"({_NUMBER}) (W|NM)\b")
_MM_AFTER_A_NUMBER = re.compile(r"(?<=\d) ?MM\b")
_LAST_TWO_NUMBERS = re.compile(rf"(.+?) ({_NUMBER})(?: | ?X ?)({_NUMBER})")

_GUIDES = "linear_cad.families.guides"
_DRIVES = "linear_cad.families.drives"

# A command imports only the families that it uses. A code is offered to them in this order.
FAMILY_TYPES: Mapping[str, type[Family]] = ImportedOnUse(
    {
        "ball-rail": f"{_GUIDES}.ball_rail.family:BallRails",
        "shaft-guide": f"{_GUIDES}.shaft_guide.family:ShaftGuides",
        "roller-guide": f"{_GUIDES}.roller_guide.family:RollerGuides",
        "cage-guide": f"{_GUIDES}.cage_guide.family:CageGuides",
        "motor": "linear_cad.families.motors.family:Motors",
        "belt": f"{_DRIVES}.belt.family:Belts",
        "screw": f"{_DRIVES}.screw.family:Screws",
        "drive-mount": f"{_DRIVES}.mounts.family:DriveMounts",
    }
)
# The rules of each role, by the name of the family that sells the parts.
GUIDE_TYPES: "Mapping[str, type[GuideRules[Any]]]" = ImportedOnUse(
    {
        "ball-rail": f"{_GUIDES}.ball_rail.rules:BallRailRules",
        "shaft-guide": f"{_GUIDES}.shaft_guide.rules:ShaftGuideRules",
        "roller-guide": f"{_GUIDES}.roller_guide.rules:RollerGuideRules",
        "cage-guide": f"{_GUIDES}.cage_guide.rules:CageGuideRules",
    }
)
DRIVE_TYPES: "Mapping[str, type[DriveRules[Any]]]" = ImportedOnUse(
    {
        "roller-guide": f"{_DRIVES}.rack_and_pinion:RackAndPinion",
        "screw": f"{_DRIVES}.screw.rules:ScrewRules",
        "belt": f"{_DRIVES}.belt.rules:BeltRules",
    }
)
_MOTOR_TYPES: "Mapping[str, type[MotorRules[Any]]]" = ImportedOnUse(
    {"motor": "linear_cad.families.motors.rules:StepperAndServoRules"}
)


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


def guide(name: str) -> "GuideRules[Any]":
    """The rules by which the family with this `name` is rated as a guide."""
    return GUIDE_TYPES[name](family(name))


def drive(name: str) -> "DriveRules[Any] | None":
    """The rules by which the family with this `name` is rated as a drive; None if it sells none."""
    return DRIVE_TYPES[name](family(name)) if name in DRIVE_TYPES else None


def motor() -> "MotorRules[Any]":
    """The rules by which motors are rated."""
    return _MOTOR_TYPES["motor"](family("motor"))


def own_keys(name: str) -> list[str]:
    """The keys of the axis file, as section.key, that the family `name` reads and others do not."""
    roles = (GUIDE_TYPES, DRIVE_TYPES)
    return [key for types in roles if name in types for key in types[name].own_keys]


def families(only: str | None = None) -> Iterator[Family]:
    """Yields every family, or `only` the one of that name.

    They come one by one, so that a search reads no more tables than it must.
    """
    return map(family, [only] if only else FAMILY_TYPES)


def guide_families(only: str | None = None) -> Iterator[Family]:
    """Yields the families of guides, or `only` the one of that name."""
    if only and only not in GUIDE_TYPES:
        message = f"There is no family of guides {quoted(only)}. {suggestion(only, GUIDE_TYPES)}"
        if only in FAMILY_TYPES:
            message += " To have a drive or a motor chosen, give its kind in [drive] or [motor]."
        raise InputError(message)
    return map(family, [only] if only else GUIDE_TYPES)


def drive_train_families() -> Iterator[Family]:
    """Yields all other families: those of drives, of their mounts and of motors."""
    return (family(name) for name in FAMILY_TYPES if name not in GUIDE_TYPES)


def part(code: str | Part) -> Part:
    """Returns the part that an order `code` names, such as "R0445 202 31, 771 mm".

    A Part is returned as it is. For a code that is not sold, InputError offers the nearest.
    """
    if isinstance(code, Part):
        return code
    if not isinstance(code, str) or not code.strip():
        raise InputError(f"{quoted(code)} is no order code. Give text such as 'R0442 212 01'.")
    return _part_among(FAMILY_TYPES, code)


def guide_part(code: str) -> Part:
    """Returns the part that `code` names, as if there were only the families of guides."""
    return _part_among(GUIDE_TYPES, code)


def _part_among(names: Collection[str], code: str) -> Part:
    text = tidy(code)
    for spelling in _spellings(text):
        for seller in _in_order_of_asking(names, spelling):
            if named := seller.parse(spelling):
                return named
    if faults := [fault for name in names for fault in family(name).tables.faults]:
        raise InputError(f"{faults[0]} Until that is mended, {quoted(code)} cannot be found.")
    variants = [hit.variant for name in names for hit in search(only=name)]
    sold = [(variant.part_number, variant.row.table.kind) for variant in variants]
    raise not_sold_of_any(text, sold)


def _spellings(text: str) -> Iterator[str]:
    """Yields the text, and then with a maker's letters in front where that makes a part number.

    Bare digits may be anyone's number, so those are the last guess.
    """
    yield text
    for form in number_forms():
        if form.read(form.letters + text):
            yield form.letters + text


def _in_order_of_asking(names: Collection[str], code: str) -> Iterator[Family]:
    """A family in which a user's own row has the code comes first; one with a fault comes last."""
    if own_folder() is None:
        return map(family, names)

    def rank(seller: Family) -> int:
        try:
            return 0 if seller.own_lookup(code) else 1
        except InputError:
            return 2

    return iter(sorted(map(family, names), key=rank))


class SearchHit(NamedTuple):
    """A variant that `search` found, and the family that sells it."""

    family: Family
    variant: Variant


def search(text: str = "", only: str | None = None, maker: str | None = None) -> list[SearchHit]:
    """Returns the variants whose code holds `text`, or that answer to each of its words.

    A word may be of a code, an alias or the description. The kind that a word names comes first.
    `only` keeps to the family of that name, and `maker` to the makers whose name holds it.
    A maker's name alone as `text` finds that maker's parts. Before other words it narrows the hits
    to that maker's, if there are any: THK LM8UU is listed under many makers.
    """
    tidied = tidy(text)
    code = compact(tidied)
    words = _MM_AFTER_A_NUMBER.sub("", tidied).replace(",", " ").split()
    hits = []
    for seller in families(only):
        for series in seller.series:
            context = f"{seller.search_words} {series.kind}"
            for variant in series.variants:
                if not is_made_by(variant.row.table.maker, maker):
                    continue
                if (
                    not words
                    or _code_holds(variant, code)
                    or _is_described(variant, context, words)
                ):
                    hits.append(SearchHit(seller, variant))
    hits = hits or list(_made_to_size(" ".join(words), only, maker))
    hits.sort(key=lambda hit: hit.variant.row.table.kind.upper() not in words)
    named = _makers_in_front(text)
    if not named:
        return hits
    of_named_makers = [hit for hit in hits if hit.variant.row.table.maker in named]
    return hits if words and not of_named_makers else of_named_makers


def _made_to_size(text: str, only: str | None, maker: str | None) -> Iterator[SearchHit]:
    """Yields the parts that can be ordered with the two sizes that end `text`: COUPLING 8 10."""
    sized = _LAST_TWO_NUMBERS.fullmatch(text)
    if sized is None:
        return
    description, *sizes = sized.groups()
    for seller, variant in search(description, only, maker):
        names = [parameter.name for parameter in variant.parameters]
        if len(names) != len(sizes):
            continue
        try:
            made = seller.make(variant, dict(zip(names, map(float, sizes), strict=True)))
        except InputError:
            continue  # it is not sold in these sizes
        yield SearchHit(seller, replace(variant, example=made.order_code))


def _makers_in_front(text: str) -> set[str]:
    """Returns the shipped makers with whose name, or a word of it, `text` starts."""
    typed_words = re.findall(r"\w+", text.upper())
    in_front = set(takewhile(lambda word: word in shipped_maker_words(), typed_words))
    return {
        catalogue.maker
        for catalogue in shipped_catalogues()
        if in_front & words_of([catalogue.maker, *catalogue.other_names])
    }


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
    """Whether each of `words` stands in the variant's description, codes or `context`."""
    options = " ".join(variant.options.values())
    text = f"{context} {variant.row.table.maker} {variant.series} {variant.title} {options}".upper()
    known = {*text.split(), *text.translate(_PUNCTUATION_TO_SPACES).split(), "SIZE"}
    known |= {number + unit for number, unit in _WITH_UNIT.findall(text)}
    codes = " ".join((variant.part_number, *variant.aliases)).upper()
    code_words = (*codes.split(), *codes.translate(_PUNCTUATION_TO_SPACES).split())
    # Bare digits or letters of a code would pass for a size or a class.
    known |= {word for word in code_words if not (word.isdigit() or word.isalpha())}

    def is_known(word: str) -> bool:
        if len(word) < _SHORTEST_FRAGMENT:  # a size or a class letter must match whole
            return word in known
        return word.removesuffix("S") in known or any(other.startswith(word) for other in known)

    return all(map(is_known, words))
