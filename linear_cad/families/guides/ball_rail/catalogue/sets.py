"""Rails with their carriages, as one order code names them."""

from dataclasses import replace

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue import carriages, rails
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import rules_of
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.shapes import drawings
from linear_cad.geometry.frames import Frame
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import Model, shaped


def carriage_order(order: Order) -> Order:
    return Order(order.rules, order.row, order.classes)


def rail_order(order: Order, rail: Row) -> Order:
    """Of the carriage's classes, as far as the rail is sold in them; else of its plainest."""
    rules, chosen = rules_of(order.rules.tables, rail), order.all_classes
    classes = {
        name: (table.find(chosen[name].key) if name in chosen else None) or table.rows[0]
        for name, table in rules.class_tables.items()
    }
    return Order(rules, rail, classes, order.values, order.hole_caps)


def make(order: Order) -> Part:
    order = rails.with_checked_lengths(order)
    assert order.on_rail
    of_rail = rail_order(order, order.on_rail)
    carriage, rail = carriages.make(carriage_order(order)), rails.make(of_rail)
    L, B = order.values["length"], float(carriage.dimensions["B"])
    pitch = B + float(carriage.dimensions.get("G", 0))
    if pitch * (order.blocks - 1) + B > L:
        raise InputError(
            f"{format_plain(L)} mm is too short for {order.blocks} × {carriage.order_code}. Give "
            f"at least {format_plain(pitch * (order.blocks - 1) + B)} mm."
        )
    count = order.rails * order.blocks
    notes = [f"Holds {order.rails} × {rail.order_code} and {count} × {carriage.order_code}."]
    title, counting = f"{carriage.title}, on its rail", []
    if order.rails > 1:
        title = f"{carriage.title}: {order.rails} rails and {count} carriages in all"
        counting.append(
            f"The seller may count each rail with its carriages as one set, and then needs a "
            f"quantity of {order.rails}. Write into the order: {order.rails} rails and {count} "
            "carriages in all."
        )
    kg = (
        order.rails * rail.mass_kg + count * carriage.mass_kg
        if rail.mass_kg and carriage.mass_kg
        else None
    )
    dimensions = {**carriage.dimensions} | {
        symbol: figure for symbol, figure in rail.dimensions.items() if symbol != "N3"
    }
    part = replace(
        carriage,
        order_code=order.code(int(float(rail.dimensions["sections"]))),
        kind="set",
        title=title,
        extras=order.extras,
        mass=Figure(round(kg, 3), "kg", "derived", "the sum of its parts") if kg else None,
        dimensions=dimensions,
        warnings=[*carriage.warnings, *rail.warnings, *counting],
        notes=notes,
    )

    def model() -> Model:
        """Side by side, at spacings that only serve the picture."""
        bodies, step = [], min(2 * pitch, (L - B) / max(1, order.blocks - 1))
        for lane in range(order.rails):
            y = 2 * lane * float(carriage.dimensions["A"])
            members = [(f"rail {lane + 1}", rail, 0.0)] + [
                (
                    f"carriage {lane * order.blocks + i + 1}",
                    carriage,
                    L / 2 + (i - (order.blocks - 1) / 2) * step,
                )
                for i in range(order.blocks)
            ]
            bodies += [
                replace(body, name=f"{name}, {body.name}").placed(Frame((x, y, 0)))
                for name, member, x in members
                for body in member.recipe.bodies
            ]
        drawing = drawings.matched_set(dimensions, rails.drilling_of(of_rail), notes)
        return Model(tuple(bodies), drawing, {"base": Frame()})

    return shaped(part, model)
