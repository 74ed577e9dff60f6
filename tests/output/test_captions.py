from linear_cad import part
from linear_cad.output.captions import part_notes


def test_a_part_sheet_names_the_presumed_classes():
    note = part_notes(part("HGH20CA"))[0]
    assert "preload: unstated (the check presumes Z0)" in note
    assert "accuracy: unstated (the check presumes C)" in note
