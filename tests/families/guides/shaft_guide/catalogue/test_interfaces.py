import pytest

from linear_cad.families import registry

FAMILY = registry.family("shaft-guide")


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("LM8UU", "R0658 208 40", True),
        ("LME20UU", "R0602 020 10", True),
        ("LM20UU", "LME20UU", False),
        ("LMF12UU", "LMK12UU", True),
        ("LM12UU", "LMK12UU", False),
        ("SC16UU", "SBR16UU", False),
        ("SBR16UU", "SBR16LUU", False),
        ("shaft 20", "R1000 020 00", True),
        ("shaft 20", "R1001 020 10", False),
        ("SK20", "R1055 020 00", False),
    ],
)
def test_interfaces(one, other, alike):
    first, second = (FAMILY.interface(FAMILY.variants[number]) for number in (one, other))
    assert ((first.role, first.decides) == (second.role, second.decides)) == alike


def test_a_blocks_interface_is_its_holes_and_height():
    assert FAMILY.interface(FAMILY.variants["SC12UU"]).decides == {
        "bore": 12,
        "axis height": 15,
        "holes across": 30.5,
        "holes along": 26,
        "fixing": "thread M5",
        "form": "closed",
    }


def test_only_accessories_bare_supports_and_parts_for_grooved_shafts_have_no_interface():
    for series in FAMILY.series:
        variant = series.variants[0]
        has_no_rival = series.kind in ("accessory", "support-rail") or variant.row.has("grooves")
        assert (FAMILY.interface(variant) is None) == has_no_rival, series.name
