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
from linear_cad.geometry.recipe import Body
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import Model, shaped


def carriage_order(order: Order) -> Order:
    """Returns the order for one carriage of the set in `order`."""
    return Order(order.rules, order.row, order.classes)


def rail_order(order: Order, rail: Row) -> Order:
    """Returns the order for a `rail` that suits the carriage or set in `order`.

    It has the carriage's classes as far as the rail is sold in them, and otherwise its plainest.
    It has hole caps if the order or its equipment asks for them.
    """
    rules = rules_of(order.rules.tables, rail)
    of_carriage = order.all_classes
    classes = {}
    for name, table in rules.class_tables.items():
        same_class = table.find(of_carriage[name].key) if name in of_carriage else None
        classes[name] = same_class or table.rows[0]
    suitable = Order(rules, rail, classes, order.values, order.hole_caps)
    return with_hole_caps(suitable) if order.has_reinforced_caps else suitable


def with_hole_caps(rail: Order) -> Order:
    """Returns the order for a `rail` with hole caps, unless it has no open counterbores."""
    cover = rail.classes.get("cover")
    has_strip = cover is not None and cover.key != "none"
    if has_strip or rail.row.has("thread"):
        return rail
    return replace(rail, hole_caps=True)


def quantity_remark(order: Order) -> str:
    """Returns the words that keep a seller from miscounting the set in `order`."""
    return (
        "the seller may count each rail with its carriages as one set, "
        f"and then needs a quantity of {order.rails}, so write into the order: {_contents(order)}"
    )


def _contents(order: Order) -> str:
    return f"{order.rails} rails and {order.rails * order.blocks} carriages in all"


def with_cover_strip(rail: Order) -> Order:
    """Returns the order for a `rail` with a cover strip, or raises InputError if it has none."""
    covers = rail.rules.class_tables.get("cover")
    strip = covers.find("cover strip") if covers else None
    if not strip or rail.rules.why_not_sold(rail.row.key, {"cover": strip}):
        raise InputError(
            f"Size {rail.row.key} has no cover strip. Set cover_strip = false in [guide]."
        )
    return replace(rail, classes={**rail.classes, "cover": strip})


def make(order: Order, carriage: Part | None = None) -> Part:
    """Returns the set that an `order` names. Pass its `carriage` if that is made already."""
    order = rails.with_checked_lengths(order)
    assert order.on_rail
    of_rail = rail_order(order, order.on_rail)
    block = carriage or carriages.make(carriage_order(order))
    rail = rails.make(of_rail)
    _require_room_for_carriages(order, block)

    count = order.rails * order.blocks
    notes = [f"Holds {order.rails} × {rail.order_code} and {count} × {block.order_code}."]
    title = f"{block.title}, on its rail"
    if order.rails > 1:
        title = f"{block.title}: {_contents(order)}"
        notes.append(f"On the quantity: {quantity_remark(order)}.")
    data = dict(block.data)
    if "T1_before" in rail.data:
        data["T1_before"] = rail.data["T1_before"]
    mass = None
    if rail.mass_kg and block.mass_kg:
        mass_kg = order.rails * rail.mass_kg + count * block.mass_kg
        mass = Figure(round(mass_kg, 3), "kg", "derived", "the sum of its parts")
    # Both may have a thread depth N3; the carriage's is meant.
    of_rail_alone = {symbol: figure for symbol, figure in rail.dimensions.items() if symbol != "N3"}
    dimensions = {**block.dimensions, **of_rail_alone}
    part = replace(
        block,
        order_code=order.code(int(float(rail.dimensions["sections"]))),
        kind="set",
        title=title,
        extras=order.extras,
        mass=mass,
        dimensions=dimensions,
        data=data,
        warnings=[*block.warnings, *rail.warnings],
        notes=notes,
    )

    def model() -> Model:
        return Model(
            tuple(_bodies(order, rail, block)),
            lambda: drawings.matched_set(dimensions, rails.drilling_of(of_rail), notes),
            {"base": Frame()},
        )

    return shaped(part, model)


def _closest_spacing(carriage: Part) -> float:
    """Returns how close two carriages can stand, in mm: their overall length, and any nipple G."""
    dimensions = carriage.dimensions
    return float(dimensions.get("B2", dimensions["B"])) + float(dimensions.get("G", 0))


def _require_room_for_carriages(order: Order, carriage: Part) -> None:
    length = order.values["length"]
    needed = _closest_spacing(carriage) * (order.blocks - 1) + 2 * carriages.reach_mm(carriage)
    if needed > length:
        raise InputError(
            f"{format_plain(length)} mm is too short for {order.blocks} × {carriage.order_code}. "
            f"Give at least {format_plain(needed)} mm."
        )


def _bodies(order: Order, rail: Part, carriage: Part) -> list[Body]:
    """Returns the rails side by side with their carriages, spaced only to serve the picture."""
    length = order.values["length"]
    widest_spacing = (length - 2 * carriages.reach_mm(carriage)) / max(1, order.blocks - 1)
    spacing = min(2 * _closest_spacing(carriage), widest_spacing)
    bodies = []
    for lane in range(order.rails):
        y = 2 * lane * float(carriage.dimensions["A"])
        bodies += _placed(rail, f"rail {lane + 1}", Frame((0.0, y, 0)))
        for index in range(order.blocks):
            x = length / 2 + (index - (order.blocks - 1) / 2) * spacing
            number = lane * order.blocks + index + 1
            bodies += _placed(carriage, f"carriage {number}", Frame((x, y, 0)))
    return bodies


def _placed(part: Part, name: str, frame: Frame) -> list[Body]:
    return [replace(body, name=f"{name}, {body.name}").placed(frame) for body in part.recipe.bodies]
