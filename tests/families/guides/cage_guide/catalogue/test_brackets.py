import pytest

from linear_cad import (
    InputError,
    part,
)
from tests import measure


def test_a_bracket_alone_has_its_holes_and_says_how_it_is_sold():
    bracket = part("lu 6035 x 250")
    assert (bracket.order_code, bracket.kind) == ("LU6035x250", "bracket")
    holes = measure.bores(measure.whole(bracket))
    assert [each[:2] for each in holes] == [(9, x) for x in (25, 75, 125, 175, 225)]
    assert "only in the system LUE6035" in bracket.notes[0]
    assert "Assumed mounting" in bracket.warnings[0]
    with pytest.raises(InputError, match="at most 800"):
        part("LU5025x900")
