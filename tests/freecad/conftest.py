import os

import pytest

from linear_cad.output.addon import install_addon
from tests.freecad.launch import VERSIONS, is_installed, mod_folder


@pytest.fixture(
    scope="session",
    params=[pytest.param(each, marks=pytest.mark.xdist_group(each)) for each in VERSIONS],
)
def version(request):
    if not is_installed(request.param):
        missing = f"FreeCAD {request.param} is missing; tests/freecad/install.sh installs it"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(missing)
    return request.param


@pytest.fixture(scope="session")
def home(version, tmp_path_factory):
    folder = tmp_path_factory.mktemp(f"freecad-{version}")
    install_addon(mod_folder(folder))
    return folder
