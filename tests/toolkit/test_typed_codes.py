from contextlib import suppress

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from linear_cad import InputError, part
from linear_cad.families import registry

VARIANTS = {name: list(registry.family(name).variants.values()) for name in registry.FAMILY_TYPES}
any_variant = st.one_of(*map(st.sampled_from, VARIANTS.values()))
fragments = st.sampled_from(
    [
        *"0123456789 ,.;/-x=()'",
        "mm",
        " m",
        "T1",
        "L1",
        "LA(",
        "Q6",
        "T15",
        "∞",
        "₁",
        "²",
        "٣",
        "\0",
        "\n",
        "1e9",
        "nan",
        "99999999999999999999",
        "sections",
        "start ",
        "journal",
        "thread",
        "E-",
    ]
)


def identity(made):
    return made.order_code, made.part_number, made.parameters, made.dimensions, made.ratings


@pytest.mark.parametrize("family", VARIANTS)
def test_every_part_number_is_read_back(family):
    for variant in VARIANTS[family]:
        made = registry.family(family).example(variant)
        assert identity(part(made.order_code)) == identity(made)
        assert identity(part(variant.example_code)) == identity(made)


@settings(max_examples=400)
@given(any_variant, st.integers(500, 60_000), st.sampled_from([str, str.lower, str.upper]))
def test_printing_then_parsing_gives_the_same_part(variant, tenths, case):
    made = None
    with suppress(InputError):
        made = part(variant.code_with({"length": tenths / 10} if variant.parameters else {}))
    assume(made)
    assert identity(part(case(made.order_code))) == identity(made)


@settings(max_examples=600)
@given(
    st.text(max_size=40)
    | st.builds(
        lambda variant, at, noise: (
            variant.example_code[:at] + "".join(noise) + variant.example_code[at:]
        ),
        any_variant,
        st.integers(0, 30),
        st.lists(fragments, max_size=6),
    )
)
def test_any_text_gives_a_part_or_an_input_error(text):
    try:
        found = part(text)
    except InputError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert identity(part(found.order_code)) == identity(found)
