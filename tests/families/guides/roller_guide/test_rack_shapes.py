from linear_cad import part


def test_a_drawing_has_the_gear_data():
    drawing = part("WR 40.1").drawing
    wanted = {"Teeth": "14, straight", "Module": "3.9789 mm", "Pressure angle": "(20 °)*"}
    assert wanted.items() <= dict(drawing.gear.data).items()
    assert "undercut" in drawing.notes[0]
