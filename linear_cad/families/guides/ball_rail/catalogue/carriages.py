"""A carriage as a Part."""

from collections.abc import Iterator
from dataclasses import replace

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.figures import (
    Figures,
    carriage_dimensions,
    carriage_ratings,
    rail_rows,
)
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import borrowed, rated_like
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.catalogue.rails import bare_part, section_of, steel_of
from linear_cad.families.guides.ball_rail.catalogue.speed_limit import speed_limit
from linear_cad.families.guides.ball_rail.shapes import drawings, solids
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import Model, shaped

# Of the shoulders and screws, where a maker prints them.
MOUNTING_SYMBOLS = ("h1", "h1_minus", "r1", "h2", "r2", "O5", "O3", "N8")
_NIPPLE_SYMBOLS = ("G", "K", "N5")


def make(order: Order) -> Part:
    """Returns the carriage that an `order` names."""
    row = order.row
    rail = rail_rows(order.rules.tables, row)[0]
    dimensions = dict(carriage_dimensions(row, rail))
    dimensions |= order.equipped_lengths
    if order.lacks_nipple:
        for symbol in _NIPPLE_SYMBOLS:
            dimensions.pop(symbol, None)
    data = _data(order)
    lip_mm = 0.0  # by which longitudinal seals reach below the body
    if order.options.get("seal") == "N" and row.has("H1_sealed"):
        lip_mm = row["H1_sealed"] - row["H1"]
        dimensions["H1"] = row.figure("H1_sealed")
    has_longitudinal_seals = lip_mm > 0
    part = replace(
        bare_part(order),
        mass=row.figure("mass").scaled(1e-3, "kg") if row.has("mass") else None,
        dimensions=dimensions,
        ratings=dict(carriage_ratings(row)),
        data=data,
        notes=list(_notes(order, rail, has_longitudinal_seals)),
        warnings=list(_warnings(order, rail, has_longitudinal_seals)),
    )

    def model() -> Model:
        section = section_of(rail)
        return solids.carriage(
            dimensions,
            section,
            steel_of(order),
            lip_mm,
            lambda: drawings.carriage(section, dimensions, data),
        )

    return shaped(part, model)


def reach_mm(carriage: Part) -> float:
    """Returns how far a `carriage` reaches along its rail from its centre, on its longer side.

    A ball-head nipple G does not count, since it may stand out over the rail's end.
    """
    dimensions = carriage.dimensions
    if "B3" in dimensions:
        return float(dimensions["B3"])
    return float(dimensions.get("B2", dimensions["B"])) / 2


def _notes(order: Order, rail: Row, has_longitudinal_seals: bool) -> Iterator[str]:
    options = order.options
    rail_name = rail.cells.get("type") or f"{rail.table.name}, size {options['size']}"
    yield f"Runs on rail {rail_name}."
    if "seal" in options:
        seals = f"{options['seal']} seals"
        if has_longitudinal_seals:
            seals += " and longitudinal seals"
        yield f"With {seals}; delivered {options['lubrication']}, on a plastic arbor."
    if order.is_sold_as_set:
        yield "Its maker's code is for a set: order it together with its rail."
    if not order.row.has("E2"):
        yield "It has two holes, side by side."
    lengths = order.equipped_lengths
    if lengths and 2 * float(lengths["B3"]) > float(lengths["B2"]):
        yield (
            "Its lubrication unit is modelled on the end towards −X. "
            "A layout leaves room for it at either end of the rail."
        )
    if order.lacks_nipple:
        yield "With this equipment it has no grease nipple."


def _warnings(order: Order, rail: Row, has_longitudinal_seals: bool) -> Iterator[str]:
    options = order.options
    is_suffix_40 = options.get("seal") == "N" and options["lubrication"] == "ungreased"
    if is_suffix_40 and not has_longitudinal_seals:
        yield (
            "The catalogue describes suffix 40 only for sizes with longitudinal seals. "
            "Ask the maker whether this size is sold so."
        )
    if order.has_longer_equipment:
        yield "Its equipment may make it longer than the model, by a figure that the tables lack."
    preload = order.classes.get("preload")
    if preload and preload.has("advised_from") and order.row["size"] < preload["advised_from"]:
        yield f"The maker advises preload {preload.key} only from size {preload['advised_from']:g}."
    series = order.row.table
    if series.is_own and not rail.table.is_own and rail.table.maker != series.maker:
        yield (
            f"It is taken to run on {rail.table.name} of {rail.table.maker}. "
            "If it has a rail of its own, enter that, and name it in a line '# rail:'."
        )


def _data(order: Order) -> Figures:
    """Returns the figures that are neither dimensions nor ratings, gathered from all tables."""
    row = order.row
    preload = order.classes.get("preload")
    preload_name = rated_like(preload) if preload else "clearance"
    data = {
        "v_max": speed_limit(order.rules, rail_rows(order.rules.tables, row)[0]),
        "a_max": _most_acceleration(order),
    }
    data |= row.figures("C_50km", "C_old", "C0_old", "side_factor", "seal_friction")
    data |= row.figures("ML0_pair", "Mz0_pair")
    if row.has(f"k_{preload_name}"):
        data["k"] = row.figure(f"k_{preload_name}")
    data |= _from_table(order, "mounting", **{symbol: symbol for symbol in MOUNTING_SYMBOLS})
    data |= _from_table(order, "screw-joint", F_max="F_max", Mt_max="Mt_max")
    data |= _from_table(order, "friction", friction=preload_name)
    if order.options.get("seal") == "N":
        data |= _from_table(order, "friction", seal_friction="N_seal")
    data |= _from_table(order, "lubrication", grease_per_side="per_side", grease_total="total")
    return data | _class_tolerances(order)


def _from_table(order: Order, kind: str, **columns: str) -> Figures:
    """Returns what a table of `kind` holds for this series and size, as name=column asks."""
    row = order.rules.tables.find(kind, order.row.table.name, order.size)
    if row is None:
        return {}
    return {name: row.figure(column) for name, column in columns.items() if row.has(column)}


def _class_tolerances(order: Order) -> Figures:
    """Returns the tolerances of the accuracy class: for this size, where they differ by size."""
    accuracy = order.classes.get("accuracy")
    if accuracy is None:
        return {}
    group = order.rules.facts.get("tolerances", "")
    of_size = order.rules.tables.find("class-tolerance", group, order.size, rated_like(accuracy))
    return (of_size or accuracy).figures("H_tolerance", "A3_tolerance", "spread")


def _most_acceleration(order: Order) -> Figure:
    """Returns the limit of the preload class, or of the series, or else the lowest of any."""
    preload = order.classes.get("preload")
    if preload and preload.has("a_max"):
        return preload.figure("a_max")
    if printed := order.rules.printed_limit("acceleration"):
        return printed
    of_all_classes = [row.figure("a_max") for row in order.rules.tables.rows("preload")]
    return borrowed(min(of_all_classes, key=float))
