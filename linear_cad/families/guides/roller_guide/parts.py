"""Supports, rollers, rails, racks, pinions and wipers as Parts."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide import codes, shapes
from linear_cad.families.guides.roller_guide.gears import Toothing
from linear_cad.geometry import materials
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.fasteners import split_screw
from linear_cad.toolkit.shape_model import shaped

FAMILY = "roller-guide"


def make(tables: Tables, variant: Variant) -> Part:
    row = variant.row
    part = replace(
        variant.as_part(FAMILY),
        order_code=codes.order_code(row),
        title=row.cells.get("description") or f"{variant.title} {row.text('type')}",
        material=row.cells["material"],
        mass=row.figures("mass").get("mass"),
    )
    makers = {"support": _support, "roller": _roller, "rail": _bar, "rack": _bar, "pinion": _pinion}
    return makers.get(part.kind, _accessory)(tables, row, part)


def plated(part: Part) -> Part:
    """The maker prints no number for the plating, so the order says it in a word."""
    if part.kind not in ("rail", "rack"):
        raise InputError("Only rails and racks are plated with Duralloy. Leave it out.")
    return replace(
        part,
        order_code=f"{part.order_code}, Duralloy",
        extras="Duralloy",
        material=f"{part.material}, plated with Duralloy",
        notes=[*part.notes, "Plated against corrosion: 2 to 5 µm thick, 1200 to 1400 HV."],
    )


def roller_row(tables: Tables, name: str) -> Row:
    for row in tables.rows("roller"):
        if row.cells["type"] == name:
            return row
    raise InputError(f"There is no roller {name}. Add it to rollers.csv.")


def side_roller(tables: Tables, support: Row) -> Row:
    """The one on the rail's edge: the third, or in size 110 the second."""
    return roller_row(tables, support.text("roller_3" if support.has("roller_3") else "roller_2"))


def for_size(tables: Tables, kind: str, size: str) -> list[Row]:
    return [row for row in tables.rows(kind) if size in row.cells["sizes"].split()]


def _assumed(row: Row) -> tuple[dict[str, Figure], list[str]]:
    """The figures of a table that stands in for a lost drawing, and the warning that is due."""
    figures = row.figures(
        *(name for name in row.table.units if name not in (*row.table.key_columns, "note"))
    )
    assumed = [symbol for symbol, figure in figures.items() if figure.origin == "assumed"]
    warning = (
        f"Assumed mounting dimensions: {', '.join(assumed)}. Do not drill from them. "
        "Enter those of "
        f"the maker's drawing in your own {row.table.name}.csv, for "
        f"{row.table.key_columns[0]} {row.key}."
    )
    return figures, [warning] if assumed else []


def _rail_thickness(tables: Tables, size: str) -> dict[str, Figure]:
    return {"rail_thickness": for_size(tables, "rail", size)[0].figure("thickness")}


def _support(tables: Tables, row: Row, part: Part) -> Part:
    size, first = row.text("size"), roller_row(tables, row.text("roller_1"))
    figures, warnings = _assumed(tables.row("support-size", size))
    figures = first.figures("D") | _rail_thickness(tables, size) | figures
    figures |= _assumed(tables.row("roller-size", size))[0] | {
        "crown": tables.constant("crown_radius")
    }
    three, side = row.has("roller_3"), side_roller(tables, row)
    if not three:
        figures["D3"] = side.figure("D")
    if not side.has("e"):
        warnings.append(
            f"Its side roller {side.text('type')} is not eccentric. With this support on both "
            "rails, neither the side preload nor the backlash can be set: order the arrangement "
            ".1 for one rail."
        )
    part = replace(
        part,
        material=f"{part.material}, {row.text('finish')}",
        dimensions=figures,
        ratings={"C": first.figure("Cw"), "C0": row.figure("C0w")},
        data=row.figures("Cw_1e6", "Cw_1e8", "n_max", "roller_1", "roller_2", "roller_3")
        | first.figures("kr"),
        warnings=warnings,
    )
    material = materials.ALUMINIUM if part.material.startswith("Al") else materials.CAST_IRON
    return shaped(part, partial(shapes.support, figures, material, _outwards(row), three))


def _outwards(row: Row) -> int:
    return 1 if row.cells["hand"] == "left" else -1


def _roller(tables: Tables, row: Row, part: Part) -> Part:
    figures, warnings = _assumed(tables.row("roller-size", row.text("size")))
    figures = row.figures("D", "e") | figures | {"crown": tables.constant("crown_radius")}
    ratings = {"C": row.figure("Cw")} if row.has("Cw") else {}
    part = replace(
        part, dimensions=figures, ratings=ratings, data=row.figures("kr", "MA"), warnings=warnings
    )
    return shaped(part, partial(shapes.roller, figures))


