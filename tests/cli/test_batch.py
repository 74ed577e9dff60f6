import pdfplumber
import pytest
from build123d import import_step
from click.testing import CliRunner

from linear_cad import part
from linear_cad.cli import app, files
from tests.support import run

LIST = "Code;Length;Qty\n" + "".join(f"R0445 202 31;{25 * n - 4};{n}\n" for n in range(2, 8))


def test_export_goes_on_past_a_bad_row_on_two_cores(tmp_path):
    (tmp_path / "list.csv").write_text(LIST + "R0445 999 31;100;1\n")
    done = run(
        "export",
        "--from",
        "list.csv",
        "-o",
        "out",
        "--format",
        "step,stl",
        "--jobs",
        2,
        cwd=tmp_path,
    )
    assert done.returncode == 2
    assert "list.csv, row 8: 'R0445 999 31' is not in the catalogue" in done.stderr
    assert "[6/6]" in done.stderr
    assert len(list((tmp_path / "out").iterdir())) == 12
    lengths = sorted(
        import_step(path).bounding_box().size.X for path in tmp_path.glob("out/*.step")
    )
    assert lengths == pytest.approx([46, 71, 96, 121, 146, 171])


def test_draw_takes_the_quantity_from_the_list(tmp_path):
    (tmp_path / "list.csv").write_text("Code,Qty\nR0442 212 01,37\n")
    assert run("draw", "--from", "list.csv", "-o", "out", cwd=tmp_path).returncode == 0
    with pdfplumber.open(next(tmp_path.glob("out/*.pdf"))) as document:
        assert "R0442 212 01 37" in document.pages[0].extract_text()


def test_export_all_writes_a_file_for_each_shape(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "distinct_shapes", lambda: map(part, ("RB 40.1R", "ESM M4")))
    assert CliRunner().invoke(app, ["export", "--all", "-o", str(tmp_path)]).exit_code == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "904_000_RB_40.1R.step",
        "ESM_M4.step",
    ]
