import shutil

import pytest

from linear_cad.workflows.audit import audit
from tests.support import ROOT


def test_the_shipped_tables_have_no_fault():
    count, faults = audit()
    assert faults == []
    assert count == len(
        [path for path in (ROOT / "catalogs").rglob("*.csv") if path.stem != "errata"]
    )


@pytest.mark.parametrize(
    ("table", "old", "new", "fault"),
    [
        (
            "R0442",
            "12,2,27,",
            "12,2,28,",
            "R0442.csv, line 12: this does not hold: A = A2 + 2 · A3",
        ),
        ("R0442", ",2310,", ",231,", "C falls from 1180 to 231"),
        ("R0442", ",13.7,", ",17.3,", "Mt0/Mt = C0/C"),
        ("R0442", ",34.8,", ",3A.8,", "B is '3A.8'"),
        ("R0442", ",34.8,", ",34,8,", "decimal points"),
        ("R0443", ",26.0,", ",31.3,", "does not hold 26.0"),
        ("R0445", "# source: it", "# source: de", "edition 'de'"),
        ("R0445", "\n15,5,", "\n12,5,", "12 stands twice"),
        ("mounting", "M4x12,M5x14", "M4x16,M5x14", "thread depth N3"),
    ],
)
def test_a_slip_is_found(table, old, new, fault, tmp_path):
    folder = shutil.copytree(
        ROOT / "catalogs/bosch-rexroth/miniature-ball-rails", tmp_path / "copy"
    )
    path = folder / f"{table}.csv"
    path.write_text(path.read_text().replace(old, new))
    assert any(fault in each for each in audit(folder)[1])
