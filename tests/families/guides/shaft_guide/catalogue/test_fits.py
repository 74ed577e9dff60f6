import pytest

from linear_cad import part
from linear_cad.catalog.own import family_tables
from linear_cad.families.guides.shaft_guide.catalogue.spec import fit_limits
from linear_cad.geometry.views import Length


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("R1000 025 00, 460", "Ø25 h6 (0/-0.013)"),
        ("R1056 025 00", "Ø25 H7 (+0.021/0)"),
        ("R1000 025 00, 460", "L = 460 ±0.8"),
    ],
)
def test_drawings_turn_fits_into_limits(code, text):
    views = part(code).drawing.views
    assert text in [
        view.text(each) for view in views for each in view.annotations if isinstance(each, Length)
    ]


def test_js16_is_iso_286s():
    assert fit_limits(family_tables("shaft-guide"), "js16", 200) == pytest.approx((1.45, -1.45))
