import ezdxf

from linear_cad import draw
from linear_cad.output.drawing.sheet import Dimension
from tests.sheets import sheet_of


def test_limits_stand_one_above_the_other(tmp_path):
    dimensions = [item for item in sheet_of("M4020x300").items if isinstance(item, Dimension)]
    value, upper, lower = next(each.stacked for each in dimensions if each.stacked)
    assert (value.text, upper.text, lower.text) == ("B = 20", "0", "−0.1")
    assert upper.at[1] > lower.at[1]
    drawn = ezdxf.readfile(draw("M4020x300", tmp_path / "rail.dxf")).modelspace()
    assert any("\\S0^ −0.1;" in each.dxf.text for each in drawn.query("DIMENSION"))
