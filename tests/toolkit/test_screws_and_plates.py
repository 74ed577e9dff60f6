"""Screws go in and seat, with enough thread; plates and bills say how."""

import io
import math

import openpyxl
import pytest

from linear_cad import Force, InputError, Plates, check, part
from linear_cad.families import registry
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.solids import build
from linear_cad.geometry.occ.topology import translation
from linear_cad.mechanics.structure.screws import Screw
from linear_cad.model.mounting import OrderLine
from linear_cad.output.bom import bom_xlsx
from linear_cad.output.drawing.title_and_notes import part_title_and_notes
from linear_cad.output.drawing.views.projected import ProjectedView
from linear_cad.output.drawing.views.subject import Member, Subject
from linear_cad.output.pages.mounting_page import mounting_html
from linear_cad.toolkit import fasteners, screw_lengths
from linear_cad.toolkit.joints import thread_for
from linear_cad.workflows.check import arrange
from tests import measure
from tests.mounting import arrangement_of, mounting_of, screws_of
from tests.paper import wrongly_lettered
from tests.support import make_axis

SOFT = Plates(table_material="aluminium", base_material="aluminium")


def one_of_each_size():
    for family in registry.families():
        sizes = {
            (each.series, each.options.get("size"), each.row.cells.get("dimensions")): each
            for each in reversed(family.variants.values())
            if each.row.table.kind not in ("cage", "accessory")
            and each.series not in ("SET", "LUE")
        }
        yield from (made for made in map(family.example, sizes.values()) if made.has_shape)


def test_the_screws_of_every_size_go_in_and_seat():
    faults = []
    for made in one_of_each_size():
        named = {each.name: each for each in made.recipe.holes}
        if not (holes := named.get("fixing")):
            continue
        hole = holes.steps[-1][0]
        if "screw seats" in named:
            seat, thread = named["screw seats"].steps[0][0], fasteners.screw_through(hole)
        elif holes.thread:
            continue
        else:
            seat = holes.steps[0][0] if len(holes.steps) > 1 else math.inf
            thread = thread_for(made, holes)
        row = fasteners.thread_row(thread)
        if hole <= row["d"] or seat < row["head_diameter"]:
            faults.append(made.order_code)
    assert faults == []


@pytest.mark.parametrize("thread", ["M2", "M3", "M5", "M8", "M12", "M20"])
def test_no_screw_bottoms_or_engages_too_little_unsaid(thread):
    row = fasteners.thread_row(thread)
    screw, d = Screw(thread, row["d"], row["pitch"], "8.8"), row["d"]
    for thickness in (1, 2, 3.3, 6, 10, 17, 40, 500):
        for depth in (0.9 * d, 1.2 * d, 2.5 * d):
            found = screw_lengths.into_part(screw, thickness, 0, depth, d, 0.8 * d)
            reach, said = found.length - (thickness - found.counterbore), " ".join(found.cautions)
            assert 0 <= found.counterbore < thickness
            assert reach < depth - 0.49 or "bottom" in said
            assert reach >= 0.8 * d - 1e-6 or "Too little" in said
        found = screw_lengths.into_plate(screw, 7.3, 2 * d, thickness)
        assert (min(found.length - 7.3, thickness) < 2 * d) == ("Too little" in str(found.cautions))
        assert (found.length - 7.3 > thickness) == ("stand" in str(found.cautions))


@pytest.mark.parametrize(
    ("code", "plates", "expected"),
    [
        # The rail leaves 15 − 5.3 under the head; the carriage's thread is 5 deep.
        # Oiled M4 of class 12.9: 7650 N · 0.567 mm = 4.34 Nm.
        ("HGH15CA", Plates(), [("M4x12", 4.5, 4.3), ("M4x16", 6.3, 3.92)]),
        # 2 d in aluminium; 0.6 · 640/1080 · 4.34 = 1.54 Nm. HIWIN prints the rail's.
        ("HGH15CA", SOFT, [("M4x12", 4.5, 1.5), ("M4x20", 10.3, 2.06)]),
        # 20 − 6.9 of plain hole, then a nut of 6.5. M6 of class 8.8: 10,480 N · 0.845 mm.
        ("M4020x800-T13", Plates(), [("M6x30", 6, 8.8), ("M6x30", 6, 8.8)]),
    ],
)
def test_lengths_and_torques(code, plates, expected):
    found = [
        (each.order_code.split()[2], each.engaged_mm, float(each.torque))
        for each in mounting_of(code, plates).screws
    ]
    assert found == expected


