"""What a workshop reads from a pack: torques, lengths, sides, and nothing cut short."""

import pytest

from linear_cad import Force, Motion, Plates, check
from linear_cad.axis.sections import TitleBlock
from linear_cad.base.errors import InputError, InputWarning
from linear_cad.output.captions import guide_code
from linear_cad.output.drawing.drilling import drilling_sheet
from linear_cad.output.drawing.sheet import Text
from linear_cad.output.drawing.title_and_notes import assembly_title_and_notes
from linear_cad.toolkit import screw_lengths
from linear_cad.toolkit.joints import screw_of
from tests.mounting import mounting_of
from tests.support import make_axis

SHORT = Motion(stroke_mm=80, cycles_per_minute=10)


def words(items):
    return " ".join(each.text for each in items if isinstance(each, Text))


def lift_off_bound(result, joint):
    return next(each.bound for each in result.limits if each.topic == f"lift-off, {joint}")


def cage(**sections):
    guide = {"arrangement": "closed", "carriage_spacing_mm": 0}
    return check(make_axis("E-HW15x200", 2, 1, guide, motion=SHORT, **sections))


@pytest.mark.parametrize(
    ("code", "torques"), [("HGH20CA", (8.83, 5.88, 4.41)), ("MGN12H", (1.86, 1.27, 0.98))]
)
def test_a_hiwin_rail_takes_the_torque_printed_for_its_base(code, torques):
    bounds = []
    for material, torque in zip(("steel", "cast iron", "aluminium"), torques, strict=True):
        result = check(make_axis(code, plates=Plates(base_material=material)))
        screws = result.arrangement.mounting.screws[-1]
        assert (float(screws.torque), screws.torque.origin) == (torque, "printed")
        assert "torque" not in str(screws.cautions)
        bounds.append(lift_off_bound(result, "rail to base") / torque)
    assert bounds == pytest.approx([bounds[0]] * 3, rel=0.02)  # 8.83 Nm is 1 % over our limit


def test_the_base_is_drilled_for_the_shaft_that_runs_on_gives():
    guide = {"runs_on": "SBR16, 600 mm, T1 = 25 mm"}
    result = check(make_axis("SBR16UU", guide=guide, motion=SHORT))
    [holes] = result.arrangement.mounting.drill_patterns[0].holes
    assert sorted({x for x, _ in holes.centres}) == [25, 175, 325, 475]
    assert (2, "SBR16, 600 mm, T1 25 mm, T2 125 mm") in result.arrangement.order_set()
    assert check(make_axis("SBR16UU", guide=guide)).status("fit") == "fails"


def test_a_special_hole_pitch_is_drilled_and_checked():
    def with_pitch(words):
        guide = {"runs_on": f"R1010 030 01{words}"}
        pull = (Force(newtons=(0, 0, 500)),)
        return check(make_axis("R1037 630 20", guide=guide, motion=SHORT, force=pull))

    printed, closer, wider = map(with_pitch, ("", ", T = 60 mm", ", T = 200 mm"))
    [holes] = closer.arrangement.mounting.drill_patterns[0].holes
    assert sorted({x for x, _ in holes.centres}) == [30, 90, 150, 210, 270]
    bounds = [lift_off_bound(each, "support to base") for each in (closer, printed, wider)]
    assert bounds[0] > bounds[1] >= bounds[2]
    statuses = [each.status("screw joints") for each in (closer, printed, wider)]
    assert statuses == ["holds", "holds", "unverified"]


def test_a_plain_shaft_keeps_its_length_and_refuses_machining():
    result = check(make_axis("R1035 620 20", guide={"runs_on": "R1000 020 00, 900 mm"}))
    assert (2, "R1000 020 00, 900 mm") in result.arrangement.order_set()
    with pytest.raises(InputError, match="machin"):
        check(make_axis("R1035 620 20", guide={"runs_on": "R1000 020 00, 900, end male M12x20"}))


@pytest.mark.parametrize(("runs_on", "warned"), [("SBR16, 900 mm", True), ("MGN12, 900 mm", False)])
def test_a_rails_length_in_runs_on_is_not_dropped_in_silence(runs_on, warned):
    result = check(make_axis("MGN12H", guide={"runs_on": runs_on}))
    assert any(finding.code == "runs-on-unused" for finding in result.findings) == warned


def test_the_assembly_sheet_cuts_nothing_short():
    result = cage(plates=Plates(base_thickness_mm=6, base_material="aluminium"))
    items = assembly_title_and_notes(result, result.arrangement).items(1, "1/1")
    said = words(items)
    assert "…" not in said
    assert "Take a thicker plate." in words(reversed(items))  # notes are set from the bottom up
    assert result.life_hours > 1_000_000
    assert "over 1,000,000" in said
    assert guide_code(result).startswith("E-HW15x196")
    assert "x200" not in said


def test_a_company_that_is_cut_short_is_warned_of():
    result = check(make_axis(drawing=TitleBlock(company="Maschinenbau " * 8)))
    with pytest.warns(InputWarning, match="company is cut"):
        assembly_title_and_notes(result, result.arrangement).items(1, "1/1")


def test_a_screw_stays_inside_rather_than_gain_a_tenth():
    # 13.1 mm of grip and 12 mm of plate leave room for 25.1 mm; the next length is 30.
    found = screw_lengths.into_plate(screw_of("M6", "8.8"), 13.1, 12, 12)
    assert (found.length, found.cautions) == (25, ())


def test_a_part_of_aluminium_counts_like_a_plate_of_it():
    soft = Plates(table_material="aluminium", base_material="aluminium")
    results = [check(make_axis("SBR16UU", plates=each)) for each in (Plates(), soft)]
    for result in results:
        # 0.6 · 7390 N · 0.70 mm, of an oiled M5 of class 8.8
        assert [float(each.torque) for each in result.arrangement.mounting.screws] == [3.1, 3.1]
    for joint in ("support to base", "bearing to table"):
        assert len({lift_off_bound(each, joint) for each in results}) == 1


def test_a_pattern_has_its_owner_outline_reliefs_and_sides():
    base, table, _ = cage().arrangement.mounting.drill_patterns
    block = TitleBlock(company="Acme", revision="B")
    said = words(drilling_sheet(table, "Slide", block).items)
    for expected in (
        "Company Acme",
        "Revision B",
        "Assembly Slide",
        "The outline",
        "tap from below",
    ):
        assert expected in said
    assert "Relief 2 deep from below" in said
    assert "Relief 2 deep from above" in words(drilling_sheet(base, "Slide", block).items)


def test_a_counterbore_gives_the_plate_that_must_remain():
    table = mounting_of("R0442 213 01", Plates(table_thickness_mm=12)).drill_patterns[1]
    assert "5 +0.2/0 mm of plate must remain" in " ".join(table.notes)
