import ezdxf
import pytest

from linear_cad import InputWarning, draw
from linear_cad.output.drawing.formats.dxf import dxf
from linear_cad.output.drawing.sheet import Sheet, Text
from tests.sheets import RAIL


@pytest.mark.parametrize("paper", ["A3", "A4"])
def test_dxf_dimensions_measure_the_printed_values(paper, tmp_path):
    document = ezdxf.readfile(draw("R0442 212 01", tmp_path / "carriage.dxf", paper=paper))
    dimensions = document.modelspace().query("DIMENSION")
    values = {round(each.get_measurement() * each.override()["dimlfac"], 6) for each in dimensions}
    # The catalogue's dimensions of the size 12 carriage.
    assert values == {27, 12, 7.5, 34.8, 21.6, 13, 10, 3.3, 20, 15}
    assert {"H = <> ±0.01", "A = <>"} <= {each.dxf.text for each in dimensions}
    assert not document.audit().has_errors


def test_a_broken_view_keeps_the_true_length_in_dxf(tmp_path):
    dimensions = ezdxf.readfile(draw(RAIL, tmp_path / "rail.dxf")).modelspace().query("DIMENSION")
    assert "L = 771" in {each.dxf.text for each in dimensions}


def test_dxf_warns_of_right_to_left_text():
    with pytest.warns(InputWarning, match="reversed"):
        dxf(Sheet("", [Text((20, 20), "ציר")]))
