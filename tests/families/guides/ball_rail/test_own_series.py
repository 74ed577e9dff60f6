"""A user's own rails and carriages take the same path as the shipped ones."""

import csv

import pytest

from linear_cad import (
    Environment,
    Force,
    InputError,
    InputWarning,
    Motion,
    build,
    check,
    part,
    use_own_tables,
)
from linear_cad.catalog.library import SHIPPED, catalogues
from linear_cad.families import registry
from tests.mounting import mounting_of, screws_of
from tests.support import make_axis

RAIL = """# like: R0445
# maker: Example
size,part_number,A2,H2,N6,D,S5,T,mass [kg/m]
12,XR12,12,8,3.5,6,3.5,25,0.65
"""
HEAD = "# like: R0442\n# maker: Example\n# rail: XR\n"
ROWS = """size,part_number,A,A2,A3,B,B1,H,H1,E1,E2,N3,S2,mass,C,C0,Mt0,ML0
12,XC12,27,12,7.5,35,22,13,10,20,15,3.5,M3,34,2800,3900,25,13
"""
TABLES = [
    each.read(path)
    for each in catalogues(SHIPPED)
    if each.family == "ball-rail"
    for path in each.table_paths()
]


@pytest.fixture
def own(tmp_path):
    def write(**files):
        for name, text in files.items():
            (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
        use_own_tables(tmp_path)

    return write


def statuses(axis):
    return {each.topic: each.status for each in check(axis).checks}


def faults():
    family = registry.family("ball-rail")
    return [*family.tables.faults, *family.cross_check()]


def without_facts(table):
    lines = table.path.read_text(encoding="utf-8").splitlines(keepends=True)
    return "".join(line for line in lines if not line.startswith("#"))


def test_what_a_leaflet_prints_is_enough(own):
    own(XR=RAIL, XC=HEAD + ROWS)
    carriage = part("XC12")
    assert faults() == []
    assert carriage.dimensions["V1"].origin == "assumed"
    assert carriage.ratings["Mt"].origin == "derived"
    assert carriage.ratings["Mt"].value == pytest.approx(25 * 2800 / 3900, abs=0.001)
    result = check(make_axis("XC12", force=[Force(newtons=(0, 0, -1120))]))
    assert result.verdict == "pass"
    assert result.life_km == pytest.approx((2800 / (1120 / 4)) ** 3 * 100)


def test_all_missing_columns_are_named_at_once(own):
    own(XR=RAIL, XC=HEAD + "size,part_number,A,C\n12,XC12,27,2800\n")
    with pytest.warns(InputWarning), pytest.raises(InputError, match="B, H, E1, S2 are missing"):
        part("XC12")


def test_a_missing_rating_leaves_open_only_what_needs_it(own):
    own(XR=RAIL, XC=HEAD + "size,part_number,A,B,H,E1,E2,S2,C0\n12,XC12,27,35,13,20,15,M3,3900\n")
    answers = statuses(make_axis("XC12", force=[Force(newtons=(0, 0, -100))]))
    assert (answers["life"], answers["static safety"]) == ("unverified", "holds")


def test_a_missing_moment_rating_counts_only_where_that_moment_acts(own):
    own(XR=RAIL, XC=HEAD + ROWS.replace(",25,13\n", ",,13\n"))

    def missing(rails):
        rolled = Force(newtons=(0, 0, -100), newton_metres=(1, 0, 0))
        result = check(make_axis("XC12", rails=rails, force=[rolled]))
        return [each.level for each in result.findings if each.code == "missing-rating"]

    assert missing(rails=1) == ["unverified"]
    assert missing(rails=2) == []


def test_one_file_holds_several_types_of_block(own):
    own(XR=RAIL, XC=HEAD + ROWS + "12,XC12L,27,12,7.5,46,33,13,10,20,20,3.5,M3,54,3700,5900,38,36")
    assert [float(part(code).dimensions["B"]) for code in ("XC12", "XC12L")] == [35, 46]


def test_a_series_states_its_own_limits(own):
    limits = "# speed: 5 m/s\n# acceleration: 100 m/s²\n# temperature max: 60\n"
    own(XR=RAIL, XC=HEAD + limits + ROWS)
    answers = statuses(
        make_axis(
            "XC12",
            motion=Motion(stroke_mm=2000, speed_m_s=4.5, acceleration_m_s2=120),
            environment=Environment(temperature_c=70),
        )
    )
    topics = ("speed", "acceleration", "temperature")
    assert [answers[topic] for topic in topics] == ["holds", "fails", "fails"]


def test_a_series_states_its_own_classes(own):
    own(
        XR=RAIL,
        XC=HEAD + "# code: {type}{preload}\n# classes: preload=XP\n" + ROWS,
        XP="# like: hg-preload\npreload,digit,preloaded,share\nnone,,no,\nV1,V1,yes,0.1\n",
    )
    result = check(make_axis("xc12 v1", force=[Force(newtons=(0, 0, -4 * 280))]))
    assert result.order_code == "XC12V1"
    assert result.life_km == pytest.approx((10 / (1 + 1 / 2.8) ** 1.5) ** 3 * 100)


def test_a_series_states_its_own_screws(own):
    rail = "# like: R0445\nsize,part_number,A2,H2,T,screw,torque\n12,XR12,12,8,25,M3x10,1.5\n"
    own(XR=rail, XC=HEAD + ROWS)
    (screws,) = screws_of(mounting_of("XC12"), "rail to base")
    assert (screws.order_code, screws.torque_nm) == ("ISO 4762 M3x10 - 12.9", 1.5)


@pytest.mark.parametrize(("line", "C"), [("", 2800 / 1.26), ("# rating basis: 100 km\n", 2800)])
def test_a_series_is_rated_like_its_model_unless_it_says_otherwise(own, line, C):
    own(XC=f"# like: MGN\n{line}{ROWS}")
    assert float(part("XC12").ratings["C"]) == pytest.approx(C)


def test_its_pack_has_drilling_patterns_and_screws(own, tmp_path):
    own(XR=RAIL, XC=HEAD + ROWS)
    pack = tmp_path / "pack"
    build(make_axis("XC12", motion=Motion(stroke_mm=100, cycles_per_minute=10)), pack)
    assert {"drilling-base.dxf", "drilling-table.dxf"} <= {path.name for path in pack.iterdir()}
    with (pack / "bom.csv").open(encoding="utf-8-sig") as bill:
        lines = [(each["Order code"], each["Quantity"]) for each in csv.DictReader(bill)]
    assert lines[:2] == [("XC12", "4"), ("XR12, 250 mm", "2")]
    assert [(code[:12], count) for code, count in lines[2:]] == [
        ("ISO 4762 M3x", "16"),
        ("ISO 4762 M3x", "20"),
    ]


def test_a_fault_blocks_no_other_series(own):
    own(XR=RAIL, XC=HEAD + ROWS, MGN="type,C\nMGN12H,much\n")
    with pytest.warns(InputWarning, match="MGN.csv"):
        assert part("XC12").maker == "Example"
    assert [part(code).series for code in ("MGW12H", "R0442 212 01")] == ["MGW", "R0442"]
    with pytest.raises(InputError, match=r"MGN\.csv, row 2"):
        part("MGN12H")


def test_an_own_code_wins_over_a_shipped_one(own):
    own(XR=RAIL.replace("XR12", "MGN12"), XC=HEAD + ROWS.replace("XC12", "MGN12H"))
    codes = ("MGN12H", "mgn 12 h", "MGN12, 350 mm", "MGN12C")
    assert [part(code).maker for code in codes] == ["Example", "Example", "Example", "HIWIN"]


def test_a_copy_of_every_shipped_row_is_accepted_and_changes_nothing(own):
    def figures():
        family = registry.family("ball-rail")
        parts = [family.example(variant) for variant in family.shape_variants()]
        return [
            (each.order_code, symbol, figure.value)
            for each in parts
            for symbol, figure in (each.dimensions | each.ratings | each.data).items()
        ]

    shipped = figures()
    own(**{table.name: f"# family: ball-rail\n{without_facts(table)}" for table in TABLES})
    assert faults() == []
    assert figures() == shipped


def test_every_shipped_rail_and_carriage_can_start_an_own_series(own):
    models = [table for table in TABLES if table.kind in ("carriage", "rail")]
    own(**{f"my-{each.name}": f"# like: {each.name}\n{without_facts(each)}" for each in models})
    family = registry.family("ball-rail")
    made = {
        series.name: [family.example(variant) for variant in series.variants]
        for series in family.series
        if series.is_own
    }
    assert faults() == []
    assert {name: len(parts) for name, parts in made.items()} == {
        f"my-{each.name}": len(each.rows) for each in models
    }
