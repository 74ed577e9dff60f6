"""The codes of motors, as people type them."""

import pytest

from linear_cad import InputError, part
from linear_cad.families import registry


@pytest.mark.parametrize(
    ("typed", "code", "has_brake"),
    [
        ("17hs19 2004s1", "17HS19-2004S1", False),
        ("StepperOnline 17HS19-2004S1 with brake", "17HS19-2004S1, brake", True),
        ("LDO-42STH48-2004AC", "42STH48-2004AC", False),
        ("Sanyo Denki SM2862-5251", "SM2862-5251", False),
        ("MOT-NEMA23-1.26", "MOT-NEMA23-1.26", False),
        ("sgm7j04a", "SGM7J-04A", False),
        ("SGM7J-04A + brake", "SGM7J-04A, brake", True),
        ("Yaskawa SGM7J-04AFC61", "SGM7J-04AFC61", False),
        ("SGM7J-04A7A2C", "SGM7J-04A7A2C", True),
        ("HG-KN43J, brake", "HG-KN43BJ", True),
        ("hg kn43bj", "HG-KN43BJ", True),
        ("MSM031C 0300 NN M0 CH1", "MSM031C-0300-NN-M0-CH1", True),
        ("EMMB-ST-42-S-SS", "EMMB-ST-42-S-SS", False),
        ("Festo EMMB-ST-42-S-SMB", "EMMB-ST-42-S-SMB", True),
    ],
)
def test_a_typed_code_is_read_and_written_back(typed, code, has_brake):
    motor = part(typed)
    assert motor.order_code == code
    assert ("brake" in motor.options) == has_brake
    variant = registry.family("motor").variants[motor.part_number]
    assert part(code) == part(variant.code_with({}, motor.extras)) == motor


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("NEMA 23", "23HS22-2804S"),
        ("nema17 stepper motor", "17HS19-2004S1"),
        ("400 W servo", "HG-KN43J"),
        ("AC servo motor 750W, brake", "SGM7J-08A"),
        ("NEMA 42", "own table"),
        ("17HS19-2004S", "17HS19-2004S1"),
        ("SGM7J-04AFC6S", "oil seal"),
        ("SGM7J-04A7AH121", "gear"),
        ("EMMB-ST-42-S-S", "-SS"),
        ("SGM7J-04A7A21, brake", "without a brake"),
    ],
)
def test_what_names_no_motor_is_refused_with_a_way_out(typed, offered):
    with pytest.raises(InputError, match=offered):
        part(typed)


@pytest.mark.parametrize(("words", "count"), [("NEMA 23", 13), ("nema34", 6), ("400 W servo", 5)])
def test_a_size_finds_its_motors(words, count):
    assert len(registry.search(words, "motor")) == count
