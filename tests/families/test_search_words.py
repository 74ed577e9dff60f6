"""Words find the parts that they describe, and not the rest of their family."""

import pytest

from linear_cad import InputError, part
from linear_cad.families import registry


@pytest.mark.parametrize(
    ("words", "kinds"),
    [
        ("servo", {"servo", "motor-bracket"}),
        ("steppers", {"stepper"}),
        ("belt", {"belt"}),
        ("timing pulleys", {"pulley"}),
        ("ball screw 16", {"ball-nut"}),
        ("coupling", {"coupling"}),
    ],
)
def test_a_word_finds_its_own_kind(words, kinds):
    hits = [hit for hit in registry.search(words) if hit.family.name not in registry.GUIDE_TYPES]
    assert {hit.variant.row.table.kind for hit in hits} == kinds


@pytest.mark.parametrize(
    ("typed", "code"),
    [("T8 nut block", "Nut block T8"), ("NEMA 23 bracket", "Angle bracket NEMA23")],
)
def test_a_mount_in_the_usual_order_of_words(typed, code):
    assert part(typed).order_code == code


def test_a_drive_is_no_family_to_select_from():
    with pytest.raises(InputError, match=r"kind in \[drive\]"):
        registry.guide_families("screw")
