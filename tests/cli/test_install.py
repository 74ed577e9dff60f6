"""The product as a user installs it, away from the checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from linear_cad import __version__
from tests.support import EXAMPLES, copy_of_checkout, run

PIP = (sys.executable, "-m", "pip", "-q", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-build-isolation", "--no-index")


def call(*command, **options):
    return subprocess.check_output(list(map(str, command)), text=True, **options)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_builds_and_installs_the_workbench(source, tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    clone = copy_of_checkout(tmp_path / "clone")
    if source == "git":
        author = ("-c", "user.name=test", "-c", "user.email=test@example.org")
        for arguments in (("init", "-q"), ("add", "."), (*author, "commit", "-qm", "Test")):
            call("git", *arguments, cwd=clone)
    call(
        *PIP,
        "wheel",
        *OFFLINE,
        "-w",
        tmp_path,
        f"git+{clone.as_uri()}" if source == "git" else clone,
    )
    shutil.rmtree(clone)

    environment = tmp_path / "environment"
    venv.create(environment)
    call(*PIP, "--python", environment / "bin/python", "install", *OFFLINE, *tmp_path.glob("*.whl"))
    # The dependencies are borrowed. A folder added so does not bring the checkout along.
    (packages,) = environment.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    where = "import linear_cad; print(linear_cad.__file__)"
    assert Path(call(environment / "bin/python", "-c", where, cwd=tmp_path)).is_relative_to(
        packages
    )
    assert (packages / "linear_cad/py.typed").exists()

    program = environment / "bin/linear-cad"
    assert call(program, "--version", cwd=tmp_path) == f"linear-cad {__version__}\n"
    call(
        program,
        "build",
        shutil.copy(EXAMPLES / "pick-head.toml", tmp_path),
        "-o",
        "pack",
        cwd=tmp_path,
    )
    assert (tmp_path / "pack/drawings.pdf").read_bytes().startswith(b"%PDF")
    call(program, "workbench", "install", "--mod", "Mod", cwd=tmp_path)
    for name in ("package.xml", "init_gui.py", "R0442.csv", "registry.py"):
        assert len(list((tmp_path / "Mod").rglob(name))) == 1


def test_clashing_kernels_get_the_way_to_mend_them(tmp_path):
    record = tmp_path / "cadquery_ocp-7.8.1.dist-info"
    record.mkdir()
    (record / "METADATA").write_text("Metadata-Version: 2.1\nName: cadquery-ocp\nVersion: 7.8.1\n")
    done = run(
        "export",
        "R0442 212 01",
        "-o",
        tmp_path / "a.step",
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
    )
    assert done.returncode == 2
    assert "cadquery-ocp 7.8.1" in done.stderr
    assert "pip uninstall" in done.stderr


def test_shell_completion():
    asked = {
        "_LINEAR_CAD_COMPLETE": "bash_complete",
        "COMP_WORDS": "linear-cad sel",
        "COMP_CWORD": "1",
    }
    assert run(env=os.environ | asked).stdout.split() == ["plain,select"]
    assert "_LINEAR_CAD_COMPLETE=zsh_complete" in run("completion", "zsh").stdout
