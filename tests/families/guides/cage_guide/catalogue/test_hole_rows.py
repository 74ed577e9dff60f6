from linear_cad.families import registry
from linear_cad.families.guides.cage_guide.catalogue import hole_rows, rows


def test_default_holes_keep_the_printed_end_distances_but_for_the_known_erratum():
    too_close = set()
    for rail in registry.family("cage-guide").tables.rows("rail"):
        for length in [*rows.standard_lengths(rail), *range(101, 300, 3)]:
            holes = hole_rows.hole_xs(rail, length)
            if holes[0] < rail["L1min"] or length - holes[-1] < rail["L2min"]:
                too_close.add(f"{rail.key}x{length:g}")
    assert too_close == {f"ML{size}x100" for size in (5020, 5525, 7035, 8040, 9050)}
