from pathlib import Path

import pytest

from linear_cad import InputError, InputWarning
from linear_cad.output.pack.folder import replace_files
from tests.output.pack.folders import contents


def test_a_locked_file_undoes_the_whole_swap(tmp_path, monkeypatch):
    replace_files(tmp_path, {"a": b"1", "b": b"1"})
    before = contents(tmp_path)
    move = Path.replace

    def locked(source, target):
        if source.name == "new1":
            raise PermissionError(13, "Permission denied")
        return move(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="Permission denied"):
        replace_files(tmp_path, {"a": b"2", "b": b"2"})
    assert contents(tmp_path) == before


def test_only_files_of_the_earlier_run_are_removed(tmp_path):
    replace_files(tmp_path, {"parts/stale": b"1", "parts/edited": b"1", "bom.csv": b"1"})
    for name in ("parts/edited", "parts/mine", "bom.csv"):
        (tmp_path / name).write_bytes(b"mine")
    with pytest.warns(InputWarning, match="bom.kept-1.csv"):
        replace_files(tmp_path, {"bom.csv": b"2"})
    visible = {name: data for name, data in contents(tmp_path).items() if name[0] != "."}
    assert visible == {
        "parts/edited": b"mine",
        "parts/mine": b"mine",
        "bom.kept-1.csv": b"mine",
        "bom.csv": b"2",
    }
