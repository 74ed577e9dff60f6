import pytest

from linear_cad import InputError, Require, check, part
from linear_cad.families import registry
from tests.mounting import arrangement_of
from tests.support import make_axis


def is_of_unknown_length(code):
    return registry.family("ball-rail").order_of_part(part(code)).has_longer_equipment


@pytest.mark.parametrize(
    ("code", "plain", "overall"),
    [
        ("HGH20CA+ZZ/RC", 77.5, 84.5),
        ("HGW45HC+KK", 171.2, 191.8),
        ("HGL25CA+DD/E2", 84, 105.5),
        ("EGH15SA+ZZ", 40.1, 46.1),
        ("EGW35CB+E2", 108, 126),
        ("HSR25AZZ", 83.1, 86.7),
        ("HSR20LRQZKK", 90, 126.2),
        ("SHS30VDD", 106, 116),
        ("SRS12MQZUU", 34.4, 44.4),
    ],
)
def test_the_model_has_the_printed_overall_length(code, plain, overall):
    carriage = part(code)
    assert [float(carriage.dimensions[symbol]) for symbol in ("B", "B2")] == [plain, overall]
    boxes = [body.box for body in carriage.recipe.bodies if "nipple" not in body.name]
    modelled = max(box.high[0] for box in boxes) - min(box.low[0] for box in boxes)
    assert modelled == pytest.approx(overall)
    assert carriage.warnings == []
    assert not is_of_unknown_length(code)


def test_every_full_size_carriage_has_a_length_with_scrapers():
    for row in registry.family("ball-rail").tables.rows("carriage"):
        suffix = {"HG": "+ZZ", "EG": "+ZZ", "HS": "ZZ", "SH": "ZZ"}.get(row.table.name[:2])
        if suffix:
            assert 1 < float(part(row.key + suffix).dimensions["B2"]) - row["B"] < 16


def test_the_unit_e2_lengthens_one_end():
    # EG15S: half of its 40.1 mm, a cartridge of 11.5 mm and a lubricator of 3 mm.
    assert part("EGH15SA+E2").recipe.box.low[0] == pytest.approx(-(40.1 / 2 + 11.5 + 3))


def test_a_carriage_with_qz_has_no_nipple():
    assert part("HSR20AQZUU").recipe.box.high[0] == pytest.approx(96.2 / 2)


@pytest.mark.parametrize("code", ["SRS12NQZUU", "HSR85AQZZZ", "HSR20AQZ"])
def test_a_length_that_is_not_printed_stays_unknown(code):
    assert "B2" not in part(code).dimensions
    assert is_of_unknown_length(code)


@pytest.mark.parametrize("code", ["HGH20CA+RC", "HSR20AUU", "SHS15VSS"])
def test_plain_seals_add_nothing(code):
    assert "B2" not in part(code).dimensions
    assert not is_of_unknown_length(code)


def test_srs_is_not_sold_with_scrapers():
    with pytest.raises(InputError):
        part("SRS15MZZ")


@pytest.mark.parametrize(("spacing", "status"), [(101.4, "fails"), (89.5 + 12, "holds")])
def test_carriages_stand_their_overall_length_and_a_nipple_apart(spacing, status):
    result = check(make_axis("HGH20CA+KK", guide={"carriage_spacing_mm": spacing}))
    assert result.status("fit") == status


# 110 + 2 · 5 + 500 and 77.5 or 84.5, against the standard length of 700.
@pytest.mark.parametrize(("code", "rail"), [("HGH20CA", "HGR20R700"), ("HGH20CA+ZZ", "HGR20R760")])
def test_the_rail_is_cut_for_the_overall_length(code, rail):
    assert arrangement_of(code, stroke_mm=110).order_set()[-1].order_code == rail


@pytest.mark.parametrize(
    ("code", "runs_on", "has_caps"),
    [
        ("HGH20CA+ZZ/RC", None, True),
        ("HGH20CAZBH+ZZ/RC", None, True),
        ("HGH20CA+ZZ/RC", "HGR20T", False),
        ("HGH20CA+ZZ", None, False),
    ],
)
def test_reinforced_caps_close_the_rails_counterbores(code, runs_on, has_caps):
    rail = arrangement_of(code, runs_on=runs_on).of_role("track")[0].part
    assert rail.order_code.endswith(", hole caps") == has_caps


@pytest.mark.parametrize(
    ("code", "guide", "has_caps"),
    [
        ("HSR20AZZ", {}, True),
        ("HGH20CA", {"runs_on": "HGR20T"}, False),
        ("R0442 213 01", {"cover_strip": True}, False),
    ],
)
def test_machining_closes_open_counterbores(code, guide, has_caps):
    result = check(make_axis(code, guide=guide, require=Require(duty="machining")))
    assert result.arrangement.order_set()[-1].order_code.endswith(", hole caps") == has_caps
