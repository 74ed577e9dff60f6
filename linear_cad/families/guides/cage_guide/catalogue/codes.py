"""Reads order codes: M4020x300-T15-Q10-E2-US, E-HW15x300-AL-G2, SET.M/V/ML5025x300-Q6, EV5025."""

import re
from collections.abc import Callable, Iterable, Sequence

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import TYPED_NUMBER
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import rows, suffix_table, variants
from linear_cad.families.guides.cage_guide.catalogue.orders import ELEMENTS_SHOWN, Order
from linear_cad.families.guides.cage_guide.catalogue.suffix_table import PLAIN
from linear_cad.model.part import Part
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, compact, not_sold, read_values, tidy

# The groups of suffixes that a part may have, in the order in which its code writes them.
_SET_GROUPS = ("end-holes", "lead-in", "seal", "treatment", "special", "joint")
_RAIL_GROUPS = (*_SET_GROUPS, "matching")
_CAGE_GROUPS = ("cage-treatment",)

# How a code starts. It is written out so that another family's code reads none of our tables.
_HEAD = re.compile(
    r"(?P<set>SET[. ]*(?:ML|[MVSJ])(?:/(?:ML|[MVSJ]))*|LUE?) ?(?P<size>\d{4})"
    r"|(?P<rail>ML|[MVSJ]) ?(?P<digits>\d{4,5})"
    r"|E-? ?(?P<cage>(?:FFW?|H[GRB]?W?|BF) ?(?:3X\d\dX\d\d|\d+)(?:[ -]?ZW)?)"
    r"(?: ?(?P<material>AL|MS|F)(?![A-WYZ]))?"
    r"|(?P<accessory>E(?:A?(?:V|ML|M|J)|[MJ]?LU) ?\d+|ESM ?M\d+(?:-11)?)"
)
_END_DISTANCES = r"LA ?\( ?([\d.,]+) ?/ ?([\d.,]+) ?\)"
_LENGTH = (
    r"(?:^ ?X ?|(?<![A-Z\d])X ?"  # after an x
    r"|\b(?:LENGTH|L[12]?) ?= ?"  # or after its name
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
        symbols = LENGTH_SYMBOLS | {"L1": "L1", "L2": "L2"}
        self.lengths = read_values(", ".join(typed_lengths), symbols, example)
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
    head = _HEAD.match(code)
    if head is None:
        return None
    example = "E-HW15x300-AL-G2" if head["cage"] else "M4020x300-T15-Q10"
    tail = _Tail(code[head.end() :], example)
    if head["accessory"]:
        return _accessory_order(tables, code, compact(head["accessory"]), tail)
    if head["cage"]:
        if head["material"]:
            tail.words.insert(0, head["material"])
        return _cage_order(tables, compact(head["cage"]), tail)
    if head["set"] == variants.BRACKET_SERIES:
        return _bracket_order(tables, head["size"], tail)
    if head["set"] == variants.SYSTEM_SERIES:
        return _system_order(tables, head["size"], tail)
    if head["set"]:
        profiles = re.sub(r"SET[. ]*", "", head["set"])
        return _set_order(tables, profiles, head["size"], tail)
    name = head["rail"] + head["digits"]
    rail = tables.find("rail", name)
    if rail:
        return _rail_order(tables, rail, tail)
    if head["rail"] == rows.FLAT:  # the flat rails of roller guides start alike
        return None
    raise not_sold(name, (row.key for row in tables.rows("rail")))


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
    accessories = {compact(row.key): row for row in tables.rows("end-plate") + tables.rows("nut")}
    if tail.lengths or tail.words or name not in accessories:
        raise not_sold(code, (row.key for row in accessories.values()))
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


def _cage_order(tables: Tables, typed_base: str, tail: _Tail) -> Order:
    """`typed_base` is the cage's type without its E-, such as HW15."""
    by_letter = {
        suffix_table.suffix_for(tables, cage.text("material")): cage
        for cage in tables.rows("cage")
        if compact(cage.text("base")) == f"E{typed_base}"
    }
    if not by_letter:
        bases = dict.fromkeys(cage.text("base") for cage in tables.rows("cage"))
        raise not_sold(f"E-{typed_base}", bases)
    base = next(iter(by_letter.values())).text("base")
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


def _bracket_order(tables: Tables, size: str, tail: _Tail) -> Order:
    name = variants.BRACKET_SERIES + size
    system = rows.find_system(tables, size)
    if system is None:
        raise not_sold(name, (row.text("bracket") for row in tables.rows("lue")))
    if tail.words or tail.has_end_distances:
        raise InputError(f"A bracket has only a length. Write it like {name}x300.")
    return Order(variants.bracket_variant(system), tail.lengths)


def _system_order(tables: Tables, size: str, tail: _Tail) -> Order:
    system = rows.find_system(tables, size)
    if system is None:
        raise not_sold(variants.SYSTEM_SERIES + size, _set_names(tables))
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