def _gear_data(tables: Tables, figures: Mapping[str, Figure], kind: str) -> shapes.GearData:
    softest, hardest = (tables.constant(f"{kind}_hardness_{end}") for end in ("min", "max"))
    data = {
        "Teeth": f"{figures['z']}, straight" if "z" in figures else "straight",
        "Module": str(figures["module"]),
        "Pitch": str(figures["p"]),
        "Pressure angle": figures["pressure_angle"].marked,
        "Adjacent pitch error": str(tables.constant(f"{kind}_pitch_error")),
        "Backlash in mesh": str(tables.constant("backlash")),
        "Hardness": f"{float(softest):g} to {hardest}",
    }
    if "pitch_diameter" in figures:
        data["Pitch diameter"] = str(figures["pitch_diameter"])
    return tuple(data.items())


def _bar_mass(row: Row) -> Figure:
    width = row["width"] - (row["module"] if row.has("module") else 0)
    kg = row["L"] * row["thickness"] * width * materials.STEEL.density_kg_m3 / 1e9
    return Figure(round(kg, 1), "kg", "derived", "the bar without holes; no mass is printed")


def _bar_data(tables: Tables, row: Row) -> dict[str, Figure]:
    """The torque is for class 8.8, and goes by the thread unless the user gives this bar's own."""
    thread = split_screw(row.text("screw"))[0]
    torque = row.figure("MA") if "MA" in row.own else tables.row("torque", thread).figure("8.8")
    kind, limits = row.table.kind, ["hardness_min", "hardness_max"]
    if kind == "rack":
        limits += ["cumulative_pitch_error", "cumulative_pitch_length", "cut_tolerance"]
    data = {"screw": row.figure("screw"), "screw_torque": torque}
    return data | {name: tables.constant(f"{kind}_{name}") for name in limits}


def _bar(tables: Tables, row: Row, part: Part) -> Part:
    holes, warnings = _assumed(tables.row("bar-holes", row.text("type")))
    figures = row.figures("L", "L1", "thickness", "width", "module", "p") | holes
    toothing = None
    gear_data: shapes.GearData = ()
    if part.kind == "rack":
        figures["pressure_angle"] = tables.constant("pressure_angle")
        toothing, gear_data = Toothing.of(tables, row["p"]), _gear_data(tables, figures, "rack")
    title = (
        f"Guideway rack {row.text('type')}" if row.cells.get("guideway") == "yes" else part.title
    )
    part = replace(
        part,
        title=f"{title}, {format_plain(row['L'])} mm",
        mass=part.mass or _bar_mass(row),
        dimensions=figures,
        ratings=row.figures("F_max", "T_max"),
        data=_bar_data(tables, row),
        warnings=warnings,
    )
    return shaped(part, partial(shapes.bar, figures, row.text("screw"), toothing, gear_data))


def _pinion(tables: Tables, row: Row, part: Part) -> Part:
    hub, warnings = _assumed(tables.row("pinion-size", row.text("type")))
    toothing = Toothing.of(tables, row["p"])
    diameter = 2 * toothing.radius(row["z"])
    figures = (
        row.figures("z", "module", "p")
        | {
            "pressure_angle": tables.constant("pressure_angle"),
            "pitch_diameter": Figure(round(diameter, 3), "mm", "derived", "z · p / π"),
            "tip_diameter": Figure(
                round(diameter + 2 * toothing.addendum, 3), "mm", "assumed", "a standard addendum"
            ),
        }
        | hub
    )
    part = replace(
        part, dimensions=figures, ratings=row.figures("F_max", "T_max"), warnings=warnings
    )
    undercut = "No profile shift is printed, so the teeth are modelled with their natural undercut."
    notes, gear_data = [undercut] if row["z"] < 17 else [], _gear_data(tables, figures, "pinion")
    return shaped(part, partial(shapes.pinion, figures, toothing, gear_data, notes))


def _accessory(tables: Tables, row: Row, part: Part) -> Part:
    if row.cells["role"] != "wiper":
        return part
    size = row.text("sizes")
    figures = roller_row(tables, f"BR {size}").figures("D") | tables.row(
        "roller-size", size
    ).figures("B")
    figures |= _rail_thickness(tables, size)
    part = replace(
        part,
        dimensions=figures,
        notes=["No dimension of the wiper is printed; the model only holds its place."],
    )
    return shaped(part, partial(shapes.wiper, figures, _outwards(row)))
