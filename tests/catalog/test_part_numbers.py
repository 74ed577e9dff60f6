import pytest

from linear_cad.catalog.part_numbers import NumberForm, read_part_number

FORM = NumberForm("AB{series:2} {size:2}{classes:1} {suffix:2}", "{sections}0")


@pytest.mark.parametrize("typed", ["AB12 345 20", "AB1234520", "AB-12.345_20"])
def test_any_form_is_read_however_its_groups_are_parted(typed):
    number = FORM.read(f"{typed}, 100 MM")
    assert number.text == "AB12 345 20"
    assert number.rest == ", 100 MM"
    assert number.up_to("size") == "AB12 34"


@pytest.mark.parametrize("typed", ["AB12 345 201", "AB12 34 520", "12 345 20", "R0442 212 01"])
def test_other_digits_are_no_number_of_that_form(typed):
    assert FORM.read(typed) is None


def test_letters_are_added_only_to_digits_in_their_groups():
    assert FORM.with_letters("12-345-20, 100") == "AB12 345 20, 100"
    assert FORM.with_letters("1234520") == "1234520"


def test_a_suffix_counts_sections():
    assert FORM.read("AB12 345 20").sections == 2
    assert FORM.read("AB12 345 20").in_one_piece == "AB12 345 10"
    assert FORM.read("AB12 345 21").sections is None


def test_a_shipped_catalogue_states_its_form():
    assert read_part_number("R044520234").sections == 4
    assert read_part_number("R044520230").sections is None
