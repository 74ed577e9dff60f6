from linear_cad import part


def test_only_cages_that_suit_are_offered():
    offered = part("M3015x100").notes[0]
    assert "E-HW10" in offered
    assert "E-HW15" not in offered
