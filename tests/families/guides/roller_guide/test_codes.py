import pytest

from linear_cad import InputError, part


@pytest.mark.parametrize("typed", ["RB 72.1R", "rb72.1r", "903 590", "903590", "RB 72.1R 903 590"])
def test_by_type_and_by_number(typed):
    assert part(typed).order_code == "903 590 (RB 72.1R)"


def test_a_rail_type_takes_a_stock_length():
    assert part("S 3080, 1200 mm").part_number == "903 601"
    for code, message in (
        ("S 3080", "800, 1200, 2000"),
        ("S 3080, 1500 mm", "not sold 1500"),
        ("903 601, 800 mm", "1200 mm long"),
        ("RB 75.1R", "RB 72.1R"),
    ):
        with pytest.raises(InputError, match=message):
            part(code)


@pytest.mark.parametrize(("typed", "number"), [("RB 110.I", "903 651"), ("RB 110.2", "903 652")])
def test_the_other_readings_of_a_misprinted_type(typed, number):
    assert part(typed).part_number == number
