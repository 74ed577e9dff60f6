"""A figure that the errata doubt says so on the part that has it."""

import re

import pytest

from linear_cad import part
from linear_cad.catalog.errata import EVERY_ROW
from linear_cad.catalog.library import SHIPPED, catalogues
from linear_cad.families import registry

# Equipment is a suffix, which no variant has.
DOUBLY_SEALED_CARRIAGES = ["HGH30CA+KK", "HGH30HA+KK", "HGH30CA+KK/E2", "HGH30HA+KK/E2"]
# LA_100 is the pitch of a rail of exactly this length, which is no variant's example.
SHORT_WEDGE_RAILS = [f"ML{size}x100" for size in (5020, 5525, 7035, 8040, 9050)]


def doubted_symbols(made):
    groups = re.findall(r"[Ii]n doubt: (.+?)\. ", " ".join(made.warnings))
    return {symbol for group in groups for symbol in group.split(", ")}


def test_several_doubts_make_one_warning():
    (warning,) = part("SC12UU").warnings
    assert warning.startswith("In doubt: ")
    assert doubted_symbols(part("SC12UU")) == {"height", "corner_height"}
    assert "other makers 28 mm" in warning
    assert "2.5 mm lower at the corners" in warning
    assert warning.count("Check the maker's drawing") == 1


@pytest.mark.parametrize(
    ("code", "symbols"),
    [
        ("R0443 212 01", "B1"),
        ("R0442 212 01", ""),
        ("R0730 220 40", "S3"),
        ("R0731 225 45", "S3"),
        ("R0730 230 40", ""),
        ("R1035 620 20", "E3 E4"),
        ("R1038 850 20", "E3 E4"),
        ("R1702 250 20", "E3 E4"),
        ("R1703 220 70", "E3 E4"),
        ("R1071 640 20", "S"),
        ("R1071 630 20", ""),
        ("R1706 240 70", "S"),
        ("R1085 620 20", "B E1 E2 S S1 N N1"),
        ("R1087 650 20", "B E1 E2 S S1 N N1 H3"),
        ("R1034 650 20", "H3"),
        ("R1032 620 20", ""),
        ("R1015 020 00 / 900 mm", "T"),
        ("R1054 220 00", "T"),
        ("903 655", "thickness width"),
        ("903 658", "thickness width"),
        ("M4525x400", "LA"),
        ("V4525x400", "LA"),
        ("M4020x400", ""),
        ("M4422x400", "f"),
        ("V6230x400", "height"),
        ("ML5020x200", "LA p1"),
        ("ML5525x100", "LA"),
        ("ML5525x200", ""),
        ("ML7025x800", ""),
        ("ML7025x800-LB", "height"),
        ("ML9040x600", "p1"),
        ("J7040x400", "V1"),
        ("E-HW16x226", "LA L1"),
        ("E-H24ZWx300", "Dw"),
        ("E-HB4025x300", "Dw"),
        ("ESM M5", "D"),
        ("LUE7040x400", "V1 Dw"),  # those of its rail J7040 and its cage E-H34ZW
    ],
)
def test_a_doubted_dimension_warns(code, symbols):
    assert doubted_symbols(part(code)) == set(symbols.split())


@pytest.mark.parametrize(
    ("code", "symbol", "worst"),
    [
        ("R1085 616 20", "ML", 18),
        ("R1032 625 20", "ML0", 86),
        ("R1066 825 40", "C0", 2470),
        ("R0658 230 40", "C_max", 3250),
        ("R1034 620 20", "ML0", 33),
        ("R0673 216 45", "C", 1280),
        ("R1038 616 20", "C0", 630),
        ("R1087 616 20", "C", 2080),
        ("RB 110.1", "C0", 61700),
        ("E-HW30x300", "C0", 26880),
        ("LUE6035x400", "F2", 38690),
        ("R0730 230 40", "C", None),  # printed for the same part in the overview
        ("R1067 616 40", "C", None),  # the lower figure is in use
    ],
)
def test_a_doubted_rating_has_its_lowest_value(code, symbol, worst):
    made = part(code)
    doubt = {**made.ratings, **made.data}[symbol].doubt
    assert (doubt and doubt.worst) == worst


def doubted_figures(family_name):
    tables = registry.family(family_name).tables
    for catalogue in (each for each in catalogues(SHIPPED) if each.family == family_name):
        for erratum in (each for each in catalogue.errata if each.doubt):
            kind = catalogue.read(catalogue.folder / f"{erratum.table}.csv").kind
            [table] = [each for each in tables.of_kind(kind) if each.name == erratum.table]
            for row in table.rows:
                if erratum.row in (EVERY_ROW, row.key) and row.has(erratum.column):
                    yield row, erratum.column


@pytest.mark.parametrize("name", registry.FAMILY_TYPES)
def test_every_doubt_reaches_a_part(name):
    family = registry.family(name)
    parts = [family.example(variant) for variant in family.variants.values()]
    parts += map(part, SHORT_WEDGE_RAILS) if name == "cage-guide" else ()
    parts += map(part, DOUBLY_SEALED_CARRIAGES) if name == "ball-rail" else ()
    warned = {
        id(figure)
        for each in parts
        for symbol, figure in each.dimensions.items()
        if figure.doubt and symbol in doubted_symbols(each)
    }
    rated = {
        id(figure)
        for each in parts
        for figure in (*each.ratings.values(), *each.data.values())
        if figure.doubt and figure.doubt.worst < float(figure)
    }
    lost = [
        (row.place, column)
        for row, column in doubted_figures(name)
        # A factor belongs to no part; it is the rating that reads it.
        if id(row.figure(column)) not in warned | rated
        and row.table.kind not in ("direction-factor", "limits", "class")
    ]
    assert lost == []


def test_a_doubted_direction_factor_can_only_fall():
    factors = [
        row.figure(column)
        for row, column in doubted_figures("shaft-guide")
        if row.table.kind == "direction-factor"
    ]
    assert factors
    assert all(each.doubt.worst < float(each) for each in factors)
