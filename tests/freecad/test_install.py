"""`workbench install` finds the Mod folders."""

import os

from linear_cad.output.addon import user_mod_folders
from tests.support import run


def test_every_freecad_of_the_user_is_found(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.delenv("XDG_DATA_HOME", raising=False)
    usual = tmp_path / ".local/share/FreeCAD"
    assert user_mod_folders() == [usual / "Mod"]
    flatpak = tmp_path / ".var/app/org.freecad.FreeCAD/data/FreeCAD/v1-1"
    homes = [usual, usual / "v1-1", usual / "v1-2", flatpak, tmp_path / "snap/freecad/common"]
    for folder in (*homes, usual / "Macro"):
        folder.mkdir(parents=True)
    assert user_mod_folders() == [each / "Mod" for each in homes]


def test_it_says_where_it_wrote_and_brings_the_licence(tmp_path):
    homes = [tmp_path / "FreeCAD", tmp_path / "snap/freecad/common"]
    for folder in homes:
        folder.mkdir(parents=True)
    env = os.environ | {"HOME": str(tmp_path), "XDG_DATA_HOME": str(tmp_path)}
    said = run("workbench", "install", env=env).stdout
    for folder in (each / "Mod/LinearCAD" for each in homes):
        assert f"Installed in {folder}\n" in said
        assert "MIT" in (folder / "LICENSE").read_text()
