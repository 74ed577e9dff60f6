"""Each case runs in a real FreeCAD; they stand in inside/."""

import json
from pathlib import Path

import pytest

from linear_cad import select
from linear_cad.axis.axis_file import TEMPLATE
from tests.freecad.launch import VERSIONS, cases_in, mod_folder, run_cases
from tests.support import EXAMPLES, copy_of_checkout, every, run

DOCUMENTS = Path(__file__).with_name("documents")


def mostly_on(first):
    """The slow groups of cases take turns between the FreeCADs, to keep CI short."""
    versions = every(2, sorted(VERSIONS, key=lambda each: each != first))
    chosen = [pytest.param(each, marks=pytest.mark.xdist_group(each)) for each in versions]
    return pytest.mark.parametrize("version", chosen, indirect=True, scope="session")


def answer(*arguments):
    return json.loads(run(*arguments, "--json").stdout)


@pytest.fixture(scope="session")
def headless(version, tmp_path_factory):
    """With the add-on installed as a clone would be."""
    home = tmp_path_factory.mktemp("clone")
    copy_of_checkout(mod_folder(home) / "linear-cad")
    return run_cases(
        version, home, "objects", given={"check": answer("check", EXAMPLES / "pick-head.toml")}
    )


@pytest.fixture(scope="session")
def windowed(version, home):
    heavier = home / "heavier.toml"
    heavier.write_text(TEMPLATE.read_text().replace("kg = 6", "kg = 60"))
    best = select(heavier).recommended[0].result.order_code
    given = {
        "recommended": [each.to_json() for each in select(TEMPLATE).recommended],
        "heavier": answer("check", heavier, "--part", best),
    }
    return run_cases(version, home, "dialogs", window=True, given=given)


@pytest.fixture(scope="session")
def typed(version, home):
    return run_cases(version, home, "number_fields", window=True)


@pytest.fixture(scope="session")
def built(version, home):
    return run_cases(version, home, "building")


@pytest.fixture(scope="session")
def clicked(version, home):
    return run_cases(version, home, "clicks", window=True)


@pytest.fixture(scope="session")
def chosen(version, home):
    return run_cases(version, home, "choosing", window=True)


@pytest.fixture(scope="session")
def released(version, home):
    return run_cases(version, home, "released", window=True)


@pytest.fixture(scope="session")
def driven(version, home):
    return run_cases(version, home, "drives", window=True)


@mostly_on("0.20")
@pytest.mark.parametrize("case", cases_in("drives"))
def test_drives(driven, case):
    assert driven[case] is None, driven[case]


@pytest.mark.parametrize("case", cases_in("released"))
def test_the_released_document(released, case):
    assert released[case] is None, released[case]


@mostly_on("0.20")
@pytest.mark.parametrize("case", cases_in("choosing"))
def test_choosing(chosen, case):
    assert chosen[case] is None, chosen[case]


@pytest.mark.parametrize("case", cases_in("building"))
def test_building(built, case):
    assert built[case] is None, built[case]


@mostly_on("1.0")
@pytest.mark.parametrize("case", cases_in("clicks"))
def test_clicks(clicked, case):
    assert clicked[case] is None, clicked[case]


@mostly_on("0.20")
@pytest.mark.parametrize("case", cases_in("objects"))
def test_objects(headless, case):
    assert headless[case] is None, headless[case]


@mostly_on("1.0")
@pytest.mark.parametrize("case", cases_in("dialogs"))
def test_dialogs(windowed, case):
    assert windowed[case] is None, windowed[case]


@mostly_on("0.20")
@pytest.mark.parametrize("case", cases_in("number_fields"))
def test_number_fields(typed, case):
    assert typed[case] is None, typed[case]


def test_a_document_saved_without_the_add_on_is_repaired_on_opening(version, home, tmp_path):
    given = {"paths": [str(tmp_path / path.name) for path in DOCUMENTS.glob("*.FCStd")]}
    assert run_cases(version, tmp_path, "stranger", given=given) == {"case_shapes_survive": None}
    assert run_cases(version, home, "repairing", given=given) == {"case_opening_revives_them": None}
