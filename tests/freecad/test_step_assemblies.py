from tests.assemblies import NAMES, write_assembly
from tests.freecad.launch import run_cases


def test_freecad_loads_every_examples_assembly(version, home, tmp_path):
    written = (write_assembly(example, tmp_path) for example in NAMES)
    given = {str(path): solids for path, solids in written}
    assert run_cases(version, home, "step_assemblies", given=given) == {"case_load": None}