def test_a_screw_through_a_bar_support_reaches_the_shafts_thread():
    base = mounting_of("R1037 620 20", runs_on="R1013 020 00").screws[-1]
    # 20 mm of base less a sunk head, then H − d/2 = 12 of support; the thread is 11 deep.
    assert (base.order_code, base.grip_mm, base.engaged_mm) == ("ISO 4762 M6x35 - 8.8", 25.6, 9.4)


@pytest.mark.parametrize("code", ["R0442 213 01", "RB 72.1R", "M4020x800", "R1071 620 20"])
def test_the_plates_clear_the_guide(code):
    arrangement = arrangement_of(code, carriage_spacing_mm=250, stroke_mm=60)
    shapes = measure.placed(arrangement, 0)
    for pattern in (each for each in arrangement.mounting.drill_patterns if each.solid):
        [(_, plate)] = build(pattern.solid)
        assert measure.is_valid(plate)
        assert measure.hole_centres([plate]) == {
            (round(x, 3), round(y, 3)) for holes in pattern.holes for x, y in holes.centres
        }
        assert max(measure.overlap(plate, each) for each in shapes.values()) < 1e-3


@pytest.mark.parametrize(
    ("code", "guide", "along", "count"),
    [
        ("R1081 620 40", {}, "x", 1),
        ("LMK12UU", {}, "x", 1),
        ("E-HW20x200", {"arrangement": "open"}, "y", 4),
        ("LUE5025x300", {}, "y", 4),
    ],
)
def test_an_upright_plate_meets_its_parts_hole_on_hole(code, guide, along, count):
    arrangement = arrangement_of(code, carriage_spacing_mm=250, stroke_mm=60, **guide)
    shapes = measure.placed(arrangement, 0).values()
    of_parts = {each[1:3] for shape in shapes for each in measure.bores(shape, along)}
    upright = [each for each in arrangement.mounting.drill_patterns if "-" in each.name]
    assert len(upright) == count
    for pattern in upright:
        [(_, plate)] = build(pattern.solid)
        drilled = {each[1:3] for each in measure.bores(plate, along)}
        assert len(drilled) == sum(len(each.centres) for each in pattern.holes)
        assert drilled <= of_parts
        assert min(measure.gap(plate, each) for each in shapes) < 1e-6
        assert max(measure.overlap(plate, each) for each in shapes) < 1e-3


@pytest.mark.parametrize("thickness", [None, 40])
@pytest.mark.parametrize(
    "code",
    ["R1081 620 40", "R1083 620 20", "R1083 630 20", "LMK12UU", "R0740 512 00", "SC8UU", "SC12UU"],
)
def test_what_moves_clears_base_and_end_blocks_through_the_overtravel(code, thickness):
    arrangement = arrangement_of(code, Plates(table_thickness_mm=thickness), stroke_mm=60)
    base, table = (build(each.solid)[0][1] for each in arrangement.mounting.drill_patterns)
    fixed = [shape for name, shape in measure.placed(arrangement, 0).items() if "block" in name]
    last = max(each.frame.origin[0] for each in arrangement.placements if each.travel)
    first = min(each.frame.origin[0] for each in arrangement.placements if each.travel)
    furthest = 65 + (0 if code.startswith("SC") else last - first)  # the second bracket
    for x in (-5, furthest):
        moved = table.Moved(translation((x, 0, 0)))
        assert max(measure.overlap(moved, each) for each in (base, *fixed)) < 1e-3


@pytest.mark.parametrize("code", ["R0740 508 00", "R0741 512 00", "LMK8UU", "R0726 208 00"])
def test_a_flange_with_flats_is_as_large_as_its_box(code):
    made = part(code)
    low, high = made.recipe.box
    assert measure.box(measure.whole(made)) == pytest.approx((*low, *high), abs=1e-4)


@pytest.mark.parametrize(("spacing", "status"), [(35, "fails"), (36, "holds")])
def test_a_bracket_must_clear_the_next_bearing(spacing, status):
    # The flange is 6 thick, and the bracket 30.
    guide, plates = {"carriage_spacing_mm": spacing}, Plates(table_thickness_mm=30)
    assert check(make_axis("LMK12UU", guide=guide, plates=plates)).status("fit") == status


def test_printed_housings_bring_their_wipers_and_must_not_overlap():
    result = check(make_axis("R0670 020 00", guide={"carriage_spacing_mm": 47}))
    assert any("at least 54" in each.message for each in result.findings)
    assert [each.quantity for each in screws_of(arrange(result).mounting, "Wiper")] == [8]


def test_the_shafts_leave_room_for_a_printed_housing():
    def shaft(code):
        placed = arrangement_of(code).placements
        return next(each.part.parameters["length"] for each in placed if each.role == "track")

    # Between its wipers the bushing of 80 mm needs a housing of 91.
    assert shaft("R0670 040 00") - shaft("R0670 240 40") == 11


