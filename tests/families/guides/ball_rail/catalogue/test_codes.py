import pytest

from linear_cad import InputError, part
from linear_cad.families import registry

CARRIAGE_EXAMPLES = [
    *(
        (f"{series} 212 01", "12 P preload low-friction greased")
        for series in ("R0442", "R0444", "R0443", "R0441")
    ),
    *((f"{series} 793 00", "7 H clearance N greased") for series in ("R0442", "R0444")),
    *((f"{series} 293 00", "12 H clearance N greased") for series in ("R0443", "R0441")),
    *(
        (f"{series} 513 40", "15 H preload N ungreased")
        for series in ("R0442", "R0444", "R0443", "R0441")
    ),
    *(
        (f"{series} 894 41", "9/M3 N clearance low-friction ungreased")
        for series in ("R0442", "R0444", "R0443", "R0441")
    ),
]


@pytest.mark.parametrize(("code", "meaning"), CARRIAGE_EXAMPLES)
def test_printed_carriage_examples(code, meaning):
    assert (part(code).order_code, " ".join(part(code).options.values())) == (code, meaning)


@pytest.mark.parametrize(
    ("code", "holes", "T1", "T2", "sections", "warning"),
    [
        ("R0445 202 31, 771 mm", 31, 10.5, 10.5, 1, None),
        ("R0445 262 31, 771 mm, T1 = 4.5 mm", 31, 4.5, 16.5, 1, "below T1min"),
        ("R0445 204 32, 1271 mm", 51, 10.5, 10.5, 2, None),
        ("R0445 202 31, 1771 mm", 71, 10.5, 10.5, 1, "on request"),
        ("R0455 202 31, 836 mm", 21, 18, 18, 1, None),
        ("R0455 863 31, 926 mm, T1 = 4.5 mm", 31, 4.5, 21.5, 1, "below T1min"),
        ("R0455 504 32, 1436 mm", 36, 18, 18, 2, None),
        ("R0455 202 31, 1636 mm", 41, 18, 18, 1, "on request"),
    ],
)
def test_printed_rail_examples(code, holes, T1, T2, sections, warning):
    rail = part(code)
    assert rail.order_code == code
    assert [rail.dimensions[s].value for s in ("nB", "T1", "T2", "sections")] == [
        holes,
        T1,
        T2,
        sections,
    ]
    assert [warning in each for each in rail.warnings] == ([True] if warning else [])


def test_printed_cover_strip_example():
    strip = part("R0419 530 00, 1636 mm")
    assert (strip.options["size"], strip.mass_kg) == ("15", pytest.approx(0.012 * 1.636))


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("R044221201", "R0442 212 01"),
        ("r0442-212-01", "R0442 212 01"),
        (" Bosch Rexroth R0442\u00a0212\u202f01 ", "R0442 212 01"),
        ("R044520231,771mm", "R0445 202 31, 771 mm"),
        ("R0445 202 31 771", "R0445 202 31, 771 mm"),
        ("R0445 202 31 / L=0.771 m", "R0445 202 31, 771 mm"),
        ("R0445 202 31 x 770,5", "R0445 202 31, 770.5 mm"),
        ("R0445 262 31,771 mm, T₁ = 4,5 mm", "R0445 262 31, 771 mm, T1 = 4.5 mm"),
        ("R0455 504 32, 1 436 mm", "R0455 504 32, 1436 mm"),
        ("R0455 504 32, 1'436 mm.", "R0455 504 32, 1436 mm"),
        ("R0445 202 31, 4996 mm", "R0445 202 35, 4996 mm"),
        ("R0445 202 31, 16496 mm", "R0445 202 31, 16496 mm, 17 sections"),
    ],
)
def test_codes_as_people_type_them(typed, printed):
    assert part(typed).order_code == printed


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("R0442 292 01", "nearest.*R0442 293 01.*R0442 212 01"),
        ("R0445 762 31, 101 mm", "nearest.*R0445 702 31"),
        ("R0442 292 01", "size 12 is sold as 212, 213, 293, 294"),
        ("R0444 012 01", "R0444 has no size with the digit 0"),
        ("R0442 212 02", "no suffix 02"),
        ("R0442 212 01, 100 mm", "takes no length"),
        ("XYZ12H", "not in the catalogue"),
        ("", "no order code"),
        ("R0445 202 31", "length is missing"),
        ("R0445 202 31, -5 mm", "out of range"),
        ("R0445 202 31 -771 mm", "out of range"),
        ("R0445 202 31, 0 mm", "out of range"),
        ("R0445 202 31, inf mm", "Cannot read"),
        ("R0445 202 31, 1e9 mm", "Cannot read"),
        ("R0445 202 31, 100001 mm", "at most 100000 mm"),
        ("R0445 202 31, 5 mm", "at least 12 mm"),
        ("R0445 202 31, 1.200 mm", "ambiguous"),
        ("R0445 202 31, 771 mm, T1 = 4.4 mm", "6 to 20.5"),
        ("R0445 202 31, 771 mm, T1 = 21 mm", "6 to 20.5"),
        ("R0445 202 31, 771 mm, T1 = 20 mm", "runs into a hole.*765.5 or 776"),
        ("R0445 202 32, 4996 mm", "It takes 5"),
        ("R0445 202 39, 96 mm", "too short for 9 sections"),
    ],
)
def test_bad_codes_name_the_cause(code, message):
    with pytest.raises(InputError, match=message):
        part(code)


def test_other_lengths_get_the_two_nearest_recommended():
    assert "771 mm and 796 mm" in part("R0445 202 31, 780 mm").warnings[0]


def test_everything_that_is_sold_is_listed():
    every = registry.family("ball-rail").series
    rexroth = (series for series in every if series.variants[0].row.table.maker == "Bosch Rexroth")
    counts = {series.name: len(series.variants) for series in rexroth}
    # Four classes and four suffixes a carriage size; three classes a rail, and again with a strip.
    assert counts == {
        "R0442": 80,
        "R0444": 64,
        "R0443": 48,
        "R0441": 48,
        "R0445": 27,
        "R0455": 18,
        "R0419": 7,
        "maintenance": 3,
    }


def test_origins():
    assert part("R0442 212 01").ratings["C0"].to_json() == {
        "value": 3470,
        "unit": "N",
        "origin": "printed",
    }
    assert part("R0443 212 01").dimensions["B1"].origin == "corrected"
    assert part("R0445 202 31, 771").dimensions["T1"].origin == "derived"
    assert part("R0419 230 00, 771").dimensions["thickness"].origin == "assumed"


@pytest.mark.parametrize(
    ("length", "tolerance"), [(496, 0.3), (746, 0.45), (996, 0.6), (1771, None)]
)
def test_hole_position_tolerance_rises_with_length(length, tolerance):
    figure = part(f"R0445 202 31, {length}").data.get("hole_position")
    assert (figure and figure.value) == tolerance
