"""Jobs on which a shortlist could flee to an absurd part, or give a false reason."""

from dataclasses import replace

from linear_cad import Drive, Environment, Force, Plates, Require, StaticCase, check, select
from linear_cad.cli.selections import print_shortlist
from linear_cad.workflows.changes import changed_axis
from tests.axes import table, with_guide
from tests.support import objections

FROM_TABLE = {"positions_from": "table"}
MACHINING = Require(life_hours=15_000, duty="machining")


def only(axis, **filters):
    return replace(axis, select=replace(axis.select, **filters))


def as_offered(axis, offer):
    return check(with_guide(changed_axis(axis, offer.changes), part=offer.result.order_code))


def lathe_slide():
    tool = (90, 110, 110)
    crash = Force(newtons=(8000, 0, 0), at_mm=tool, any_direction=True)
    loads = {
        "force": [Force(newtons=(-700, 600, -2000), at_mm=tool)],
        "static_case": [StaticCase(force=[crash])],
    }
    motion = (180, 0.15, 2, 6)
    return table(None, (150, 130), (35, 0, 0, 60), motion, FROM_TABLE, require=MACHINING, **loads)


def test_a_lathe_slide_gets_a_rail_with_a_wider_spacing_and_no_cage():
    found = select(lathe_slide())
    (offer,) = found.offers
    changes = {each.key: each.value for each in offer.changes}
    assert offer.technology == "full-size-rail"
    assert 130 < changes["carriage_spacing_mm"] <= 195
    assert as_offered(lathe_slide(), offer).verdict == "pass"


def test_a_cage_is_not_spared_its_screws_where_no_tightening_would_hold():
    result = check(with_guide(lathe_slide(), part="E-HW10x406-AL-G2"))
    assert result.static_safety > 3
    assert objections(result) == {"screw-lift-off"}


def test_a_press_gets_a_size_whose_joints_hold_and_no_long_cage():
    crash = Force(newtons=(50_000, 0, 0), at_mm=(-200, 60, 160))
    axis = table(
        None,
        (260, 220),
        (70, 0, 0, 100),
        (120, 0.3, 5, 25),
        FROM_TABLE | {"mounting": "vertical"},
        drive=Drive(z_mm=110),
        force=[Force(newtons=(20_000, 0, 0), at_mm=(-200, 10, 120), travel="back")],
        static_case=[StaticCase(force=[crash])],
        require=Require(life_hours=20_000, duty="shock"),
    )
    found = select(axis)
    assert {each.technology for each in found.offers} == {"full-size-rail"}
    assert as_offered(axis, found.conditional[0]).verdict == "pass"


def test_side_stops_come_before_the_next_size():
    cut = Force(newtons=(5000, 0, 0), at_mm=(150, 0, 300), any_direction=True)
    require = replace(MACHINING, life_hours=20_000)
    mill = table(
        None,
        (320, 380),
        (350, 0, 0, 120),
        (700, 0.5, 4, 4),
        FROM_TABLE,
        force=[cut],
        plates=Plates(table_material="cast iron", base_material="cast iron"),
        require=require,
    )
    first, second = select(only(mill, maker="HIWIN")).offers
    assert (first.result.part.options["size"], first.needs) == ("35", ["side stops"])
    assert (second.result.part.options["size"], second.result.verdict) == ("45", "pass")


def test_a_long_gantry_gets_a_rail_first():
    axis = table(
        None, (500, 700), (600, 0, 0, 700), (12_000, 2.5, 3, 2), require=Require(life_hours=30_000)
    )
    assert select(axis).offers[0].technology == "full-size-rail"


def on_stock_rail(spacing, stroke):
    guide = FROM_TABLE | {"runs_on": "HGR20, 1000 mm"}
    return table(None, (170, spacing), (1.4, 0, 0, 20), (stroke, 0.2, 3, 2), guide)


def test_a_stock_rail_may_need_a_wider_spacing():
    (offer,) = select(on_stock_rail(70, 230)).offers
    assert offer.result.order_code == "HGH20CA"
    assert [(each.key, each.value) for each in offer.changes] == [("carriage_spacing_mm", 90)]
    assert "Not the usual choice" in offer.reason
    assert "does not run on HGR20" in offer.next_size_down.reason


def test_a_stock_rail_that_is_too_short_is_the_reason(capsys):
    axis = on_stock_rail(140, 1250)
    result = check(with_guide(axis, part="HGH20CA"))
    assert objections(result) == {"rail-too-short"}
    assert all(each.result.duty.axis.guide.runs_on for each in result.remedies)
    assert len(result.remedies) == 2  # a longer rail, and a shorter stroke
    print_shortlist(select(axis))
    said = capsys.readouterr().out
    assert "too short" in said
    assert "filters" not in said
    assert "cannot run" not in said


def test_a_remedy_keeps_the_stock_shaft_and_tries_the_longer_block():
    axis = table(
        "SBR20UU",
        (700, 200),
        (30, 20, 0, 200),
        (850, 0.12, 1, 2),
        FROM_TABLE | {"runs_on": "SBR20, 1200 mm"},
        force=[Force(newtons=(150, 0, 0), at_mm=(120, 200, 60), any_direction=True)],
        require=replace(MACHINING, life_hours=5000),
    )
    assert {each.result.order_code for each in check(axis).remedies} - {"SBR20UU"} == {"SBR20LUU"}


def test_the_longest_cage_that_a_stated_rail_allows_is_tried():
    axis = table(None, (200, 0), (100, 0, 0, 40), (40, 0.1, 1), {"runs_on": "V4020x600"})
    codes = [code for choice in select(axis).candidates for code in choice.variants]
    lengths = [float(code.partition("x")[2].partition("-")[0]) for code in codes]
    assert 565 < max(lengths) <= 600 - 20 - 5


def test_a_hot_offer_names_its_seals_and_its_grease():
    oven = Environment(temperature_c=130, peak_temperature_c=160)
    axis = table(None, (300, 250), (40, 0, 0, 100), (800, 0.3, 1, 3), environment=oven)
    said = " ".join(select(only(axis, technology="supported-shaft")).offers[0].warnings)
    assert "no seals" in said
    assert "80 °C" in said
