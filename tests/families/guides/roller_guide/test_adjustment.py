from tests.mounting import mounting_of


def test_the_drawing_says_how_far_to_preload():
    notes = " ".join(mounting_of("RB 72.1R", rack_drive=False).drawing.notes)
    assert "still turns by hand" in notes
    assert "220 Nm" in notes
    assert "backlash" not in notes
