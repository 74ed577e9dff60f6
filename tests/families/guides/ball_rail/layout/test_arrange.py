import pytest

from linear_cad import Motion, check, part, use_own_tables
from linear_cad.families import registry
from linear_cad.families.guides.ball_rail.catalogue import carriages, codes
from linear_cad.families.guides.ball_rail.shapes import drawings
from linear_cad.mechanics.loads.duty import Duty
from tests.support import make_axis


@pytest.mark.parametrize(
    ("carriage", "length"),
    [
        ("R0442 213 01", 26 * 25 - 4),  # for 500 + 100 + 34.8 + 2 · 5
        ("MGN12H", 26 * 25 + 2 * 10),  # the carriage is 45.4 long
        ("HGH20CA", 11 * 60 + 2 * 20),  # 77.5
        ("SRS15M", 16 * 40 + 2 * 15),  # 43
    ],
)
def test_an_axis_takes_its_makers_next_standard_length(carriage, length):
    axis = make_axis(carriage, motion=Motion(stroke_mm=500, cycles_per_minute=10))
    arrangement = registry.guide("ball-rail").arrange(part(carriage), Duty(axis))
    assert arrangement.placements[-1].part.parameters["length"] == length


def test_a_check_reads_its_code_and_makes_its_carriage_once_and_draws_nothing(
    monkeypatch, tmp_path
):
    use_own_tables(tmp_path)  # empties the caches
    calls = []

    def count_calls(module, name):
        function = getattr(module, name)

        def counted(*arguments):
            calls.append(name)
            return function(*arguments)

        monkeypatch.setattr(module, name, counted)

    count_calls(codes, "parse")
    count_calls(carriages, "make")
    count_calls(drawings, "carriage")
    result = check(make_axis("HSR20A"))
    assert result.arrangement.system.kind == "set"
    assert calls == ["parse", "make"]
