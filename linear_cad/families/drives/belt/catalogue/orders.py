"""Finds or specifies the part that a code asks for."""

import re
from collections.abc import Iterator

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.families.drives.belt.catalogue import belts, made_parts, pulleys
from linear_cad.families.drives.belt.catalogue.codes import (
    Request,
    kind_named,
    read_fields,
    read_request,
)
from linear_cad.families.drives.belt.catalogue.sections import Section
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Lookup, Variant
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, not_sold, read_values

# A sold pulley's own number, such as 21T5/20-2 or 20-5M-15.
_PULLEY_NUMBER = re.compile(r"\d\d ?T\d+/\d+-\d\b|\d\d[ -]\dM[ -]\d\d\b")
_CLOSED_LOOP = re.compile(r"(HTD ?)?\d{3,}[ -](\dM|\dGT|GT\d)\b")
_LAYOUT = re.compile(r", PULLEYS (\d+(?:\.\d+)?), CENTRES (\d+(?:\.\d+)?)$")
# T10 is a lead screw too, and 3M may be anything. With an X or a comma, a lead or length follows.
_UNCLEAR_NAME = re.compile(r"(T\d+|\dM\b)(?P<then> ?[X,])?")
_FIELDS_OF_KIND = {
    "pulley": ("teeth", "bore"),
    "idler": ("teeth", "bore"),
    "belt-clamp": ("height",),
    "idler-bracket": ("teeth", "height"),
}
_EXAMPLES = {
    "pulley": "pulley, 20 teeth, bore 5",
    "idler": "idler, 20 teeth",
    "belt-clamp": "clamp, height 20",
    "idler-bracket": "idler bracket, 20 teeth, height 40",
}


def parse(family: Family, code: str) -> Part | None:
    """The part of `family` that the tidied `code` names; None if it is another family's."""
    own = family.own_lookup(code)
    # The number of a user's belt also starts the codes of its pulleys.
    if own and (own.variant.row.table.kind != "belt" or kind_named(own.rest) == "belt"):
        return _numbered(family, own, code)
    if _PULLEY_NUMBER.match(code):
        found = family.lookup(code)
        if found is None:
            sold = [each.part_number for each in _of_kind(family, "pulley")]
            raise not_sold(code, sold, "name it like T5-10 pulley, 22 teeth, bore 8")
        return _numbered(family, found, code)
    if _CLOSED_LOOP.match(code):
        raise InputError(
            f"{quoted(code)} is a closed belt, and the catalogue has open lengths only. "
            "Write profile, width and length, as in 2GT-6, 1200 mm."
        )
    makers = {each.row.table.maker.upper() for each in _of_kind(family, "belt")}
    request = read_request(family.tables, code, makers)
    if request is None:
        return None
    if request.kind == "belt":
        return _belt(family, request, code)
    return _for_a_belt(family, request)


def _of_kind(family: Family, kind: str) -> Iterator[Variant]:
    return (each for each in family.variants.values() if each.row.table.kind == kind)


def _numbered(family: Family, found: Lookup, code: str) -> Part:
    variant, rest = found
    if variant.row.table.kind == "belt":
        example = f"{variant.part_number}, 1200 mm"
        layout = _LAYOUT.search(rest)
        values = read_values(_LAYOUT.sub("", rest), LENGTH_SYMBOLS, example)
        belt = family.make(variant, values)
        return belts.laid(belt, float(layout[1]), float(layout[2])) if layout else belt
    numbers = read_fields(rest, code, {})
    if numbers.keys() - {"bore"}:
        raise InputError(
            f"{variant.part_number} takes only a bore. Write it like {variant.part_number}, bore 8."
        )
    return family.make(variant, numbers)


