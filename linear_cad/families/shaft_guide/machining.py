"""Machining of a plain shaft, as words after its order code: 'start journal 20x30'.

The maker has no code for this, and works from the drawing.
"""

import re
from dataclasses import dataclass

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.toolkit import fasteners

_NUMBER = r"(\d{1,6}(?:\.\d{1,3})?)(?: ?MM)?"
_FORMS = {
    "female": rf"M(\d+) ?X ?{_NUMBER}",
    "male": rf"M(\d+) ?X ?{_NUMBER}",
    "journal": rf"{_NUMBER} ?X ?{_NUMBER}",
    "keyway": rf"{_NUMBER} AT {_NUMBER}",
    "groove": rf"AT {_NUMBER}",
}
_EXAMPLES = (
    "start female M8x20, end male M10x25, both journal 12x20, end keyway 25 at 5, both groove at 3"
)


@dataclass(frozen=True)
class Feature:
    """Positions count from the feature's own end of the shaft."""

    end: str
    kind: str
    diameter: float  # of the thread or journal; of the shaft under a keyway; of a groove's floor
    start: float
    length: float
    table_row: Row | None = None  # a keyway's or groove's printed sizes

    @property
    def stop(self) -> float:
        return self.start + self.length

    @property
    def thread(self) -> str:
        return f"M{self.diameter:g}"

    def __str__(self) -> str:
        size = {
            "journal": f"{format_plain(self.diameter)}x{format_plain(self.length)}",
            "keyway": f"{format_plain(self.length)} at {format_plain(self.start)}",
            "groove": f"at {format_plain(self.start)}",
        }.get(self.kind, f"{self.thread}x{format_plain(self.length)}")
        return f"{self.end} {self.kind} {size}"


def read_features(tables: Tables, shaft: Row, length: float, phrases: list[str]) -> list[Feature]:
    asked: dict[tuple[str, str], list[float]] = {}
    for phrase in phrases:
        end, kind, rest = (*phrase.strip(" .").split(" ", 2), "", "")[:3]
        match = re.fullmatch(_FORMS.get(kind.lower(), "(?!)"), rest)
        if not match:
            raise InputError(
                f"Cannot read the machining {quoted(phrase.lower())}. Write it like: {_EXAMPLES}."
            )
        for each in ("start", "end") if end == "BOTH" else (end.lower(),):
            if (each, kind.lower()) in asked:
                raise InputError(f"The {each} has two of the kind {kind.lower()}. Give one.")
            asked[each, kind.lower()] = [float(number) for number in match.groups()]
    features: list[Feature] = []
    for end in ("start", "end"):
        features += _one_end(
            tables, shaft, end, {kind: asked[end, kind] for kind in _FORMS if (end, kind) in asked}
        )
    if any(feature.stop > length / 2 or feature.length <= 0 for feature in features):
        raise InputError(
            "Machining must have a length, and end before the middle of the shaft. Shorten it."
        )
    return features


def _one_end(tables: Tables, shaft: Row, end: str, asked: dict[str, list[float]]) -> list[Feature]:
    """A male thread is outermost, with the journal behind it."""
    d, bore = shaft["d"], shaft["bore"] if shaft.has("bore") else 0
    steps: list[Feature] = []
    reached = 0.0
    for kind in (each for each in ("male", "journal") if each in asked):
        diameter, length = asked[kind]
        if not max(bore + 1, steps[0].diameter if steps else 0) <= diameter <= d:
            raise InputError(
                f"The {end} {kind} is Ø{diameter:g}. It must not exceed the shaft, nor be "
                "thinner than what lies outside or within it."
            )
        steps.append(Feature(end, kind, diameter, reached, length))
        reached += length
    features = list(steps)
    if "female" in asked:
        thread = Feature(end, "female", asked["female"][0], 0, asked["female"][1])
        if not bore < thread.diameter <= 0.8 * min([d, *(step.diameter for step in steps)]):
            raise InputError(
                f"{thread.thread} does not suit this end. Take a thread above the bore, and "
                "up to 0.8 of the diameter."
            )
        features.append(thread)
    for threaded in (each for each in features if each.kind != "journal"):
        if threaded.thread not in fasteners.thread_names():
            raise InputError(
                f"{threaded.thread} is no known thread. Take one of: "
                f"{', '.join(fasteners.thread_names())}."
            )
    if "keyway" in asked:
        features.append(
            _sunk(tables, end, "keyway", asked["keyway"][1], asked["keyway"][0], d, steps)
        )
    if "groove" in asked:
        features.append(_sunk(tables, end, "groove", asked["groove"][0], 0, d, steps))
    return features


def _sunk(
    tables: Tables, end: str, kind: str, start: float, length: float, d: float, steps: list[Feature]
) -> Feature:
    """A keyway or ring groove, sized by the table for the diameter on which it lies."""
    seat = next((step for step in steps if start < step.stop), None)
    diameter, table = seat.diameter if seat else d, "keyway" if kind == "keyway" else "ring-groove"
    row = tables.find(table, format_plain(diameter))
    if row is None:
        sizes = ", ".join(each.key for each in tables.rows(table))
        raise InputError(f"No {kind} is printed for Ø{diameter:g}. Put it on one of: {sizes}.")
    if kind == "keyway" and length <= row["b2"]:
        raise InputError(f"A keyway {row['b2']:g} wide must be longer than that. Lengthen it.")
    feature = (
        Feature(end, kind, diameter, start, length, row)
        if kind == "keyway"
        else Feature(end, kind, row["d1"], start, row["b1"], row)
    )
    if start < 1 or (seat and (seat.kind == "male" or feature.stop >= seat.stop)):
        raise InputError(
            f"The {end} {kind} must lie on one plain diameter, 1 mm or more from the end. Move it."
        )
    return feature
