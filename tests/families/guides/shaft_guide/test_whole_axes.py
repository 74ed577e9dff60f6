"""A printer and a router on the parts that many makers sell."""

from dataclasses import replace

from linear_cad import Force, Mass, Motion, Require, check
from linear_cad.families import registry
from linear_cad.workflows.check import arrange
from tests.support import make_axis, reasons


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
