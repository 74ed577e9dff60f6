"""Machining of a plain shaft, as words after its order code: 'start journal 20x30'.

The maker's figure numbers name the kinds of machining, but no sizes.
"""

import re
from dataclasses import dataclass

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.toolkit import fasteners

_NUMBER = r"(\d{1,6}(?:\.\d{1,3})?)(?: ?MM)?"
_THREAD = rf"M(\d+)(?: ?X ?{_NUMBER})? ?X ?{_NUMBER}"
_FORMS = {
    "female": _THREAD,
    "male": _THREAD,
    "journal": rf"{_NUMBER} ?X ?{_NUMBER}",
    "keyway": rf"{_NUMBER} AT {_NUMBER}",
    "groove": rf"AT {_NUMBER}",
    "radial": rf"{_THREAD} AT {_NUMBER}",
    "flat": rf"{_NUMBER} ?X ?{_NUMBER} AT {_NUMBER}",
    "spanner": rf"{_NUMBER} ?X ?{_NUMBER} AT {_NUMBER}",
    "notch": rf"AT {_NUMBER}",
}
SIDE_KINDS = ("radial", "flat", "spanner", "notch")
_FINE_PITCHES = (0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4)
_EXAMPLES = (
    "start female M8x20, end male M12x1.25x20, both journal 12x20, end keyway 25 at 5, "
    "both groove at 3, start radial M8x15 at 40, end flat 20x2 at 5, end spanner 12x17 at 30, "
    "start notch at 10"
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
    size: float = 0  # the depth of a flat or a radial thread; across spanner flats
    fine_pitch: float = 0

    @property
    def stop(self) -> float:
        return self.start + self.length

    @property
    def coarse_thread(self) -> str:
        return f"M{self.length if self.kind == 'radial' else self.diameter:g}"

    @property
    def thread(self) -> str:
        return self.coarse_thread + (f"x{self.fine_pitch:g}" if self.fine_pitch else "")

    @property
    def pitch(self) -> float:
        return self.fine_pitch or fasteners.thread_row(self.coarse_thread)["pitch"]

    @property
    def place(self) -> float:
        """As typed: the middle of what is round, and the start of anything else."""
        return self.start + (self.length / 2 if self.kind in ("radial", "notch") else 0)

    @property
    def floor_radius(self) -> float | None:
        """Of a cut in the side, but for a radial thread."""
        r = self.diameter / 2
        if self.kind == "keyway" and self.table_row:
            return r - self.table_row["t"]
        floors = {"flat": r - self.size, "spanner": self.size / 2, "notch": r - self.length / 2}
        return r if self.kind == "groove" else floors.get(self.kind)

    def __str__(self) -> str:
        at = f"at {format_plain(self.place)}"
        flat = f"{format_plain(self.length)}x{format_plain(self.size)} {at}"
        size = {
            "journal": f"{format_plain(self.diameter)}x{format_plain(self.length)}",
            "keyway": f"{format_plain(self.length)} {at}",
            "groove": at,
            "notch": at,
            "flat": flat,
            "spanner": flat,
            "radial": f"{self.thread}x{format_plain(self.size)} {at}",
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
            asked[each, kind.lower()] = [float(number or 0) for number in match.groups()]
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
        diameter, *pitch, length = asked[kind]
        if not max(bore + 1, steps[0].diameter if steps else 0) <= diameter <= d:
            raise InputError(
                f"The {end} {kind} is Ø{diameter:g}. It must not exceed the shaft, nor be "
                "thinner than what lies outside or within it."
            )
        steps.append(Feature(end, kind, diameter, reached, length, fine_pitch=sum(pitch)))
        reached += length
    features = list(steps)
    if "female" in asked:
        diameter, fine, length = asked["female"]
        thread = Feature(end, "female", diameter, 0, length, fine_pitch=fine)
        if not bore < thread.diameter <= 0.8 * min([d, *(step.diameter for step in steps)]):
            raise InputError(
                f"{thread.thread} does not suit this end. Take a thread above the bore, and "
                "up to 0.8 of the diameter."
            )
        features.append(thread)
    features += (
        _in_the_side(tables, end, kind, asked[kind], d, bore, steps)
        for kind in SIDE_KINDS
        if kind in asked
    )
    for threaded in (each for each in features if each.kind in ("male", "female", "radial")):
        _check_thread(threaded)
    if "keyway" in asked:
        features.append(
            _sunk(tables, end, "keyway", asked["keyway"][1], asked["keyway"][0], d, steps)
        )
    if "groove" in asked:
        features.append(_sunk(tables, end, "groove", asked["groove"][0], 0, d, steps))
    _refuse_breaking_in(features, bore)
    return features


def _refuse_breaking_in(features: list[Feature], bore: float) -> None:
    """Into the bore or an axial thread. Only a radial thread is meant to."""
    female = next((each for each in features if each.kind == "female"), None)
    for f in features:
        inner = female.diameter if female and f.start < female.stop else bore
        if f.floor_radius is not None and f.floor_radius <= inner / 2:
            raise InputError(f"The {f} breaks into the hole of Ø{inner:g}. Move it, or correct it.")


def _check_thread(f: Feature) -> None:
    """A fine thread may have any diameter, as those of lock nuts do."""
    if not f.fine_pitch:
        if f.thread not in fasteners.thread_names():
            raise InputError(
                f"{f.thread} is no known thread. Take one of: "
                f"{', '.join(fasteners.thread_names())}; or give its pitch, as in M20x1.5x30."
            )
    elif f.fine_pitch not in _FINE_PITCHES or f.fine_pitch > float(f.coarse_thread[1:]) / 6:
        raise InputError(
            f"{f.thread} is no fine thread. Take a pitch of at most a sixth of the diameter, "
            f"from: {', '.join(map(format_plain, _FINE_PITCHES))}."
        )


def _in_the_side(
    tables: Tables,
    end: str,
    kind: str,
    numbers: list[float],
    d: float,
    bore: float,
    steps: list[Feature],
) -> Feature:
    *sizes, at = numbers
    seat = next((step for step in steps if at < step.stop), None)
    diameter = seat.diameter if seat else d
    if kind == "notch":
        row = tables.find("shaft-notch", format_plain(diameter))
        if row is None:
            printed = ", ".join(each.key for each in tables.rows("shaft-notch"))
            raise InputError(f"No notch is printed for Ø{diameter:g}. Put it on one of: {printed}.")
        f = Feature(end, kind, diameter, at - row["b3"] / 2, row["b3"])
        fits = row["b3"] < diameter - bore
    elif kind == "radial":
        thread, pitch, depth = sizes
        f = Feature(end, kind, diameter, at - thread / 2, thread, size=depth, fine_pitch=pitch)
        fits = thread <= diameter / 2 and 0 < depth <= diameter
    else:
        f = Feature(end, kind, diameter, at, sizes[0], size=sizes[1])
        depth = f.size if kind == "flat" else (diameter - f.size) / 2
        fits = 0 < depth < (diameter - bore) / 2
    if not fits:
        raise InputError(f"The {f} does not suit Ø{diameter:g}. Correct its size.")
    behind = max((step.stop for step in steps if step.stop <= at), default=0)
    if f.start < behind or (seat and (seat.kind == "male" or f.stop > seat.stop)):
        raise InputError(f"The {f} must lie on one plain diameter. Move it.")
    return f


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
