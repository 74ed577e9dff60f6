from tests.families.guides.cage_guide.axes import notes, ordered


def test_an_end_without_threads_gets_no_plate():
    assert "EV5025" not in ordered("V5025x400-E1")
    assert ordered("V5025x400-E1L")["EV5025"] == 2
    assert "your own parts must keep the cage" in notes("V5025x400-E1L")


def test_wipers_go_on_coated_rails():
    wipers = ordered("ML6025x300-LP21", wipers=True)
    assert (wipers["EAM5025"], wipers["EAML25"]) == (2, 2)
    assert not any(code.startswith("E") for code in ordered("ML6025x300-LP21"))
