"""What must hold for every part, whatever its family."""

import io
from collections import defaultdict

import pytest
import trimesh

from linear_cad.families.registry import FAMILY_TYPES
from linear_cad.geometry.occ.solids import build
from linear_cad.output.cad.files import cad_file
from linear_cad.output.drawing.purchase import part_sheet
from tests import measure
from tests.paper import collisions, wrongly_lettered
from tests.support import every, shapes_of

SERIES = defaultdict(list)
for each in (part for family in FAMILY_TYPES for part in shapes_of(family)):
    SERIES[f"{each.family} {each.series}"].append(each)


@pytest.mark.parametrize("series", SERIES)
def test_every_body_is_one_valid_solid(series):
    faulty = [
        (part.order_code, body.name)
        for part in every(-8, SERIES[series])
        for body, shape in build(part.recipe)
        if not measure.is_valid(shape) or len(measure.parts_of(shape, "Solid")) != 1
    ]
    assert faulty == []


# The smallest size of one series and the largest of the next; then the other way round.
ENDS = [(series, -((index + turn) % 2)) for index, series in enumerate(SERIES) for turn in (0, 1)]


@pytest.mark.parametrize(("series", "end"), every(3, ENDS))
def test_bodies_keep_apart_and_draw_and_mesh_cleanly(series, end):
    part = SERIES[series][end]
    built = build(part.recipe)
    assert measure.clashes({body.name: shape for body, shape in built}) == []
    assert collisions(part_sheet(part, built, 1)) == []
    assert trimesh.load(io.BytesIO(cad_file("x", built, "stl", 0.02)), file_type="stl").is_volume


@pytest.mark.parametrize("series", SERIES)
def test_a_letter_stands_only_on_its_own_figure(series):
    for part in every(-8, SERIES[series]):
        assert wrongly_lettered(part) == [], part.order_code
