"""Belts, pulleys and made parts as people type them, and from their own tables."""

import pytest

import linear_cad
from linear_cad import InputError, part
from linear_cad.families import registry
from linear_cad.families.drives.belt import specs
from linear_cad.toolkit.typed_codes import tidy

PULLEY = "2GT-6 pulley, 20 teeth, bore 5"


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("GT2 6mm", "2GT-6"),
        ("gt2-6", "2GT-6"),
        ("GT2 timing belt 6mm 5m", "2GT-6, 5000 mm"),
        ("5M 15mm", "HTD5M-15"),
        ("HTD 5M-15", "HTD5M-15"),
        ("16 AT5", "AT5-16"),
        ("16AT5/1200", "AT5-16, 1200 mm"),
        ("T5-10", "T5-10"),
        ("T10-16, 2 m", "T10-16, 2000 mm"),
        ("elatech at5-16", "ELATECH AT5-16"),
        ("AT5-16 Gates", "Gates AT5-16"),
        ("Gates 2GT-6", "2GT-6"),
        ("GT2 20T 5mm bore", PULLEY),
        ("GT2 20T 5mm bore 6mm", PULLEY),
        ("20T GT2 pulley", PULLEY),
        ("GT2 10mm 20T bore 6,35", "2GT-10 pulley, 20 teeth, bore 6.35"),
        ("GT2 idler 20T", "2GT-6 idler, 20 teeth, bore 4"),
        ("SATI 21T5/20-2", "21T5/20-2"),
        ("HTD5M-15 pulley 20T bore 14", "20-5M-15, bore 14"),
        ("HTD5M-15 pulley 20T bore 19", "HTD5M-15 pulley, 20 teeth, bore 19"),
        ("GT2 belt clamp h12", "2GT-6 clamp, height 12"),
        ("AT5-16 idler bracket 20T height 30", "AT5-16 idler bracket, 20 teeth, height 30"),
    ],
)
def test_typed_codes(typed, code):
    assert part(typed).order_code == code
    assert part(code) == part(typed)


@pytest.mark.parametrize(
    ("typed", "help_given"),
    [
        ("GT2", "6, 9, 10, 12, 15"),
        ("HTD5M-9", "10, 15, 20"),
        ("GT3 6mm", "2GT or 3GT"),
        ("200-2GT-6", "closed belt"),
        ("ELATECH HTD8M-20", "Gates HTD8M-20"),
        ("GT2 20T 5mm", "bore 5"),
        ("GT2 12T bore 5", "more teeth"),
        ("GT2 500T bore 5", "10 to 150"),
        ("AT5-16 pulley 20T", "bore is missing"),
        ("20-5M-15, bore 20", "smaller bore"),
        ("2GT-6 clamp, height 3", "8 to 300"),
        ("2GT-6 idler bracket, 20 teeth, height 9", "10 to 300"),
    ],
)
def test_errors_say_what_to_write(typed, help_given):
    with pytest.raises(InputError, match=help_given):
        part(typed)


@pytest.mark.parametrize("code", ["T8", "Tr8x8", "T10", "T10x2", "T10x16", "T10-2", "T10, 50 mm"])
def test_lead_screws_are_left_alone(code):
    assert registry.family("belt").parse(tidy(code)) is None


def test_no_guide_is_read_as_a_belt():
    belts = registry.family("belt")
    variants = [each for family in registry.guide_families() for each in family.variants.values()]
    codes = {code for each in variants for code in (each.part_number, *each.aliases)}
    assert [code for code in sorted(codes)[::7] if belts.parse(code.upper())] == []


def test_search_knows_the_other_name():
    assert "2GT-6" in [hit.variant.part_number for hit in registry.search("GT2")]


def test_equivalents_are_the_makers_belts_of_the_same_length():
    found = {each.order_code for each in linear_cad.equivalents("AT5-16, 2 m")}
    assert found == {"ELATECH AT5-16, 2000 mm", "Gates AT5-16, 2000 mm"}


@pytest.fixture
def own_tables(tmp_path):
    def use(**texts):
        for name, text in texts.items():
            (tmp_path / f"{name}.csv").write_text(text)
        linear_cad.use_own_tables(tmp_path)
        return registry.family("belt")

    yield use
    linear_cad.use_own_tables(None)


def test_a_changed_rating_loses_its_doubt(own_tables):
    family = own_tables(**{"2GT": "part_number,F_work\n2GT-6,30\n"})
    force = specs.belt_spec(family, part("GT2 6mm")).working_force
    assert (force.value, force.origin, force.doubt) == (30, "user", None)


def test_a_new_width_has_pulleys(own_tables):
    own_tables(**{"2GT": "part_number,profile,width,F_work\n2GT-20,2GT,20,85\n"})
    assert part("GT2 20mm, 1 m").order_code == "2GT-20, 1000 mm"
    assert part("2GT-20 pulley, 20 teeth, bore 5").kind == "pulley"


def test_new_series_are_offered(own_tables):
    family = own_tables(
        steel="# like: 2GT\n# maker: Acme\npart_number,profile,width,F_allow\nAcme-6S,2GT,6,120\n",
        wheels="# like: 2GT-pulleys\npart_number,profile,width,teeth,Df,B,t,Dm,Lm,bore\n"
        "P20,2GT,6,20,18,7,1,14,7,5\n",
    )
    belt = part("Acme-6S")
    assert belt in specs.common_belts(family)
    assert specs.belt_spec(family, belt).allowed_tension.value == 120
    assert specs.pulley_for(family, belt, 20, 5) == part("P20")


def test_a_flange_under_the_teeth_is_a_fault(own_tables):
    with pytest.warns(linear_cad.InputWarning, match="flanges"):
        own_tables(**{"2GT-pulleys": "part_number,Df\n2GT-6 pulley 20T,11\n"})
