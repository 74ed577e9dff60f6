"""A rail as a Part."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import hole_rows, orders, rows, suffix_table
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.families.guides.cage_guide.shapes import rail_shapes
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair
from linear_cad.geometry.materials import STEEL
from linear_cad.model.part import Part
from linear_cad.toolkit.fasteners import thread_row
from linear_cad.toolkit.shape_model import shaped

_SYMBOLS = ("H", "B", "height", "K", "Kh", "d", "f", "thread", "h1", "p1", "t", "V1", "Lmax")
_FORMS_WITH_SUNK_HEADS = (suffix_table.COUNTERBORED, suffix_table.COUNTERBORED_AND_TAPPED)


def make(tables: Tables, order: Order) -> Part:
    """The rail that `order` names, with its figures from `tables` and its shape."""
    part = orders.cut_to_length(tables, order)
    rail = order.variant.row
    length = part.parameters["length"]
    if rows.has_wedge(rail) and length > rows.longest_piece(rail):
        raise InputError(
            f"{rail.key} is made up to {rows.longest_piece(rail):g} mm, "
            "since its wedge thickens with the length. Take a higher ML type."
        )
    typed = {name: round(order.values[name], 2) for name in ("L1", "L2") if name in order.values}
    holes = hole_rows.hole_xs(rail, length, typed.get("L1"), typed.get("L2"))
    joints = hole_rows.joint_xs(holes, length, rows.longest_piece(rail))
    if typed:
        ends = f"LA({format_plain(holes[0])}/{format_plain(length - holes[-1])})"
        part = replace(
            part,
            order_code=orders.order_code(tables, order, length, ends),
            parameters={"length": length, "L1": holes[0]},
        )
    coating = tables.find("coating", part.options["version"])
    figures = _dimensions(tables, rail, length, holes, is_coated=coating is not None)
    drawing_notes = list(_drawing_notes(tables, order, joints))
    tolerance = rail_shapes.length_tolerance(tables, length)
    part = replace(
        part,
        title=_title(tables, rail, part.options["version"]),
        material="Tool steel 1.2842" if coating else "Tool steel 1.2842, 58 to 62 HRC",
        mass=steel_bar_mass(Pair.of(tables, rail).section_area(rail), length),
        dimensions=figures,
        ratings={"C0": rail.figure(coating.key)} if coating else {},
        data={
            "screw": rail.figure("screw"),
            "length_tolerance": Figure(tolerance, "mm", "derived", "±(0.2 + 0.0012 · L)"),
        },
        warnings=list(_warnings(tables, rail, length, part.options["holes"])),
        notes=[_pairing_note(tables, rail, is_coated=coating is not None), *drawing_notes],
    )
    shape = rail_shapes.RailShape(tables, order, figures, holes, joints)
    return shaped(part, partial(shape.model, drawing_notes))


def steel_bar_mass(area_mm2: float, length: float) -> Figure:
    """The mass of a steel bar with a section of `area_mm2` that is `length` mm long."""
    kg = round(area_mm2 * length * STEEL.density_kg_m3 / 1e9, 3)
    return Figure(kg, "kg", "derived", "the section times L, without holes; no mass is printed")


def _title(tables: Tables, rail: Row, version: str) -> str:
    coating = tables.find("coating", version)
    if coating:
        return f"Guide rail {rail.key}, coated with {coating.text('name')}"
    if version == suffix_table.rack_version(tables):
        return f"Guide rail {rail.key}, with rack"
    return f"Guide rail {rail.key}"


def _dimensions(
    tables: Tables, rail: Row, length: float, holes: list[float], is_coated: bool
) -> dict[str, Figure]:
    rule = "follows from the order code and the pitch LA"
    figures = rail.figures(*_SYMBOLS) | {
        "L": Figure(length, "mm", "derived", "as ordered"),
        "LA": rail.figure(hole_rows.pitch_column(rail, length)),
        "L1": Figure(holes[0], "mm", "derived", rule),
        "L2": Figure(round(length - holes[-1], 6), "mm", "derived", rule),
        "holes": Figure(len(holes), "-", "derived", rule),
    }
    if is_coated and rail.has("height_coated"):
        figures["height"] = rail.figure("height_coated")
    if "h1" not in figures and not rows.lies_flat(rail):
        h1 = rows.groove_rail(tables, rail.text("size"))["h1"]
        figures["h1"] = Figure(h1, "mm", "assumed", "that of the M rail of this size")
    return figures


def _pairing_note(tables: Tables, rail: Row, is_coated: bool) -> str:
    mate = f"Pairs with {rail.text('mate')}."
    if is_coated:
        return mate
    cages = ", ".join(cage.key for cage in rows.cages_for(tables, rail))
    return f"Cages: {cages}. {mate}"


def _drawing_notes(tables: Tables, order: Order, joints: list[float]) -> Iterator[str]:
    for suffix in order.suffixes:
        option = tables.find("option", suffix)
        if option:
            yield f"{suffix}: {option.text('description')}."
    if joints:
        yield f"In {len(joints) + 1} matched sections; the maker places the joints."
    if rows.has_end_threads(order.variant.row):
        yield "The place of the end threads is not printed."


def _warnings(tables: Tables, rail: Row, length: float, hole_type: str) -> Iterator[str]:
    head_height = thread_row(rail.text("screw"))["d"]  # an ISO 4762 head is as high as its thread
    proud = head_height - rail["p1"]
    if proud > 0 and suffix_table.hole_form(tables, hole_type) in _FORMS_WITH_SUNK_HEADS:
        yield (
            f"The counterbores are at least {rail['p1']:g} mm deep, so the heads of ISO 4762 "
            f"screws may stand {format_plain(proud)} mm proud. Leave room for them."
        )
    if not rail.has("h1"):
        yield (
            "Assumed mounting dimension. Where the holes lie across this rail is not printed. "
            "Check the maker's drawing before drilling."
        )
    standard = rows.standard_lengths(rail)
    if standard and length not in standard:
        nearest = sorted(standard, key=lambda mm: abs(mm - length))[:2]
        listed = " and ".join(f"{mm:g} mm" for mm in sorted(nearest))
        yield (
            f"{format_plain(length)} mm is made on request; the nearest standard lengths: {listed}."
        )
