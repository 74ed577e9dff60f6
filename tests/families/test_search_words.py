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


@pytest.mark.parametrize(
    ("words", "first"),
    [
        ("gt2 pulley", "2GT-6 pulley"),
        ("gt2 belt 6mm", "2GT-6"),
        ("MGN12 rail", "MGNR12"),
    ],
)
def test_a_word_may_be_of_a_code_or_an_alias(words, first):
    assert registry.search(words)[0].variant.part_number.startswith(first)


def test_a_number_joined_to_its_unit():
    assert {hit.variant.row["power"] for hit in registry.search("servo 400W")} == {400}


def test_couplings_are_found_by_their_bores():
    codes = [hit.variant.example_code for hit in registry.search("coupling 8 10")]
    assert "D25L30, 8 x 10" in codes
    assert not any(code.startswith("PCMR22-8-5") for code in codes)


@pytest.mark.parametrize("typed", ["17HS4401", "42HS40-1704"])
def test_an_unlisted_stepper_gets_the_motors_of_its_frame(typed):
    with pytest.raises(InputError, match=r"NEMA 17.*17HS15-1504S1"):
        part(typed)


def test_a_drive_is_no_family_to_select_from():
    with pytest.raises(InputError, match=r"kind in \[drive\]"):
        registry.guide_families("screw")
