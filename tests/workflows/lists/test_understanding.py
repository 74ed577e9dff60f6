"""A row is ready only if all that could change its order was understood."""

import zipfile

import openpyxl
import pytest
from openpyxl.styles import Font

from linear_cad import scan


def listed(*descriptions):
    return "Qty\tItem\n" + "".join(f"4\t{each}\n" for each in descriptions)


def test_a_guide_is_never_dropped(scanned):
    found = scanned(
        listed(
            *("Smooth rod 8x320 motor side", "Z motor smooth rod 8x320", "KH1228 Kugelhülse"),
            *("Belt side linear shaft 12x400", "Linear shaft 20x500 threaded ends"),
            *("Führungswelle Ø20x500 beidseitig M8 Gewinde", "INA KUVE15-B", "SKF LBBR 12-2LS"),
            *("NSK LH150 AN", "Misumi SFJ8-365", "SKF 6001-2RS"),
        )
    )
    assert [each.status for each in found.entries] == ["possible"] * 10
    assert found.other_rows == [12]


def test_what_is_understood_is_ready(scanned):
    bare = "without carriage|(rail only)|no block|ohne Wagen|sans chariot|senza carrello|sin patín"
    codes = {f"MGN12H rail 400mm {each}": "MGNR12R400" for each in bare.split("|")} | {
        "MGN12H 350mm double carriage": "MGN12H2R350",
        "MGN12H rail 100mm": "MGN12H1R100",
        "MGN12H carriage only": "MGN12H",
        "MGN12H 400mm rail incl. M3 screws": "MGN12H1R400",
        "HSR20 rail 640L": "HSR20-640L",
        "LM8UU 8x15x24mm": "LM8UU",
        "LM8UU (4 pcs)": "LM8UU",
        "smooth rod 8 x 50 mm, Z axis left": "shaft 8, 50 mm",
    }
    entries = scanned(listed(*codes)).entries
    assert [(e.order_code, e.missing) for e in entries] == [(c, []) for c in codes.values()]


