"""A maker's name before a code, for shipped makers and for those of a user's own tables."""

import pytest

from linear_cad import InputError, InputWarning, check, load_axis, part, use_own_tables
from linear_cad.catalog.makers import maker_words
from linear_cad.families import registry
from linear_cad.toolkit.typed_codes import tidy

TABLES = {
    "XR": "# like: R0445\nsize,part_number,A2,H2,N6,D,S5,T\n12,XR12,12,8,3.5,6,3.5,25\n",
    "XG": (
        "# like: R0442\n# rail: XR\nsize,part_number,A,B,H,E1,E2,S2,C,C0\n"
        "12,XG12CA,27,35,13,20,15,M3,2800,3900\n"
    ),
    "XB": "# like: LM\npart_number,d,D,length,C,C0\nXB12,12,19,28,600,490\n",
    "XS": "# like: hardened-shafts\npart_number,d,hardness_min\nXS12,12,60\n",
}
AXIS = """
[guide]
part = "{part}"
runs_on = "{runs_on}"
rails = 2
carriages_per_rail = 2
rail_spacing_mm = 100
carriage_spacing_mm = 100

[motion]
stroke_mm = 200
cycles_per_minute = 10
speed_m_s = 0.5
acceleration_m_s2 = 2

[[mass]]
kg = 2
"""
STATED_AND_TYPED = [
    ("Acme", "Acme"),
    ("Acme", "ACME:"),
    ("Acme Motion", "acme motion"),
    ("Acme Motion", "Acme"),
    ("Sørensen & Co.", "Sørensen & Co."),
]


@pytest.fixture
def own_maker(tmp_path):
    def write(maker, **more_tables):
        for name, text in (TABLES | more_tables).items():
            (tmp_path / f"{name}.csv").write_text(f"# maker: {maker}\n{text}", encoding="utf-8")
        use_own_tables(tmp_path)

    return write


def listed(text):
    return [variant.part_number for _, variant in registry.search(text)]


def test_shipped_words_name_makers_of_parts_only():
    assert maker_words() >= {"BOSCH", "REXROTH", "AG", "STAR", "EGIS", "HIWIN", "THK"}
    assert maker_words().isdisjoint({"ISO", "MANY", "VARIOUS", "UNNAMED", "MAKER", "MAKERS"})


def test_the_words_follow_the_own_tables(own_maker):
    shipped = maker_words()
    own_maker("Acme Motion")
    assert maker_words() == shipped | {"ACME", "MOTION"}
    own_maker("Other")
    assert maker_words() == shipped | {"OTHER"}
    use_own_tables(None)
    assert maker_words() == shipped


@pytest.mark.parametrize(("stated", "typed"), STATED_AND_TYPED)
def test_part_and_list_read_an_own_makers_name(own_maker, stated, typed):
    own_maker(stated)
    for code in ("XG12CA", "XR12, 100 mm", "XB12"):
        number = code.partition(",")[0]
        assert part(f"{typed} {code}").order_code == code
        assert listed(f"{typed} {number}") == [number]


@pytest.mark.parametrize("maker", ["Acme", "Acme Motion"])
@pytest.mark.parametrize(("bearing", "track"), [("XG12CA", "XR12"), ("XB12", "XS12")])
def test_an_axis_file_reads_an_own_makers_name(own_maker, tmp_path, maker, bearing, track):
    own_maker(maker)
    path = tmp_path / "axis.toml"
    path.write_text(AXIS.format(part=f"{maker} {bearing}", runs_on=f"{maker} {track}"))
    placed = {each.part.part_number for each in check(load_axis(path)).arrangement.placements}
    assert placed >= {bearing, track}


def test_an_own_makers_name_still_narrows_a_list(own_maker):
    own_maker("Acme")
    assert sorted(listed("Acme")) == ["XB12", "XG12CA", "XR12", "XS12"]
    assert listed("Acme carriage") == ["XG12CA"]


def test_a_slip_after_an_own_makers_name_is_offered_the_right_code(own_maker):
    own_maker("Acme")
    with pytest.raises(InputError, match="nearest that are sold: XG12CA"):
        part("Acme XG13CA")


@pytest.mark.parametrize("code", ["THK12", "STARLET 12", "AG25"])
def test_a_code_that_starts_like_a_shipped_maker_is_not_cut(code):
    assert tidy(code) == code


@pytest.mark.parametrize("code", ["ACME12", "ACME-12", "ACME 12", "STAR-12", "120045"])
def test_an_own_code_is_read_whole_with_and_without_its_maker(own_maker, code):
    own_maker("Acme", XB=TABLES["XB"].replace("XB12", code))
    assert part(code).order_code == code
    assert part(f"Acme {code}").order_code == code


def test_an_own_makers_name_does_not_spoil_a_shipped_code(own_maker):
    own_maker("LM Systems")
    assert part("LM 12 UU").order_code == "LM12UU"
    assert part("HIWIN MGN12H").order_code == "MGN12H"


def test_a_file_that_cannot_be_read_hides_no_other_maker(own_maker):
    own_maker("Acme", broken="# colour: red\n")
    with pytest.warns(InputWarning, match="broken.csv"):
        assert part("Acme XG12CA").maker == "Acme"


@pytest.mark.parametrize(
    ("typed", "maker"),
    [("HIWIN", "HIWIN"), ("egis", "EGIS"), ("Bosch Rexroth", "Rexroth"), ("Star", "Rexroth")],
)
def test_a_makers_name_alone_lists_that_makers_parts(typed, maker):
    of_that_maker = [variant.part_number for _, variant in registry.search(maker=maker)]
    assert listed(typed) == of_that_maker != []


def test_a_makers_name_narrows_a_search_only_if_that_maker_has_such_a_part():
    assert {variant.row.table.maker for _, variant in registry.search("THK rail")} == {"THK"}
    assert listed("THK LM8UU") == listed("LM8UU") != []
