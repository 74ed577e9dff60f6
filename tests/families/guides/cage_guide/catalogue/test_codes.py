import pytest

from linear_cad import (
    InputError,
    part,
)


@pytest.mark.parametrize(
    "code",
    [
        "M4020x300-T15-Q10-E2-US",
        "E-HW15x300-AL-G2",
        "SET.M/V/ML5025x300-Q6",
        "M5025x300-T15-Q6-2SX",
        "ML6025x300-T15L-Q6-2SX",
        "V5025x300-T15-Q6-US",
        "V4020x300-T03-Q2-MVZ",
        "M5025x400-T10-Q6-LB",
        "M4020x300-T15-Q10-LA(20/40)",
        "LUE5025x300",
        "EV5025",
    ],
)
def test_a_code_prints_as_it_was_given(code):
    assert part(code).order_code == code


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("m 4020 × 300", "M4020x300-T15-Q10"),
        ("EGIS M4020, 1 200 mm, Q6", "M4020x1200-T15-Q6"),
        ("E-HW15 x 300", "E-HW15x300-AL-G2"),
        ("ehw15x299,5 MS", "E-HW15x299.5-MS-G2"),
        ("M4020x300, L1 = 20 mm", "M4020x300-T15-Q10-LA(20/40)"),
    ],
)
def test_codes_as_people_type_them(typed, code):
    assert part(typed).order_code == code


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("M4020", "length is missing"),
        ("M4021x300", "M4020"),
        ("M4020x300-T1503", "Take one of: T15, T10, T03, T13"),
        ("ML5525x200-Q2", "Take one of: Q10, Q6"),
        ("ML5525x900", "higher ML type"),
        ("M4020x300-XY", "no suffix"),
        ("M4020x20", "at least 15 mm"),
        ("M4020x300-LA(20/45)", "L1 \\+ L2 must be"),
        ("E-HW15x5", "too short"),
    ],
)
def test_what_is_not_sold_is_refused(code, message):
    with pytest.raises(InputError, match=message):
        part(code)
