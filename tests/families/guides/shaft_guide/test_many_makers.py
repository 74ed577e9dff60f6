"""LM, SC, SK, SHF and SBR: codes, solids and ratings, against the figures that makers print."""

import math
from dataclasses import replace

import pytest

from linear_cad import Environment, Force, InputError, Mass, Motion, Require, check, part
from linear_cad.families import registry
from linear_cad.workflows.check import arrange
from tests import measure
from tests.support import levels, make_axis, reasons

FAMILY = registry.family("shaft-guide")
SERIES = {
    each.name: each for each in FAMILY.series if each.variants[0].row.table.maker == "Many makers"
}


def axis(code, newtons=(0, 0, -40), moment=(0, 0, 0), **more):
    more.setdefault("motion", Motion(stroke_mm=200, speed_m_s=0.2, acceleration_m_s2=1))
    return make_axis(code, force=[Force(newtons=newtons, newton_metres=moment)], **more)


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("LM8UU", "LM8UU"),
        ("lm 8 uu", "LM8UU"),
        ("LM-8-UU", "LM8UU"),
        ("THK LM8LUU", "LM8LUU"),
        ("LM8", "LM8"),
        ("LM8SUU", "LM8SUU"),
        ("lme 12 uu", "LME12UU"),
        ("LMK10UU", "LMK10UU"),
        ("SCS12UU", "SC12UU"),
        ("SC12UU", "SC12UU"),
        ("SBR16UU", "SBR16UU"),
        ("SBR 16 LUU", "SBR16LUU"),
        ("SBR16, 1000 mm", "SBR16, 1000 mm"),
        ("SBR16-1000", "SBR16, 1000 mm"),
        ("SBR16-1000L", "SBR16, 1000 mm"),
        ("sbr20s x 600mm", "SBR20, 600 mm"),
        ("SBR16, 1000, T1 = 25", "SBR16, 1000 mm, T1 25 mm, T2 75 mm"),
        ("SK8", "SK8"),
        ("shf 12", "SHF12"),
        ("shaft 8 x 300", "shaft 8, 300 mm"),
        ("Shaft Ø8×300", "shaft 8, 300 mm"),
        ("shaft 8mm x 300mm", "shaft 8, 300 mm"),
        ("shaft 20, 500, start female M8x20", "shaft 20, 500 mm, start female M8x20"),
    ],
)
def test_codes(typed, code):
    assert part(typed).order_code == part(code).order_code == code


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("LM9UU", "nearest.*LM6UU"),
        ("SBR16", "length is missing"),
        ("shaft 2.5 x 100", "not in the catalogue"),
        ("shaft 8.5", "not in the catalogue"),
        ("shaft 1 6 x 100", "not in the catalogue"),
        ("LM12UU-OP", "takes no length or option"),
    ],
)
def test_bad_codes(code, message):
    with pytest.raises(InputError, match=message):
        part(code)


def corners(along, across):
    return {(a * along / 2, b * across / 2) for a in (-1, 1) for b in (-1, 1)}


def holes_along_x(solid, diameter):
    return {bore[1:3] for bore in measure.bores(solid, "x") if bore[0] == diameter}


def check_bushing(size, solid):
    outside = size.get("square") or size.get("flange") or size["D"]
    assert measure.size(solid) == pytest.approx((size["length"], outside, outside), abs=1e-4)
    if "circle" in size:
        for diameter in (size["S"], size["counterbore"]):
            radii = [math.hypot(*at) for at in holes_along_x(solid, diameter)]
            assert radii == pytest.approx([size["circle"] / 2] * 4, abs=1e-3)
        tail = measure.slab(solid, size["thickness"] - size["length"] / 2 + 0.01, 1000)
        assert measure.size(tail)[1] == pytest.approx(size["D"], abs=1e-4)


def check_block(size, solid):
    end, side = size["length"] / 2, size["width"] / 2
    low, high = (-end, -side, size["H"] - size["height"]), (end, side, size["H"])
    assert measure.box(solid) == pytest.approx((*low, *high), abs=1e-4)
    assert measure.hole_centres([solid]) == corners(size["along"], size["across"])


def check_holder(size, solid):
    outline = (size["length"], size["width"], size["height"])
    assert measure.size(solid) == pytest.approx(outline, abs=1e-4)
    pair = (-size["across"] / 2, size["across"] / 2)
    if "H" in size:
        found = {bore[:3] for bore in measure.bores(solid)}
        assert found == {(size["through"], 0, y) for y in pair}
    else:
        assert holes_along_x(solid, size["through"]) == {(y, 0) for y in pair}


