"""A user's series are read by the names in their tables."""

import pytest

from linear_cad import InputError, part, use_own_tables
from linear_cad.catalog.library import SHIPPED
from tests.families.guides.cage_guide.axes import ordered

NEW_NAMES = {"M4020": "XM-40", "V4020": "XV40", "E-HW15": "KW15"}


@pytest.fixture
def own_series(tmp_path):
    """Copies of a pair of rails and their cage, under other names."""
    for table, key in (("M", "M4020"), ("V", "V4020"), ("cages", "E-HW15")):
        lines = (SHIPPED / "egis/precision-rails" / f"{table}.csv").read_text("utf-8").splitlines()
        heading = next(line for line in lines if line.startswith("type,"))
        row = next(line for line in lines if line.startswith(f"{key},"))
        for shipped, own in NEW_NAMES.items():
            row = row.replace(shipped, own)
        text = f"# like: {table}\n{heading}\n{row}\n"
        (tmp_path / f"own-{table}.csv").write_text(text, encoding="utf-8")
    use_own_tables(tmp_path)


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("XM-40x300", "XM-40x300-T15-Q10"),
        ("xm40, 300 mm, Q6", "XM-40x300-T15-Q6"),
        ("XV 40 x 300", "XV40x300-T15-Q10"),
        ("KW15x200", "KW15x200-AL-G2"),
    ],
)
def test_a_new_prefix_is_read(own_series, typed, code):
    assert part(typed).order_code == code
    assert part(code).order_code == code


def test_a_slip_in_a_new_series_is_offered_the_nearest(own_series):
    with pytest.raises(InputError, match="nearest that are sold: XV40"):
        part("XV41x300")


def test_an_axis_is_built_of_new_series(own_series):
    bill = ordered("KW15x200", runs_on="XV40, 400 mm")
    assert bill.items() >= {"XV40x400-T15-Q10-US": 2, "XM-40x400-T15-Q10-US": 2}.items()