def test_no_plate_falls_apart_unsaid():
    def base(thickness):
        mounting = mounting_of("R1071 625 20", Plates(base_thickness_mm=thickness))
        [(_, solid)] = build(mounting.drill_patterns[0].solid)
        return len(measure.parts_of(solid, "Solid")), "little or nothing" in str(
            mounting.drawing.notes
        )

    # The sets need reliefs 29 deep.
    found = [base(each) for each in (None, 20, 30, 50)]
    assert found == [(1, False), (3, True), (1, True), (1, False)]


@pytest.mark.parametrize("thickness", [6, 10, 13, 16, 30])
@pytest.mark.parametrize("code", ["R1037 630 20", "SBR20UU", "HGH25CA"])
def test_a_head_is_sunk_or_said_to_stand_proud(code, thickness):
    mounting = mounting_of(code, Plates(table_thickness_mm=thickness))
    screws, [holes] = mounting.screws[0], mounting.drill_patterns[1].holes
    head = float(screws.order_code.split()[2][1:].partition("x")[0])
    assert ("proud of the table" in str(screws.cautions)) == (
        (holes.counterbore or (0, 0))[1] < head
    )


def test_the_table_leaves_the_printed_plate_under_each_head():
    _, table = mounting_of("R0442 213 01", Plates(table_thickness_mm=12)).drill_patterns
    [(_, plate)] = build(table.solid)
    # H = 13 and N8 = 5.
    assert {(each[0], *each[3:]) for each in measure.bores(plate)} == {(3.4, 13, 18), (6.5, 18, 25)}


@pytest.mark.parametrize("plates", [SOFT, Plates(base_thickness_mm=2)])
def test_a_weak_plate_weakens_the_joint_as_it_does_the_torque(plates):
    def judged(plates):
        result = check(make_axis("HSR15A", plates=plates, force=(Force(newtons=(0, 0, 9000)),)))
        [limit] = [each for each in result.limits if each.topic == "lift-off, rail to base"]
        return result.status("screw joints"), limit.bound, arrange(result).mounting.screws[-1]

    (before, strong, firm), (after, weak, slack) = judged(Plates()), judged(plates)
    assert (before, after) == ("holds", "holds" if weak >= 2250 else "unverified")
    assert weak < 0.5 * strong
    assert weak / strong == pytest.approx(float(slack.torque) / float(firm.torque), rel=0.05)


def test_a_flange_gets_its_bracket_and_a_bare_bushing_its_bore():
    screws, bore = mounting_of("R1081 620 40").drill_patterns[-1].holes
    (_, z), _ = bore.centres
    assert set(screws.centres) == {
        (y + a, z + b) for y in (-300, 300) for a in (-21, 21) for b in (-21, 21)
    }
    housing = mounting_of("R0671 225 40").drill_patterns[-1]
    assert housing.holes[0].callout == "Ø40 H7 (+0.025/0)"
    assert "L 33.05 0/-0.10" in " ".join(housing.notes)


def test_the_bill_names_joints_and_set_screws():
    lines = arrangement_of("M3015x1000").order_lines()
    assert "jointed" in lines[0].description
    assert "P holds the hole pitch" in lines[0].description
    [line] = screws_of(mounting_of("M4020x800"), "Set screw")
    assert (line.order_code, line.quantity, line.torque_nm) == ("ISO 4026 M6x20", 11, 1.2)


def test_each_supplier_has_a_sheet():
    lines = [
        OrderLine("=1", 1, "", "A/B: [x]"),
        OrderLine("M3", 4, ""),
        OrderLine("in", 1, "", is_included=True),
    ]
    book = openpyxl.load_workbook(io.BytesIO(bom_xlsx(lines, "", "")))
    assert [sheet["C2"].value for sheet in book.worksheets[2:]] == ["=1", "M3"]
    assert book.worksheets[2]["C2"].data_type == "s"
    assert book["Standard parts"].max_row == 2


def test_the_mounting_page_keeps_a_name_as_text():
    result = check(make_axis(name="<script>"))
    page = mounting_html(result, arrange(result).mounting)
    assert "<script>" not in page
    assert "2.1 Nm, printed" in page


def test_the_small_parts_are_where_the_tables_put_them():
    flanged = measure.bodies(part("R1081 620 40"))
    assert measure.size(flanged["spacer ring front"]) == pytest.approx((5, 35, 35))
    assert measure.box(measure.whole(part("R0696 020 00")))[4] == pytest.approx(21.5 + 8)
    housing = measure.bodies(part("R1036 620 20"))["housing"]
    assert {each[1:3] for each in measure.bores(housing) if each[0] == 5} == {
        (-22.5, 25),
        (22.5, -25),
    }
    support = measure.bodies(part("R1013 030 00, 300 mm"))["support"]
    assert {each[0] for each in measure.bores(support)} == {11}
    assert "1.4 mm proud" in part("ML5020x200").warnings[0]