def check_rail(size, solid):
    outline = (size["L"], size["width"], size["axis"] + size["d"] / 2)
    assert measure.size(solid) == pytest.approx(outline, abs=1e-4)
    count = round((size["L"] - 2 * size["T1"]) / size["T"]) + 1
    assert {bore[:3] for bore in measure.bores(solid)} == {
        (size["through"], size["T1"] + n * size["T"], side * size["E"] / 2)
        for n in range(count)
        for side in (-1, 1)
    }


@pytest.mark.parametrize("name", SERIES)
def test_every_size_measures_as_its_table(name):
    checks = {"bushing": check_bushing, "linear-set": check_block, "end-block": check_holder}
    for variant in (v for v in SERIES[name].variants if v.options.get("seals") != "none"):
        each = FAMILY.example(variant)
        size = {symbol: figure.value for symbol, figure in each.dimensions.items()}
        solid = measure.whole(each)
        if each.kind == "shaft":
            assert measure.size(solid) == pytest.approx((size["L"], size["d"], size["d"]), abs=1e-4)
        elif each.kind == "supported-shaft":
            check_rail(size, solid)
        else:
            checks[each.kind](size, solid)
            axis_z = size.get("H", 0) if each.kind == "end-block" else 0
            assert (0, axis_z) in holes_along_x(solid, size["d"])
        if each.kind in ("shaft", "supported-shaft", "end-block"):
            assert measure.mass_kg(each) == pytest.approx(each.mass_kg, rel=0.3), each.order_code


@pytest.mark.parametrize("d", [12, 16, 20, 25, 30, 35, 40, 50])
def test_an_open_block_clears_its_rail(d):
    placed = measure.placed(arrange(check(axis(f"SBR{d}UU", rails=1, carriages=1))), 0)
    assert measure.clashes(placed) == []


@pytest.mark.parametrize(
    ("code", "C", "C0"),
    [
        ("LM8UU", 265, 402),
        ("LM8LUU", 431, 784),
        ("LME16UU", 579, 892),  # FBJ's 59 and 91 kgf, against THK's 775 and 1180 N
        ("LMK8UU", 265, 392),
        ("SC12UU", 412, 598),
        ("SBR16UU", 579, 892),
    ],
)
def test_the_lowest_printed_rating_counts_on_50_km(code, C, C0):
    each = part(code)
    assert (each.data["C_50km"].value, each.ratings["C0"].value) == (C, C0)
    assert check(axis(code)).life_km == pytest.approx((C / 10) ** 3 * 50, rel=1e-3)


@pytest.mark.parametrize(
    ("carriages", "spacing", "factor"), [(2, 63, 1), (2, 62, 0.81), (3, 43, 0.72), (4, 43, 0.66)]
)
def test_bushings_close_together_carry_less(carriages, spacing, factor):
    layout = {"carriage_spacing_mm": spacing}
    result = check(axis("LM20UU", (0, 0, -20 * carriages), carriages=carriages, guide=layout))
    assert result.life_km == pytest.approx((factor * 863 / 10) ** 3 * 50, rel=1e-3)
    assert result.static_safety == pytest.approx(factor * 1370 / 10)


def test_a_long_bushing_takes_a_moment_by_thks_factor_and_a_short_one_does_not():
    long, short = (
        check(axis(code, moment=(0, 1, 0), carriages=1)) for code in ("LM20LUU", "LM20UU")
    )
    assert long.bearings[0].equivalent_load_n == pytest.approx(20 + 0.164 * 500, rel=0.01)
    assert long.figures["ML0"].origin == "derived"
    assert (long.status("restraint"), short.status("restraint")) == ("holds", "fails")


def test_life_must_hold_at_the_makers_load_factor_for_the_speed():
    life_km = (863 / 10) ** 3 * 50
    fast = Motion(stroke_mm=200, speed_m_s=0.5, acceleration_m_s2=5)
    found = [
        check(axis("LM20UU", motion=fast, require=Require(life_km=life_km / each**3))).status(
            "life"
        )
        for each in (1.19, 1.21)
    ]
    assert found == ["unverified", "holds"]


