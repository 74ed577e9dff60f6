import pytest
from build123d import import_step

from linear_cad import InputError, InputWarning, build, export, part
from linear_cad.output.cad.mesh_size import estimated_triangles
from tests.support import EXAMPLES

LONG_RAIL = "R0445 202 31, 99 m"


@pytest.mark.filterwarnings("ignore::linear_cad.InputWarning")
@pytest.mark.parametrize("format", ["stl", "3mf", "glb"])
def test_a_mesh_past_the_limit_is_refused(tmp_path, format):
    with pytest.raises(InputError, match="limit is 500,000"):
        export(LONG_RAIL, tmp_path / f"rail.{format}", 0.001)
    assert not list(tmp_path.iterdir())


def test_a_pack_leaves_out_only_the_meshes_past_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("linear_cad.output.cad.mesh_size.MOST_TRIANGLES", 2_000)
    steps = []
    with pytest.warns(InputWarning, match="R0445 .* no STL of it"):
        build(EXAMPLES / "pick-head.toml", tmp_path, lambda *step: steps.append(step[:2]))
    kinds = sorted((each.name[:5], each.suffix) for each in (tmp_path / "parts").iterdir())
    assert kinds == [("R0442", ".step"), ("R0442", ".stl"), ("R0445", ".step")]
    assert [each.name for each in tmp_path.glob("assembly.*")] == ["assembly.step"]
    assert steps[-1] == (len(steps), len(steps))


def test_step_has_no_such_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("linear_cad.output.cad.mesh_size.MOST_TRIANGLES", 1_000)
    rail = "R0445 202 31, 246 mm"
    with pytest.raises(InputError, match="limit is 1,000"):
        export(rail, tmp_path / "rail.stl")
    solid = import_step(export(rail, tmp_path / "rail.step"))
    length_mm = solid.bounding_box().size.X
    assert length_mm == pytest.approx(246)


def test_a_larger_tolerance_is_advised_only_where_it_helps(tmp_path, monkeypatch):
    # 10 holes of 2 steps, each of at least 26 chords of 4 triangles, make 2,080 at the coarsest.
    rail = "R0445 202 31, 246 mm"
    for limit, advice in (
        (2_080, "Give a larger tolerance or a shorter"),
        (2_079, "Give a shorter"),
    ):
        monkeypatch.setattr("linear_cad.output.cad.mesh_size.MOST_TRIANGLES", limit)
        with pytest.raises(InputError, match=advice):
            export(rail, tmp_path / "rail.stl")


@pytest.mark.parametrize("tolerance", [0.1, 0.003])
def test_the_estimate_is_near_the_count_in_the_file(tmp_path, tolerance):
    rail = part("R0445 202 31, 246 mm")
    count = int.from_bytes(
        export(rail, tmp_path / "a.stl", tolerance).read_bytes()[80:84], "little"
    )
    assert estimated_triangles(rail.recipe, tolerance) == pytest.approx(count, rel=0.2)