@pytest.mark.parametrize(
    "code",
    [
        *("R1028 220 44", "R1036 620 20", "R1038 620 20", "R1066 620 40", "R1068 620 40"),
        *("R1072 620 20", "R1706 220 70", "R1076 230 20", "R1078 230 20", "R1613 300 00"),
        *("R1055 020 00", "R1056 020 00", "R1057 020 00", "SK12", "SHF20"),
    ],
)
def test_whatever_clamps_has_its_screw(code):
    bodies = measure.bodies(part(code))
    screw, housing = bodies["clamping screw"], bodies.get("housing") or bodies["block"]
    assert measure.gap(screw, housing) < 1e-6
    assert measure.clashes(bodies) == []


def test_side_opening_sets_have_their_pin_centres_in_one_row():
    housing = measure.bodies(part("R1071 620 20"))["housing"]
    assert {each[1:3] for each in measure.bores(housing) if each[0] == 6} == {(-21, 33), (21, 33)}


def test_side_machining_removes_what_it_names():
    def removed(words):
        return math.pi / 4 * 25**2 * 100 - measure.volume(
            measure.slab(measure.whole(part(f"R1000 025 00, 300, start {words}")), 10, 110)
        )

    segment = 12.5**2 * math.acos(10.5 / 12.5) - 10.5 * math.sqrt(12.5**2 - 10.5**2)
    assert removed("flat 20x2 at 30") == pytest.approx(20 * segment)
    assert removed("spanner 20x21 at 30") == pytest.approx(40 * segment)
    assert removed("radial M8x1x15 at 40") == pytest.approx(math.pi / 4 * 7**2 * 15, rel=0.02)


@pytest.mark.parametrize(
    "code",
    [
        "R1000 025 00, 500 mm, figure 031, start female M10x1x22, start radial M8x15 at 60",
        "R1010 030 01 / 900 mm / T = 80 mm",
        "903 508 (S 1545), Duralloy",
    ],
)
def test_an_option_survives_in_the_order_code(code):
    assert part(code).order_code == code


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("figure 020, end male M20x1.5x30", "describe figure 040"),
        ("figure 010, start female M10x22", "describe figure 020"),
        ("figure 023, start female M10x22", "describe figure 020"),
        ("figure 907, start groove at 3", "words give 1"),
        ("start female M12x30, start spanner 12x8 at 5", "breaks into the hole of Ø12"),
        ("start female M20x30, start keyway 20 at 5", "breaks into the hole of Ø20"),
    ],
)
def test_machining_that_contradicts_itself_is_refused(words, cause):
    with pytest.raises(InputError, match=cause):
        part(f"R1000 025 00, 500 mm, {words}")


@pytest.mark.parametrize(
    ("words", "is_drawn"),
    [
        ("figure 010", True),
        ("figure 022, start female M10x22", True),
        ("figure 907, both groove at 3", True),
        ("figure 901, start flat 20x2 at 5", False),
        ("figure 072, start female M10x22", False),
        ("figure 020", False),
    ],
)
def test_a_figure_without_its_sizes_is_said(words, is_drawn):
    shaft = part(f"R1000 025 00, 500 mm, {words}")
    assert ("not drawn" not in str(shaft.warnings)) == is_drawn
    assert "figure 020;" not in str(shaft.drawing.notes)


def test_a_machined_shafts_sheet_has_one_l_and_its_whole_code():
    words = "start male M16x1.5x30, end journal 20x40, end keyway 25 at 5, start flat 20x2 at 50"
    shaft = part(f"R1000 025 00, 500 mm, {words}, start radial M8x15 at 100, end groove at 45")
    assert wrongly_lettered(shaft) == []
    lines = reversed(part_title_and_notes(shaft, 1).notes[0])
    assert shaft.order_code in " ".join(each.text for each in lines)


@pytest.mark.parametrize("code", ["R1076 250 20", "R1078 230 20", "R1067 220 00", "R1066 620 40"])
def test_a_section_shows_the_whole_height_of_its_housing(code):
    made = part(code)
    subject = Subject(Member.all_of(made.recipe, None, Frame()), (), ())
    section = ProjectedView(made.drawing.views[2], made.drawing, subject)
    assert section.bounds.height == pytest.approx(measure.size(measure.whole(made))[2], abs=0.01)


def test_every_listed_cage_is_shown():
    for variant in registry.family("cage-guide").variants.values():
        if variant.row.table.kind == "cage":
            assert part(f"{variant.part_number}x300").part_number == variant.part_number
