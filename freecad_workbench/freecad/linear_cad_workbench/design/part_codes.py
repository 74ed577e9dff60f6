"""How a document names a part: by its options and lengths, or else by its code alone."""

from linear_cad import Part
from linear_cad.families import registry
from linear_cad.toolkit.family import Variant


def whole_code(part: Part) -> str:
    """Returns a code that gives `part` again, with its shape.

    That is its order code, but for a laid belt, which is ordered without its layout.
    """
    if part.extras and not registry.part(part.order_code).extras:
        return f"{part.order_code}, {part.extras}"
    return part.order_code


def variant_of(part: Part) -> Variant | None:
    """Returns the variant whose options and lengths describe `part`.

    It is None for a part that no table lists, and for a laid belt, whose length is not free.
    """
    if whole_code(part) != part.order_code:
        return None
    return registry.family(part.family).variants.get(part.part_number)
