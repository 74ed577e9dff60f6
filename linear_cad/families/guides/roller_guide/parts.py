"""Supports, rollers, rails, racks, pinions and wipers as Parts."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide import codes, rack_shapes, support_shapes
from linear_cad.families.guides.roller_guide.codes import PLATING
from linear_cad.families.guides.roller_guide.gears import Toothing
from linear_cad.geometry import materials
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.fasteners import split_screw
from linear_cad.toolkit.shape_model import shaped

FAMILY = "roller-guide"
_FEWEST_TEETH_WITHOUT_UNDERCUT = 17
_UNDERCUT_NOTE = (
    "No profile shift is printed, so the teeth are modelled with their natural undercut."
)


def roller_row(tables: Tables, name: str) -> Row:
    """The roller in `tables` whose type is `name`."""
    for roller in tables.rows("roller"):
        if roller.cells["type"] == name:
            return roller
    raise InputError(f"There is no roller {name}. Add it to rollers.csv.")


def has_counter_roller(support: Row) -> bool:
    """True if `support` has three rollers, one of which holds it down from under the rail."""
    return support.has("roller_3")


def side_roller(tables: Tables, support: Row) -> Row:
    """The roller in `tables` with which `support` runs on the rail's edge. It is listed last."""
    column = "roller_3" if has_counter_roller(support) else "roller_2"
    return roller_row(tables, support.text(column))


def is_eccentric(roller: Row) -> bool:
    """True if turning the stud of `roller` sets its preload."""
    return roller.has("e")


def for_size(tables: Tables, kind: str, size: str) -> list[Row]:
    """The parts of this `kind` in `tables` that go with supports of `size`."""
    return [row for row in tables.rows(kind) if size in row.cells["sizes"].split()]


def solid_bar_kg(bar: Row, width: float) -> float:
    """The mass of plain steel that is as long and thick as `bar`, and `width` mm wide."""
    return bar["L"] * bar["thickness"] * width * materials.STEEL.density_kg_m3 / 1e9


def make(tables: Tables, variant: Variant) -> Part:
    """The part of `variant`, with its figures from `tables`. Spares and tools have no shape."""
    row = variant.row
    part = replace(
        variant.as_part(FAMILY),
        order_code=codes.order_code(row),
        title=row.cells.get("description") or f"{variant.title} {row.text('type')}",
        material=row.cells["material"],
        mass=row.figure("mass") if row.has("mass") else None,
    )
    if part.kind == "support":
        return _support(tables, row, part)
    if part.kind == "roller":
        return _roller(tables, row, part)
    if part.kind in ("rail", "rack"):
        return _bar(tables, row, part)
    if part.kind == "pinion":
        return _pinion(tables, row, part)
    if row.cells["role"] == "wiper":
        return _wiper(tables, row, part)
    return part


def plated(part: Part) -> Part:
    """The rail or rack `part`, ordered with the plating against corrosion."""
    if part.kind not in ("rail", "rack"):
        raise InputError(f"Only rails and racks are plated with {PLATING}. Leave it out.")
    return replace(
        part,
        order_code=f"{part.order_code}, {PLATING}",
        extras=PLATING,
        material=f"{part.material}, plated with {PLATING}",
        notes=[*part.notes, "Plated against corrosion: 2 to 5 µm thick, 1200 to 1400 HV."],
    )


def _all_figures(row: Row) -> dict[str, Figure]:
    """Every figure of a row in one of the tables that stand in for the lost drawings."""
    left_out = (*row.table.key_columns, "note")
    return row.figures(*(column for column in row.table.units if column not in left_out))


def _warnings_if_assumed(row: Row) -> list[str]:
    """The warning that is due for such a row, until a user's own table replaces its figures."""
    assumed = [symbol for symbol, figure in _all_figures(row).items() if figure.origin == "assumed"]
    if not assumed:
        return []
    return [
        f"Assumed mounting dimensions: {', '.join(assumed)}. Do not drill from them. "
        f"Enter those of the maker's drawing in your own {row.table.name}.csv, "
        f"for {row.table.key_columns[0]} {row.key}."
    ]


def _rail_thickness(tables: Tables, size: str) -> Figure:
    return for_size(tables, "rail", size)[0].figure("thickness")


def _outwards(row: Row) -> int:
    """The sign of Y on the side of the rail's edge on which this support or wiper stands."""
    return 1 if row.cells["hand"] == "left" else -1


def _support(tables: Tables, row: Row, part: Part) -> Part:
    size = row.text("size")
    main_roller = roller_row(tables, row.text("roller_1"))
    side = side_roller(tables, row)
    body = tables.row("support-size", size)
    figures = {
        **main_roller.figures("D"),
        "rail_thickness": _rail_thickness(tables, size),
        **_all_figures(body),
        **_all_figures(tables.row("roller-size", size)),
        "crown": tables.constant("crown_radius"),
    }
    if not has_counter_roller(row):  # its side roller is a smaller one
        figures["D3"] = side.figure("D")
    warnings = _warnings_if_assumed(body)
    if not is_eccentric(side):
        warnings.append(
            f"Its side roller {side.text('type')} is not eccentric. "
            "With this support on both rails, neither the side preload nor the backlash can be "
            "set: order the arrangement .1 for one rail."
        )
    data = row.figures("Cw_1e6", "Cw_1e8", "n_max", "roller_1", "roller_2", "roller_3")
    part = replace(
        part,
        material=f"{part.material}, {row.text('finish')}",
        dimensions=figures,
        ratings={"C": main_roller.figure("Cw"), "C0": row.figure("C0w")},
        data=data | main_roller.figures("kr"),
        warnings=warnings,
    )
    material = materials.ALUMINIUM if part.material.startswith("Al") else materials.CAST_IRON
    make_model = partial(
        support_shapes.support, figures, material, _outwards(row), has_counter_roller(row)
    )
    return shaped(part, make_model)


