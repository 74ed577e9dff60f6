"""Each distinct shape against its table. The letters are mapped here a second time."""

import math
from collections import defaultdict

import pytest

from linear_cad import part
from linear_cad.workflows.distinct_shapes import distinct_shapes
from tests import measure

BY_SERIES = defaultdict(list)
for each in distinct_shapes("shaft-guide"):
    if each.maker == "Bosch Rexroth":  # test_solids_of_many_makers.py has the others
        BY_SERIES[each.series].append(each)

# Width, height, holes across and along, and their diameter.
BLOCKS = {
    "R1027 R1028": ("A", "H1", "E", None, "S"),
    "R1029 R1035 R1036 R1037 R1038 R1701 R1702 R1703 R1704 R1065 R1066 R1076 R1613": (
        "A",
        "H1",
        "E1",
        "E2",
        "S",
    ),
    "R1067 R1068": ("A", "H2", "E1", "E2", "S"),
    "R1060": ("A", "H1", "E", None, "S"),
    "R1085 R1096 R1097 R1098 R1099": ("B", "H1", "E2", "E1", "S"),
    "R1087": ("B", "H2", "E2", "E1", "S"),
    "R1032": ("B1", "H1", "E4", "E3", "S2"),
    "R1034": ("B1", "H2", "E4", "E3", "S2"),
}
LETTERS = {series: letters for names, letters in BLOCKS.items() for series in names.split()}
# docs/shaft-guides.md explains it.
MASS_EXCEPTIONS = {"R1055 008 00": 0.25}


def sizes(each):
    return {symbol: figure.value for symbol, figure in each.dimensions.items()}


def check_bearing(each, bodies):
    size = sizes(each)
    x = size.get("shaft", 0) / 2
    bodies.pop("shaft", None)
    solid = measure.compound(bodies.values())
    length = size.get("C") or size.get("L") or size["B"]
    length = max(length, size["B"]) if each.series in ("R1065", "R1066") else length
    assert measure.box(solid)[0::3] == pytest.approx((x - length / 2, x + length / 2), abs=1e-4)
    assert (size["d"], 0, 0) in [bore[:3] for bore in measure.bores(solid, "x")]
    if each.series in LETTERS:
        width, height, across, along, hole = (
            size.get(letter, 0) for letter in LETTERS[each.series]
        )
        assert measure.size(bodies["housing"])[1] == pytest.approx(width, abs=1e-4)
        assert measure.box(bodies["housing"])[2::3] == pytest.approx(
            (size["H"] - height, size["H"]), abs=1e-4
        )
        found = {bore[1:3] for bore in measure.bores(bodies["housing"]) if bore[0] == hole}
        assert found == {(x + a * along / 2, b * across / 2) for a in (-1, 1) for b in (-1, 1)}
    elif each.series in ("R1071", "R1072", "R1706"):
        assert measure.box(bodies["housing"])[1::3] == pytest.approx(
            (-size["M"], size["A"] - size["M"])
        )
        found = {bore[1:3] for bore in measure.bores(bodies["housing"]) if bore[0] == size["S"]}
        assert found == {(a * size["E2"] / 2, size["E1"]) for a in (-1, 1)}
    elif "S" in size and each.series != "R1078":
        radius = {
            "R1081": size.get("E", 0) / 2**0.5,
            "R1083": math.hypot(size.get("E1", 0), size.get("E2", 0)) / 2,
        }.get(each.series)
        radius = radius or size[{"R0723": "D3", "R0727": "D4"}.get(each.series, "D2")] / 2
        holes = [
            math.hypot(*bore[1:3]) for bore in measure.bores(solid, "x") if bore[0] == size["S"]
        ]
        assert holes == pytest.approx([radius] * (2 if each.series == "R0726" else 4), abs=1e-3)
    elif each.kind == "bushing" or each.series in ("R0721", "R0722"):
        own = (shape for name, shape in bodies.items() if not name.startswith(("adj", "lock")))
        sleeve = measure.compound(own)
        assert measure.size(sleeve)[1] == pytest.approx(size["D"], abs=1e-4)


def check_support(each, bodies):
    size = sizes(each)
    assert measure.box(bodies["support"])[0::3] == pytest.approx((0, size["L"]), abs=1e-4)
    if "shaft" in bodies:
        axis = size.get("H3") or size.get("H") or size["H2"]
        assert measure.box(bodies["shaft"])[5] == pytest.approx(axis + size["d"] / 2, abs=1e-4)
    if "T1" in size and "H2" not in size:
        count = round((size["L"] - size["T1"] - size["T2"]) / size["T"]) + 1
        rows = {0, size.get("E", 0) / 2, -size.get("E", 0) / 2}
        assert measure.hole_centres([bodies["support"]]) == {
            (round(size["T1"] + n * size["T"], 3), y) for n in range(count) for y in rows
        }


def modelled_mass(each, bodies):
    """Bushings are modelled without their balls, so inside a set their printed mass counts."""
    own = [body for body in each.recipe.bodies if not body.name.startswith("bushing")]
    mass = sum(
        measure.volume(bodies[body.name]) * body.material.density_kg_m3 / 1e9 for body in own
    )
    inside = len(each.recipe.bodies) - len(own)
    return mass + (inside * part(each.data["bushing"].value).mass_kg if inside else 0)


@pytest.mark.parametrize("series", [name for name in BY_SERIES if name != "accessories"])
def test_series(series):
    masses = {}
    for each in BY_SERIES[series]:
        bodies = measure.bodies(each)
        size = sizes(each)
        if each.kind != "bushing" and each.mass_kg:
            masses[each.order_code] = modelled_mass(each, bodies) / each.mass_kg
        if each.kind in ("bushing", "linear-set"):
            check_bearing(each, bodies)
        elif each.kind in ("supported-shaft", "support-rail"):
            check_support(each, bodies)
        elif each.kind == "end-block":
            assert (size["d"], 0, size.get("H", 0)) in [
                bore[:3]
                for bore in measure.bores(bodies["block" if "H" in size else "housing"], "x")
            ]
            if "H" in size:
                assert measure.size(bodies["block"]) == pytest.approx(
                    (size["B"], size["A"], size["H1"])
                )
                assert measure.hole_centres(bodies.values()) == {
                    (0, -size["E"] / 2),
                    (0, size["E"] / 2),
                }
        else:
            assert measure.size(bodies["shaft"]) == pytest.approx(
                (size["L"], size["d"], size["d"]), abs=1e-4
            )
    assert {
        code: round(ratio, 2)
        for code, ratio in masses.items()
        if abs(ratio - 1) > MASS_EXCEPTIONS.get(code, 0.2)
    } == {}


def test_machining_removes_what_it_names():
    plain, machined = (
        measure.whole(part(f"R1000 025 00, 300{more}"))
        for more in ("", ", start female M10x25, start keyway 40 at 30, end groove at 10")
    )
    # Tap drill 8.5; DIN 471 groove 1.3 wide down to Ø23.9; keyway 8 wide and 4 deep, less the arch.
    hole = math.pi / 4 * 8.5**2 * 25
    groove = math.pi / 4 * (25**2 - 23.9**2) * 1.3
    keyway = (32 * 8 + math.pi * 16) * (4 - 0.21)
    assert measure.volume(plain) - measure.volume(machined) == pytest.approx(
        hole + groove + keyway, rel=0.003
    )
    stepped = measure.whole(part("R1000 025 00, 300, end male M16x20, end journal 20x30"))
    assert measure.volume(plain) - measure.volume(stepped) == pytest.approx(
        math.pi / 4 * ((625 - 256) * 20 + (625 - 400) * 30), rel=0.01
    )
