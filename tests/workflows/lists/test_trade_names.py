"""Makers and series come from the tables, so a user's own take the path of the shipped ones."""

import pytest

from linear_cad import use_own_tables

RAIL = """# like: R0445
# maker: Acme GmbH
size,part_number,A2,H2,N6,D,S5,T,mass [kg/m]
12,XLG12,12,8,3.5,6,3.5,25,0.65
"""
CARRIAGES = """# like: R0442
# maker: Acme GmbH
# rail: XR
size,part_number,A,A2,A3,B,B1,H,H1,E1,E2,N3,S2,mass,C,C0,Mt0,ML0
12,{code},27,12,7.5,35,22,13,10,20,15,3.5,M3,34,2800,3900,25,13
"""


@pytest.fixture
def use_own_series(tmp_path):
    def use(carriage="XLG12C"):
        folder = tmp_path / "tables"
        folder.mkdir()
        (folder / "XR.csv").write_text(RAIL)
        (folder / "XC.csv").write_text(CARRIAGES.format(code=carriage))
        use_own_tables(folder)

    return use


@pytest.fixture
def entries(scanned):
    return lambda description: scanned(f"Qty;Item\n2;{description}\n").entries


@pytest.mark.parametrize("size", ["MGN12", "MGW 9", "SBR16", "HSR20", "XLG12"])
def test_a_rail_whose_code_starts_a_carriages_may_mean_the_carriage(use_own_series, entries, size):
    use_own_series()
    (entry,) = entries(size)
    assert f"If it is a carriage, name its type; 'linear-cad list {size}'" in entry.faults[0]


@pytest.mark.parametrize("text", ["HGR20", "MGNR12", "MGN12 rail", "XLG12"])
def test_any_other_rail_only_lacks_its_length(use_own_series, entries, text):
    use_own_series(carriage="XC12")
    (entry,) = entries(text)
    assert "length is missing" in entry.faults[0]
    assert "carriage" not in entry.faults[0]


def test_a_size_that_an_own_series_lacks_is_reported(use_own_series, entries):
    assert entries("XLG13C") == []
    use_own_series()
    (entry,) = entries("XLG13C")
    assert entry.status == "unknown"
    assert "not in the catalogue" in entry.faults[0]


@pytest.mark.parametrize("code", ["SSR15XW", "RGH25CA", "TBR16", "RJ4JP-01-08"])
def test_a_series_without_a_table_is_reported(entries, code):
    (entry,) = entries(code)
    assert entry.status == "unknown"


def test_an_own_makers_name_is_harmless(use_own_series, entries):
    assert entries("LM8UU by Acme")[0].status == "incomplete"
    use_own_series()
    assert entries("LM8UU by Acme")[0].status == "ready"


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("EV3015 by EGIS", "ready"),
        ("XC12 by Acme", "ready"),
        ("EV3015 by Bosch", "possible"),
        ("XC12 by Other GmbH", "possible"),
    ],
)
def test_a_maker_of_guides_confirms_a_short_code(use_own_series, entries, text, status):
    use_own_series(carriage="XC12")
    (entry,) = entries(text)
    assert entry.status == status


def test_bare_digits_are_put_down_to_their_tables_maker(entries):
    (entry,) = entries("Part 065822040")
    assert entry.gaps == ["065822040 may be a number of Rexroth's. If it is, write R065822040."]


@pytest.mark.parametrize("cell", ["rail, 903 590", "guide rail: 903 590", "rail, -903 590"])
def test_a_number_after_a_mark_is_found(entries, cell):
    (entry,) = entries(cell)
    assert "903 590" in entry.order_code
