"""Every size of HIWIN and THK, against a second copy of the makers' figures."""

import csv
from pathlib import Path

import pytest

from linear_cad import part
from linear_cad.families import registry
from linear_cad.geometry.occ.solids import build
from tests import measure

# ISO 2306
TAP_DRILLS = {
    **{"M2": 1.6, "M3": 2.5, "M4": 3.3, "M5": 4.2, "M6": 5, "M8": 6.8, "M10": 8.5},
    **{"M12": 10.2, "M14": 12, "M16": 14, "M18": 15.5, "M20": 17.5},
}


def printed(name):
    def read(cell):
        return cell if cell[:1].isalpha() else float(cell or 0)

    lines = Path(__file__).with_name(name).read_text().splitlines()[1:]
    rows = csv.DictReader(lines)
    return {row["model"]: {key: read(cell) for key, cell in row.items()} for row in rows}


CARRIAGES = printed("makers_carriages.csv")
RAILS = printed("makers_rails.csv")


def rail_of(model, length):
    is_thk = model[:3] in ("HSR", "SHS", "SRS")
    return part(f"{model}-{length:g}L" if is_thk else f"{model}{length:g}")


def test_no_size_is_left_out():
    rows = {variant.row for variant in registry.family("ball-rail").variants.values()}
    types = {row.text("type") for row in rows if row.table.maker in ("HIWIN", "THK")}
    assert types == CARRIAGES.keys() | RAILS.keys()


@pytest.mark.parametrize("model", CARRIAGES)
def test_carriage(model):
    size = CARRIAGES[model]
    carriage = part(model)
    H = size["H"]
    W = size["W"]
    L = size["L"]
    front = "lube nipple front" if size["G"] else "seal front"
    outermost = carriage.recipe.only(("body", "seal rear", front))
    bodies = {body.name: shape for body, shape in build(outermost)}
    assert measure.box(measure.compound(bodies.values())) == pytest.approx(
        (-L / 2, -W / 2, size["gap"], L / 2 + size["G"], W / 2, H), abs=1e-5
    )
    xs = sorted({-size["C"] / 2, size["C"] / 2})
    centres = [(x, y) for x in xs for y in (-size["B"] / 2, size["B"] / 2)]
    holes = measure.bores(bodies["body"])
    assert [hole[1:3] for hole in holes] == centres
    for diameter, _, _, bottom, top in holes:
        assert diameter == pytest.approx(TAP_DRILLS.get(size["hole"], size["hole"]), abs=0.051)
        assert top == H
        if size["depth"]:
            assert top - bottom == pytest.approx(size["depth"])
    assert float(carriage.data["C_50km"]) == pytest.approx(1000 * size["C_kN"])
    assert float(carriage.ratings["C"]) == pytest.approx(1000 * size["C_kN"] / 1.26)
    assert float(carriage.ratings["C0"]) == pytest.approx(1000 * size["C0_kN"])


@pytest.mark.parametrize("model", RAILS)
def test_rail(model):
    size = RAILS[model]
    WR = size["WR"]
    HR = size["HR"]
    P = size["P"]
    E = size["E"]
    h = size["h"]
    length = 2 * P + 2 * E
    rail = rail_of(model, length)
    solid = measure.bodies(rail)["rail"]
    assert measure.is_valid(solid)
    assert measure.box(solid) == pytest.approx((0, -WR / 2, 0, length, WR / 2, HR), abs=1e-5)
    centres = [(E + n * P, y) for n in range(3) for y in sorted({-size["WB"] / 2, size["WB"] / 2})]
    if size["d"] in TAP_DRILLS:
        expected = [(TAP_DRILLS[size["d"]], *at, 0, h) for at in centres]
    else:
        expected = [(size["d"], *at, 0, HR - h) for at in centres]
        expected += [(size["D"], *at, HR - h, HR) for at in centres]
    assert measure.bores(solid) == [pytest.approx(hole, abs=0.051) for hole in expected]
    assert rail.mass_kg == pytest.approx(size["kg_per_m"] * length / 1000)
    assert measure.volume(solid) * 7.85e-6 == pytest.approx(rail.mass_kg, rel=0.15)
    assert rail.warnings == []


@pytest.mark.parametrize("model", ["MGNR7R", "MGWR15R", "HGR15R", "EGR20R", "SHS25", "HSR85"])
def test_a_carriage_sits_close_to_its_rail_without_touching(model):
    rail = measure.bodies(rail_of(model, 300))["rail"]
    body = measure.bodies(part(RAILS[model]["carriage"]))["body"]
    assert measure.is_valid(body)
    assert 0.1 < measure.gap(body, rail) < 0.35


def test_a_full_size_rail_has_a_waist():
    plain_end = measure.slab(measure.bodies(part("HGR20R160"))["rail"], 0, 1)
    assert 0.75 < measure.volume(plain_end) / (20 * 17.5) < 0.9


def test_hole_caps_lie_flush_in_the_counterbores():
    bodies = measure.bodies(part("HGR20R160, hole caps"))
    x_from, y_from, _, x_to, y_to, top = measure.box(bodies["hole caps"])
    radius = 9.5 / 2  # of counterbores that lie 20 mm from each end of a rail 17.5 mm high
    assert (x_from, x_to) == pytest.approx((20 - radius, 140 + radius))
    assert (y_from, y_to, top) == pytest.approx((-radius, radius, 17.5))
    assert measure.clashes(bodies) == []


def test_a_set_holds_its_rails_and_carriages():
    made = part("HGW25CC2R400ZAPII")
    names = [body.name for body in made.recipe.bodies]
    assert sum(name.endswith(", rail") for name in names) == 2
    assert sum(name.endswith(", body") for name in names) == 4
    assert made.mass_kg == pytest.approx(2 * 0.4 * 3.21 + 4 * 0.59)
