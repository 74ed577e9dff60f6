import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from linear_cad import InputError
from linear_cad.inputs.quantities import format_editable, read_quantity


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("200", 200),
        (" 2.5 ", 2.5),
        ("2,5", 2.5),
        (",5", 0.5),
        ("5.", 5),
        ("+ 5", 5),
        ("−40", -40),
        ("0,125", 0.125),
        ("1.2340", 1.234),
        ("1234,567", 1234.567),
        ("1 200", 1200),
        ("1\u202f200,500", 1200.5),
        ("1’200'000.5", 1200000.5),
        ("1.200,5", 1200.5),
        ("1,200.5", 1200.5),
        ("1.200.000", 1200000),
        ("1,200e3", 1200),
        ("2E−3", 0.002),
        ("－１２．５", -12.5),
    ],
)
def test_a_bare_number_is_in_the_wanted_unit(text, value):
    assert read_quantity(text) == read_quantity(text, "kg") == value


@pytest.mark.parametrize(
    ("unit", "value", "texts"),
    [
        ("mm", 496, ["0.496 m", "49,6cm", "496 000 µm", "496000 μm", "496e3um", "４９６ｍｍ"]),
        ("mm", 304.8, ["12 in", '12"', "12″", "1 ft"]),
        ("µm", 20, ["0.02 mm"]),
        ("km", 1.5, ["1500 m"]),
        ("kg", 2.5, ["2.5 kg", "2,5 KG", "2500 g", "0.0025 t"]),
        ("kg", 4.5359237, ["10 lb"]),
        ("N", 500, ["500N", "0,5 kN", "50 daN"]),
        ("N", 4.4482216152605, ["1 lbf"]),
        ("N", 9.80665, ["1 kgf"]),
        ("Nm", 20, ["20 Nm", "20 N·m", "20 N * m", "20 N m", "20 N.m", "0.02 kNm", "20000 Nmm"]),
        ("Nm", 1.3558179483314004, ["1 lbf·ft", "1 ft-lbf", "12 lbf*in"]),
        ("m/s", 0.254, ["254 mm/s", "15.24 m/min", "15240 mm/min", "10 in/s"]),
        ("m/s²", 8, ["8 m/s²", "8 m/s2", "8 m/s^2", "8000 mm/s²"]),
        ("m/s²", 19.6133, ["2 g"]),
        ("kg/m³", 7850, ["7850 kg/m^3", "7,85 g/cm³", "7.85 kg/dm3"]),
        ("h", 1.5, ["1.5 h", "90 min"]),
        ("1/min", 30, ["30 1/min", "30/min", "0.5 Hz"]),
        ("°C", -5, ["-5 °C", "-5C", "-5 ℃"]),
    ],
)
def test_a_typed_unit_is_converted_to_the_last_bit(unit, value, texts):
    assert [read_quantity(text, unit) for text in texts] == [value] * len(texts)


@pytest.mark.parametrize(
    ("text", "unit", "fix"),
    [
        ("1.200", "mm", "Write 1200 or 1.2."),
        ("-1,234 kg", "kg", "Write -1234 or -1.2340."),
        ("500,000", "N", "Write 500000 or 500."),
        ("5 kg", "N", "bare number in N, or use one of: N, daN, kN, kgf, lbf."),
        ("5 mN", "N", "no unit for this value"),
        ("20 N", "Nm", "no unit for this value"),
        ("70 °F", "°C", "bare number in °C"),
        ("2 mm", "", "Leave 'mm' out."),
        ("1e999", "mm", "too large"),
    ],
)
def test_a_refusal_names_the_fix(text, unit, fix):
    with pytest.raises(InputError) as refusal:
        read_quantity(text, unit)
    assert fix in str(refusal.value)


@pytest.mark.parametrize(
    "text",
    [
        *("", "-", ".", "mm", "nan", "inf", "--5", "1_000", "1e", "1e99999", "10²", "1½"),
        *("1 2", "12 34", "1234 567", "1.2.3", "1,20.5", "1.200.5", "0.200,5", "1,5 000"),
        *("1/2 in", "1 1/2 in", "5'10\"", "2+3", "2*3", "5 mm 3", "5 -mm"),
    ],
)
def test_what_is_no_single_number_is_refused(text):
    with pytest.raises(InputError):
        read_quantity(text, "mm")


def test_what_is_shown_has_no_exponent_and_no_noise():
    values = (200, 0.1 + 0.2, 1.234, -0.0, 1e-6, 1e12)
    assert " ".join(map(format_editable, values)) == "200 0.3 1.2340 0 0.000001 1000000000000"


@settings(max_examples=500)
@given(st.floats(-1e15, 1e15) | st.integers(-(10**6), 10**6).map(lambda whole: whole / 1000))
def test_what_is_shown_reads_back_with_either_mark(value):
    shown = format_editable(value)
    assert math.isclose(read_quantity(shown), value, rel_tol=1e-9)
    assert read_quantity(shown.replace(".", ",") + " kg", "kg") == float(shown)


@given(
    st.integers(-(10**9), 10**9),
    st.from_regex(r"[0-9]{1,2}|[0-9]{4,6}", fullmatch=True),
    st.sampled_from([" .", " ,", "'.", "\u00a0,", ".,", ",."]),
)
def test_every_convention_gives_the_same_number(whole, decimals, marks):
    text = f"{whole:,}".replace(",", marks[0]) + marks[1] + decimals
    assert read_quantity(text, "N") == float(f"{whole}.{decimals}")


@settings(max_examples=500)
@given(st.text("0123456789.,' -+eEmk/²", max_size=12) | st.text())
def test_any_text_gives_a_finite_number_or_a_refusal(text):
    try:
        assert math.isfinite(read_quantity(text, "mm"))
    except InputError as error:
        assert str(error).endswith(".")
