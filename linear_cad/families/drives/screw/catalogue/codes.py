"""The series of nuts, and their codes as people type them."""

import re
from typing import NamedTuple

from linear_cad.base.errors import InputError, MissingLength, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.families.drives.screw.catalogue import ends
from linear_cad.families.drives.screw.catalogue.nuts import NutSpec
from linear_cad.toolkit.family import Family, Lookup, Parameter, Series, Variant
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, compact, not_sold, read_values

NUT_KINDS = ("ball-nut", "lead-nut")
EXAMPLE_LENGTH_MM = 600
LENGTH = Parameter("length", "overall length of the screw; without it, the nut alone")
_BELT_SIZES = ("5", "10", "20")  # T5, T10 and T20 are also timing belts

_PART_WORDS = re.compile(r"\b(?:(?:BALL|LEAD) ?(?:SCREW|NUT)|SCREW|NUT|WITH|AND|ENDS?)\b")
_MOUNT_WORDS = re.compile(r"\b(?:BLOCK|HOUSING)\b")  # as in "T8 nut block"
_BALL_WORDS = re.compile(r"\bBALL ?(?:SCREW|NUT)\b")
_PADDED_SIZE = re.compile(r"^(SF[A-Z])[ -]?0(?=\d{4})")  # TBI writes SFU01605
_BALL_SERIES = re.compile(r"(?:SF[USE]R?|RM|BTK|BLK|WTF)[ -]?\d{4}|R\d\d-\d\d?(?![\d ])|FEM-?E")
_THREAD = re.compile(r"(?P<letters>TR?)[ -]?(?P<size>\d\d?)(?!\d)")
_LEAD = r"(?P<lead>\d\d?(?:\.\d)?)(?![\d.])"
_LEAD_FORMS = (
    re.compile(rf"\bLEAD ?[=:]? ?{_LEAD}(?: ?MM)?"),
    re.compile(rf"(?<![\d.]){_LEAD} ?MM LEAD\b"),
    re.compile(rf"^ ?[X*-] ?{_LEAD}"),
)
_PITCH = re.compile(r"\(? ?(?<![A-Z])P(?:ITCH)? ?(?P<pitch>\d(?:\.\d)?)(?: ?MM)? ?\)?")
_MATERIAL = re.compile(r"\b(?:PLASTIC|BRASS|POM)\b")
_UNIT = re.compile(
    r"(?<![A-Z])(?:(?P<first>[A-Z]K)/?)?(?P<style>[A-Z][KF]) ?(?P<size>\d+)|\bFREE\b"
)
_NOT_MACHINED = re.compile(r"\b(?:UNMACHINED|PLAIN)\b")
_KEYWAY = re.compile(r"\bKEYWAY\b")
_CLASS = re.compile(r"(?<![A-Z])([CT]\d\d?)(?: ?T)?\b")  # THK ends a rolled screw's code with T
_LENGTH_BEFORE_L = re.compile(r"(?<=\d)L\b")  # THK writes +500L
_JOINING_MARKS = re.compile(r"^ *-|-(?= *L)|[+*]|[ ,;/+&-]+$")


class Order(NamedTuple):
    """What a code says after its part number. A nut alone has neither a length nor ends."""

    values: dict[str, float]
    ends: ends.Ends | None


def all_series(tables: Tables) -> list[Series]:
    """A series for each table of nuts in `tables`."""
    nut_tables = [table for kind in NUT_KINDS for table in tables.of_kind(kind)]
    return [_series(table) for table in nut_tables if not table.fault]


def _series(table: Table) -> Series:
    return Series(table.name, table.title, table.kind, [_variant(row) for row in table.rows])


def _variant(row: Row) -> Variant:
    options = {"size": row.cells["d"], "lead": row.cells["Ph"]}
    if row.table.kind == "lead-nut":
        options["material"] = row.cells["material"]
    else:
        options["type"] = row.key  # one size and lead may come with more or fewer rows of balls
    if accuracy := row.table.facts.get("accuracy"):
        options["accuracy"] = accuracy
    aliases = tuple(filter(None, row.cells["also_called"].split("/")))
    return Variant(row.key, row.table.name, row.table.title, options, row, (LENGTH,), aliases)


def find(family: Family, code: str) -> Lookup | None:
    """The variant of `family` that the tidied `code` names, and the rest of the code.

    Returns None for another family's code, and raises InputError for a screw that is not sold.
    """
    if own := family.own_lookup(code):
        return own
    if _MOUNT_WORDS.search(code):
        return None
    text = " ".join(_PART_WORDS.sub(" ", code).split()).lstrip(" ,")
    if thread := _THREAD.match(text):
        return _find_lead_nut(family, thread, text[thread.end() :])
    if _BALL_WORDS.search(code) and re.match(r"\d{4}\b", text):
        text = f"SFU{text}"
    text = _PADDED_SIZE.sub(r"\1", text)
    found = family.lookup(text)
    if found is None and _BALL_SERIES.match(text):
        raise _unknown_ball_nut(family, text)
    return found


