"""Nuts, and screws with their nuts, as Parts."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.screw.catalogue.ends import journal_warnings
from linear_cad.families.drives.screw.catalogue.geometry import nut_dimensions
from linear_cad.families.drives.screw.catalogue.nuts import NutSpec, read_nut
from linear_cad.families.drives.screw.catalogue.screws import ScrewSpec
from linear_cad.families.drives.screw.shapes import solids
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Interface, Variant
from linear_cad.toolkit.shape_model import shaped

FAMILY = "screw"


def nut_part(tables: Tables, variant: Variant) -> Part:
    """The nut of `variant` alone, with its figures from `tables`."""
    part = _unshaped_nut(tables, variant)
    nut = read_nut(tables, variant.row)
    return shaped(part, partial(solids.nut_model, variant.row, nut, part.dimensions))


def screw_part(tables: Tables, variant: Variant, screw: ScrewSpec) -> Part:
    """The `screw` with the nut of `variant`, with its figures from `tables`."""
    nut = screw.nut
    part = _unshaped_nut(tables, variant)
    length = f"{format_plain(screw.length)} mm"
    name = "Ball screw" if nut.ball else "Lead screw"
    mass = round(screw.screw_mass_kg + float(nut.nut_mass), 3)
    warnings = [*part.warnings, *journal_warnings(tables, nut, screw.ends)]
    if nut.longest and screw.length > float(nut.longest):
        warnings.append(f"The longest screw listed is {nut.longest}. Ask the maker for {length}.")
    part = replace(
        part,
        order_code=f"{variant.part_number}, {length}, {screw.ends.text}",
        kind="ball-screw" if nut.ball else "lead-screw",
        title=f"{name} {_thread_name(variant.row)}, {length}, with {_nut_name(variant)}",
        material="Steel" if nut.ball else f"Steel, with a nut of {variant.options['material']}",
        mass=Figure(mass, "kg", "derived", "the screw with its ends, and the nut"),
        parameters={"length": screw.length},
        extras=screw.ends.text,
        dimensions={**part.dimensions, **_screw_dimensions(screw)},
        data={**part.data, "nut_mass": nut.nut_mass},
        warnings=warnings,
    )
    return shaped(part, partial(solids.screw_model, variant.row, screw, part.dimensions))


def _unshaped_nut(tables: Tables, variant: Variant) -> Part:
    row = variant.row
    nut = read_nut(tables, row)
    dimensions = nut_dimensions(row)
    return replace(
        variant.as_part(FAMILY),
        title=f"{variant.title}, for the screw {_thread_name(row)}",
        material=variant.options.get("material", "steel").capitalize(),
        mass=nut.nut_mass,
        dimensions=dimensions,
        ratings=_ratings(nut),
        data=_data(nut) | row.figures("oil_hole"),
        warnings=list(_assumptions(row, dimensions)),
        notes=list(_notes(row, nut)),
    )


def _thread_name(row: Row) -> str:
    size = f"{row.cells['d']} × {row.cells['Ph']}"
    if row.table.kind == "ball-nut":
        return size
    return f"Tr {size}" if row["P"] == row["Ph"] else f"Tr {size} (P{row.cells['P']})"


def _nut_name(variant: Variant) -> str:
    """A lead nut is numbered by its thread, so its maker's own name for it is an alias."""
    if variant.row.table.kind == "ball-nut":
        return f"nut {variant.series}"
    return f"nut {variant.aliases[0]}" if variant.aliases else f"{variant.options['material']} nut"


def _screw_dimensions(screw: ScrewSpec) -> dict[str, Figure]:
    ends = screw.ends
    figures = {
        "L": Figure(screw.length, "mm", "derived", "as ordered"),
        "thread_length": Figure(screw.thread_length, "mm", "derived", "L less the ends"),
    }
    if ends.driven:
        figures |= ends.driven.dimensions(is_driven=True, has_keyway=ends.has_keyway)
    if ends.far:
        far = ends.far.dimensions(is_driven=False)
        figures |= {f"far_{symbol}": figure for symbol, figure in far.items()}
    return figures


def _known(**figures: Figure | None) -> dict[str, Figure]:
    return {symbol: figure for symbol, figure in figures.items() if figure}


def _ratings(nut: NutSpec) -> dict[str, Figure]:
    if nut.ball:
        return {"Ca": nut.ball.dynamic, "C0a": nut.ball.static}
    assert nut.sliding
    return _known(F=nut.sliding.thrust, F_flange=nut.sliding.flange_strength)


def _data(nut: NutSpec) -> dict[str, Figure]:
    data = _known(J=nut.screw_inertia, screw_mass=nut.screw_mass, Lmax=nut.longest)
    if ball := nut.ball:
        data |= _known(k=ball.stiffness, play=ball.play, dn=ball.speed_factor, vmax=ball.top_speed)
    if sliding := nut.sliding:
        data |= _known(p=sliding.pressure, pv=sliding.pv_limit)
        data |= _known(friction_min=sliding.friction_min, friction_max=sliding.friction_max)
    return data


def _assumptions(row: Row, dimensions: dict[str, Figure]) -> Iterator[str]:
    assumed = [symbol for symbol, figure in dimensions.items() if figure.origin == "assumed"]
    if assumed:
        yield (
            f"Assumed dimensions of the nut: {', '.join(assumed)}. Do not drill from them. "
            f"Enter those of your nut in your own {row.table.name}.csv."
        )


def _notes(row: Row, nut: NutSpec) -> Iterator[str]:
    if nut.ball and nut.ball.dynamic.origin == "derived":
        yield "Many makers sell this nut under one name, so the lowest printed ratings count."
    if nut.ball and nut.ball.speed_is_borrowed:
        yield "No speed limit is printed for it. dn is borrowed: the lowest of any maker."
    if nut.sliding and nut.sliding.thrust_is_borrowed and row.has("F_of"):
        yield f"No thrust is printed for this thread. F is borrowed from {row.text('F_of')}."
    if nut.sliding and nut.sliding.pv_borrowed_from:
        yield f"The limit pv is borrowed from {nut.sliding.pv_borrowed_from}."
    if nut.sliding and row.has("also_called"):
        yield f"Its maker calls the nut {row.text('also_called')}."


def interface(tables: Tables, variant: Variant) -> Interface:
    """How the nut of `variant` in `tables` is built in. One with its screw replaces another."""
    nut = read_nut(tables, variant.row)
    geometry = nut.geometry
    decides: dict[str, float | str] = {
        "screw": float(nut.nominal_diameter),
        "lead": float(nut.lead),
        "body": geometry.body_diameter,
        "bolt circle": geometry.bolt_circle,
        "hole angles": variant.row.text("hole_angles"),
    }
    others: dict[str, float | str] = {
        "nut length": geometry.length,
        "flange": geometry.flange_diameter,
        "flange thickness": geometry.flange_thickness,
        "height over flats": geometry.height_over_flats,
        "holes": geometry.hole_diameter,
    }
    cautions = []
    if nut.sliding:
        decides["pitch"] = variant.row["P"]
        others["material"] = nut.sliding.material
    else:
        cautions.append("A ball nut runs only on the screw of its own series: replace both.")
    if not geometry.is_binding:
        cautions.append(f"Some dimensions of {nut.part_number} are not certain: check its drawing.")
    return Interface(variant.row.table.kind, decides, others, " ".join(cautions))
