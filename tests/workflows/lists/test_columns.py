import random

import pytest

CARRIAGE = "R0442 213 01"
RAIL = "R0445 203 31"


@pytest.mark.parametrize(
    "headings",
    [
        "#;Part number;Qty;Length;Unit price",
        "Pos;Bestellnummer;Anz.;Länge [mm];Preis",
        "Rep.;Référence;Qté;Longueur en mm;Prix",
        "Pos.;Codice;Q.tà;Lunghezza;Prezzo",
        "Nº;Descripción;Cant.;Longitud (mm);Importe",
        "Item;Model;Order Qty;Cut length;Amount",
        "Item;Model;Total qty;L;Qty in stock",
    ],
)
def test_headings_in_five_languages(ordered, headings):
    assert ordered(f"{headings}\n1;{RAIL};4;296;420\n") == [(4, f"{RAIL}, 296 mm")]


@pytest.mark.parametrize(
    "text",
    [
        'Part;Qty;Length (")\nR1000 012 00;2;24',
        "Part;Qty;Length\n;pcs;[in]\nR1000 012 00;2;24",
        "Part;Qty;Length;Unit\nR1000 012 00;2;24;inch",
        "Part;Qty;Length (mm)\nR1000 012 00;2 pcs;2 ft",
        "Part;Qty;Length\nR1000 012 00;２;６０．９６ ｃｍ",
        "Part;Qty\nR1000 012 00;2 × 24 in",
    ],
)
def test_units_wherever_they_stand(ordered, text):
    assert ordered(text) == [(2, "R1000 012 00, 609.6 mm")]


def test_a_code_and_its_lengths_in_different_columns(ordered):
    text = (
        "Qty;Designation;Standard / supplier;First hole T1 (mm)\n1;Base plate;own part\n"
        f"2;Rail size 12, L = 146;Bosch Rexroth {RAIL};8\n"
    )
    assert ordered(text) == [(2, f"{RAIL}, 146 mm, T1 = 8 mm")]


@pytest.mark.parametrize(
    ("text", "quantity", "warning"),
    [
        (f"Part;Amount\n{CARRIAGE};4", 4, "taken for the quantity"),
        (f"Part;Amount\n{CARRIAGE};420.00", None, "no column of quantities"),
        (f"Part;Amount (€)\n{CARRIAGE};420", None, "no column of quantities"),
        (f"Part;Price;Amount\n{CARRIAGE};105;420", None, "no column of quantities"),
        (f"Part;Qty per axis;Total qty\n{CARRIAGE};4;12", 12, "'Qty per axis' is not used"),
        (f"Part;Qty;Preload\n{CARRIAGE};4;C1", 4, "'Preload' is not used"),
    ],
)
def test_what_is_guessed_or_left_is_said(scanned, text, quantity, warning):
    found = scanned(text)
    assert found.entries[0].quantity == quantity
    assert warning in " ".join(found.warnings)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Part;Qty;Unit\nHGR20R1000;2;m", "quantity is in 'm'"),
        ("Part;Qty;Unit\nLM8UU;2;pack", "quantity is in 'pack'"),
        ("Part;Qty;Notes\nLM8UU bearing;1;pack of 12", "packs"),
        (f"Part,Notes,Pos,Qty\n{RAIL}, 771 mm,X,1,", "put it in quotes"),
        ("Part;Qty;Pcs\nLM8UU;2;3", "different quantities"),
        ("Part;Qty\nLM8UU;$4", "whole number"),
        ("LM8UU;4", "Add a row of headings"),
        ("R1000 012 00,4", "Add a row of headings"),
        ("XYZ123\nLM8UU\nSK8", "not in the catalogue"),
    ],
)
def test_a_doubtful_row_is_refused(scanned, text, cause):
    assert cause in scanned(text).entries[0].faults[0]


@pytest.mark.parametrize(
    ("description", "status"),
    [("Rail 12 x 8, T = 25", "ready"), ("2x on each axis", "incomplete"), ("300 mm", "incomplete")],
)
def test_a_full_code_and_its_column_go_before_the_description(scanned, description, status):
    (entry,) = scanned(f"Qty;Order code;Description\n4;{RAIL}, 296 mm;{description}").entries
    assert (entry.quantity, entry.order_code, entry.faults) == (4, f"{RAIL}, 296 mm", [])
    assert entry.status == status


def test_a_page_with_two_tables(scanned):
    page = (
        "# Parts\n\n- SK8 rod holder\n\n| Part | Qty |\n|---|--:|\n| **[LM8UU](a.md)** | 4 |\n"
        "\nText\n\nQty | Item\n--|--\n2 | `LM8UU`\n1 | ~~SK12~~ none\n"
    )
    found = scanned(page, "README.md")
    assert [(e.row, e.status, e.quantity) for e in found.entries] == [
        (3, "possible", None),
        (7, "ready", 4),
        (13, "ready", 2),
    ]
    assert "Several tables" in found.warnings[0]


def test_the_order_of_columns_and_rows_changes_nothing(ordered):
    draw = random.Random(7)
    for _ in range(8):
        count = draw.randint(1, 99)
        length = draw.randint(100, 900)
        rows = [
            ["1", "hardened rod 8 mm", str(count), str(length), "12.50", "X axis"],
            ["2", "Screw M3x8", "40", "8", "0.10", "for MGN12H"],
            ["3", "LM8UU bearing", str(count + 1), "", "420", ""],
        ]
        table = [["Pos", "Item", "Qty", "Length", "Price", "Notes"], *draw.sample(rows, 3)]
        order = draw.sample(range(6), 6)
        mark = draw.choice(",;\t")
        text = "\n".join(mark.join(row[at] for at in order) for row in table)
        assert sorted(ordered(text)) == [(count, f"shaft 8, {length} mm"), (count + 1, "LM8UU")]