def _roller(tables: Tables, row: Row, part: Part) -> Part:
    stud = tables.row("roller-size", row.text("size"))
    figures = {
        **row.figures("D", "e"),
        **_all_figures(stud),
        "crown": tables.constant("crown_radius"),
    }
    part = replace(
        part,
        dimensions=figures,
        ratings={"C": row.figure("Cw")} if row.has("Cw") else {},
        data=row.figures("kr", "MA"),
        warnings=_warnings_if_assumed(stud),
    )
    return shaped(part, partial(support_shapes.roller, figures))


def _wiper(tables: Tables, row: Row, part: Part) -> Part:
    """It is sized to the main roller of the supports that it goes with."""
    size = row.text("sizes")
    supports = [support for support in tables.rows("support") if support.cells["size"] == size]
    if not supports:
        raise InputError(f"There is no support of size {size}. Add it to supports.csv.")
    figures = {
        **roller_row(tables, supports[0].text("roller_1")).figures("D"),
        **tables.row("roller-size", size).figures("B"),
        "rail_thickness": _rail_thickness(tables, size),
    }
    note = "No dimension of the wiper is printed; the model only holds its place."
    part = replace(part, dimensions=figures, notes=[note])
    return shaped(part, partial(support_shapes.wiper, figures, _outwards(row)))


def _bar(tables: Tables, row: Row, part: Part) -> Part:
    """A flat rail or a rack."""
    holes = tables.row("bar-holes", row.text("type"))
    figures = row.figures("L", "L1", "thickness", "width", "module", "p") | _all_figures(holes)
    screw = row.text("screw")
    if part.kind == "rack":
        figures["pressure_angle"] = tables.constant("pressure_angle")
        toothing = Toothing.of(tables, row["p"])
        gear_data = _gear_data(tables, figures, "rack")
        make_model = partial(rack_shapes.rack, figures, screw, toothing, gear_data)
    else:
        make_model = partial(rack_shapes.rail, figures, screw)
    is_guideway = row.cells.get("guideway") == "yes"
    title = f"Guideway rack {row.text('type')}" if is_guideway else part.title
    part = replace(
        part,
        title=f"{title}, {format_plain(row['L'])} mm",
        mass=part.mass or _bar_mass(row),
        dimensions=figures,
        ratings=row.figures("F_max", "T_max"),
        data=_bar_data(tables, row),
        warnings=_warnings_if_assumed(holes),
    )
    return shaped(part, make_model)


def _bar_mass(row: Row) -> Figure:
    """A rack counts up to its pitch line, which lies one module under its tips."""
    width = row["width"] - (row["module"] if row.has("module") else 0)
    kg = round(solid_bar_kg(row, width), 1)
    return Figure(kg, "kg", "derived", "the bar without holes; no mass is printed")


def _bar_data(tables: Tables, row: Row) -> dict[str, Figure]:
    """The torque is for class 8.8, and goes by the thread unless the user gives this bar's own."""
    thread = split_screw(row.text("screw"))[0]
    torque = row.figure("MA") if "MA" in row.own else tables.row("torque", thread).figure("8.8")
    kind = row.table.kind
    limits = ["hardness_min", "hardness_max"]
    if kind == "rack":
        limits += ["cumulative_pitch_error", "cumulative_pitch_length", "cut_tolerance"]
    data = {"screw": row.figure("screw"), "screw_torque": torque}
    return data | {name: tables.constant(f"{kind}_{name}") for name in limits}


def _pinion(tables: Tables, row: Row, part: Part) -> Part:
    hub = tables.row("pinion-size", row.text("type"))
    toothing = Toothing.of(tables, row["p"])
    pitch_diameter = 2 * toothing.radius(row["z"])
    tip_diameter = pitch_diameter + 2 * toothing.addendum
    figures = {
        **row.figures("z", "module", "p"),
        "pressure_angle": tables.constant("pressure_angle"),
        "pitch_diameter": Figure(round(pitch_diameter, 3), "mm", "derived", "z · p / π"),
        "tip_diameter": Figure(round(tip_diameter, 3), "mm", "assumed", "a standard addendum"),
        **_all_figures(hub),
    }
    part = replace(
        part,
        dimensions=figures,
        ratings=row.figures("F_max", "T_max"),
        warnings=_warnings_if_assumed(hub),
    )
    notes = [_UNDERCUT_NOTE] if row["z"] < _FEWEST_TEETH_WITHOUT_UNDERCUT else []
    gear_data = _gear_data(tables, figures, "pinion")
    return shaped(part, partial(rack_shapes.pinion, figures, toothing, gear_data, notes))


def _gear_data(tables: Tables, figures: Mapping[str, Figure], kind: str) -> rack_shapes.GearData:
    """The lines of the table on the drawing of a "rack" or a "pinion"."""
    softest = tables.constant(f"{kind}_hardness_min")
    hardest = tables.constant(f"{kind}_hardness_max")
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