def _belt(family: Family, request: Request, code: str) -> Part | None:
    profile = request.profile.key
    of_profile = [each for each in _of_kind(family, "belt") if each.options["profile"] == profile]
    # A belt that only its bare name stands for is the same under any maker's.
    has_makers_rows = any(each.part_number.upper().split()[1:] for each in of_profile)
    prefix = f"{request.maker} " if request.maker and has_makers_rows else ""
    sold = {
        each.row["width"]: each
        for each in of_profile
        if each.part_number.upper() == f"{prefix}{profile}-{each.options['width']}".upper()
    }
    width = request.numbers.get("width")
    unclear = None if "BELT" in code else _UNCLEAR_NAME.match(code)
    if unclear and profile.startswith("T") and (width not in sold or unclear["then"]):
        return None
    if unclear and width is None:
        return None
    if not sold:
        raise not_sold(code, [each.part_number for each in of_profile])
    if width not in sold:
        cause = (
            "The width is missing" if width is None else f"{quoted(code)} is not in the catalogue"
        )
        widths = ", ".join(map(format_plain, sorted(sold)))
        raise InputError(
            f"{cause}. The tables have {prefix}{profile} belts in the widths {widths} mm; "
            f"write it like {sold[min(sold)].part_number}, 1200 mm."
        )
    return _numbered(family, Lookup(sold[width], request.rest), code)


def _for_a_belt(family: Family, request: Request) -> Part:
    """A pulley, an idler or a made part."""
    kind = request.kind
    numbers = request.numbers
    section = _section(family, request)
    example = f"{section.name} {_EXAMPLES[kind]}"
    fields = _FIELDS_OF_KIND[kind]
    if surplus := sorted(numbers.keys() - {"width", *fields}):
        raise InputError(f"This part takes no {surplus[0]}. Write it like {example}.")
    if missing := [name for name in fields if name not in numbers and name != "bore"]:
        raise InputError(f"The code gives no {missing[0]}. Write it like {example}.")
    if kind == "belt-clamp":
        return made_parts.make_clamp(family.tables, section, numbers["height"])
    if kind == "idler-bracket":
        idler = wheel(family, section, "idler", numbers["teeth"], None)
        return made_parts.make_idler_bracket(section, idler, numbers["height"])
    return wheel(family, section, kind, numbers["teeth"], numbers.get("bore"))


def _section(family: Family, request: Request) -> Section:
    """The width must be that of a belt or pulley in the tables, so that no bore is taken for it."""
    profile = request.profile
    widths = {
        each.row["width"]
        for each in family.variants.values()
        if each.options["profile"] == profile.key
    }
    usual = profile["usual_width"] if profile.has("usual_width") else None
    width = request.numbers.get("width", usual)
    if width is None or width not in widths:
        cause = (
            "The belt's width is missing" if width is None else f"No such belt is {width:g} mm wide"
        )
        example = f"{profile.key}-{min(widths, default=10):g} {_EXAMPLES[request.kind]}"
        listed = ", ".join(map(format_plain, sorted(widths)))
        raise InputError(f"{cause}. {profile.key} comes {listed} mm wide; write it like {example}.")
    return Section(profile, width)


def wheel(family: Family, section: Section, kind: str, teeth: float, bore: float | None) -> Part:
    """A `kind`, pulley or idler, of `family` for `section`, with `teeth` and a `bore` in mm.

    It is a sold one if any takes that bore, a user's own first. Without a bore, it has the bore
    that it is sold with.
    """
    count = pulleys.require_teeth(teeth)
    options = section.options | {"teeth": str(count)}
    sold = [each for each in _of_kind(family, kind) if each.options == options]
    for variant in sorted(sold, key=lambda each: not each.row.own):
        if bore is None:
            return family.make(variant, {})
        smallest, largest = pulleys.bore_range_mm(family.tables, variant.row)
        if smallest <= bore <= largest:
            return family.make(variant, {"bore": bore})
    if bore is None and kind == "pulley":
        raise InputError(
            f"The bore is missing. Write it like {pulleys.code_of(section, kind, count, 5)}."
        )
    if bore is None:
        bore = pulleys.usual_axle_mm(section, count)
    return pulleys.make_specified(section, kind, count, bore)
