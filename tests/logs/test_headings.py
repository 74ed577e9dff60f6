"""What a heading says of its column."""

import pytest

from linear_cad.logs.headings import read_heading


@pytest.mark.parametrize(
    ("text", "quantity", "unit"),
    [
        ("A", None, ""),
        ("a_m_s2", "acceleration", "m s2"),
        ("T (°C)", None, "°C"),
        ("V [V]", None, "V"),
        ("speed_ms", "speed", "ms"),
        ("Position (actual) [mm]", "position", "mm"),
        ("Axes[2].ActAcc", "acceleration", ""),
        ("Following error (mm)", None, "mm"),
        ("Z force in kN", "fz", "kn"),
        ("F_y", "fy", ""),
        ("ForceX", "fx", ""),
        ("Force (N)", None, "N"),
    ],
)
def test_a_heading_gives_its_quantity_and_unit(text, quantity, unit):
    assert (read_heading(text).quantity, read_heading(text).unit) == (quantity, unit)
