import pytest

from linear_cad import check, part
from linear_cad.families import registry
from linear_cad.toolkit.dimensioning import Dimensioner
from tests.families.guides.shaft_guide.support import light_axis


def test_the_lower_rating_is_given_and_misprints_are_marked():
    assert [part("R0658 252 44").ratings[s].value for s in ("C", "C0")] == [950, 500]
    assert part("R0730 230 40").ratings["C"].to_json() == {
        "value": 8800,
        "unit": "N",
        "origin": "corrected",
    }
    assert "Assumed mounting dimension" in part("R0740 520 00").warnings[0]


@pytest.mark.parametrize(
    ("code", "C", "C0"),
    [
        ("LM8UU", 265, 402),
        ("LM8LUU", 431, 784),
        ("LME16UU", 579, 892),  # FBJ's 59 and 91 kgf, against THK's 775 and 1180 N
        ("LMK8UU", 265, 392),
        ("SC12UU", 412, 598),
        ("SBR16UU", 579, 892),
    ],
)
def test_the_lowest_printed_rating_counts_on_50_km(code, C, C0):
    each = part(code)
    assert (each.data["C_50km"].value, each.ratings["C0"].value) == (C, C0)
    assert check(light_axis(code)).life_km == pytest.approx((C / 10) ** 3 * 50, rel=1e-3)


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("SBR12UU", "does not add up"),
        ("SBR12, 300", "does not add up"),
        ("SHF12", "without a drawing"),
        ("LMF10UU", "Ø40"),
        ("LMK8UU", "differ by 0.1 to 0.5 mm"),
        ("SC20UU", "41 mm"),
        ("SBR20LUU", "taken from the short block"),
    ],
)
def test_what_differs_between_makers_is_a_warning(code, words):
    assert words in " ".join(part(code).warnings)


def test_a_recipe_is_made_without_dimensioning(monkeypatch):
    monkeypatch.setattr(Dimensioner, "__init__", lambda *_: pytest.fail("dimensioned"))
    family = registry.family("shaft-guide")
    for series in family.series:
        example = family.example(series.variants[0])
        assert not example.has_shape or example.recipe.bodies
