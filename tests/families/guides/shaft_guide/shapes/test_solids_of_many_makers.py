"""LM, SC, SK, SHF and SBR, against the figures that their makers print."""

import math

import pytest

from linear_cad.families import registry
from tests import measure

FAMILY = registry.family("shaft-guide")


SERIES = {
    each.name: each for each in FAMILY.series if each.variants[0].row.table.maker == "Many makers"
}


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
    end = size["length"] / 2
    side = size["width"] / 2
    low = (-end, -side, size["H"] - size["height"])
    high = (end, side, size["H"])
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