def _unknown_ball_nut(family: Family, code: str) -> InputError:
    typed = re.split(r"[,+]|(?<=\d{4})[ -]", code)[0]
    numbers = list(family.variants)
    longer = [number for number in numbers if compact(number).startswith(compact(typed))]
    if longer:
        return InputError(f"{quoted(typed)} is not a whole code. Choose from: {', '.join(longer)}.")
    return not_sold(code, numbers)


def _find_lead_nut(family: Family, thread: re.Match[str], rest: str) -> Lookup | None:
    size = thread["size"]
    of_size = [
        variant
        for variant in family.variants.values()
        if variant.row.table.kind == "lead-nut" and variant.options["size"] == size
    ]
    lead = next(filter(None, (form.search(rest) for form in _LEAD_FORMS)), None)
    of_lead = [each for each in of_size if lead and each.row["Ph"] == float(lead["lead"])]
    if lead and of_lead:
        return _with_pitch_and_material(of_lead, _without(lead))
    may_be_a_belt = thread["letters"] == "T" and (size in _BELT_SIZES or not of_size)
    if may_be_a_belt:
        return None
    if not of_size:
        raise not_sold(thread.string, family.variants)
    leads = sorted({each.row["Ph"] for each in of_size})
    threads = ", ".join(f"Tr{size}x{format_plain(each)}" for each in leads)
    raise InputError(
        f"{thread[0]} needs its lead, the travel in one turn. Choose from: {threads}."
        if lead is None
        else f"{thread[0]} is not sold with a lead of {lead['lead']} mm. Choose from: {threads}."
    )


def _with_pitch_and_material(variants: list[Variant], rest: str) -> Lookup:
    """The one of `variants`, which share size and lead, that the `rest` of a code asks for."""
    variant = min(variants, key=lambda each: len(each.part_number))  # the others name a material
    if material := _MATERIAL.search(rest):
        rest = _without(material)
        rated = {each.options["material"].upper(): each for each in variants}
        if material[0] not in rated:
            raise InputError(
                f"The tables rate no {quoted(material[0])} nut for {variant.part_number}. Choose "
                f"from: {', '.join(rated).lower()}; or enter your nut in your own table."
            )
        variant = rated[material[0]]
    if pitch := _PITCH.search(rest):
        rest = _without(pitch)
        if float(pitch["pitch"]) != variant.row["P"]:
            raise InputError(
                f"{variant.part_number} has a pitch of {variant.row.figure('P')}, not "
                f"{pitch['pitch']} mm. Check the lead, which stands after the x."
            )
    return Lookup(variant, rest)


def _without(match: re.Match[str]) -> str:
    """The text in which `match` was found, without it."""
    return f"{match.string[: match.start()]} {match.string[match.end() :]}"


def read_order(tables: Tables, nut: NutSpec, rest: str) -> Order:
    """The length and the ends that the `rest` of a code gives the screw of `nut` in `tables`."""
    example = f"{nut.part_number}, {EXAMPLE_LENGTH_MM} mm"
    for accuracy in _CLASS.findall(rest):
        if accuracy != nut.accuracy:
            sold = f"in class {nut.accuracy} only" if nut.accuracy else "in no accuracy class"
            raise InputError(f"The tables have {nut.part_number} {sold}. Leave out {accuracy}.")
    with_ends = f"{example}, {ends.usual_ends(tables, nut).text}"
    values = read_values(_length_text(rest), LENGTH_SYMBOLS, with_ends)
    if values:
        return Order(values, read_ends(tables, nut, rest))
    if any(pattern.search(rest) for pattern in (_UNIT, _NOT_MACHINED, _KEYWAY)):
        raise MissingLength(f"A screw with ends needs its length. Add it, as in {example}.")
    return Order({}, None)


def _length_text(rest: str) -> str:
    """The `rest` of a code without its ends and class, and without the marks that joined them."""
    text = rest
    for pattern in (_UNIT, _NOT_MACHINED, _KEYWAY, _CLASS, _PART_WORDS, _LENGTH_BEFORE_L):
        text = pattern.sub(" ", text)
    return " ".join(_JOINING_MARKS.sub(" ", text).split())


def read_ends(tables: Tables, nut: NutSpec, text: str) -> ends.Ends:
    """The ends in `tables` that the upper-case `text` names for `nut`; else the usual ones."""
    has_keyway = bool(_KEYWAY.search(text))
    units = []
    for match in _UNIT.finditer(text):
        styles = filter(None, (match["first"], match["style"]))  # BK/BF12 names two
        units += [style + match["size"] for style in styles] or [ends.FREE]
    is_unmachined = bool(_NOT_MACHINED.search(text))
    if len(units) > 2 or units[:1] == [ends.FREE] or (units and is_unmachined):
        raise InputError(
            "Name the driven end and then the far one, as in BK12/BF12 or BK12/free, "
            f"or write {ends.without_machining(nut).text} alone."
        )
    if units:
        far_unit = units[1] if len(units) > 1 else None
        return ends.machined_ends(tables, nut, units[0], far_unit, has_keyway)
    both = (
        ends.without_machining(nut) if is_unmachined else ends.usual_ends(tables, nut, has_keyway)
    )
    if has_keyway and not both.has_keyway:
        raise InputError("A keyway needs a machined end. Name its support unit, or leave it out.")
    return both
