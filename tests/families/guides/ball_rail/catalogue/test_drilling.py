"""Where the holes fall when an order gives no first hole."""

import pytest

from linear_cad import part, use_own_tables

# Pitch, Emin and Emax from HIWIN's German catalogue, tables 1.19 and 1.26.
HG = {
    15: (60, 6, 54),
    20: (60, 7, 53),
    25: (60, 8, 52),
    30: (80, 9, 71),
    35: (80, 9, 71),
    45: (105, 12, 93),
    55: (120, 14, 106),
    65: (150, 15, 135),
}
MGN = {7: (15, 5, 10), 9: (20, 5, 15), 12: (25, 5, 20), 15: (40, 6, 34)}
MGW = {7: (30, 6, 24), 9: (30, 6, 24), 12: (40, 8, 32), 15: (40, 8, 32)}
PRINTED = {
    **{f"HGR{size}R": HG[size] for size in HG},
    **{f"EGR{size}R": HG[size] for size in (15, 20, 25, 30)},
    **{f"MGNR{size}R": MGN[size] for size in MGN},
    **{f"MGWR{size}R": MGW[size] for size in MGW},
}
DERIVED = {
    **{f"HGR{size}T": HG[size] for size in HG},
    **{f"EGR{size}T": HG[size] for size in (15, 20, 25, 30, 35)},
    **{f"EGR{size}U": HG[size] for size in (15, 30)},
    "EGR35R": HG[35],
    **{f"{series}{size}": HG[size] for series in ("HSR", "SHS") for size in HG},
    **{f"SRS{size}": MGN[size] for size in MGN},
    **{f"SRS{size}": HG[size] for size in (20, 25)},
    **{f"SRS{size}W": MGW[size] for size in MGW},
}


def holes_and_ends(rail):
    return [float(rail.dimensions[symbol]) for symbol in ("nB", "T1", "T2")]


@pytest.mark.parametrize("name", PRINTED | DERIVED)
def test_every_rail_has_the_most_holes_that_its_least_end_allows(name):
    pitch, least, greatest = (PRINTED | DERIVED)[name]
    for length in range(300, 300 + pitch):
        holes = max(n for n in range(1, 40) if (n - 1) * pitch + 2 * least <= length)
        end = (length - (holes - 1) * pitch) / 2
        rail = part(f"{name}, {length} mm")
        assert holes_and_ends(rail) == [holes, end, end]
        assert rail.warnings == []
    assert rail.dimensions["Emin"].origin == ("printed" if name in PRINTED else "derived")
    if rail.maker == "HIWIN":
        assert float(rail.dimensions["Emax"]) == greatest


@pytest.mark.parametrize(
    ("code", "holes", "end"),
    [
        ("MGN15, 250 mm", 6, 25),
        ("MGN15H1R250Z0C", 6, 25),  # a set
        ("MGN15, 2450 mm", 61, 25),  # in two sections
        ("HSR85, 1170 mm", 7, 45),  # HIWIN has no such size; this is THK's standard G
    ],
)
def test_sets_and_jointed_rails_are_drilled_alike(code, holes, end):
    assert holes_and_ends(part(code)) == [holes, end, end]


@pytest.mark.parametrize("code", ["MGN15, 250 mm", "MGN15H1R250Z0C"])
def test_a_rail_whose_holes_have_moved_says_where_they_were(code):
    before = part(code).data["T1_before"]
    assert (before.value, before.origin) == ((250 - 6 * 40) / 2, "derived")


@pytest.mark.parametrize(
    "code", ["MGN15, 270 mm", "MGN15, 250 mm, E = 5", "R0445 702 31, 99 mm", "HGR20R1000"]
)
def test_other_rails_have_not_moved(code):
    assert "T1_before" not in part(code).data


@pytest.mark.parametrize(
    ("code", "warning"),
    [
        ("MGN15, 250 mm, E = 5", "5 mm is below Emin = 6 mm"),
        ("MGN15, 250 mm, E = 15", "35 mm is above Emax = 34 mm"),
        ("MGN15, 250 mm, E = 20", "30 mm is above the 20 mm"),
        ("MGN15, 250 mm, E = 25", None),  # as the maker drills it anyway
    ],
)
def test_an_ordered_first_hole_is_held_against_the_makers_limits(code, warning):
    assert [warning in each for each in part(code).warnings] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("code", "is_uncertain"),
    [
        ("HSR25-1200L", True),
        ("HSR25-1240L", False),  # 20 · 60 + 2 · 20, a standard length
        ("HSR25-1200L, G = 20", False),
        ("HGR25R1200", False),
        ("MGN7, 97 mm", True),  # ends of 11 mm are above Emax, and 3.5 mm are below Emin
        ("R0445 202 31, 771 mm", False),
    ],
)
def test_ends_that_no_print_settles_are_noted(code, is_uncertain):
    assert any("No printed rule" in note for note in part(code).notes) == is_uncertain


@pytest.mark.parametrize(
    ("heading", "cell", "end"), [("note", "a copy", 25), ("T1min", "4.5", 5), ("Emin", "4.5", 5)]
)
def test_an_own_rail_borrows_its_least_end_unless_it_has_one(tmp_path, heading, cell, end):
    table = (
        f"# like: R0445\nsize,part_number,A2,H2,N6,D,S5,T,{heading}\n"
        f"15,XR15,15,10,5.5,6,3.5,40,{cell}\n"
    )
    (tmp_path / "XR.csv").write_text(table, encoding="utf-8")
    use_own_tables(tmp_path)
    assert float(part("XR15, 250 mm").dimensions["T1"]) == end
