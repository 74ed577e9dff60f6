"""A carriage as a Part."""

from dataclasses import replace

from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import borrowed, rated_like, says
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.catalogue.rails import bare_part, section_of, steel_of
from linear_cad.families.guides.ball_rail.catalogue.sizes import (
    Figures,
    carriage_dimensions,
    carriage_ratings,
    rail_rows,
)
from linear_cad.families.guides.ball_rail.shapes import drawings
from linear_cad.families.guides.ball_rail.shapes import solids as shapes
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import shaped


def make(order: Order) -> Part:
    row, options = order.row, order.options
    rail = rail_rows(order.rules.tables, row)[0]
    dimensions, data = dict(carriage_dimensions(row, rail)), _data(order)
    lip = 0.0
    if options.get("seal") == "N" and row.has("H1_sealed"):
        lip, dimensions["H1"] = row["H1_sealed"] - row["H1"], row.figure("H1_sealed")
    rail_name = rail.cells.get("type") or f"{rail.table.name}, size {options['size']}"
    part = replace(
        bare_part(order),
        mass=row.figure("mass").scaled(1e-3, "kg") if row.has("mass") else None,
        dimensions=dimensions,
        ratings=dict(carriage_ratings(row)),
        data=data,
        notes=[f"Runs on rail {rail_name}."],
    )
    _add_remarks(order, part, sealed=lip > 0)
    return shaped(
        part,
        lambda: shapes.carriage(
            dimensions,
            section_of(rail),
            steel_of(order),
            lip,
            drawings.carriage(section_of(rail), dimensions, data),
        ),
    )


def _add_remarks(order: Order, part: Part, sealed: bool) -> None:
    options, preload = order.options, order.classes.get("preload")
    if "seal" in options:
        seals = "N seals and longitudinal seals" if sealed else f"{options['seal']} seals"
        part.notes.append(f"With {seals}; delivered {options['lubrication']}, on a plastic arbor.")
        if options["seal"] == "N" and options["lubrication"] == "ungreased" and not sealed:
            part.warnings.append(
                "The catalogue describes suffix 40 only for sizes with longitudinal seals. "
                "Ask the maker whether this size is sold so."
            )
    if says(order.classes, "matched") or order.rules.facts.get("ordered as") == "set":
        part.notes.append("Its maker's code is for a set: order it together with its rail.")
    if says(order.classes, "longer"):
        part.warnings.append(
            "Its equipment may make it longer than the model, by a figure that the tables lack."
        )
    if preload and preload.has("advised_from") and order.row["size"] < preload["advised_from"]:
        part.warnings.append(
            f"The maker advises preload {preload.key} only from size {preload['advised_from']:g}."
        )
    rail = rail_rows(order.rules.tables, order.row)[0].table
    if order.row.table.is_own and not rail.is_own and rail.maker != order.row.table.maker:
        part.warnings.append(
            f"It is taken to run on {rail.name} of {rail.maker}. If it has a rail of its own, "
            "enter that, and name it in a line '# rail:'."
        )
    if "E2" not in part.dimensions:
        part.notes.append("It has two holes, side by side.")


def _data(order: Order) -> Figures:
    rules, row, size = order.rules, order.row, order.row.text("size")
    tables, preload, accuracy = (
        rules.tables,
        order.classes.get("preload"),
        order.classes.get("accuracy"),
    )
    preload_name = rated_like(preload) if preload else "clearance"
    data = {"v_max": rules.limit("speed"), "a_max": _most_acceleration(order)}
    data |= row.figures("C_50km", "C_old", "C0_old", "side_factor", "seal_friction")
    data |= row.figures("ML0_pair", "Mz0_pair")
    if row.has(f"k_{preload_name}"):
        data["k"] = row.figure(f"k_{preload_name}")
    columns = {
        "mounting": {name: name for name in ("h1", "h1_minus", "r1", "h2", "r2", "O5", "O3", "N8")},
        "screw-joint": {"F_max": "F_max", "Mt_max": "Mt_max"},
        "friction": {"friction": preload_name}
        | ({"seal_friction": "N_seal"} if order.options.get("seal") == "N" else {}),
        "lubrication": {"grease_per_side": "per_side", "grease_total": "total"},
    }
    for kind, names in columns.items():
        if side := tables.find(kind, row.table.name, size):
            data |= {
                name: side.figure(column) for name, column in names.items() if side.has(column)
            }
    if accuracy:
        by_size = tables.find(
            "class-tolerance", rules.facts.get("tolerances", ""), size, rated_like(accuracy)
        )
        data |= (by_size or accuracy).figures("H_tolerance", "A3_tolerance", "spread")
    return data


def _most_acceleration(order: Order) -> Figure:
    preload = order.classes.get("preload")
    if preload and preload.has("a_max"):
        return preload.figure("a_max")
    printed = (row.figure("a_max") for row in order.rules.tables.rows("preload"))
    return order.rules.printed("acceleration") or borrowed(min(printed, key=float))
