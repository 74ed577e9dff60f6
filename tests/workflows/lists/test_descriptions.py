import random

import pytest

from linear_cad.families import registry


def row(description, quantity=2):
    return f"Qty\tItem\n{quantity}\t{description}\n"


@pytest.mark.parametrize(
    ("description", "code"),
    [
        ("Guide rail MGN12, 350 mm, with two MGN12H blocks", "MGN12H2R350"),
        ("MGN9H x 250mm linear guide", "MGN9H1R250"),
        ("MGN12 12mm linear rail 400mm + MGN12H block", "MGN12H1R400"),
        ("Linear rail MGN12H 300mm (250 mm travel)", "MGN12H1R300"),
        ("Linear rail for X axis MGN12H 300mm", "MGN12H1R300"),
        ("MGN15H rail with 2 blocks, 500 mm", "MGN15H2R500"),
        ("MGN12H block, 45.4 mm long", "MGN12H"),
        ("Rail MGN12 350mm for MGN12H", "MGNR12R350"),
        ("ＭＧＮ１２　３５０ｍｍ", "MGNR12R350"),
        ('Linear rail MGN12 12"', "MGNR12R304.8"),
        ("Profilschiene HGR20 1,5 m", "HGR20R1500"),
        ("THK HSR25A2SS+1200L guide", "HSR25A2SS+1200L"),
        ("Rexroth Schiene 0445-203-31 296 mm", "R0445 203 31, 296 mm"),
        ("Needle rail M4020x300-T15-Q10", "M4020x300-T15-Q10"),
        ("LM8UU linear bearing for 8 mm rod (x2)", "LM8UU"),
        ("SK8 rod holder", "SK8"),
        ("SBR16 supported rail (800 mm)", "SBR16, 800 mm"),
        ("hardened rod 8mm x 365mm", "shaft 8, 365 mm"),
        ("8 x 300 mm linear rod", "shaft 8, 300 mm"),
        ("Linear shaft 8 mm x 12 in", "shaft 8, 304.8 mm"),
        ("Linear shaft 12 x 1 m", "shaft 12, 1000 mm"),
        ("Präzisionswelle 12h6 x 500 mm", "shaft 12, 500 mm"),
        ("barra rettificata Ø10 L=450", "shaft 10, 450 mm"),
    ],
)
def test_a_guide_is_found_in_words(ordered, description, code):
    assert ordered(row(description)) == [(2, code)]


@pytest.mark.parametrize(
    "description",
    [
        "threaded rod M5 x 300mm",
        "M3x8 screw for MGN12 rail",
        "LM35 temperature sensor",
        "LM2596 buck converter",
        "SK16 collet",
        "V-slot linear rail 2040",
        "Shaft collar 8 mm",
        "X_carriage.stl",
    ],
)
def test_another_part_is_summed_up(scanned, description):
    found = scanned(row(description))
    assert (found.entries, found.other_rows) == ([], [2])


@pytest.mark.parametrize(
    ("description", "cause"),
    [
        ("HGR20", "length is missing"),
        ("MGN12H linear rail", "length is missing"),
        ("MGN12 carriage", "carriage's type"),
        ("MGN12H mount", "only go with"),
        ("Carriage for MGN12", "refers to a guide"),
        ("MGN9C or MGN9H", "a row of its own"),
        ("MGN12C/H 300mm", "Cannot read"),
        ("MGN12H 300/350/400mm", "Cannot tell"),
        ("MGN12 rail 300 mm, cut from 400 mm", "Keep one"),
        ("HGR20 rail 1.500 mm", "ambiguous"),
        ("LM8UU-OP", "no length or option"),
        ("LM7UU", "not in the catalogue"),
        ("4pcs LM8UU", "packs"),
        ("MGN12H 3 x 300mm", "packs"),
        ("HGR15 1000mm, 2 rails + 4 HGH15CA", "each rail or for all"),
        ('Linear shaft 1/2" x 24"', "no shaft of 12.7 mm"),
        ("Steel rod 5 mm x 270 mm", "may be a guide"),
        ("Linearführung 25", "may be a guide"),
    ],
)
def test_a_doubt_is_reported_and_nothing_is_ordered(scanned, description, cause):
    (entry,) = scanned(row(description)).entries
    assert cause in " ".join(entry.missing)
    assert entry.faults or not entry.part


@pytest.mark.parametrize(
    "description",
    ["LM8UU long", "Hollow linear shaft 12 x 300", "MGN12 rail 350mm with carriage"],
)
def test_a_word_that_the_code_does_not_cover_is_a_question(scanned, description):
    (entry,) = scanned(row(description)).entries
    assert entry.status == "incomplete"


def test_blocks_that_have_no_code_with_their_rail_get_a_line(ordered):
    assert ordered(row("SBR16 800mm with 2 SBR16UU", 3)) == [(3, "SBR16, 800 mm"), (6, "SBR16UU")]


def test_carriages_that_may_count_twice(scanned):
    (warning,) = scanned(row("Linear rail MGN12H x 240mm") + "2\tMGN12H carriage\n").warnings
    assert "row 3 lists more" in warning


def test_a_short_code_beside_other_words_is_not_believed(scanned):
    (entry,) = scanned("Qty;Part number;Description\n1;LM35;Temperaturfühler\n").entries
    assert entry.status == "possible"


def test_nine_digits_are_reported_only_where_rexroth_has_the_number(scanned):
    rows = "Qty;Part number;Description\n1;065822040;Part\n1;065822041999;Part\n1;123456789;Part\n"
    (entry,) = scanned(rows).entries
    assert (entry.row, entry.status) == (2, "possible")


def test_any_words_leave_each_row_accounted_for(scanned):
    draw = random.Random(16)
    pieces = [
        *("MGN12", "MGN12H", "SBR16", "SBR16UU", "LM8UU", "R0445 203 31", "M4020", "shaft", "SK8"),
        *("S 3080", "rail", "linear rod", "with", "for", "two", "blocks", "x", "×", "0", "2", "8"),
        *("300", "1.200", "1/0", "3/4", "1e999", "9" * 400, "mm", '"', "m", "T1 =", "L=", "(", ")"),
        *(",", "-", "+", "pcs", "Ø", "§", "½", "٣", "²"),
    ]
    texts = [
        draw.choice(["", " "]).join(draw.choices(pieces, k=draw.randint(1, 7))) for _ in range(400)
    ]
    found = scanned("| Qty | Item |\n|-|-|\n" + "".join(f"| 2 | {text} |\n" for text in texts))
    taken = {entry.row for entry in found.entries}
    assert sorted([*taken, *found.other_rows]) == list(range(3, 403))
    assert all(entry.part or entry.missing for entry in found.entries)


def test_every_series_is_found_by_its_code(ordered):
    codes = [
        family.example(series.variants[-1]).order_code
        for family in registry.guide_families()
        for series in family.series
        if series.variants
    ]
    rows = "".join(f"2;{code};part of the X axis\n" for code in codes)
    assert ordered(f"Qty;Order code;Description\n{rows}") == [(2, code) for code in codes]