def test_what_is_left_over_is_a_question(scanned):
    causes = {
        "MGN12H rail 400mm with extra carriage": "extra carriage",
        "Rail MGN15H 600 mm + 1 patin supplémentaire": "extra carriage",
        "MGN12C rail 400mm (was MGN9)": "MGN12C1R400 does not account for 'was'",
        "MGN9 rail 400mm, MGN12C": "differ in size",
        "LM8UU 8x15x45": "'45'",
        "LM12UU 12x22x32": "'22', '32'",
        "LM8UU double": "'double'",
        "LM8UU with housing": "'with'",
        "linear shaft 16 x 500, both ends tapped M8": "machined",
        "Präzisionswelle Ø20x500 mit Innengewinde M8": "machined",
        "Hardened shaft 12 x 400 with circlip grooves": "machined",
        "Präzisionswelle Ø12x400 X46Cr13": "stainless",
        "smooth rod 8x400 nitrided": "'nitrided'",
        "smooth rod 8x14": "State the unit",
        "Par de guías MGN9H 300mm": "pairs",
        "Coppia guide MGN9H 300mm": "pairs",
    }
    packs = "pack of 4|lot de 4|paquete de 4|confezione da 4|4er Pack|4er Set|4pcs/lot"
    causes |= {f"LM8UU ({each})": "packs of 4" for each in packs.split("|")}
    entries = scanned(listed(*causes)).entries
    for entry, cause in zip(entries, causes.values(), strict=True):
        assert entry.status == "incomplete", entry.text
        assert cause in " ".join(entry.missing), entry.text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Item,Qty,Material\nsmooth rod 8x400,2,1.4034", "stainless"),
        ("Item,Qty,Material\nsmooth rod 8x400,2,AISI 304", "stainless"),
        ("Item,Qty,Werkstoff\nsmooth rod 8x400,2,Aluminium", "aluminium"),
        ("Item,Qty,Notes\nsmooth rod 8x1000,2,cut to 2x 480", "'480'"),
        ("Item,Qty,Notes\nMGN12H rail 400mm,2,2 carriages", "'2'"),
        ("Item,Qty,Notes\nLM8UU,2,per axis", "each axis"),
        ("Descrizione;Q.tà;U.M.\nLM8UU;2;conf.", "'conf.'"),
        ("Descrizione;Q.tà;U.M.\nBarra rettificata 12x1000;3;mt", "'mt'"),
        ("Item;Menge;ME\nLM8UU;2;Satz", "sets"),
        ("Item,Qty,Pack size\nLM8UU,2,4", "'Pack size' is '4'"),
        ("Item,Qty per axis,Axes\nLM8UU,4,3", "'Axes' is '3'"),
        ("Item,Needed,To order\nLM8UU,12,9", "'To order' is '9'"),
        ("Level,Item,Qty\n1,Z assembly,3\n1.1,LM8UU,2", "assembly in row 2"),
        ("Stufe,Item,Qty\n1,Z assembly,3\n2,Slide unit,1\n3,LM8UU,2", "assembly in row 2"),
        ("Item,Qty,Length\nMGN12H rail,2,36", "too short"),
        ("'Linear rail carriage MGN9C',  1\nNut M5,2", "Add a row of headings"),
    ],
)
def test_a_cell_that_could_change_the_order_is_a_question(scanned, text, cause):
    (entry,) = scanned(text).entries
    assert entry.status == "incomplete"
    assert cause in " ".join(entry.missing)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Item,Qty,Notes\nMGN9H,2,300mm rail", "MGN9H1R300"),
        ("Item,Qty,Notes\nMGN9H rail 300mm,2,with 2 carriages each", "MGN9H2R300"),
        ("Item,Qty,Material,Pack size\nsmooth rod 8x400,2,Cf53,1", "shaft 8, 400 mm"),
        ("Level,Item,Qty\n1,Z assembly,3\n2,Y assembly,1\n2.1,LM8UU,2", "LM8UU"),
        ("Descrizione;Q.tà;Lunghezza;U.M.\nBarra rettificata Ø12;2;50;cm", "shaft 12, 500 mm"),
        ("All lengths in inches,,\nItem,Qty,Length\nsmooth rod 8mm,2,14", "shaft 8, 355.6 mm"),
        ("# Alle Längen in cm\nItem;Qty;Länge\nsmooth rod 8mm;2;14", "shaft 8, 140 mm"),
        ("Item,Qty,Size (in)\nMGN12H rail,2,16", "MGN12H1R406.4"),
        ("Menge;Benennung;Abmessung\n2;Schiene R0445 202 31;771", "R0445 202 31, 771 mm"),
    ],
)
def test_other_cells_complete_a_row(scanned, text, code):
    (entry,) = scanned(text).entries
    assert (entry.quantity, entry.order_code, entry.missing) == (2, code, [])


def test_an_xlsx_sheet_is_read_as_it_is_shown(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["Item", "Qty", "Length"])
    for row in (["smooth rod 8mm", 2, 14], ["LM8UU", 4], ["LM10UU", 4], ["LM12UU", "=2*2"]):
        sheet.append(row)
    sheet["C2"].number_format = '0" in"'
    sheet.row_dimensions[3].hidden = True
    sheet["A4"].font = Font(strike=True)
    book.save(tmp_path / "a.xlsx")
    rod, hidden, struck, formula = scan(tmp_path / "a.xlsx").entries
    assert (rod.order_code, rod.status) == ("shaft 8, 355.6 mm", "ready")
    assert "hidden" in hidden.missing[0]
    assert "struck" in struck.missing[0]
    assert "no stored value" in formula.missing[0]


