import pytest

from tests.paper import collisions
from tests.sheets import sheet_of, texts_of


def test_a_shop_finds_all_that_it_needs():
    texts = " | ".join(texts_of(sheet_of("SFU1605, 600 mm, keyway")))
    needed = ["Ø10 h7", "Ø12 h7", "M12×1", "| 39 |", "| 14 |", "| 15 |", "| 11 |", "Ø9.6", "9.15"]
    needed += ["1.15", "+0.14", "Relief 2 wide, 1 deep", "Undercut R0.8", "Keyway 3 N9 × 12"]
    needed += ["L = 600", "Thread 535", "lead 5 mm, right-hand, class C7"]
    assert [each for each in needed if each not in texts] == []


def test_an_assumed_relief_is_marked():
    assert "Relief (2)* wide, (1)* deep" in texts_of(sheet_of("SFU2505, 600 mm"))


@pytest.mark.parametrize("code", ["SFU6320, 2000 mm, BK40/BK40, keyway", "BTK1006, 150 mm"])
def test_the_largest_and_smallest_ends_fit_on_small_paper(code):
    assert collisions(sheet_of(code, paper="A4")) == []
