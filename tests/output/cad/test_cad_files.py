import re
import zipfile
from pathlib import Path

import pytest
import trimesh
from build123d import import_brep, import_step

from linear_cad import InputError, export, part
from tests import measure

CODES = ["R0442 513 00", "R0455 564 32, 1436 mm", "R0445 702 31, 986 mm"]


@pytest.mark.parametrize("code", CODES)
def test_step_comes_back_whole(code, tmp_path):
    path = export(code, tmp_path / "導軌 рельс" / "é.step")
    back = import_step(path)
    solid = measure.whole(part(code))
    assert back.is_valid
    assert measure.volume(back.wrapped) == pytest.approx(measure.volume(solid), rel=1e-6)
    assert f"PRODUCT('{code}'" in path.read_text()
    assert "SI_UNIT(.MILLI.,.METRE.)" in path.read_text()


def test_step_keeps_names_and_colours(tmp_path):
    back = import_step(export("R0442 513 00", tmp_path / "carriage.stp"))
    colours = {
        child.label.replace("_", " ").removeprefix("R0442 513 00 "): tuple(child.color)[:3]
        for child in back.children
    }
    assert {"body", "end cap front", "seal rear", "lube nipple front"} <= colours.keys()
    assert colours["seal rear"] == pytest.approx((0.72, 0.16, 0.14), abs=0.01)


@pytest.mark.parametrize("code", CODES)
def test_stl_is_watertight(code, tmp_path):
    mesh = trimesh.load(export(code, tmp_path / "part.stl"))
    assert mesh.is_volume
    assert mesh.volume == pytest.approx(measure.volume(measure.whole(part(code))), rel=0.005)


def test_a_finer_tolerance_comes_closer(tmp_path):
    exact = measure.volume(measure.whole(part("R0445 202 31, 96")))
    coarse, fine = (
        trimesh.load(export("R0445 202 31, 96", tmp_path / "r.stl", t)).volume for t in (0.1, 0.001)
    )
    assert abs(fine - exact) < abs(coarse - exact) / 5


@pytest.mark.parametrize("suffix", ["glb", "gltf"])
def test_gltf_is_one_file_in_metres_with_y_up(suffix, tmp_path):
    scene = trimesh.load(export("R0442 212 01", tmp_path / f"é.{suffix}"))
    assert scene.extents == pytest.approx((0.0348, 0.010, 0.027), abs=1e-6)
    assert "body" in scene.graph.nodes
    assert len(list(tmp_path.iterdir())) == 1


def test_3mf_and_brep(tmp_path, monkeypatch):
    monkeypatch.delattr("lib3mf.get_wrapper", raising=False)  # as on ARM Linux
    model = (
        zipfile.ZipFile(export("R0442 212 01", tmp_path / "é.3mf"))
        .read("3D/3dmodel.model")
        .decode()
    )
    assert 'unit="millimeter"' in model
    assert {"R0442 212 01", "body", "seal front"} <= set(
        re.findall(r'<object [^>]*name="([^"]*)"', model)
    )
    assert max(float(z) for z in re.findall(r'<vertex [^>]*z="([^"]*)"', model)) == 13
    solid = import_brep(export("R0442 212 01", tmp_path / "é.brep"))
    assert tuple(solid.bounding_box().size) == pytest.approx((34.8, 27, 10))


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "part.step"
    path.write_text("earlier")
    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(InputError, match="No space left"):
        export("R0442 212 01", path)
    assert {each: Path.read_text(each) for each in tmp_path.iterdir()} == {path: "earlier"}
