"""Reads order codes: M4020x300-T15-Q10-E2-US, E-HW15x300-AL-G2, SET.M/V/ML5025x300-Q6, EV5025."""

import re
from collections.abc import Callable, Iterable, Sequence

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import TYPED_NUMBER
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import rows, suffix_table, type_names, variants
from linear_cad.families.guides.cage_guide.catalogue.orders import ELEMENTS_SHOWN, Order
from linear_cad.families.guides.cage_guide.catalogue.suffix_table import PLAIN
from linear_cad.model.part import Part
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, not_sold, read_values, tidy

# The groups of suffixes that a part may have, in the order in which its code writes them.
_SET_GROUPS = ("end-holes", "lead-in", "seal", "treatment", "special", "joint")
_RAIL_GROUPS = (*_SET_GROUPS, "matching")
_CAGE_GROUPS = ("cage-treatment",)

_PROFILE = "|".join((rows.WEDGED_GROOVE, rows.GROOVE, rows.RIDGE, rows.FLAT, rows.RECESSED))
_SET_NAME = re.compile(
    rf"{variants.SET_SERIES}[. ]*(?P<profiles>(?:{_PROFILE})(?:/(?:{_PROFILE}))*) ?(?P<size>\d+)"
)
_RAIL_EXAMPLE = "M4020x300-T15-Q10"
_CAGE_EXAMPLE = "E-HW15x300-AL-G2"
# T1 and T2 are what the other families call the end distances.
_SYMBOLS = LENGTH_SYMBOLS | {"L1": "L1", "L2": "L2", "T1": "L1", "T2": "L2"}
_END_DISTANCES = r"LA ?\( ?([\d.,]+) ?/ ?([\d.,]+) ?\)"
_LENGTH = (
    r"(?:^ ?X ?|(?<![A-Z\d])X ?"  # after an x
    r"|\b(?:LENGTH|L[12]?|T[12]) ?= ?"  # or after its name
    r"|(?:^|, ?) ?(?=-?\d[\d .,']*(?:MM|M|$|[,-])))"  # or standing alone
    rf"({TYPED_NUMBER})(?: ?(?:MM|CM|M)\b)?"
)
_QUALITY = r"Q\d+"
_ELEMENTS_WORD = "ELEMENTS"  # stands for ELEMENTS_SHOWN, which is two words


class _Tail:
    """What follows the type in a code: `lengths` by name, and the `words` that are not yet read."""

    def __init__(self, text: str, example: str) -> None:
        text = re.sub(_END_DISTANCES, r", L1 = \1, L2 = \2,", text)
        typed_lengths = [match[0].strip(" ,") for match in re.finditer(_LENGTH, text)]
        self.lengths = read_values(", ".join(typed_lengths), _SYMBOLS, example)
        text = re.sub(_LENGTH, ",", text).replace(ELEMENTS_SHOWN.upper(), _ELEMENTS_WORD)
        self.words = [word for word in re.split(r"[-,; .]+", text) if word]

    @property
    def has_end_distances(self) -> bool:
        return bool(self.lengths.keys() - {"length"})

    def take(
        self,
        name: str,
        option: str,
        pattern: str,
        sold: Sequence[str],
        complete: Callable[[str], str] = str,
    ) -> str:
        """Removes and returns the word that matches `pattern`. The first of `sold` is the default.

        `name` and `option` are for the message, and `complete` adds what may be left out.
        """
        typed = [word for word in self.words if re.fullmatch(pattern, word)]
        if not typed:
            return sold[0]
        if len(typed) > 1 or complete(typed[0]) not in sold:
            raise InputError(
                f"{name} is not sold with the {option} {' and '.join(typed)}. "
                f"Take one of: {', '.join(sold)}."
            )
        self.words.remove(typed[0])
        return complete(typed[0])


def parse(tables: Tables, code: str) -> Order | None:
    """The order that the tidied `code` stands for in `tables`; None if it is another family's."""
    if named_set := _SET_NAME.match(code):
        tail = _Tail(code[named_set.end() :], _RAIL_EXAMPLE)
        return _set_order(tables, named_set["profiles"], named_set["size"], tail)
    typed = type_names.read_type(tables, code)
    if typed is None:
        return None
    if typed.kind == "cage":
        return _cage_order(tables, typed.name, _cage_tail(tables, typed.rest))
    tail = _Tail(typed.rest, _RAIL_EXAMPLE)
    if typed.kind == "accessory":
        return _accessory_order(tables, code, typed.name, tail)
    if typed.kind == "bracket":
        return _bracket_order(tables, typed.name, tail)
    if typed.kind == "system":
        return _system_order(tables, tables.row("lue", typed.name), tail)
    return _rail_order(tables, tables.row("rail", typed.name), tail)


def states_quality(code: str) -> bool:
    """True if the tidied `code` has a quality, and does not leave that to the default."""
    return re.search(rf"\b{_QUALITY}\b", code) is not None


def order_of(tables: Tables, part: Part) -> Order:
    """The order from which `part` was made, read back from its code by `tables`."""
    order = parse(tables, tidy(part.order_code))
    assert order
    return order


def rail_suffixes(tables: Tables, words: Sequence[str]) -> tuple[str, ...]:
    """The `words` in the order of a rail's code. Refuses any that `tables` has for no rail."""
    return _sorted_suffixes(tables, words, _RAIL_GROUPS)


