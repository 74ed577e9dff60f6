"""Holds the tables of screws against each other, and against mechanics."""

import math
from collections.abc import Callable, Iterator, Mapping

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.drives.screw.catalogue.ends import read_end
from linear_cad.families.drives.screw.catalogue.geometry import MM3_PER_M3, nut_material
from linear_cad.families.drives.screw.catalogue.nuts import bar_kg, read_nut
from linear_cad.geometry.materials import STEEL

Rules = Mapping[str, bool]

_MASS_FACTOR = 2  # between a nut's printed mass and that of its shape
_ROUNDING_SHARE = 0.05  # of a printed constant, or of a screw's mass
_ALLOWED_SHARE_OF_EULER = 0.5
_ALLOWED_SHARE_OF_RESONANCE = 0.8


def cross_check(tables: Tables) -> Iterator[str]:
    """Yields the faults of `tables`, each with its file and line."""
    rules_by_kind: dict[str, Callable[[Tables, Row], Rules]] = {
        "ball-nut": _nut_rules,
        "lead-nut": _nut_rules,
        "fixed-end": _fixed_end_rules,
        "supported-end": _supported_end_rules,
        "end-fixing": _fixing_rules,
        "travel-error": _travel_error_rules,
        "load-factor": _range_rules,
        "static-safety": _range_rules,
        "thrust-safety": _range_rules,
    }
    for kind, rules in rules_by_kind.items():
        for row in tables.rows(kind):
            try:
                yield from broken(row, rules(tables, row))
            except InputError as error:
                yield str(error)


def _nut_rules(tables: Tables, row: Row) -> Rules:
    nut = read_nut(tables, row)
    shape_kg = nut.geometry.volume_mm3 * nut_material(row).density_kg_m3 / MM3_PER_M3
    lightest = bar_kg(float(nut.root_diameter), 1000)
    heaviest = bar_kg(nut.geometry.bore, 1000) * (1 + _ROUNDING_SHARE)
    classes = {
        each.text("class") for each in tables.rows("rolled-class") + tables.rows("travel-error")
    }
    rules = {
        "the mass suits the shape": 1 / _MASS_FACTOR
        < float(nut.nut_mass) / shape_kg
        < _MASS_FACTOR,
        "the screw's mass suits its diameters": lightest < float(nut.screw_mass) < heaviest,
        "the accuracy class is a known one": nut.accuracy is None or nut.accuracy in classes,
    }
    if nut.ball:
        rules["C0a is above Ca"] = float(nut.ball.static) > float(nut.ball.dynamic)
    else:
        rules["the lead is a whole number of pitches"] = (row["Ph"] / row["P"]).is_integer()
        rules["dp is d − P / 2"] = math.isclose(float(nut.pitch_diameter), row["d"] - row["P"] / 2)
    return rules


def _fixed_end_rules(tables: Tables, row: Row) -> Rules:
    end = read_end(tables, row.key)
    mate = read_end(tables, row.text("mate")) if row.has("mate") else end
    thread = f"M{row.text('journal')}x"
    return {
        "the stub passes through the lock nut": end.stub_diameter < end.journal_diameter,
        "the lock nut's thread has the journal's size": row.text("lock_thread").startswith(thread),
        "that thread is shorter than the journal": end.lock_length < end.journal_length,
        "the keyway lies in the stub": not row.has("key_length")
        or row["key_length"] < end.stub_length,
        "the mate's journal is no thicker": mate.journal_diameter <= end.journal_diameter,
    }


def _supported_end_rules(tables: Tables, row: Row) -> Rules:
    end = read_end(tables, row.key)
    return {
        "the groove is thinner than the journal": row["groove"] < end.journal_diameter,
        "the groove lies in the journal": end.bearing_width > 0
        and row["groove_end"] < end.journal_length,
    }


def _fixing_rules(tables: Tables, row: Row) -> Rules:
    """The constants follow from Euler's load and the first resonance of a round steel bar."""
    modulus = float(tables.constant("elastic_modulus"))
    euler = row["euler"] * math.pi**3 * modulus / 64 / 1e4
    sound_mm_s = 1000 * math.sqrt(modulus * 1e6 / STEEL.density_kg_m3)
    resonance = 60 / (2 * math.pi) * row["beam_root"] ** 2 * sound_mm_s / 4 / 1e7
    return {
        "buckling is half of Euler's load": math.isclose(
            row["buckling"], _ALLOWED_SHARE_OF_EULER * euler, rel_tol=_ROUNDING_SHARE
        ),
        "the speed is 0.8 of the resonance": math.isclose(
            row["speed"], _ALLOWED_SHARE_OF_RESONANCE * resonance, rel_tol=_ROUNDING_SHARE
        ),
    }


def _travel_error_rules(tables: Tables, row: Row) -> Rules:
    shorter = [
        other["e"]
        for other in row.table.rows
        if other.cells["class"] == row.cells["class"] and other["up_to"] < row["up_to"]
    ]
    return {"the error grows with the length": row["e"] >= max(shorter, default=0)}


def _range_rules(tables: Tables, row: Row) -> Rules:
    most = row["most"] if row.has("most") else math.inf
    return {"the range starts at 1 or more, and rises": 1 <= row["least"] <= most}
