"""The series of motors, and their codes as people type them."""

import re
from fnmatch import fnmatchcase
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.families.motors.catalogue import rows
from linear_cad.toolkit.family import Family, Series, Variant
from linear_cad.toolkit.typed_codes import compact

BRAKE = "brake"
_BRAKE_WORDS = re.compile(r"[ ,;+(]+(?:WITH )?(?:AN? )?(?:HOLDING )?BRAKE\)?$")
_WORDS_OF_A_KIND = re.compile(r"STEPPER|STEPPING|SERVO|MOTOR|\bAC\b")
_SIZE = re.compile(r"NEMA\d\d|(?P<watts>\d+)W(?:ATTS?)?")
_NUMBER_WITH_FRAME = re.compile(r"(?P<size>\d\d)H[A-Z]{1,2}\d{2,}\w*")  # as 17HS4401
# Such a number starts with the NEMA size, or with the flange's side in mm.
_NEMA_BY_SIDE_MM = {"35": "14", "42": "17", "57": "23", "60": "24", "86": "34"}
_ANY_CHARACTER = "?"


class Order(NamedTuple):
    """What a code asks for. `ending` is the maker's own, which completes the part number."""

    variant: Variant
    has_brake: bool = False
    ending: str = ""

    @property
    def extras(self) -> str:
        """What the code says beyond its part number."""
        return self.ending.lstrip("-") or (BRAKE if self.has_brake else "")

    @property
    def code(self) -> str:
        """The order code: the maker's where the tables know it, and else with the word "brake"."""
        number = self.variant.part_number
        if self.ending or not self.has_brake:
            return number + self.ending
        return self.variant.row.cells.get("brake_code") or f"{number}, {BRAKE}"


def all_series(tables: Tables) -> list[Series]:
    """A series for each table of motors in `tables` that has rows."""
    variants_by_table: dict[Table, list[Variant]] = {}
    for row in rows.motor_rows(tables):
        variants_by_table.setdefault(row.table, []).append(_variant(row))
    return [
        Series(table.name, table.title, table.kind, variants)
        for table, variants in variants_by_table.items()
    ]


def _variant(row: Row) -> Variant:
    """Reads the cells as text, so that a user's incomplete row blocks no other."""
    frame = rows.frame_name(row)
    if row.table.kind == "stepper":
        size = frame.replace("NEMA", "NEMA ")
    else:
        size = f"{row.cells['power']} W" if row.has("power") else ""
    name = f"{row.table.kind.capitalize()} motor {size}".strip()
    torque = row.cells.get(rows.torque_column(row))
    return Variant(
        part_number=row.key,
        series=row.table.name,
        title=f"{name}, {torque} Nm" if torque else name,
        options={"frame": frame, "model": row.key},
        row=row,
        aliases=(row.text("brake_code"),) if row.has("brake_code") else (),
    )


def parse(family: Family, code: str) -> Order | None:
    """What the tidied `code` asks of `family`; None if it names no motor.

    Raises InputError for an ending that the tables cannot read, and for a mere size.
    """
    model = _BRAKE_WORDS.sub("", code)
    asks_for_brake = model != code
    order = _read_model(family, model)
    if order is None:
        _refuse_mere_size(family, model)
        _refuse_unlisted_stepper(family, model)
        return None
    if asks_for_brake and order.ending and not order.has_brake:
        raise InputError(
            f"{order.code} is a motor without a brake. "
            f"Write {Order(order.variant, has_brake=True).code} for the one with a brake."
        )
    return order._replace(has_brake=order.has_brake or asks_for_brake)


def _read_model(family: Family, model: str) -> Order | None:
    typed = compact(model)
    found = family.lookup(model)
    if found and not compact(found.rest):
        return Order(found.variant, has_brake=typed != compact(found.variant.part_number))
    # A maker's ending may follow the number without a break, where `lookup` finds nothing.
    variant = found.variant if found else _with_endings(family, typed)
    if variant is None:
        return None
    rest = typed.removeprefix(compact(variant.part_number))
    table = variant.row.table
    for has_brake, fact in ((False, "endings"), (True, "brake endings")):
        for form in table.listed(fact):
            if fnmatchcase(rest, form.replace("-", "")):
                return Order(variant, has_brake, _written_as(form, rest))
    raise _unknown_ending(variant, model)


def _with_endings(family: Family, typed: str) -> Variant | None:
    for variant in family.variants.values():
        if "endings" in variant.row.table.facts and typed.startswith(compact(variant.part_number)):
            return variant
    return None


def _written_as(form: str, characters: str) -> str:
    """The `characters` of an ending, with the hyphens of its `form`."""
    remaining = iter(characters)
    return "".join("-" if place == "-" else next(remaining) for place in form)


def _unknown_ending(variant: Variant, model: str) -> InputError:
    table = variant.row.table
    forms = [*table.listed("endings"), *table.listed("brake endings")]
    known = f" Its known endings are {', '.join(forms)}." if forms else ""
    if _ANY_CHARACTER in known:
        known += f" A {_ANY_CHARACTER} is any character."
    return InputError(
        f"{quoted(model)} has an ending that the tables do not explain, and an oil seal or a gear "
        f"changes a motor's ratings.{known} Write {quoted(variant.part_number)} or "
        f"{quoted(Order(variant, has_brake=True).code)}, or enter your motor in an own table."
    )


def _refuse_mere_size(family: Family, model: str) -> None:
    """Raises InputError, with the motors of that size, for such as NEMA 23 or 400 W SERVO."""
    size = _SIZE.fullmatch(compact(_WORDS_OF_A_KIND.sub("", model)))
    if size is None:
        return
    if size["watts"]:
        name = f"{size['watts']} W"
        of_size = [
            each
            for each in family.variants.values()
            if each.row.cells.get("power") == size["watts"]
        ]
    else:
        name = size[0].replace("NEMA", "NEMA ")
        of_size = _of_frame(family, size[0])
    raise InputError(
        f"{name} is only a size, and motors of one size differ in torque and inertia. "
        f"{_offer(of_size)}"
    )


def _refuse_unlisted_stepper(family: Family, model: str) -> None:
    """Raises InputError, with the motors of its frame, for a number that tells the frame."""
    number = _NUMBER_WITH_FRAME.fullmatch(compact(_WORDS_OF_A_KIND.sub("", model)))
    if number is None:
        return
    size = _NEMA_BY_SIDE_MM.get(number["size"], number["size"])
    if of_frame := _of_frame(family, f"NEMA{size}"):
        raise InputError(
            f"{quoted(model)} is not in the catalogue. By its number it is a NEMA {size} stepper, "
            f"and those differ in torque and winding. {_offer(of_frame)}"
        )


def _of_frame(family: Family, frame: str) -> list[Variant]:
    return [each for each in family.variants.values() if each.options["frame"] == frame]


def _offer(of_size: list[Variant]) -> str:
    offers = [f"{each.part_number} ({each.title.rpartition(', ')[2]})" for each in of_size]
    fix = f"Name one of: {', '.join(offers)}. Or enter" if offers else "None is listed. Enter"
    return f"{fix} your motor in an own table."