def _sorted_suffixes(
    tables: Tables, words: Sequence[str], groups: Sequence[str]
) -> tuple[str, ...]:
    """The words, once each and in the order of `groups`. One that is in no group is refused."""
    listed = [suffix for group in groups for suffix in suffix_table.whole_group(tables, group)]
    unlisted = [word for word in words if word not in listed]
    for word in unlisted:
        if not ("matching" in groups and suffix_table.is_counted_matching(word)):
            raise InputError(
                f"{quoted(word)} is no suffix of this part. "
                f"Its suffixes are: {', '.join(listed) or 'none'}."
            )
    in_order = [suffix for suffix in listed if suffix in words]
    return tuple(dict.fromkeys(in_order + unlisted))


def _any_of(words: Iterable[str]) -> str:
    """A pattern that matches each of the words."""
    return "|".join(map(re.escape, words))


def _accessory_order(tables: Tables, code: str, name: str, tail: _Tail) -> Order:
    accessories = {row.key: row for row in tables.rows("end-plate") + tables.rows("nut")}
    if tail.lengths or tail.words:
        raise not_sold(code, accessories)
    return Order(variants.accessory_variant(accessories[name]))


def _rail_order(tables: Tables, rail: Row, tail: _Tail) -> Order:
    def left_hand_by_default(holes: str) -> str:
        return f"{holes}L" if rows.has_wedge(rail) and holes[-1].isdigit() else holes

    holes = tail.take(
        rail.key, "holes", r"T\d+[LR]?", variants.hole_types(rail), left_hand_by_default
    )
    qualities = variants.qualities_by_version(tables, rail)
    coatings = [coating.key for coating in tables.rows("coating")]
    any_version = _any_of([suffix_table.rack_version(tables), *coatings])
    version = tail.take(rail.key, "version", any_version, list(qualities))
    quality = tail.take(rail.key, "quality", _QUALITY, qualities[version])
    variant = variants.rail_variant(rail, holes, quality, version)
    return Order(variant, tail.lengths, rail_suffixes(tables, tail.words))


def _cage_tail(tables: Tables, rest: str) -> _Tail:
    """The letters of a cage's material may stand before its length, as in E-HW15Fx300."""
    any_material = _any_of(suffix_table.whole_group(tables, "material"))
    material = re.match(rf" ?({any_material})(?![A-WYZ])", rest)
    if material is None:
        return _Tail(rest, _CAGE_EXAMPLE)
    tail = _Tail(rest[material.end() :], _CAGE_EXAMPLE)
    tail.words.insert(0, material[1])
    return tail


def _cage_order(tables: Tables, base: str, tail: _Tail) -> Order:
    """`base` is the cage's type without its material, such as E-HW15."""
    by_letter = {
        suffix_table.suffix_for(tables, cage.text("material")): cage
        for cage in tables.rows("cage")
        if cage.text("base") == base
    }
    any_material = _any_of(suffix_table.whole_group(tables, "material"))
    cage = by_letter[tail.take(base, "material", any_material, sorted(by_letter))]

    suffixes = [tail.take(base, "grade", r"G\d", rows.grades(tables, cage))]
    geared = suffix_table.rack_version(tables)
    versions = [PLAIN, geared] if rows.is_sold_with_rack(cage) else [PLAIN]
    if tail.take(cage.key, "version", geared, versions) == geared:
        suffixes.append(geared)
    shows_elements = tail.take(base, "", _ELEMENTS_WORD, ["", _ELEMENTS_WORD])
    suffixes += _sorted_suffixes(tables, tail.words, _CAGE_GROUPS)
    if shows_elements:
        suffixes.append(ELEMENTS_SHOWN)
    if tail.has_end_distances:
        raise InputError("A cage has no holes. Give its length alone.")
    return Order(variants.cage_variant(cage), tail.lengths, tuple(suffixes))


def _bracket_order(tables: Tables, name: str, tail: _Tail) -> Order:
    key = next(row.key for row in tables.rows("lue") if row.text("bracket") == name)
    system = tables.row("lue", key)  # a user's row of that name counts first
    if tail.words or tail.has_end_distances:
        raise InputError(f"A bracket has only a length. Write it like {name}x300.")
    return Order(variants.bracket_variant(system), tail.lengths)


def _system_order(tables: Tables, system: Row, tail: _Tail) -> Order:
    tail.take("This set", "quality", _QUALITY, rows.qualities(system))
    return Order(variants.system_variant(system), tail.lengths, _set_suffixes(tables, tail))


def _set_order(tables: Tables, typed_profiles: str, size: str, tail: _Tail) -> Order:
    """The profiles may be typed in any order, such as V/M."""
    rail = rows.find_rail(tables, rows.GROOVE, size)
    if rail:
        for profiles in variants.sets_around(tables, rail):
            if set(profiles.split("/")) == set(typed_profiles.split("/")):
                qualities = variants.set_qualities(tables, rail, profiles)
                quality = tail.take("This set", "quality", _QUALITY, qualities)
                variant = variants.set_variant(rail, profiles, quality)
                return Order(variant, tail.lengths, _set_suffixes(tables, tail))
    raise not_sold(f"{variants.SET_SERIES}.{typed_profiles}{size}", _set_names(tables))


def _set_suffixes(tables: Tables, tail: _Tail) -> tuple[str, ...]:
    if tail.has_end_distances:
        raise InputError("A set has equal end distances. Order its rails one by one for others.")
    return _sorted_suffixes(tables, tail.words, _SET_GROUPS)


def _set_names(tables: Tables) -> list[str]:
    """The names of all sets and systems, from which a message suggests the nearest."""
    sets = [
        f"{variants.SET_SERIES}.{profiles}{rail.text('size')}"
        for rail in tables.rows("rail")
        for profiles in variants.sets_around(tables, rail)
    ]
    return sets + [system.key for system in tables.rows("lue")]
