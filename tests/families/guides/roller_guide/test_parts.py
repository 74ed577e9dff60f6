import pytest

import linear_cad
from linear_cad import part
from tests import measure


def test_the_makers_values_end_the_warning(tmp_path):
    assert "Assumed mounting" in part("RB 72.1R").warnings[0]
    (tmp_path / "support-sizes.csv").write_text(
        "size,length,column,depth,H,bottom,E1,E2,thread,thread_depth\n"
        "72,120,56,60,100,-70,80,36,M10,20\n"
    )
    linear_cad.use_own_tables(tmp_path)
    support = part("RB 72.1R")
    assert not support.warnings
    assert support.dimensions["E1"].origin == "user"
    assert measure.box(measure.bodies(support)["body"])[5] == pytest.approx(100)