@pytest.mark.parametrize(
    ("code", "more", "topic", "status"),
    [
        ("LM20UU", {"motion": Motion(stroke_mm=200, speed_m_s=2.1)}, "speed", "unverified"),
        ("LM20UU", {"environment": Environment(temperature_c=-20)}, "temperature", "unverified"),
        ("LM20UU", {"environment": Environment(temperature_c=85)}, "temperature", "fails"),
        ("LM8UU", {}, "bending", "unverified"),
        ("LM8UU", {"newtons": (0, 0, -400)}, "bending", "fails"),
        ("SBR20UU", {"newtons": (0, 0, -1200)}, "load range", "holds"),
        ("SBR20UU", {"newtons": (0, 0, 1200)}, "load range", "unverified"),
        ("SBR16LUU", {"newtons": (0, 0, -1600)}, "data", "unverified"),
        ("SBR20LUU", {"moment": (0, 1, 0), "carriages": 1}, "static safety", "unverified"),
    ],
)
def test_answers(code, more, topic, status):
    assert check(axis(code, **more)).status(topic) == status


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("SBR12UU", "does not add up"),
        ("SBR12, 300", "does not add up"),
        ("SHF12", "without a drawing"),
        ("LMF10UU", "Ø40"),
        ("LMK8UU", "differ by 0.1 to 0.5 mm"),
        ("SC20UU", "41 mm"),
        ("SBR20LUU", "taken from the short block"),
    ],
)
def test_what_differs_between_makers_is_a_warning(code, words):
    assert words in " ".join(part(code).warnings)


def test_one_makers_promises_are_not_made_for_a_plain_shaft():
    shaft = part("shaft 20 x 500")
    assert set(shaft.data) == {"hardness_min"}
    assert "at least 60 HRC" in shaft.title
    assert "grease" not in part("LM20UU").data
    assert levels(check(axis("LM20UU")))["shaft hardness"] == "warning"
    assert "shaft hardness" not in levels(check(axis("LM20UU", guide={"runs_on": "R1000 020 00"})))


def printer(code):
    return make_axis(
        code,
        guide={"rail_spacing_mm": 45, "carriage_spacing_mm": 30, "mounting": "wall"},
        mass=[Mass(kg=0.6, at_mm=(0, -10, 25))],
        motion=Motion(stroke_mm=300, cycles_per_minute=20, speed_m_s=0.3, acceleration_m_s2=5),
        require=Require(life_hours=10_000),
    )


def test_a_printer_passes_on_lm8uu_and_is_offered_it():
    result = check(printer("LM8UU"))
    assert result.verdict == "pass", reasons(result)
    assert arrange(result).order_set() == [(4, "LM8UU"), (2, "shaft 8, 392 mm"), (4, "SK8")]
    assert ("LM8UU", "LM8") in [
        each.order_codes
        for size in registry.guide("shaft-guide").sizes(result.duty)
        for each in size.candidates()
    ]


def test_a_router_on_sbr20_passes_with_drilling_patterns():
    router = make_axis(
        "SBR20UU",
        guide={"rail_spacing_mm": 600, "carriage_spacing_mm": 200},
        mass=[Mass(kg=25, at_mm=(0, 0, 100))],
        motion=Motion(stroke_mm=800, speed_m_s=0.1, acceleration_m_s2=0.5),
        require=Require(life_hours=5000, load_factor=1.5),
    )
    result = check(router)
    assert (result.verdict, result.height_mm) == ("pass", 50), reasons(result)
    patterns = {each.name: each.holes[0] for each in arrange(result).mounting.drill_patterns}
    assert (len(patterns["table"].centres), patterns["table"].diameter) == (16, 6.6)
    assert patterns["base"].callout.startswith("M5")
    cutting = check(replace(router, force=[Force(newtons=(0, 300, 0))]))
    assert cutting.verdict == "unverified"
    assert "passes for any direction factor of" in reasons(cutting)["life"]


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("LM8UU", "R0658 208 40", True),
        ("LME20UU", "R0602 020 10", True),
        ("LM20UU", "LME20UU", False),
        ("LMF12UU", "LMK12UU", True),
        ("LM12UU", "LMK12UU", False),
        ("SC16UU", "SBR16UU", False),
        ("SBR16UU", "SBR16LUU", False),
        ("shaft 20", "R1000 020 00", True),
        ("shaft 20", "R1001 020 10", False),
        ("SK20", "R1055 020 00", False),
    ],
)
def test_interfaces(one, other, alike):
    first, second = (FAMILY.interface(FAMILY.variants[number]) for number in (one, other))
    assert ((first.role, first.decides) == (second.role, second.decides)) == alike


def test_a_blocks_interface_is_its_holes_and_height():
    assert FAMILY.interface(FAMILY.variants["SC12UU"]).decides == {
        "bore": 12,
        "axis height": 15,
        "holes across": 30.5,
        "holes along": 26,
        "fixing": "thread M5",
        "form": "closed",
    }
    for series in FAMILY.series:
        FAMILY.interface(series.variants[0])
