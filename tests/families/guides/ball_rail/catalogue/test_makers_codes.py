"""HIWIN's and THK's codes, in their own form and as people type them, and their rail lengths."""

import pytest

from linear_cad import InputError, part

SPELLINGS = {
    "MGN12H": ["mgn12h", "MGN 12 H", "MGN-12H", "HIWIN MGN12-H"],
    "MGN12CZ1PM": ["mgn12c z1 p m"],
    "MGNR12R350": ["MGN12, 350 mm", "mgn12 350mm", "MGN12-350", "MGNR12R-350", "MGNR12, 0.35 m"],
    "MGNR12R1000PM": ["MGNR 12 R 1000 P M"],
    "HGH20CA": ["hgh 20 ca", "HGH-20-CA"],
    "HGH20CAZAH": ["HGH20CA ZA H", "hgh20ca-za-h"],
    "HGR20R1000": ["HGR20, 1000 mm", "hgr20r 1000", "HGR20-1000mm"],
    "HGR25T1200P": ["hgr25t-1200-p"],
    "EGR15U400": ["EGR15U, 400 mm"],
    "HGW25CC2R1600ZAPII": ["HGW25CC 2 R1600 ZA P II", "hgw25cc-2r1600-zap-ii"],
    "HGW25CC2R1600ZAPII+ZZ/E2": ["HGW25CC2R1600ZAPII ZZ/E2"],
    "HSR25A": ["THK hsr 25 a"],
    "HSR25A2UUC0+1200LP-II": ["HSR25A2UUC0+1200LPII", "hsr25a 2 uu c0 + 1200L P - II"],
    "2SRS20MUUC1+220LPM-II": ["2 SRS20M UU C1 +220L P M -II"],
    "SHS30-1000L": ["SHS30, 1000 mm", "shs30 1000L"],
    "R0658 220 40": ["0658-220-40", "STAR 0658-220-40", "star 0658 220 40", "STAR 065822040"],
}


@pytest.mark.parametrize("code", SPELLINGS)
def test_every_spelling_gives_the_makers_form(code):
    assert {part(typed).order_code for typed in (code, *SPELLINGS[code])} == {code}


@pytest.mark.parametrize(
    ("code", "holds", "preload"),
    [
        ("HGW25CC2R1600ZAPII", "2 × HGR25R1600P and 4 × HGW25CCZAP", "ZA"),
        ("HGH20CA3T700Z0C", "1 × HGR20T700C and 3 × HGH20CAZ0C", "Z0"),
        ("HSR25A2UUC0+1200LP-II", "2 × HSR25-1200LP and 4 × HSR25AUUC0P", "C0"),
        ("2SRS20MUUC1+220LPM-II", "2 × SRS20-220LPM and 4 × SRS20MUUC1PM", "C1"),
    ],
)
def test_a_set_names_its_members(code, holds, preload):
    made = part(code)
    assert (made.kind, made.options["preload"]) == ("set", preload)
    assert made.notes[0] == f"Holds {holds}."


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("HGR20", "length is missing"),
        ("MGN12HZFP", "sold only in accuracy C"),
        ("HGH20CAH", "also names its preload"),
        ("HSR15AC0", "size 15 is not sold with C0"),
        ("HGH20CA2U500Z0C", "no rail U"),
        ("HGH20CA4R200Z0C", "too short for 4"),
        ("HGR20T500, hole caps", "no holes to cap"),
        ("HGR20R500, 600 mm", "two lengths"),
    ],
)
def test_what_is_not_sold_is_refused_with_the_reason(code, reason):
    with pytest.raises(InputError, match=reason):
        part(code)


@pytest.mark.parametrize(
    ("typed", "start"), [("HGR22R", "HGR"), ("HGH22CA", "HGH"), ("MGN13H", "MGN")]
)
def test_suggestions_are_of_the_same_kind(typed, start):
    with pytest.raises(InputError) as refusal:
        part(typed)
    offered = str(refusal.value).partition("are sold: ")[2].partition(". ")[0].split(", ")
    assert {code[:3] for code in offered} == {start}


@pytest.mark.parametrize(
    ("code", "holes", "ends"),
    [
        ("HGR20R1000", 17, (20, 20)),
        ("MGNR12R350", 14, (12.5, 12.5)),
        ("HSR25-1200L", 20, (30, 30)),
        ("HGR20R1000, E = 15", 17, (15, 25)),
        ("HSR25-1200L, G = 20", 20, (20, 40)),
    ],
)
def test_end_distances(code, holes, ends):
    rail = part(code)
    assert [float(rail.dimensions[symbol]) for symbol in ("nB", "T1", "T2")] == [holes, *ends]
    assert rail.warnings == []


def test_hiwin_advises_half_a_pitch_at_an_end():
    rail = part("HGR20R430")
    (advice,) = [note for note in rail.notes if "35 mm is above the 30 mm" in note]
    assert "400 mm and 460 mm" in advice
    assert rail.warnings == []


@pytest.mark.parametrize(
    ("code", "pieces"), [("MGNR9R1100", 2), ("MGNR9R1100M", 1), ("MGWR7R700M", 2)]
)
def test_the_longest_piece_depends_on_the_steel(code, pieces):
    assert float(part(code).dimensions["sections"]) == pieces
