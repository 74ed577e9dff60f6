"""Order codes: M4020x300-T15-Q10-E2-US, E-HW15x300-AL-G2, SET.M/V/ML5025x300-Q6, EV5025."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import TYPED_NUMBER, format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.toolkit.family import Parameter, Series, Variant
from linear_cad.toolkit.typed_codes import LENGTH_SYMBOLS, compact, not_sold, read_values

SET_SERIES = ("SET", "LUE")
BRACKET_SERIES = "LU"
_BRACKET_TITLE = "Preload bracket of an LUE system"
ELEMENTS_SHOWN = "elements shown"
_SET_PROFILES = ("M/V", "M/V/ML", "M/V/S/J")
_MATERIAL_LETTERS = {"aluminium": "AL", "steel": "F", "brass": "MS"}
_SET_GROUPS = ("end-holes", "lead-in", "seal", "treatment", "special", "joint")
_RAIL_GROUPS = (*_SET_GROUPS, "matching")
_COUNTED_MATCHING = re.compile(r"[2-9]S(AR|A|R)?X?")
_HEAD = re.compile(
    r"(?P<set>SET[. ]*(?:ML|[MVSJ])(?:/(?:ML|[MVSJ]))*|LUE?) ?(?P<size>\d{4})"
    r"|(?P<rail>ML|[MVSJ]) ?(?P<digits>\d{4,5})"
    r"|E-? ?(?P<cage>(?:FFW?|H[GRB]?W?|BF) ?(?:3X\d\dX\d\d|\d+)(?:[ -]?ZW)?)(?: "
    r"?(?P<material>AL|MS|F)(?![A-WYZ]))?"
    r"|(?P<other>E(?:A?(?:V|ML|M|J)|[MJ]?LU) ?\d+|ESM ?M\d+(?:-11)?)"
)


@dataclass(frozen=True)
class Order:
    variant: Variant
    values: dict[str, float] = field(default_factory=dict)
    suffixes: tuple[str, ...] = ()  # beyond those that the variant stands for


def all_series(tables: Tables) -> list[Series]:
    series = [
        Series(
            table.name,
            table.title,
            "rail",
            [rail_variant(row, *each) for row in table.rows for each in _rail_forms(tables, row)],
        )
        for table in tables.of_kind("rail")
    ]
    series += [
        Series(t.name, t.title, "cage", [cage_variant(row) for row in t.rows])
        for t in tables.of_kind("cage")
    ]
    sets = [
        set_variant(row, profiles, quality)
        for row in tables.rows("rail")
        for profiles in _profiles_for(tables, row)
        for quality in _set_qualities(row, profiles)
    ]
    series.append(Series("SET", "Matched set of rails", "set", sets))
    series.append(
        Series(
            "LUE",
            "Preloaded system LUE",
            "set",
            [set_variant(row, "LUE", "Q2") for row in tables.rows("lue")],
        )
    )
    brackets = [bracket_variant(row) for row in tables.rows("lue")]
    series.append(Series(BRACKET_SERIES, _BRACKET_TITLE, "bracket", brackets))
    for kind in ("end-plate", "nut"):
        series += [
            Series(t.name, t.title, kind, [plain_variant(row) for row in t.rows])
            for t in tables.of_kind(kind)
        ]
    return series


def plain_variant(row: Row) -> Variant:
    return Variant(row.key, row.table.name, row.table.title, {"type": row.key}, row)


def _hole_types(row: Row) -> list[str]:
    """The holes of a rail with a wedge have a hand."""
    hands = ("L", "R") if row.has("K") else ("",)
    return [name + hand for name in row.text("hole_types").split() for hand in hands]


def _versions(tables: Tables, row: Row) -> dict[str, list[str]]:
    """Each with the qualities in which it is sold."""
    qualities = row.text("qualities").split()
    versions = {"plain": qualities} | ({"MVZ": qualities} if row.cells["mvz"] == "yes" else {})
    return versions | {
        c.key: c.text("qualities").split() for c in tables.rows("coating") if row.has(c.key)
    }


def _rail_forms(tables: Tables, row: Row) -> Iterator[tuple[str, str, str]]:
    for version, qualities in _versions(tables, row).items():
        yield from (
            (holes, quality, version) for holes in _hole_types(row) for quality in qualities
        )


def _length(row: Row) -> Parameter:
    standard = [float(each) for each in row.cells.get("lengths", "").split()]
    return Parameter("length", "Length", next((each for each in standard if each >= 200), 200))


def rail_variant(row: Row, holes: str, quality: str, version: str = "plain") -> Variant:
    number = "-".join([row.key, holes, quality, *([version] if version != "plain" else [])])
    options = {"size": row.text("size"), "version": version, "holes": holes, "quality": quality}
    first_hole = Parameter("L1", "From the start to the first hole; without it both ends are equal")
    return Variant(
        number, row.table.name, row.table.title, options, row, (_length(row), first_hole)
    )


def cage_variant(row: Row) -> Variant:
    options = {"type": row.text("base"), "material": row.text("material")}
    return Variant(
        row.key,
        row.table.name,
        row.table.title,
        options,
        row,
        (Parameter("length", "Length", 100),),
    )


def _profiles_for(tables: Tables, row: Row) -> list[str]:
    """The sets that are built around an M rail."""
    if row.table.facts["profile"] != "M":
        return []
    has = (
        True,
        bool(wedge_rails(tables, row)),
        tables.find("rail", f"S{row.text('size')}") is not None,
    )
    return [profiles for profiles, sold in zip(_SET_PROFILES, has, strict=True) if sold]


def _set_qualities(row: Row, profiles: str) -> list[str]:
    return [each for each in row.text("qualities").split() if "ML" not in profiles or each != "Q2"]


def wedge_rails(tables: Tables, rail: Row) -> list[Row]:
    return [
        row
        for row in tables.rows("rail")
        if row.has("K") and row.cells["mate"] == rail.cells["mate"]
    ]


def set_variant(row: Row, profiles: str, quality: str) -> Variant:
    size = row.text("size")
    if profiles == "LUE":
        return Variant(
            row.key,
            "LUE",
            "Preloaded system LUE",
            {"size": size},
            row,
            (Parameter("length", "Length", 200),),
        )
    options = {"size": size, "rails": profiles, "quality": quality}
    return Variant(
        f"SET.{profiles}{size}-{quality}",
        "SET",
        "Matched set of rails",
        options,
        row,
        (Parameter("length", "Length", 200),),
    )


def bracket_variant(row: Row) -> Variant:
    options, length = {"size": row.text("size")}, Parameter("length", "Length", 200)
    return Variant(row.text("bracket"), BRACKET_SERIES, _BRACKET_TITLE, options, row, (length,))


def order_code(order: Order, length: float, ends: str = "") -> str:
    row, (head, *words) = order.variant.row, order.variant.part_number.split("-")
    if row.table.kind == "cage":
        head, material = row.text("base"), row.text("material")
        lettered = row.key != head or material == "aluminium"
        words = [_MATERIAL_LETTERS[material]] if lettered else []
    shown = [each for each in order.suffixes if each != ELEMENTS_SHOWN]
    code = "-".join([f"{head}x{format_plain(length)}", *words, *([ends] if ends else []), *shown])
    return code if ELEMENTS_SHOWN not in order.suffixes else f"{code}, {ELEMENTS_SHOWN}"


def parse(tables: Tables, code: str) -> Order | None:
    head = _HEAD.match(code)
    if head is None:
        return None
    values, words = _split(
        code[head.end() :], "M4020x300-T15-Q10" if not head["cage"] else "E-HW15x300-AL-G2"
    )
    if head["other"]:
        rows = {compact(row.key): row for kind in ("end-plate", "nut") for row in tables.rows(kind)}
        if values or words or compact(head["other"]) not in rows:
            raise not_sold(code, (row.key for row in rows.values()))
        return Order(plain_variant(rows[compact(head["other"])]))
    if head["cage"]:
        return _cage_order(
            tables, f"E{compact(head['cage'])}", [*filter(None, [head["material"]]), *words], values
        )
    if head["set"] == BRACKET_SERIES:
        return _bracket_order(tables, head["size"], words, values)
    if head["set"]:
        return _set_order(tables, re.sub(r"SET[. ]*", "", head["set"]), head["size"], words, values)
    row = tables.find("rail", head["rail"] + head["digits"])
    if row is None:
        if head["rail"] == "S":  # the flat rails of roller guides start alike
            return None
        raise not_sold(head["rail"] + head["digits"], (each.key for each in tables.rows("rail")))
    holes = _pick(
        row.key,
        "holes",
        words,
        _hole_types(row),
        r"T\d+[LR]?",
        lambda word: f"{word}L" if row.has("K") and word[-1].isdigit() else word,
    )
    version = _pick(row.key, "version", words, list(_versions(tables, row)), r"MVZ|LB|LP21")
    quality = _pick(row.key, "quality", words, _versions(tables, row)[version], r"Q\d+")
    return Order(rail_variant(row, holes, quality, version), values, rail_suffixes(tables, words))


def _split(rest: str, example: str) -> tuple[dict[str, float], list[str]]:
    """The lengths and the suffixes, in whatever order they come."""
    rest = re.sub(r"LA ?\( ?([\d.,]+) ?/ ?([\d.,]+) ?\)", r", L1 = \1, L2 = \2,", rest)
    measure = (
        r"(?:^ ?X ?|(?<![A-Z\d])X ?|\b(?:LENGTH|L[12]?) ?= ?|(?:^|, ?) ?(?=-?\d[\d .,']*(?:MM|M|$|"
        rf"[,-])))({TYPED_NUMBER})(?: ?(?:MM|CM|M)\b)?"
    )
    lengths = [match[0].strip(" ,") for match in re.finditer(measure, rest)]
    values = read_values(", ".join(lengths), LENGTH_SYMBOLS | {"L1": "L1", "L2": "L2"}, example)
    rest = re.sub(measure, ",", rest).replace(ELEMENTS_SHOWN.upper(), "ELEMENTS")
    return values, [word for word in re.split(r"[-,; .]+", rest) if word]


def _pick(
    name: str,
    what: str,
    words: list[str],
    sold: Sequence[str],
    pattern: str,
    complete: Callable[[str], str] = str,
) -> str:
    """Takes the word of one kind out of `words`; the first that is sold is the default."""
    given = [word for word in words if re.fullmatch(pattern, word)]
    words[:] = [word for word in words if word not in given]
    if len(given) > 1 or (given and complete(given[0]) not in sold):
        raise InputError(
            f"{name} is not sold with the {what} {' and '.join(given)}. Take one of: "
            f"{', '.join(sold)}."
        )
    return complete(given[0]) if given else sold[0]


def group_of(tables: Tables, suffix: str) -> str:
    if _COUNTED_MATCHING.fullmatch(suffix):
        return "matching"
    option = tables.find("option", suffix)
    return option.text("group") if option else ""


def in_group(tables: Tables, suffixes: Iterable[str], group: str) -> tuple[str, ...]:
    return tuple(each for each in suffixes if group_of(tables, each) == group)


def rail_suffixes(tables: Tables, words: Sequence[str]) -> tuple[str, ...]:
    return _suffixes(tables, words, _RAIL_GROUPS)


def _suffixes(tables: Tables, words: Sequence[str], groups: Sequence[str]) -> tuple[str, ...]:
    """In the order of `groups`."""
    known = [
        row.key for group in groups for row in tables.rows("option") if row.cells["group"] == group
    ]
    counted = [word for word in words if "matching" in groups and _COUNTED_MATCHING.fullmatch(word)]
    for word in words:
        if word not in (*known, *counted):
            raise InputError(
                f"{quoted(word)} is no suffix of this part. Its suffixes are: "
                f"{', '.join(known) or 'none'}."
            )
    return tuple(dict.fromkeys([*(each for each in known if each in words), *counted]))


def grades(tables: Tables, cage: Row) -> list[str]:
    """Of its rolling elements, the standard first."""
    element = cage.cells["element"]
    return [row.text("grade") for row in tables.rows("grade") if row.cells["element"] == element]


def _cage_order(tables: Tables, base: str, words: list[str], values: dict[str, float]) -> Order:
    rows = {
        row.text("material"): row
        for row in tables.rows("cage")
        if compact(row.text("base")) == base
    }
    if not rows:
        raise not_sold(
            f"E-{base[1:]}", dict.fromkeys(row.text("base") for row in tables.rows("cage"))
        )
    name = next(iter(rows.values())).text("base")
    letters = {_MATERIAL_LETTERS.get(material, material): row for material, row in rows.items()}
    row = letters[_pick(name, "material", words, sorted(letters), "AL|F|MS")]
    grade = _pick(name, "grade", words, grades(tables, row), r"G\d")
    geared = _pick(
        row.key,
        "version",
        words,
        ["plain", "MVZ"] if row.cells["mvz"] == "yes" else ["plain"],
        "MVZ",
    )
    shown = _pick(name, "", words, ["", "ELEMENTS"], "ELEMENTS")
    suffixes = (
        grade,
        *(["MVZ"] if geared == "MVZ" else []),
        *_suffixes(tables, words, ("cage-treatment",)),
    )
    if values.keys() - {"length"}:
        raise InputError("A cage has no holes. Give its length alone.")
    return Order(cage_variant(row), values, (*suffixes, ELEMENTS_SHOWN) if shown else suffixes)


def _bracket_order(tables: Tables, size: str, words: list[str], values: dict[str, float]) -> Order:
    row = tables.find("lue", f"LUE{size}")
    if row is None:
        raise not_sold(f"LU{size}", (each.text("bracket") for each in tables.rows("lue")))
    if words or values.keys() - {"length"}:
        raise InputError(f"A bracket has only a length. Write it like LU{size}x300.")
    return Order(bracket_variant(row), values)


def _set_order(
    tables: Tables, profiles: str, size: str, words: list[str], values: dict[str, float]
) -> Order:
    row = tables.find("lue", f"LUE{size}") if profiles == "LUE" else tables.find("rail", f"M{size}")
    sold = [] if row is None else ["LUE"] if profiles == "LUE" else _profiles_for(tables, row)
    chosen = next((each for each in sold if set(each.split("/")) == set(profiles.split("/"))), None)
    if row is None or chosen is None:
        known = [
            f"SET.{p}{r.text('size')}"
            for r in tables.rows("rail")
            for p in _profiles_for(tables, r)
        ]
        raise not_sold(
            f"{'' if profiles == 'LUE' else 'SET.'}{profiles}{size}",
            [*known, *(r.key for r in tables.rows("lue"))],
        )
    quality = _pick("This set", "quality", words, _set_qualities(row, chosen), r"Q\d+")
    if values.keys() - {"length"}:
        raise InputError("A set has equal end distances. Order its rails one by one for others.")
    return Order(set_variant(row, chosen, quality), values, _suffixes(tables, words, _SET_GROUPS))