def test_an_ods_sheet_is_read_as_it_is_shown(tmp_path):
    def row(*texts, marks="", last=""):
        cells = "".join(f"<table:table-cell><text:p>{t}</text:p></table:table-cell>" for t in texts)
        return f"<table:table-row {marks}>{cells}{last}</table:table-row>"

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "table", "text")
    )
    length = (
        '<table:table-cell office:value-type="float" office:value="40">'
        "<text:p>40 cm</text:p></table:table-cell>"
    )
    content = (
        f'<office:document {spaces}><style:style style:name="s">'
        '<style:text-properties style:text-line-through-style="solid"/></style:style>'
        f'<table:table table:name="A">{row("Menge", "Bezeichnung", "Länge")}'
        + row(2, "MGN12H Schiene", last=length)
        + row(2, "LM8UU", marks='table:visibility="collapse"')
        + row(2, '<text:span text:style-name="s">LM10UU</text:span>')
        + "</table:table></office:document>"
    )
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", content)
    entries = scan(tmp_path / "a.ods").entries
    assert entries[0].order_code == "MGN12H1R400"
    assert [each.status for each in entries] == ["ready", "incomplete", "incomplete"]


@pytest.mark.parametrize(
    ("item", "spec", "unread"),
    [
        ("HGR20 rail", "2 × 500 mm + 4 × HGH20CA", "'hgh20ca'"),
        ("MGN15 rail + MGN15H block", "550 mm, 2 blocks each", "'2'"),
        ("smooth rod", "8 x 300 mm, one end drilled", "'drilled'"),
    ],
)
@pytest.mark.parametrize("heading", ["New spec", "Supplier"])
def test_a_cell_that_gives_a_dimension_counts_in_full(scanned, heading, item, spec, unread):
    (entry,) = scanned(f"Qty\tItem\t{heading}\n1\t{item}\t{spec}").entries
    assert unread in " ".join(entry.missing)


def test_a_rod_is_known_by_its_notes(scanned):
    rows = "Rundwelle 8 mm, 450 mm;2;gehärtet und geschliffen\nhollow shaft;4;diameter = 30mm"
    ground, hollow = scanned(f"Bauteil;Menge;Hinweis\n{rows}").entries
    assert (ground.status, ground.order_code) == ("ready", "shaft 8, 450 mm")
    assert hollow.status == "possible"


def test_semicolons_in_the_notes_leave_a_comma_list_whole(scanned):
    entries = scanned("Item,Qty,Notes\nLM8UU,4,bed; left\nMGN12H carriage,2,X; top").entries
    assert [(each.quantity, each.order_code) for each in entries] == [(4, "LM8UU"), (2, "MGN12H")]


def test_a_size_is_no_count(scanned, ordered):
    assert ordered(listed("SC8UU 34×30×24 mm", "LM8UU ø15×24 mm")) == [(4, "SC8UU"), (4, "LM8UU")]
    assert ordered("2 x 200 mm linear rod, 8 mm diameter\n", "a.txt") == [(2, "shaft 8, 200 mm")]


def test_no_file_is_written_for_a_part_of_another_shape(scanned, ordered):
    assert ordered(listed("LM8UU long 45mm", "LM8UU stainless")) == [(4, "LM8UU")]
    assert "If it is a carriage" in scanned(listed("MGW 12 Long")).entries[0].missing[0]


def test_a_generated_list_of_names_and_counts_needs_no_headings(scanned):
    def rows(*counts):
        names = ("Linear rail MGN12 x 400mm", "Linear rail carriage MGN12H", "Nut", "Belt", "Fan")
        return "".join(f"'{name}', {n}\n" for name, n in zip(names, counts, strict=True))

    found = scanned(rows(2, 4, 60, 1, 1))
    assert [(e.status, e.quantity, e.order_code) for e in found.entries] == [
        ("ready", 2, "MGNR12R400"),
        ("ready", 4, "MGN12H"),
    ]
    assert "taken for the quantity" in found.warnings[0]
    assert not any(each.quantity for each in scanned(rows(400, 45, 60, 900, 1)).entries)
