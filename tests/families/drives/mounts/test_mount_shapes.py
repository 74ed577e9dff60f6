"""The solids, measured against the sources and against the parts that they hold."""

import math

import pytest

from linear_cad import part
from linear_cad.geometry.frames import Frame, scale
from linear_cad.geometry.materials import STEEL
from linear_cad.geometry.occ.solids import build
from linear_cad.geometry.profiles import ring
from linear_cad.geometry.recipe import Body, Holes, Recipe
from tests import measure

# THK's fixed ends: the journal's length, and that of the thread at its outer end.
FIXED_ENDS = {
    "BK10": (39, 16), "BK12": (39, 14), "BK15": (40, 12), "BK17": (53, 17), "BK20": (53, 15),
    "BK25": (65, 18), "BK30": (72, 25), "BK35": (83, 28), "BK40": (98, 35), "EK6": (30, 8),
    "EK8": (35, 10), "EK10": (36, 11), "EK12": (36, 11), "EK15": (49, 13), "EK20": (64, 17),
    "FK6": (30, 8), "FK8": (35, 10), "FK10": (36, 11), "FK12": (36, 11), "FK15": (49, 13),
    "FK20": (64, 17), "FK25": (76, 20), "FK30": (72, 25),
}  # fmt: skip


def solid(*pieces):
    ((_, shape),) = build(Recipe((Body("tool", STEEL, pieces),)))
    return shape


def holes_of(code, name):
    return [holes for holes in part(code).recipe.holes if holes.name == name]


@pytest.mark.parametrize("code", FIXED_ENDS)
def test_the_lock_nut_lies_on_its_thread(code):
    journal, thread = FIXED_ENDS[code]
    nut = part(code).recipe.only(["lock nut"]).box
    assert -journal <= nut.low[0] < nut.high[0] <= thread - journal


@pytest.mark.parametrize(
    ("code", "screw", "journal"),
    [("BK12", 16, 12), ("BF12", 16, 10), ("EK12", 18, 12), ("FK30", 45, 30), ("FF10", 15, 8)],
)
def test_a_support_clears_the_machined_screw(code, screw, journal):
    end = solid(ring(0, screw, 0, 50), ring(0, journal, -80, 0))
    assert measure.overlap(measure.whole(part(code)), end) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("code", "corners"),
    [
        ("BK12", (-34, -30, -25, 0, 30, 18)),
        ("BF12", (-14, -30, -25, 6, 30, 18)),
        ("EK15", (-46, -40, -30, 0, 40, 19)),
        ("FK12", (-35, -22, -22, 0, 22, 22)),
        ("KP000", (-8, -33.5, -18, 8, 33.5, 17)),
        ("DSG16H", (0, -26, -20, 40, 26, 20)),
        ("SDS-26C 8x10", (0, -13.3, -13.3, 24.1, 13.3, 13.3)),
        ("Angle bracket NEMA23", (0, -36, -28.5, 43, 36, 28.5)),
    ],
)
def test_envelopes(code, corners):
    assert measure.box(measure.whole(part(code))) == pytest.approx(corners, abs=1e-3)


@pytest.mark.parametrize(
    ("code", "diameter", "xs", "y"),
    [
        ("BK12", 6.6, (-19, -6), 23),
        ("EK12", 9, (-11.5,), 26),
        ("KP08", 4.5, (0,), 21),
        ("DSG20H", 5, (8, 32), 24),
        ("Angle bracket NEMA23", 5.5, (19, 37), 30),
    ],
)
def test_upright_fixing_holes(code, diameter, xs, y):
    bores = measure.bores(measure.whole(part(code)))
    found = [bore[1:3] for bore in bores if bore[0] == diameter]
    assert found == [(x, side) for x in xs for side in (-y, y)]


def test_a_flanged_unit_is_screwed_towards_its_seat():
    bores = measure.bores(measure.whole(part("FK12")), "x")
    through = [bore for bore in bores if bore[0] == 4.5]
    assert [math.hypot(*bore[1:3]) for bore in through] == pytest.approx([22] * 4, abs=1e-3)
    assert {bore[4] for bore in through} == {-17.5}
    assert part("FK12").recipe.frames["flange"].origin == (-17.5, 0, 0)


def test_the_first_bore_is_at_the_origin():
    bores = measure.bores(measure.bodies(part("SDS-26C, 10 x 8"))["first hub"], "x")
    assert bores == [(10, 0, 0, 0, 10.6)]


@pytest.mark.parametrize("code", ["BK12", "BK30", "BF20", "EK12", "FK20", "FF15", "DSG16H"])
def test_the_solid_weighs_about_what_is_printed(code):
    assert measure.mass_kg(part(code)) == pytest.approx(part(code).mass_kg, rel=0.25)


@pytest.mark.parametrize("code", ["DSG12H-22", "DSG12H-24", "DSG40H", "HM12-60-V"])
def test_nothing_is_drilled_from_a_doubtful_row(code):
    assert holes_of(code, "fixing") == []
    assert part(code).warnings


@pytest.mark.parametrize(
    ("code", "name", "head"),
    [
        ("Motor bracket, NEMA17, 15 mm", "fixing", 7),
        ("Motor bracket, NEMA34, 25 mm", "fixing", 13),
        ("Motor bracket, NEMA17, 20 mm", "motor", 5.5),
    ],
)
def test_a_key_reaches_the_screws_of_a_made_bracket(code, name, head):
    bracket = measure.whole(part(code))
    (holes,) = holes_of(code, name)
    outwards = scale(holes.direction, -1 if name == "fixing" else 1)
    skipped = 0 if name == "fixing" else holes.depth
    reach = Holes("key", (), outwards, ((head, 100),)).tool()
    for x, y, z in holes.entries:
        key = Body("key", STEEL, (reach,)).placed(Frame((x + skipped, y, z)))
        assert measure.overlap(bracket, solid(*key.add)) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("code", "holes"),
    [
        ("Nut housing, 6 holes, D24 W32 M4 A40 L30 h15", [(3.3, 8)] * 10),
        ("Nut housing, 8 holes, D63 W78 M8 A93 L41 h35", [(6.75, 16)] * 12),
        ("Nut housing, 4 holes at 90, D10.2 W16 M3 A22 L20 h11", [(2.5, 6)] * 4 + [(3.3, 8)] * 4),
    ],
)
def test_no_hole_of_a_made_housing_breaks_into_another(code, holes):
    shape = measure.whole(part(code))
    length, width, height = measure.size(shape)
    bore = part(code).parameters["bore"]
    removed = sum(math.pi / 4 * d**2 * depth for d, depth in [*holes, (bore, length)])
    assert measure.volume(shape) == pytest.approx(length * width * height - removed, abs=0.01)
